// @lazy-chunk values
// Converts a value that may not be text: one from config, from `implies` or from a rule.
import { isMap, isObject, tagOf } from '../values/any-value.js';
import { toCustom } from '../values/custom.js';
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { Source } from '../values/source.js';
import { isNumericType, isReusable, typeOfValue } from '../values/value-type.js';
import { hasNamedChoices, invalidChoice, validatedValue } from './constraints.js';
import { copyValue, emptyValue, parseValue, storeText, storeValue } from './field-value.js';
import { valueFormatOf, type Field, type ValueCount } from './field.js';
import { literalTexts } from './literals.js';
import { canBeTurnedOff } from './negation.js';
import { acceptedValueCount, hasOptionalValue, listLengthOf } from './value-count.js';

/** Why a config value is invalid, the part of it that is, and that part's key if it is in a map. */
export type InvalidPart = [invalid: InvalidValue, part: unknown, key?: string];

/** Converts one value that is not text, or returns an `InvalidValue`. */
type NonTextParser = (field: Field, given: unknown, source: Source) => unknown;

/** Converts and checks one value from config, or returns an `InvalidValue`. */
export function parseConfigValue(field: Field, given: unknown, source: Source): unknown {
  return typeof given === 'string' ? parseValue(field, given, source) : parseNonText(field, given, source);
}

/** A value that is not text must already have the field's type, unless that type has `fromConfig`. */
function parseNonText(field: Field, given: unknown, source: Source): unknown {
  const { type } = field;
  if (hasNamedChoices(field)) {
    const isChoice = valueFormatOf(field).choices?.some(({ value }) => value === given);
    return isChoice ? validatedValue(field, given) : invalidChoice(field);
  }
  if (isReusable(type) && type.fromConfig) return validatedValue(field, toCustom(type, given, field.owner, source));
  if (type !== 'number' && Number.isInteger(given) && !Number.isSafeInteger(given))
    return new InvalidValue(type === 'integer' ? { kind: 'size' } : { kind: 'rounded' });
  return parseBuiltIn(field, given);
}

function parseBuiltIn(field: Field, given: unknown): unknown {
  const { type } = field;
  const givenType = given === null ? undefined : typeOfValue(given);
  if (isNumericType(givenType) && isNumericType(type)) return parseValue(field, formatBuiltInValue(given));
  if (givenType === 'date' && type === 'date') {
    // A date from a TOML parser prints as it was written, so one without an offset stays in local time.
    const isValid = Number.isFinite(Number(given));
    return parseValue(field, isValid ? (given as Date).toISOString() : formatBuiltInValue(given));
  }
  if (givenType === type) return validatedValue(field, given);
  const expected = typeof type === 'string' ? type : 'string';
  const isScalar = expected === 'string' && !!givenType;
  return new InvalidValue({ kind: 'config', type: expected, isScalar }).withLiterals(literalTexts(field));
}

/** Converts all that config gives a field, and stores it in `values[field.index]`. */
export function storeConfigValue(
  field: Field,
  values: unknown[],
  given: unknown,
  source: Source,
  parse: NonTextParser = parseNonText,
): InvalidPart | undefined {
  const { index } = field;
  values[index] = emptyValue(field);
  // `open: false` does what `--no-open` does, and `open: true` what `--open` without a value does.
  if (given === false && canBeTurnedOff(field)) {
    values[index] ??= false;
    return undefined;
  }
  if (given === true && hasOptionalValue(field)) {
    if (field.options.implicit !== undefined)
      return storeConfigValue(field, values, field.options.implicit, source, parse);
    values[index] = true;
    return undefined;
  }
  if (field.shape === 'map' && (isMap(given) || isObject(given))) {
    const entries = isMap(given) ? [...given] : Object.entries(given);
    return (
      storeEntries(field, values[index] as Map<string, unknown>, entries, source, parse) ??
      checkSize(field, values[index])
    );
  }
  return storeElements(field, values, given, source, parse) ?? checkSize(field, values[index]);
}

function checkSize(field: Field, value: unknown): InvalidPart | undefined {
  const invalidCount = checkValueCount(field, value);
  return invalidCount && [invalidCount, sizeOf(value)];
}

