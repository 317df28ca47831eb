// Checks the packed library under other compilers and runtimes. `node matrix/run.mjs deno` runs the cells with `deno`
// in their name. Each group of cells runs in a process and a project of its own, so groups can run in parallel.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { installTools, packLibrary } from './workspace.mjs';

/** These start first, so that no core is idle while the last of them finishes. */
const SLOW_GROUPS = ['windows', 'types', 'install', 'compilers'];

installTools();
const tarball = packLibrary();

const filters = process.argv.slice(2);
const groups = readdirSync(join(import.meta.dirname, 'cells')).map((file) => basename(file, '.mjs'));
const queue = [...new Set([...SLOW_GROUPS, ...groups])];
const failures = [];
let passed = 0;

const formatSeconds = (milliseconds) => `${(milliseconds / 1000).toFixed(1)} s`;

function printResult({ name, milliseconds, error }) {
  console.log(`${error === undefined ? 'ok  ' : 'FAIL'}  ${formatSeconds(milliseconds).padStart(7)}  ${name}`);
  if (error === undefined) {
    passed++;
  } else {
    failures.push(name);
    console.log(error.trimEnd().replace(/^/gm, '      '));
  }
}

async function runGroup(group) {
  const started = performance.now();
  const child = fork(join(import.meta.dirname, 'run-group.mjs'), [group, tarball, ...filters]);
  child.on('message', printResult);
  const [code, signal] = await once(child, 'close');
  if (code === 0) return;
  printResult({ name: group, milliseconds: performance.now() - started, error: `exit ${code ?? signal}` });
}

async function runQueuedGroups() {
  while (queue.length) await runGroup(queue.shift());
}

await Promise.all(Array.from({ length: availableParallelism() }, runQueuedGroups));

console.log(`${passed} passed, ${failures.length} failed, in ${formatSeconds(performance.now())}`);
for (const name of failures) console.log(`failed: ${name}`);
process.exitCode = failures.length || !passed ? 1 : 0;
