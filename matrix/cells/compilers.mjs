// One program, built and run by every tool under each decorator standard.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import { assertReport } from '../expected.mjs';
import { bin, exec, folderWith, node, programs, scratch, typescripts, write } from '../workspace.mjs';

const standard = { name: 'standard', options: {}, untyped: 'string' };
const legacy = { name: 'legacy', options: { experimentalDecorators: true }, untyped: 'refusal' };
const metadata = {
  name: 'legacy with metadata',
  options: { experimentalDecorators: true, emitDecoratorMetadata: true },
  untyped: 'number',
};
const ignoredMetadata = { ...metadata, untyped: 'refusal' };

function programFolder(options) {
  const compilerOptions = {
    target: 'ES2022',
    module: 'NodeNext',
    types: [],
    strict: true,
    ...options,
  };
  return folderWith({ 'tsconfig.json': { compilerOptions } }, join(programs, 'everywhere'));
}

const sourcesIn = (folder) => readdirSync(folder).filter((file) => file.endsWith('.ts'));

function edit(folder, from, to) {
  for (const name of sourcesIn(folder)) {
    write(folder, { [name]: readFileSync(join(folder, name), 'utf8').replaceAll(from, to) });
  }
}

const importEmittedFiles = (folder) => edit(folder, ".ts'", ".js'");

// swc, babel and Deno have no `accessor` fields under legacy decorators.
const dropAccessors = (folder) => edit(folder, ' accessor ', ' ');

function runTransformed(folder, isLegacy, transform) {
  importEmittedFiles(folder);
  if (isLegacy) dropAccessors(folder);
  for (const name of sourcesIn(folder)) {
    write(folder, { [name.replace(/ts$/, 'js')]: transform(readFileSync(join(folder, name), 'utf8'), name).code });
  }
  return exec(folder, [node, 'decorated.js']);
}

function bundle(folder, options) {
  const entryPoints = ['decorated.ts'];
  const common = { absWorkingDir: folder, entryPoints, bundle: true, minify: true, target: 'es2022' };
  return esbuild.buildSync({ ...common, metafile: true, logLevel: 'silent', ...options });
}

function withEsbuild(folder) {
  bundle(folder, { platform: 'node', format: 'esm', splitting: true, outdir: 'out' });
  return exec(folder, [node, 'out/decorated.js']);
}

function withSwc(folder, { experimentalDecorators, emitDecoratorMetadata = false }) {
  const jsc = {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: experimentalDecorators
      ? { legacyDecorator: true, decoratorMetadata: emitDecoratorMetadata }
      : { decoratorVersion: '2023-11' },
  };
  return runTransformed(folder, experimentalDecorators, (code, filename) =>
    swc.transformSync(code, { filename, swcrc: false, jsc }),
  );
}

function withBabel(folder, { experimentalDecorators }) {
  const decorators = experimentalDecorators
    ? [['@babel/plugin-proposal-decorators', { version: 'legacy' }], '@babel/plugin-transform-class-properties']
    : [['@babel/plugin-proposal-decorators', { version: '2023-11' }]];
  const config = {
    cwd: import.meta.dirname,
    configFile: false,
    plugins: ['@babel/plugin-transform-typescript', ...decorators],
  };
  return runTransformed(folder, experimentalDecorators, (code, filename) =>
    babel.transformSync(code, { filename, ...config }),
  );
}

function withDeno(folder, compilerOptions) {
  if (compilerOptions.experimentalDecorators) dropAccessors(folder);
  write(folder, { 'deno.json': { compilerOptions }, 'package.json': { dependencies: { argclass: '*' } } });
  return exec(folder, [bin('deno'), 'run', 'decorated.ts']);
}

function inChromium(folder) {
  const { metafile } = bundle(folder, { platform: 'browser', format: 'iife', outfile: 'page.js' });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const leftOut = imports.filter(({ external, path }) => external && path !== '<runtime>');
  assert.deepEqual(leftOut, []);
  const showErrors = `onerror = onunhandledrejection = (event) => document.write(event.reason ?? event)`;
  write(folder, { 'page.html': `<body><script>${showErrors}</script><script src="page.js"></script>` });
  const flags = [
    ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync'],
    ...['--disable-background-networking', '--disable-component-update', '--virtual-time-budget=5000', '--dump-dom'],
    `--user-data-dir=${mkdtempSync(join(scratch, 'chromium-'))}`,
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const page = exec(folder, [
    process.env.CHROMIUM ?? 'chromium',
    ...flags,
    pathToFileURL(join(folder, 'page.html')).href,
  ]);
  const [, body] = /<body>(%7B[^<]*)/.exec(page) ?? assert.fail(`no report in the page: ${page}`);
  return decodeURIComponent(body);
}

const withTsc = (tsc, type) => (folder) => {
  importEmittedFiles(folder);
  exec(write(folder, { 'package.json': { type } }), [node, tsc]);
  return exec(folder, [node, 'decorated.js']);
};

const all = [standard, legacy, metadata];
const tools = [
  ...typescripts.map(({ version, tsc }) => [`tsc ${version}`, all, withTsc(tsc, 'module')]),
  ['tsc 6 to CommonJS', all, withTsc(typescripts[1].tsc, 'commonjs')],
  ['esbuild, minified', [standard, legacy, ignoredMetadata], withEsbuild],
  ['tsx', [standard, legacy, ignoredMetadata], (folder) => exec(folder, [bin('tsx'), 'decorated.ts'])],
  ['swc', all, withSwc],
  ['babel', [standard, legacy], withBabel],
  ['bun', all, (folder) => exec(folder, [bin('bun'), '--no-install', 'decorated.ts'])],
  ['deno', all, withDeno],
  ['chromium', [standard, legacy], inChromium],
];

export const cells = [
  ...tools.flatMap(([tool, standards, run]) =>
    standards.map(({ name, options, untyped }) => [
      `${tool}, ${name}`,
      () => assertReport(run(programFolder(options), options), untyped),
    ]),
  ),
  [
    'newest node, type stripping and decorate',
    () => assertReport(exec(programFolder({}), [bin('node'), 'plain.ts']), 'string'),
  ],
];
