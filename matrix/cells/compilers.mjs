// One program, built and run by every tool under each decorator standard.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import { assertReport } from '../expected.mjs';
import { bin, exec, createCellDirectory, node, programs, scratch, typescripts, write } from '../workspace.mjs';

const standard = { name: 'standard', options: {}, untyped: 'string' };
const legacy = { name: 'legacy', options: { experimentalDecorators: true }, untyped: 'SchemaError' };
const metadata = {
  name: 'legacy with metadata',
  options: { experimentalDecorators: true, emitDecoratorMetadata: true },
  untyped: 'number',
};
const ignoredMetadata = { ...metadata, untyped: 'SchemaError' };

function copyProgram(options) {
  const compilerOptions = {
    target: 'ES2022',
    module: 'NodeNext',
    types: [],
    strict: true,
    ...options,
  };
  return createCellDirectory({ 'tsconfig.json': { compilerOptions } }, join(programs, 'portable'));
}

const sourcesIn = (directory) => readdirSync(directory).filter((file) => file.endsWith('.ts'));

function replaceInSources(directory, from, to) {
  for (const name of sourcesIn(directory)) {
    write(directory, { [name]: readFileSync(join(directory, name), 'utf8').replaceAll(from, to) });
  }
}

const importEmittedFiles = (directory) => replaceInSources(directory, ".ts'", ".js'");

// swc, babel and Deno have no `accessor` fields under legacy decorators.
const dropAccessors = (directory) => replaceInSources(directory, ' accessor ', ' ');

function runTransformed(directory, isLegacy, transform) {
  importEmittedFiles(directory);
  if (isLegacy) dropAccessors(directory);
  for (const name of sourcesIn(directory)) {
    write(directory, {
      [name.replace(/ts$/, 'js')]: transform(readFileSync(join(directory, name), 'utf8'), name).code,
    });
  }
  return exec(directory, [node, 'decorated.js']);
}

function bundle(directory, options) {
  const entryPoints = ['decorated.ts'];
  const common = { absWorkingDir: directory, entryPoints, bundle: true, minify: true, target: 'es2022' };
  return esbuild.buildSync({ ...common, metafile: true, logLevel: 'silent', ...options });
}

function withEsbuild(directory) {
  bundle(directory, { platform: 'node', format: 'esm', splitting: true, outdir: 'out' });
  return exec(directory, [node, 'out/decorated.js']);
}

function withSwc(directory, { experimentalDecorators, emitDecoratorMetadata = false }) {
  const jsc = {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: experimentalDecorators
      ? { legacyDecorator: true, decoratorMetadata: emitDecoratorMetadata }
      : { decoratorVersion: '2023-11' },
  };
  return runTransformed(directory, experimentalDecorators, (code, filename) =>
    swc.transformSync(code, { filename, swcrc: false, jsc }),
  );
}

function withBabel(directory, { experimentalDecorators }) {
  const decorators = experimentalDecorators
    ? [['@babel/plugin-proposal-decorators', { version: 'legacy' }], '@babel/plugin-transform-class-properties']
    : [['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
  const config = {
    cwd: import.meta.dirname,
    configFile: false,
    plugins: ['@babel/plugin-transform-typescript', ...decorators],
  };
  return runTransformed(directory, experimentalDecorators, (code, filename) =>
    babel.transformSync(code, { filename, ...config }),
  );
}

function withDeno(directory, compilerOptions) {
  if (compilerOptions.experimentalDecorators) dropAccessors(directory);
  write(directory, { 'deno.json': { compilerOptions }, 'package.json': { dependencies: { argclass: '*' } } });
  return exec(directory, [bin('deno'), 'run', 'decorated.ts']);
}

function inChromium(directory) {
  const { metafile } = bundle(directory, { platform: 'browser', format: 'iife', outfile: 'page.js' });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const externalImports = imports.filter(({ external, path }) => external && path !== '<runtime>');
  assert.deepEqual(externalImports, []);
  const showErrors = `onerror = onunhandledrejection = (event) => document.write(event.reason ?? event)`;
  write(directory, { 'page.html': `<body><script>${showErrors}</script><script src="page.js"></script>` });
  const flags = [
    ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
    ...['--disable-background-networking', '--disable-component-update', '--virtual-time-budget=5000', '--dump-dom'],
    `--user-data-dir=${mkdtempSync(join(scratch, 'chromium-'))}`,
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const page = exec(directory, [
    process.env.CHROMIUM ?? 'chromium',
    ...flags,
    pathToFileURL(join(directory, 'page.html')).href,
  ]);
  const [, body] = /<body>(%7B[^<]*)/.exec(page) ?? assert.fail(`no report in the page: ${page}`);
  return decodeURIComponent(body);
}

const withTsc = (tsc, type) => (directory) => {
  importEmittedFiles(directory);
  exec(write(directory, { 'package.json': { type } }), [node, tsc]);
  return exec(directory, [node, 'decorated.js']);
};

const all = [standard, legacy, metadata];
const tools = [
  ...typescripts.map(({ version, tsc }) => [`tsc ${version}`, all, withTsc(tsc, 'module')]),
  ['tsc 6 to CommonJS', all, withTsc(typescripts[1].tsc, 'commonjs')],
  ['esbuild, minified', [standard, legacy, ignoredMetadata], withEsbuild],
  ['tsx', [standard, legacy, ignoredMetadata], (directory) => exec(directory, [bin('tsx'), 'decorated.ts'])],
  ['swc', all, withSwc],
  ['babel', [standard, legacy], withBabel],
  ['bun', all, (directory) => exec(directory, [bin('bun'), '--no-install', 'decorated.ts'])],
  ['deno', all, withDeno],
  ['chromium', [standard, legacy], inChromium],
];

export const cells = [
  ...tools.flatMap(([tool, standards, run]) =>
    standards.map(({ name, options, untyped }) => [
      `${tool}, ${name}`,
      () => assertReport(run(copyProgram(options), options), untyped),
    ]),
  ),
  [
    'newest node, type stripping and decorate',
    () => assertReport(exec(copyProgram({}), [bin('node'), 'plain.ts']), 'string'),
  ],
];
