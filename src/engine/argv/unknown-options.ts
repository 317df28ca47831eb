// @lazy-chunk extras
// Collects undeclared options in the `@Unknown` list.
import type { CatchAllField } from '../../table/field.js';
import type { Scope } from '../../table/scope.js';
import type { ParseState } from '../parse-state.js';
import { parseOptionArg } from './option-arg.js';
import type { OptionError } from './option-use.js';
import { setFromArg } from './set-value.js';
import { isSubcommandPosition } from './subcommands.js';

/** Adds the unknown option in the argument at `index` to the list, and with `values: true` the value after it. */
export function collectUnknownOption(state: ParseState, field: CatchAllField, error: OptionError, index: number): void {
  const { command } = state;
  command.sources[field.index] = index;
  setFromArg(state, command, field, error.remainder, index);
  const next = takesUnknownValue(field, error) ? state.peek() : undefined;
  if (next === undefined || !isUnknownValue(command.scope, next)) return;
  if (command.scope.subcommands?.has(next) && isSubcommandPosition(command)) return;
  setFromArg(state, command, field, next, state.index++);
}

/** Whether an unknown option may take the next argument. `--depth=3` and `-z3` have their value already. */
export function takesUnknownValue(field: CatchAllField, { remainder, typed }: OptionError): boolean {
  return !!field.options.values && remainder === typed;
}

/** Whether an argument can be the value of an unknown option. With a dash, it may be another unknown option. */
export function isUnknownValue(scope: Scope, arg: string): boolean {
  return !arg.startsWith('-') && !parseOptionArg(scope, arg);
}
