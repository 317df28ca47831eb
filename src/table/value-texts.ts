import { valueText } from '../values/value-text.js';
import type { Field } from './table.js';

/** A value as the texts that would give it: one, or one for each element or entry. */
export function textsOfValue(field: Field, value: unknown): string[] {
  const format = (field.options.format ?? valueText) as (value: unknown) => string;
  if (value === undefined || value === null) return [];
  if (field.shape === 'one') return [format(value)];
  if (field.shape === 'list') return Array.from(value as unknown[], (element) => format(element));
  return Array.from(value as Map<string, unknown>, ([key, element]) => `${key}=${format(element)}`);
}
