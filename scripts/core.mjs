// Rollup plugins that build the core, which is all that src/index.ts imports, in two ways: as one full file, and split
// into a root file and lazy chunks. Every other file of dist/ imports the core as `#core`, and so works with either.
// "What loads when" in docs/architecture.md says why.
import { join, sep } from 'node:path';
import { eagerFiles, isSource, lazyChunks, sourceOf, src } from './sources.mjs';

/** The specifier by which dist/ imports the core. `imports` in package.json picks the full or the split build. */
export const CORE = '#core';

const INDEX = join(src, 'index.ts');
const CORE_KEY = "Symbol.for('argclass.core')";

/**
 * Maps each name that the core must export to its source file. It starts with the public names, and grows as the other
 * entry points and the chunks are built, so the core has to be built last.
 */
const coreExports = new Map([...sourceOf(INDEX).exports.keys()].map((name) => [name, INDEX]));

/** Maps each name that could be imported from the core to its source file. */
const definingFiles = new Map();

/** A stub can only replace a function, so importing anything else from a lazy chunk fails the build. */
function importableNames(path) {
  const { exports, chunk } = sourceOf(path);
  return [...exports].filter(([, isFunction]) => isFunction || !chunk).map(([name]) => name);
}

/** A plugin that serves generated modules. `modules` maps each id to a function that returns its code. */
const virtualModules = (modules) => ({
  name: 'virtual-modules',
  resolveId: (id) => (Object.hasOwn(modules, id) ? `\0${id}` : null),
  load: (id) => (id[0] === '\0' ? modules[id.slice(1)]?.() : null),
});

/** Writes an `import` or `export` statement for each pair of a name and its file. */
const statements = (keyword, pairs) =>
  pairs.map(([name, path]) => `${keyword} { ${name} } from ${JSON.stringify(path)};`).join('\n');

/** Redirects imports of the core's files to `#core`, so that they are not copied. The files of `ownChunk` are kept. */
export function externalCore(ownChunk) {
  function isInCore(id) {
    const { chunk } = sourceOf(id);
    if (chunk) return chunk !== ownChunk;
    // text/ has no state, and copying it costs less than keeping it in the root file.
    return eagerFiles.has(id) && id !== INDEX && !id.startsWith(join(src, 'text') + sep);
  }
  return {
    name: 'external-core',
    resolveId: (id) => (id === CORE ? { id, external: true, moduleSideEffects: false } : null),
    load(id) {
      if (!isSource(id) || !isInCore(id)) return null;
      for (const name of importableNames(id)) {
        const otherFile = definingFiles.get(name) ?? id;
        if (otherFile !== id) this.error(`${otherFile} and ${id} both export ${name}; rename one`);
        definingFiles.set(name, id);
      }
      return `export { ${importableNames(id)} } from '${CORE}';`;
    },
    renderChunk(_code, { importedBindings }) {
      for (const name of importedBindings[CORE] ?? []) coreExports.set(name, definingFiles.get(name));
    },
  };
}

/**
 * The root file publishes the core's exports as an array, since an object of so many names is slow to compile. So a
 * lazy chunk reads them by index.
 */
const coreByIndex = {
  name: 'core-by-index',
  renderChunk(code) {
    const names = [...coreExports.keys()];
    const rewritten = code.replace(/\b_core\.(\w+)/g, (_, name) => `_core[${names.indexOf(name)}]`);
    if (rewritten === code || rewritten.includes('_core[-1]')) this.error("cannot find the chunk's uses of the core");
    return rewritten;
  },
};

/** Provides the input `chunk`, which exports the functions of one lazy chunk. */
export function lazyChunk(chunk) {
  const exported = lazyChunks.get(chunk).flatMap((path) => importableNames(path).map((name) => [name, path]));
  return [virtualModules({ chunk: () => statements('export', exported) }), externalCore(chunk), coreByIndex];
}

/** Provides the input `full`: the core with its lazy chunks inlined. */
export const fullCore = virtualModules({ full: () => statements('export', [...coreExports]) });

