// @lazy-chunk extras
// Inspects a parsed instance: which subcommands were chosen, and where its values came from.
import { selectedSubcommandPath } from '../compiler/selected-commands.js';
import { tableOf } from '../compiler/compile.js';
import { throwSchemaError } from '../errors.js';
import type { Source } from '../values/source.js';

/** The names of the chosen subcommands, the outermost first: `['remote', 'add']`. */
export function commandOf(instance: object): string[] {
  return selectedSubcommandPath(instance).map(({ subcommand }) => subcommand.names[0]);
}

/** Where a field of a parsed instance got its value. For a group or subcommand, pass that instance. */
export function sourceOf<Instance extends object>(instance: Instance, field: keyof Instance & string): Source {
  const table = tableOf(instance);
  const member =
    table.members.get(field) ??
    throwSchemaError(`${table.className}.${field}`, 'it is no declared field; pass sourceOf the name of one');
  const sources = table.sourceStore.read(instance) ?? [];
  let source: number | Source | undefined;
  if ('index' in member) source = sources[member.index];
  // The entry after those of the fields is for the argument that named the subcommand.
  else if (member.kind === 'subcommand' && instance[field]) source = sources[table.fields.length];
  return typeof source === 'number' ? { from: 'argv', index: source } : { ...(source ?? { from: 'default' }) };
}
