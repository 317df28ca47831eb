// Builds dist/. "What loads when" in docs/architecture.md describes the files that it makes.
import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import {
  buildStepChunkOf,
  buildStepInput,
  buildStepTypes,
  commonJsWrappers,
  externalBuildStep,
} from './scripts/build-step.mjs';
import { compileHints } from './scripts/compile-hints.mjs';
import { CORE, externalCore, fullCore, lazyChunk, splitCore } from './scripts/core.mjs';
import { lazyReflectMetadata, licenceBanner, thirdPartyNotices } from './scripts/libraries.mjs';
import { mangler } from './scripts/mangle.mjs';
import { minifier } from './scripts/minify.mjs';
import { compactTypes, withoutSchemaDescriptions } from './scripts/shrink.mjs';
import { lazyChunks, src, typescript } from './scripts/sources.mjs';

/**
 * The optional entry points: `argclass/NAME` is built from src/NAME/index.ts. Those in one row share chunks. Each file
 * that loads costs start-up time, so most have a row to themselves. A standalone one copies what it needs of the core.
 */
const entries = [
  { names: ['raw'], isStandalone: true },
  { names: ['files'] },
  { names: ['plugin'] },
  { names: ['types'] },
  { names: ['completion'] },
  { names: ['testing'] },
  { names: ['prompt'] },
  { names: ['trace'] },
  { names: ['derive'] },
  { names: ['spec', 'docs'] },
];

const external = [/^node:/];
const inputsFor = (names) => Object.fromEntries(names.map((name) => [name, `src/${name}/index.ts`]));
const entryNames = entries.flatMap(({ names }) => names);

/** Keeps an import of another entry point as an import. `ownNames` are the entry points being built. */
const externalEntries = (ownNames) => ({
  name: 'external-entries',
  resolveId(specifier, importer) {
    if (!importer || !specifier.endsWith('/index.js')) return null;
    const name = basename(dirname(join(dirname(importer), specifier)));
    return entryNames.includes(name) && !ownNames.includes(name) ? { id: `argclass/${name}`, external: true } : null;
  },
});

/** The code that draws prompts ships once, as an ES module: CommonJS can `import()` it too, and bundlers follow that. */
const externalPromptDrawing = {
  name: 'external-prompt-drawing',
  resolveId: (specifier) => (specifier === './drawing.js' ? { id: './prompt-drawing.js', external: 'absolute' } : null),
};

const fileNames = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
});
const generatedCode = { preset: 'es2015', symbols: false };

/** The output options for ES modules (`js`) or CommonJS (`cjs`). `paths` overrides where external imports lead. */
function outputAs(extension, paths) {
  return {
    ...fileNames(extension),
    format: extension === 'js' ? 'es' : 'cjs',
    generatedCode,
    externalLiveBindings: false,
    hoistTransitiveImports: false,
    paths: {
      ...Object.fromEntries(entryNames.map((name) => [`argclass/${name}`, `./${name}.${extension}`])),
      [CORE]: extension === 'cjs' ? './core.cjs' : CORE,
      ...paths,
    },
  };
}

/** A lazy chunk is one CommonJS file for both formats. It exports a function that takes the core's exports. */
const lazyChunkOutput = (chunk) => ({
  file: `dist/lazy-${chunk}.cjs`,
  format: 'iife',
  name: 'chunk',
  globals: { [CORE]: 'core' },
  generatedCode,
  banner: 'module.exports = (core) => {',
  footer: 'return chunk; };',
});

const BOTH_FORMATS = [outputAs('js'), outputAs('cjs')];

/** One rollup build of JavaScript. */
const build = (input, plugins, output = BOTH_FORMATS, { keepNames = false } = {}) => ({
  input,
  external,
  context: 'globalThis',
  plugins: [plugins, typescript, mangler, nodeResolve(), licenceBanner, minifier({ keepNames })],
  output,
});

/** The core under Node keeps the names of its internal functions, for stack traces. Elsewhere they only add size. */
const WITH_NAMES = { keepNames: true };

const assets = {
  name: 'assets',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: thirdPartyNotices() });
    this.emitFile({
      type: 'asset',
      fileName: 'spec.schema.json',
      source: JSON.stringify(JSON.parse(readFileSync(join(src, 'spec/spec.schema.json'), 'utf8'))),
    });
  },
};

/** The types ship once, as CommonJS, since an ES module can re-export those but not the other way round. */
const esModuleTypes = {
  name: 'es-module-types',
  generateBundle(_options, bundle) {
    for (const { name } of Object.values(bundle).filter(({ isEntry }) => isEntry))
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: `export * from './${name}.cjs';\n` });
  },
};

rmSync('dist', { recursive: true, force: true });

export default [
  // The optional entry points.
  ...entries.map(({ names, isStandalone }) =>
    build(inputsFor(names), [
      externalEntries(names),
      externalPromptDrawing,
      withoutSchemaDescriptions,
      isStandalone ? [] : externalCore(),
    ]),
  ),
  build({ 'prompt-drawing': 'src/prompt/drawing.ts' }, [], outputAs('js')),

  // The build step, the run-time support for the code that it generates, and the `argclass` program.
  build({ internal: buildStepTypes.internal }, externalCore()),
  build(buildStepInput, commonJsWrappers, { ...outputAs('js'), manualChunks: buildStepChunkOf }),
  build({ bin: 'src/bin/main.ts' }, [externalEntries([]), externalBuildStep, externalCore()], outputAs('js')),

  // The root entry point of the full build, and the lazy chunks of the split build.
  build({ index: 'src/index.ts' }, externalCore(), outputAs('js', { [CORE]: './core.js' })),
  ...[...lazyChunks.keys()].map((chunk) => build('chunk', lazyChunk(chunk), lazyChunkOutput(chunk), WITH_NAMES)),

  // The core comes last, because it exports whatever the builds above import from it.
  build({ core: 'full' }, [fullCore, lazyReflectMetadata({ asChunk: false })], outputAs('js')),
  build(
    { index: 'root' },
    [splitCore({ isEsModule: false }), lazyReflectMetadata({ asChunk: true }), compileHints],
    outputAs('cjs'),
    WITH_NAMES,
  ),
  build(
    { split: 'root' },
    [splitCore({ isEsModule: true }), lazyReflectMetadata({ asChunk: true }), compileHints, assets],
    outputAs('js'),
    WITH_NAMES,
  ),

  // The type declarations.
  {
    input: { index: 'src/index.ts', ...inputsFor(entryNames), ...buildStepTypes },
    external: [...external, /^reflect-metadata/],
    // The types must not import the libraries that the code inlines.
    treeshake: { moduleSideEffects: false },
    plugins: [dts(), compactTypes, esModuleTypes],
    output: { ...fileNames('d.cts'), chunkFileNames: 'types-[hash:6].d.cts' },
  },
];
