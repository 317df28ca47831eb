// What a module exports, by name. It is worked out once for each file, so that a look-up does not depend on the file's size.
import type { ExportNamedDeclaration, Node, Program } from 'oxc-parser';
import { nameOf } from './nodes.js';
import { bindingsOf, fileScope, scopeInside, type Scope } from './scope.js';
import type { Source } from './source.js';
import type { ModuleSymbol } from './symbols.js';

/** One way in which a name is exported. */
export type Export = { isTypeOnly?: boolean } & (
  | /** `export const a`, or `export { a }`. */ { kind: 'local'; name: string }
  | /** `export { a } from 'x'`, or `export * as a from 'x'`, which has no `name`. */ {
      kind: 'reexport';
      specifier: string;
      name?: string;
    }
  | /** `export default …`, or `export = …`. */ { kind: 'expression'; node: Node; statement: Node }
);

/** The exports of a module. */
export interface Exports {
  /** `export = …` is under the name `export=`. A name may be exported once as a type and once as a value. */
  byName: Map<string, Export[]>;
  /** The specifier of each `export * from`. */
  stars: string[];
}

const cache = new WeakMap<Node, Exports>();

/** In a declaration file every declaration is exported, unless the file has `export {}` or `export =`. */
function exportsEverything({ source }: Scope, statements: readonly Node[]): boolean {
  const listsExports = (statement: Node): boolean =>
    statement.type === 'TSExportAssignment' || (statement.type === 'ExportNamedDeclaration' && !statement.declaration);
  return /\.d\.[cm]?ts$/i.test(source.path) && !statements.some(listsExports);
}

function listedExports({ specifiers, source, exportKind }: ExportNamedDeclaration): [string, Export][] {
  return specifiers.map((specifier) => {
    const name = nameOf(specifier.local) as string;
    const isTypeOnly = exportKind === 'type' || specifier.exportKind === 'type';
    const entry: Export = source ? { kind: 'reexport', specifier: source.value, name } : { kind: 'local', name };
    return [nameOf(specifier.exported) as string, { ...entry, isTypeOnly }];
  });
}

/** The names that a statement exports, apart from those that it declares. */
function exportsOfStatement(statement: Node): [string, Export][] {
  switch (statement.type) {
    case 'ExportNamedDeclaration':
      return listedExports(statement);
    case 'ExportAllDeclaration':
      if (!statement.exported) return [];
      return [[nameOf(statement.exported) as string, { kind: 'reexport', specifier: statement.source.value }]];
    case 'ExportDefaultDeclaration':
      return [['default', { kind: 'expression', node: statement.declaration, statement }]];
    case 'TSExportAssignment':
      return [['export=', { kind: 'expression', node: statement.expression, statement }]];
    default:
      return [];
  }
}

/** The body of `declare module 'name'` in a file that exports nothing else, as older packages have it. */
export function findAmbientModule(source: Source, specifier: string): Scope | undefined {
  if (source.program.body.some(({ type }) => /^(?:Import|Export|TSExportAssignment)/.test(type))) return undefined;
  for (const node of source.program.body) {
    if (node.type === 'TSModuleDeclaration' && node.id.type === 'Literal' && node.id.value === specifier && node.body)
      return scopeInside(node.body, fileScope(source));
  }
  return undefined;
}

/** The scope that has a module's exports. */
export const moduleScope = ({ source, body }: ModuleSymbol): Scope => body ?? fileScope(source);

/** The exports of a file, or of the body of `declare module 'name'`. */
export function exportsOf(scope: Scope): Exports {
  const cached = cache.get(scope.node);
  if (cached) return cached;
  const exports: Exports = { byName: new Map(), stars: [] };
  const add = (name: string, entry: Export): void => {
    exports.byName.set(name, [...(exports.byName.get(name) ?? []), entry]);
  };
  const statements = (scope.node as Program).body;
  const isImplicit = exportsEverything(scope, statements);
  for (const [name, bindings] of bindingsOf(scope)) {
    const isExported = bindings.some(
      ({ statement: { type } }) => type === 'ExportNamedDeclaration' || (isImplicit && !/Import|Export/.test(type)),
    );
    if (isExported) add(name, { kind: 'local', name });
  }
  for (const statement of statements) {
    if (statement.type === 'ExportAllDeclaration' && !statement.exported) exports.stars.push(statement.source.value);
    for (const [name, entry] of exportsOfStatement(statement)) add(name, entry);
  }
  cache.set(scope.node, exports);
  return exports;
}
