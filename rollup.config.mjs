import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import MagicString from 'magic-string';
import { dts } from 'rollup-plugin-dts';

const present = (entries) => Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));
const library = present({
  index: 'src/index.ts',
  ...Object.fromEntries(
    ['raw', 'files', 'completion', 'spec', 'docs', 'testing'].map((name) => [name, `src/${name}/index.ts`]),
  ),
});
const external = /^node:/;

/** Two shared chunks: what `argclass/raw` needs, and the rest of the core. Each file loaded costs start-up time. */
function chunkOf(id) {
  const path = relative(import.meta.dirname, id).replaceAll('\\', '/');
  if (/^src\/(errors\.ts|text\/|syntax\/|values\/|program\/process\.ts)/.test(path)) return 'words';
  if (/^src\/(declarations|decorators|table|engine|output|program)\//.test(path)) return 'core';
  return undefined;
}

/** Runs the inlined reflect-metadata only where the program has not loaded one of its own. */
const reflectIfMissing = {
  name: 'reflect-if-missing',
  transform(code, id) {
    if (!id.endsWith('ReflectLite.js')) return null;
    const guarded = new MagicString(code).prepend('if (!globalThis.Reflect.getOwnMetadata) (function () {\n');
    guarded.append('\n})();');
    return { code: guarded.toString(), map: guarded.generateMap({ hires: 'boundary' }) };
  },
};

const packagesIn = (ids) => [...new Set(ids.flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []))].sort();
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Names each inlined library at the top of its file, and ships the full notices beside it. */
const licences = {
  name: 'licences',
  banner(chunk) {
    const names = packagesIn(chunk.moduleIds).map(
      (folder) => `${manifestOf(folder).name} (${manifestOf(folder).license})`,
    );
    return names.length ? `/*! Includes ${names.join(', ')}; see THIRD-PARTY-NOTICES.txt */` : '';
  },
  generateBundle(_options, bundle) {
    const notices = packagesIn(Object.values(bundle).flatMap((file) => file.moduleIds ?? [])).map((folder) => {
      const { name, version } = manifestOf(folder);
      const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copyright)/i.test(file));
      return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join('\n\n');
    });
    this.emitFile({
      type: 'asset',
      fileName: 'THIRD-PARTY-NOTICES.txt',
      source: notices.join(`\n${'-'.repeat(80)}\n`),
    });
  },
};

const specSchema = {
  name: 'spec-schema',
  generateBundle() {
    const path = 'src/spec/spec.schema.json';
    if (existsSync(path)) this.emitFile({ type: 'asset', fileName: 'spec.schema.json', source: readFileSync(path) });
  },
};

/** The `argclass` program ships as ESM only. */
const withoutBin = {
  name: 'without-bin',
  generateBundle(_options, bundle) {
    delete bundle['bin.cjs'];
    delete bundle['bin.cjs.map'];
  },
};

const minify = terser({
  ecma: 2022,
  // A function inlined at its only call is compiled with its caller, even if it never runs, and leaves no stack frame.
  compress: { inline: false, reduce_funcs: false },
  keep_classnames: /Error$|^(EarlyExit|Lexer|Args)$/,
  // One character outside ASCII would double the size of the whole source in memory. Lines are short because Node
  // prints the whole line that an uncaught error came from.
  format: { comments: /Includes /, ascii_only: true, preserve_annotations: true, wrap_iife: true, max_line_len: 160 },
});

const files = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
});
const code = (format, extension, plugins = []) => ({
  ...files(extension),
  format,
  sourcemap: true,
  manualChunks: chunkOf,
  generatedCode: { preset: 'es2015', symbols: false },
  plugins,
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { ...library, ...present({ bin: 'src/bin/main.ts' }) },
    external,
    context: 'globalThis',
    plugins: [
      nodeResolve(),
      reflectIfMissing,
      typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist', sourceMap: true, inlineSources: true }),
      licences,
      specSchema,
      minify,
    ],
    output: [code('es', 'js'), code('cjs', 'cjs', [withoutBin])],
  },
  {
    input: library,
    external: [external, /^reflect-metadata/],
    // The types must not import the libraries that the code inlines.
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
    output: [files('d.ts'), files('d.cts')],
  },
];
