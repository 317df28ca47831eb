import type { Environment } from '../declarations/settings.js';
import { currentProcess } from './process.js';

/** The path with a leading `~` as the home folder: the one that `env` names, else the user's. */
export function expandHome(path: string, env?: Environment): string {
  const isWindows = currentProcess?.platform === 'win32';
  if (!currentProcess || !(isWindows ? /^~($|[\\/])/ : /^~($|\/)/).test(path)) return path;
  try {
    return (
      (env?.[isWindows ? 'USERPROFILE' : 'HOME'] || currentProcess.getBuiltinModule('node:os').homedir()) +
      path.slice(1)
    );
  } catch {
    // A container's user may have no home, and so has no file there.
    return path;
  }
}
