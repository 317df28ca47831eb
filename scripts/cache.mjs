// Keeps results from one build for the next. Compiling and minifying take most of a build's time, and an edit changes
// few of their inputs.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);
const cacheFile = join(root, 'node_modules/.cache/argclass-build.json');

function readCache() {
  try {
    return JSON.parse(readFileSync(cacheFile, 'utf8'));
  } catch {
    return {};
  }
}

const previous = readCache();
const used = {};

process.on('exit', (code) => {
  if (code || !Object.keys(used).length) return;
  try {
    mkdirSync(dirname(cacheFile), { recursive: true });
    writeFileSync(cacheFile, JSON.stringify(used));
  } catch {
    // A missing or truncated cache only makes the next build slower.
  }
});

/** Memoizes `compute` on disk. Its arguments and result must be JSON. A new version of the package `tool` starts afresh. */
export function cached(tool, compute) {
  const { version } = JSON.parse(readFileSync(join(root, 'node_modules', tool, 'package.json'), 'utf8'));
  return (...args) => {
    const key = createHash('sha256')
      .update(JSON.stringify([tool, version, String(compute), args]))
      .digest('hex');
    return (used[key] ??= previous[key] ?? compute(...args));
  };
}
