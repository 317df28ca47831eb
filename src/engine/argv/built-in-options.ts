// @lazy-chunk messages
// Applies `--help`, `--version` and the options that plugins add.
import { EarlyExit } from '../../errors.js';
import { parseValue } from '../../table/field-value.js';
import { isShortName } from '../../table/names/names.js';
import type { OptionName } from '../../table/scope.js';
import { InvalidValue } from '../../values/invalid-value.js';
import type { ParseState } from '../parse-state.js';
import { reportMissingValue } from './errors.js';
import { peekValue } from './next-value.js';

/** Applies a built-in option, which ends the parse unless it is a plugin's flag. Returns false if it lacks its value. */
export function applyBuiltIn(
  state: ParseState,
  option: OptionName,
  inlineValue: string | undefined,
  index: number,
): boolean {
  if (state.plugins?.some((plugin) => plugin.useFlag?.(state, option, index))) return true;
  const { field } = option;
  let value = inlineValue;
  if (field.kind === 'param') {
    value ??= peekValue(state, option);
    if (value === undefined) return reportMissingValue(state, option, index, 'none');
    if (inlineValue === undefined) state.index++;
    const parsed = parseValue(field, value);
    if (parsed instanceof InvalidValue) {
      state.report({ kind: 'invalid-value', index: state.index - 1, field, invalid: parsed.withText(value), option });
      return true;
    }
  }
  if (!state.completion)
    state.earlyExit = { kind: field.builtIn as EarlyExit['kind'], value, isShort: isShortName(option.name) };
  return true;
}
