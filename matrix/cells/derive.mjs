// One program written for argclass/derive, through each way to turn the build step on, under each decorator standard.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bin, checkout, exec, createCellDirectory, node, programs, typescripts, write } from '../workspace.mjs';

const standards = [
  ['standard', {}],
  ['legacy', { experimentalDecorators: true, emitDecoratorMetadata: true }],
];

const expected = {
  added: { port: 80, level: 1, format: { set: ['png'] }, db: { port: 1 }, root: 'pages', add: { count: 2 } },
  refused: ['invalid-value', 'invalid-value', 'invalid-value', 'missing-required'],
  deployed: { level: 0, format: { set: [] }, watch: true, db: { port: 5432 }, root: 'pages', deploy: { at: ['a', 1] } },
  wasLoaded: false,
};

const HELP = [
  /^Build a site\n\nPages are Markdown\./,
  /add +Add pages\n +deploy +Publish the site/,
  /<root> +The folder of pages/,
  /-p, --port <\w+> +Where to listen/,
  /How much to print[^]*quiet.*Errors only[^]*very-loud/,
  /What to write.*png, webp/,
  /site pages --port 80/,
];

let firstHelp;

function assertReport(printed) {
  const { help, ...results } = JSON.parse(printed);
  assert.deepEqual(results, expected);
  for (const pattern of HELP) assert.match(help, pattern);
  assert.equal(help, (firstHelp ??= help));
}

/** Links a tool into a folder's node_modules, from the matrix's own or the checkout's. */
function link(folder, name) {
  const target = [join(checkout, 'matrix'), checkout].map((each) => join(each, 'node_modules', name)).find(existsSync);
  const path = join(folder, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(realpathSync(target), path, 'junction');
}

function programFolder(options, tools = []) {
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, ...options };
  const files = { 'tsconfig.json': { compilerOptions }, 'package.json': { type: 'module' } };
  const folder = createCellDirectory(files, join(programs, 'derive'));
  for (const peer of ['oxc-parser', 'esbuild']) link(dirname(folder), peer);
  for (const tool of tools) link(folder, tool);
  return folder;
}

const registered = (program, type) => (folder) =>
  exec(write(folder, { 'package.json': { type } }), [program, '--import', 'argclass/register', 'main.ts']);

/** Runs a script that builds `out/main.js`, and then that. */
const builtBy =
  (script, runner = node) =>
  (folder) => {
    exec(write(folder, { 'build.js': `import { esbuildPlugin, rollupPlugin } from 'argclass/build';\n${script}` }), [
      runner,
      'build.js',
    ]);
    return exec(folder, [node, 'out/main.js']);
  };

const bundledBy = (name, plugins = 'rollupPlugin()') =>
  builtBy(`import { ${name} } from '${name}'; import { nodeResolve } from '@rollup/plugin-node-resolve';
    const bundle = await ${name}({ input: 'main.ts', plugins: [${plugins}] }); await bundle.write({ dir: 'out' });`);

function withCommand(folder) {
  exec(folder, [node, '../node_modules/argclass/dist/bin.js', 'build', 'main.ts', '--out', 'tool.js']);
  return exec(folder, [node, 'tool.js']);
}

function withBunRunning(folder) {
  write(folder, { 'preload.js': "import { esbuildPlugin } from 'argclass/build'; Bun.plugin(esbuildPlugin());" });
  return exec(folder, [bin('bun'), '--no-install', '--preload', './preload.js', 'main.ts']);
}

/** Runs a test that leaves the report in a file. */
function testedBy(folder, files, command) {
  const source = `import { writeFileSync } from 'node:fs'; import { report } from './site.js';
    test('reports', async () => writeFileSync('report.json', await report()));`;
  exec(write(folder, { 'site.test.ts': source, ...files }), command);
  return readFileSync(join(folder, 'report.json'), 'utf8');
}

function withVitest(folder) {
  const config =
    "import { rollupPlugin } from 'argclass/build'; export default { plugins: [rollupPlugin()], test: { globals: true } };";
  return testedBy(folder, { 'vitest.config.js': config }, [bin('vitest'), 'run']);
}

function withJest(folder, options) {
  const tsconfig = {
    ...options,
    module: 'CommonJS',
    moduleResolution: 'bundler',
    types: ['jest', 'node'],
    skipLibCheck: true,
  };
  const jest = {
    transform: { '\\.ts$': ['argclass/jest', { tsconfig }] },
    moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
    cacheDirectory: '<rootDir>/cache',
  };
  return testedBy(folder, { 'package.json': { jest } }, [node, join(checkout, 'node_modules/jest/bin/jest.js')]);
}

const RESOLVER = '@rollup/plugin-node-resolve';
const ways = [
  ['argclass/register', registered(node, 'module')],
  ['argclass/register as CommonJS', registered(node, 'commonjs')],
  ['argclass/register on the newest node', registered(bin('node'), 'module')],
  ['argclass/register on the newest node as CommonJS', registered(bin('node'), 'commonjs')],
  ['argclass build', withCommand],
  [
    'esbuild',
    builtBy(`import { build } from 'esbuild';
      await build({ entryPoints: ['main.ts'], bundle: true, minify: true, format: 'esm', outdir: 'out', plugins: [esbuildPlugin()] });`),
  ],
  ['rollup', bundledBy('rollup', 'rollupPlugin(), nodeResolve()'), ['rollup', RESOLVER]],
  ['rolldown', bundledBy('rolldown'), ['rolldown', RESOLVER]],
  [
    'tsdown',
    builtBy(
      "import { build } from 'tsdown'; await build({ entry: 'main.ts', outDir: 'out', fixedExtension: false, plugins: [rollupPlugin()] });",
    ),
    ['tsdown'],
  ],
  [
    'vite',
    builtBy(
      "import { build } from 'vite'; await build({ build: { ssr: 'main.ts', outDir: 'out' }, plugins: [rollupPlugin()] });",
    ),
    ['vite'],
  ],
  ['vitest', withVitest, ['vitest']],
  [
    'bun, bundling',
    builtBy(
      "await Bun.build({ entrypoints: ['main.ts'], outdir: 'out', target: 'node', plugins: [esbuildPlugin()] });",
      bin('bun'),
    ),
  ],
  ['bun, running', withBunRunning],
  ['jest', withJest, ['ts-jest', '@types/jest', '@types/node']],
];

function assertRefused(options) {
  const folder = programFolder(options);
  const refusal = /SchemaError: .*argclass\/register.*argclass build/;
  assert.throws(() => exec(folder, [bin('tsx'), 'main.ts']), refusal);
  exec(folder, [node, typescripts[1].tsc]);
  assert.throws(() => exec(folder, [node, 'main.js']), refusal);
}

export const cells = standards.flatMap(([standard, options]) => [
  ...ways.map(([way, run, tools]) => [
    `${way}, ${standard}`,
    () => assertReport(run(programFolder(options, tools), options)),
  ]),
  [`tsx and tsc without the step are refused, ${standard}`, () => assertRefused(options)],
]);
