// @lazy-chunk values
import { Refusal } from '../values/refusal.js';
import type { Source } from '../values/source.js';
import { valueText } from '../values/value-text.js';
import { putParts, putValue } from './field-value.js';
import { valueOfGiven } from './given-value.js';
import type { Field } from './table.js';
import { checkedValue } from './value-checks.js';

/** A tuple from one text or value for each of its parts, or a `Refusal`. The field's own `validate` is left to the caller. */
export function tupleOf(
  { parts = [] }: Field,
  givens: unknown,
  separator: string | undefined,
  source: Source,
): unknown {
  if (!Array.isArray(givens) || givens.length !== parts.length)
    return new Refusal({ kind: 'parts', count: parts.length, separator });
  const tuple: unknown[] = [];
  for (const [at, given] of givens.entries()) {
    const value = valueOfGiven(parts[at] as Field, given, source);
    if (value instanceof Refusal) return value.about(typeof given === 'string' ? given : valueText(given));
    tuple.push(value);
  }
  return tuple;
}

/** Puts the tuple, or the list of tuples, that a variable's parts give. `separator` is what they were split at. */
export function putTuples(
  field: Field,
  values: unknown[],
  texts: readonly string[],
  separator: string,
  source: Source,
): Refusal | undefined {
  const { parts = [], options, shape, slot } = field;
  if (options.separator && options.separator !== separator) return putParts(field, values, slot, texts, source);
  const size = shape === 'one' ? texts.length : parts.length;
  for (let at = 0; at < texts.length; at += size) {
    const tuple = checkedValue(field, tupleOf(field, texts.slice(at, at + size), separator, source));
    if (tuple instanceof Refusal) return tuple;
    putValue(field, values, slot, tuple);
  }
  return undefined;
}
