// @lazy-chunk values
// A value that does not come as a word: from config, `implies` or a rule. It is text to convert, or has the field's type.
import { isMap, isObject, tagOf } from '../values/any-value.js';
import { toCustom } from '../values/custom.js';
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { Source } from '../values/source.js';
import { isNumericType, isReusable, typeOfValue } from '../values/value-type.js';
import { hasNamedChoices, invalidChoice, validatedValue } from './constraints.js';
import { copyValue, emptyValue, parseValue, storeText, storeValue } from './field-value.js';
import { valueFormatOf, type Field } from './field.js';
import { canBeTurnedOff } from './negation.js';
import { acceptedValueCount, hasOptionalValue } from './value-count.js';

/** A refusal, the part of what was given that it is about, and that part's key in a map. */
export type InvalidPart = [refusal: InvalidValue, part: unknown, key?: string];

/** One value that is not text: it must have the field's own type, unless that says how to take others. */
function nativeValue(field: Field, given: unknown, source: Source): unknown {
  const { type } = field;
  const held = given === null ? undefined : typeOfValue(given);
  if (hasNamedChoices(field)) {
    return valueFormatOf(field).choices?.some(({ value }) => value === given)
      ? validatedValue(field, given)
      : invalidChoice(field);
  }
  if (isReusable(type) && type.fromConfig) return validatedValue(field, toCustom(type, given, field.owner, source));
  if (type !== 'number' && Number.isInteger(given) && !Number.isSafeInteger(given))
    return new InvalidValue(type === 'integer' ? { kind: 'size' } : { kind: 'rounded' });
  if ((isNumericType(held) && isNumericType(type)) || (held === 'date' && type === 'date')) {
    // TOML's dates print as they were written, so one without an offset stays local.
    const text =
      held === 'date' && Number.isFinite(Number(given)) ? (given as Date).toISOString() : formatBuiltInValue(given);
    return parseValue(field, text);
  }
  if (held === type) return validatedValue(field, given);
  const wanted = typeof type === 'string' ? type : 'string';
  return new InvalidValue({ kind: 'config', type: wanted, isScalar: wanted === 'string' && !!held });
}

/** One checked value from text or from a value, or a `InvalidValue`. */
export function parseConfigValue(field: Field, given: unknown, source: Source): unknown {
  return typeof given === 'string' ? parseValue(field, given, source) : nativeValue(field, given, source);
}

/** Puts what config gives a field into `values[field.slot]`. `one` converts a value that is not text. */
export function storeConfigValue(
  field: Field,
  values: unknown[],
  given: unknown,
  source: Source,
  one = nativeValue,
): InvalidPart | undefined {
  const { index, shape, options } = field;
  const all = (values[index] = emptyValue(field));
  const isOptional = hasOptionalValue(field);
  // What `--no-open` and a bare `--open` do.
  if (given === false && canBeTurnedOff(field)) return void (values[index] ??= false);
  if (given === true && isOptional && options.implicit === undefined) return void (values[index] = true);
  if (given === true && isOptional) given = options.implicit;

  const entries =
    shape !== 'map' ? undefined : isMap(given) ? [...given] : isObject(given) ? Object.entries(given) : undefined;
  const isList = shape !== 'single' && (Array.isArray(given) || tagOf(given) === 'Set');
  const parts = entries ?? [...(isList ? (given as unknown[]) : [given])].map((part) => ['', part] as const);
  for (const [key, part] of parts) {
    let value: unknown;
    if (typeof part !== 'string')
      value =
        shape === 'map' && !entries ? new InvalidValue({ kind: 'config', type: 'object' }) : one(field, part, source);
    else if (entries) value = parseValue(field, part, source);
    else if (
      !(value = storeText(
        field,
        values,
        index,
        part,
        part || !isList ? valueFormatOf(field).separator : undefined,
        source,
      ))
    )
      continue;
    if (value instanceof InvalidValue) return [value, part, entries && key];
    if (entries) (all as Map<string, unknown>).set(key, value);
    else storeValue(field, values, index, value);
  }
  const invalid = checkValueCount(field, all);
  return invalid && [invalid, (all as unknown[]).length];
}

/** Takes a variable's `true` for a param's bare use, or its `false` for `--no-NAME`, where the param has that. */
export function storeEnvBoolean(field: Field, values: unknown[], arg: string, source: Source): boolean {
  const isOn = arg.toLowerCase() === 'true';
  const isBare = isOn ? hasOptionalValue(field) : canBeTurnedOff(field);
  return isBare && !storeConfigValue(field, values, isOn, source);
}

/** The value that a class's own `implies` or `equals` means for a field, or a `InvalidValue`. */
export function parseDeclaredValue(field: Field, given: unknown): unknown {
  const { type, index } = field;
  // What a function or a schema gives cannot be told from what it takes.
  if (typeof type !== 'string' && !isReusable(type)) return copyValue(field, given);
  const values: unknown[] = [];
  const asItStands: typeof nativeValue = (_, value) => validatedValue(field, value);
  const asTuple: typeof nativeValue = (_, value, source) => {
    const { tupleFields } = valueFormatOf(field);
    if (!Array.isArray(value) || value.length !== tupleFields?.length) return nativeValue(field, value, source);
    const tuple = tupleFields.map((part, at) => parseDeclaredValue({ ...part, index: 0 }, value[at]));
    return validatedValue(field, tuple.find((each) => each instanceof InvalidValue) ?? tuple);
  };
  const one = typeof type === 'string' ? nativeValue : valueFormatOf(field).tupleFields ? asTuple : asItStands;
  return storeConfigValue(field, values, given, { from: 'default' }, one)?.[0] ?? values[index];
}

/** Refuses a list from the environment or config that no uses of its param could have given. */
export function checkValueCount(field: Field, value: unknown): InvalidValue | undefined {
  const { minValues, maxValues } = acceptedValueCount(field);
  const count = field.shape === 'list' && !valueFormatOf(field).tupleFields ? (value as unknown[]).length : 0;
  if (minValues < 2 || Math.floor(count / minValues) * maxValues >= count || !count) return undefined;
  return new InvalidValue({ kind: 'count', minValues, maxValues });
}
