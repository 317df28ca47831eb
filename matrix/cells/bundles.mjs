// The package loads its sentences late. Each bundler must still find them, and the installed package must stay light.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bin, exec, createCellDirectory, node, programs, scratch, write } from '../workspace.mjs';

const MOST_BYTES = 1_200_000;
/** The minifier breaks lines at 160, but not inside a table or a template. */
const LONGEST_LINE = 2000;

const entryOf = (folder) => join(folder, 'main.mjs');
const outOf = (folder, name = 'main.mjs') => join(folder, 'out', name);

const withEsbuild = (format, name) => async (folder) => {
  const { build } = await import('esbuild');
  const outfile = outOf(folder, name);
  await build({ entryPoints: [entryOf(folder)], bundle: true, platform: 'node', format, outfile, logLevel: 'error' });
};

async function withRollup(folder) {
  const [{ rollup }, { nodeResolve }] = await Promise.all([import('rollup'), import('@rollup/plugin-node-resolve')]);
  const plugins = [nodeResolve({ exportConditions: ['node'] })];
  await (await rollup({ input: entryOf(folder), plugins })).write({ file: outOf(folder) });
}

async function withRolldown(folder) {
  const { build } = await import('rolldown');
  await build({ input: entryOf(folder), platform: 'node', output: { file: outOf(folder) } });
}

async function withWebpack(folder) {
  const { default: webpack } = await import('webpack');
  const output = { path: join(folder, 'out'), filename: 'main.cjs' };
  const stats = await promisify(webpack)({ mode: 'production', target: 'node', entry: entryOf(folder), output });
  assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
}

const withNcc = (folder) => exec(folder, [bin('ncc'), 'build', 'main.mjs', '--out', 'out', '--no-cache']);
const withBun = (target) => (folder) =>
  exec(folder, [bin('bun'), 'build', 'main.mjs', `--target=${target}`, '--outfile=out/main.mjs']);

const bundlers = [
  ['esbuild', withEsbuild('esm')],
  ['esbuild to CommonJS', withEsbuild('cjs', 'main.cjs')],
  ['rollup', withRollup],
  ['rolldown', withRolldown],
  ['webpack', withWebpack],
  ['ncc', withNcc],
  ['bun for node', withBun('node')],
  ['bun for bun', withBun('bun'), [bin('bun'), '--no-install']],
];

function start(cwd, [program, ...words]) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: 'utf8', timeout: 60_000 });
  return `${stdout}${stderr}exit ${status}`;
}

async function assertBundleRuns(bundle, runtime = [node]) {
  const folder = createCellDirectory({}, join(programs, 'bundled'));
  await bundle(folder);
  // No node_modules is above this folder, and the one that the bundle was made from is not where it was.
  const moved = write(mkdtempSync(join(scratch, 'moved-')), { 'pack.json': { jobs: 3 }, args: '--zip' });
  cpSync(join(folder, 'out'), join(moved, 'out'), { recursive: true });
  const main = join(
    'out',
    readdirSync(join(moved, 'out')).find((name) => /^(main|index)\./.test(name)),
  );
  const modules = join(folder, '../node_modules');
  renameSync(modules, `${modules}-away`);
  try {
    for (const [words, pattern] of [
      [['--help'], /^Usage: pack[^]*Where to write[^]*exit 0$/],
      [['--ouy'], /^error: unknown option '--ouy'[^]*did you mean '--out'[^]*exit 2$/],
      [['@args', '--tar'], /^error: .*--zip[^]*exit 2$/],
      [['@args', '--out', 'a'], /^--out[= ]a --jobs[= ]3 --zip\nexit 0$/],
    ])
      assert.match(start(moved, [...runtime, main, ...words]), pattern);
  } finally {
    renameSync(`${modules}-away`, modules);
  }
}

function installedFiles() {
  const folder = join(createCellDirectory({}), '../node_modules/argclass');
  const paths = readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  return paths.filter((path) => statSync(path).isFile());
}

function assertSize() {
  const bytes = installedFiles().reduce((sum, path) => sum + statSync(path).size, 0);
  assert(bytes <= MOST_BYTES, `it installs as ${bytes} bytes`);
}

const PROGRAM = `import { Param, decorate, parseInto } from 'argclass';
const parse = (words, options) => parseInto(new (decorate(class Tool {}, { out: Param(options) }))(), words);`;

function assertTraceIsReadable() {
  // Node prints the whole line that an uncaught error came from.
  for (const path of installedFiles().filter((each) => /\.c?js$/.test(each))) {
    const longest = readFileSync(path, 'utf8')
      .split('\n')
      .reduce((most, line) => Math.max(most, line.length), 0);
    assert(longest <= LONGEST_LINE, `${path} has a line of ${longest} characters`);
  }
  for (const call of [
    "parse(['--ouy'])",
    "parse([], { type: 'nothing' })",
    "parse(['--out=a'], { validate() { console.trace(); } })",
  ]) {
    const printed = start(createCellDirectory({ 'main.mjs': `${PROGRAM}\n${call}` }), [
      node,
      '--stack-trace-limit=50',
      'main.mjs',
    ]);
    const names = Array.from(
      printed.matchAll(/^\s+at (?:new )?(?:\S+\.)?(\S+) \(.*node_modules.argclass/gm),
      ([, name]) => name,
    );
    assert(names.includes('parseInto') && names.every((name) => name.length > 2), printed);
  }
}

/** The package's files that a line reads, by import or by require. */
function filesLoadedBy(words) {
  const folder = createCellDirectory({ 'main.mjs': `${PROGRAM}\ntry { parse(${JSON.stringify(words)}); } catch {}` });
  const coverage = join(folder, 'coverage');
  exec(folder, [node, 'main.mjs'], { env: { ...process.env, NODE_V8_COVERAGE: coverage } });
  const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'));
  return result.map(({ url }) => url).filter((url) => url.includes('node_modules/argclass/'));
}

function assertOneFileLoads() {
  const loaded = filesLoadedBy(['--out', 'a']);
  assert.equal(loaded.length, 1, loaded.join('\n'));
  assert(filesLoadedBy(['--ouy']).length > 1, 'a bad line loads no more, so the sentences are in the first file');
}

export const cells = [
  ...bundlers.map(([name, bundle, runtime]) => [`${name}, moved away`, () => assertBundleRuns(bundle, runtime)]),
  ['the installed size', assertSize],
  ['a stack trace is readable', assertTraceIsReadable],
  ['a good line loads one file', assertOneFileLoads],
];
