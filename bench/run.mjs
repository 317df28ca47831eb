// Measures the built package beside its peers: node bench/run.mjs [start] [warm] [size] [memory]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { lines, parsers } from './workloads.mjs';

const START_ROUNDS = 31;
const WARM_ROUNDS = 5;

process.chdir(import.meta.dirname);
const node = (...words) =>
  execFileSync(process.execPath, words, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const check = (name, line, result) =>
  assert.deepEqual(result, JSON.parse(JSON.stringify(lines[line].result)), `${name} misread the ${line} line`);

/** Puts argclass where its peers are, and compiles its workloads under both decorator standards. */
function install() {
  if (!existsSync('node_modules/commander')) execFileSync('npm', ['ci'], { stdio: 'inherit' });
  rmSync('node_modules/argclass', { recursive: true, force: true });
  for (const path of ['package.json', 'dist'])
    cpSync(`../${path}`, `node_modules/argclass/${path}`, { recursive: true });
  mkdirSync('node_modules/empty-package', { recursive: true });
  writeFileSync('node_modules/empty-package/package.json', '{ "type": "module", "exports": "./index.js" }');
  writeFileSync('node_modules/empty-package/index.js', 'export {};');
  const tsc = [
    '../node_modules/typescript/bin/tsc',
    'parsers/argclass.ts',
    '--ignoreConfig',
    '--noCheck',
    '--target',
    'es2022',
  ];
  node(...tsc, '--outDir', 'dist/standard');
  node(...tsc, '--outDir', 'dist/legacy', '--experimentalDecorators', '--emitDecoratorMetadata');
}

/** Prints a column of medians for each line, with each one's ratio to argclass's. */
function print(title, columns) {
  console.log(
    `\n| ${title} | ${Object.keys(columns).join(' | ')} |\n|${' --- |'.repeat(Object.keys(columns).length + 1)}`,
  );
  for (const name of Object.keys(parsers)) {
    const cells = Object.values(columns).map((samples) => {
      const figure = samples[name] && median(samples[name]);
      return figure ? `${Number(figure.toPrecision(3))} (${(figure / median(samples.argclass)).toFixed(2)}×)` : '';
    });
    if (cells.some(Boolean)) console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
}

function note(columns, line, name, { time, result }) {
  check(name, line, result);
  ((columns[line] ??= {})[name] ??= []).push(time);
}

const measures = {
  async start() {
    const columns = {};
    for (let round = 0; round < START_ROUNDS; round++) {
      for (const [name, { file }] of Object.entries(parsers)) {
        for (const line of (await import(file)).large ? ['small', 'large'] : ['small']) {
          note(columns, line, name, JSON.parse(node('start.mjs', name, line)));
        }
      }
    }
    print('Start, ms', columns);
  },
  warm() {
    const columns = {};
    for (let round = 0; round < WARM_ROUNDS; round++) {
      for (const name of Object.keys(parsers)) {
        for (const [line, measured] of Object.entries(JSON.parse(node('warm.mjs', name))))
          note(columns, line, name, measured);
      }
    }
    print('Warm parse, µs', columns);
  },
  async size() {
    const { sizes } = await import('./size.mjs');
    print('Size, kB', { gzipped: Object.fromEntries(sizes().map(([name, bytes]) => [name, [bytes / 1000]])) });
  },
  memory() {
    const { peak, retained } = JSON.parse(node('--expose-gc', 'memory.mjs'));
    console.log(`\n1,000,000 positionals add ${(peak / 1e6).toFixed(0)} MB to the peak.`);
    console.log(`1,000,000 parses change the heap by ${(retained / 1000).toFixed(0)} kB.`);
  },
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(measures);
for (const name of asked)
  assert(Object.hasOwn(measures, name), `choose from ${Object.keys(measures).join(', ')}, not ${name}`);
install();
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians; in brackets, the ratio to argclass.`,
);
for (const name of asked) await measures[name]();
