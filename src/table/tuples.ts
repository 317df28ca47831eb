// @lazy-chunk values
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { Source } from '../values/source.js';
import { parseConfigValue } from './config-value.js';
import { validatedValue } from './constraints.js';
import { storeTexts, storeValue } from './field-value.js';
import { valueFormatOf, type Field } from './field.js';

/** A tuple from one text or value for each of its parts, or a `InvalidValue`. The field's own `validate` is left to the caller. */
export function tupleOf(field: Field, givens: unknown, separator: string | undefined, source: Source): unknown {
  const { tupleFields: parts = [] } = valueFormatOf(field);
  if (!Array.isArray(givens) || givens.length !== parts.length)
    return new InvalidValue({ kind: 'parts', count: parts.length, separator });
  const tuple: unknown[] = [];
  for (const [index, given] of givens.entries()) {
    const value = parseConfigValue(parts[index] as Field, given, source);
    if (value instanceof InvalidValue)
      return value.withText(typeof given === 'string' ? given : formatBuiltInValue(given));
    tuple.push(value);
  }
  return tuple;
}

/** Puts the tuple, or the list of tuples, that a variable's parts give. `separator` is what they were split at. */
export function storeTuples(
  field: Field,
  values: unknown[],
  texts: readonly string[],
  separator: string,
  source: Source,
): InvalidValue | undefined {
  const { options, shape, index } = field;
  const { tupleFields: parts = [] } = valueFormatOf(field);
  if (options.separator && options.separator !== separator) return storeTexts(field, values, index, texts, source);
  const size = shape === 'single' ? texts.length : parts.length;
  for (let at = 0; at < texts.length; at += size) {
    const tuple = validatedValue(field, tupleOf(field, texts.slice(at, at + size), separator, source));
    if (tuple instanceof InvalidValue) return tuple;
    storeValue(field, values, index, tuple);
  }
  return undefined;
}
