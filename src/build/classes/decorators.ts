// Finds the classes of a file, and which of their decorators come from argclass.
import type { Class, ClassElement, Decorator, Node } from 'oxc-parser';
import { DECORATORS, type DecoratorName } from '../../derive/plan.js';
import { Modules } from '../reading/modules.js';
import { NameResolver } from '../reading/names.js';
import { forEachChild, skipAssertions } from '../reading/nodes.js';
import { fileScope, scopeInside, type Scope } from '../reading/scope.js';
import type { Source } from '../reading/source.js';

/** One use of a decorator from argclass. */
export interface DecoratorUse {
  node: Decorator;
  name: DecoratorName;
  /** It is imported from `argclass/derive`, and not from `argclass`. */
  isDerive: boolean;
  args: Node[];
}

/** A class member that can have decorators. */
export type MemberNode = Extract<ClassElement, { key: unknown }>;

/** A class member that holds a value. */
export type FieldNode = Extract<MemberNode, { definite?: boolean }>;

/** A class, and where it is declared. */
export interface ClassInfo {
  node: Class;
  /** The statement that declares it, with its `export`; else the class itself. */
  statement: Node;
  /** The scope inside the class. */
  scope: Scope;
}

const cache = new WeakMap<Decorator, DecoratorUse | undefined>();

/** Tells which of argclass's decorators this is, if any. Only the file itself is read for this. */
export function identifyDecorator(node: Decorator, scope: Scope): DecoratorUse | undefined {
  if (cache.has(node)) return cache.get(node);
  const expression = skipAssertions(node.expression);
  const call = expression.type === 'CallExpression' ? expression : undefined;
  const names = new NameResolver(new Modules(scope.source));
  const symbol = names.resolve(skipAssertions(call?.callee ?? expression), scope, 'value');
  let use: DecoratorUse | undefined;
  if (symbol?.kind === 'external' && /^argclass(?:\/derive)?$/.test(symbol.specifier)) {
    // A default import of the CommonJS build has all its exports as properties.
    const name = DECORATORS.find((each) => each === symbol.keys.join('.').replace(/^default\./, ''));
    use = name && { node, name, isDerive: symbol.specifier !== 'argclass', args: call?.arguments ?? [] };
  }
  cache.set(node, use);
  return use;
}

/** The decorators from argclass on a class or member, in the order written. */
export const decoratorsOn = ({ decorators }: { decorators?: Decorator[] }, scope: Scope): DecoratorUse[] =>
  decorators?.flatMap((decorator) => identifyDecorator(decorator, scope) ?? []) ?? [];

/** The members of a class that have names. */
export const membersOf = ({ body }: Class): MemberNode[] => body.body.filter((member) => 'key' in member);

/** The decorators from argclass on a class and on all its members. */
export const decoratorsIn = ({ node, scope }: ClassInfo): DecoratorUse[] =>
  [node, ...membersOf(node)].flatMap((each) => decoratorsOn(each, scope));

/** Where a class or member starts, with its decorators. */
export const startOf = (statement: Node, { decorators }: { decorators?: Decorator[] }): number =>
  Math.min(statement.start, decorators?.[0]?.start ?? Infinity);

const WRAPS_DECLARATION = /^(?:Export\w+Declaration|VariableDeclaration|VariableDeclarator)$/;

/** Finds every class of a file, inner ones first. It does not recurse, since any part of a file may be very deep. */
export function findClasses(source: Source): ClassInfo[] {
  const classes: ClassInfo[] = [];
  const pending = [{ node: source.program as Node, scope: fileScope(source), statement: source.program as Node }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, scope, statement } = next;
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') classes.push({ node, statement, scope });
    const isWrapper = WRAPS_DECLARATION.test(node.type);
    forEachChild(node, (child) => {
      pending.push({ node: child, scope: scopeInside(child, scope), statement: isWrapper ? statement : child });
    });
  }
  return classes.reverse();
}
