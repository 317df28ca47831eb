// Caches esbuild's output for each file, since starting esbuild is a third of the time that running source takes.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { resolvePeer } from '../peers.js';
import { ancestorsOf } from '../resolution/file-system.js';
import { writeAtomically } from '../write-atomically.js';

/** One source file's entry in the cache. */
export interface CacheEntry {
  /** The cached code, if it was compiled from the same input. */
  code: string | undefined;
  /** Stores new code, if the cache can be written, and returns it. */
  store(code: string): string;
}

/** Changes when esbuild is installed again. */
let esbuildStamp: string | undefined;

function findCacheFile(path: string): string | undefined {
  const modules = ancestorsOf(path)
    .map((directory) => join(directory, 'node_modules'))
    .find((directory) => existsSync(directory));
  // A weak hash will do: an entry holds its whole input, so a collision only costs time.
  const hash = [...(path + process.version)].reduce((sum, char) => (Math.imul(sum, 31) + char.charCodeAt(0)) >>> 0, 0);
  return modules && join(modules, '.cache', 'argclass', `${basename(path)}-${hash.toString(36)}.json`);
}

function readCacheFile(file: string): { input?: string; code?: string } | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as object;
  } catch {
    return undefined;
  }
}

function writeCacheFile(file: string, content: object): void {
  try {
    writeAtomically(file, JSON.stringify(content));
  } catch {
    // Without a cache, the next start is only slower.
  }
}

/**
 * Opens the entry of a source file. `esbuildInput` is all that esbuild is given for it. That includes the build step's
 * result, so a type that changes in another file makes the entry out of date.
 */
export function openCacheEntry(path: string, esbuildInput: object): CacheEntry {
  esbuildStamp ??= String(statSync(resolvePeer('esbuild')).ctimeMs);
  const input = esbuildStamp + JSON.stringify(esbuildInput);
  const file = findCacheFile(path);
  const cached = file ? readCacheFile(file) : undefined;
  return {
    code: cached?.input === input ? cached.code : undefined,
    store(code) {
      if (file) writeCacheFile(file, { input, code });
      return code;
    },
  };
}
