import type { Node, Program } from 'oxc-parser';
import { forEachChild, nameOf } from '../reading/nodes.js';

/** Maps every node of a program to its parent, in source order. */
export function mapParents(program: Program): Map<Node, Node> {
  const parents = new Map<Node, Node>();
  // A stack, because a long chain such as `a + b + c + ...` is nested too deeply for recursion.
  const stack: [node: Node, parent: Node][] = program.body.map((node): [Node, Node] => [node, program]).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [node, parent] = next;
    parents.set(node, parent);
    const children: Node[] = [];
    forEachChild(node, (child) => children.push(child));
    for (const child of children.reverse()) stack.push([child, node]);
  }
  return parents;
}

/** Whether a node is the first thing in one of a list of statements, where a leading `(` could continue the one before. */
export function startsStatement(node: Node, parents: Map<Node, Node>): boolean {
  const parent = parents.get(node);
  if (!parent) return false;
  if (node.type === 'ExpressionStatement') return /^(?:Program|SwitchCase|\w*Block\w*)$/.test(parent.type);
  return parent.start === node.start && startsStatement(parent, parents);
}

/** The name of an identifier, or of the property in `object.name` or `object['name']`. */
export function lastName(node: Node | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return nameOf(node.property, node.computed);
  return node?.type === 'Identifier' ? node.name : undefined;
}

/** Whether a node is the identifier `name`. */
export const isIdentifier = (node: Node | null | undefined, name: string): boolean =>
  node?.type === 'Identifier' && node.name === name;

/** Whether a node is `object.property`. */
export const isMember = (node: Node, object: string, property: string): boolean =>
  node.type === 'MemberExpression' && isIdentifier(node.object, object) && lastName(node) === property;

/** Whether a node compares with `===`, `!==`, `==` or `!=`. */
export const isEquality = (node: Node): node is Extract<Node, { type: 'BinaryExpression' }> =>
  node.type === 'BinaryExpression' && /^[=!]==?$/.test(node.operator);
