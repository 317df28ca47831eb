// What a word means in a scope. Nothing here changes anything, so the walk can ask before it decides.
import {
  clusterStart,
  firstLetter,
  isNegativeNumber,
  splitJoined,
  splitLetter,
  splitLong,
  startsWithLetter,
  TERMINATOR,
} from '../../syntax/split-word.js';
import { findInexact } from '../../table/inexact-lookup.js';
import { findLong } from '../../table/lookup.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { recognizeAssignment, recognizeLookalike } from './odd-words.js';
import { faulty, takesValue, used, type Fault, type Reading, type Use } from './reading.js';

/** What pasting puts in place of hyphens: the en dash, the em dash and the minus sign. */
const PASTED_DASHES = ['\u2013', '\u2014', '\u2212'];
const EN_DASH = 0x2013;

const inexactIn = (scope: Scope, name: string): OptionName[] =>
  scope.syntax.abbreviations || scope.syntax.looseNames ? findInexact(scope, name) : [];

/** False for most words that are no option, at the cost of one character. */
export function mayBeOption(scope: Scope, word: string): boolean {
  const lead = word.charCodeAt(0);
  return lead <= scope.highestLead || lead >= EN_DASH;
}

/** Reads a word where an option could stand; `undefined` if it is a positional. */
export function recognize(scope: Scope, word: string): Reading | undefined {
  const { syntax } = scope;
  const whole = scope.words.get(word);
  if (whole) return used(whole, undefined);
  const long = splitLong(word, syntax);
  const start = clusterStart(word, syntax);
  if (!long && !start)
    return (
      (syntax.assignments && recognizeAssignment(scope, word)) ||
      (PASTED_DASHES.includes(word[0] as string) ? recognizeLookalike(scope, word, recognize) : undefined)
    );
  const letter = start ? firstLetter(word.slice(start)) : '';
  const startsDeclared = start > 0 && scope.shorts.has(letter);
  // Where the prefixes are the same, `-o=x` is the short option, and `-out=x` is tried as a long one first.
  const asLong = startsDeclared && long?.name === letter ? undefined : long;
  const exact = asLong && findLong(scope, asLong.name);
  if (exact) return used(exact, asLong.joined);
  if (!startsDeclared) {
    const bare = start > 0 && scope.shorts.get('');
    if (bare && takesValue(bare) && !startsWithLetter(letter)) return used(bare, word.slice(start));
    if (syntax.negativeNumbers && isNegativeNumber(word)) return undefined;
  }
  if (asLong) {
    const end = asLong.prefix.length + asLong.name.length;
    const fitting = inexactIn(scope, asLong.name);
    if (fitting.length === 1) return used(fitting[0] as OptionName, asLong.joined);
    if (fitting.length) return faulty('ambiguous-option', word, end, fitting);
    if (!startsDeclared) return faulty('unknown-option', word, end);
  }
  return recognizeCluster(scope, word, start);
}

function recognizeCluster(scope: Scope, word: string, start: number): Reading {
  const { syntax } = scope;
  const { shortValue } = syntax;
  const uses: Use[] = [];
  for (let letters = word.slice(start); ;) {
    const { name, tail, joined } = splitLetter(letters, syntax);
    const option = scope.shorts.get(name);
    const isParam = takesValue(option);
    const isLast = joined !== undefined || !tail;
    if (
      option &&
      (isLast || (isParam && (shortValue === 'rest' || (shortValue !== 'none' && !startsWithLetter(tail)))))
    ) {
      uses.push({ option, text: isLast ? joined : tail, isClosed: joined !== undefined });
      return { uses, fault: undefined };
    }
    if (!syntax.clusters) return faulty('unknown-option', word, start + splitJoined(letters, '', syntax).name.length);
    if (!option || (isParam && option.field.least && !syntax.stacking)) {
      const flag = shortValue === 'non-letter' && !startsWithLetter(name) ? uses.at(-1)?.option : undefined;
      const concerned = option ?? flag;
      const prefix = word.slice(0, start);
      const fault: Fault = {
        code: option ? 'missing-value' : flag ? 'unexpected-value' : 'unknown-option',
        typed: prefix + name,
        end: word.length - tail.length,
        remainder: prefix + letters,
        options: concerned ? [concerned] : [],
      };
      return { uses, fault };
    }
    uses.push({ option, text: undefined, isClosed: !syntax.stacking });
    letters = tail;
  }
}

/** Whether a param that needs a value must leave this word alone: `--anything`, `-kw`, but not `-5` or `-zz`. */
export function isPlainlyOption(scope: Scope, word: string): boolean {
  if (word.startsWith(TERMINATOR)) return true;
  const { syntax } = scope;
  const long = splitLong(word, syntax);
  if (long && findLong(scope, long.name)) return true;
  const start = clusterStart(word, syntax);
  if (!start) return false;
  const letters = word.slice(start);
  if (!syntax.clusters) return scope.shorts.has(letters);
  for (const letter of letters) if (!scope.shorts.has(letter)) return false;
  return true;
}
