// One use of a flag or param, with the words that it takes.
import type { Syntax } from '../../syntax/syntax.js';
import { emptyValue } from '../../table/field-value.js';
import type { OptionName } from '../../table/scope.js';
import { heldIn, holderOf, type Field } from '../../table/table.js';
import { refusalOfValue } from '../../table/value-checks.js';
import type { Level, Walk } from '../walk.js';
import { useBuiltIn } from './built-in-use.js';
import { reportMissingValue, reportRepeat } from './faults.js';
import { giveText, markSecret } from './give.js';
import { peekValue } from './next-value.js';
import { takeValues } from './several-values.js';

/** Applies the option at position `at`, whose word gave it `text`. Returns false if it lacks a value. */
export function useOption(
  walk: Walk,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  at: number,
): boolean {
  const { field, alias, depth } = option;
  const level = walk.levels[depth] as Level;
  if (field.exit) return useBuiltIn(walk, option, text, at);
  if (alias?.deprecated) walk.notice({ kind: 'deprecated-alias', depth, member: field, alias, option });
  if (field.kind === 'param' && !option.isNegated) return useParam(walk, level, option, text, isClosed, at);
  useFlag(walk, level, option, text, isClosed, at);
  return true;
}

/** Whether an option with no text joined to it takes a `true` or `false` that comes next. */
export function takesSpacedValue({ field, isNegated }: OptionName, syntax: Syntax): boolean {
  return !!syntax.spacedFlagValues && field.kind === 'flag' && field.action !== 'count' && !field.exit && !isNegated;
}

/** Also the `--no-NAME` of a param, which takes no value either. */
function useFlag(
  walk: Walk,
  level: Level,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  at: number,
): void {
  const { field, isNegated } = option;
  const { slot } = field;
  const { syntax } = walk.level.scope;
  level.sources[slot] = at;
  if (text !== undefined) {
    if (isNegated || !syntax.flagValues) walk.report({ kind: 'unexpected-value', at, field, option });
    else giveText(walk, level, field, text, at, option);
    return;
  }
  if (field.kind === 'param') return void (level.values[slot] = emptyValue(field) ?? false);
  const next = !isClosed && takesSpacedValue(option, syntax) && walk.peek();
  if (next === 'true' || next === 'false') return giveText(walk, level, field, next, walk.at++, option);
  let value: boolean | number = !isNegated;
  if (field.action !== 'set' && value) {
    const current = level.values[slot] ?? heldIn(holderOf(level.instance, field), field.key);
    value = field.action === 'count' ? Number(current ?? 0) + 1 : !current;
  }
  const refusal = field.isChecked && refusalOfValue(field, value);
  // Once for a word, however long the cluster.
  if (refusal && walk.findings?.at(-1)?.at !== at)
    walk.report({ kind: 'invalid-value', at, field, refusal: refusal.about(String(value)), option });
  level.values[slot] = value;
}

/** Whether another use of a param would replace a value that it was given. Its negation gives none. */
export function isRepeat({ sources, values }: Level, { slot, shape, options }: Field): boolean {
  return shape === 'one' && sources[slot] !== undefined && !(options.negatable && values[slot] === false);
}

function useParam(
  walk: Walk,
  level: Level,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  at: number,
): boolean {
  const { field } = option;
  const { syntax } = walk.level.scope;
  if (syntax.repeats === 'error' && isRepeat(level, field))
    reportRepeat(walk, option, level.sources[field.slot] as number, at);
  level.sources[field.slot] = at;
  if (text !== undefined && syntax.longValue === 'next' && option.isLong && field.most) {
    markSecret(walk, field, text, at);
    walk.report({ kind: 'unexpected-value', at, field, option });
    return true;
  }
  const mustJoin = text === undefined && syntax.longValue === 'joined' && option.isLong;
  if (mustJoin && field.least) return reportMissingValue(walk, option, at, 'unjoined');
  if (field.usage !== 'value') return takeValues(walk, option, text, isClosed || mustJoin, at);
  const value = text ?? peekValue(walk, option);
  if (value === undefined) return reportMissingValue(walk, option, at, 'none');
  giveText(walk, level, field, value, text === undefined ? walk.at++ : at, option);
  return true;
}
