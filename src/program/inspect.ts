// @lazy-chunk extras
// Questions to ask of a parsed instance.
import { selectedSubcommandPath } from '../compiler/selected-commands.js';
import { tableOf } from '../compiler/compile.js';
import { throwSchemaError } from '../errors.js';
import type { Source } from '../values/source.js';

/** The names of the subcommands chosen, from the outermost: `['remote', 'add']`. */
export function commandOf(instance: object): string[] {
  return selectedSubcommandPath(instance).map(({ subcommand }) => subcommand.names[0]);
}

/** Where a field of a parsed instance got its value. For a group or subcommand, pass that instance. */
export function sourceOf<Instance extends object>(instance: Instance, field: keyof Instance & string): Source {
  const table = tableOf(instance);
  const member =
    table.members.get(field) ??
    throwSchemaError(`${table.className}.${field}`, 'it is no declared field; pass sourceOf the name of one');
  const isChosen = member.kind === 'subcommand' && instance[field];
  const source =
    table.sourceStore.read(instance)?.['index' in member ? member.index : isChosen ? table.fields.length : -1];
  return typeof source === 'number' ? { from: 'argv', index: source } : ({ from: 'default', ...source } as Source);
}
