// CommonJS's ways for a file to ask whether it was run or imported, and guards that test the script's name.
import { basename } from 'node:path';
import type { Node } from 'oxc-parser';
import type { PathTracer } from './path-tracing.js';
import { isEquality, isIdentifier, isMember, lastName } from './syntax-tree.js';

/** Whether the built file is the script that Node was started with, perhaps through a link or without its extension. */
const IS_MAIN =
  "((process) => { try { return process.getBuiltinModule('node:module').createRequire(__filename).resolve(process.argv[1]) === __filename; } catch { return false; } })(globalThis.process)";

/** The code that replaces `require.main === module` or `module.parent`, which mean nothing in an ES module. */
export function replaceCommonJsGuard(node: Node, isEntry: boolean): string | undefined {
  const isMain = isEntry ? IS_MAIN : 'false';
  if (isMember(node, 'module', 'parent')) return `(${isMain} ? null : {})`;
  if (!isEquality(node)) return undefined;
  const sides = [node.left, node.right];
  const hasMain = sides.some((side) => isMember(side, 'require', 'main') || isMember(side, 'process', 'mainModule'));
  if (!hasMain || !sides.some((side) => isIdentifier(side, 'module'))) return undefined;
  return node.operator.startsWith('!') ? `!${isMain}` : isMain;
}

/** The comparison that a node is an operand of, as in `node === other`, `node.endsWith(other)` or `isMain(node)`. */
export function findComparison(node: Node, parents: Map<Node, Node>): Node[] | undefined {
  const parent = parents.get(node) as Node;
  if (isEquality(parent)) return [parent.left, parent.right];
  const call = parent.type === 'MemberExpression' ? parents.get(parent) : parent;
  if (call?.type !== 'CallExpression') return undefined;
  if (!/^(?:endsWith|includes|test|match|(?:is|es)\w*(?:Main|Entry|Direct)\w*)$/.test(lastName(call.callee) ?? ''))
    return undefined;
  return call.callee.type === 'MemberExpression' ? [call.callee.object, ...call.arguments] : call.arguments;
}

const isScriptPath = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  lastName(node.object) === 'argv' &&
  node.property.type === 'Literal' &&
  node.property.value === 1;

function matchesName(operand: Node, path: string): boolean {
  if (operand.type !== 'Literal') return false;
  if ('regex' in operand) return (operand.value as RegExp | null)?.test(path) === true;
  return typeof operand.value === 'string' && basename(path).includes(basename(operand.value));
}

/** Finds a guard such as `process.argv[1].endsWith('main.ts')` that the built file's name answers differently. */
export function findGuardByName(tracer: PathTracer, entry: string, out: string): Node | undefined {
  const tests = [...tracer.parents.keys()]
    .filter(isScriptPath)
    .flatMap((node) => tracer.findDifferences({ node, inSource: entry, inBuild: out }))
    .map(({ node, inSource, inBuild }) => {
      const operands = findComparison(node, tracer.parents) ?? [];
      const matches = (path: string): boolean => operands.some((operand) => matchesName(operand, path));
      return { node, inSource: matches(inSource), inBuild: matches(inBuild) };
    });
  // A guard may list both names.
  if (tests.some(({ inSource }) => inSource) === tests.some(({ inBuild }) => inBuild)) return undefined;
  return tests.find(({ inSource, inBuild }) => inSource !== inBuild)?.node;
}
