import { formatBuiltInValue } from '../values/format.js';
import type { Field } from './option-table.js';

/** Whether a param holds what `--no-NAME` or its bare use gives, which no value of its type stands for. */
export function isValuelessUse({ kind, options }: Field, value: unknown): value is boolean {
  return kind === 'param' && typeof value === 'boolean' && (options.arity === 'optional' || !!options.negatable);
}

/** One value as text; a tuple without a separator, as a text for each part. */
function textsOfOne(field: Field, value: unknown): string[] {
  const { tupleFields: parts, options } = field;
  if (!parts || !Array.isArray(value) || (options.format && options.separator))
    return [((options.format ?? formatBuiltInValue) as (value: unknown) => string)(value)];
  const texts = parts.flatMap((part, index) => textsOfOne(part, value[index]));
  return options.separator ? [texts.join(options.separator)] : texts;
}

/** A value as the texts that would give it: one, or one for each element or entry. */
export function formatValue(field: Field, value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (isValuelessUse(field, value)) return [String(value)];
  if (field.shape === 'one') return textsOfOne(field, value);
  if (field.shape === 'list') return [...(value as unknown[])].flatMap((element) => textsOfOne(field, element));
  return Array.from(value as Map<string, unknown>, ([key, element]) => `${key}=${textsOfOne(field, element).join('')}`);
}
