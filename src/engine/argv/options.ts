// One use of a flag or param, with the words that it takes.
import type { Syntax } from '../../syntax/syntax.js';
import { emptyValue } from '../../table/field-value.js';
import type { OptionName } from '../../table/scope.js';
import { readField, holderOf, type Field } from '../../table/option-table.js';
import { checkConstraints } from '../../table/constraints.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { applyBuiltIn } from './built-in-options.js';
import { reportMissingValue, reportRepeat } from './errors.js';
import { setFromText, markSecret } from './set-value.js';
import { peekValue } from './next-value.js';
import { takeValues } from './multiple-values.js';

/** Applies the option at position `at`, whose word gave it `text`. Returns false if it lacks a value. */
export function applyOption(
  state: ParseState,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  index: number,
): boolean {
  const { field, alias, depth } = option;
  const command = state.commands[depth] as CommandState;
  if (field.builtIn) return applyBuiltIn(state, option, text, index);
  if (alias?.deprecated) state.warn({ kind: 'deprecated-alias', depth, member: field, alias, option });
  if (field.kind === 'param' && !option.isNegated) return useParam(state, command, option, text, isClosed, index);
  useFlag(state, command, option, text, isClosed, index);
  return true;
}

/** Whether an option with no text joined to it takes a `true` or `false` that comes next. */
export function takesSpacedValue({ field, isNegated }: OptionName, syntax: Syntax): boolean {
  return !!syntax.spacedFlagValues && field.kind === 'flag' && field.action !== 'count' && !field.builtIn && !isNegated;
}

/** Also the `--no-NAME` of a param, which takes no value either. */
function useFlag(
  state: ParseState,
  command: CommandState,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  index: number,
): void {
  const { field, isNegated } = option;
  const { index: slot } = field;
  const { syntax } = state.command.scope;
  command.sources[slot] = index;
  if (text !== undefined) {
    if (isNegated || !syntax.flagValues) state.report({ kind: 'unexpected-value', index, field, option });
    else setFromText(state, command, field, text, index, option);
    return;
  }
  if (field.kind === 'param') return void (command.values[slot] = emptyValue(field) ?? false);
  const next = !isClosed && takesSpacedValue(option, syntax) && state.peek();
  if (next === 'true' || next === 'false') return setFromText(state, command, field, next, state.index++, option);
  let value: boolean | number = !isNegated;
  if (field.action !== 'set' && value) {
    const current = command.values[slot] ?? readField(holderOf(command.instance, field), field.key);
    value = field.action === 'count' ? Number(current ?? 0) + 1 : !current;
  }
  const invalid = field.isChecked && checkConstraints(field, value);
  // Once for a word, however long the cluster.
  if (invalid && state.issues?.at(-1)?.index !== index)
    state.report({ kind: 'invalid-value', index, field, invalid: invalid.withText(String(value)), option });
  command.values[slot] = value;
}

/** Whether another use of a param would replace a value that it was given. Its negation gives none. */
export function isRepeat({ sources, values }: CommandState, { index, shape, options }: Field): boolean {
  return shape === 'one' && sources[index] !== undefined && !(options.negatable && values[index] === false);
}

function useParam(
  state: ParseState,
  command: CommandState,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  index: number,
): boolean {
  const { field } = option;
  const { syntax } = state.command.scope;
  if (syntax.repeats === 'error' && isRepeat(command, field))
    reportRepeat(state, option, command.sources[field.index] as number, index);
  command.sources[field.index] = index;
  if (text !== undefined && syntax.longValue === 'next' && option.isLong && field.maxValues) {
    markSecret(state, field, text, index);
    state.report({ kind: 'unexpected-value', index, field, option });
    return true;
  }
  const mustJoin = text === undefined && syntax.longValue === 'joined' && option.isLong;
  if (mustJoin && field.minValues) return reportMissingValue(state, option, index, 'unjoined');
  if (field.usage !== 'value') return takeValues(state, option, text, isClosed || mustJoin, index);
  const value = text ?? peekValue(state, option);
  if (value === undefined) return reportMissingValue(state, option, index, 'none');
  setFromText(state, command, field, value, text === undefined ? state.index++ : index, option);
  return true;
}
