import type { Node } from 'oxc-parser';
import type { Scope } from '../reading/scope.js';
import { bare, nameOf } from '../reading/nodes.js';
import type { TypeReader } from '../reading/type-reader.js';
import { constantOf, type Constant } from '../reading/type.js';

/** The options in a decorator, as far as the source tells them. */
export interface Written {
  /** Each key's value, where it is a constant. */
  values: Map<string, () => Constant | undefined>;
  /** There may be more keys, which only the running program can tell. */
  isOpen: boolean;
  /** It is known to be options, and not a class or a function. */
  isObject: boolean;
}

const MOST_STEPS = 20;

/** Reads a decorator's argument: an object, or a constant that holds one. */
export function writtenOptions(given: Node | undefined, scope: Scope, reader: TypeReader, depth = 0): Written {
  const node = given && bare(given);
  const written: Written = { values: new Map(), isOpen: false, isObject: true };
  if (!node || node.type === 'Literal' || nameOf(node) === 'undefined') return written;
  if (node.type !== 'ObjectExpression') {
    const meaning = depth < MOST_STEPS ? reader.names.resolve(node, scope, 'value') : undefined;
    if (meaning?.kind === 'declared') {
      const [{ node: declared, keys }] = meaning.parts;
      const start = declared.type === 'VariableDeclarator' && !keys?.length && declared.init;
      if (start) return writtenOptions(start, meaning.scope, reader, depth + 1);
    }
    return { ...written, isOpen: true, isObject: false };
  }
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const { values, isOpen } = writtenOptions(property.argument, scope, reader, depth + 1);
      for (const [key, value] of values) written.values.set(key, value);
      written.isOpen ||= isOpen;
      continue;
    }
    const key = nameOf(property.key, property.computed);
    if (key === undefined) written.isOpen = true;
    else written.values.set(key, () => constantOf(reader.expression(property.value, { scope })));
  }
  return written;
}
