// esbuild renames a class or function whose name is taken, and its `keepNames` option restores `name` with a call of
// `__name`. It adds that call to every class and function, though. That slows the start, and breaks a function that is
// sent elsewhere as text, as to a worker or a browser. So the calls that change nothing are taken out again.
import MagicString from 'magic-string';
import type { Node } from 'oxc-parser';
import { oxc } from '../peers.js';
import { isIdentifier, mapParents } from './syntax-tree.js';

const identifierName = (node: Node | null): string | undefined => (node?.type === 'Identifier' ? node.name : undefined);

/** The name that JavaScript gives to a class or function whose parent is `parent`. */
function naturalName(node: Node, parent: Node | undefined): string | undefined {
  if ('id' in node && node.id) return identifierName(node.id);
  switch (parent?.type) {
    case 'VariableDeclarator':
      return identifierName(parent.id);
    case 'AssignmentPattern':
    case 'AssignmentExpression':
      return identifierName(parent.left);
    case 'Property':
    case 'PropertyDefinition':
      return parent.computed ? undefined : identifierName(parent.key);
    default:
      return undefined;
  }
}

/** The ranges to remove for a node, if it is a call of `__name` that is not needed. */
function redundantRanges(call: Node, parents: Map<Node, Node>): [start: number, end: number][] {
  if (call.type !== 'CallExpression' || !isIdentifier(call.callee, '__name')) return [];
  const [target, name] = call.arguments;
  if (!target || name?.type !== 'Literal') return [];
  const parent = parents.get(call) as Node;

  // function parse() {} __name(parse, "parse");
  if (target.type === 'Identifier')
    return parent.type === 'ExpressionStatement' && target.name === name.value ? [[parent.start, parent.end]] : [];

  // class Tool { static { __name(this, "Tool"); } }
  if (target.type === 'ThisExpression') {
    const block = parents.get(parent) as Node;
    if (block.type !== 'StaticBlock' || block.body.length > 1) return [];
    const owner = parents.get(parents.get(block) as Node) as Node;
    return naturalName(owner, parents.get(owner)) === name.value ? [[block.start, block.end]] : [];
  }

  // const parse = __name(() => {}, "parse");
  if (naturalName(target, parent) !== name.value) return [];
  return [
    [call.start, target.start],
    [target.end, call.end],
  ];
}

/** Replaces the needless calls with spaces, so that the source map still fits. */
export function removeRedundantNames(bundle: string): string {
  const parents = mapParents(oxc().parseSync('bundle.mjs', bundle, { preserveParens: false }).program);
  const result = new MagicString(bundle);
  for (const node of parents.keys()) {
    for (const [start, end] of redundantRanges(node, parents)) {
      const blank = bundle.slice(start, end).replace(/./g, ' ');
      result.update(start, end, blank.replace(/ +\n/g, '\n'));
    }
  }
  return result.toString();
}
