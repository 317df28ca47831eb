// The package loads help and errors lazily. Each bundler must still include them, and the package must stay small.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bin, exec, createCellDirectory, node, programs, scratch, write } from '../workspace.mjs';

const MAX_BYTES = 1_300_000;
/** The minifier breaks lines at 160, but not inside a table or a template. */
const MAX_LINE_LENGTH = 2000;

const entryOf = (directory) => join(directory, 'main.mjs');
const outOf = (directory, name = 'main.mjs') => join(directory, 'out', name);

const withEsbuild = (format, name) => async (directory) => {
  const { build } = await import('esbuild');
  const outfile = outOf(directory, name);
  await build({
    entryPoints: [entryOf(directory)],
    bundle: true,
    platform: 'node',
    format,
    outfile,
    logLevel: 'error',
  });
};

async function withRollup(directory) {
  const [{ rollup }, { nodeResolve }] = await Promise.all([import('rollup'), import('@rollup/plugin-node-resolve')]);
  const plugins = [nodeResolve({ exportConditions: ['node'] })];
  await (await rollup({ input: entryOf(directory), plugins })).write({ file: outOf(directory) });
}

async function withRolldown(directory) {
  const { build } = await import('rolldown');
  await build({ input: entryOf(directory), platform: 'node', output: { file: outOf(directory) } });
}

async function withWebpack(directory) {
  const { default: webpack } = await import('webpack');
  const output = { path: join(directory, 'out'), filename: 'main.cjs' };
  const stats = await promisify(webpack)({ mode: 'production', target: 'node', entry: entryOf(directory), output });
  assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
}

const withNcc = (directory) => exec(directory, [bin('ncc'), 'build', 'main.mjs', '--out', 'out', '--no-cache']);
const withBun = (target) => (directory) =>
  exec(directory, [bin('bun'), 'build', 'main.mjs', `--target=${target}`, '--outfile=out/main.mjs']);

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

function start(cwd, [program, ...args]) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 60_000 });
  return `${stdout}${stderr}exit ${status}`;
}

async function assertBundleRuns(bundle, runtime = [node]) {
  const directory = createCellDirectory({}, join(programs, 'bundled'));
  await bundle(directory);
  // No node_modules is above this directory, and the one that the bundle was made from is renamed meanwhile.
  const moved = write(mkdtempSync(join(scratch, 'moved-')), { 'pack.json': { jobs: 3 }, args: '--zip' });
  cpSync(join(directory, 'out'), join(moved, 'out'), { recursive: true });
  const main = join(
    'out',
    readdirSync(join(moved, 'out')).find((name) => /^(main|index)\./.test(name)),
  );
  const modules = join(directory, '../node_modules');
  renameSync(modules, `${modules}-away`);
  try {
    for (const [args, pattern] of [
      [['--help'], /^Usage: pack[^]*Where to write[^]*exit 0$/],
      [['--ouy'], /^error: unknown option '--ouy'[^]*did you mean '--out'[^]*exit 2$/],
      [['@args', '--tar'], /^error: .*--zip[^]*exit 2$/],
      [['@args', '--out', 'a'], /^--out[= ]a --jobs[= ]3 --zip\nexit 0$/],
    ])
      assert.match(start(moved, [...runtime, main, ...args]), pattern);
  } finally {
    renameSync(`${modules}-away`, modules);
  }
}

function installedFiles() {
  const directory = join(createCellDirectory({}), '../node_modules/argclass');
  const paths = readdirSync(directory, { recursive: true }).map((path) => join(directory, path));
  return paths.filter((path) => statSync(path).isFile());
}

function assertSize() {
  const bytes = installedFiles().reduce((sum, path) => sum + statSync(path).size, 0);
  assert(bytes <= MAX_BYTES, `it installs as ${bytes} bytes`);
}

const PROGRAM = `import { Param, decorate, parseInto } from 'argclass';
const parse = (args, options) => parseInto(new (decorate(class Tool {}, { out: Param(options) }))(), args);`;

function assertTraceIsReadable() {
  // Some runtimes print the whole line that an uncaught error came from.
  for (const path of installedFiles().filter((each) => /\.c?js$/.test(each))) {
    const longest = readFileSync(path, 'utf8')
      .split('\n')
      .reduce((max, line) => Math.max(max, line.length), 0);
    assert(longest <= MAX_LINE_LENGTH, `${path} has a line of ${longest} characters`);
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

/** The package's files that parsing a command line loads. */
function filesLoadedBy(args) {
  const directory = createCellDirectory({ 'main.mjs': `${PROGRAM}\ntry { parse(${JSON.stringify(args)}); } catch {}` });
  const coverage = join(directory, 'coverage');
  exec(directory, [node, 'main.mjs'], { env: { ...process.env, NODE_V8_COVERAGE: coverage } });
  const { result } = JSON.parse(readFileSync(join(coverage, readdirSync(coverage)[0]), 'utf8'));
  return result.map(({ url }) => url).filter((url) => url.includes('node_modules/argclass/'));
}

function assertUncaughtErrorShowsNoCode(runtime) {
  const directory = createCellDirectory({ 'main.mjs': `${PROGRAM}\nparse([], { mni: 1 });` });
  assert.match(start(directory, [runtime, 'main.mjs']), /^\s*SchemaError: Tool\.out/);
}

function assertOneFileLoads() {
  const loaded = filesLoadedBy(['--out', 'a']);
  assert.equal(loaded.length, 1, loaded.join('\n'));
  assert(filesLoadedBy(['--ouy']).length > 1, 'an error loads no more, so the messages are in the first file');
}

export const cells = [
  ...bundlers.map(([name, bundle, runtime]) => [`${name}, moved away`, () => assertBundleRuns(bundle, runtime)]),
  ['the installed size', assertSize],
  ['a stack trace is readable', assertTraceIsReadable],
  ['an uncaught error shows no minified code on the newest node', () => assertUncaughtErrorShowsNoCode(bin('node'))],
  ['a valid command line loads one file', assertOneFileLoads],
];