function storeEntries(
  field: Field,
  map: Map<string, unknown>,
  entries: readonly (readonly [string, unknown])[],
  source: Source,
  parse: NonTextParser,
): InvalidPart | undefined {
  for (const [key, given] of entries) {
    const value = typeof given === 'string' ? parseValue(field, given, source) : parse(field, given, source);
    if (value instanceof InvalidValue) return [value, given, key];
    map.set(key, value);
  }
  return undefined;
}

/** Stores a single value, or each element of a list. For a map, the elements are `KEY=VALUE` texts. */
function storeElements(
  field: Field,
  values: unknown[],
  given: unknown,
  source: Source,
  parse: NonTextParser,
): InvalidPart | undefined {
  const isList = field.shape !== 'single' && (Array.isArray(given) || tagOf(given) === 'Set');
  for (const element of isList ? (given as Iterable<unknown>) : [given]) {
    if (typeof element === 'string') {
      // `['']` is one empty element, but `''` alone is an empty list.
      const separator = element || !isList ? valueFormatOf(field).separator : undefined;
      const invalid = storeText(field, values, field.index, element, separator, source);
      if (invalid) return [invalid, element];
      continue;
    }
    if (field.shape === 'map') return [new InvalidValue({ kind: 'config', type: 'object' }), element];
    const value = parse(field, element, source);
    if (value instanceof InvalidValue) return [value, element];
    storeValue(field, values, field.index, value);
  }
  return undefined;
}

/** Reads `OPEN=true` as `--open` and `OPEN=false` as `--no-open`, if the param has that form. Returns whether it did. */
export function storeEnvBoolean(field: Field, values: unknown[], text: string, source: Source): boolean {
  const isOn = text.toLowerCase() === 'true';
  const hasForm = isOn ? hasOptionalValue(field) : canBeTurnedOff(field);
  return hasForm && !storeConfigValue(field, values, isOn, source);
}

/** Converts a value that the class itself names in `implies` or `equals`, or returns an `InvalidValue`. */
export function parseDeclaredValue(field: Field, given: unknown, source: Source = { from: 'default' }): unknown {
  const { type, index } = field;
  // For a function or a schema, there is no telling an input from a result, so the value is taken as a result.
  if (typeof type !== 'string' && !isReusable(type)) return copyValue(field, given);
  const values: unknown[] = [];
  const parse = typeof type === 'string' ? parseNonText : parseDeclaredResult;
  return storeConfigValue(field, values, given, source, parse)?.[0] ?? values[index];
}

/** In a class, a value of a reusable type is written as its result (`5000` for a duration), and a tuple as an array. */
function parseDeclaredResult(field: Field, given: unknown, source: Source): unknown {
  const { tupleFields } = valueFormatOf(field);
  if (!tupleFields) return validatedValue(field, given);
  if (!Array.isArray(given) || given.length !== tupleFields.length) return parseNonText(field, given, source);
  const tuple = tupleFields.map((element, position) =>
    parseDeclaredValue({ ...element, index: 0 }, given[position], source),
  );
  return validatedValue(field, tuple.find((value) => value instanceof InvalidValue) ?? tuple);
}

/** Rejects a list from the environment or config whose length no command line could give: 3 values for `--point x y`. */
export function checkValueCount(field: Field, value: unknown): InvalidValue | undefined {
  const listLength = listLengthOf(field);
  if (listLength) return checkListSize(listLength, sizeOf(value));
  const { minValues, maxValues } = acceptedValueCount(field);
  const count = field.shape === 'list' && !valueFormatOf(field).tupleFields ? (value as unknown[]).length : 0;
  if (minValues < 2 || !count || Math.floor(count / minValues) * maxValues >= count) return undefined;
  return new InvalidValue({ kind: 'count', minValues, maxValues });
}

function checkListSize(listLength: ValueCount, size: number): InvalidValue | undefined {
  const fits = !size || (size >= listLength.minValues && size <= listLength.maxValues);
  return fits ? undefined : new InvalidValue({ kind: 'length', ...listLength });
}

function sizeOf(collection: unknown): number {
  return Array.isArray(collection) ? collection.length : (collection as Set<unknown>).size;
}
