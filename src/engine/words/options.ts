// One use of a flag or param, with the words that it takes.
import { TERMINATOR } from '../../syntax/split-word.js';
import { emptyValue, refusalOfValue, valueOfText } from '../../table/field-value.js';
import type { OptionName } from '../../table/scope.js';
import { holderOf, type Field } from '../../table/table.js';
import { Refusal } from '../../values/refusal.js';
import type { Level, Walk } from '../walk.js';
import { reportMissingValue, reportRepeat } from './faults.js';
import { giveText, markSecret } from './give.js';
import { isPlainlyOption, mayBeOption, recognize } from './recognize.js';
import { isSubcommandPlace } from './subcommands.js';

/** Applies the option at position `at`, whose word gave it `text`. Returns false if it lacks a value. */
export function useOption(
  walk: Walk,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  at: number,
): boolean {
  const level = walk.levels[option.depth] as Level;
  const { field } = option;
  if (field.exit) return useBuiltIn(walk, option, text, at);
  if (field.kind === 'param') return useParam(walk, level, option, text, isClosed, at);
  useFlag(walk, level, option, text, at);
  return true;
}

function useFlag(walk: Walk, level: Level, option: OptionName, text: string | undefined, at: number): void {
  const { field } = option;
  const { slot } = field;
  level.sources[slot] = at;
  if (text !== undefined) {
    if (option.isNegated || !walk.level.scope.syntax.flagValues)
      walk.report({ kind: 'unexpected-value', at, field, option });
    else giveText(walk, level, field, text, at, option);
    return;
  }
  let value: boolean | number = !option.isNegated;
  if (field.action !== 'set' && value) {
    const current = level.values[slot] ?? holderOf(level.instance, field)[field.key];
    value = field.action === 'count' ? Number(current ?? 0) + 1 : !current;
  }
  const refusal = field.isChecked && refusalOfValue(field, value);
  // Once for a word, however long the cluster.
  if (refusal && walk.findings?.at(-1)?.at !== at)
    walk.report({ kind: 'invalid-value', at, field, refusal: refusal.about(String(value)), option });
  level.values[slot] = value;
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
  const earlier = level.sources[field.slot] as number | undefined;
  level.sources[field.slot] = at;
  if (syntax.repeats === 'error' && earlier !== undefined && field.shape === 'one')
    reportRepeat(walk, option, earlier, at);
  let taken = 0;
  if (text !== undefined) {
    if (syntax.longValue === 'next' && option.isLong && field.most) {
      markSecret(walk, field, text, at);
      walk.report({ kind: 'unexpected-value', at, field, option });
      return true;
    }
    giveText(walk, level, field, text, at, option);
    taken++;
  } else if (syntax.longValue === 'joined' && option.isLong) {
    if (field.least) return reportMissingValue(walk, option, at, 'unjoined');
    isClosed = true;
  }
  for (; taken < field.least; taken++) {
    const word = peekValue(walk, option, false);
    if (word === undefined) return reportMissingValue(walk, option, at, taken ? 'short' : 'none');
    giveText(walk, level, field, word, walk.at++, option);
  }
  if (!isClosed && taken < field.most) taken += takeOptionalValues(walk, level, option, field.most - taken);
  if (!taken) {
    const { implicit } = field.options;
    if (implicit === undefined) level.values[field.slot] ??= emptyValue(field);
    else giveText(walk, level, field, implicit, at, option);
  }
  return true;
}

function takeOptionalValues(walk: Walk, level: Level, option: OptionName, most: number): number {
  let taken = 0;
  for (let word; taken < most && (word = peekValue(walk, option, true)) !== undefined; taken++) {
    giveText(walk, level, option.field, word, walk.at++, option);
  }
  return taken;
}

/** The next word, if the param may take it. */
function peekValue(walk: Walk, option: OptionName, isOptional: boolean): string | undefined {
  const word = walk.peek();
  if (word === undefined) {
    walk.awaiting = { option, isOptional };
    return undefined;
  }
  const { scope } = walk.level;
  const isRefused = isOptional
    ? endsValues(walk, word)
    : mayBeOption(scope, word) && !scope.syntax.greedyValues && isPlainlyOption(scope, word);
  return isRefused && option.field.options.arity !== 'rest' ? undefined : word;
}

function endsValues(walk: Walk, word: string): boolean {
  const { level } = walk;
  const { scope } = level;
  if (word === TERMINATOR || (scope.subcommands?.has(word) && isSubcommandPlace(level))) return true;
  if (walk.plugins?.some((plugin) => plugin.claims?.(walk, walk.at))) return true;
  return word !== scope.syntax.shortPrefix && recognize(scope, word) !== undefined;
}

function useBuiltIn(walk: Walk, option: OptionName, text: string | undefined, at: number): boolean {
  const { field } = option;
  let value = text;
  if (field.kind === 'param') {
    if (value === undefined && (value = peekValue(walk, option, false)) !== undefined) walk.at++;
    if (value === undefined) return reportMissingValue(walk, option, at, 'none');
    const refusal = valueOfText(field, value);
    if (refusal instanceof Refusal) {
      walk.report({ kind: 'invalid-value', at: walk.at - 1, field, refusal: refusal.about(value), option });
      return true;
    }
  }
  if (!walk.isPartial) walk.exit = { kind: field.exit as NonNullable<Field['exit']>, value };
  return true;
}
