// Measures the built package beside its peers: node bench/run.mjs [start] [warm] [size] [memory] [derive]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { lines, parsers } from './workloads.mjs';

const START_ROUNDS = 31;
const WARM_ROUNDS = 5;

process.chdir(import.meta.dirname);
const node = (...words) =>
  execFileSync(process.execPath, words, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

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

/** Prints a column of medians for each line. Samples pair up by turn, and the ratio is the median of the pairs'. */
function print(title, columns) {
  console.log(
    `\n| ${title} | ${Object.keys(columns).join(' | ')} |\n|${' --- |'.repeat(Object.keys(columns).length + 1)}`,
  );
  for (const name of Object.keys(parsers)) {
    const cells = Object.values(columns).map(({ [name]: figures, argclass }) => {
      if (!figures) return '';
      const ratio = Number(median(figures.map((figure, at) => figure / argclass[at])).toPrecision(3));
      return `${Number(median(figures).toPrecision(3))} (${ratio}×)${figures.isWrong ? ' wrong' : ''}`;
    });
    if (cells.some(Boolean)) console.log(`| ${name} | ${cells.join(' | ')} |`);
  }
}

/** Adds a parser's times to a column. A peer's wrong result is marked; one of argclass's ends the run. */
function note(columns, { line, name, times, result }) {
  const figures = ((columns[line] ??= {})[name] ??= []);
  figures.push(...times);
  figures.isWrong ||= !isDeepStrictEqual(result, JSON.parse(JSON.stringify(lines[line].result)));
  assert(!(figures.isWrong && name.startsWith('argclass')), `${name} misread the ${line} line`);
}

const measures = {
  async start() {
    const columns = {};
    for (let round = 0; round < START_ROUNDS; round++) {
      for (const [name, { file }] of Object.entries(parsers)) {
        for (const line of (await import(file)).large ? ['small', 'large'] : ['small']) {
          note(columns, JSON.parse(node('start.mjs', name, line)));
        }
      }
    }
    print('Start, ms', columns);
  },
  warm() {
    const columns = {};
    for (let round = 0; round < WARM_ROUNDS; round++) {
      for (const measured of JSON.parse(node('warm.mjs'))) note(columns, measured);
    }
    print('Warm parse, µs', columns);
  },
  async size() {
    const { sizes } = await import('./size.mjs');
    print('Size, kB', { gzipped: Object.fromEntries(sizes().map(([name, bytes]) => [name, [bytes / 1000]])) });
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
  async derive() {
    const { measureDerive } = await import('./derive.mjs');
    measureDerive(START_ROUNDS);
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
