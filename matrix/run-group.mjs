// Runs one file of cells/ for run.mjs, and sends it each cell's result.
import { installLibrary } from './workspace.mjs';

const [group, tarball, ...filters] = process.argv.slice(2);
const { cells } = await import(`./cells/${group}.mjs`);
const selected = cells
  .map(([title, check]) => ({ name: `${group}: ${title}`, check }))
  .filter(({ name }) => !filters.length || filters.some((filter) => name.includes(filter)));

if (selected.length) installLibrary(tarball);

for (const { name, check } of selected) {
  const started = performance.now();
  let error;
  try {
    await check();
  } catch (thrown) {
    error = String(thrown?.message ?? thrown);
  }
  // The next cell blocks the event loop, so wait until this result is sent.
  await new Promise((resolve) => process.send({ name, milliseconds: performance.now() - started, error }, resolve));
}
