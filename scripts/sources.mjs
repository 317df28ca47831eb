// Reads src/: each file's compiled JavaScript, its imports and exports, and the lazy chunk that it belongs to.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { cached } from './cache.mjs';

/** The absolute path of src/. */
export const src = join(dirname(import.meta.dirname), 'src');

const compilerOptions = { target: 'ES2022', module: 'ESNext', isolatedModules: true, importHelpers: true };
const compile = cached('typescript', (text, options) => ts.transpileModule(text, options).outputText);
const sources = new Map();

const resolveImport = (specifier, importer) => join(dirname(importer), specifier.replace(/\.js$/, '.ts'));

/** The names that a statement declares with `export` in front. */
function exportedDeclarations(statement) {
  if (!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  return (statement.declarationList?.declarations ?? [statement]).map(({ name }) => name?.text);
}

function readSource(path) {
  const text = readFileSync(path, 'utf8');
  const code = compile(text, { compilerOptions, fileName: path });
  const imports = [];
  /** Maps each exported name to whether it is a function declaration. */
  const exports = new Map();
  for (const statement of ts.createSourceFile(path, code, ts.ScriptTarget.Latest).statements) {
    const from = statement.moduleSpecifier?.text;
    if (from?.startsWith('.')) imports.push(resolveImport(from, path));
    for (const { name, propertyName = name } of statement.exportClause?.elements ?? [])
      exports.set(name.text, !!from && sourceOf(resolveImport(from, path)).exports.get(propertyName.text));
    for (const name of exportedDeclarations(statement)) exports.set(name, ts.isFunctionDeclaration(statement));
  }
  return { code, imports, exports, chunk: /^\/\/ @lazy-chunk (\S+)/.exec(text)?.[1] };
}

/** Describes a file of src/. `chunk` is the name after `// @lazy-chunk` on its first line, if there is one. */
export function sourceOf(path) {
  if (!sources.has(path)) sources.set(path, readSource(path));
  return sources.get(path);
}

/** Whether a module is a TypeScript file of src/. */
export const isSource = (id) => id.startsWith(src + sep) && id.endsWith('.ts') && !id.endsWith('.d.ts');

/** The files that load at start-up: all that src/index.ts imports without passing through a lazy chunk. */
export const eagerFiles = new Set([join(src, 'index.ts')]);
for (const path of eagerFiles)
  for (const next of sourceOf(path).imports) if (!sourceOf(next).chunk) eagerFiles.add(next);

/** Maps the name of each lazy chunk to its files. */
export const lazyChunks = new Map();
for (const path of readdirSync(src, { recursive: true })
  .map((name) => join(src, name))
  .filter(isSource)
  .sort()) {
  const { chunk } = sourceOf(path);
  if (chunk) lazyChunks.set(chunk, [...(lazyChunks.get(chunk) ?? []), path]);
}

/** The rollup plugin that compiles src/. It checks no types; `npm run typecheck` does. */
export const typescript = {
  name: 'typescript',
  resolveId: (specifier, importer) =>
    importer && isSource(importer) && /^\..*\.js$/.test(specifier) ? resolveImport(specifier, importer) : null,
  load: (id) => (isSource(id) ? sourceOf(id).code : null),
};
