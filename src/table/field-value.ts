// Text to a field's value. The compiler uses it for `@Opt` defaults, and the engine for every source.
import { convert } from '../values/convert.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { Source } from '../values/source.js';
import { valueOfChoice } from './choice-lookup.js';
import type { Field } from './option-table.js';
import { validatedValue, invalidChoice } from './constraints.js';

/** One checked value of the field's type, or a `InvalidValue`. Only a reusable type reads `source`. */
export function parseValue(field: Field, text: string, source?: Source): unknown {
  const chosen = field.isLookedUp ? valueOfChoice(field, text, source) : undefined;
  if (chosen !== undefined) return chosen;
  const value = field.type === 'string' ? text : convert(field.type, text, field.owner, source);
  if (!field.isChecked) return value;
  const isNoChoice = value instanceof InvalidValue && field.choices && typeof field.type === 'string';
  return isNoChoice ? invalidChoice(field) : validatedValue(field, value);
}

/** An empty list, set or map, for a field that is one. */
export function emptyValue(field: Field): unknown[] | Set<unknown> | Map<string, unknown> | undefined {
  return field.isSet ? new Set() : field.shape === 'list' ? [] : field.shape === 'map' ? new Map() : undefined;
}

/** Converts `text` into `values[slot]`: in place of one value, or as more of a list or map. */
export function storeText(
  field: Field,
  values: unknown[],
  index: number,
  text: string,
  separator?: string,
  source?: Source,
): InvalidValue | undefined {
  // An empty word is no values. As a param's only word, it also takes back those before it.
  if (separator && !text) return void (values[index] = (field.usage !== 'value' && values[index]) || emptyValue(field));
  if (separator) return storeTexts(field, values, index, text.split(separator), source);
  if (field.shape === 'map')
    return putEntry(field, (values[index] ??= new Map()) as Map<string, unknown>, text, source);
  const value = parseValue(field, text, source);
  if (typeof value === 'object' && value instanceof InvalidValue) return value.withText(text);
  storeValue(field, values, index, value);
  return undefined;
}

/** Puts a value into `values[slot]`: in place of one value, or at the end of a list. */
export function storeValue(field: Field, values: unknown[], index: number, value: unknown): void {
  const held = values[index];
  if (field.shape === 'one') values[index] = value;
  else if (field.isSet) ((values[index] ??= new Set()) as Set<unknown>).add(value);
  else if (held === undefined) values[index] = [value];
  else (held as unknown[]).push(value);
}

/** As `storeText`, for each of some texts, up to the first that is refused. */
export function storeTexts(
  field: Field,
  values: unknown[],
  index: number,
  parts: readonly string[],
  source?: Source,
): InvalidValue | undefined {
  for (const part of parts) {
    const invalid = storeText(field, values, index, part, undefined, source);
    if (invalid) return invalid;
  }
  return undefined;
}

function putEntry(field: Field, map: Map<string, unknown>, text: string, source?: Source): InvalidValue | undefined {
  const index = text.indexOf('=');
  if (index < 1) return new InvalidValue({ kind: 'entry' }).withText(text);
  const value = parseValue(field, text.slice(index + 1), source);
  if (value instanceof InvalidValue) return value.withText(text.slice(index + 1));
  map.set(text.slice(0, index), value);
  return undefined;
}

/** What a field holds when no source gives it, its instance holding `initial`. */
export function defaultValue(field: Field, initial: unknown): unknown {
  if (field.makeDefault) return field.makeDefault();
  if (initial !== undefined) return initial;
  if (field.kind !== 'flag') return emptyValue(field);
  if (field.options.optional || field.options.negatable) return undefined;
  return field.action === 'count' ? 0 : false;
}

/** A field's value, such that changing the copy of a list, set or map leaves the first alone. */
export function copyValue(field: Field, value: unknown): unknown {
  if (!value || field.shape === 'one') return value;
  return field.shape === 'map'
    ? new Map(value as Map<string, unknown>)
    : field.isSet
      ? new Set(value as unknown[])
      : [...(value as unknown[])];
}
