// @lazy-chunk extras
// A default subcommand that gives way to one named after options: `--port 3000 preview`.
import { childScope } from '../../compiler/scope.js';
import { classOf } from '../../compiler/subcommand-class.js';
import { TERMINATOR } from '../../syntax/split-word.js';
import type { Scope } from '../../table/scope.js';
import type { Subcommand } from '../../table/table.js';
import type { Insertion, Walk } from '../walk.js';
import { takesSpacedValue } from './options.js';
import { takesValue, type Use } from './reading.js';
import { recognize } from './recognize.js';
import { instantiate, isSubcommandPlace } from './subcommands.js';

/** How the word at `end` stands when those before it are read in one scope. */
interface Standing {
  /** Only options and their values come before it, and it is no option's value. */
  isFree: boolean;
  /** An option on the way is not known there, so what it takes is a guess. */
  isGuessed: boolean;
}

/** How many of the words from `at` on a use takes, up to and including the one at `end`. */
function wordsTaken(
  scope: Scope,
  { option, text, isClosed }: Use,
  words: readonly string[],
  at: number,
  end: number,
): number {
  const { field } = option;
  if (!takesValue(option))
    return !isClosed && takesSpacedValue(option, scope.syntax) && /^(true|false)$/.test(words[at] ?? '') ? 1 : 0;
  const joined = text === undefined ? 0 : 1;
  let count = Math.max(field.least - joined, 0);
  if (isClosed || (option.isLong && scope.syntax.longValue === 'joined')) return count;
  const isValue = (word: string): boolean =>
    field.options.arity === 'rest' || (word !== TERMINATOR && !recognize(scope, word));
  while (joined + count < field.most && at + count <= end && isValue(words[at + count] as string)) count++;
  return count;
}

function standingIn(scope: Scope, words: readonly string[], end: number): Standing {
  let isGuessed = false;
  let at = 0;
  while (at < end) {
    const reading = recognize(scope, words[at++] as string);
    if (!reading) return { isFree: false, isGuessed };
    for (const use of reading.uses) at += wordsTaken(scope, use, words, at, end);
    if (!reading.fault || scope.table.unknown) continue;
    isGuessed = true;
    // A line of an argument file holds its value after a space.
    const hasValue = reading.fault.end < (words[at - 1] as string).length || /\s/.test(reading.fault.typed);
    if (!hasValue && at < end && words[at] !== TERMINATOR && !recognize(scope, words[at] as string)) at++;
  }
  return { isFree: at === end, isGuessed };
}

/** The scope that a subcommand would have; `undefined` if it must load first. */
function scopeAhead(walk: Walk, subcommand: Subcommand): Scope | undefined {
  const Class = walk.loaded?.get(subcommand) ?? classOf(subcommand);
  if (typeof Class === 'function')
    return childScope(walk.level.scope, subcommand, instantiate(subcommand, Class, walk.settings));
  walk.loading = { subcommand, promise: Class, isLookedAt: true };
  return undefined;
}

/** Past this many names that turn out to be values, the rest are too: each costs a reading of the words before it. */
const MOST_NAMES = 32;

/**
 * Where the default subcommand would start at position `at`, looks for a subcommand's name after the options there and
 * moves it before them. Returns true if the walk is to go on from `at`, with that name or once a class has loaded.
 */
export function yieldToSibling(walk: Walk, at: number): boolean {
  const { level } = walk;
  const { table, subcommands } = level.scope;
  if (level.placed || !isSubcommandPlace(level)) return false;
  const words = [...walk.words.slice(at), ...(walk.queue ?? []).map(({ word }) => word).reverse()];
  let usual: Scope | undefined;
  for (let end = 1, names = 0; end < words.length && words[end] !== TERMINATOR && names < MOST_NAMES; end++) {
    const sibling = subcommands?.get(words[end] as string);
    if (typeof sibling !== 'object') continue;
    names++;
    usual ??= scopeAhead(walk, table.defaultSubcommand as Subcommand);
    let standing = usual && standingIn(usual, words, end);
    if (standing?.isGuessed) {
      const scope = scopeAhead(walk, sibling);
      standing = scope && standingIn(scope, words, end);
    }
    if (standing && !standing.isFree) continue;
    walk.at = at;
    if (standing) {
      walk.insert([]);
      const queue = walk.queue as Insertion[];
      queue.push(...queue.splice(queue.length - 1 - end, 1));
    }
    return true;
  }
  return false;
}
