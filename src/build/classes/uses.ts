// Finds the classes of a file, and which of their decorators are argclass's.
import type { Class, ClassElement, Decorator, Node } from 'oxc-parser';
import { DECORATORS, type DecoratorName } from '../../derive/plan.js';
import { Modules } from '../reading/modules.js';
import { Names } from '../reading/names.js';
import { bare, eachChild } from '../reading/nodes.js';
import { fileScope, scopeIn, type Scope } from '../reading/scope.js';
import type { Source } from '../reading/source.js';

/** A decorator from argclass. */
export interface Use {
  node: Decorator;
  name: DecoratorName;
  /** It comes from `argclass/derive`. */
  derives: boolean;
  given: Node[];
}

/** A member that can have decorators. */
export type Member = Extract<ClassElement, { key: unknown }>;

/** A class in its place. */
export interface FoundClass {
  node: Class;
  /** The statement that declares it, with its `export`; else the class itself. */
  statement: Node;
  /** The scope within the class. */
  scope: Scope;
}

const known = new WeakMap<Decorator, Use | undefined>();

/** What a decorator is, if it is argclass's. Only the file itself is read for this. */
export function useOf(node: Decorator, scope: Scope): Use | undefined {
  if (known.has(node)) return known.get(node);
  const expression = bare(node.expression);
  const call = expression.type === 'CallExpression' ? expression : undefined;
  const meaning = new Names(new Modules(scope.source)).resolve(bare(call?.callee ?? expression), scope, 'value');
  let use: Use | undefined;
  if (meaning?.kind === 'external' && /^argclass(?:\/derive)?$/.test(meaning.specifier)) {
    // A default import of the CommonJS copy holds all its names.
    const name = DECORATORS.find((each) => each === meaning.keys.join('.').replace(/^default\./, ''));
    use = name && { node, name, derives: meaning.specifier !== 'argclass', given: call?.arguments ?? [] };
  }
  known.set(node, use);
  return use;
}

/** The decorators from argclass on a class or member, as written. */
export const usesOn = ({ decorators }: { decorators?: Decorator[] }, scope: Scope): Use[] =>
  decorators?.flatMap((decorator) => useOf(decorator, scope) ?? []) ?? [];

/** The members of a class that have names. */
export const membersOf = ({ body }: Class): Member[] => body.body.filter((member) => 'key' in member);

/** All the decorators from argclass in a class. */
export const usesIn = ({ node, scope }: FoundClass): Use[] =>
  [node, ...membersOf(node)].flatMap((each) => usesOn(each, scope));

/** Where a class or member starts, with its decorators. */
export const startOf = (statement: Node, { decorators }: { decorators?: Decorator[] }): number =>
  Math.min(statement.start, decorators?.[0]?.start ?? Infinity);

/** Every class of a file, however deep, inner ones first. */
export function classesIn(source: Source): FoundClass[] {
  const classes: FoundClass[] = [];
  const visit = (node: Node, outer: Scope, holder: Node): void => {
    const scope = node === source.program ? outer : scopeIn(node, outer);
    const wraps = /^(?:Export\w+Declaration|VariableDeclaration|VariableDeclarator)$/.test(node.type);
    eachChild(node, (child) => visit(child, scope, wraps ? holder : child));
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
      classes.push({ node, statement: holder, scope });
  };
  visit(source.program, fileScope(source), source.program);
  return classes;
}
