// Turns a field's type into the options that mean the same.
import type { Choice, Derived } from '../../derive/plan.js';
import { kebabCase } from '../../table/names/names.js';
import type { TypeName } from '../../values/value-type.js';
import {
  constantOf,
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

/** The options for `number | 'auto'`, and the same with `bigint`. */
function numberOrLiteralOptions(type: Type): Derived | undefined {
  const isString = (member: UnionMember): member is Literal => isLiteral(member) && typeof member.value === 'string';
  const name = commonType(type.filter((member) => !isString(member)));
  if (name !== 'number' && name !== 'bigint') return undefined;
  const descriptions = new Map(type.filter(isString).map(({ value, description }) => [String(value), description]));
  return { type: name, literals: [...descriptions].map(([value, description]) => ({ value, description })) };
}

/** The options for a type that one argument gives a value of. */
function scalarOptions(type: Type): Derived | undefined {
  const name = commonType(type);
  if (name === 'boolean' || (name && !type.every(isLiteral))) return { type: name };
  return type.every(isLiteral) ? choiceOptions(type) : numberOrLiteralOptions(type);
}

/** The options for one element of a tuple. A constant such as `[1, 2] as const` is not meant as a tuple of choices. */
function tupleElementOptions(type: Type): Derived | undefined {
  const isConstant = type.some((member) => isLiteral(member) && member.widened);
  const isOneBoolean = typeof constantOf(type) === 'boolean';
  return isConstant || isOneBoolean ? undefined : scalarOptions(nonNullable(type));
}

function typeOfElement({ type, choices = [] }: Derived = {}): TypeName {
  const isNumber = (choice: Choice): boolean =>
    typeof (typeof choice === 'object' ? choice.value : choice) === 'number';
  return (type as TypeName | undefined) ?? (choices.some(isNumber) ? 'number' : 'string');
}

function tupleOptions(parts: Type[]): ValueOptions {
  const partOptions = parts.map(tupleElementOptions);
  // Even for a tuple that cannot be read, the length is of use beside an explicit type.
  const options: Derived = { type: partOptions.map(typeOfElement) };
  if (!parts.length || !partOptions.every(Boolean) || parts.flat().some(({ kind }) => kind === 'absent')) {
    const reason =
      'each part of a tuple must be required, and a string, number, bigint, boolean, Date, URL or union of literals';
    return { ...unreadable(parts.flat(), reason), options };
  }
  const elements = partOptions.map((each) => ({ choices: each?.choices, literals: each?.literals }));
  return {
    options: elements.some(({ choices, literals }) => choices ?? literals) ? { ...options, elements } : options,
  };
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
