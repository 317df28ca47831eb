import { heldIn, holderOf, type Field, type Table } from './table.js';

/** What a field of this instance started with. A value that a parse has put there since may be a variable's. */
export function initialIn(instance: object, table: Table, field: Field): unknown {
  const isGone = field.makeDefault || table.sourceStore.read(instance)?.[field.slot] !== undefined;
  return isGone ? field.initial : heldIn(holderOf(instance, field), field.key);
}
