// The checks that need all sources.
import { isReplacedBySubcommand } from '../argv/subcommands.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { applyRelations, checkRules } from './rules.js';
import { checkUnicode } from './unicode.js';

/** Reports what is missing, then, on input with no other problem, the broken rules. */
export function checkCommands(state: ParseState): void {
  const { commands } = state;
  for (const command of commands) if (command.scope.syntax.invalidUnicode === 'error') checkUnicode(state, command);
  // Whatever seems missing may be in the file that could not be read, or belong to the command that was meant.
  if (
    state.recovery.unknownSubcommandIndex !== undefined ||
    state.recovery.abandonedFile ||
    state.issues?.some(({ kind }) => kind === 'bad-file' || kind === 'plugin-error')
  )
    return;
  const excused = commands.some(({ scope }) => scope.table.hasRules) ? applyRelations(state) : undefined;
  const { requiredWaivedDepth = -1 } = state;
  for (let depth = requiredWaivedDepth + 1; depth < commands.length; depth++) {
    const command = commands[depth] as CommandState;
    const { scope, sources } = command;
    for (const field of scope.table.requiredFields) {
      if (sources[field.index] !== undefined || isReplacedBySubcommand(command, field)) continue;
      if (!excused?.has(field) && !scope.sharedGlobals?.has(field))
        state.report({ kind: 'missing-required', field, depth });
    }
  }
  const { table, subcommands } = state.command.scope;
  // In `-- add`, the subcommand is there, and its place has been reported.
  const isMisplaced = state.issues?.some(
    ({ kind, text = '' }) => kind === 'unexpected-argument' && subcommands?.has(text),
  );
  if (subcommands && table.options.subcommandRequired && !isMisplaced && requiredWaivedDepth < commands.length - 1)
    state.report({ kind: 'missing-subcommand' });
  if (excused && !state.issues) checkRules(state);
}
