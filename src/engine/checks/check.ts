// The checks that can only be made once every source has been read.
import type { Field } from '../../table/field.js';
import { isReplacedBySubcommand } from '../argv/subcommands.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { checkRules } from '../rules/check-rules.js';
import { applyRelations } from '../rules/relations.js';
import { requiredWaivedDepth } from '../rules/standalone.js';
import { checkUnicode } from './unicode.js';

/** Reports what is missing and then, if there is no other issue, the broken rules. */
export function checkCommands(state: ParseState): void {
  const { commands } = state;
  for (const command of commands) if (command.scope.syntax.invalidUnicode === 'error') checkUnicode(state, command);
  if (isInputIncomplete(state)) return;
  const usesRules = hasRules(state);
  const excused = usesRules ? applyRelations(state) : undefined;
  const enforced = commandsWithRequirements(state);
  for (const command of enforced) checkRequiredFields(state, command, excused);
  if (enforced.length) checkRequiredSubcommand(state);
  if (usesRules && !state.issues) checkRules(state);
}

/** Without rules, the code that applies them is never loaded. */
function hasRules(state: ParseState): boolean {
  return state.commands.some(({ scope }) => scope.table.hasRules);
}

/** The chosen commands whose requirements no `standalone` option or subcommand has waived. */
export function commandsWithRequirements(state: ParseState): readonly CommandState[] {
  return hasRules(state) ? state.commands.slice(requiredWaivedDepth(state) + 1) : state.commands;
}

/** What seems missing may be in a source that could not be read, or belong to the subcommand that the user meant. */
function isInputIncomplete({ recovery, issues }: ParseState): boolean {
  if (recovery.unknownSubcommandIndex !== undefined || recovery.abandonedFile) return true;
  return !!issues?.some(({ kind }) => kind === 'bad-file' || kind === 'plugin-error');
}

function checkRequiredFields(state: ParseState, command: CommandState, excused: Set<Field> | undefined): void {
  const { scope, sources } = command;
  for (const field of scope.table.requiredFields) {
    if (sources[field.index] !== undefined || isReplacedBySubcommand(command, field)) continue;
    // A shared global option is reported once, for the topmost command that has it.
    if (!excused?.has(field) && !scope.sharedGlobals?.has(field))
      state.report({ kind: 'missing-required', field, depth: scope.path.length });
  }
}

function checkRequiredSubcommand(state: ParseState): void {
  const { table, subcommands } = state.command.scope;
  if (!subcommands || !table.options.subcommandRequired) return;
  // In `tool -- add`, the subcommand is there, and its position has been reported already.
  const isMisplaced = state.issues?.some(
    ({ kind, text = '' }) => kind === 'unexpected-argument' && subcommands.has(text),
  );
  if (!isMisplaced) state.report({ kind: 'missing-subcommand' });
}
