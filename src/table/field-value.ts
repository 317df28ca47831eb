// Text to a field's value. The compiler uses it for `@Opt` defaults, and the engine for every source.
import { convert } from '../values/convert.js';
import { refusalOfValidator } from '../values/custom.js';
import { Refusal } from '../values/refusal.js';
import type { Field } from './table.js';

/** Holds a value to the field's `choices`, bounds and `validate`. */
export function refusalOfValue(field: Field, value: unknown): Refusal | undefined {
  const { choices, min, max, validate } = field.options;
  if (choices && !choices.some((choice) => String(choice) === String(value))) return refuseChoice(field);
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (value < (min ?? value) || value > (max ?? value)) return new Refusal({ kind: 'range', min, max });
  }
  return validate && refusalOfValidator(validate, value, field.owner);
}

/** The choices that help and errors may show, as they are typed. */
export function shownChoices({ options: { choices = [] }, secret }: Field): string[] {
  return secret ? [] : choices.map(String);
}

const refuseChoice = (field: Field): Refusal => new Refusal({ kind: 'choice', shown: shownChoices(field) });

/** One checked value of the field's type, or a `Refusal`. */
export function valueOfText(field: Field, text: string): unknown {
  const value = field.type === 'string' ? text : convert(field.type, text, field.owner);
  if (!field.isChecked) return value;
  if (!(value instanceof Refusal)) return refusalOfValue(field, value) ?? value;
  return field.options.choices && typeof field.type === 'string' ? refuseChoice(field) : value;
}

/** An empty list or map, for a field that is one. */
export function emptyValue(field: Field): unknown[] | Map<string, unknown> | undefined {
  return field.shape === 'list' ? [] : field.shape === 'map' ? new Map() : undefined;
}

/** Converts `text` into `values[slot]`: in place of one value, or as more of a list or map. */
export function putText(
  field: Field,
  values: unknown[],
  slot: number,
  text: string,
  separator?: string,
): Refusal | undefined {
  if (separator) return putParts(field, values, slot, text.split(separator));
  if (field.shape === 'map') return putEntry(field, (values[slot] ??= new Map()) as Map<string, unknown>, text);
  const value = valueOfText(field, text);
  if (typeof value === 'object' && value instanceof Refusal) return value.about(text);
  putValue(field, values, slot, value);
  return undefined;
}

/** Puts a value into `values[slot]`: in place of one value, or at the end of a list. */
export function putValue(field: Field, values: unknown[], slot: number, value: unknown): void {
  const held = values[slot];
  if (field.shape === 'one') values[slot] = value;
  else if (held === undefined) values[slot] = [value];
  else (held as unknown[]).push(value);
}

function putParts(field: Field, values: unknown[], slot: number, parts: readonly string[]): Refusal | undefined {
  for (const part of parts) {
    const refusal = putText(field, values, slot, part);
    if (refusal) return refusal;
  }
  return undefined;
}

function putEntry(field: Field, map: Map<string, unknown>, text: string): Refusal | undefined {
  const at = text.indexOf('=');
  if (at < 1) return new Refusal({ kind: 'entry' }).about(text);
  const value = valueOfText(field, text.slice(at + 1));
  if (value instanceof Refusal) return value.about(text.slice(at + 1));
  map.set(text.slice(0, at), value);
  return undefined;
}

/** A new value from the default of `@Opt`, or a `Refusal`. */
export function optDefault(field: Field, texts: readonly string[]): unknown {
  const values = [emptyValue(field)];
  for (const text of texts) {
    const refusal = putText(field, values, 0, text, field.separator);
    if (refusal) return refusal;
  }
  return values[0];
}

/** What a field holds when no source gives it, its instance holding `initial`. */
export function defaultValue(field: Field, initial: unknown): unknown {
  if (field.defaultTexts) return optDefault(field, field.defaultTexts);
  if (initial !== undefined) return initial;
  if (field.kind !== 'flag') return emptyValue(field);
  return field.action === 'count' ? 0 : field.options.negatable ? undefined : false;
}
