// @lazy-chunk extras
// Positional lists that take the rest of the command line, or that other positionals follow.
import type { Field } from '../../table/field.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { checkListLength } from './list-length.js';
import { setFromArg } from './set-value.js';

/** Gives the argument at `firstIndex`, and all after it, to the `passthrough` list. */
export function passThrough(state: ParseState, firstIndex: number): void {
  const { command } = state;
  state.index = firstIndex;
  state.mode = 'terminated';
  for (let arg = state.peek(); arg !== undefined; arg = state.peek())
    setFromArg(state, command, command.scope.table.passthroughField as Field, arg, state.index++);
  checkListLength(state, command, state.index - firstIndex);
}

/**
 * Assigns the arguments of `cp <sources...> <target>`. The list leaves one argument for each field after it. If there
 * are too few, the fields are filled from the left.
 */
export function assignPendingPositionals(state: ParseState, command: CommandState, pending: readonly number[]): void {
  const { positionals, listPosition } = command.scope.table;
  const fieldsAfterList = positionals.length - listPosition - 1;
  const listLength = Math.max(pending.length - fieldsAfterList, positionals[listPosition]?.required ? 1 : 0);
  pending.forEach((argIndex, count) => {
    const field = positionals[listPosition + Math.max(0, count - listLength + 1)] as Field;
    setFromArg(state, command, field, state.args[argIndex] as string, argIndex);
  });
  checkListLength(state, command, listLength);
}
