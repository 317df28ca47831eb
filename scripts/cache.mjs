// What the last build made of each input. Compiling and minifying are most of a build, and an edit changes few inputs.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);
const path = join(root, 'node_modules/.cache/argclass-build.json');

function earlierResults() {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return {};
  }
}

const earlier = earlierResults();
const used = {};

process.on('exit', (code) => {
  if (code || !Object.keys(used).length) return;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, JSON.stringify(used));
  } catch {
    // Without a cache, or with half of one, the next build is only slower.
  }
});

/** Wraps a function of the package `tool`, whose arguments and result are JSON, so that it runs only on new arguments. */
export function cached(tool, make) {
  const { version } = JSON.parse(readFileSync(join(root, 'node_modules', tool, 'package.json'), 'utf8'));
  return (...given) => {
    const key = createHash('sha256')
      .update(JSON.stringify([tool, version, String(make), given]))
      .digest('hex');
    return (used[key] ??= earlier[key] ?? make(...given));
  };
}
