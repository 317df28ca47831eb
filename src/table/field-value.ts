// Text to a field's value. The compiler uses it for `@Opt` defaults, and the engine for every source.
import { convert } from '../values/convert.js';
import { Refusal } from '../values/refusal.js';
import type { Source } from '../values/source.js';
import { valueOfChoice } from './choice-lookup.js';
import type { Field } from './table.js';
import { checkedValue, refuseChoice } from './value-checks.js';

/** One checked value of the field's type, or a `Refusal`. Only a reusable type reads `source`. */
export function valueOfText(field: Field, text: string, source?: Source): unknown {
  const chosen = field.isLookedUp ? valueOfChoice(field, text, source) : undefined;
  if (chosen !== undefined) return chosen;
  const value = field.type === 'string' ? text : convert(field.type, text, field.owner, source);
  if (!field.isChecked) return value;
  const isNoChoice = value instanceof Refusal && field.choices && typeof field.type === 'string';
  return isNoChoice ? refuseChoice(field) : checkedValue(field, value);
}

/** An empty list, set or map, for a field that is one. */
export function emptyValue(field: Field): unknown[] | Set<unknown> | Map<string, unknown> | undefined {
  return field.isSet ? new Set() : field.shape === 'list' ? [] : field.shape === 'map' ? new Map() : undefined;
}

/** Converts `text` into `values[slot]`: in place of one value, or as more of a list or map. */
export function putText(
  field: Field,
  values: unknown[],
  slot: number,
  text: string,
  separator?: string,
  source?: Source,
): Refusal | undefined {
  // An empty word is no values. As a param's only word, it also takes back those before it.
  if (separator && !text) return void (values[slot] = (field.usage !== 'value' && values[slot]) || emptyValue(field));
  if (separator) return putParts(field, values, slot, text.split(separator), source);
  if (field.shape === 'map') return putEntry(field, (values[slot] ??= new Map()) as Map<string, unknown>, text, source);
  const value = valueOfText(field, text, source);
  if (typeof value === 'object' && value instanceof Refusal) return value.about(text);
  putValue(field, values, slot, value);
  return undefined;
}

/** Puts a value into `values[slot]`: in place of one value, or at the end of a list. */
export function putValue(field: Field, values: unknown[], slot: number, value: unknown): void {
  const held = values[slot];
  if (field.shape === 'one') values[slot] = value;
  else if (field.isSet) ((values[slot] ??= new Set()) as Set<unknown>).add(value);
  else if (held === undefined) values[slot] = [value];
  else (held as unknown[]).push(value);
}

/** As `putText`, for each of some texts, up to the first that is refused. */
export function putParts(
  field: Field,
  values: unknown[],
  slot: number,
  parts: readonly string[],
  source?: Source,
): Refusal | undefined {
  for (const part of parts) {
    const refusal = putText(field, values, slot, part, undefined, source);
    if (refusal) return refusal;
  }
  return undefined;
}

function putEntry(field: Field, map: Map<string, unknown>, text: string, source?: Source): Refusal | undefined {
  const at = text.indexOf('=');
  if (at < 1) return new Refusal({ kind: 'entry' }).about(text);
  const value = valueOfText(field, text.slice(at + 1), source);
  if (value instanceof Refusal) return value.about(text.slice(at + 1));
  map.set(text.slice(0, at), value);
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
export function copyOfValue(field: Field, value: unknown): unknown {
  if (!value || field.shape === 'one') return value;
  return field.shape === 'map'
    ? new Map(value as Map<string, unknown>)
    : field.isSet
      ? new Set(value as unknown[])
      : [...(value as unknown[])];
}
