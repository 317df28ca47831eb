// Small helpers for the syntax tree.
import type { Node } from 'oxc-parser';
import { oxc } from '../peers.js';
import type { Source } from './source.js';

/** Calls `visit` with each node directly under this one. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of oxc().visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (Array.isArray(value)) value.forEach((child) => child && visit(child));
    else if (value) visit(value);
  }
}

/** The source text of a node. */
export const textOf = (node: Node, { source }: { source: Source }): string => source.text.slice(node.start, node.end);

/** The name in a property key, an import or an export. A computed key has one only if it is a literal. */
export function nameOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** The names in `A.B.C`. */
export const dottedNames = (id: Node): string[] =>
  id.type === 'TSQualifiedName' ? [...dottedNames(id.left), id.right.name] : [nameOf(id) ?? ''];

/** An expression without the `as`, `satisfies` and `!` around it. */
export function skipAssertions(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return skipAssertions(node.expression);
    default:
      return node;
  }
}

/** A statement without its `export`. */
export const skipExport = (statement: Node): Node | null =>
  statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;

/** Whether a statement is a `const` declaration. */
export function isConstDeclaration(statement: Node): boolean {
  const declaration = skipExport(statement);
  return declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
}
