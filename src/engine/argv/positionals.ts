import type { Field } from '../../table/option-table.js';
import { setFromArg } from './set-value.js';
import type { CommandState, ParseState } from '../parse-state.js';

/** Whether another positional word fits. */
export function acceptsPositional({ positionalCount, scope }: CommandState): boolean {
  return positionalCount < scope.table.maxPositionals;
}

/** Whether the next positional word is the first of a `passthrough` list. */
export function isAtPassthrough({ positionalCount, scope: { table } }: CommandState): boolean {
  return table.passthroughField !== undefined && positionalCount === table.listPosition;
}

/** Gives a word to the next positional, which must have room. */
export function assignPositional(state: ParseState, command: CommandState, arg: string, at: number): void {
  const { positionals, listPosition } = command.scope.table;
  const index = Math.min(command.positionalCount++, listPosition);
  if (index === listPosition && listPosition < positionals.length - 1) (command.pendingPositionals ??= []).push(at);
  else setFromArg(state, command, positionals[index] as Field, arg, at);
}
