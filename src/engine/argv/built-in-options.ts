// @lazy-chunk messages
import type { EarlyExit } from '../../errors.js';
import { parseValue } from '../../table/field-value.js';
import { isShortName } from '../../table/names.js';
import type { OptionName } from '../../table/scope.js';
import { InvalidValue } from '../../values/invalid-value.js';
import type { ParseState } from '../parse-state.js';
import { reportMissingValue } from './errors.js';
import { peekValue } from './next-value.js';

/** Applies a built-in option, which ends the walk unless it is a plugin's flag. Returns false if it lacks its value. */
export function applyBuiltIn(state: ParseState, option: OptionName, text: string | undefined, index: number): boolean {
  if (state.plugins?.some((plugin) => plugin.useFlag?.(state, option, index))) return true;
  const { field } = option;
  let value = text;
  if (field.kind === 'param') {
    if (value === undefined && (value = peekValue(state, option)) !== undefined) state.index++;
    if (value === undefined) return reportMissingValue(state, option, index, 'none');
    const invalid = parseValue(field, value);
    if (invalid instanceof InvalidValue) {
      state.report({ kind: 'invalid-value', index: state.index - 1, field, invalid: invalid.withText(value), option });
      return true;
    }
  }
  if (!state.isPartial)
    state.earlyExit = { kind: field.builtIn as EarlyExit['kind'], value, isShort: isShortName(option.name) };
  return true;
}
