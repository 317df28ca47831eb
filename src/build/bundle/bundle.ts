// Builds a program into one executable ES module, for `argclass build`.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { BuildOptions, BuildResult, Message, Metafile, OutputFile, Plugin } from 'esbuild';
import { BuildError, formatDiagnostic } from '../build-error.js';
import { esbuild } from '../peers.js';
import { asBuildError } from '../tools/strip-types.js';
import { embeddedCoreFor, isArgclassFile, useEmbeddedCore } from './embed-core.js';
import type { BuildPaths } from './file-location.js';
import { ImportGraph } from './import-graph.js';
import { checkImportOrder } from './import-order.js';
import { removeRedundantNames } from './keep-names.js';
import { lazyPackages } from './lazy-packages.js';
import { loadFiles, type LoadedFiles } from './load-files.js';
import { externalPackages, type ExternalImports } from './packages.js';
import { sourceMapComment } from './source-map.js';

/** A finished build: its text, the files that went into it and its warnings; or the error that stopped it. */
export type BundleResult = { text: string; inputs: string[]; warnings: string[] } | { error: unknown };

const DEFAULT_HASHBANG = '#!/usr/bin/env node\n';
const DEFINE_REQUIRE =
  "const require = globalThis.process.getBuiltinModule('node:module').createRequire(import.meta.url);\n";

/** Those of esbuild's warnings which say that the bundle will not do what the source does. The rest are lint. */
const MEANING_WARNINGS = new Set(['direct-eval', 'empty-glob', 'import-is-undefined', 'call-import-namespace']);

function esbuildOptions({ entry, out }: BuildPaths, plugins: Plugin[]): BuildOptions {
  return {
    entryPoints: [entry],
    outfile: out,
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    format: 'esm',
    target: 'node20.16',
    keepNames: true,
    // Node runs every imported file, even in a package that says `"sideEffects": false`.
    ignoreAnnotations: true,
    // A CommonJS file that is bundled may use these, which an ES module lacks.
    define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    plugins,
  };
}

/** Puts the file together: the `#!` line, argclass's core, the program, and the source map. */
function assemble(outputFiles: OutputFile[], out: string): string {
  const [script, map] = [out, `${out}.map`].map((path) => outputFiles.find((file) => file.path === path));
  if (!script || !map || outputFiles.length > 2)
    throw new BuildError('it imports a style sheet, which cannot go into one script');
  const code = removeRedundantNames(script.text);
  const ownHashbang = /^#!.*\n/.exec(code)?.[0] ?? '';
  const prelude = (/\btypeof require\b/.test(code) ? DEFINE_REQUIRE : '') + embeddedCoreFor(code);
  const linesAdded = prelude.split('\n').length - (ownHashbang ? 1 : 0);
  // argclass's own files are left out of the map, since Node reads all of it at every start.
  const comment = sourceMapComment(map.text, linesAdded, (source) => isArgclassFile(resolve(dirname(out), source)));
  return (ownHashbang || DEFAULT_HASHBANG) + prelude + code.slice(ownHashbang.length) + comment;
}

function formatWarnings(messages: Message[]): string[] {
  return messages
    .filter(({ id, pluginName }) => pluginName || MEANING_WARNINGS.has(id))
    .map((message) => (asBuildError({ errors: [message] }) as BuildError).message);
}

/** Builds one program, once or repeatedly. */
class Bundler {
  readonly #externals: ExternalImports = new Map();
  readonly #loaded: LoadedFiles = { texts: new Map(), warnings: [] };
  readonly plugins: Plugin[];

  constructor(readonly paths: BuildPaths) {
    this.plugins = [useEmbeddedCore, loadFiles(paths, this.#loaded), externalPackages(paths.entry, this.#externals)];
  }

  /** Turns esbuild's result into ours. Only now is it known which packages can load lazily, which takes a second build. */
  async finish(first: BuildResult): Promise<BundleResult> {
    if (first.errors.length) return { error: asBuildError(first) };
    const { entry, out } = this.paths;
    const metafile = first.metafile as Metafile;
    const graph = new ImportGraph(metafile, this.#externals);
    const diagnostics = [...this.#loaded.warnings, ...checkImportOrder(graph, entry, this.#loaded.texts)];
    const warnings = [...formatWarnings(first.warnings), ...diagnostics.map(formatDiagnostic)];
    const lazy = lazyPackages(graph, entry);
    const { outputFiles = [] } = lazy
      ? await esbuild().build(esbuildOptions(this.paths, [lazy, ...this.plugins]))
      : first;
    return {
      text: assemble(outputFiles, out),
      inputs: Object.keys(metafile.inputs).map((path) => resolve(path)),
      warnings: [...new Set(warnings)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true })),
    };
  }
}

/** Resolves the links in a path whose last parts may not exist yet. Node and esbuild both know files by real paths. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

const toFailure = (error: unknown): BundleResult => ({ error: asBuildError(error) });

/** Builds an entry, and passes the result to `onResult`. With `watch`, it does so at each change until the process ends. */
export async function bundle(
  entry: string,
  out: string,
  watch: boolean,
  onResult: (result: BundleResult) => void,
): Promise<void> {
  const bundler = new Bundler({ entry: realPathOf(resolve(entry)), out: realPathOf(resolve(out)) });
  const { paths, plugins } = bundler;
  if (!watch) {
    const built = esbuild().build(esbuildOptions(paths, plugins));
    return onResult(await built.then((result) => bundler.finish(result)).catch(toFailure));
  }
  const report: Plugin = {
    name: 'report',
    setup: (build) => build.onEnd(async (result) => onResult(await bundler.finish(result).catch(toFailure))),
  };
  const context = await esbuild().context(esbuildOptions(paths, [...plugins, report]));
  await context.watch();
}
