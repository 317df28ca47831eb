// Small questions to ask of a syntax tree.
import type { Node } from 'oxc-parser';
import { oxc } from '../peers.js';

/** Calls `visit` with each node directly under this one. */
export function eachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of oxc().visitorKeys[node.type] ?? []) {
    const held = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (Array.isArray(held)) held.forEach((child) => child && visit(child));
    else if (held) visit(held);
  }
}

/** The name that a key, or a name in an import or export, spells out. */
export function nameOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** The names in `A.B.C`. */
export const dottedNames = (id: Node): string[] =>
  id.type === 'TSQualifiedName' ? [...dottedNames(id.left), id.right.name] : [nameOf(id) ?? ''];

/** An expression without the `as`, `satisfies` and `!` around it. */
export function bare(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

/** A statement without its `export`. */
export const withoutExport = (statement: Node): Node | null =>
  statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;

/** Whether a statement declares constants. */
export function isConstant(statement: Node): boolean {
  const declaration = withoutExport(statement);
  return declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
}
