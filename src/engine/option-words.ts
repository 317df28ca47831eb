// The words that give one option a value.
import { textsOfValue } from '../table/field-value.js';
import { namesInScope, negationOf } from '../table/lookup.js';
import { isShort } from '../table/names.js';
import type { OptionName, Scope } from '../table/scope.js';
import { spell } from '../table/spelling.js';
import type { Field } from '../table/table.js';
import { longPrefixes } from '../syntax/split-word.js';
import { isPlainlyOption, recognize } from './recognize.js';

/** A count beyond this is written as a number, where the syntax has flag values. */
const MOST_REPEATS = 10;

/** Each word that names a field in a scope, long ones first. */
function spellingsOf(scope: Scope, field: Field): { word: string; option: OptionName }[] {
  const { syntax } = scope;
  const [longPrefix] = longPrefixes(syntax);
  const options = namesInScope(scope, field).sort((a, b) => Number(b.isLong) - Number(a.isLong));
  return options.flatMap((option) => {
    const { name } = option;
    const isShared = name && longPrefix && syntax.sharedNames && isShort(name);
    const words = [
      spell(name, field, syntax),
      isShared && longPrefix + name,
      name && syntax.assignments && field.kind === 'param' && name,
    ];
    return words.flatMap((word) => (word ? { word, option } : []));
  });
}

/** One word that gives a field exactly `text`, if the syntax has one. The walk's own reading decides. */
function joinedWord(scope: Scope, field: Field, text: string): string | undefined {
  const { separator, longValue, flagValues } = scope.syntax;
  if (field.kind === 'flag' && !flagValues) return undefined;
  const candidates = spellingsOf(scope, field).flatMap(({ word }) => [word + separator + text, word + text]);
  return candidates.find((word) => {
    const { uses: [use, another] = [], fault } = recognize(scope, word) ?? {};
    const isRefused = longValue === 'next' && use?.option.isLong && field.kind === 'param' && field.most;
    return !fault && !another && use?.option.field === field && use.text === text && !isRefused;
  });
}

/** The word that names a field and leaves its values to the next words. */
function bareWord(scope: Scope, field: Field, takesNext: boolean): string | undefined {
  return spellingsOf(scope, field).find(({ word }) => {
    const option = recognize(scope, word)?.uses[0]?.option;
    return option?.field === field && !(takesNext && option.isLong && scope.syntax.longValue === 'joined');
  })?.word;
}

function flagWords(scope: Scope, field: Field, value: unknown, initial: unknown): string[] | undefined {
  const word = bareWord(scope, field, false);
  const joined = joinedWord(scope, field, String(value));
  const repeated = (times: number): string[] | undefined =>
    word === undefined ? undefined : Array<string>(times).fill(word);
  if (field.action === 'count') {
    const times = Number(value) - Number(initial);
    const isRepeatable = Number.isInteger(times) && times > 0 && times <= (joined ? MOST_REPEATS : 1e6);
    return isRepeatable ? repeated(times) : joined === undefined ? undefined : [joined];
  }
  if (field.action === 'toggle' ? value !== !!initial : value) return repeated(1);
  const negations = value ? [] : namesInScope(scope, field).flatMap((option) => negationOf(scope, option) ?? []);
  const other = (negations[0] && spell(negations[0].name, field, scope.syntax)) ?? joined;
  return other === undefined ? (field.action === 'toggle' ? repeated(2) : undefined) : [other];
}

/** One use of a param with these values. */
function useWords(scope: Scope, field: Field, texts: readonly string[]): string[] | undefined {
  const [first, ...others] = texts;
  const joined = first === undefined ? undefined : joinedWord(scope, field, first);
  // After a joined value, only what `min` still needs is taken.
  const isClosed = texts.length <= Math.max(field.least, 1);
  if (joined !== undefined && isClosed) return [joined, ...others];
  const isImplicit = isClosed && first === field.options.implicit;
  const word = bareWord(scope, field, first !== undefined && !isImplicit);
  if (word === undefined) return undefined;
  if (isImplicit) return [word];
  const takesAny = scope.syntax.greedyValues || field.options.arity === 'rest';
  return takesAny || first === undefined || !isPlainlyOption(scope, first) ? [word, ...texts] : undefined;
}

function paramWords(scope: Scope, field: Field, value: unknown): string[] | undefined {
  const texts = textsOfValue(field, value);
  if (!texts.length) return field.least || field.shape === 'one' ? undefined : useWords(scope, field, texts);
  if (field.options.arity === 'rest') return useWords(scope, field, texts);
  const least = Math.max(field.least, 1);
  const most = Math.max(field.most, 1);
  const words: string[] = [];
  // As many uses as `min` allows; the values left over go to the first of them.
  let spare = texts.length % least;
  for (let at = 0; at < texts.length;) {
    const extra = Math.min(spare, most - least);
    const use = useWords(scope, field, texts.slice(at, (at += least + extra)));
    if (!use) return undefined;
    for (const word of use) words.push(word);
    spare -= extra;
  }
  return words;
}

/** The words that take a flag or param from `initial` to `value`; `undefined` if the syntax has none. */
export function optionWords(scope: Scope, field: Field, value: unknown, initial: unknown): string[] | undefined {
  return field.kind === 'flag' ? flagWords(scope, field, value, initial) : paramWords(scope, field, value);
}
