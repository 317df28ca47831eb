// The types of array, object and template literals, and of `new Set()` and `new Map()`.
import type { ArrayExpression, NewExpression, Node, ObjectExpression, TemplateLiteral } from 'oxc-parser';
import { nameOf } from '../nodes.js';
import { asTypeReference, explicitType } from './annotations.js';
import { isString, MAP_KEYS } from './built-in-types.js';
import { elementsOf, expandTemplate, indexedAccess } from './type-operators.js';
import { commentOn, lazyType, widen, type TypeContext, type TypeReader } from './type-reader.js';
import { constantOf, constAsserted, fresh, isLiteral, listOf, MAX_TYPE_SIZE, scalar, UNDEFINED } from './type.js';
import { union, unknown, unknownValue, withDescription, type Property, type Type, type UnionMember } from './type.js';

/** The type of a template literal, which is a literal type if all its placeholders are constants. */
export function typeOfTemplate(
  reader: TypeReader,
  node: TemplateLiteral,
  context: TypeContext,
  isConst: boolean,
): Type {
  const texts = node.quasis.map(({ value }) => value.cooked ?? '');
  const placeholders = node.expressions.map((each) => reader.expression(each, context));
  const value = constantOf(expandTemplate(texts, placeholders) ?? []);
  if (value === undefined) {
    if (isConst) reader.doubt('a template under as const has a type of its own');
    return scalar('string');
  }
  // Outside `as const`, TypeScript only fills in plain constants and the members of enums.
  const isPlainConstant = (member: UnionMember): boolean =>
    isLiteral(member) && !!member.widened && !member.isConstAsserted;
  return [{ ...fresh(value)[0], isComputed: !isConst && !placeholders.flat().every(isPlainConstant) }];
}

/** Elements are widened one by one, so `[mode, 'dev']` is a `string[]` although `'dev'` is a `Mode`. */
const widenEach = (reader: TypeReader, types: Type[]): Type => union(types.map((type) => widen(reader, type)));

/** The type of an array literal, which is a tuple under `as const`. */
export function typeOfArray(reader: TypeReader, node: ArrayExpression, context: TypeContext, isConst: boolean): Type {
  const parts: Type[] = [];
  let isTuple = isConst;
  for (const element of node.elements) {
    if (element?.type !== 'SpreadElement') {
      const type = element ? reader.expression(element, context, isConst) : UNDEFINED;
      parts.push(withDescription(type, element ? commentOn(element, context) : undefined));
      continue;
    }
    const spread = reader.expression(element.argument, context, isConst);
    const [tuple, second] = spread;
    if (tuple?.kind === 'tuple' && !second && parts.length + tuple.parts.length <= MAX_TYPE_SIZE) {
      parts.push(...tuple.parts);
    } else {
      parts.push(elementsOf(spread));
      isTuple = false;
    }
  }
  if (isTuple) return [{ kind: 'tuple', parts: parts.map(constAsserted) }];
  return listOf(isConst ? constAsserted(union(parts)) : widenEach(reader, parts));
}

/** What an object literal keeps of its values: nothing, their literal types as `Object.freeze` does, or all as `as const` does. */
export type Constness = 'none' | 'shallow' | 'deep';

/** Copies properties for `...spread`. An optional property does not replace an earlier one, but is added to it. */
function spreadProperties(reader: TypeReader, from: Map<string, Property>, into: Map<string, Property>): void {
  for (const [key, property] of from) {
    const earlier = into.get(key);
    const merge = (): Type => {
      const type = property.type();
      return earlier && type.some(({ kind }) => kind === 'absent') ? union([earlier.type(), type]) : type;
    };
    into.set(key, earlier ? { ...property, type: lazyType(reader, key, merge) } : property);
  }
}

/** The type of an object literal. */
export function typeOfObject(
  reader: TypeReader,
  node: ObjectExpression,
  context: TypeContext,
  constness: Constness,
): Type {
  const properties = new Map<string, Property>();
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const [spread, second] = reader.expression(property.argument, context, constness === 'deep');
      if (spread?.kind !== 'object' || spread.keys || second) return unknownValue();
      spreadProperties(reader, spread.properties, properties);
      continue;
    }
    const isNamed = property.key.type === 'Identifier' && !property.computed;
    const key = isNamed ? nameOf(property.key) : constantOf(reader.expression(property.key, context));
    if (key === undefined) return unknownValue();
    const type = lazyType(reader, String(key), () => {
      const isConst = constness === 'deep' || (constness === 'shallow' && property.value.type === 'TemplateLiteral');
      const value = reader.expression(property.value, context, isConst);
      return constness === 'none' ? widen(reader, value) : constAsserted(value);
    });
    properties.set(String(key), {
      type,
      description: commentOn(property, context),
      isNumeric: typeof key === 'number',
    });
  }
  return [{ kind: 'object', properties }];
}

/** The keys (0) or the values (1) of the entries that are given to `new Map()`. */
function typeOfEntries(reader: TypeReader, entries: Node, context: TypeContext, index: 0 | 1): Type {
  const readFrom = (type: Type): Type => indexedAccess(type, fresh(index));
  if (entries.type !== 'ArrayExpression')
    return widen(reader, readFrom(elementsOf(reader.expression(entries, context))));
  const types = entries.elements.map((entry) => {
    if (entry?.type !== 'ArrayExpression') return entry ? readFrom(reader.expression(entry, context)) : unknown();
    const part = entry.elements[index];
    return part ? reader.expression(part, context) : unknown();
  });
  return widenEach(reader, types);
}

/** The type of a `new` expression. */
export function typeOfNew(reader: TypeReader, node: NewExpression, context: TypeContext): Type {
  const { callee, typeArguments } = node;
  const [argument] = node.arguments;
  const name = nameOf(callee) ?? '';
  const isCollection = /^(?:Set|Map|Array)$/.test(name) && !reader.names.resolve(callee, context.scope, 'value');
  if (!isCollection || typeArguments) return explicitType(reader, asTypeReference(callee, typeArguments), context);
  if (name === 'Array') return listOf(argument ? unknown() : []);
  if (!argument) return [{ kind: name === 'Set' ? 'set' : 'map', element: [] }];
  if (name === 'Set')
    return [{ kind: 'set', element: widen(reader, elementsOf(reader.expression(argument, context))) }];
  const keys = typeOfEntries(reader, argument, context, 0);
  if (keys.length && !isString(keys)) reader.doubt(MAP_KEYS);
  return [{ kind: 'map', element: typeOfEntries(reader, argument, context, 1) }];
}
