// A config value is text to convert, or already has the field's own type.
import { emptyValue, putText, refusalOfValue, valueOfText } from '../../table/field-value.js';
import type { Field } from '../../table/table.js';
import { valueText } from '../../values/convert.js';
import { Refusal } from '../../values/refusal.js';
import { isMap, isObject, typeOfValue } from '../../values/value-type.js';
import { refusalOfCount } from './environment.js';

const EXPECTED = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  bigint: 'a whole number',
  boolean: 'true or false',
  date: 'a date',
  url: 'an absolute URL',
};

/** How a value that is no text reads in a message. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return value === null ? 'null' : typeOfValue(value) ? valueText(value) : 'an object';
}

/** One value that is not text: it must have the field's own type. */
function nativeValue(field: Field, given: unknown): unknown {
  const { type } = field;
  const held = given === null ? undefined : typeOfValue(given);
  const isNumeric =
    (held === 'number' || held === 'bigint') && (type === 'number' || type === 'integer' || type === 'bigint');
  if (isNumeric || (held === 'date' && type === 'date')) {
    // TOML's dates print as they were written, so one without an offset stays local.
    const text = held === 'date' && Number.isFinite(Number(given)) ? (given as Date).toISOString() : valueText(given);
    return valueOfText(field, text);
  }
  if (held === type) return refusalOfValue(field, given) ?? given;
  const expected = typeof type === 'string' ? EXPECTED[type] : 'text';
  return new Refusal({ expected, tip: expected === 'text' && held ? 'put it in quotes' : undefined });
}

/** Puts a config value into `values`. Returns the refusal, and the part that was refused. */
export function putConfig(field: Field, values: unknown[], given: unknown): [Refusal, unknown] | undefined {
  const { slot, shape } = field;
  const all = (values[slot] = emptyValue(field));
  const isEntries = shape === 'map' && (isObject(given) || isMap(given));
  const parts: [string, unknown][] = isEntries
    ? isMap(given)
      ? [...given]
      : Object.entries(given)
    : (shape !== 'one' && Array.isArray(given) ? (given as unknown[]) : [given]).map((part) => ['', part]);
  for (const [key, part] of parts) {
    let value: unknown;
    if (typeof part !== 'string')
      value = shape === 'map' && !isEntries ? new Refusal({ expected: 'an object' }) : nativeValue(field, part);
    else if (isEntries) value = valueOfText(field, part);
    else if (!(value = putText(field, values, slot, part, field.separator))) continue;
    if (value instanceof Refusal) return [value, part];
    if (Array.isArray(all)) all.push(value);
    else if (all) all.set(key, value);
    else values[slot] = value;
  }
  const refusal = refusalOfCount(field, all);
  return refusal && [refusal, (all as unknown[]).length];
}
