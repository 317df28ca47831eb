// From a field's type to the options that say the same.
import type { Choice, Derived } from '../../derive/plan.js';
import { kebabCase } from '../../table/names.js';
import type { TypeName } from '../../values/value-type.js';
import { isLiteral, nameOfConstant, type Literal, type Type, type UnionMember } from '../reading/types/type.js';

/** What a type says, and what of it cannot be read. */
export interface ValueOptions {
  options: Derived;
  isUnreadable?: boolean;
  reason?: string | undefined;
}

const present = (type: Type): Type => type.filter(({ kind }) => kind !== 'absent');

/** The built-in type of all the values of a variant. */
function builtInOf(variant: UnionMember): TypeName | undefined {
  return variant.kind === 'scalar' ? variant.name : isLiteral(variant) ? nameOfConstant(variant.value) : undefined;
}

/** The one built-in type that holds a whole union. */
export function commonType(type: Type): TypeName | undefined {
  const [name, second] = new Set(present(type).map(builtInOf));
  return second || !present(type).every(builtInOf) ? undefined : name;
}

function unreadable(type: Type, reason?: string): ValueOptions {
  const cause = type.find((variant) => variant.kind === 'unknown');
  return { options: {}, isUnreadable: true, reason: cause ? cause.reason : reason };
}

function choiceOf({ value: constant, member, description }: Literal, isMixed: boolean): Choice {
  const value = typeof constant === 'string' ? constant : Number(constant);
  const isNamed = typeof value === 'number' && (member !== undefined || isMixed);
  if (!isNamed && !description) return value;
  return {
    value,
    ...(isNamed && { name: member ? kebabCase(member) : String(value) }),
    ...(description && { description }),
  };
}

/** One value, or one element of a list, set or map. */
function oneValue(whole: Type): ValueOptions {
  const type = present(whole);
  const name = commonType(type);
  if (name === 'boolean' || (name && !type.every(isLiteral))) return { options: { type: name } };
  const isChoice = ({ value }: Literal): boolean =>
    typeof value === 'bigint'
      ? !!name && Number.isSafeInteger(Number(value))
      : typeof value === 'string' || Number.isFinite(value);
  if (type.length && type.every(isLiteral) && type.every(isChoice)) {
    const choices = type.map((literal) => choiceOf(literal, !name));
    return { options: name === 'bigint' ? { type: name, choices } : { choices } };
  }
  const [tuple, second] = type;
  if (tuple?.kind !== 'tuple' || second) return unreadable(type, second && 'it is a union of different kinds of value');
  const names = tuple.parts.map((part) => (part.some(({ kind }) => kind === 'scalar') ? commonType(part) : undefined));
  const isPlain = names.length && names.every(Boolean) && tuple.parts.flat().every(({ kind }) => kind !== 'absent');
  if (isPlain) return { options: { type: names as TypeName[] } };
  // Its length still counts beside a written type.
  const options = { type: names.map((each) => each ?? 'string') };
  return {
    ...unreadable(tuple.parts.flat(), 'each part of a tuple must be a string, number, bigint, boolean, Date or URL'),
    options,
  };
}

/** The options for a param or positional. `takesBooleans` if its options give it `true` or `false` beside its values. */
export function toValueOptions(whole: Type, takesBooleans: boolean): ValueOptions {
  const values = present(whole).filter((variant) => builtInOf(variant) !== 'boolean');
  const type = takesBooleans && values.length ? values : present(whole);
  const [first] = type;
  if (!first || !('element' in first) || type.some(({ kind }) => kind !== first.kind)) return oneValue(type);
  const elements = type.flatMap((variant) => (variant as typeof first).element);
  // `[]` says nothing of its elements.
  const reading = elements.length ? oneValue(type.length > 1 ? [...new Set(elements)] : elements) : { options: {} };
  return { ...reading, options: { ...reading.options, [first.kind === 'list' ? 'multiple' : first.kind]: true } };
}

/** The constructor that tsc records as `design:type`. Under `strictNullChecks` a union with `undefined` has none. */
export function designTypeOf(type: Type, isStrict: boolean): string {
  const names = { string: 'String', number: 'Number', bigint: 'BigInt', boolean: 'Boolean', date: 'Date', url: 'URL' };
  const shapes = { list: 'Array', tuple: 'Array', set: 'Set', map: 'Map' };
  const [name, second] = new Set(
    (isStrict ? type : present(type)).map(
      (variant) =>
        (Reflect.get({ ...names, ...shapes }, builtInOf(variant) ?? variant.kind) as string | undefined) ?? 'Object',
    ),
  );
  return second ? 'Object' : (name ?? 'Object');
}
