// Follows a path, such as `import.meta.url`, through the expressions and variables that use it, and works out what it
// comes to when the source runs and when the built file does.
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Node } from 'oxc-parser';
import { isRelative } from '../resolution/project.js';
import { lastName } from './syntax-tree.js';

/** An expression, and the path or `file:` URL that is its value in the source and in the built file. */
export interface TracedPath {
  node: Node;
  inSource: string;
  inBuild: string;
}

/** An expression that takes a path and gives another. */
interface Operation {
  node: Node;
  apply(value: string): string;
}

/** The value of a `require` function is this prefix and the directory that it resolves from. */
export const RESOLVER = 'resolver:';

/** Stands for a part of a path that is not known until the program runs. */
const UNKNOWN = '*';

/** Turns a `file:` URL into a path, and leaves a path as it is. */
export const toPath = (value: string): string => (value.startsWith('file:') ? fileURLToPath(value) : value);

const FUNCTIONS = new Map<string | undefined, (...args: string[]) => string>([
  ['join', join],
  ['resolve', resolve],
  ['dirname', dirname],
  ['basename', basename],
  ['normalize', toPath],
  ['realpath', toPath],
  ['realpathSync', toPath],
  ['fileURLToPath', toPath],
  ['pathToFileURL', (path) => pathToFileURL(path).href],
  ['URL', (url, base) => new URL(url, base).href],
  ['createRequire', (file) => RESOLVER + dirname(toPath(file))],
]);

const TRANSPARENT = /^(?:TS(?:As|NonNull|Satisfies)Expression|ChainExpression|AwaitExpression|LogicalExpression)$/;

function constantOf(node: Node | undefined): string {
  if (node?.type === 'Literal') return String(node.value);
  if (node?.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join(UNKNOWN);
  return UNKNOWN;
}

/** What calling a value gives: `url.toString()` is the same path, and `require('./data.json')` is that file. */
function callValue(value: string, argument: string): string {
  if (!value.startsWith(RESOLVER)) return value;
  return isRelative(argument) ? resolve(value.slice(RESOLVER.length), argument) : argument;
}

/** The operation that `parent` performs on `node`, if it is a known one. */
function operationOn(node: Node, parent: Node): Operation | undefined {
  const operation = (apply: Operation['apply']): Operation => ({ node: parent, apply });
  const valuesOf = (parts: Node[], value: string): string[] =>
    parts.map((part) => (part === node ? value : constantOf(part)));
  switch (parent.type) {
    case 'MemberExpression':
      if (lastName(parent) === 'pathname') return operation(toPath);
      return /^(?:href|toString|resolve)$/.test(lastName(parent) ?? '') ? operation((value) => value) : undefined;
    case 'BinaryExpression':
      if (parent.operator !== '+') return undefined;
      return operation((value) => normalize(valuesOf([parent.left, parent.right], value).join('')));
    case 'TemplateLiteral':
      return operation((value) => {
        const values = valuesOf(parent.expressions, value);
        return normalize(parent.quasis.map((quasi, index) => quasi.value.cooked + (values[index] ?? '')).join(''));
      });
    case 'CallExpression':
    case 'NewExpression': {
      if (parent.callee === node) return operation((value) => callValue(value, constantOf(parent.arguments[0])));
      const known = FUNCTIONS.get(lastName(parent.callee));
      return known && operation((value) => known(...valuesOf(parent.arguments, value)));
    }
    default:
      return TRANSPARENT.test(parent.type) ? operation((value) => value) : undefined;
  }
}

/** Takes `..` out of a path that was joined as text. */
const normalize = (value: string): string => (value.startsWith('file:') ? value : join(value));

/** Traces paths through one file. Variables are matched by name alone, which at worst gives a needless warning. */
export class PathTracer {
  readonly #references = new Map<string, Node[]>();

  constructor(readonly parents: Map<Node, Node>) {
    for (const node of parents.keys()) {
      if (node.type !== 'Identifier' || !this.#isReference(node)) continue;
      if (!this.#references.has(node.name)) this.#references.set(node.name, []);
      this.#references.get(node.name)?.push(node);
    }
  }

  #isReference(node: Node): boolean {
    const parent = this.parents.get(node) as Node;
    if ('id' in parent && parent.id === node) return false;
    if ('params' in parent && (parent.params as Node[]).includes(node)) return false;
    if (parent.type === 'UnaryExpression' || parent.type.startsWith('Import'))
      return parent.type === 'ImportExpression';
    if (!('computed' in parent) || parent.computed) return true;
    if (parent.type === 'MemberExpression') return node !== parent.property;
    return !('key' in parent) || node !== parent.key;
  }

  /** The places where a variable is read. */
  referencesTo(name: string): Node[] {
    return this.#references.get(name) ?? [];
  }

  /** The expressions that a path ends in, where its value in the built file differs from that in the source. */
  findDifferences(path: TracedPath, visited = new Set<Node>()): TracedPath[] {
    const { node, inSource, inBuild } = path;
    if (inSource === inBuild || visited.has(node)) return [];
    visited.add(node);
    const parent = this.parents.get(node) as Node;
    if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') {
      const isExported = this.parents.get(this.parents.get(parent) as Node)?.type === 'ExportNamedDeclaration';
      const uses = this.referencesTo(parent.id.name);
      return isExported ? [path] : uses.flatMap((use) => this.findDifferences({ ...path, node: use }, visited));
    }
    const next = applyOperation(operationOn(node, parent), path);
    return next ? this.findDifferences(next, visited) : [path];
  }
}

function applyOperation(operation: Operation | undefined, { inSource, inBuild }: TracedPath): TracedPath | undefined {
  try {
    return (
      operation && { node: operation.node, inSource: operation.apply(inSource), inBuild: operation.apply(inBuild) }
    );
  } catch {
    // The function only has the name of a known one, or its arguments are not constants.
    return undefined;
  }
}
