// @lazy-chunk explain
import type { EarlyExit } from '../../errors.js';
import { valueOfText } from '../../table/field-value.js';
import { isShort } from '../../table/names.js';
import type { OptionName } from '../../table/scope.js';
import { Refusal } from '../../values/refusal.js';
import type { Walk } from '../walk.js';
import { reportMissingValue } from './faults.js';
import { peekValue } from './next-value.js';

/** Applies a built-in option, which ends the walk unless it is a plugin's flag. Returns false if it lacks its value. */
export function useBuiltIn(walk: Walk, option: OptionName, text: string | undefined, at: number): boolean {
  if (walk.plugins?.some((plugin) => plugin.useFlag?.(walk, option, at))) return true;
  const { field } = option;
  let value = text;
  if (field.kind === 'param') {
    if (value === undefined && (value = peekValue(walk, option)) !== undefined) walk.at++;
    if (value === undefined) return reportMissingValue(walk, option, at, 'none');
    const refusal = valueOfText(field, value);
    if (refusal instanceof Refusal) {
      walk.report({ kind: 'invalid-value', at: walk.at - 1, field, refusal: refusal.about(value), option });
      return true;
    }
  }
  if (!walk.isPartial) walk.exit = { kind: field.exit as EarlyExit['kind'], value, isShort: isShort(option.name) };
  return true;
}
