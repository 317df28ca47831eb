// Splits an argument into prefix, name and value. The engine, completion and `argclass/raw` then look the name up.
import type { Syntax } from './syntax.js';

/** Ends the options, whatever the prefixes are. */
export const TERMINATOR = '--';

/** `--out=x` is the prefix `--`, the name `out` and the joined text `x`. */
export interface LongOptionParts {
  prefix: string;
  name: string;
  joined: string | undefined;
}

/** One option in a cluster: `-k` in `-kofile` is the name `k` and the tail `ofile`. */
export interface Letter {
  name: string;
  /** Everything after the letter. */
  tail: string;
  /** The value after a separator, if the syntax allows one here: `x` in `-o=x`. */
  joined: string | undefined;
}

/** The long prefixes as a list; the first is the one to show. */
export function longPrefixes({ longPrefix }: Syntax): readonly string[] {
  return typeof longPrefix === 'string' ? [longPrefix] : longPrefix || [];
}

/** Whether an argument starts with what pasting puts in place of hyphens: an en dash, an em dash or a minus sign. */
export function startsWithLookalikeDash(arg: string): boolean {
  const code = arg.charCodeAt(0);
  return code === 0x2013 || code === 0x2014 || code === 0x2212;
}

/** The highest character code that a prefix starts with. Prefixes are usually punctuation, which sorts before letters. */
export function maxPrefixCodeOf(syntax: Syntax): number {
  const prefixes = [TERMINATOR, syntax.shortPrefix || TERMINATOR, ...longPrefixes(syntax)];
  return Math.max(...prefixes.map((prefix) => prefix.charCodeAt(0)));
}

/** Splits what follows `prefix` at the first separator. */
export function splitJoined(arg: string, prefix: string, { separator }: Syntax): LongOptionParts {
  const index = arg.indexOf(separator, prefix.length);
  return index < 0
    ? { prefix, name: arg.slice(prefix.length), joined: undefined }
    : { prefix, name: arg.slice(prefix.length, index), joined: arg.slice(index + separator.length) };
}

/** The longest long prefix that an argument starts with. */
function longPrefixOf(arg: string, { longPrefix }: Syntax): string {
  if (typeof longPrefix === 'string') return arg.startsWith(longPrefix) ? longPrefix : '';
  let longest = '';
  for (const prefix of longPrefix || []) if (prefix.length > longest.length && arg.startsWith(prefix)) longest = prefix;
  return longest;
}

/** Splits an argument as a long option, if it can be one. If both prefixes are the same, it may also be a cluster. */
export function splitLong(arg: string, syntax: Syntax): LongOptionParts | undefined {
  const prefix = longPrefixOf(arg, syntax);
  if (!prefix || arg === prefix || arg === TERMINATOR) return undefined;
  const { shortPrefix } = syntax;
  if (shortPrefix && shortPrefix.length > prefix.length && arg.startsWith(shortPrefix)) return undefined;
  return splitJoined(arg, prefix, syntax);
}

/** Where the letters of a cluster start, or 0 if the argument cannot be one. */
export function clusterStart(arg: string, syntax: Syntax): number {
  const { shortPrefix } = syntax;
  if (!shortPrefix || !arg.startsWith(shortPrefix) || arg === shortPrefix || arg === TERMINATOR) return 0;
  return longPrefixOf(arg, syntax).length > shortPrefix.length ? 0 : shortPrefix.length;
}

/** The first code point of `text`. */
export function firstLetter(text: string): string {
  return text.slice(0, (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}

/** Takes the first letter off what is left of a cluster. */
export function splitLetter(letters: string, syntax: Syntax): Letter {
  const name = firstLetter(letters);
  const tail = letters.slice(name.length);
  const isJoined = syntax.shortEquals && tail.startsWith(syntax.separator);
  return { name, tail, joined: isJoined ? tail.slice(syntax.separator.length) : undefined };
}

let letterPattern: RegExp | undefined;

/** Whether `text` starts with a letter of any script. */
export function startsWithLetter(text: string): boolean {
  if (text < '\x80') return /^[a-z]/i.test(text);
  // Built on demand: as a literal, it would cost half a millisecond at every start.
  return (letterPattern ??= new RegExp('^\\p{L}', 'u')).test(text);
}

/** `-5`, `-1.5` or `-.5e3`. */
export function isNegativeNumber(arg: string): boolean {
  return /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(arg);
}

/** `true` or `false`, in any case: PowerShell writes `$false` as `False`. */
export function isBooleanText(arg: string): boolean {
  return arg.length <= 'false'.length && ['true', 'false'].includes(arg.toLowerCase());
}
