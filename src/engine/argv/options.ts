// Applies one use of a flag or param, and takes the arguments that belong to it.
import type { Syntax } from '../../syntax/syntax.js';
import { checkConstraints, hasConstraints } from '../../table/constraints.js';
import { emptyValue } from '../../table/field-value.js';
import { holderOf, isCounter, isMerged, readField, type Field, type FlagField } from '../../table/field.js';
import { declaresNegation } from '../../table/negation.js';
import type { OptionName } from '../../table/scope.js';
import { isValueAlias } from '../../table/value-aliases.js';
import { acceptedValueCount, takesOneValue, takesValue } from '../../table/value-count.js';
import { watchValidator } from '../checks/async-validation.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { dropWeakerSources } from '../sources/merge.js';
import { applyBuiltIn } from './built-in-options.js';
import { reportMissingValue, reportRepeat, reportUnexpectedValue } from './errors.js';
import { takeValues } from './multiple-values.js';
import { peekValue } from './next-value.js';
import { markGiven, setFromText } from './set-value.js';
import { applyValueAlias } from './value-alias.js';

/**
 * Applies the option in the argument at `index`. `inlineValue` is the `8` of `--jobs=8`. With `skipsOptional`, no
 * optional value is taken from the next arguments. Returns false if the option lacks its value.
 */
export function applyOption(
  state: ParseState,
  option: OptionName,
  inlineValue: string | undefined,
  skipsOptional: boolean,
  index: number,
): boolean {
  const { field, alias, depth } = option;
  if (field.builtIn) return applyBuiltIn(state, option, inlineValue, index);
  if (alias?.deprecated) state.warn({ kind: 'deprecated-alias', depth, member: field, alias, option });
  if (takesValue(option)) return applyParam(state, option, inlineValue, skipsOptional, index);
  applyFlag(state, option, inlineValue, skipsOptional, index);
  return true;
}

/** Whether a name that needs no value accepts one that is joined to it: `--force=false`. */
export function takesFlagValue({ field, isNegated }: OptionName, syntax: Syntax): boolean {
  return field.kind === 'flag' && !isNegated && syntax.flagValues;
}

/** Whether a flag takes a `true` or `false` that follows it as a separate argument: `--force false`. */
export function takesSpacedValue({ field, isNegated }: OptionName, syntax: Syntax): boolean {
  return !!syntax.spacedFlagValues && field.kind === 'flag' && !isCounter(field) && !field.builtIn && !isNegated;
}

/** Applies a name that takes no value: a flag, the `--no-NAME` of a param, or an alias with its own value. */
function applyFlag(
  state: ParseState,
  option: OptionName,
  inlineValue: string | undefined,
  skipsOptional: boolean,
  index: number,
): void {
  const { field, isNegated } = option;
  const command = state.commands[option.depth] as CommandState;
  const { syntax } = state.command.scope;
  if (isValueAlias(option.alias)) checkRepeat(state, option, index);
  markGiven(state, option, index);
  if (inlineValue !== undefined) return applyFlagValue(state, option, inlineValue, index);
  if (isValueAlias(option.alias)) return applyValueAlias(state, option, index);
  if (field.kind === 'param') {
    command.values[field.index] = emptyValue(field) ?? false;
    if (isMerged(field)) dropWeakerSources(state, command, field);
    return;
  }
  const next = !skipsOptional && takesSpacedValue(option, syntax) && state.peek();
  if (next === 'true' || next === 'false') return setFromText(state, command, field, next, state.index++, option);

  const value = isNegated ? false : nextFlagValue(command, field);
  if (hasConstraints(field)) checkFlagValue(state, option, value, index);
  command.values[field.index] = value;
}

/** Applies `--force=false`. */
function applyFlagValue(state: ParseState, option: OptionName, text: string, index: number): void {
  const { field, depth } = option;
  if (!takesFlagValue(option, state.command.scope.syntax)) reportUnexpectedValue(state, option, text, index);
  else setFromText(state, state.commands[depth] as CommandState, field, text, index, option);
}

function checkFlagValue(state: ParseState, option: OptionName, value: boolean | number, index: number): void {
  const { field } = option;
  const watched = field.options.validate ? watchValidator(state, field, value, { index, option }) : field;
  const invalid = checkConstraints(watched, value);
  // `-vvvv` is reported once, however far it goes past the maximum.
  if (invalid && state.issues?.at(-1)?.index !== index)
    state.report({ kind: 'invalid-value', index, field, invalid: invalid.withText(String(value)), option });
}

/** The value of a flag after one more use. */
function nextFlagValue({ values, instance }: CommandState, field: FlagField): boolean | number {
  if (field.action === 'set') return true;
  const current = values[field.index] ?? readField(holderOf(instance, field), field.key);
  return field.action === 'count' ? Number(current ?? 0) + 1 : !current;
}

/** Whether another use of a param would replace a value that it was given. `--no-NAME` gives it none. */
export function isRepeat({ sources, values }: CommandState, field: Field): boolean {
  const isTurnedOff = declaresNegation(field) && values[field.index] === false;
  return field.shape === 'single' && sources[field.index] !== undefined && !isTurnedOff;
}

function checkRepeat(state: ParseState, option: OptionName, index: number): void {
  const command = state.commands[option.depth] as CommandState;
  if (state.command.scope.syntax.repeats === 'error' && isRepeat(command, option.field))
    reportRepeat(state, option, command.sources[option.field.index] as number, index);
}

/** Applies a param, which is an option with a value. The value is `inlineValue`, or else the next argument. */
function applyParam(
  state: ParseState,
  option: OptionName,
  inlineValue: string | undefined,
  skipsOptional: boolean,
  index: number,
): boolean {
  const { field } = option;
  const command = state.commands[option.depth] as CommandState;
  const { syntax } = state.command.scope;
  const { minValues, maxValues } = acceptedValueCount(field);
  checkRepeat(state, option, index);
  markGiven(state, option, index);

  // The syntax may allow only `--out x`, or only `--out=x`.
  const allowedForm = option.isLong ? syntax.longValue : 'either';
  if (inlineValue !== undefined && allowedForm === 'next' && maxValues)
    return reportUnexpectedValue(state, option, inlineValue, index);
  const lacksJoinedValue = inlineValue === undefined && allowedForm === 'joined';
  if (lacksJoinedValue && minValues) return reportMissingValue(state, option, index, 'unjoined');

  if (!takesOneValue(field)) return takeValues(state, option, inlineValue, skipsOptional || lacksJoinedValue, index);
  const text = inlineValue ?? peekValue(state, option);
  if (text === undefined) return reportMissingValue(state, option, index, 'none');
  setFromText(state, command, field, text, inlineValue === undefined ? state.index++ : index, option);
  return true;
}
