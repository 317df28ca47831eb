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
  type LongWord,
} from '../syntax/split-word.js';
import { findAbbreviated, findLong } from '../table/lookup.js';
import { isShort } from '../table/names.js';
import type { OptionName, Scope } from '../table/scope.js';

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

const used = (option: OptionName, text: string | undefined): Reading => ({
  uses: [{ option, text, isClosed: text !== undefined }],
  fault: undefined,
});

function faulty(code: Fault['code'], word: string, end: number, options: readonly OptionName[] = []): Reading {
  return { uses: [], fault: { code, typed: word.slice(0, end), end, remainder: word, options } };
}

/** Reads a word where an option could stand; `undefined` if it is a positional. */
export function recognize(scope: Scope, word: string): Reading | undefined {
  const option = scope.words.get(word);
  if (option) return used(option, undefined);
  const { syntax } = scope;
  const long = splitLong(word, syntax);
  const start = clusterStart(word, syntax);
  if (!long && !start)
    return (syntax.assignments && recognizeAssignment(scope, word)) || recognizeLookalike(scope, word);
  if (!start && long) {
    const exact = findLong(scope, long.name);
    if (exact) return used(exact, long.joined);
  }
  return recognizeRarer(scope, word, long, start);
}

function recognizeRarer(scope: Scope, word: string, long: LongWord | undefined, start: number): Reading | undefined {
  const letter = firstLetter(word.slice(start));
  const startsDeclared = start > 0 && scope.shorts.has(letter);
  const isOneLetter = startsDeclared && long?.name === letter;
  const exact = long && !isOneLetter && findLong(scope, long.name);
  if (exact) return used(exact, long.joined);
  if (!startsDeclared) {
    const bare = start > 0 && scope.shorts.get('');
    if (bare && bare.field.kind === 'param' && !startsWithLetter(letter)) return used(bare, word.slice(start));
    if (scope.syntax.negativeNumbers && isNegativeNumber(word)) return undefined;
  }
  if (long && !isOneLetter) {
    const end = long.prefix.length + long.name.length;
    const fitting = findAbbreviated(scope, long.name);
    if (fitting.length === 1) return used(fitting[0] as OptionName, long.joined);
    if (fitting.length) return faulty('ambiguous-option', word, end, fitting);
    if (!startsDeclared) return faulty('unknown-option', word, end);
  }
  return recognizeCluster(scope, word, start);
}

function recognizeCluster(scope: Scope, word: string, start: number): Reading {
  const { syntax } = scope;
  const uses: Use[] = [];
  for (let letters = word.slice(start); letters;) {
    const { name, tail, joined } = splitLetter(letters, syntax);
    const option = scope.shorts.get(name);
    const isValue = (text: string): boolean => syntax.shortValue === 'non-letter' && !startsWithLetter(text);
    const stop = (code: Fault['code'], options: OptionName[]): Reading => {
      const prefix = word.slice(0, start);
      return {
        uses,
        fault: { code, typed: prefix + name, end: word.length - tail.length, remainder: prefix + letters, options },
      };
    };
    const isParam = option?.field.kind === 'param';
    if (option && (joined !== undefined || !tail)) {
      uses.push({ option, text: joined, isClosed: joined !== undefined });
      break;
    }
    if (isParam && (syntax.shortValue === 'rest' || isValue(tail))) {
      uses.push({ option, text: tail, isClosed: false });
      break;
    }
    if (!syntax.clusters) return faulty('unknown-option', word, start + splitJoined(letters, '', syntax).name.length);
    if (!option) {
      const flag = uses.at(-1)?.option;
      return flag && isValue(name) ? stop('unexpected-value', [flag]) : stop('unknown-option', []);
    }
    if (isParam && option.field.least && !syntax.stacking) return stop('missing-value', [option]);
    uses.push({ option, text: undefined, isClosed: !syntax.stacking });
    letters = tail;
  }
  return { uses, fault: undefined };
}

function recognizeAssignment(scope: Scope, word: string): Reading | undefined {
  const { name, joined } = splitJoined(word, '', scope.syntax);
  if (!name || joined === undefined) return undefined;
  const exact = (isShort(name) ? scope.shorts : scope.longs).get(name);
  const params = (exact ? [exact] : findAbbreviated(scope, name)).filter(({ field }) => field.kind === 'param');
  if (params.length > 1) return faulty('ambiguous-option', word, name.length, params);
  // Not long, so that `longValue: 'next'` does not refuse it.
  return params[0] && used({ ...params[0], isLong: false }, joined);
}

/** The word with its leading en dash, em dash or minus sign as hyphens, if that makes it a declared option. */
export function mendDash(scope: Scope, word: string): string | undefined {
  if (word[0] !== '\u2013' && word[0] !== '\u2014' && word[0] !== '\u2212') return undefined;
  const body = word.replace(/^[\u2013\u2014\u2212][-\u2013\u2014\u2212]?/, '');
  return [`--${body}`, `-${body}`].find((mended) => {
    const reading = body && recognize(scope, mended);
    if (!reading || reading.fault) return false;
    // `—hello` is prose, though `-hello` would parse were `-h` a param.
    return reading.uses.every(({ text, isClosed }) => text === undefined || isClosed || !startsWithLetter(text));
  });
}

function recognizeLookalike(scope: Scope, word: string): Reading | undefined {
  const mended = word.charCodeAt(0) > 0x2012 && mendDash(scope, word);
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
