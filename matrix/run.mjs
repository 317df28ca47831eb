// Checks the packed library under other compilers and runtimes. `node matrix/run.mjs deno` runs the cells named so.
import { installLibrary, installTools } from './workspace.mjs';

installTools();
installLibrary();

const filters = process.argv.slice(2);
let passed = 0;
let failed = 0;

for (const group of [
  'compilers',
  'derive',
  'types',
  'own-words',
  'neighbours',
  'package',
  'install',
  'bundles',
  'windows',
]) {
  const { cells } = await import(`./cells/${group}.mjs`);
  for (const [title, check] of cells) {
    const name = `${group}: ${title}`;
    if (filters.length && !filters.some((filter) => name.includes(filter))) continue;
    try {
      await check();
      passed++;
      console.log(`ok    ${name}`);
    } catch (error) {
      failed++;
      console.log(`FAIL  ${name}\n${String(error.message).trimEnd().replace(/^/gm, '      ')}`);
    }
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
