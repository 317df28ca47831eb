import type { Node } from 'oxc-parser';
import { typeOfAnnotation } from './annotations.js';
import { typeOfExpression } from './expressions.js';
import type { NameResolver } from '../names.js';
import type { TypeReader } from './type-reader.js';
import { unknown, type Type } from './type.js';

/** A reader that has read nothing yet. */
export function createTypeReader(names: NameResolver): TypeReader {
  const reading = new Set<Node>();
  const known = new Map<Node, Type>();
  const reader: TypeReader = {
    names,
    annotation: (node, context) => typeOfAnnotation(reader, node, context),
    expression: (node, context, isConst = false) => typeOfExpression(reader, node, context, isConst),
    once(node, name, read, isGeneric) {
      if (reading.has(node)) return unknown(`${name} refers to itself`);
      reading.add(node);
      const type = known.get(node) ?? read();
      reading.delete(node);
      if (!isGeneric) known.set(node, type);
      return type;
    },
  };
  return reader;
}
