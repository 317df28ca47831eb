// @lazy-chunk values
// Applies a param that does not take exactly one argument: `--size 3 4`, `--color[=WHEN]`, `--files a b c`.
import { TERMINATOR } from '../../syntax/split-option.js';
import { checkConstraints } from '../../table/constraints.js';
import { emptyValue, parseValue, storeValue } from '../../table/field-value.js';
import { valueFormatOf, type Field } from '../../table/field.js';
import type { OptionName } from '../../table/scope.js';
import { acceptedValueCount, hasOptionalValue, takesRemainingArgs } from '../../table/value-count.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { watchValidator } from '../checks/async-validation.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { reportMissingValue } from './errors.js';
import { peekValue } from './next-value.js';
import { parseOptionArg } from './option-arg.js';
import { markSecret, setFromText } from './set-value.js';
import { isSubcommandPosition } from './subcommands.js';

/** Takes one of a param's values from the argument at `index`. */
type TakeValue = (text: string, index: number) => void;

/** Takes the values of the param in the argument at `index`. Returns false if there are too few. */
export function takeValues(
  state: ParseState,
  option: OptionName,
  inlineValue: string | undefined,
  skipsOptional: boolean,
  index: number,
): boolean {
  const { field } = option;
  const { minValues, maxValues } = acceptedValueCount(field);
  const command = state.commands[option.depth] as CommandState;
  const take: TakeValue = valueFormatOf(field).tupleFields
    ? tupleCollector(state, command, option, index)
    : (text, argIndex) => setFromText(state, command, field, text, argIndex, option);

  let taken = inlineValue === undefined ? 0 : 1;
  if (inlineValue !== undefined) take(inlineValue, index);
  for (; taken < minValues; taken++) {
    const arg = peekValue(state, option);
    if (arg === undefined) {
      if (state.completion?.awaiting) state.completion.awaiting.taken = taken;
      return reportMissingValue(state, option, index, taken ? 'too-few' : 'none');
    }
    take(arg, state.index++);
  }
  for (; !skipsOptional && taken < maxValues; taken++) {
    const arg = peekOptionalValue(state, option);
    if (arg === undefined) break;
    take(arg, state.index++);
  }
  if (taken) return true;

  const { implicit } = field.options;
  if (implicit !== undefined) take(implicit, index);
  else if (hasOptionalValue(field)) command.values[field.index] = true;
  else command.values[field.index] ??= emptyValue(field);
  return true;
}

/** Returns the next argument if a param that already has enough values may take it too. */
function peekOptionalValue(state: ParseState, option: OptionName): string | undefined {
  const arg = state.peek();
  if (arg === undefined) {
    if (state.completion) state.completion.awaiting = { option, isOptional: true };
    return undefined;
  }
  return takesRemainingArgs(option.field) || !endsValues(state, arg) ? arg : undefined;
}

/** Whether the next argument has a meaning of its own: `--`, a subcommand, an `@file` or an option. */
function endsValues(state: ParseState, arg: string): boolean {
  const { command } = state;
  const { scope } = command;
  if (arg === TERMINATOR || (scope.subcommands?.has(arg) && isSubcommandPosition(command))) return true;
  if (state.plugins?.some((plugin) => plugin.claims?.(state, state.index))) return true;
  return arg !== scope.syntax.shortPrefix && parseOptionArg(scope, arg) !== undefined;
}

/** Returns a function that takes the elements of a tuple one by one, and stores the tuple after the last. */
function tupleCollector(state: ParseState, command: CommandState, option: OptionName, optionIndex: number): TakeValue {
  const { field } = option;
  const { tupleFields = [] } = valueFormatOf(field);
  const tuple: unknown[] = [];
  const texts: string[] = [];
  return (text, index) => {
    markSecret(state, field, text, index);
    const value = parseValue(tupleFields[texts.length] as Field, text, state.publicSource(optionIndex));
    texts.push(text);
    if (value instanceof InvalidValue)
      return state.report({ kind: 'invalid-value', index, field, invalid: value.withText(text), option });
    tuple.push(value);
    if (tuple.length < tupleFields.length) return;
    const typed = texts.join(' ');
    const watched = field.options.validate ? watchValidator(state, field, typed, { index, option }) : field;
    const invalid = checkConstraints(watched, tuple)?.withText(typed);
    if (invalid) state.report({ kind: 'invalid-value', index, field, invalid, option });
    else storeValue(field, command.values, field.index, tuple);
  };
}
