// What the build knows of src/: each file's JavaScript, imports and exports, and the part that it belongs to.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { cached } from './cache.mjs';

export const src = join(dirname(import.meta.dirname), 'src');

const compilerOptions = { target: 'ES2022', module: 'ESNext', isolatedModules: true, importHelpers: true };
const compile = cached('typescript', (text, options) => ts.transpileModule(text, options).outputText);
const sources = new Map();

const pathOf = (specifier, importer) => join(dirname(importer), specifier.replace(/\.js$/, '.ts'));

function read(path) {
  const text = readFileSync(path, 'utf8');
  const code = compile(text, { compilerOptions, fileName: path });
  const imports = [];
  /** By name, whether it is a function declaration. */
  const exports = new Map();
  for (const statement of ts.createSourceFile(path, code, ts.ScriptTarget.Latest).statements) {
    const from = statement.moduleSpecifier?.text;
    if (from?.startsWith('.')) imports.push(pathOf(from, path));
    for (const { name, propertyName = name } of statement.exportClause?.elements ?? [])
      exports.set(name.text, !!from && sourceOf(pathOf(from, path)).exports.get(propertyName.text));
    if (!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) continue;
    for (const { name } of statement.declarationList?.declarations ?? [statement])
      exports.set(name?.text, ts.isFunctionDeclaration(statement));
  }
  return { code, imports, exports, part: /^\/\/ @lazy-chunk (\S+)/.exec(text)?.[1] };
}

/** A file of src/. `part` is what its first line says after `// @lazy-chunk`. */
export function sourceOf(path) {
  if (!sources.has(path)) sources.set(path, read(path));
  return sources.get(path);
}

/** Whether a module is a TypeScript file of src/. */
export const isSource = (id) => id.startsWith(src + sep) && id.endsWith('.ts') && !id.endsWith('.d.ts');

/** The files that the root entry holds under Node: all that it imports, short of a late file. */
export const rootFiles = new Set([join(src, 'index.ts')]);
for (const path of rootFiles) for (const next of sourceOf(path).imports) if (!sourceOf(next).part) rootFiles.add(next);

/** The files that are marked as late, by part. */
export const lateParts = new Map();
for (const path of readdirSync(src, { recursive: true })
  .map((name) => join(src, name))
  .filter(isSource)
  .sort()) {
  const { part } = sourceOf(path);
  if (part) lateParts.set(part, [...(lateParts.get(part) ?? []), path]);
}

/** The rollup plugin that compiles src/. It checks no types; `npm run typecheck` does. */
export const typescript = {
  name: 'typescript',
  resolveId: (specifier, importer) =>
    importer && isSource(importer) && /^\..*\.js$/.test(specifier) ? pathOf(specifier, importer) : null,
  load: (id) => (isSource(id) ? sourceOf(id).code : null),
};
