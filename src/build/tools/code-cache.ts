// What esbuild last made of each file. Starting esbuild is a third of the time that running source takes.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { peerPath } from '../peers.js';
import { writeWhole } from '../write-whole.js';

/** A file's place in the cache. */
export interface Slot {
  /** The code, if it was made of this very input. */
  code: string | undefined;
  /** Keeps new code, where the cache can be written, and gives it back. */
  keep(code: string): string;
}

let compiler: string | undefined;

function cacheFolder(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  const modules = join(folder, 'node_modules');
  return existsSync(modules) ? join(modules, '.cache', 'argclass') : cacheFolder(folder);
}

/** Two paths may share a name: an entry holds its whole input, so that costs only time. */
function entryName(path: string): string {
  const hash = [...(path + process.version)].reduce(
    (sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) >>> 0,
    0,
  );
  return `${basename(path)}-${hash.toString(36)}.json`;
}

function read(entry: string): { input?: string; code?: string } | undefined {
  try {
    return JSON.parse(readFileSync(entry, 'utf8')) as object;
  } catch {
    return undefined;
  }
}

function write(entry: string, content: object): void {
  try {
    writeWhole(entry, JSON.stringify(content));
  } catch {
    // Without a cache, the next start is only slower.
  }
}

/** The slot of a source file. `given` is all that esbuild is given for it. */
export function slotOf(path: string, given: object): Slot {
  compiler ??= String(statSync(peerPath('esbuild')).ctimeMs);
  const input = compiler + JSON.stringify(given);
  const folder = cacheFolder(path);
  const entry = folder && join(folder, entryName(path));
  const kept = entry ? read(entry) : undefined;
  return {
    code: kept?.input === input ? kept.code : undefined,
    keep(code) {
      if (entry) write(entry, { input, code });
      return code;
    },
  };
}
