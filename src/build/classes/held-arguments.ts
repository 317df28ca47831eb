// The arguments of a decorator that are code, and so move into their class as they are written.
import type { Decorator, Node } from 'oxc-parser';
import { eachChild } from '../reading/nodes.js';
import type { Source } from '../reading/source.js';

/** Whether an expression means something else in a static block. */
export function needsOuterScope(node: Node, isInArrow = false): boolean {
  if (/^Function/.test(node.type)) return false;
  let found =
    /^(?:ThisExpression|Super)$/.test(node.type) ||
    (!isInArrow && /^(?:Await|Yield)Expression$/.test(node.type)) ||
    (node.type === 'Identifier' && node.name === 'arguments') ||
    (node.type === 'MetaProperty' && node.meta.name === 'new');
  if (node.type === 'ClassBody') return false;
  eachChild(
    node,
    (child) => void (found ||= needsOuterScope(child, isInArrow || node.type === 'ArrowFunctionExpression')),
  );
  return found;
}

/** The range of the arguments from `first` on, with the brackets around the first and the last, which their nodes leave out. */
export function rangeOfArguments({ text, comments }: Source, first: Node, decorator: Decorator): [number, number] {
  let call: Node = decorator.expression;
  while (call.type !== 'CallExpression') call = (call as { expression: Node }).expression;
  const at = call.arguments.indexOf(first as never);
  let start = (at ? call.arguments[at - 1] : (call.typeArguments ?? call.callee))?.end as number;
  while (text[start] !== (at ? ',' : '(')) start = comments.find((each) => each.start === start)?.end ?? start + 1;
  return [start + 1, call.end - 1];
}
