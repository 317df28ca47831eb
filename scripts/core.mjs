// The rollup plugins that build the core twice, whole and split, and let every other file of dist/ use either.
// docs/architecture.md says why.
import { join, sep } from 'node:path';
import { isSource, lateParts, rootFiles, sourceOf, src } from './sources.mjs';

/** The name that dist/ imports the core by; `imports` in package.json picks the build. */
export const CORE = '#core';

const INDEX = join(src, 'index.ts');
const KEY = "Symbol.for('argclass.core')";

/** Each name that something takes from the core, and its file. It fills as the borrowers are built, so they go first. */
const borrowed = new Map([...sourceOf(INDEX).exports.keys()].map((name) => [name, INDEX]));
const owners = new Map();

/** Only functions can stand in for what has not loaded, so importing anything else from a late file fails the build. */
function namesOf(path) {
  const { exports, part } = sourceOf(path);
  return [...exports].filter(([, isFunction]) => isFunction || !part).map(([name]) => name);
}

/** A plugin that serves modules whose code is made when it is asked for. */
const virtual = (modules) => ({
  name: 'virtual',
  resolveId: (id) => (Object.hasOwn(modules, id) ? `\0${id}` : null),
  load: (id) => (id[0] === '\0' ? modules[id.slice(1)]?.() : null),
});

const fromFiles = (verb, pairs) =>
  pairs.map(([name, path]) => `${verb} { ${name} } from ${JSON.stringify(path)};`).join('\n');

/** Takes from the core what the root holds, and the functions of every late part but `ownPart`. */
export function borrowing(ownPart) {
  // text/ holds no state, and a copy of it costs less than keeping it in the root.
  const isInCore = (id) =>
    sourceOf(id).part
      ? sourceOf(id).part !== ownPart
      : rootFiles.has(id) && id !== INDEX && !id.startsWith(join(src, 'text') + sep);
  return {
    name: 'borrowing',
    resolveId: (id) => (id === CORE ? { id, external: true, moduleSideEffects: false } : null),
    load(id) {
      if (!isSource(id) || !isInCore(id)) return null;
      for (const name of namesOf(id)) {
        if ((owners.get(name) ?? id) !== id)
          this.error(`${owners.get(name)} and ${id} both export ${name}; rename one`);
        owners.set(name, id);
      }
      return `export { ${namesOf(id)} } from '${CORE}';`;
    },
    renderChunk(_code, { importedBindings }) {
      for (const name of importedBindings[CORE] ?? []) borrowed.set(name, owners.get(name));
    },
  };
}

/** The entry `part` of a late part, as a function of the core that gives its functions. */
export const latePart = (part) => [
  virtual({
    part: () =>
      fromFiles(
        'export',
        lateParts.get(part).flatMap((path) => namesOf(path).map((name) => [name, path])),
      ),
  }),
  borrowing(part),
];

/** The entry `whole`: all that anything borrows, with the late parts inside. */
export const wholeCore = virtual({ whole: () => fromFiles('export', [...borrowed]) });

// A stand-in is made when it is first named, and then found without the proxy. Making them all would slow every start.
const SHARING = `
let core;
export function share(holder, gather) {
  core = holder[${KEY}] = gather;
}
export const standIns = (part) =>
  Object.create(new Proxy({}, { get: (_, name, made) => (made[name] = (...parts) => part()[name](...parts)) }));
`;

// Bun's bundler follows only a literal `require`. Under `node -e` there is a global one, which would look in the user's
// folder. Under Node an ES module has none, and reads the file itself: starting the CommonJS loader would cost more.
const FROM_ES_MODULE = `
function openPart(name, viaRequire) {
  try {
    if (require !== globalThis.require) return viaRequire();
  } catch {}
  const module = {};
  const filename = import.meta.dirname + '/late-' + name + '.cjs';
  const text = process.getBuiltinModule('fs').readFileSync(filename, 'utf8');
  process.getBuiltinModule('vm').compileFunction(text, ['module'], { filename })(module);
  return module.exports;
}
`;

const loaderOf = (part) => `${part.replaceAll('-', '')}Part`;

/** The module that loads each late part once. Every bundler follows the `require` of a CommonJS file. */
function loader(isEs) {
  const loaders = [...lateParts.keys(), 'reflect'].map((part, at) => {
    const required = `require('./late-${part}.cjs')`;
    const opened = isEs ? `openPart('${part}', () => ${required})` : required;
    return `let part${at}; export const ${loaderOf(part)} = () => (part${at} ??= ${opened}(${part === 'reflect' ? '' : 'core()'}));`;
  });
  return [SHARING, isEs ? FROM_ES_MODULE : '', ...loaders].join('\n');
}

/** A module of which any name can be imported: rollup reads it from the default export, wherever it is used. */
const standInsOf = (part) => ({
  code: `import { standIns, ${loaderOf(part)} } from 'loader'; export default standIns(${loaderOf(part)});`,
  syntheticNamedExports: true,
});

/** The entry `root`: the public names, with a stand-in for each late function, and what is borrowed under a symbol. */
export const splitRoot = (isEs) => [
  virtual({
    root: () => `
      export * from ${JSON.stringify(INDEX)};
      import { share } from 'loader';
      ${fromFiles('import', [...borrowed])}
      share(parseInto, () => ({ ${[...borrowed.keys()]} }));`,
    loader: () => loader(isEs),
    ...Object.fromEntries([...lateParts.keys()].map((part) => [`late-${part}`, () => standInsOf(part)])),
  }),
  {
    name: 'stand-ins',
    load(id) {
      const part = isSource(id) && sourceOf(id).part;
      return part ? `export { ${namesOf(id)} } from 'late-${part}';` : null;
    },
    // The core as the other entries import it. The root itself may export only the public names.
    generateBundle() {
      const names = [...borrowed.keys()].join(',\n');
      const source = isEs
        ? `import{parseInto as root}from'./split.js';\nexport const{\n${names}\n}=root[${KEY}]();\n`
        : `module.exports=require('./index.cjs').parseInto[${KEY}]();\n`;
      this.emitFile({ type: 'asset', fileName: isEs ? 'split-core.js' : 'core.cjs', source });
    },
  },
];
