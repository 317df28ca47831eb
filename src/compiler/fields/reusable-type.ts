import type { AnyFieldOptions, ValueField } from '../../table/field.js';
import { isReusable } from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';

/** Gives a field the `format`, `placeholder` and `complete` of its reusable type, unless it has its own. */
export function applyTypeDefaults(field: ValueField): void {
  const { type, min, max } = field.options;
  if (!isReusable(type)) return;
  // A positional keeps its name as the placeholder, because nothing else tells it apart from the next one.
  const typePlaceholder = field.kind === 'positional' ? undefined : type.placeholder;
  const { format = type.format?.bind(type), placeholder = typePlaceholder, complete = type.complete } = field.options;
  const defaults = checkOptions<AnyFieldOptions>('param', { format, placeholder, complete }, field.owner);
  field.options = { ...field.options, ...defaults };
  const labelOf = (bound: unknown): string | undefined => (bound === undefined ? bound : format?.(bound as never));
  if (format && (min ?? max) !== undefined) field.boundLabels = { min: labelOf(min), max: labelOf(max) };
}
