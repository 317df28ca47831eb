// @lazy-chunk values
// One use of a param that takes other than one word: with `arity`, `implicit` or a tuple.
import { TERMINATOR } from '../../syntax/split-word.js';
import { emptyValue, putValue, valueOfText } from '../../table/field-value.js';
import type { OptionName } from '../../table/scope.js';
import type { Field } from '../../table/table.js';
import { refusalOfValue } from '../../table/value-checks.js';
import { Refusal } from '../../values/refusal.js';
import type { Level, Walk } from '../walk.js';
import { reportMissingValue } from './faults.js';
import { giveText, markSecret } from './give.js';
import { peekValue } from './next-value.js';
import { recognize } from './recognize.js';
import { isSubcommandPlace } from './subcommands.js';

function endsValues(walk: Walk, word: string): boolean {
  const { level } = walk;
  const { scope } = level;
  if (word === TERMINATOR || (scope.subcommands?.has(word) && isSubcommandPlace(level))) return true;
  if (walk.plugins?.some((plugin) => plugin.claims?.(walk, walk.at))) return true;
  return word !== scope.syntax.shortPrefix && recognize(scope, word) !== undefined;
}

/** The next word, if a param that has enough may take it too. */
function peekOptional(walk: Walk, option: OptionName): string | undefined {
  const word = walk.peek();
  if (word === undefined) return void (walk.awaiting = { option, isOptional: true });
  return option.field.options.arity === 'rest' || !endsValues(walk, word) ? word : undefined;
}

/** Returns the function that takes each word of a tuple, and puts the tuple in its slot after the last. */
function tupleTaker(walk: Walk, level: Level, option: OptionName, start: number): (text: string, at: number) => void {
  const { field } = option;
  const { parts = [] } = field;
  const tuple: unknown[] = [];
  const texts: string[] = [];
  return (text, at) => {
    markSecret(walk, field, text, at);
    const value = valueOfText(parts[texts.push(text) - 1] as Field, text, walk.publicSource(start));
    if (value instanceof Refusal)
      return walk.report({ kind: 'invalid-value', at, field, refusal: value.about(text), option });
    if (tuple.push(value) < parts.length) return;
    const refusal = refusalOfValue(field, tuple)?.about(texts.join(' '));
    if (refusal) walk.report({ kind: 'invalid-value', at, field, refusal, option });
    else putValue(field, level.values, field.slot, tuple);
  };
}

/** Takes the words of the param at position `at`, after the `text` that is joined to it. Returns false if too few follow. */
export function takeValues(
  walk: Walk,
  option: OptionName,
  text: string | undefined,
  isClosed: boolean,
  at: number,
): boolean {
  const { field } = option;
  const level = walk.levels[option.depth] as Level;
  const give = field.parts
    ? tupleTaker(walk, level, option, at)
    : (word: string, position: number) => giveText(walk, level, field, word, position, option);
  let taken = text === undefined ? 0 : 1;
  if (text !== undefined) give(text, at);
  for (; taken < field.least; taken++) {
    const word = peekValue(walk, option);
    if (word === undefined) {
      if (walk.awaiting) walk.awaiting.taken = taken;
      return reportMissingValue(walk, option, at, taken ? 'short' : 'none');
    }
    give(word, walk.at++);
  }
  for (let word; !isClosed && taken < field.most && (word = peekOptional(walk, option)) !== undefined; taken++)
    give(word, walk.at++);
  if (taken) return true;
  const { implicit, arity } = field.options;
  if (implicit !== undefined) give(implicit, at);
  else if (arity === 'optional') level.values[field.slot] = true;
  else level.values[field.slot] ??= emptyValue(field);
  return true;
}
