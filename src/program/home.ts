// The directories that paths start from: the home directory for `~`, and the working directory for relative paths.
import type { Environment } from '../declarations/settings.js';
import type { PathSettings } from '../values/source.js';
import { currentProcess } from './process.js';

const isWindows = (): boolean => currentProcess?.platform === 'win32';

/** The home directory that `env` names, or else the user's. It is never empty, but a container's user may have none. */
export function homeDirectory(env: Environment | undefined): string | undefined {
  // Checked first, because loading `node:os` takes time.
  const named = env?.[isWindows() ? 'USERPROFILE' : 'HOME'];
  if (named) return named;
  try {
    const os = currentProcess?.getBuiltinModule('node:os');
    // `homedir` returns an empty HOME as it is, while `userInfo` asks the system.
    return os?.homedir() || os?.userInfo().homedir || undefined;
  } catch {
    return undefined;
  }
}

/** Replaces a leading `~` with the home directory. Without a home directory, the path stays as it is. */
export function expandHome(path: string, env?: Environment): string {
  const home = (isWindows() ? /^~($|[\\/])/ : /^~($|\/)/).test(path) && homeDirectory(env);
  if (!home) return path;
  return path === '~' ? home : home.replace(/\/$/, '') + path.slice(1);
}

/** `settings.cwd` as an absolute path, or else the working directory of the process. */
export function workingDirectory(settings: PathSettings | undefined): string {
  const cwd = settings?.cwd ?? '';
  return currentProcess?.getBuiltinModule?.('node:path').resolve(expandHome(cwd, settings?.env)) ?? cwd;
}
