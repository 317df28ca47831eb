// The types that TypeScript itself declares.
import { filterUnion } from './type-operators.js';
import { isLiteral, listOf, nonNullable, NULL, scalar, UNDEFINED, unknown, unknownValue } from './type.js';
import type { Property, Type } from './type.js';

/** The keywords that name a type, by the type of their node. */
export const KEYWORD_TYPES: Readonly<Record<string, Type>> = {
  TSStringKeyword: scalar('string'),
  TSNumberKeyword: scalar('number'),
  TSBigIntKeyword: scalar('bigint'),
  TSBooleanKeyword: scalar('boolean'),
  TSUndefinedKeyword: UNDEFINED,
  TSNullKeyword: NULL,
  TSNeverKeyword: [],
  TSAnyKeyword: unknownValue(),
  TSUnknownKeyword: unknownValue(),
  TSObjectKeyword: unknownValue(),
  TSSymbolKeyword: unknownValue(),
  TSFunctionType: unknownValue(),
};

/** The reason given for a `Map` that argclass cannot fill. */
export const MAP_KEYS = 'the keys of a map can only be of type string';

/** Whether a type is exactly `string`. */
export const isString = ([first, second]: Type): boolean =>
  first?.kind === 'scalar' && first.name === 'string' && !second;

const mapOf = (keys: Type, values: Type): Type => [
  { kind: 'map', element: isString(keys) ? values : unknown(MAP_KEYS) },
];

const setOf = (element: Type): Type => [{ kind: 'set', element }];

function recordOf(keys: Type, values: Type): Type {
  const properties = new Map<string, Property>();
  if (keys.every(isLiteral)) {
    for (const { value, description } of keys) properties.set(String(value), { type: () => values, description });
  }
  return [{ kind: 'object', properties, keys, values }];
}

/** `Partial`, `Pick` and the like are not worked out, but of an object they make another object. */
const objectUtility = (type: Type): Type => (type.every(({ kind }) => kind === 'object') ? unknownValue() : unknown());

const GLOBAL_TYPES = new Map<string, (first: Type, second: Type) => Type>([
  ['Date', () => scalar('date')],
  ['URL', () => scalar('url')],
  ['Array', listOf],
  ['ReadonlyArray', listOf],
  ['Set', setOf],
  ['ReadonlySet', setOf],
  ['Map', mapOf],
  ['ReadonlyMap', mapOf],
  ['Record', recordOf],
  ['Readonly', (type) => type],
  ['NonNullable', nonNullable],
  ['Exclude', (type, filter) => filterUnion(type, filter, false)],
  ['Extract', (type, filter) => filterUnion(type, filter, true)],
  ['Partial', objectUtility],
  ['Required', objectUtility],
  ['Pick', objectUtility],
  ['Omit', objectUtility],
]);

/** A global type with its type arguments, or `undefined` if there is no such global. */
export function globalType(name: string, [first = unknown(), second = unknown()]: Type[]): Type | undefined {
  const known = GLOBAL_TYPES.get(name)?.(first, second);
  if (known) return known;
  if (name in globalThis || /^(?:\w+case|(?:Unc|C)apitalize|BufferEncoding)$/.test(name)) return unknownValue();
  return /^(?:\w+Type|\w*Parameters|Awaited|NoInfer|Iterable)$/.test(name) ? unknown() : undefined;
}
