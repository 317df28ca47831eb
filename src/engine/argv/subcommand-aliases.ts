// @lazy-chunk extras
// The less common ways to name a subcommand: an abbreviation, or a deprecated alias.
import { allNamesOf, type Subcommand } from '../../table/option-table.js';
import type { ParseState } from '../parse-state.js';
import { acceptsPositional } from './positionals.js';

/** The subcommands that `arg` abbreviates. An argument that could be a positional is never an abbreviation. */
export function abbreviatedSubcommands({ command, mode }: ParseState, arg: string): Subcommand[] {
  const { table } = command.scope;
  const couldBePositional = table.options.subcommandAt === undefined && acceptsPositional(command) && mode !== 'help';
  if (!arg || couldBePositional) return [];
  return table.subcommands.filter((subcommand) => allNamesOf(subcommand).some((name) => name.startsWith(arg)));
}

/** Records a warning if `arg` is, or abbreviates, a deprecated alias of the subcommand. */
export function warnIfDeprecatedAlias(state: ParseState, subcommand: Subcommand, arg: string): void {
  const names = allNamesOf(subcommand);
  const fullName = names.includes(arg) ? arg : names.find((name) => name.startsWith(arg));
  const alias = subcommand.specialAliases?.find(({ name }) => name === fullName);
  if (alias?.deprecated)
    state.warn({ kind: 'deprecated-alias', depth: state.command.scope.path.length, member: subcommand, alias });
}
