// Finds the default to show for a field, even in an instance that has been parsed.
import { hasOptDefault } from './field-value.js';
import { holderOf, readField, type Field } from './field.js';
import type { OptionTable } from './option-table.js';

/** The value that a field of an instance started with. What a parse has put there since is not a default. */
export function initialValueOf(instance: object, table: OptionTable, field: Field): unknown {
  const isOverwritten = hasOptDefault(field) || table.sourceStore.read(instance)?.[field.index] !== undefined;
  return isOverwritten ? field.initial : readField(holderOf(instance, field), field.key);
}
