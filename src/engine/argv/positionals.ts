// Assigns positional arguments to their fields.
import type { Field } from '../../table/field.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { checkListLength } from './list-length.js';
import { assignPendingPositionals } from './positional-lists.js';
import { setFromArg } from './set-value.js';

/** Whether a command can take another positional argument. */
export function acceptsPositional({ positionalCount, scope }: CommandState): boolean {
  return positionalCount < scope.table.maxPositionals;
}

/** Whether the next positional argument is the first of a `passthrough` list. */
export function isAtPassthrough({ positionalCount, scope: { table } }: CommandState): boolean {
  return table.passthroughField !== undefined && positionalCount === table.listPosition;
}

/** Gives an argument to the next positional field. Check `acceptsPositional` first. */
export function assignPositional(state: ParseState, command: CommandState, arg: string, index: number): void {
  const { positionals, listPosition } = command.scope.table;
  const position = Math.min(command.positionalCount++, listPosition);
  const isInLeadingList = position === listPosition && listPosition < positionals.length - 1;
  if (isInLeadingList) (command.pendingPositionals ??= []).push(index);
  else setFromArg(state, command, positionals[position] as Field, arg, index);
}

/** After the last argument, assigns the positionals that had to wait until all were counted, and checks a list's length. */
export function finishPositionals(state: ParseState): void {
  for (let depth = state.commands.length - 1; depth >= 0; depth--) {
    const command = state.commands[depth] as CommandState;
    const { positionals, listPosition } = command.scope.table;
    if (command.pendingPositionals) assignPendingPositionals(state, command, command.pendingPositionals);
    else if (positionals[listPosition]?.listLength)
      checkListLength(state, command, command.positionalCount - listPosition);
  }
}
