// The rollup plugins for the libraries that are inlined.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';

const inlined = new Set();

const packagesIn = (ids) =>
  [...new Set(ids.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []))].sort();
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

// The registry's symbol is the first thing that another copy of reflect-metadata 0.2 reads.
const ON_DEMAND = `
const reflectKeys = [
  Symbol.for('@reflect-metadata:registry'), 'decorate', 'metadata', 'defineMetadata', 'deleteMetadata',
  'hasMetadata', 'hasOwnMetadata', 'getMetadata', 'getOwnMetadata', 'getMetadataKeys', 'getOwnMetadataKeys',
];
function loadReflectMetadata() {
  const replaced = reflectKeys.map((key) => Object.getOwnPropertyDescriptor(Reflect, key));
  for (const key of reflectKeys) Reflect.deleteProperty(Reflect, key);
  LIBRARY
  replaced.forEach((property, at) => property && !property.get && Reflect.defineProperty(Reflect, reflectKeys[at], property));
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

/**
 * Sets the inlined reflect-metadata up when anything first touches it, and only where the program has none of its own.
 * Standard decorators never do, and it would be a tenth of their start. With `isLate` it is a late part of its own.
 */
export function reflectOnDemand(isLate) {
  let library;
  return {
    name: 'reflect-on-demand',
    async transform(code, id) {
      if (!id.endsWith('ReflectLite.js')) return null;
      // The names of its functions would be a third of it, and no stack trace passes through them.
      const minified = await minify(code, { ecma: 2022, compress: { passes: 2 }, format: { max_line_len: 160 } });
      library = `(function () {\n${minified.code}\n})();`;
      if (!isLate) return ON_DEMAND.replace('LIBRARY', () => library);
      library = `${bannerOf([id])}\nmodule.exports = () => {\n${library}\n};\n`;
      return `import { reflectPart } from 'loader';${ON_DEMAND.replace('LIBRARY', 'reflectPart();')}`;
    },
    generateBundle() {
      if (isLate) this.emitFile({ type: 'asset', fileName: 'late-reflect.cjs', source: library });
    },
  };
}

function bannerOf(ids) {
  const folders = packagesIn(ids);
  folders.forEach((folder) => inlined.add(folder));
  const names = folders.map((folder) => `${manifestOf(folder).name} (${manifestOf(folder).license})`);
  return names.length ? `/*! Includes ${names.join(', ')}; see THIRD-PARTY-NOTICES.txt */` : '';
}

/** Names each inlined library at the top of its file. */
export const licenceBanner = { name: 'licence-banner', banner: (chunk) => bannerOf(chunk.moduleIds) };

/** The full notices of every library that a build so far has inlined. */
export function notices() {
  const texts = [...inlined].sort().map((folder) => {
    const { name, version } = manifestOf(folder);
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copyright)/i.test(file));
    return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join('\n\n');
  });
  return texts.join(`\n${'-'.repeat(80)}\n`);
}
