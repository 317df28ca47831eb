// Converts text to a field's value and stores it. Arguments, environment variables and config all come through here.
import { convert } from '../values/convert.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { Source } from '../values/source.js';
import { isReusable } from '../values/value-type.js';
import { valueOfChoice } from './choice-lookup.js';
import { hasConstraints, hasNamedChoices, invalidChoice, validatedValue } from './constraints.js';
import { valueFormatOf, type Field, type ParamField } from './field.js';
import { findLiteral, hasLiterals, literalTexts } from './literals.js';
import { declaresNegation } from './negation.js';
import { takesOneValue } from './value-count.js';

/** Converts text to one value of the field's type and checks `min`, `max` and the like, or returns an `InvalidValue`. */
export function parseValue(field: Field, text: string, source?: Source): unknown {
  if (hasConstraints(field) || hasLiterals(field)) return parseConstrainedValue(field, text, source);
  return field.type === 'string' ? text : convert(field.type, text, field.owner, source);
}

function parseConstrainedValue(field: Field, text: string, source: Source | undefined): unknown {
  const { choices } = valueFormatOf(field);
  const chosen = choices && looksUpChoices(field) ? valueOfChoice(field, text, source) : undefined;
  if (chosen !== undefined) return chosen;
  const literal = findLiteral(field, text);
  if (literal !== undefined) return validatedValue(field, literal);
  const value = convert(field.type, text, field.owner, source);
  // For `--level x`, the list of choices says more than "takes a number".
  if (value instanceof InvalidValue && choices && typeof field.type === 'string') return invalidChoice(field);
  const checked = validatedValue(field, value);
  return checked instanceof InvalidValue ? checked.withLiterals(literalTexts(field)) : checked;
}

/** Whether text is matched against the choices as they are typed, before it is converted. */
function looksUpChoices(field: Field): boolean {
  return hasNamedChoices(field) || !!field.options.ignoreCase || isReusable(field.options.type);
}

/** An empty list, set or map, or `undefined` for a field that holds a single value. */
export function emptyValue({ shape }: Field): unknown[] | Set<unknown> | Map<string, unknown> | undefined {
  switch (shape) {
    case 'single':
      return undefined;
    case 'list':
      return [];
    case 'set':
      return new Set();
    case 'map':
      return new Map();
  }
}

/** Whether a value is an empty list, set or map of a field that holds one. */
export function isEmptyCollection({ shape }: Field, value: unknown): boolean {
  return shape !== 'single' && !!(value as unknown[] | undefined)?.values?.().next().done;
}

/** Converts `text` and stores it in `values[index]`. With a `separator`, the text holds several elements: `a,b`. */
export function storeText(
  field: Field,
  values: unknown[],
  index: number,
  text: string,
  separator?: string,
  source?: Source,
): InvalidValue | undefined {
  if (separator) {
    if (text) return storeTexts(field, values, index, text.split(separator), source);
    // An empty argument has no elements. `--tag ''` also clears the elements given before it.
    if (takesOneValue(field) || !values[index]) values[index] = emptyValue(field);
    return undefined;
  }
  if (field.shape === 'map')
    return storeEntry(field, (values[index] ??= new Map()) as Map<string, unknown>, text, source);
  const value = parseValue(field, text, source);
  if (value instanceof InvalidValue) return value.withText(text);
  storeValue(field, values, index, value);
  return undefined;
}

/** Stores a converted value in `values[index]`. It replaces a single value, and is added to a list or set. */
export function storeValue(field: Field, values: unknown[], index: number, value: unknown): void {
  if (field.shape === 'single') values[index] = value;
  else if (field.shape === 'set') ((values[index] ??= new Set()) as Set<unknown>).add(value);
  else ((values[index] ??= []) as unknown[]).push(value);
}

/** Calls `storeText` for each text, and stops at the first that is invalid. */
export function storeTexts(
  field: Field,
  values: unknown[],
  index: number,
  texts: readonly string[],
  source?: Source,
): InvalidValue | undefined {
  for (const text of texts) {
    const invalid = storeText(field, values, index, text, undefined, source);
    if (invalid) return invalid;
  }
  return undefined;
}

/** Stores `KEY=VALUE` in a map. With `fallbackValue`, the key alone is enough. */
function storeEntry(field: Field, map: Map<string, unknown>, text: string, source?: Source): InvalidValue | undefined {
  const equals = text.indexOf('=');
  const key = equals < 0 ? text : text.slice(0, equals);
  const valueText = equals < 0 ? field.options.fallbackValue : text.slice(equals + 1);
  if (!key || valueText === undefined) return new InvalidValue({ kind: 'entry' }).withText(text);
  const value = parseValue(field, valueText, source);
  if (value instanceof InvalidValue) return value.withText(valueText);
  map.set(key, value);
  return undefined;
}

/** Whether a field has a default in `@Opt`, which wins over the instance's initial value. */
export function hasOptDefault(field: Field): field is ParamField & { makeDefault: () => unknown } {
  return field.kind === 'param' && field.makeDefault !== undefined;
}

/** What a field holds when no source sets it and the instance started with `initial`. */
export function defaultValue(field: Field, initial: unknown): unknown {
  if (hasOptDefault(field)) return field.makeDefault();
  if (initial !== undefined) return initial;
  if (field.kind !== 'flag') return emptyValue(field);
  if (field.options.optional || declaresNegation(field)) return undefined;
  return field.action === 'count' ? 0 : false;
}

/** A shallow copy of a list, set or map. A single value is returned as it is. */
export function copyValue({ shape }: Field, value: unknown): unknown {
  if (!value) return value;
  switch (shape) {
    case 'single':
      return value;
    case 'list':
      return [...(value as unknown[])];
    case 'set':
      return new Set(value as Set<unknown>);
    case 'map':
      return new Map(value as Map<string, unknown>);
  }
}
