// Writes to the user's instances.
import type { Sources } from '../declarations/sources.js';
import { defaultValue } from '../table/field-value.js';
import { heldIn, holderOf, type Field, type Holder, type Subcommand, type Table } from '../table/table.js';
import type { Level, Walk } from './walk.js';

/** Writes one command's values into its instance, and `child` into the field of the subcommand chosen. */
export function fill({ scope: { table }, instance, values, sources }: Level, child: Level | undefined): void {
  const { fields, subcommands } = table;
  for (let slot = 0; slot < fields.length; slot++) {
    const field = fields[slot] as Field;
    const holder = holderOf(instance, field);
    if (sources[slot] !== undefined) holder[field.key] = values[slot];
    else {
      let initial = holder[field.key];
      if (typeof initial === 'function') initial = heldIn(holder, field.key);
      if (initial === undefined || field.makeDefault) {
        const value = defaultValue(field, initial);
        if (value !== undefined) holder[field.key] = value;
      }
    }
  }
  for (let at = 0; at < subcommands.length; at++) {
    const subcommand = subcommands[at] as Subcommand;
    const value = child?.scope.subcommand === subcommand ? child.instance : undefined;
    if ((instance as Holder)[subcommand.key] !== value) (instance as Holder)[subcommand.key] = value;
  }
}

/** Fills every chosen instance. */
export function assign(walk: Walk): void {
  const { levels } = walk;
  for (let depth = levels.length, child; depth--; child = levels[depth]) {
    const level = levels[depth] as Level;
    fill(level, child);
    remember(
      level.scope.table,
      level.instance,
      walk.origins
        ? level.sources.map((source) => (source === undefined ? source : walk.publicSource(source)))
        : level.sources,
    );
  }
}

/** Leaves the sources of its fields on an instance and its groups, for `sourceOf`. */
export function remember(table: Table, instance: object, sources: Sources): void {
  table.sourceStore.write(instance, sources);
  if (table.groups.length) rememberGroups(table, instance, sources);
}

function rememberGroups(table: Table, instance: object, sources: Sources): void {
  for (const { key, offset, table: inner } of table.groups) {
    remember(inner, (instance as Holder)[key] as object, sources.slice(offset, offset + inner.fields.length));
  }
}
