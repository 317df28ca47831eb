// One executable ES module from an entry file, as `argclass build` writes it.
import { dirname, resolve } from 'node:path';
import type { BuildOptions, BuildResult, Plugin } from 'esbuild';
import { BuildError } from '../build-error.js';
import { esbuild } from '../peers.js';
import { manifestOf, Project } from '../resolution/project.js';
import { esbuildPlugin } from './esbuild-plugin.js';
import { withoutSources } from './remap.js';
import { asBuildError } from './strip-types.js';

/** A finished build: its text and the files that went into it, or why there is none. */
export type Outcome = { text: string; inputs: string[] } | { error: unknown };

/** Two lines that are kept free at the top, so that filling them in moves nothing in the source map. */
const BANNER = '//\n//';
const REQUIRE = "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);";

/** Bundles the project's own files and argclass, and leaves other packages to be imported. */
const ownFiles: Plugin = {
  name: 'own-files',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
      if (kind === 'entry-point' || /^argclass(?:\/|$)/.test(path)) return undefined;
      const own = new Project().resolve(path, importer);
      if (path[0] === '#') return own && manifestOf(importer)?.name !== 'argclass' ? { path: own } : undefined;
      return own ? { path: own } : { external: true };
    });
  },
};

const isOwnCode = (path: string): boolean =>
  /[\\/]dist[\\/][^\\/]*\.c?js$/.test(path) && manifestOf(path)?.name === 'argclass';

function outcomeOf({ errors, outputFiles, metafile }: BuildResult): Outcome {
  if (errors.length) return { error: asBuildError({ errors }) };
  const [file, second] = outputFiles ?? [];
  if (!file || second) return { error: new BuildError('it imports a style sheet, which cannot go into one script') };
  const require = /\btypeof require\b/.test(file.text) ? REQUIRE : '';
  const top = `${file.text.startsWith('#!') ? '' : '#!/usr/bin/env node'}\n${require}`;
  return {
    // The map of argclass itself would be a third of the file, and Node reads all of it at every start.
    text: withoutSources(file.text.replace(BANNER, top), (source) => isOwnCode(resolve(dirname(file.path), source))),
    inputs: Object.keys(metafile?.inputs ?? {}).map((each) => resolve(each)),
  };
}

/** Builds an entry, and tells `done` of the outcome. With `watch`, again at each change, until the process ends. */
export async function bundle(
  entry: string,
  out: string,
  watch: boolean,
  done: (outcome: Outcome) => void,
): Promise<void> {
  const report: Plugin = { name: 'report', setup: (build) => build.onEnd((result) => done(outcomeOf(result))) };
  const options: BuildOptions = {
    entryPoints: [resolve(entry)],
    outfile: resolve(out),
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    format: 'esm',
    target: 'node20.16',
    banner: { js: BANNER },
    // A CommonJS file that is bundled may use these, which an ES module lacks.
    define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
    sourcemap: 'inline',
    sourcesContent: false,
    logLevel: 'silent',
    plugins: [esbuildPlugin(), ownFiles, ...(watch ? [report] : [])],
  };
  if (watch) return (await esbuild().context(options)).watch();
  const built = esbuild().build(options);
  done(await built.then(outcomeOf, (error: unknown) => ({ error: asBuildError(error) })));
}
