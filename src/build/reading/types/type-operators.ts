// TypeScript's operators on types: `keyof`, `T[K]`, `Exclude`, `Extract` and template literals.
import {
  constantOf,
  isLiteral,
  isUnknown,
  MAX_TYPE_SIZE,
  union,
  unknown,
  unknownBecauseOf,
  withDescription,
} from './type.js';
import type { Literal, Type, UnionMember } from './type.js';

/** The type of the elements of a list, a set or a tuple. */
export function elementsOf(type: Type): Type {
  return union(
    type.map((member) => {
      if (member.kind === 'tuple') return union(member.parts);
      return member.kind === 'list' || member.kind === 'set' ? member.element : unknownBecauseOf([member]);
    }),
  );
}

/** `keyof T`. */
export function keysOf(type: Type): Type {
  const [object, second] = type;
  if (object?.kind !== 'object' || second) return unknownBecauseOf(type, 'its keys are not written out');
  object.checkKeys?.();
  if (object.keys) return object.keys;
  return [...object.properties].map(([key, { description, isNumeric }]) => ({
    kind: 'literal',
    value: isNumeric ? Number(key) : key,
    description,
  }));
}

function partOf(parts: readonly Type[], index: number): Type {
  // An element that cannot be read may be a rest element, which moves all those after it.
  return parts.slice(0, index).some((part) => part.some(isUnknown)) ? unknown() : (parts[index] ?? unknown());
}

function propertyOf(owner: UnionMember, key: UnionMember, namesMembers: boolean): Type {
  if (owner.kind === 'tuple' && isLiteral(key)) return partOf(owner.parts, Number(key.value));
  if (owner.kind === 'object' && owner.values && !owner.properties.size) return owner.values;
  if (key.kind === 'scalar' && key.name === 'number') return elementsOf([owner]);
  const property = owner.kind === 'object' && isLiteral(key) && owner.properties.get(String(key.value));
  if (!property) return unknownBecauseOf([owner, key]);
  const type = withDescription(property.type(), property.description);
  const isMember = namesMembers && constantOf(type) !== undefined;
  return isMember ? [{ ...(type[0] as Literal), member: String(constantOf([key])) }] : type;
}

/** `T[K]`. With `namesMembers`, as in `T[keyof T]`, an object of constants acts as an enum, and its keys name the values. */
export function indexedAccess(type: Type, keys: Type, namesMembers = false): Type {
  return union(type.flatMap((owner) => keys.map((key) => propertyOf(owner, key, namesMembers))));
}

/** A key that a primitive type shares only with equal types. Other types have none. */
function primitiveKey(member: UnionMember): string | undefined {
  if (member.kind === 'literal') return `${typeof member.value} ${member.value}`;
  if (member.kind === 'scalar') return member.name;
  return member.kind === 'absent' ? member.value : undefined;
}

const BOOLEANS: Type = [true, false].map((value) => ({ kind: 'literal', value }));

/** `Extract<T, U>` if `keepsMatches`, else `Exclude<T, U>`. */
export function filterUnion(type: Type, filter: Type, keepsMatches: boolean): Type {
  if (![...type, ...filter].every(primitiveKey)) return unknownBecauseOf([...type, ...filter]);
  const enumsByKey = new Map<string | undefined, (object | undefined)[]>();
  for (const member of filter) {
    const key = primitiveKey(member);
    enumsByKey.set(key, [...(enumsByKey.get(key) ?? []), isLiteral(member) ? member.enumId : undefined]);
  }
  const hasNumericEnum = filter.some(
    (member) => isLiteral(member) && member.enumId && typeof member.value === 'number',
  );
  const matches = (member: UnionMember): boolean => {
    const enums = enumsByKey.get(primitiveKey(member)) ?? [];
    // TypeScript lets `number` be assigned to any numeric enum.
    if (!isLiteral(member)) return enums.length > 0 || (primitiveKey(member) === 'number' && hasNumericEnum);
    // An enum's member matches a plain literal of its value, and a plain number matches a member, but a plain string does not.
    const isPlainNumber = !member.enumId && typeof member.value === 'number';
    return enumsByKey.has(typeof member.value) || enums.some((id) => !id || id === member.enumId || isPlainNumber);
  };
  // In `string | 'a'` there is no `'a'` left to match.
  const keys = new Set(type.map(primitiveKey));
  return type
    .filter((member) => !isLiteral(member) || !keys.has(typeof member.value))
    .flatMap((member) => (primitiveKey(member) === 'boolean' ? BOOLEANS : member))
    .filter((member) => matches(member) === keepsMatches);
}

/** Every string that a template can give, or `undefined` if a placeholder is not a union of literals or there are too many. */
export function expandTemplate(texts: readonly string[], placeholders: readonly Type[]): Type | undefined {
  const count = placeholders.reduce((product, placeholder) => product * placeholder.length, 1);
  if (!placeholders.flat().every(isLiteral) || count > MAX_TYPE_SIZE) return undefined;
  let results: Literal[] = [{ kind: 'literal', value: texts[0] as string }];
  placeholders.forEach((placeholder, index) => {
    results = results.flatMap((start) =>
      (placeholder as Literal[]).map(({ value, description }) => ({
        kind: 'literal',
        value: `${start.value}${value}${texts[index + 1]}`,
        description: placeholders.length > 1 ? undefined : description,
      })),
    );
  });
  return results.some(({ value }) => String(value).length > MAX_TYPE_SIZE) ? undefined : union([results]);
}
