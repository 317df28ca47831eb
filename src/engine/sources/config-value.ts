// A config value is text to convert, or already has the field's own type.
import { emptyValue, putText, refusalOfValue, valueOfText } from '../../table/field-value.js';
import type { Field } from '../../table/table.js';
import { Refusal } from '../../values/refusal.js';
import { valueText } from '../../values/value-text.js';
import { isMap, isObject, typeOfValue } from '../../values/value-type.js';
import { refusalOfCount } from './environment.js';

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
  const wanted = typeof type === 'string' ? type : 'string';
  return new Refusal({ kind: 'config', type: wanted, isScalar: wanted === 'string' && !!held });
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
      value =
        shape === 'map' && !isEntries ? new Refusal({ kind: 'config', type: 'object' }) : nativeValue(field, part);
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
