// Questions about a class: its name, its base classes and its doc comment.
import type { Node } from 'oxc-parser';
import { docBefore, type Doc } from '../reading/comments.js';
import type { NameResolver } from '../reading/names.js';
import { nameOf, skipAssertions, skipExport } from '../reading/nodes.js';
import { scopeInside } from '../reading/scope.js';
import type { ResolvedSymbol } from '../reading/symbols.js';
import type { TypeReader } from '../reading/types/type-reader.js';
import { decoratorsIn, decoratorsOn, startOf, type ClassInfo } from './decorators.js';
import { readExplicitOptions } from './explicit-options.js';

/** The class that a symbol refers to, if its source was read. */
export function classOf(symbol: ResolvedSymbol | undefined): ClassInfo | undefined {
  if (symbol?.kind !== 'declared') return undefined;
  const [{ node: declaration, statement }] = symbol.parts;
  const node =
    declaration.type === 'VariableDeclarator' && declaration.init ? skipAssertions(declaration.init) : declaration;
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  return isClass ? { node, statement, scope: scopeInside(node, symbol.scope) } : undefined;
}

/** A class and the classes that it extends, nearest first, as far as their source can be read. */
export function inheritanceChain(info: ClassInfo, names: NameResolver): ClassInfo[] {
  const chain = new Map([[info.node, info]]);
  for (const { node, scope } of chain.values()) {
    const base = node.superClass && classOf(names.resolve(skipAssertions(node.superClass), scope, 'value'));
    if (base && !chain.has(base.node)) chain.set(base.node, base);
  }
  return [...chain.values()];
}

/** The name under which a class is declared, as in `class Add {}` or `const Add = class {}`. */
export function declaredName({ node, statement }: ClassInfo): string | undefined {
  const declaration = skipExport(statement);
  if (declaration?.type !== 'VariableDeclaration') return node.id?.name;
  const variable = declaration.declarations.find(({ init }) => init && skipAssertions(init) === node);
  return variable && nameOf(variable.id);
}

/** What a message calls a class. */
export const className = (info: ClassInfo): string => info.node.id?.name ?? declaredName(info) ?? '(anonymous class)';

/** Whether a class has a decorator from `argclass/derive`. Only then does its own plan have its doc comment. */
export const usesDerive = (info: ClassInfo): boolean => decoratorsIn(info).some(({ isDerive }) => isDerive);

/** A class's doc comment, which may be before or after the decorators. */
export function classDoc({ node, statement, scope: { source } }: ClassInfo): Doc {
  const keywordAfter = ({ end }: Node): number =>
    end + source.text.slice(end, node.body.start).search(/\b(?:export|abstract|class)\s[^*]*$|$/);
  const decorators = node.decorators ?? [];
  const starts = [startOf(statement, node), node.start, ...decorators.map(({ start }) => start)];
  return docBefore(source, ...starts, ...decorators.slice(-1).map(keywordAfter));
}

/** The first line of the description that a class will have once it is loaded, as far as its source tells. */
export function readSummary(info: ClassInfo, reader: TypeReader): string | undefined {
  for (const each of inheritanceChain(info, reader.names)) {
    const readExplicit = decoratorsOn(each.node, each.scope)
      .map(({ args }) => readExplicitOptions(args[0], each.scope, reader).values.get('description'))
      .find(Boolean);
    const hasDoc = each === info || (usesDerive(each) && !each.node.abstract);
    const description = readExplicit?.() ?? (hasDoc ? classDoc(each).description : undefined);
    if (description !== undefined) return String(description).trim().split('\n')[0];
  }
  return undefined;
}
