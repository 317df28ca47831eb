// Puts argclass's core into a built tool without slowing its start.
//
// Node scans all the code in a file before it runs any, and most of the core is help, errors and rare features. So the
// tool gets the split build as it ships: the root file as code, and each lazy chunk as a string, which is cheap to skip.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import type { Plugin, PluginBuild } from 'esbuild';
import { evaluateChunk } from './evaluate-chunk.js';

/** The variable that holds the root file's exports in the built tool. */
const ROOT = '__argclassRoot';

const DIST = import.meta.dirname;
const readDistFile = (name: string): string => readFileSync(join(DIST, name), 'utf8');

/** Whether a path is one of the running argclass's own files. */
export const isArgclassFile = (path: string): boolean => dirname(path) === DIST;

/**
 * A function that names the globals that the embedded code uses. It is dropped from the output, but makes esbuild
 * rename a top-level variable that would hide one of them, such as the program's `const URL`.
 */
function reserveGlobals(): string {
  const words = new Set(`${readDistFile('index.cjs')} ${evaluateChunk}`.match(/\w+/g));
  return `function reserved() { return [${Object.getOwnPropertyNames(globalThis).filter((name) => words.has(name))}]; }`;
}

/**
 * Replaces the full build of the core for one importer. It has only the names that the importer mentions, since reading
 * all of them would slow the start. The prefix keeps them apart from the program's own.
 */
function coreModule(importer: string): string {
  const mentioned = new Set(readDistFile(importer).match(/\w+/g));
  // core.cjs has the names in the order of the list that the root file publishes.
  const allNames = Object.keys(createRequire(import.meta.url)('./core.cjs') as object);
  const names = allNames.filter((name) => mentioned.has(name));
  const bindings = names.map((name) => `${allNames.indexOf(name)}: core_${name}`);
  return `const { ${bindings} } = ${ROOT}.parseInto[Symbol.for('argclass.core')]();
    export { ${names.map((name) => `core_${name} as ${name}`)} };`;
}

/** Makes imports of the core refer to the embedded one. A different version of argclass is bundled like other code. */
export const useEmbeddedCore: Plugin = {
  name: 'use-embedded-core',
  setup(build: PluginBuild): void {
    build.onResolve({ filter: /^(?:#core|\.\/core\.js)$/ }, ({ importer }) =>
      isArgclassFile(importer) ? { path: join(DIST, 'core.js'), suffix: `?${basename(importer)}` } : undefined,
    );
    build.onLoad({ filter: /[\\/](?:core\.js|index\.cjs)$/, namespace: 'file' }, ({ path, suffix }) => {
      if (!isArgclassFile(path)) return undefined;
      const code = path.endsWith('.cjs') ? `module.exports = ${ROOT};` : coreModule(suffix.slice(1));
      return { contents: `${code}\n${reserveGlobals()}` };
    });
  },
};

/** The code that must come before a bundle, which is none if the bundle does not use the core. */
export function embeddedCoreFor(bundle: string): string {
  if (!bundle.includes(ROOT)) return '';
  // V8 does not even allocate a string that is inside a function, until the function is called.
  const chunks = readdirSync(DIST)
    .filter((name) => name.startsWith('lazy-'))
    .map((name) => `  './${name}'() { return ${JSON.stringify(readDistFile(name))}; },`);
  return `const ${ROOT} = {};
const __argclassChunks = {
${chunks.join('\n')}
};
(function (exports, require) {
${readDistFile('index.cjs')}
})(${ROOT}, (file) => (${evaluateChunk})(__argclassChunks[file](), 'argclass' + file.slice(1)));
`;
}
