// Measures the built package beside its peers: node bench/run.mjs [start] [warm] [size] [memory] [built] [source] [config]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { formatSamples } from './statistics.mjs';
import { commandLines, parsers } from './workloads.mjs';

const START_ROUNDS = 31;
const WARM_ROUNDS = 5;

process.chdir(import.meta.dirname);
const node = (...args) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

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

/** Prints a table with a row for each parser. `columns` maps each heading to the samples, by parser. */
function printTable(title, columns) {
  console.log(
    `\n| ${title} | ${Object.keys(columns).join(' | ')} |\n|${' --- |'.repeat(Object.keys(columns).length + 1)}`,
  );
  for (const name of Object.keys(Object.values(columns)[0])) {
    const cells = Object.values(columns).map(({ [name]: samples, argclass }) => {
      if (!samples) return '';
      return `${formatSamples(samples, argclass)}${samples.isWrong ? ' wrong' : ''}`;
    });
    if (cells.some(Boolean)) console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
}

/** Adds a parser's times to a column. A peer's wrong result is marked; one of argclass's ends the run. */
function addSamples(columns, { workload, name, times, result }) {
  const samples = ((columns[workload] ??= {})[name] ??= []);
  samples.push(...times);
  samples.isWrong ||= !isDeepStrictEqual(result, JSON.parse(JSON.stringify(commandLines[workload].result)));
  assert(!(samples.isWrong && name.startsWith('argclass')), `${name} misparsed the ${workload} command line`);
}

const benchmarks = {
  async start() {
    const columns = {};
    for (let round = 0; round < START_ROUNDS; round++) {
      for (const [name, { file }] of Object.entries(parsers)) {
        for (const workload of (await import(file)).large ? ['small', 'large'] : ['small']) {
          addSamples(columns, JSON.parse(node('start.mjs', name, workload)));
        }
      }
    }
    printTable('Start, ms', columns);
  },
  warm() {
    const columns = {};
    for (let round = 0; round < WARM_ROUNDS; round++) {
      for (const measured of JSON.parse(node('warm.mjs'))) addSamples(columns, measured);
    }
    printTable('Warm parse, µs', columns);
  },
  async size() {
    const { sizes } = await import('./size.mjs');
    printTable('Size, kB', { gzipped: Object.fromEntries(sizes().map(([name, bytes]) => [name, [bytes / 1000]])) });
    const packed = execFileSync('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], {
      cwd: '..',
      encoding: 'utf8',
    });
    console.log(`\nThe package installs as ${(JSON.parse(packed)[0].unpackedSize / 1e6).toFixed(2)} MB.`);
  },
  memory() {
    const { peak, retained } = JSON.parse(node('--expose-gc', 'memory.mjs'));
    console.log(`\n1,000,000 positionals add ${(peak / 1e6).toFixed(0)} MB to the peak.`);
    console.log(`1,000,000 parses change the heap by ${(retained / 1000).toFixed(0)} kB.`);
  },
  async built() {
    const { measureBuilt } = await import('./derive.mjs');
    measureBuilt(START_ROUNDS);
  },
  async source() {
    const { measureSource } = await import('./derive.mjs');
    measureSource(START_ROUNDS);
  },
  async config() {
    const { measureConfigSearch } = await import('./config-search.mjs');
    measureConfigSearch(START_ROUNDS);
  },
};

const requested = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
for (const name of requested)
  assert(Object.hasOwn(benchmarks, name), `choose from ${Object.keys(benchmarks).join(', ')}, not ${name}`);
install();
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians; in brackets, the ratio to argclass.`,
);
for (const name of requested) await benchmarks[name]();
