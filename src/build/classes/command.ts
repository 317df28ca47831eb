// What a class's own source says of its command, and how to get from a name to a class.
import type { Class, Node } from 'oxc-parser';
import { docBefore, type Doc } from '../reading/comments.js';
import type { ResolvedSymbol } from '../reading/symbols.js';
import type { Names } from '../reading/names.js';
import { bare, nameOf, withoutExport } from '../reading/nodes.js';
import { scopeIn } from '../reading/scope.js';
import type { TypeReader } from '../reading/type-reader.js';
import { startOf, usesIn, usesOn, type FoundClass } from './uses.js';
import { writtenOptions } from './written-options.js';

/** The class that a name stands for, if it is one of the project's. */
export function classOf(meaning: ResolvedSymbol | undefined): FoundClass | undefined {
  if (meaning?.kind !== 'declared') return undefined;
  const [{ node: declared, statement }] = meaning.parts;
  const node = declared.type === 'VariableDeclarator' && declared.init ? bare(declared.init) : declared;
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  return isClass ? { node, statement, scope: scopeIn(node, meaning.scope) } : undefined;
}

/** A class and those of the project that it extends, nearest first. */
export function lineageOf(found: FoundClass, names: Names): FoundClass[] {
  const lineage = [found];
  for (const { node, scope } of lineage) {
    const base = node.superClass && classOf(names.resolve(bare(node.superClass), scope, 'value'));
    if (base && !lineage.some((each) => each.node === base.node)) lineage.push(base);
  }
  return lineage;
}

/** What an error calls a class. */
export function nameOfClass({ node, statement }: FoundClass): string {
  const declaration = withoutExport(statement);
  const variable =
    declaration?.type === 'VariableDeclaration' && declaration.declarations.find(({ init }) => init === node);
  return node.id?.name || (variable && nameOf(variable.id)) || '(anonymous class)';
}

/** Whether a class has a decorator from `argclass/derive`, and so reads its own comment. */
export const derives = (found: FoundClass): boolean => usesIn(found).some((use) => use.derives);

/** A class's doc comment. It may stand before or after the decorators. */
export function classDoc({ node, statement, scope: { source } }: FoundClass): Doc {
  const after = ({ end }: Node): number =>
    end + source.text.slice(end, node.body.start).search(/\b(?:export|abstract|class)\s[^*]*$|$/);
  const decorators = (node as Class).decorators ?? [];
  const starts = [startOf(statement, node), node.start, ...decorators.map(({ start }) => start)];
  return docBefore(source, ...starts, ...decorators.slice(-1).map(after));
}

/** The first line of the description that a class will have when it is loaded, as far as its source tells. */
export function summaryOf(found: FoundClass, reader: TypeReader): string | undefined {
  for (const each of lineageOf(found, reader.names)) {
    const written = usesOn(each.node, each.scope)
      .map(({ given }) => writtenOptions(given[0], each.scope, reader).values.get('description'))
      .find(Boolean);
    const hasDoc = each === found || derives(each);
    const description = written?.() ?? (hasDoc ? classDoc(each).description : undefined);
    if (description !== undefined) return String(description).trim().split('\n')[0];
  }
  return undefined;
}
