// As much of TypeScript's types as a command line has use for.
import type { TypeName } from '../../../values/value-type.js';

/** A value that a literal type can have. */
export type Constant = string | number | bigint | boolean;

/** One value. */
export interface Literal {
  kind: 'literal';
  value: Constant;
  /** The member of an enum, or of an object of constants, that has the value. */
  member?: string | undefined;
  description?: string | undefined;
  /** What a field that starts with this value may hold, if more than the value itself. */
  widened?: (() => Type) | undefined;
}

/** A key of an object. Its type is read only if it is asked for. */
export interface Property {
  type: () => Type;
  description?: string | undefined;
  isNumeric?: boolean;
}

/** One alternative of a union. */
export type UnionMember =
  | Literal
  | { kind: 'scalar'; name: TypeName }
  | { kind: 'absent' }
  | { kind: 'list' | 'set' | 'map'; element: Type }
  | { kind: 'tuple'; parts: Type[] }
  /** `keys` and `values` are those of a `Record`. */
  | { kind: 'object'; properties: Map<string, Property>; keys?: Type; values?: Type }
  /** `reason` is a clause for the error. An expression that has none is left to its value at run time. */
  | { kind: 'unknown'; reason?: string | undefined };

/** A union. */
export type Type = UnionMember[];

/** `undefined` or `null`. */
export const ABSENT: Type = [{ kind: 'absent' }];

/** A built-in type. */
export const scalar = (name: TypeName): Type => [{ kind: 'scalar', name }];

/** What cannot be read. */
export const unknown = (reason?: string): Type => [{ kind: 'unknown', reason }];

/** The built-in type of a constant. */
export const nameOfConstant = (value: Constant): TypeName => typeof value as TypeName;

/** A literal as an expression gives it: a field that starts with it may hold any other of its kind. */
export const fresh = (value: Constant): Type => [
  { kind: 'literal', value, widened: () => scalar(nameOfConstant(value)) },
];

/** Whether a variant is one value. */
export const isLiteral = (variant: UnionMember): variant is Literal => variant.kind === 'literal';

/** The one value of a type that has no other. */
export function constantOf([first, second]: Type): Constant | undefined {
  return first?.kind === 'literal' && !second ? first.value : undefined;
}

/** Types as one, with each alternative once. Two members of an enum that have the same number stay two. */
export function union(types: readonly Type[]): Type {
  const variants = new Map<unknown, UnionMember>();
  for (const variant of types.flat()) {
    const key = isLiteral(variant)
      ? `${typeof variant.value} ${variant.value} ${typeof variant.value === 'number' && variant.member}`
      : variant.kind === 'scalar'
        ? variant.name
        : variant;
    if (!variants.has(key)) variants.set(key, variant);
  }
  return [...variants.values()];
}

/** The type of a variable that starts with a value of this type. */
export const widen = (type: Type): Type =>
  union(type.map((variant) => (isLiteral(variant) && variant.widened?.()) || [variant]));

/** A type whose literals stay as they are, as under `as const`. */
export const withoutWidening = (type: Type): Type =>
  type.map((variant) => (isLiteral(variant) ? { ...variant, widened: undefined } : variant));

/** A type whose one literal has a comment's text, if there is any. */
export function described(type: Type, description: string | undefined): Type {
  const [first, second] = type;
  return description && first && isLiteral(first) && !second ? [{ ...first, description }] : type;
}

/** What cannot be read in a type, else `reason`. */
export function unreadable(type: Type, reason?: string): Type {
  const cause = type.find((variant) => variant.kind === 'unknown' && variant.reason);
  return cause ? [cause] : unknown(reason);
}

/** The elements of a list, set or tuple. */
export function elementsOf(type: Type): Type {
  return union(
    type.map((variant) =>
      variant.kind === 'tuple'
        ? union(variant.parts)
        : variant.kind === 'list' || variant.kind === 'set'
          ? variant.element
          : unreadable([variant]),
    ),
  );
}

/** `keyof`. */
export function keysOf(type: Type): Type {
  const [object, second] = type;
  if (object?.kind !== 'object' || second) return unreadable(type, 'its keys are not written out');
  if (object.keys) return object.keys;
  return [...object.properties].map(([key, { description, isNumeric }]) => ({
    kind: 'literal',
    value: isNumeric ? Number(key) : key,
    description,
  }));
}

/** `Type[Key]`. Indexed by its own keys, an object of constants is an enum, whose members have names. */
export function indexed(type: Type, keys: Type, isEnum = false): Type {
  const at = (owner: UnionMember, key: UnionMember): Type => {
    if (owner.kind === 'tuple' && isLiteral(key)) return owner.parts[Number(key.value)] ?? unknown();
    if (owner.kind === 'object' && owner.values && !owner.properties.size) return owner.values;
    if (key.kind === 'scalar' && key.name === 'number') return elementsOf([owner]);
    const property = owner.kind === 'object' && isLiteral(key) && owner.properties.get(String(key.value));
    if (!property) return unreadable([owner, key]);
    const held = described(property.type(), property.description);
    const isMember = isEnum && constantOf(held) !== undefined;
    return isMember ? [{ ...(held[0] as Literal), member: String(constantOf([key])) }] : held;
  };
  return union(type.flatMap((owner) => keys.map((key) => at(owner, key))));
}

/** `Extract`, or `Exclude`. */
export function filtered(type: Type, by: Type, keeps: boolean): Type {
  const isSimple = ({ kind }: UnionMember): boolean => kind === 'literal' || kind === 'scalar' || kind === 'absent';
  if (![...type, ...by].every(isSimple)) return unreadable([...type, ...by]);
  const covers = (wide: UnionMember, variant: UnionMember): boolean =>
    wide.kind === 'scalar'
      ? wide.name === (isLiteral(variant) ? typeof variant.value : variant.kind === 'scalar' && variant.name)
      : wide.kind === variant.kind && constantOf([wide]) === constantOf([variant]);
  return type.filter((variant) => by.some((wide) => covers(wide, variant)) === keeps);
}

/** A template's texts with each value of each hole between them; nothing if a hole has no list of values. */
export function expandTemplate(texts: readonly string[], holes: readonly Type[]): Type | undefined {
  const count = holes.reduce((product, hole) => product * hole.length, 1);
  if (!holes.flat().every(isLiteral) || count > 10_000) return undefined;
  let results: Literal[] = [{ kind: 'literal', value: texts[0] as string }];
  holes.forEach((hole, at) => {
    results = results.flatMap((start) =>
      (hole as Literal[]).map(({ value, description }) => ({
        kind: 'literal',
        value: `${start.value}${value}${texts[at + 1]}`,
        description: holes.length > 1 ? undefined : description,
      })),
    );
  });
  return union([results]);
}
