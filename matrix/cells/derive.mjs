// One program written for argclass/derive, through each way to turn the build step on, under each decorator standard.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  bin,
  checkout,
  exec,
  createCellDirectory,
  node,
  programs,
  tarball,
  typescripts,
  write,
} from '../workspace.mjs';

/** Both Node packages claim `.bin/node`, so this one is called by its path. */
const node22 = join(checkout, 'matrix/node_modules/node-22/bin/node');

const standards = [
  ['standard', {}],
  ['legacy', { experimentalDecorators: true, emitDecoratorMetadata: true }],
];

const expected = {
  added: { port: 80, level: 1, format: { set: ['png'] }, db: { port: 1 }, root: 'pages', add: { count: 2 } },
  rejected: ['invalid-value', 'invalid-value', 'invalid-value', 'missing-required'],
  deployed: { level: 0, format: { set: [] }, watch: true, db: { port: 5432 }, root: 'pages', deploy: { at: ['a', 1] } },
  wasLoaded: false,
};

const HELP = [
  /^Build a site\n\nPages are Markdown\./,
  /add +Add pages\n +deploy +Publish the site/,
  /<root> +The directory of pages/,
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

/** Links a tool into a directory's node_modules, from the matrix's own or the checkout's. */
function linkTool(directory, name) {
  const target = [join(checkout, 'matrix'), checkout].map((each) => join(each, 'node_modules', name)).find(existsSync);
  const path = join(directory, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  if (!existsSync(path)) symlinkSync(realpathSync(target), path, 'junction');
}

function createProgram(options, tools = []) {
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, ...options };
  const files = { 'tsconfig.json': { compilerOptions }, 'package.json': { type: 'module' } };
  const directory = createCellDirectory(files, join(programs, 'derive'));
  for (const peer of ['oxc-parser', 'esbuild']) linkTool(dirname(directory), peer);
  for (const tool of tools) linkTool(directory, tool);
  return directory;
}

const registered = (program, type) => (directory) =>
  exec(write(directory, { 'package.json': { type } }), [program, '--import', 'argclass/register', 'main.ts']);

/** Runs a script that builds `out/main.js`, and then that. */
const builtBy =
  (script, runner = node) =>
  (directory) => {
    exec(write(directory, { 'build.js': `import { esbuildPlugin, rollupPlugin } from 'argclass/build';\n${script}` }), [
      runner,
      'build.js',
    ]);
    return exec(directory, [node, 'out/main.js']);
  };

const bundledBy = (name, plugins = 'rollupPlugin()') =>
  builtBy(`import { ${name} } from '${name}'; import { nodeResolve } from '@rollup/plugin-node-resolve';
    const bundle = await ${name}({ input: 'main.ts', plugins: [${plugins}] }); await bundle.write({ dir: 'out' });`);

function withCommand(directory) {
  exec(directory, [node, '../node_modules/argclass/dist/bin.js', 'build', 'main.ts', '--out', 'tool.js']);
  return exec(directory, [node, 'tool.js']);
}

function withBunRunning(directory) {
  write(directory, { 'preload.js': "import { esbuildPlugin } from 'argclass/build'; Bun.plugin(esbuildPlugin());" });
  return exec(directory, [bin('bun'), '--no-install', '--preload', './preload.js', 'main.ts']);
}

/** Runs a test that leaves the report in a file. */
function testedBy(directory, files, command) {
  const source = `import { writeFileSync } from 'node:fs'; import { report } from './site.js';
    test('reports', async () => writeFileSync('report.json', await report()));`;
  exec(write(directory, { 'site.test.ts': source, ...files }), command);
  return readFileSync(join(directory, 'report.json'), 'utf8');
}

function withVitest(directory) {
  const config =
    "import { rollupPlugin } from 'argclass/build'; export default { plugins: [rollupPlugin()], test: { globals: true } };";
  return testedBy(directory, { 'vitest.config.js': config }, [bin('vitest'), 'run']);
}

function withJest(directory, options) {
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
  return testedBy(directory, { 'package.json': { jest } }, [node, join(checkout, 'node_modules/jest/bin/jest.js')]);
}

const RESOLVER = '@rollup/plugin-node-resolve';
const hosts = [
  ['argclass/register', registered(node, 'module')],
  ['argclass/register as CommonJS', registered(node, 'commonjs')],
  ['argclass/register on node 22', registered(node22, 'module')],
  ['argclass/register on node 22 as CommonJS', registered(node22, 'commonjs')],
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

function assertRejected(options) {
  const directory = createProgram(options);
  const error = /SchemaError: .*argclass\/register.*argclass build/;
  assert.throws(() => exec(directory, [bin('tsx'), 'main.ts']), error);
  exec(directory, [node, typescripts[1].tsc]);
  assert.throws(() => exec(directory, [node, 'main.js']), error);
}

const hostCells = standards.flatMap(([standard, options]) => [
  ...hosts.map(([host, run, tools]) => [
    `${host}, ${standard}`,
    () => assertReport(run(createProgram(options, tools), options)),
  ]),
  [`tsx and tsc without the step are rejected, ${standard}`, () => assertRejected(options)],
]);

/** Changes a choice in the file that only supplies types to the program. */
const CHANGE_TYPE = `writeFileSync('kinds.ts', readFileSync('kinds.ts', 'utf8').replace('webp', 'avif'));`;

/** Runs a script that prints `ok` once its watcher has seen the change. It is given a minute. */
function assertWatcherSeesChange(tools, files, script) {
  const directory = write(createProgram({}, tools), {
    ...files,
    'watch.js': `import { existsSync, readFileSync, writeFileSync } from 'node:fs';
      import { setTimeout } from 'node:timers/promises';
      import { rollupPlugin } from 'argclass/build';
      async function waitFor(path, text, act) {
        for (let tick = 0; !existsSync(path) || !readFileSync(path, 'utf8').includes(text); tick++) {
          if (tick > 600) throw new Error(path + ' never had ' + text);
          if (tick % 50 === 5) act?.();
          await setTimeout(100);
        }
      }
      async function seeChangeIn(path) {
        await waitFor(path, 'webp');
        await waitFor(path, 'avif', () => { ${CHANGE_TYPE} });
        console.log('ok');
      }
      ${script}
      process.exit(0);`,
  });
  assert.match(exec(directory, [node, 'watch.js']), /^ok$/m);
}

// `kinds.ts` also has an enum that the program imports, so these programs take only a type from it.
const TYPE_ONLY = `import { writeFileSync } from 'node:fs';
  import { Param, helpText } from 'argclass/derive';
  import type { Format } from './kinds.js';
  class Tool { @Param format?: Format }
  export const save = () => writeFileSync('help.txt', helpText(new Tool()));`;
const VITEST_FILES = {
  'tool.ts': TYPE_ONLY,
  'tool.test.ts': "import { test } from 'vitest'; import { save } from './tool.js'; test('saves', save);",
};

function assertVitestCacheIsFresh() {
  const directory = write(createProgram({}, ['vitest']), {
    ...VITEST_FILES,
    'vitest.config.js': `import { rollupPlugin } from 'argclass/build';
      export default { plugins: [rollupPlugin()], test: { experimental: { fsModuleCache: true, fsModuleCachePath: 'cache' } } };`,
    'change.js': `import { readFileSync, writeFileSync } from 'node:fs'; ${CHANGE_TYPE}`,
  });
  exec(directory, [bin('vitest'), 'run']);
  exec(directory, [node, 'change.js']);
  exec(directory, [bin('vitest'), 'run']);
  assert.match(readFileSync(join(directory, 'help.txt'), 'utf8'), /avif/);
}

const watchers = [
  [
    'vitest',
    ['vitest'],
    VITEST_FILES,
    `import { startVitest } from 'vitest/node';
    const vitest = await startVitest('test', [], { watch: true }, { plugins: [rollupPlugin()] });
    try { await seeChangeIn('help.txt'); } finally { await vitest.close(); }`,
  ],
  [
    'vite build',
    ['vite'],
    { 'tool.ts': TYPE_ONLY },
    `import { build } from 'vite';
    await build({ build: { ssr: 'tool.ts', outDir: 'out', emptyOutDir: false, watch: {} }, plugins: [rollupPlugin()] });
    await seeChangeIn('out/tool.js');`,
  ],
  [
    'rolldown',
    ['rolldown'],
    { 'tool.ts': TYPE_ONLY },
    `import { watch } from 'rolldown';
    watch({ input: 'tool.ts', platform: 'node', external: /^argclass/, output: { dir: 'out' }, plugins: [rollupPlugin()] });
    await seeChangeIn('out/tool.js');`,
  ],
  ...[
    ['node 22', node22],
    ['the newest node', bin('node')],
  ].map(([name, program]) => [
    `--watch on ${name}`,
    [],
    { 'tool.ts': `${TYPE_ONLY} save();` },
    `import { spawn } from 'node:child_process';
    const child = spawn(${JSON.stringify(program)}, ['--watch', '--import', 'argclass/register', 'tool.ts'], { stdio: 'ignore' });
    try { await seeChangeIn('help.txt'); } finally { child.kill(); }`,
  ]),
];

/** Installs the library with Yarn, where packages stay in zip archives. Node 20 needs the parser unpacked. */
function assertPlugAndPlay() {
  const versionOf = (name) => JSON.parse(readFileSync(join(checkout, 'node_modules', name, 'package.json'))).version;
  const directory = createProgram({});
  write(directory, {
    'yarn.lock': '',
    '.yarnrc.yml': {
      npmRegistryServer: exec(directory, ['npm', 'config', 'get', 'registry']).trim(),
      globalFolder: join(directory, 'yarn'),
      enableImmutableInstalls: false,
      enableTelemetry: false,
    },
    'package.json': {
      type: 'module',
      dependencies: {
        argclass: `file:${tarball}`,
        esbuild: versionOf('esbuild'),
        'oxc-parser': versionOf('oxc-parser'),
        levels: 'file:./levels',
      },
    },
    'levels/package.json': { name: 'levels', version: '1.0.0', types: 'index.d.ts' },
    'levels/index.d.ts': "export type Level = 'low' | 'high';",
    'typed.ts': `import { Param, run } from 'argclass/derive'; import type { Level } from 'levels';
      class Tool { @Param level?: Level } await run(new Tool());`,
  });
  const yarn = (program, ...args) => exec(directory, [program, bin('yarn'), ...args]);
  const register = (program, ...args) => yarn(program, 'node', '--import', 'argclass/register', ...args);
  yarn(node, 'install');
  assertReport(register(node22, 'main.ts'));
  assert.match(register(bin('node'), 'typed.ts', '--help'), /low, high/);
  if (!process.version.startsWith('v20.')) return;
  assert.throws(() => register(node, 'main.ts'), /run: yarn unplug oxc-parser/);
  yarn(node, 'unplug', 'oxc-parser');
  assertReport(register(node, 'main.ts'));
}

export const cells = [
  ...hostCells,
  ...watchers.map(([host, ...args]) => [`${host} sees a changed type`, () => assertWatcherSeesChange(...args)]),
  ["vitest's cache on disk sees a changed type", assertVitestCacheIsFresh],
  ["argclass/register under Yarn's Plug'n'Play", assertPlugAndPlay],
];
