// Rollup plugins for the third-party libraries that are inlined into dist/.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';

const inlined = new Set();

const packageDirectories = (ids) =>
  [...new Set(ids.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []))].sort();
const readManifest = (directory) => JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));

// Accessors on `Reflect` that load the library and are replaced by it. The registry's symbol is among them because it is
// the first thing that another copy of reflect-metadata 0.2 reads.
const ACCESSORS = `
const reflectKeys = [
  Symbol.for('@reflect-metadata:registry'), 'decorate', 'metadata', 'defineMetadata', 'deleteMetadata',
  'hasMetadata', 'hasOwnMetadata', 'getMetadata', 'getOwnMetadata', 'getMetadataKeys', 'getOwnMetadataKeys',
];
function loadReflectMetadata() {
  const replaced = reflectKeys.map((key) => Object.getOwnPropertyDescriptor(Reflect, key));
  for (const key of reflectKeys) Reflect.deleteProperty(Reflect, key);
  LIBRARY
  replaced.forEach((property, index) => property && !property.get && Reflect.defineProperty(Reflect, reflectKeys[index], property));
  return Reflect;
}
if (!('getOwnMetadata' in Reflect)) {
  for (const key of reflectKeys) {
    Reflect.defineProperty(Reflect, key, {
      configurable: true,
      get: () => loadReflectMetadata()[key],
      set: (value) => (loadReflectMetadata()[key] = value),
    });
  }
}`;

/** The library's tests for ES2015 features, which every supported runtime has. Without them, its fallbacks are dropped. */
const FEATURE_TEST = /typeof (globalThis|Symbol|(Weak)?Map|Set)(\.\w+)* (=== "(object|function)"|!== "undefined")/g;

/**
 * Initializes the inlined reflect-metadata on first use, and only if the program has no copy of its own. Standard
 * decorators never use it, and it would add a tenth to their start-up time. With `asChunk`, it is also a lazy chunk.
 */
export function lazyReflectMetadata({ asChunk }) {
  let library;
  return {
    name: 'lazy-reflect-metadata',
    async transform(code, id) {
      if (!id.endsWith('ReflectLite.js')) return null;
      // It is minified here without its function names: they are a third of its size, and appear in no stack trace.
      const minified = await minify(code.replace(FEATURE_TEST, 'true'), {
        ecma: 2022,
        compress: { passes: 3, inline: false, reduce_funcs: false },
        format: { max_line_len: 160 },
      });
      library = `(function () {\n${minified.code}\n})();`;
      if (!asChunk) return ACCESSORS.replace('LIBRARY', () => library);
      library = `${licenceComment([id])}\nmodule.exports = () => {\n${library}\n};\n`;
      return `import { loadReflectChunk } from 'loader';${ACCESSORS.replace('LIBRARY', 'loadReflectChunk();')}`;
    },
    generateBundle() {
      if (asChunk) this.emitFile({ type: 'asset', fileName: 'lazy-reflect.cjs', source: library });
    },
  };
}

function licenceComment(ids) {
  const directories = packageDirectories(ids);
  directories.forEach((directory) => inlined.add(directory));
  const names = directories.map((directory) => `${readManifest(directory).name} (${readManifest(directory).license})`);
  return names.length ? `/*! Includes ${names.join(', ')}; see THIRD-PARTY-NOTICES.txt */` : '';
}

/** Names each inlined library at the top of its file. */
export const licenceBanner = { name: 'licence-banner', banner: (chunk) => licenceComment(chunk.moduleIds) };

const MIT_TERMS = /Permission is hereby granted, free of charge[^]*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./;

/** The licence texts of every library that has been inlined so far. The MIT terms, which most share, are printed once. */
export function thirdPartyNotices() {
  let mitTerms;
  const withoutSpace = (text) => text.replace(/\s+/g, '');
  function shareMitTerms(terms) {
    mitTerms ??= terms;
    return withoutSpace(terms) === withoutSpace(mitTerms) ? '[The MIT terms at the end of this file apply.]' : terms;
  }
  const texts = [...inlined].sort().map((directory) => {
    const { name, version } = readManifest(directory);
    const files = readdirSync(directory).filter((file) => /^(licen[cs]e|copyright)/i.test(file));
    const licences = files.map((file) => readFileSync(join(directory, file), 'utf8').replace(MIT_TERMS, shareMitTerms));
    return [`${name} ${version}`, ...licences].join('\n\n');
  });
  return [...texts, `The MIT terms\n\n${mitTerms}\n`].join(`\n${'-'.repeat(80)}\n`);
}
