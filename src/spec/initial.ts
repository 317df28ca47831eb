// Initial values to JSON, and back.
import { isListOrSet, isSecret, valueFormatOf, type Field } from '../table/field.js';
import { isValuelessUse } from '../table/negation.js';
import { isMap, isObject, tagOf } from '../values/any-value.js';
import { convert } from '../values/convert.js';
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import { typeOfValue, type TypeName } from '../values/value-type.js';
import { fault, type Path } from './format/fault.js';
import type { ParamSpec, PositionalSpec, SpecInitial, SpecValue } from './spec.js';

/** A spec has these as text. */
export const NUMBERS_THAT_JSON_LACKS: readonly unknown[] = ['Infinity', '-Infinity', 'NaN', '-0'];

function isOfType(value: unknown, type: TypeName): boolean {
  if (value === null || typeOfValue(value) !== (type === 'integer' ? 'number' : type)) return false;
  return type !== 'date' || !Number.isNaN(Number(value));
}

/** One value of a built-in type, as JSON. */
export function jsonOf(value: unknown): SpecValue {
  if (typeof value === 'boolean' || (Number.isFinite(value) && !Object.is(value, -0))) return value as SpecValue;
  // In UTC, so that it is the same instant wherever the spec is opened.
  if (isOfType(value, 'date')) return (value as Date).toISOString();
  return typeof Object(value).toString === 'function' ? formatBuiltInValue(value) : `[object ${tagOf(value)}]`;
}

/** The keys of a spec that say a field's initial value; none where no text can. The values of tuples are one flat list. */
export function writeInitial(field: Field, initial: unknown): Pick<ParamSpec, 'initial' | 'looseInitial'> {
  if (initial === undefined || initial === null || isSecret(field)) return {};
  const { shape } = field;
  const parts = valueFormatOf(field).tupleFields;
  if (isValuelessUse(field, initial)) return { initial };
  const elements = shape === 'single' ? [initial] : [...(initial as unknown[]).values()];
  const values = parts ? elements.flat() : elements;
  const holderAt = (at: number): Field => parts?.[at % parts.length] ?? field;
  const written = values.map((value, at) => {
    const { type, options } = holderAt(at);
    return typeof type !== 'string' && options.format ? String(options.format(value as never)) : jsonOf(value);
  });
  if (written.some((json, at) => json !== values[at] && String(json).includes('[object '))) return {};
  const isTyped = (value: unknown, at: number): boolean => {
    const { type } = holderAt(at);
    return typeof type !== 'string' || isOfType(value, type);
  };
  const keys = shape === 'map' ? [...(initial as Map<string, unknown>).keys()] : [];
  const entries = keys.map((key, at) => [String(key), written[at]]);
  return {
    initial:
      isListOrSet(field) || parts
        ? written
        : shape === 'single'
          ? written[0]
          : (Object.fromEntries(entries) as SpecInitial),
    looseInitial: !(values.every(isTyped) || written.every(isTyped)) || undefined,
  };
}

/** Applies `change` to the one value, or to each of a list or map. An object becomes a `Map`. */
export function mapInitial(
  initial: unknown,
  change: (value: unknown, step: Path) => unknown = (value) => value,
): unknown {
  if (initial === undefined || initial === null) return initial;
  if (Array.isArray(initial)) return initial.map((value, at) => change(value, [at]));
  const entries = isMap(initial) ? [...initial] : isObject(initial) && Object.entries(initial);
  return entries ? new Map(entries.map(([key, value]) => [key, change(value, [key])])) : change(initial, []);
}

/** A flat list in lists of `size`. */
export function inTuples(values: readonly unknown[], size: number): unknown[][] {
  return Array.from({ length: Math.ceil(values.length / size) }, (_, at) => values.slice(at * size, (at + 1) * size));
}

function readValue(json: unknown, type: TypeName, path: Path): unknown {
  if (isOfType(json, type)) return json;
  if (type === 'number' || type === 'integer') {
    return NUMBERS_THAT_JSON_LACKS.includes(json) ? Number(json) : fault(path, 'it must be a number');
  }
  if (type === 'boolean') fault(path, 'it must be true or false');
  if (type === 'bigint' && Number.isSafeInteger(json)) return BigInt(json as number);
  const value = typeof json === 'string' ? convert(type, json, '') : new InvalidValue({ kind: 'own' });
  return value instanceof InvalidValue ? fault(path, `it must be text of the type ${type}`) : value;
}

/** A new initial value for a param or positional, whose spec stands at `path`. */
export function readInitial(field: ParamSpec | PositionalSpec, path: Path): unknown {
  const { initial, choices, tuple, type = choices && (typeof choices[0] === 'number' ? 'number' : 'string') } = field;
  const mayBeBare =
    field.kind === 'param' && (field.optionalValue || field.negatable || String(field.arity) === 'optional');
  if (mayBeBare && typeof initial === 'boolean') return initial;
  const value = mapInitial(initial, (json, step) => {
    const wanted = tuple ? tuple[Number(step[0]) % tuple.length] : type;
    const isAsWritten = typeof wanted !== 'string' || field.customType || field.looseInitial;
    return isAsWritten ? json : readValue(json, wanted, [...path, 'initial', ...step]);
  });
  if (!Array.isArray(value)) return value;
  return field.set ? new Set(value) : tuple && field.multiple ? inTuples(value, tuple.length) : value;
}
