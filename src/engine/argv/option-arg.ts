// Works out which options an argument names. Nothing here changes the parse state, so it can be used to look ahead.
import {
  clusterStart,
  firstLetter,
  isNegativeNumber,
  splitJoined,
  splitLetter,
  splitLong,
  startsWithLetter,
  startsWithLookalikeDash,
  TERMINATOR,
  type LongOptionParts,
} from '../../syntax/split-option.js';
import type { Syntax } from '../../syntax/syntax.js';
import { findInexact } from '../../table/names/inexact-lookup.js';
import { findLong } from '../../table/names/lookup.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { acceptedValueCount, takesValue } from '../../table/value-count.js';
import { invalidOptionArg, singleUse, type OptionError, type OptionUse, type ParsedOptionArg } from './option-use.js';
import { parseAssignment, parseLookalikeDash } from './unprefixed-options.js';

/** Parses an argument such as `--jobs=8` or `-vf`. Returns `undefined` if it is not an option. */
export function parseOptionArg(scope: Scope, arg: string): ParsedOptionArg | undefined {
  const { syntax } = scope;
  if (!syntax.assignments && !startsLikeOption(scope, arg)) return undefined;
  const exact = scope.byArg.get(arg);
  if (exact) return singleUse(exact, undefined);

  const long = splitLong(arg, syntax);
  const lettersStart = clusterStart(arg, syntax);
  if (long || lettersStart) return parsePrefixed(scope, arg, long, lettersStart);
  const assignment = syntax.assignments ? parseAssignment(scope, arg) : undefined;
  return assignment ?? (startsWithLookalikeDash(arg) ? parseLookalikeDash(scope, arg, parseOptionArg) : undefined);
}

/** Parses an argument that starts with the long prefix, the short prefix, or both. */
function parsePrefixed(
  scope: Scope,
  arg: string,
  long: LongOptionParts | undefined,
  lettersStart: number,
): ParsedOptionArg | undefined {
  // In a syntax with one prefix for both kinds, `-o=x` is the short option, but `-out=x` is tried as a long one first.
  const letter = lettersStart ? firstLetter(arg.slice(lettersStart)) : undefined;
  const startsWithShort = letter !== undefined && scope.shorts.has(letter);
  const asLong = startsWithShort && long?.name === letter ? undefined : long;
  const option = asLong && findLong(scope, asLong.name);
  if (option) return singleUse(option, asLong.joined);

  if (!startsWithShort) {
    // A param with the empty name takes what follows the dash, as in `head -20`.
    const nameless = letter !== undefined && !startsWithLetter(letter) && scope.shorts.get('');
    if (nameless && takesValue(nameless)) return singleUse(nameless, arg.slice(lettersStart));
    if (scope.syntax.negativeNumbers && isNegativeNumber(arg)) return undefined;
  }
  return (asLong && parseInexactLong(scope, arg, asLong, startsWithShort)) ?? parseCluster(scope, arg, lettersStart);
}

/** Whether the first character could start an option. Most positionals and values are ruled out by this alone. */
function startsLikeOption(scope: Scope, arg: string): boolean {
  return arg.charCodeAt(0) <= scope.maxPrefixCode || startsWithLookalikeDash(arg);
}

/** Parses a long option that is no declared name: an abbreviation, another spelling, or an unknown option. */
function parseInexactLong(
  scope: Scope,
  arg: string,
  { prefix, name, joined }: LongOptionParts,
  couldBeCluster: boolean,
): ParsedOptionArg | undefined {
  const nameEnd = prefix.length + name.length;
  const candidates = scope.syntax.abbreviations || scope.syntax.looseNames ? findInexact(scope, name) : [];
  if (candidates.length === 1) return singleUse(candidates[0] as OptionName, joined);
  if (candidates.length) return invalidOptionArg('ambiguous-option', arg, nameEnd, candidates);
  return couldBeCluster ? undefined : invalidOptionArg('unknown-option', arg, nameEnd);
}

/** Parses short options letter by letter: `-v`, `-vfq`, `-vofile`. */
function parseCluster(scope: Scope, arg: string, lettersStart: number): ParsedOptionArg {
  const { syntax } = scope;
  const uses: OptionUse[] = [];
  let letters = arg.slice(lettersStart);
  for (;;) {
    const { name, tail, joined } = splitLetter(letters, syntax);
    const option = scope.shorts.get(name);
    const isLast = joined !== undefined || !tail;
    if (option && (isLast || takesTailAsValue(option, tail, syntax))) {
      uses.push({ option, inlineValue: isLast ? joined : tail, skipsOptional: joined !== undefined });
      return { uses, error: undefined };
    }
    if (!syntax.clusters)
      return invalidOptionArg('unknown-option', arg, lettersStart + splitJoined(letters, '', syntax).name.length);
    if (!option || (takesValue(option) && acceptedValueCount(option.field).minValues && !syntax.stacking))
      return { uses, error: clusterError(scope, arg.slice(0, lettersStart), arg, letters, uses.at(-1)?.option) };
    uses.push({ option, inlineValue: undefined, skipsOptional: !syntax.stacking });
    letters = tail;
  }
}

/** Whether the text after a letter is its value, as in `-ofile`. */
function takesTailAsValue(option: OptionName, tail: string, { shortValue }: Syntax): boolean {
  return takesValue(option) && (shortValue === 'rest' || (shortValue === 'non-letter' && !startsWithLetter(tail)));
}

/** The error for the first of `letters`, which is unknown or is a param with no room for its value. */
function clusterError(
  scope: Scope,
  prefix: string,
  arg: string,
  letters: string,
  previous: OptionName | undefined,
): OptionError {
  const name = firstLetter(letters);
  const location = {
    typed: prefix + name,
    nameEnd: arg.length - letters.length + name.length,
    remainder: prefix + letters,
  };
  const param = scope.shorts.get(name);
  if (param) return { code: 'missing-value', options: [param], ...location };
  // In a syntax where `-n5` gives a param its value, `-v5` gives a value to a flag.
  if (previous && scope.syntax.shortValue === 'non-letter' && !startsWithLetter(name))
    return { code: 'unexpected-value', options: [previous], ...location };
  return { code: 'unknown-option', options: [], ...location };
}

/** Whether a param that needs a value must leave this argument alone: `--anything` or `-kw`, but not `-5` or `-zz`. */
export function looksLikeOption(scope: Scope, arg: string): boolean {
  return startsLikeOption(scope, arg) && (arg.startsWith(TERMINATOR) || namesDeclaredOptions(scope, arg));
}

function namesDeclaredOptions(scope: Scope, arg: string): boolean {
  const { syntax } = scope;
  const long = splitLong(arg, syntax);
  if (long && findLong(scope, long.name)) return true;
  const lettersStart = clusterStart(arg, syntax);
  if (!lettersStart) return false;
  const letters = arg.slice(lettersStart);
  return syntax.clusters ? [...letters].every((letter) => scope.shorts.has(letter)) : scope.shorts.has(letters);
}
