// Which names each block, function and file declares.
import type { Node } from 'oxc-parser';
import { dottedNames, eachChild, nameOf } from './nodes.js';
import type { Source } from './source.js';

/** A node that declares names, inside the others around it. */
export interface Scope {
  source: Source;
  node: Node;
  parent: Scope | undefined;
}

/** One declaration of a name. */
export interface Binding {
  node: Node;
  /** The statement that holds it, with its `export`. */
  statement: Node;
  /** For a name taken out of an object: the keys that lead to it. None where that cannot be told. */
  keys?: string[] | undefined;
}

const OPENS_SCOPE =
  /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchStatement|CatchClause|For\w*Statement|\w*Function(?:Declaration|Expression)|Class(?:Declaration|Expression))$/;

const bindings = new WeakMap<Node, Map<string, Binding[]>>();

/** The scope of a whole file. */
export const fileScope = (source: Source): Scope => ({ source, node: source.program, parent: undefined });

/** The scope within a node. */
export const scopeIn = (node: Node, parent: Scope): Scope =>
  OPENS_SCOPE.test(node.type) ? { source: parent.source, node, parent } : parent;

function eachName(pattern: Node, keys: string[] | undefined, found: (name: string, keys?: string[]) => void): void {
  if (pattern.type === 'Identifier') found(pattern.name, keys);
  else if (pattern.type === 'AssignmentPattern') eachName(pattern.left, undefined, found);
  else if (pattern.type === 'Property') {
    const key = nameOf(pattern.key, pattern.computed);
    eachName(pattern.value, keys && key !== undefined ? [...keys, key] : undefined, found);
  } else if (/Pattern$|^RestElement$|^TSParameterProperty$/.test(pattern.type)) {
    eachChild(pattern, (child) => eachName(child, pattern.type === 'ObjectPattern' ? keys : undefined, found));
  }
}

/** All that a scope itself declares, by name. */
export function bindingsOf({ node: owner }: Scope): Map<string, Binding[]> {
  const known = bindings.get(owner);
  if (known) return known;
  const names = new Map<string, Binding[]>();
  const add = (name: string | undefined, binding: Binding): unknown =>
    name !== undefined && names.set(name, [...(names.get(name) ?? []), binding]);
  const declare = (node: Node, statement: Node): void => {
    if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') {
      if (node.declaration) declare(node.declaration, statement);
    } else if (node.type === 'SwitchCase') node.consequent.forEach((each) => declare(each, each));
    else if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) add(specifier.local.name, { node: specifier, statement });
    } else if (node.type === 'VariableDeclaration') {
      for (const each of node.declarations) {
        eachName(each.id, [], (name, keys) => add(name, { node: each, statement, keys }));
      }
    } else if (node.type === 'TSTypeParameterDeclaration') {
      for (const parameter of node.params) add(parameter.name.name, { node: parameter, statement });
    } else if (/Declaration$|^TSDeclareFunction$/.test(node.type) && 'id' in node && node.id) {
      add(dottedNames(node.id)[0], { node, statement });
    }
  };
  eachChild(owner, (child) => declare(child, child));
  const parameters: (Node | null)[] = 'params' in owner ? owner.params : 'param' in owner ? [owner.param] : [];
  for (const node of parameters) if (node) eachName(node, undefined, (name) => add(name, { node, statement: node }));
  if (owner.type === 'ClassExpression') add(owner.id?.name, { node: owner, statement: owner });
  bindings.set(owner, names);
  return names;
}
