// What a class's own source says of its command, and how to get from a name to a class.
import type { Class, Node } from 'oxc-parser';
import { docBefore, type Doc } from '../reading/comments.js';
import type { Meaning, Names } from '../reading/names.js';
import { scopeIn } from '../reading/scope.js';
import { bare } from '../reading/source.js';
import type { TypeReader } from '../reading/type-reader.js';
import { startOf, usesIn, usesOn, type Found } from './uses.js';
import { writtenOptions } from './written-options.js';

/** The class that a name stands for, if it is one of the project's. */
export function classOf(meaning: Meaning | undefined): Found | undefined {
  if (meaning?.kind !== 'declared') return undefined;
  const [{ node: declared, statement }] = meaning.parts;
  const node = declared.type === 'VariableDeclarator' && declared.init ? bare(declared.init) : declared;
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  return isClass ? { node, statement, scope: scopeIn(node, meaning.scope) } : undefined;
}

/** A class and those of the project that it extends, nearest first. */
export function lineOf(found: Found, names: Names): Found[] {
  const line = [found];
  for (const { node, scope } of line) {
    const base = node.superClass && classOf(names.resolve(bare(node.superClass), scope, 'value'));
    if (base && !line.some((each) => each.node === base.node)) line.push(base);
  }
  return line;
}

/** Whether a class has a decorator from `argclass/derive`, and so reads its own comment. */
export const derives = (found: Found): boolean => usesIn(found).some((use) => use.derives);

/** A class's doc comment. It may stand before or after the decorators. */
export function classDoc({ node, statement, scope: { source } }: Found): Doc {
  const after = ({ end }: Node): number =>
    end + source.text.slice(end, node.body.start).search(/\b(?:export|abstract|class)\s[^*]*$|$/);
  const decorators = (node as Class).decorators ?? [];
  const starts = [startOf(statement, node), node.start, ...decorators.map(({ start }) => start)];
  return docBefore(source, ...starts, ...decorators.slice(-1).map(after));
}

/** The first line of the description that a class will have when it is loaded, as far as its source tells. */
export function summaryOf(found: Found, reader: TypeReader): string | undefined {
  for (const each of lineOf(found, reader.names)) {
    const written = usesOn(each.node, each.scope)
      .map(({ given }) => writtenOptions(given[0], each.scope, reader).values.get('description'))
      .find(Boolean);
    const hasDoc = each === found || derives(each);
    const description = written?.() ?? (hasDoc ? classDoc(each).description : undefined);
    if (description !== undefined) return String(description).trim().split('\n')[0];
  }
  return undefined;
}
