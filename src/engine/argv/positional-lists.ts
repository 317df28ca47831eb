// @lazy-chunk extras
// Positional lists that take the rest of the line, or that other positionals follow.
import type { Field } from '../../table/option-table.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { setFromArg } from './set-value.js';

/** Gives the word at `first`, and all after it, to the `passthrough` list. */
export function passThrough(state: ParseState, first: number): void {
  const { command } = state;
  state.index = first;
  state.mode = 'terminated';
  for (let arg; (arg = state.peek()) !== undefined; state.index++) {
    setFromArg(state, command, command.scope.table.passthroughField as Field, arg, state.index);
  }
}

/** Shares the words from a list on. The list leaves one for each field after it; too few fill from the left. */
export function assignPendingPositionals(
  state: ParseState,
  command: CommandState,
  pendingPositionals: readonly number[],
): void {
  const { positionals, listPosition } = command.scope.table;
  const inList = Math.max(
    pendingPositionals.length - (positionals.length - listPosition - 1),
    positionals[listPosition]?.required ? 1 : 0,
  );
  for (let index = 0; index < pendingPositionals.length; index++) {
    const at = pendingPositionals[index] as number;
    setFromArg(
      state,
      command,
      positionals[listPosition + Math.max(0, index - inList + 1)] as Field,
      state.args[at] as string,
      at,
    );
  }
}
