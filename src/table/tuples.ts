// @lazy-chunk values
// Converts a tuple whose elements come all at once: from one argument (`3x4`), an environment variable or config.
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { Source } from '../values/source.js';
import { parseConfigValue } from './config-value.js';
import { validatedValue } from './constraints.js';
import { storeTexts, storeValue } from './field-value.js';
import { valueFormatOf, type Field } from './field.js';

/** Converts one text or value for each element, or returns an `InvalidValue`. The caller runs the field's `validate`. */
export function tupleOf(field: Field, elements: unknown, separator: string | undefined, source: Source): unknown {
  const { tupleFields = [] } = valueFormatOf(field);
  if (!Array.isArray(elements) || elements.length !== tupleFields.length)
    return new InvalidValue({ kind: 'tuple', count: tupleFields.length, separator });
  const tuple: unknown[] = [];
  for (const [position, given] of elements.entries()) {
    const value = parseConfigValue(tupleFields[position] as Field, given, source);
    if (value instanceof InvalidValue)
      return value.withText(typeof given === 'string' ? given : formatBuiltInValue(given));
    tuple.push(value);
  }
  return tuple;
}

/** Stores a tuple, or a list of tuples, from an environment variable that was split at `separator` into `texts`. */
export function storeTuples(
  field: Field,
  values: unknown[],
  texts: readonly string[],
  separator: string,
  source: Source,
): InvalidValue | undefined {
  const { options, shape, index } = field;
  const { tupleFields = [] } = valueFormatOf(field);
  // In `3x4,5x6`, each text is a whole tuple. In `3,4,5,6`, each is one element.
  if (options.separator && options.separator !== separator) return storeTexts(field, values, index, texts, source);
  const size = shape === 'single' ? texts.length : tupleFields.length;
  for (let start = 0; start < texts.length; start += size) {
    const tuple = validatedValue(field, tupleOf(field, texts.slice(start, start + size), separator, source));
    if (tuple instanceof InvalidValue) return tuple;
    storeValue(field, values, index, tuple);
  }
  return undefined;
}
