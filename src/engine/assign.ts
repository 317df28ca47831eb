// Writes the parsed values to the user's instances.
import type { Sources } from '../declarations/source-store.js';
import { defaultValue, hasOptDefault } from '../table/field-value.js';
import { holderOf, readField, type Field, type FieldHolder } from '../table/field.js';
import type { OptionTable } from '../table/option-table.js';
import type { CommandState, ParseState } from './parse-state.js';

/** Fills every chosen instance, the deepest first, so that a subcommand is complete before its parent gets it. */
export function assign(state: ParseState): void {
  const { commands } = state;
  let child: CommandState | undefined;
  for (let depth = commands.length - 1; depth >= 0; depth--) {
    const command = commands[depth] as CommandState;
    writeValues(command, child);
    recordSources(command.scope.table, command.instance, sourcesInArgv(state, command.sources));
    child = command;
  }
}

/** Once a plugin has inserted arguments, an index in `state.args` is no longer an index in `argv`. */
function sourcesInArgv(state: ParseState, sources: Sources): Sources {
  return state.insertions
    ? sources.map((source) => (source === undefined ? source : state.publicSource(source)))
    : sources;
}

/** Writes one command's values to its instance, and the instance of `child` to the property of the chosen subcommand. */
export function writeValues({ scope, instance, values, sources }: CommandState, child: CommandState | undefined): void {
  for (const field of scope.table.fields) {
    const holder = holderOf(instance, field);
    if (sources[field.index] === undefined) writeDefault(holder, field);
    else holder[field.key] = values[field.index];
  }
  for (const subcommand of scope.table.subcommands) {
    const value = child?.scope.subcommand === subcommand ? child.instance : undefined;
    if ((instance as FieldHolder)[subcommand.key] !== value) (instance as FieldHolder)[subcommand.key] = value;
  }
}

/** Gives a field that no source has set its default, such as `false` or `[]`, unless it has an initial value. */
function writeDefault(holder: FieldHolder, field: Field): void {
  // A field named `toString` inherits a function, which is not an initial value. `null` is one.
  const property = holder[field.key];
  const initial = typeof property === 'function' ? readField(holder, field.key) : property;
  if (initial !== undefined && !hasOptDefault(field)) return;
  const value = defaultValue(field, initial);
  if (value !== undefined) holder[field.key] = value;
}

/** Records the sources of the fields of an instance and its groups, for `sourceOf`. */
export function recordSources(table: OptionTable, instance: object, sources: Sources): void {
  table.sourceStore.write(instance, sources);
  for (const group of table.groups) {
    const groupSources = sources.slice(group.offset, group.offset + group.table.fields.length);
    recordSources(group.table, (instance as FieldHolder)[group.key] as object, groupSources);
  }
}
