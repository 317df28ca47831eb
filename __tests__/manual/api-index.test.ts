import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './pages.js';

const sections = readFileSync(join(root, 'docs/reference/api.md'), 'utf8').split('\n## ');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: object };
const entryPoints = Object.keys(manifest.exports)
  // The build step cannot load inside jest, and `derive` has the names of the root.
  .filter((path) => !path.endsWith('.json') && !/^\.\/(derive|build|register|jest|internal)$/.test(path))
  .map((path) => `argclass${path.slice(1)}`);

test.each(entryPoints)('the API index lists exactly the exports of %s', async (entryPoint) => {
  const section = sections.find((text) => text.startsWith(`${entryPoint}\n`)) ?? '';
  const listed = [...section.matchAll(/^\| \[`(\w+)`\]/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual(Object.keys(await import(entryPoint)).sort());
});
