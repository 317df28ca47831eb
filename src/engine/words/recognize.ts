// What a word means in a scope. Nothing here changes anything, so the walk can ask before it decides.
import {
  clusterStart,
  firstLetter,
  isNegativeNumber,
  longPrefixes,
  splitJoined,
  splitLetter,
  splitLong,
  startsWithLetter,
  TERMINATOR,
} from '../../syntax/split-word.js';
import { findInexact } from '../../table/inexact-lookup.js';
import { findLong } from '../../table/lookup.js';
import { isShort } from '../../table/names.js';
import type { OptionName, Scope } from '../../table/scope.js';

/** One use of an option within a word. */
export interface Use {
  option: OptionName;
  /** The text that the word gives it. */
  text: string | undefined;
  /** It takes no more words than it must: its text was joined with the separator, or more letters follow it. */
  isClosed: boolean;
}

/** What ends a word early. */
export interface Fault {
  code: 'unknown-option' | 'ambiguous-option' | 'lookalike-dash' | 'missing-value' | 'unexpected-value';
  /** The option as typed, without a value: `--stroe`, or `-z` in `-kzq`. */
  typed: string;
  /** The offset in the word where the name ends. */
  end: number;
  /** The word from the faulty option on: `-zq`. */
  remainder: string;
  /** The options that it concerns. */
  options: readonly OptionName[];
}

/** An option word, taken apart. */
export interface Reading {
  uses: Use[];
  fault: Fault | undefined;
}

/** The lowest of the dashes that pasting puts in place of hyphens. */
const EN_DASH = 0x2013;

const used = (option: OptionName, text: string | undefined): Reading => ({
  uses: [{ option, text, isClosed: text !== undefined }],
  fault: undefined,
});

function faulty(code: Fault['code'], word: string, end: number, options: readonly OptionName[] = []): Reading {
  return { uses: [], fault: { code, typed: word.slice(0, end), end, remainder: word, options } };
}

const takesValue = (option: OptionName | undefined): boolean => option?.field.kind === 'param' && !option.isNegated;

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
    return (syntax.assignments && recognizeAssignment(scope, word)) || recognizeLookalike(scope, word);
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

function recognizeAssignment(scope: Scope, word: string): Reading | undefined {
  const { name, joined } = splitJoined(word, '', scope.syntax);
  if (!name || joined === undefined) return undefined;
  const exact = (isShort(name) ? scope.shorts : scope.longs).get(name);
  const params = (exact ? [exact] : inexactIn(scope, name)).filter(takesValue);
  if (params.length > 1) return faulty('ambiguous-option', word, name.length, params);
  // Not long, so that `longValue: 'next'` does not refuse it.
  return params[0] && used({ ...params[0], isLong: false }, joined);
}

/** The word with its leading en dash, em dash or minus sign as hyphens, if that makes it a declared option. */
export function mendDash(scope: Scope, word: string): string | undefined {
  if (word[0] !== '\u2013' && word[0] !== '\u2014' && word[0] !== '\u2212') return undefined;
  const body = word.replace(/^[\u2013\u2014\u2212][-\u2013\u2014\u2212]?/, '');
  const { shortPrefix } = scope.syntax;
  const prefixes = [isShort(body) && shortPrefix, ...longPrefixes(scope.syntax), shortPrefix].filter(
    (prefix) => prefix && prefix[0] === '-',
  );
  return prefixes
    .map((prefix) => prefix + body)
    .find((mended) => {
      const reading = body && recognize(scope, mended);
      return reading && !reading.fault;
    });
}

function recognizeLookalike(scope: Scope, word: string): Reading | undefined {
  const mended = mendDash(scope, word);
  if (!mended) return undefined;
  const { uses } = recognize(scope, mended) as Reading;
  return faulty(
    'lookalike-dash',
    word,
    word.length - (uses.at(-1)?.text?.length ?? 0),
    uses.map(({ option }) => option),
  );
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
