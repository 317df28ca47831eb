// Turns a field's value back into text, for help, prompts and `toArgv`.
import { formatBuiltInValue } from '../values/format.js';
import { valueFormatOf, type Field } from './field.js';
import { isValuelessUse } from './negation.js';

/** The texts that would give a value: one for a single value, or one for each element or entry. */
export function formatValue(field: Field, value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (isValuelessUse(field, value)) return [String(value)];
  switch (field.shape) {
    case 'single':
      return formatElement(field, value);
    case 'list':
    case 'set':
      return [...(value as unknown[])].flatMap((element) => formatElement(field, element));
    case 'map':
      return Array.from(
        value as Map<string, unknown>,
        ([key, each]) => `${key}=${formatElement(field, each).join('')}`,
      );
  }
}

/** One value as one text. Only a tuple without a separator gives several. */
function formatElement(field: Field, value: unknown): string[] {
  const { format, separator } = field.options;
  const { tupleFields } = valueFormatOf(field);
  if (!tupleFields || !Array.isArray(value) || (format && separator))
    return [((format ?? formatBuiltInValue) as (value: unknown) => string)(value)];
  const texts = tupleFields.flatMap((element, position) => formatElement(element, value[position]));
  return separator ? [texts.join(separator)] : texts;
}
