// The arguments of a decorator that are code. They move into a static block of their class, unchanged.
import type { Decorator, Node } from 'oxc-parser';
import { forEachChild } from '../reading/nodes.js';
import type { Source } from '../reading/source.js';

/** Whether an expression has `this`, `await` or the like, which mean something else in a static block. */
export function needsOuterScope(node: Node, isInArrow = false): boolean {
  if (/^Function/.test(node.type) || node.type === 'ClassBody') return false;
  let isNeeded =
    /^(?:ThisExpression|Super)$/.test(node.type) ||
    (!isInArrow && /^(?:Await|Yield)Expression$/.test(node.type)) ||
    (node.type === 'Identifier' && node.name === 'arguments') ||
    (node.type === 'MetaProperty' && node.meta.name === 'new');
  forEachChild(node, (child) => {
    isNeeded ||= needsOuterScope(child, isInArrow || node.type === 'ArrowFunctionExpression');
  });
  return isNeeded;
}

/** The range of a decorator's arguments from `first` on. Unlike their nodes, it includes any parentheses around them. */
export function rangeOfArguments({ text, comments }: Source, first: Node, decorator: Decorator): [number, number] {
  let call: Node = decorator.expression;
  while (call.type !== 'CallExpression') call = (call as { expression: Node }).expression;
  const index = call.arguments.indexOf(first as never);
  const opener = index ? ',' : '(';
  let start = (index ? call.arguments[index - 1] : (call.typeArguments ?? call.callee))?.end as number;
  while (text[start] !== opener) start = comments.find((each) => each.start === start)?.end ?? start + 1;
  return [start + 1, call.end - 1];
}
