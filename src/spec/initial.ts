// Initial values to JSON, and back.
import type { Field } from '../table/table.js';
import { convert } from '../values/convert.js';
import { Refusal } from '../values/refusal.js';
import { valueText } from '../values/value-text.js';
import { isMap, isObject, tagOf, typeOfValue, type TypeName } from '../values/value-type.js';
import { fault, type Path } from './format/checks.js';
import type { ParamSpec, PositionalSpec, SpecInitial, SpecValue } from './spec.js';

const NUMBERS_THAT_JSON_LACKS = ['Infinity', '-Infinity', 'NaN', '-0'];

function isOfType(value: unknown, type: TypeName): boolean {
  if (value === null || typeOfValue(value) !== (type === 'integer' ? 'number' : type)) return false;
  return type !== 'date' || !Number.isNaN(Number(value));
}

function jsonOf(value: unknown): SpecValue {
  if (typeof value === 'boolean' || (Number.isFinite(value) && !Object.is(value, -0))) return value as SpecValue;
  // In UTC, so that it is the same instant wherever the spec is opened.
  if (isOfType(value, 'date')) return (value as Date).toISOString();
  return typeof Object(value).toString === 'function' ? valueText(value) : `[object ${tagOf(value)}]`;
}

/** The keys of a spec that say a field's initial value; none where no text can. */
export function writeInitial(field: Field, initial: unknown): Pick<ParamSpec, 'initial' | 'looseInitial'> {
  if (initial === undefined || initial === null || field.secret) return {};
  const { type, shape } = field;
  const values = shape === 'one' ? [initial] : [...(initial as unknown[]).values()];
  const format = typeof type !== 'string' && (field.options.format as ((value: unknown) => string) | undefined);
  const written = values.map((value) => (format ? String(format(value)) : jsonOf(value)));
  if (written.some((json, at) => json !== values[at] && String(json).includes('[object '))) return {};
  const isLoose = typeof type === 'string' && ![values, written].some((all) => all.every((one) => isOfType(one, type)));
  const keys = shape === 'map' ? [...(initial as Map<string, unknown>).keys()] : [];
  const entries = keys.map((key, at) => [String(key), written[at]]);
  return {
    initial: shape === 'one' ? written[0] : shape === 'list' ? written : (Object.fromEntries(entries) as SpecInitial),
    looseInitial: isLoose || undefined,
  };
}

/** Applies `change` to the one value, or to each of a list or map. An object becomes a `Map`. */
export function mapInitial(initial: unknown, change: (value: unknown, step: Path) => unknown): unknown {
  if (initial === undefined || initial === null) return initial;
  if (Array.isArray(initial)) return initial.map((value, at) => change(value, [at]));
  const entries = isMap(initial) ? [...initial] : isObject(initial) && Object.entries(initial);
  return entries ? new Map(entries.map(([key, value]) => [key, change(value, [key])])) : change(initial, []);
}

function readValue(json: unknown, type: TypeName, path: Path): unknown {
  if (isOfType(json, type)) return json;
  if (type === 'number' || type === 'integer') {
    return NUMBERS_THAT_JSON_LACKS.includes(json as string) ? Number(json) : fault(path, 'it must be a number');
  }
  if (type === 'boolean') fault(path, 'it must be true or false');
  if (type === 'bigint' && Number.isSafeInteger(json)) return BigInt(json as number);
  const value = typeof json === 'string' ? convert(type, json, '') : new Refusal({ kind: 'own' });
  return value instanceof Refusal ? fault(path, `it must be text of the type ${type}`) : value;
}

/** A new initial value for a param or positional, whose spec stands at `path`. */
export function readInitial(field: ParamSpec | PositionalSpec, path: Path): unknown {
  const { initial, choices, type = choices && (typeof choices[0] === 'number' ? 'number' : 'string') } = field;
  const isAsWritten = !type || field.customType || field.looseInitial;
  return mapInitial(initial, (json, step) =>
    isAsWritten ? json : readValue(json, type, [...path, 'initial', ...step]),
  );
}
