// Measures the build step: the start-up of a built tool, and of a program that runs from source.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildTool, programs } from './built-tools.mjs';
import { compare } from './statistics.mjs';
import { comparable, commandLines } from './workloads.mjs';

const directory = join(import.meta.dirname, 'dist/derive');
const node = (...args) => execFileSync(process.execPath, args, { cwd: directory, encoding: 'utf8' });

const TIMER = `const [url] = process.argv.splice(2, 1);
const before = performance.now();
const { default: result } = await import(url);
const time = performance.now() - before;
console.log(JSON.stringify({ time, result }));`;

/** Builds a tool, and returns a function that times one start of it. */
function toolTimer(workload, name) {
  const url = pathToFileURL(buildTool(workload, name));
  const { argv, result: expected } = commandLines[workload];
  return () => {
    const { time, result } = JSON.parse(node('timer.mjs', url, ...argv));
    // cac loses a value when a list is given by two of its names, as the table of start-up times shows.
    const ignored = name === 'cac' ? { tag: undefined } : {};
    assert.deepEqual({ ...comparable(result, workload), ...ignored }, { ...expected, ...ignored }, `${name} misparsed`);
    return time;
  };
}

/** Returns a function that times the notes example under a loader. */
function sourceTimer(...loader) {
  return () => {
    const before = performance.now();
    assert.equal(node(...loader, 'examples/notes.ts', 'list', '--json'), '[]\n');
    return performance.now() - before;
  };
}

/** Prints the start-up times of the built tools. */
export function measureBuilt(rounds) {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, 'timer.mjs'), TIMER);
  for (const [workload, sources] of Object.entries(programs)) {
    const timers = Object.keys(sources).map((name) => [name, toolTimer(workload, name)]);
    compare(`Start of the ${workload} workload, built, ms`, rounds, Object.fromEntries(timers));
  }
}

/** Prints the time that each loader takes to run a program from source. */
export function measureSource(rounds) {
  for (const path of ['notes.ts', 'notes', 'common.ts', 'tsconfig.json']) {
    cpSync(join(import.meta.dirname, '../examples', path), join(directory, 'examples', path), { recursive: true });
  }
  compare('The notes example from source, whole process, ms', rounds, {
    'node --import argclass/register': sourceTimer('--import', 'argclass/register'),
    'node --import tsx': sourceTimer('--import', 'tsx'),
    tsx: sourceTimer('../../node_modules/tsx/dist/cli.mjs'),
  });
}