// The root file may export only the public names, so it publishes the internal ones under a symbol on `parseInto`.
// A stub is created at its first use, and then found without the proxy. Creating them all would slow every start.
const LOADER_RUNTIME = `
let getCore;
export function publishCore(holder, getExports) {
  let exports;
  getCore = holder[${CORE_KEY}] = () => (exports ??= getExports());
}
export const createStubs = (loadChunk) =>
  Object.create(new Proxy({}, { get: (_, name, stubs) => (stubs[name] = (...args) => loadChunk()[name](...args)) }));
`;

// Bun's bundler follows only a literal `require`, so that is tried first. The global `require` of `node -e` does not
// count, since it resolves from the user's directory. Under Node an ES module has no `require`, and reads the file
// itself, which is faster than starting the CommonJS loader. `readFileSync` is saved before a test can mock it.
const ES_MODULE_RUNTIME = `
import { evaluateChunk } from ${JSON.stringify(join(src, 'build/bundle/evaluate-chunk.ts'))};
const readFileSync = process.getBuiltinModule?.('fs').readFileSync;
function readChunk(file, requireChunk) {
  if (typeof require === 'function' && require !== globalThis.require) return requireChunk();
  const url = new URL(file, import.meta.url);
  return evaluateChunk(readFileSync(url, 'utf8'), url.href);
}
`;

/** `to-argv` is loaded by `loadToArgvChunk`. */
const loaderName = (chunk) => `load${chunk.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())}Chunk`;

/** Generates the module `loader`, with a function for each chunk that loads it once. */
function loaderModule(isEsModule) {
  const loaders = [...lazyChunks.keys(), 'reflect'].map((chunk, index) => {
    const file = `'./lazy-${chunk}.cjs'`;
    const factory = isEsModule ? `readChunk(${file}, () => require(${file}))` : `require(${file})`;
    const argument = chunk === 'reflect' ? '' : 'getCore()';
    return `let chunk${index}; export const ${loaderName(chunk)} = () => (chunk${index} ??= ${factory}(${argument}));`;
  });
  return [LOADER_RUNTIME, isEsModule ? ES_MODULE_RUNTIME : '', ...loaders].join('\n');
}

/** Generates a chunk's stubs. With `syntheticNamedExports`, rollup reads any imported name from the default export. */
const stubsModule = (chunk) => ({
  code: `import { createStubs, ${loaderName(chunk)} } from 'loader'; export default createStubs(${loaderName(chunk)});`,
  syntheticNamedExports: true,
});

/** Provides the input `root`: the root file of the split build, in which a stub replaces each lazily loaded function. */
export const splitCore = ({ isEsModule }) => [
  virtualModules({
    root: () => `
      export * from ${JSON.stringify(INDEX)};
      import { publishCore } from 'loader';
      ${statements('import', [...coreExports])}
      publishCore(parseInto, () => [${[...coreExports.keys()]}]);`,
    loader: () => loaderModule(isEsModule),
    ...Object.fromEntries([...lazyChunks.keys()].map((chunk) => [`stubs-${chunk}`, () => stubsModule(chunk)])),
  }),
  {
    name: 'split-core',
    load(id) {
      const chunk = isSource(id) && sourceOf(id).chunk;
      return chunk ? `export { ${importableNames(id)} } from 'stubs-${chunk}';` : null;
    },
    // Emits the file that `#core` resolves to, which exports what `publishCore` published.
    generateBundle() {
      const names = [...coreExports.keys()].join(',\n');
      const source = isEsModule
        ? `import{parseInto as root}from'./split.js';\nexport const[\n${names}\n]=root[${CORE_KEY}]();\n`
        : `const names=\`${names}\`.split(',\\n');\nrequire('./index.cjs').parseInto[${CORE_KEY}]().forEach((value,index)=>exports[names[index]]=value);\n`;
      this.emitFile({ type: 'asset', fileName: isEsModule ? 'split-core.js' : 'core.cjs', source });
    },
  },
];
