// Lists the paths where a config file may be, in the order that they are tried.
import type { ParseState } from '../../engine/parse-state.js';
import { expandHome, homeDirectory, workingDirectory } from '../../program/home.js';
import { environmentOf, environmentWithPlugins } from '../../program/settings.js';
import { resolvePath } from '../load-file.js';
import { fs, nodePath } from '../node-modules.js';
import { isAbsent } from '../read.js';
import type { ResolvedOptions } from './options.js';

/** A path to try. */
export interface Candidate {
  path: string;
  /** It is in a parent directory that everyone may write to, such as `/tmp`. */
  isInSharedDirectory?: boolean;
}

const WRITABLE_BY_OTHERS = 0o002;

/** The candidates for the project's file. They are generated one by one, since the search stops at the first match. */
export function* projectCandidates(state: ParseState, options: ResolvedOptions): Generator<Candidate> {
  const written = options.packageKey ? [...options.paths, 'package.json'] : options.paths;
  if (!options.search) {
    for (const path of written) yield { path: resolvePath(state, path) };
    return;
  }
  // An absolute path is tried once: before the search if it is listed before the relative ones, and otherwise after it.
  const paths = written.map((path) => expandHome(path, state.settings?.env));
  const relativePaths = paths.filter((path) => !nodePath.isAbsolute(path));
  for (const path of paths) {
    if (nodePath.isAbsolute(path)) yield { path };
    else if (path === relativePaths[0]) yield* searchUpwards(state, relativePaths);
  }
}

function* searchUpwards({ settings }: ParseState, relativePaths: readonly string[]): Generator<Candidate> {
  const start = existingWorkingDirectory(settings);
  if (start === undefined) return;
  const home = homeDirectory(environmentOf(settings));
  // The home directory is often reached through a symbolic link, so real paths are compared.
  const realHome = home && realDirectoryOf(home);
  for (let directory = start; ; directory = nodePath.dirname(directory)) {
    const isInSharedDirectory = directory !== start && isWorldWritable(directory);
    for (const path of relativePaths) yield { path: nodePath.join(directory, path), isInSharedDirectory };
    if (directory === nodePath.dirname(directory) || realDirectoryOf(directory) === realHome) return;
  }
}

/** `undefined` if the process's working directory has been deleted, so that there is nowhere to search. */
function existingWorkingDirectory(settings: ParseState['settings']): string | undefined {
  try {
    return workingDirectory(settings);
  } catch {
    return undefined;
  }
}

function realDirectoryOf(directory: string): string {
  try {
    return fs.realpathSync.native(directory);
  } catch {
    return nodePath.resolve(directory);
  }
}

function isWorldWritable(directory: string): boolean {
  // Windows has no such permission bit, and Node reports it as set for every directory there.
  if (process.platform === 'win32') return false;
  try {
    return (fs.statSync(directory).mode & WRITABLE_BY_OTHERS) !== 0;
  } catch {
    // No file in it can be read either.
    return false;
  }
}

/** Whether another user could have planted the file. For a symbolic link, it is the link's owner that counts. */
export function isUntrusted({ path, isInSharedDirectory }: Candidate): boolean {
  if (!isInSharedDirectory || isAbsent(path)) return false;
  try {
    return fs.lstatSync(path).uid !== process.getuid?.();
  } catch {
    // Reading it will report the cause.
    return false;
  }
}

/** The candidates for the user's file, such as `~/.config/site/config.json`. */
export function userCandidates(state: ParseState, name: string, { parsers }: ResolvedOptions): Candidate[] {
  const directory = userConfigDirectory(state);
  if (!directory) return [];
  return [...parsers.keys()].map((extension) => ({ path: nodePath.join(directory, name, `config.${extension}`) }));
}

function userConfigDirectory(state: ParseState): string | undefined {
  const { XDG_CONFIG_HOME, APPDATA } = environmentWithPlugins(state);
  if (XDG_CONFIG_HOME && nodePath.isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  if (process.platform === 'win32' && APPDATA && nodePath.isAbsolute(APPDATA)) return APPDATA;
  const home = homeDirectory(environmentOf(state.settings));
  return home && nodePath.join(home, '.config');
}
