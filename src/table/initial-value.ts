import { hasOptDefault } from './field-value.js';
import { holderOf, readField, type Field } from './field.js';
import type { OptionTable } from './option-table.js';

/** What a field of this instance started with. A value that a parse has put there since may be a variable's. */
export function initialValueOf(instance: object, table: OptionTable, field: Field): unknown {
  const isGone = hasOptDefault(field) || table.sourceStore.read(instance)?.[field.index] !== undefined;
  return isGone ? field.initial : readField(holderOf(instance, field), field.key);
}
