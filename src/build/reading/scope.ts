// Which names each block, function and file declares.
import type { Node } from 'oxc-parser';
import { dottedNames, forEachChild, nameOf } from './nodes.js';
import type { Source } from './source.js';

/** A node that declares names, such as a file, a block or a function. */
export interface Scope {
  source: Source;
  node: Node;
  parent: Scope | undefined;
}

/** One declaration of a name. */
export interface Binding {
  node: Node;
  /** The statement that contains it, with its `export`. */
  statement: Node;
  /** For a variable, the keys by which it is destructured: `['a', 'b']` in `const { a: { b } } = x`. Missing if unknown. */
  keys?: string[] | undefined;
}

type AddBinding = (name: string | undefined, binding: Binding) => void;

const CREATES_SCOPE =
  /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchStatement|CatchClause|For\w*Statement|\w*Function(?:Declaration|Expression)|Class(?:Declaration|Expression))$/;

const cache = new WeakMap<Node, Map<string, Binding[]>>();

/** The scope of a whole file. */
export const fileScope = (source: Source): Scope => ({ source, node: source.program, parent: undefined });

/** The scope inside a node, which is `parent` itself for most nodes. */
export const scopeInside = (node: Node, parent: Scope): Scope =>
  CREATES_SCOPE.test(node.type) ? { source: parent.source, node, parent } : parent;

/** Calls `visit` with each name that a parameter or a destructuring pattern declares. */
function forEachName(pattern: Node, keys: string[] | undefined, visit: (name: string, keys?: string[]) => void): void {
  if (pattern.type === 'Identifier') visit(pattern.name, keys);
  else if (pattern.type === 'AssignmentPattern') forEachName(pattern.left, undefined, visit);
  else if (pattern.type === 'Property') {
    const key = nameOf(pattern.key, pattern.computed);
    forEachName(pattern.value, keys && key !== undefined ? [...keys, key] : undefined, visit);
  } else if (/Pattern$|^RestElement$|^TSParameterProperty$/.test(pattern.type)) {
    forEachChild(pattern, (child) => forEachName(child, pattern.type === 'ObjectPattern' ? keys : undefined, visit));
  }
}

/** `declare module 'x'` has an id too, but nothing in the file can refer to it. */
const declaresName = (node: Node): node is Node & { id: Node } =>
  /Declaration$|^TSDeclareFunction$/.test(node.type) && 'id' in node && !!node.id && node.id.type !== 'Literal';

function addDeclaration(node: Node, statement: Node, add: AddBinding): void {
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      if (node.declaration) addDeclaration(node.declaration, statement, add);
      break;
    case 'SwitchCase':
      node.consequent.forEach((each) => addDeclaration(each, each, add));
      break;
    case 'ImportDeclaration':
      node.specifiers.forEach((each) => add(each.local.name, { node: each, statement }));
      break;
    case 'VariableDeclaration':
      for (const each of node.declarations)
        forEachName(each.id, [], (name, keys) => add(name, { node: each, statement, keys }));
      break;
    case 'TSTypeParameterDeclaration':
      node.params.forEach((each) => add(each.name.name, { node: each, statement }));
      break;
    default:
      if (declaresName(node)) add(dottedNames(node.id)[0], { node, statement });
  }
}

/** The parameters of a function or of a `catch` clause. */
function parametersOf(node: Node): Node[] {
  if ('params' in node) return node.params;
  return node.type === 'CatchClause' && node.param ? [node.param] : [];
}

/** Everything that a scope itself declares, by name. */
export function bindingsOf({ node }: Scope): Map<string, Binding[]> {
  const cached = cache.get(node);
  if (cached) return cached;
  const bindings = new Map<string, Binding[]>();
  const add: AddBinding = (name, binding) => {
    if (name !== undefined) bindings.set(name, [...(bindings.get(name) ?? []), binding]);
  };
  forEachChild(node, (child) => addDeclaration(child, child, add));
  for (const parameter of parametersOf(node))
    forEachName(parameter, undefined, (name) => add(name, { node: parameter, statement: parameter }));
  if (node.type === 'ClassExpression') add(node.id?.name, { node, statement: node });
  cache.set(node, bindings);
  return bindings;
}
