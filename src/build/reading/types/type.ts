// A model of as much of TypeScript's type system as a command line has use for.
import type { TypeName } from '../../../values/value-type.js';

/** A value that a literal type can have. */
export type Constant = string | number | bigint | boolean;

/** A literal type, or a member of an enum. */
export interface Literal {
  kind: 'literal';
  value: Constant;
  /** The name of the member of an enum, or of an object of constants, that has the value. */
  member?: string | undefined;
  /** Identifies the enum that it is a member of. */
  enumId?: object;
  description?: string | undefined;
  /** The type of a variable that starts with this value: `string` for `'a'`. A literal in an annotation has none. */
  widened?: (() => Type) | undefined;
  /** It is under `as const` or the like, so TypeScript would not widen it. See `widen`. */
  isConstAsserted?: boolean;
  /** It is the result of arithmetic. An enum can use the value, but to TypeScript the type of `1 + 2` is `number`. */
  isComputed?: boolean;
}

/** A property of an object. Its type is read only when it is needed. */
export interface Property {
  type: () => Type;
  description?: string | undefined;
  isNumeric?: boolean;
}

/** An interface, an object literal or a `Record`. */
export interface ObjectType {
  kind: 'object';
  properties: Map<string, Property>;
  /** The type arguments of a `Record`. */
  keys?: Type;
  values?: Type;
  /** Called by `keyof`, to note that there may be more keys than `properties` has. */
  checkKeys?: (() => void) | undefined;
}

/** A type that cannot be read. */
export interface UnknownType {
  kind: 'unknown';
  /** A clause for the error. An expression without one is left to its value at run time. */
  reason?: string | undefined;
  /** It is known not to be an array, a set or a map. */
  isSingleValue?: boolean;
  /** For a value from Node or the standard library, its name so far, such as `process.env`. */
  libraryPath?: string;
}

/** An array, a `Set`, or a `Map` with string keys. */
export interface Collection {
  kind: 'list' | 'set' | 'map';
  element: Type;
}

/** One alternative of a union. */
export type UnionMember =
  | Literal
  | { kind: 'scalar'; name: TypeName }
  | { kind: 'absent'; value: 'null' | 'undefined' }
  | Collection
  | { kind: 'tuple'; parts: Type[] }
  | ObjectType
  | UnknownType;

/** Every type is a union. Most have one member, and `never` has none. */
export type Type = UnionMember[];

/** The type `undefined`. */
export const UNDEFINED: Type = [{ kind: 'absent', value: 'undefined' }];

/** The type `null`. */
export const NULL: Type = [{ kind: 'absent', value: 'null' }];

/** The most members, elements or characters that a computed type may have. TypeScript has a like limit for tuples. */
export const MAX_TYPE_SIZE = 10_000;

/** One of argclass's built-in types. */
export const scalar = (name: TypeName): Type => [{ kind: 'scalar', name }];

/** An array type. */
export const listOf = (element: Type): Type => [{ kind: 'list', element }];

/** A type that cannot be read. */
export const unknown = (reason?: string): Type => [{ kind: 'unknown', reason }];

/** A type that cannot be read, but is known not to be a collection. */
export const unknownValue = (reason?: string): Type => [{ kind: 'unknown', reason, isSingleValue: true }];

/** The built-in type of a constant. */
export const typeNameOf = (value: Constant): TypeName => typeof value as TypeName;

/** The type of a literal expression, which widens to `string`, `number` and so on. TypeScript calls it fresh. */
export const fresh = (value: Constant): [Literal] => [
  { kind: 'literal', value, widened: () => scalar(typeNameOf(value)) },
];

/** Whether a member of a union is a literal. */
export const isLiteral = (member: UnionMember): member is Literal => member.kind === 'literal';

/** Whether a member of a union is an array, a set or a map. */
export const isCollection = (member: UnionMember): member is Collection => 'element' in member;

/** Whether a member of a union cannot be read. */
export const isUnknown = (member: UnionMember): member is UnknownType => member.kind === 'unknown';

/** A type without `null` and `undefined`. */
export const nonNullable = (type: Type): Type => type.filter(({ kind }) => kind !== 'absent');

/** The value of a type that is a single literal. */
export function constantOf([first, second]: Type): Constant | undefined {
  return first?.kind === 'literal' && !second ? first.value : undefined;
}

/** What makes two members of a union the same. The members of an enum stay apart, even with equal values. */
function identityOf(member: UnionMember): unknown {
  if (member.kind === 'scalar') return member.name;
  if (member.kind === 'unknown') return `? ${member.reason} ${member.isSingleValue} ${member.libraryPath}`;
  if (member.kind !== 'literal') return member;
  return `${typeof member.value} ${member.value} ${(!!member.enumId || typeof member.value === 'number') && member.member}`;
}

/** Of two equal literals, TypeScript keeps the one that widens less: `mode ?? 'dev'` is a `Mode`. */
function resistanceToWidening(member: UnionMember): number {
  if (!isLiteral(member) || !member.widened) return 2;
  return member.isConstAsserted ? 1 : 0;
}

/** The union of several types, with each member once. */
export function union(types: readonly Type[]): Type {
  const members = new Map<unknown, UnionMember>();
  for (const member of types.flat()) {
    const identity = identityOf(member);
    const earlier = members.get(identity);
    if (!earlier || resistanceToWidening(member) > resistanceToWidening(earlier)) members.set(identity, member);
  }
  return [...members.values()];
}

/** A type whose literals are never widened, as in an annotation. */
export const withoutWidening = (type: Type): Type => mapLiterals(type, { widened: undefined });

/** A type whose literals are under `as const`. */
export const constAsserted = (type: Type): Type => mapLiterals(type, { isConstAsserted: true });

function mapLiterals(type: Type, change: Partial<Literal>): Type {
  return type.flatMap((member) => {
    if (!isLiteral(member)) return member;
    return member.isComputed ? scalar(typeNameOf(member.value)) : { ...member, ...change };
  });
}

/** Gives a description to a type that is a single literal. */
export function withDescription(type: Type, description: string | undefined): Type {
  const [first, second] = type;
  return description && first && isLiteral(first) && !second ? [{ ...first, description }] : type;
}

/** An unknown type with the reason that a member of `type` already has, or else with `reason`. */
export function unknownBecauseOf(type: Type, reason?: string): Type {
  return unknown(type.filter(isUnknown).find((member) => member.reason)?.reason ?? reason);
}

/** Whether `source` is assignable to `target`, leaving `null` and `undefined` aside. In doubt the answer is no. */
export function isSubtype(source: Type, target: Type, depth = 0): boolean {
  const primitives = new Set(
    target.map((each) => (isLiteral(each) ? `${typeof each.value} ${each.value}` : identityOf(each))),
  );
  return nonNullable(source).every((member) => {
    if (isLiteral(member))
      return primitives.has(typeof member.value) || primitives.has(`${typeof member.value} ${member.value}`);
    if (member.kind === 'unknown') return false;
    // A field holds at most a list of tuples, so nothing deeper needs comparing.
    return (
      primitives.has(identityOf(member)) ||
      (depth < 2 && target.some((each) => hasSubtypeParts(member, each, depth + 1)))
    );
  });
}

function hasSubtypeParts(source: UnionMember, target: UnionMember, depth: number): boolean {
  if (isCollection(source) && isCollection(target))
    return source.kind === target.kind && isSubtype(source.element, target.element, depth);
  if (source.kind !== 'tuple' || target.kind !== 'tuple' || source.parts.length !== target.parts.length) return false;
  return source.parts.every((part, index) => isSubtype(part, target.parts[index] as Type, depth));
}
