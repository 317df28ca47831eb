import { readField, holderOf, type Field, type OptionTable } from './option-table.js';

/** What a field of this instance started with. A value that a parse has put there since may be a variable's. */
export function initialValueOf(instance: object, table: OptionTable, field: Field): unknown {
  const isGone = field.makeDefault || table.sourceStore.read(instance)?.[field.index] !== undefined;
  return isGone ? field.initial : readField(holderOf(instance, field), field.key);
}
