// Importing Node's modules would add about 3 ms to the start of every program that uses a file plugin.
import type { Walk } from '../engine/walk.js';

/** Node's `fs`. */
export const fs = process.getBuiltinModule('node:fs');

/** Node's `path`. */
export const nodePath = process.getBuiltinModule('node:path');

/** The path with a leading `~` as the home folder. */
export function expandHome({ settings }: Walk, path: string): string {
  if (path !== '~' && !path.startsWith('~/') && !path.startsWith(`~${nodePath.sep}`)) return path;
  try {
    const given = settings?.env?.[process.platform === 'win32' ? 'USERPROFILE' : 'HOME'];
    return (given || process.getBuiltinModule('node:os').homedir()) + path.slice(1);
  } catch {
    // A container's user may have no home, and so has no file there.
    return path;
  }
}
