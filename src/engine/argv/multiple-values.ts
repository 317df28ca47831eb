// @lazy-chunk values
// One use of a param that takes other than one word: with `arity`, `implicit` or a tuple.
import { TERMINATOR } from '../../syntax/split-option.js';
import { emptyValue, storeValue, parseValue } from '../../table/field-value.js';
import type { OptionName } from '../../table/scope.js';
import type { Field } from '../../table/option-table.js';
import { checkConstraints } from '../../table/constraints.js';
import { InvalidValue } from '../../values/invalid-value.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { reportMissingValue } from './errors.js';
import { setFromText, markSecret } from './set-value.js';
import { peekValue } from './next-value.js';
import { parseOptionArg } from './option-arg.js';
import { isSubcommandPosition } from './subcommands.js';

function endsValues(state: ParseState, arg: string): boolean {
  const { command } = state;
  const { scope } = command;
  if (arg === TERMINATOR || (scope.subcommands?.has(arg) && isSubcommandPosition(command))) return true;
  if (state.plugins?.some((plugin) => plugin.claims?.(state, state.index))) return true;
  return arg !== scope.syntax.shortPrefix && parseOptionArg(scope, arg) !== undefined;
}

/** The next word, if a param that has enough may take it too. */
function peekOptional(state: ParseState, option: OptionName): string | undefined {
  const arg = state.peek();
  if (arg === undefined) return void (state.awaiting = { option, isOptional: true });
  return option.field.options.arity === 'rest' || !endsValues(state, arg) ? arg : undefined;
}

/** Returns the function that takes each word of a tuple, and puts the tuple in its slot after the last. */
function tupleTaker(
  state: ParseState,
  command: CommandState,
  option: OptionName,
  start: number,
): (text: string, index: number) => void {
  const { field } = option;
  const { tupleFields: parts = [] } = field;
  const tuple: unknown[] = [];
  const texts: string[] = [];
  return (text, index) => {
    markSecret(state, field, text, index);
    const value = parseValue(parts[texts.push(text) - 1] as Field, text, state.publicSource(start));
    if (value instanceof InvalidValue)
      return state.report({ kind: 'invalid-value', index, field, invalid: value.withText(text), option });
    if (tuple.push(value) < parts.length) return;
    const invalid = checkConstraints(field, tuple)?.withText(texts.join(' '));
    if (invalid) state.report({ kind: 'invalid-value', index, field, invalid, option });
    else storeValue(field, command.values, field.index, tuple);
  };
}

/** Takes the words of the param at position `at`, after the `text` that is joined to it. Returns false if too few follow. */
export function takeValues(
  state: ParseState,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  index: number,
): boolean {
  const { field } = option;
  const command = state.commands[option.depth] as CommandState;
  const give = field.tupleFields
    ? tupleTaker(state, command, option, index)
    : (arg: string, position: number) => setFromText(state, command, field, arg, position, option);
  let taken = text === undefined ? 0 : 1;
  if (text !== undefined) give(text, index);
  for (; taken < field.minValues; taken++) {
    const arg = peekValue(state, option);
    if (arg === undefined) {
      if (state.awaiting) state.awaiting.taken = taken;
      return reportMissingValue(state, option, index, taken ? 'short' : 'none');
    }
    give(arg, state.index++);
  }
  for (let arg; !isClosed && taken < field.maxValues && (arg = peekOptional(state, option)) !== undefined; taken++)
    give(arg, state.index++);
  if (taken) return true;
  const { implicit, arity } = field.options;
  if (implicit !== undefined) give(implicit, index);
  else if (arity === 'optional') command.values[field.index] = true;
  else command.values[field.index] ??= emptyValue(field);
  return true;
}
