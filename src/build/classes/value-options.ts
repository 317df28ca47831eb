// Turns a field's type into the options that mean the same.
import type { Choice, Derived } from '../../derive/plan.js';
import { kebabCase } from '../../table/names.js';
import type { TypeName } from '../../values/value-type.js';
import {
  isCollection,
  isLiteral,
  isSubtype,
  isUnknown,
  nonNullable,
  typeNameOf,
  union,
} from '../reading/types/type.js';
import type { Collection, Literal, Type, UnionMember } from '../reading/types/type.js';

/** The options for a type, as far as it can be expressed in options. */
export interface ValueOptions {
  options: Derived;
  isUnreadable?: boolean;
  /** A clause that says why it is unreadable. A type that is only unknown has none. */
  reason?: string | undefined;
  /** A clause that says why the options accept more than the type does. */
  doubt?: string | undefined;
}

/** The built-in type of all the values of a union's member. */
function builtInTypeOf(member: UnionMember): TypeName | undefined {
  if (member.kind === 'scalar') return member.name;
  return isLiteral(member) ? typeNameOf(member.value) : undefined;
}

/** The one built-in type that every member of a union has, apart from `null` and `undefined`. */
export function commonType(type: Type): TypeName | undefined {
  const names = new Set(nonNullable(type).map(builtInTypeOf));
  return names.size === 1 ? [...names][0] : undefined;
}

function unreadable(type: Type, reason?: string): ValueOptions {
  const cause = type.find(isUnknown);
  return { options: {}, isUnreadable: true, reason: cause ? cause.reason : reason };
}

/** A number needs a name if it is a member of an enum, or if other choices are strings. */
function toChoice({ value: constant, member, description }: Literal, isMixed: boolean): Choice {
  const value = typeof constant === 'string' ? constant : Number(constant);
  const isNamed = typeof value === 'number' && (member !== undefined || isMixed);
  if (!isNamed && !description) return value;
  return {
    value,
    ...(isNamed && { name: member ? kebabCase(member) : String(value) }),
    ...(description && { description }),
  };
}

/** The options for a union of literals, if JSON can hold them all. */
function choiceOptions(literals: Literal[]): Derived | undefined {
  const name = commonType(literals);
  const canBeChoice = ({ value }: Literal): boolean =>
    typeof value === 'bigint'
      ? !!name && Number.isSafeInteger(Number(value))
      : typeof value === 'string' || Number.isFinite(value);
  if (!literals.length || !literals.every(canBeChoice)) return undefined;
  // A string is one choice, even if it is both a literal and a member of an enum.
  const seen = new Set<unknown>();
  const distinct = literals.filter(({ value }) => typeof value !== 'string' || (!seen.has(value) && seen.add(value)));
  const choices = distinct.map((literal) => toChoice(literal, !name));
  return name === 'bigint' ? { type: name, choices } : { choices };
}

/** The options for a type that one argument gives a value of. */
function scalarOptions(type: Type): Derived | undefined {
  const name = commonType(type);
  if (name === 'boolean' || (name && !type.every(isLiteral))) return { type: name };
  return type.every(isLiteral) ? choiceOptions(type) : undefined;
}

function tupleOptions(parts: Type[]): ValueOptions {
  const names = parts.map((part) => (part.some(({ kind }) => kind === 'scalar') ? commonType(part) : undefined));
  // Even for a tuple that cannot be read, the length is of use beside an explicit type.
  const options = { type: names.map((each) => each ?? 'string') };
  if (names.length && names.every(Boolean) && parts.flat().every(({ kind }) => kind !== 'absent')) return { options };
  const reason = 'each part of a tuple must be a string, number, bigint, boolean, Date or URL';
  return { ...unreadable(parts.flat(), reason), options };
}

/** The options for a single value, or for each element of a list, set or map. */
function elementOptions(nullableType: Type): ValueOptions {
  const type = nonNullable(nullableType);
  const options = scalarOptions(type);
  if (options) return { options };
  const [first, second] = type;
  if (first?.kind === 'tuple' && !second) return tupleOptions(first.parts);
  return unreadable(type, second && 'it is a union of different kinds of value');
}

/** The options for one collection, or for a union of collections of the same kind. */
function collectionOptions(collections: [Collection, ...Collection[]]): ValueOptions {
  const [{ kind }] = collections;
  const elements = union(collections.map(({ element }) => element));
  // `[]` says nothing about its elements.
  const result: ValueOptions = elements.length ? elementOptions(elements) : { options: {} };
  const mixesElements = !result.isUnreadable && !collections.some(({ element }) => isSubtype(elements, element));
  return {
    ...result,
    options: { ...result.options, [kind === 'list' ? 'multiple' : kind]: true },
    doubt: mixesElements ? 'the elements of its alternatives could be mixed' : undefined,
  };
}

/** The options for a param or positional. With `mayHoldBooleans`, its options give it `true` or `false` beside its values. */
export function toValueOptions(fieldType: Type, mayHoldBooleans: boolean): ValueOptions {
  const withoutBooleans = nonNullable(fieldType).filter((member) => builtInTypeOf(member) !== 'boolean');
  const type = mayHoldBooleans && withoutBooleans.length ? withoutBooleans : nonNullable(fieldType);
  const [first] = type;
  const isOneKind = first && isCollection(first) && type.every(({ kind }) => kind === first.kind);
  return isOneKind ? collectionOptions(type as [Collection, ...Collection[]]) : elementOptions(type);
}

const CONSTRUCTORS: Readonly<Record<string, string>> = {
  ...{ string: 'String', number: 'Number', bigint: 'BigInt', boolean: 'Boolean', date: 'Date', url: 'URL' },
  ...{ list: 'Array', tuple: 'Array', set: 'Set', map: 'Map' },
};

/** The constructor that tsc records as `design:type`. Under `strictNullChecks`, a union with `undefined` is an `Object`. */
export function designTypeOf(type: Type, isStrict: boolean): string {
  const members = isStrict ? type : nonNullable(type);
  const [name, second] = new Set(members.map((each) => CONSTRUCTORS[builtInTypeOf(each) ?? each.kind] ?? 'Object'));
  return second ? 'Object' : (name ?? 'Object');
}
