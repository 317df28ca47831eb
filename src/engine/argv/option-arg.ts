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
} from '../../syntax/split-option.js';
import { findInexact } from '../../table/inexact-lookup.js';
import { findLong } from '../../table/lookup.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { parseAssignment, parseLookalikeDash } from './unprefixed-options.js';
import {
  invalidOptionArg,
  takesValue,
  singleUse,
  type OptionError,
  type ParsedOptionArg,
  type OptionUse,
} from './option-use.js';

/** What pasting puts in place of hyphens: the en dash, the em dash and the minus sign. */
const PASTED_DASHES = ['\u2013', '\u2014', '\u2212'];
const EN_DASH = 0x2013;

const inexactIn = (scope: Scope, name: string): OptionName[] =>
  scope.syntax.abbreviations || scope.syntax.looseNames ? findInexact(scope, name) : [];

/** False for most words that are no option, at the cost of one character. */
export function mayBeOption(scope: Scope, arg: string): boolean {
  const lead = arg.charCodeAt(0);
  return lead <= scope.highestLead || lead >= EN_DASH;
}

/** Reads a word where an option could stand; `undefined` if it is a positional. */
export function parseOptionArg(scope: Scope, arg: string): ParsedOptionArg | undefined {
  const { syntax } = scope;
  const whole = scope.byArg.get(arg);
  if (whole) return singleUse(whole, undefined);
  const long = splitLong(arg, syntax);
  const start = clusterStart(arg, syntax);
  if (!long && !start)
    return (
      (syntax.assignments && parseAssignment(scope, arg)) ||
      (PASTED_DASHES.includes(arg[0] as string) ? parseLookalikeDash(scope, arg, parseOptionArg) : undefined)
    );
  const letter = start ? firstLetter(arg.slice(start)) : '';
  const startsDeclared = start > 0 && scope.shorts.has(letter);
  // Where the prefixes are the same, `-o=x` is the short option, and `-out=x` is tried as a long one first.
  const asLong = startsDeclared && long?.name === letter ? undefined : long;
  const exact = asLong && findLong(scope, asLong.name);
  if (exact) return singleUse(exact, asLong.joined);
  if (!startsDeclared) {
    const bare = start > 0 && scope.shorts.get('');
    if (bare && takesValue(bare) && !startsWithLetter(letter)) return singleUse(bare, arg.slice(start));
    if (syntax.negativeNumbers && isNegativeNumber(arg)) return undefined;
  }
  if (asLong) {
    const end = asLong.prefix.length + asLong.name.length;
    const fitting = inexactIn(scope, asLong.name);
    if (fitting.length === 1) return singleUse(fitting[0] as OptionName, asLong.joined);
    if (fitting.length) return invalidOptionArg('ambiguous-option', arg, end, fitting);
    if (!startsDeclared) return invalidOptionArg('unknown-option', arg, end);
  }
  return parseCluster(scope, arg, start);
}

function parseCluster(scope: Scope, arg: string, start: number): ParsedOptionArg {
  const { syntax } = scope;
  const { shortValue } = syntax;
  const uses: OptionUse[] = [];
  for (let letters = arg.slice(start); ;) {
    const { name, tail, joined } = splitLetter(letters, syntax);
    const option = scope.shorts.get(name);
    const isParam = takesValue(option);
    const isLast = joined !== undefined || !tail;
    if (
      option &&
      (isLast || (isParam && (shortValue === 'rest' || (shortValue !== 'none' && !startsWithLetter(tail)))))
    ) {
      uses.push({ option, inlineValue: isLast ? joined : tail, isClosed: joined !== undefined });
      return { uses, error: undefined };
    }
    if (!syntax.clusters)
      return invalidOptionArg('unknown-option', arg, start + splitJoined(letters, '', syntax).name.length);
    if (!option || (isParam && option.field.minValues && !syntax.stacking)) {
      const flag = shortValue === 'non-letter' && !startsWithLetter(name) ? uses.at(-1)?.option : undefined;
      const concerned = option ?? flag;
      const prefix = arg.slice(0, start);
      const error: OptionError = {
        code: option ? 'missing-value' : flag ? 'unexpected-value' : 'unknown-option',
        typed: prefix + name,
        nameEnd: arg.length - tail.length,
        remainder: prefix + letters,
        options: concerned ? [concerned] : [],
      };
      return { uses, error };
    }
    uses.push({ option, inlineValue: undefined, isClosed: !syntax.stacking });
    letters = tail;
  }
}

/** Whether a param that needs a value must leave this word alone: `--anything`, `-kw`, but not `-5` or `-zz`. */
export function looksLikeOption(scope: Scope, arg: string): boolean {
  if (arg.startsWith(TERMINATOR)) return true;
  const { syntax } = scope;
  const long = splitLong(arg, syntax);
  if (long && findLong(scope, long.name)) return true;
  const start = clusterStart(arg, syntax);
  if (!start) return false;
  const letters = arg.slice(start);
  if (!syntax.clusters) return scope.shorts.has(letters);
  for (const letter of letters) if (!scope.shorts.has(letter)) return false;
  return true;
}
