import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './pages.js';

const sections = readFileSync(join(root, 'docs/api.md'), 'utf8').split('\n## ');
const entryPoints = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
  .filter((path) => /^(\w+\/)?index\.ts$/.test(path))
  .map((path) => `argclass/${path}`.replace('/index.ts', ''));

test.each(entryPoints)('the API index lists exactly the exports of %s', async (entryPoint) => {
  const section = sections.find((text) => text.startsWith(`${entryPoint}\n`)) ?? '';
  const listed = [...section.matchAll(/^\| \[`(\w+)`\]/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual(Object.keys(await import(entryPoint)).sort());
});
