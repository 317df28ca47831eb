import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import { minify_sync } from 'terser';
import { cached } from './scripts/cache.mjs';
import { borrowing, CORE, latePart, splitRoot, wholeCore } from './scripts/core.mjs';
import { licenceBanner, notices, reflectOnDemand } from './scripts/libraries.mjs';
import { besideStep, requireStubs, stepChunks, stepInput, stepTypes } from './scripts/step.mjs';
import { lateParts, src, typescript } from './scripts/sources.mjs';

/**
 * The optional entry points. Those in one row share chunks; each file loaded costs start-up time, so most stand alone.
 * `isAlone` has its own copy of what it needs of the core, and so loads none of it.
 */
const entries = [
  { names: ['raw'], isAlone: true },
  { names: ['files'] },
  { names: ['types'] },
  { names: ['completion'] },
  { names: ['testing'] },
  { names: ['prompt'] },
  { names: ['trace'] },
  { names: ['derive'] },
  { names: ['spec', 'docs'] },
];

const external = [/^node:/];
const inputOf = (names) => Object.fromEntries(names.map((name) => [name, `src/${name}/index.ts`]));
const entryNames = entries.flatMap(({ names }) => names);

const minify = cached('terser', (code, options) => minify_sync(code, options).code);

/** No source maps ship, so a stack trace must read well without them: functions keep their names. */
const minifier = {
  name: 'minifier',
  renderChunk(code, _chunk, { format }) {
    return minify(code, {
      ecma: 2022,
      module: format === 'es',
      toplevel: true,
      // A function inlined at its only call is compiled with its caller, even if it never runs, and leaves no stack frame.
      compress: { inline: false, reduce_funcs: false },
      keep_classnames: true,
      keep_fnames: true,
      // One character outside ASCII would double the size of the whole source in memory. Lines are short because Node
      // prints the whole line that an uncaught error came from.
      format: {
        comments: /Includes /,
        ascii_only: true,
        preserve_annotations: true,
        wrap_iife: true,
        max_line_len: 160,
      },
    });
  },
};

/** Leaves another entry point to its own file. */
const besides = (own) => ({
  name: 'besides',
  resolveId(specifier, importer) {
    const name = importer && specifier.endsWith('/index.js') && basename(dirname(join(dirname(importer), specifier)));
    return entryNames.includes(name) && !own.includes(name) ? { id: `argclass/${name}`, external: true } : null;
  },
});

/** What draws prompts ships once, as an ES module: `import()` reads that from CommonJS too, and bundlers follow it. */
const besideDrawing = {
  name: 'beside-drawing',
  resolveId: (specifier) => (specifier === './drawing.js' ? { id: './prompt-drawing.js', external: 'absolute' } : null),
};

const files = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
});
const generatedCode = { preset: 'es2015', symbols: false };

function format(extension, paths) {
  return {
    ...files(extension),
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

const code = (input, plugins, output = [format('js'), format('cjs')]) => ({
  input,
  external,
  context: 'globalThis',
  plugins: [plugins, typescript, nodeResolve(), licenceBanner, minifier],
  output,
});

/** A late part is one CommonJS file for both formats: a function that takes the core. */
const lateOutput = (part) => ({
  file: `dist/late-${part}.cjs`,
  format: 'iife',
  name: 'part',
  globals: { [CORE]: 'core' },
  generatedCode,
  banner: 'module.exports = (core) => {',
  footer: 'return part; };',
});

const assets = {
  name: 'assets',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: notices() });
    this.emitFile({
      type: 'asset',
      fileName: 'spec.schema.json',
      source: readFileSync(join(src, 'spec/spec.schema.json')),
    });
  },
};

/** The types ship once, as CommonJS, which an ES module can import but not the other way round. */
const typesForImport = {
  name: 'types-for-import',
  generateBundle(_options, bundle) {
    for (const { name } of Object.values(bundle).filter(({ isEntry }) => isEntry))
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: `export * from './${name}.cjs';\n` });
  },
};

rmSync('dist', { recursive: true, force: true });

export default [
  ...entries.map(({ names, isAlone }) =>
    code(inputOf(names), [besides(names), besideDrawing, isAlone ? [] : borrowing()]),
  ),
  code({ 'prompt-drawing': 'src/prompt/drawing.ts' }, [], format('js')),
  code({ internal: stepTypes.internal }, borrowing()),
  code(stepInput, requireStubs, { ...format('js'), manualChunks: stepChunks }),
  code({ bin: 'src/bin/main.ts' }, [besides([]), besideStep, borrowing()], format('js')),
  code({ index: 'src/index.ts' }, borrowing(), format('js', { [CORE]: './core.js' })),
  ...[...lateParts.keys()].map((part) => code('part', latePart(part), lateOutput(part))),
  // Last, since they export what the others have borrowed.
  code({ core: 'whole' }, [wholeCore, reflectOnDemand(false)], format('js')),
  code({ index: 'root' }, [splitRoot(false), reflectOnDemand(true)], format('cjs')),
  code({ split: 'root' }, [splitRoot(true), reflectOnDemand(true), assets], format('js')),
  {
    input: { index: 'src/index.ts', ...inputOf(entryNames), ...stepTypes },
    external: [...external, /^reflect-metadata/],
    // The types must not import the libraries that the code inlines.
    treeshake: { moduleSideEffects: false },
    plugins: [dts(), typesForImport],
    output: { ...files('d.cts'), chunkFileNames: 'types-[hash:6].d.cts' },
  },
];
