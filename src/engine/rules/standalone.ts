// @lazy-chunk relations
// A `standalone` option or subcommand, such as `--list`, waives what its command and those above it require.
import type { Sources } from '../../declarations/source-store.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { isGiven } from './evaluate.js';

/** Whether one of a command's `standalone` options or subcommands is on the command line. */
export function isStandalone(state: ParseState, command: CommandState): boolean {
  const { scope, sources } = command;
  const isTyped = (source: Sources[number]): boolean =>
    source !== undefined && state.publicSource(source).from === 'argv';
  const subcommand = state.commands[scope.path.length + 1]?.scope.subcommand;
  if (subcommand?.options.standalone && isTyped(sources.at(-1))) return true;
  return scope.table.fields.some(
    (field) => field.options.standalone && isTyped(sources[field.index]) && isGiven(command, field),
  );
}

/** The depth down to which the commands require nothing, or -1. */
export function requiredWaivedDepth(state: ParseState): number {
  return state.commands.findLastIndex((command) => isStandalone(state, command));
}
