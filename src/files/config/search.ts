// Lists the paths where a config file may be, in the order that they are tried.
import type { ParseState } from '../../engine/parse-state.js';
import { expandHome, homeDirectory, workingDirectory } from '../../program/home.js';
import { environmentOf, environmentWithPlugins } from '../../program/settings.js';
import { resolvePath } from '../load-file.js';
import { fs, nodePath } from '../node-modules.js';
import type { ResolvedOptions } from './options.js';

/** A path to try. */
export interface Candidate {
  path: string;
  /** The parent directory that the search has reached. It is unset in the working directory itself. */
  parent?: string;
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
  // The parents of a real path are real too, which saves resolving each of them.
  const toReal = realDirectoryOf(start) === start ? String : realDirectoryOf;
  const { root } = nodePath.parse(start);
  for (let directory = start; ; directory = nodePath.dirname(directory)) {
    const parent = directory === start ? undefined : directory;
    for (const path of relativePaths) yield { path: joinPath(directory, path), parent };
    if (directory.length <= root.length || toReal(directory) === realHome) return;
  }
}

/** `path.join` normalizes the whole path on each call, which is slow for the dozens of paths that a search tries. */
function joinPath(directory: string, path: string): string {
  const needsNormalizing = /[\\/]/.test(path) || directory.endsWith(nodePath.sep);
  return needsNormalizing ? nodePath.join(directory, path) : directory + nodePath.sep + path;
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

/** Whether another user has put the file in a parent directory that everyone may write to, such as `/tmp`. */
export function isUntrusted({ path, parent }: Candidate): boolean {
  // Windows has neither user IDs nor this permission bit.
  if (parent === undefined || !process.getuid) return false;
  try {
    // For a symbolic link, it is the owner of the link that counts.
    return (fs.statSync(parent).mode & WRITABLE_BY_OTHERS) !== 0 && fs.lstatSync(path).uid !== process.getuid();
  } catch {
    // Reading the file will report the cause.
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
