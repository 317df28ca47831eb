import { formatBuiltInValue } from '../values/format.js';
import { isListOrSet, valueFormatOf, type Field } from './field.js';
import { isValuelessUse } from './negation.js';

/** One value as text; a tuple without a separator, as a text for each part. */
function textsOfOne(field: Field, value: unknown): string[] {
  const { options } = field;
  const parts = valueFormatOf(field).tupleFields;
  if (!parts || !Array.isArray(value) || (options.format && options.separator))
    return [((options.format ?? formatBuiltInValue) as (value: unknown) => string)(value)];
  const texts = parts.flatMap((part, index) => textsOfOne(part, value[index]));
  return options.separator ? [texts.join(options.separator)] : texts;
}

/** A value as the texts that would give it: one, or one for each element or entry. */
export function formatValue(field: Field, value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (isValuelessUse(field, value)) return [String(value)];
  if (field.shape === 'single') return textsOfOne(field, value);
  if (isListOrSet(field)) return [...(value as unknown[])].flatMap((element) => textsOfOne(field, element));
  return Array.from(value as Map<string, unknown>, ([key, element]) => `${key}=${textsOfOne(field, element).join('')}`);
}
