// @lazy-chunk values
// A value that does not come as a word: from config, `implies` or a rule. It is text to convert, or has the field's type.
import { isMap, isObject, tagOf } from '../values/any-value.js';
import { toCustom } from '../values/custom.js';
import { Refusal } from '../values/refusal.js';
import type { Source } from '../values/source.js';
import { valueText } from '../values/value-text.js';
import { isNumericType, isReusable, typeOfValue } from '../values/value-type.js';
import { copyOfValue, emptyValue, putText, putValue, valueOfText } from './field-value.js';
import type { Field } from './table.js';
import { checkedValue, refuseChoice } from './value-checks.js';

/** A refusal, the part of what was given that it is about, and that part's key in a map. */
export type RefusedPart = [refusal: Refusal, part: unknown, key?: string];

/** One value that is not text: it must have the field's own type, unless that says how to take others. */
function nativeValue(field: Field, given: unknown, source: Source): unknown {
  const { type } = field;
  const held = given === null ? undefined : typeOfValue(given);
  if (field.choices?.some(({ name }) => name !== undefined)) {
    return field.choices.some(({ value }) => value === given) ? checkedValue(field, given) : refuseChoice(field);
  }
  if (isReusable(type) && type.fromConfig) return checkedValue(field, toCustom(type, given, field.owner, source));
  if (type !== 'number' && Number.isInteger(given) && !Number.isSafeInteger(given))
    return new Refusal(type === 'integer' ? { kind: 'size' } : { kind: 'rounded' });
  if ((isNumericType(held) && isNumericType(type)) || (held === 'date' && type === 'date')) {
    // TOML's dates print as they were written, so one without an offset stays local.
    const text = held === 'date' && Number.isFinite(Number(given)) ? (given as Date).toISOString() : valueText(given);
    return valueOfText(field, text);
  }
  if (held === type) return checkedValue(field, given);
  const wanted = typeof type === 'string' ? type : 'string';
  return new Refusal({ kind: 'config', type: wanted, isScalar: wanted === 'string' && !!held });
}

/** One checked value from text or from a value, or a `Refusal`. */
export function valueOfGiven(field: Field, given: unknown, source: Source): unknown {
  return typeof given === 'string' ? valueOfText(field, given, source) : nativeValue(field, given, source);
}

const canBeOff = ({ options, initial }: Field): boolean =>
  !!options.negatable || (options.arity === 'optional' && initial === false);

/** Puts what config gives a field into `values[field.slot]`. `one` converts a value that is not text. */
export function putGiven(
  field: Field,
  values: unknown[],
  given: unknown,
  source: Source,
  one = nativeValue,
): RefusedPart | undefined {
  const { slot, shape, options } = field;
  const all = (values[slot] = emptyValue(field));
  const isOptional = options.arity === 'optional';
  // What `--no-open` and a bare `--open` do.
  if (given === false && field.kind === 'param' && canBeOff(field)) return void (values[slot] ??= false);
  if (given === true && isOptional && options.implicit === undefined) return void (values[slot] = true);
  if (given === true && isOptional) given = options.implicit;

  const entries =
    shape !== 'map' ? undefined : isMap(given) ? [...given] : isObject(given) ? Object.entries(given) : undefined;
  const isList = shape !== 'one' && (Array.isArray(given) || tagOf(given) === 'Set');
  const parts = entries ?? [...(isList ? (given as unknown[]) : [given])].map((part) => ['', part] as const);
  for (const [key, part] of parts) {
    let value: unknown;
    if (typeof part !== 'string')
      value = shape === 'map' && !entries ? new Refusal({ kind: 'config', type: 'object' }) : one(field, part, source);
    else if (entries) value = valueOfText(field, part, source);
    else if (!(value = putText(field, values, slot, part, part || !isList ? field.separator : undefined, source)))
      continue;
    if (value instanceof Refusal) return [value, part, entries && key];
    if (entries) (all as Map<string, unknown>).set(key, value);
    else putValue(field, values, slot, value);
  }
  const refusal = refusalOfCount(field, all);
  return refusal && [refusal, (all as unknown[]).length];
}

/** Takes a variable's `true` for a param's bare use, or its `false` for `--no-NAME`, where the param has that. */
export function putBare(field: Field, values: unknown[], word: string, source: Source): boolean {
  const isOn = word.toLowerCase() === 'true';
  const isBare = isOn ? field.options.arity === 'optional' : canBeOff(field);
  return isBare && !putGiven(field, values, isOn, source);
}

/** The value that a class's own `implies` or `equals` means for a field, or a `Refusal`. */
export function declaredValue(field: Field, given: unknown): unknown {
  const { type, slot } = field;
  // What a function or a schema gives cannot be told from what it takes.
  if (typeof type !== 'string' && !isReusable(type)) return copyOfValue(field, given);
  const values: unknown[] = [];
  const asItStands: typeof nativeValue = (_, value) => checkedValue(field, value);
  const asTuple: typeof nativeValue = (_, value, source) => {
    if (!Array.isArray(value) || value.length !== field.parts?.length) return nativeValue(field, value, source);
    const tuple = field.parts.map((part, at) => declaredValue({ ...part, slot: 0 }, value[at]));
    return checkedValue(field, tuple.find((each) => each instanceof Refusal) ?? tuple);
  };
  const one = typeof type === 'string' ? nativeValue : field.parts ? asTuple : asItStands;
  return putGiven(field, values, given, { from: 'default' }, one)?.[0] ?? values[slot];
}

/** Refuses a list from the environment or config that no uses of its param could have given. */
export function refusalOfCount({ least, most, shape, isSet, parts }: Field, value: unknown): Refusal | undefined {
  const count = shape === 'list' && !isSet && !parts ? (value as unknown[]).length : 0;
  if (least < 2 || Math.floor(count / least) * most >= count || !count) return undefined;
  return new Refusal({ kind: 'count', least, most });
}
