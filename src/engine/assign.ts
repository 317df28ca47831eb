// Writes to the user's instances.
import type { Sources } from '../declarations/source-store.js';
import { defaultValue, hasOptDefault } from '../table/field-value.js';
import { holderOf, readField, type Field, type FieldHolder } from '../table/field.js';
import type { OptionTable, Subcommand } from '../table/option-table.js';
import type { CommandState, ParseState } from './parse-state.js';

/** Writes one command's values into its instance, and `child` into the field of the subcommand chosen. */
export function writeValues(
  { scope: { table }, instance, values, sources }: CommandState,
  child: CommandState | undefined,
): void {
  const { fields, subcommands } = table;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as Field;
    const holder = holderOf(instance, field);
    if (sources[index] !== undefined) holder[field.key] = values[index];
    else {
      let initial = holder[field.key];
      if (typeof initial === 'function') initial = readField(holder, field.key);
      if (initial === undefined || hasOptDefault(field)) {
        const value = defaultValue(field, initial);
        if (value !== undefined) holder[field.key] = value;
      }
    }
  }
  for (let at = 0; at < subcommands.length; at++) {
    const subcommand = subcommands[at] as Subcommand;
    const value = child?.scope.subcommand === subcommand ? child.instance : undefined;
    if ((instance as FieldHolder)[subcommand.key] !== value) (instance as FieldHolder)[subcommand.key] = value;
  }
}

/** Fills every chosen instance. */
export function assign(state: ParseState): void {
  const { commands } = state;
  for (let depth = commands.length, child; depth--; child = commands[depth]) {
    const command = commands[depth] as CommandState;
    writeValues(command, child);
    recordSources(
      command.scope.table,
      command.instance,
      state.insertions
        ? command.sources.map((source) => (source === undefined ? source : state.publicSource(source)))
        : command.sources,
    );
  }
}

/** Leaves the sources of its fields on an instance and its groups, for `sourceOf`. */
export function recordSources(table: OptionTable, instance: object, sources: Sources): void {
  table.sourceStore.write(instance, sources);
  if (table.groups.length) rememberGroups(table, instance, sources);
}

function rememberGroups(table: OptionTable, instance: object, sources: Sources): void {
  for (const { key, offset, table: inner } of table.groups) {
    recordSources(inner, (instance as FieldHolder)[key] as object, sources.slice(offset, offset + inner.fields.length));
  }
}
