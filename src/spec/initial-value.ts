// Converts initial values to JSON and back.
import { isListOrSet, isSecret, valueFormatOf, type Field } from '../table/field.js';
import { findLiteral, type TypeOptions } from '../table/literals.js';
import { isValuelessUse } from '../table/negation.js';
import { isMap, isObject, tagOf } from '../values/any-value.js';
import { convert } from '../values/convert.js';
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import { typeOfValue, type TypeName } from '../values/value-type.js';
import { throwSpecError, type SpecPath } from './format/spec-error.js';
import type { ParamSpec, PositionalSpec, SpecInitial, SpecValue } from './spec.js';

/** Numbers that JSON cannot represent. A spec stores them as strings. */
export const NON_JSON_NUMBERS: readonly unknown[] = ['Infinity', '-Infinity', 'NaN', '-0'];

function isOfType(value: unknown, type: TypeName): boolean {
  if (value === null || typeOfValue(value) !== (type === 'integer' ? 'number' : type)) return false;
  return type !== 'date' || !Number.isNaN(Number(value));
}

/** One value of a built-in type, as JSON. */
export function valueToJson(value: unknown): SpecValue {
  if (typeof value === 'boolean' || (Number.isFinite(value) && !Object.is(value, -0))) return value as SpecValue;
  // Dates are written in UTC, so that they mean the same instant in every time zone.
  if (isOfType(value, 'date')) return (value as Date).toISOString();
  return typeof Object(value).toString === 'function' ? formatBuiltInValue(value) : `[object ${tagOf(value)}]`;
}

/** The spec keys for a field's initial value. There are none for a secret, or for a value that has no text form. */
export function writeInitial(field: Field, initial: unknown): Pick<ParamSpec, 'initial' | 'looseInitial'> {
  if (initial === undefined || initial === null || isSecret(field)) return {};
  if (isValuelessUse(field, initial)) return { initial };
  const { tupleFields } = valueFormatOf(field);
  const elements = field.shape === 'single' ? [initial] : [...(initial as unknown[]).values()];
  const values = tupleFields ? elements.flat() : elements;
  const fieldAt = (index: number): Field => tupleFields?.[index % tupleFields.length] ?? field;
  const written = values.map((value, index) => {
    const { type, options } = fieldAt(index);
    return typeof type !== 'string' && options.format ? String(options.format(value as never)) : valueToJson(value);
  });
  if (written.some((json, index) => json !== values[index] && String(json).includes('[object '))) return {};
  const hasFieldType = (value: unknown, index: number): boolean => {
    const { type } = fieldAt(index);
    const isLiteral = typeof value === 'string' && findLiteral(fieldAt(index), value) === value;
    return typeof type !== 'string' || isLiteral || isOfType(value, type);
  };
  return {
    initial: inFieldShape(field, initial, written),
    looseInitial: !(values.every(hasFieldType) || written.every(hasFieldType)) || undefined,
  };
}

/** Puts the written values back together as a single value, a list or an object. Tuples stay flattened. */
function inFieldShape(field: Field, initial: unknown, written: SpecValue[]): SpecInitial | undefined {
  if (isListOrSet(field) || valueFormatOf(field).tupleFields) return written;
  if (field.shape === 'single') return written[0];
  const keys = [...(initial as Map<unknown, unknown>).keys()];
  return Object.fromEntries(keys.map((key, index) => [String(key), written[index] as SpecValue]));
}

/** Applies `convertValue` to a single value, or to each value of a list or map. An object becomes a `Map`. */
export function mapInitial(
  initial: unknown,
  convertValue: (value: unknown, step: SpecPath) => unknown = (value) => value,
): unknown {
  if (initial === undefined || initial === null) return initial;
  if (Array.isArray(initial)) return initial.map((value, index) => convertValue(value, [index]));
  const entries = isMap(initial) ? [...initial] : isObject(initial) && Object.entries(initial);
  return entries
    ? new Map(entries.map(([key, value]) => [key, convertValue(value, [key])]))
    : convertValue(initial, []);
}

/** Splits a flat list into lists of `size` elements. */
export function groupIntoTuples(values: readonly unknown[], size: number): unknown[][] {
  return Array.from({ length: Math.ceil(values.length / size) }, (_, index) =>
    values.slice(index * size, (index + 1) * size),
  );
}

function readValue(json: unknown, type: TypeName, path: SpecPath): unknown {
  if (isOfType(json, type)) return json;
  if (type === 'number' || type === 'integer') {
    return NON_JSON_NUMBERS.includes(json) ? Number(json) : throwSpecError(path, 'it must be a number');
  }
  if (type === 'boolean') throwSpecError(path, 'it must be true or false');
  if (type === 'bigint' && Number.isSafeInteger(json)) return BigInt(json as number);
  const value = typeof json === 'string' ? convert(type, json, '') : new InvalidValue({ kind: 'custom' });
  return value instanceof InvalidValue ? throwSpecError(path, `it must be text of the type ${type}`) : value;
}

/** Creates the initial value of a param or positional, whose spec is at `path`. */
export function readInitial(field: ParamSpec | PositionalSpec, path: SpecPath): unknown {
  const { initial, choices, tuple, type = choices && (typeof choices[0] === 'number' ? 'number' : 'string') } = field;
  if (typeof initial === 'boolean' && canBeValueless(field)) return initial;
  const value = mapInitial(initial, (json, step) => {
    const valueType = tuple ? tuple[Number(step[0]) % tuple.length] : type;
    const own = field as TypeOptions;
    const { literals } = (tuple ? own.elements?.[Number(step[0]) % tuple.length] : own) ?? {};
    const isLiteral = literals?.some((literal) => literal.value === json);
    const isUnconverted = typeof valueType !== 'string' || isLiteral || field.customType || field.looseInitial;
    return isUnconverted ? json : readValue(json, valueType, [...path, 'initial', ...step]);
  });
  if (!Array.isArray(value)) return value;
  if (field.set) return new Set(value);
  return tuple && field.multiple ? groupIntoTuples(value, tuple.length) : value;
}

/** Whether a param can hold the `true` of `--open` or the `false` of `--no-open`, whatever its type. */
function canBeValueless(field: ParamSpec | PositionalSpec): boolean {
  return field.kind === 'param' && !!(field.optionalValue || field.negatable || String(field.arity) === 'optional');
}
