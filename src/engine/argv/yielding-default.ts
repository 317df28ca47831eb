// @lazy-chunk extras
// A default subcommand that gives way to one named after options: `--port 3000 preview`.
import { childScope } from '../../compiler/scope.js';
import { resolveSubcommandClass } from '../../compiler/subcommand-class.js';
import { TERMINATOR } from '../../syntax/split-option.js';
import type { Scope } from '../../table/scope.js';
import type { Subcommand } from '../../table/option-table.js';
import type { InsertedArg, ParseState } from '../parse-state.js';
import { takesSpacedValue } from './options.js';
import { takesValue, type OptionUse } from './option-use.js';
import { parseOptionArg } from './option-arg.js';
import { instantiate, isSubcommandPosition } from './subcommands.js';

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
  { option, inlineValue: text, isClosed }: OptionUse,
  args: readonly string[],
  index: number,
  end: number,
): number {
  const { field } = option;
  if (!takesValue(option))
    return !isClosed && takesSpacedValue(option, scope.syntax) && /^(true|false)$/.test(args[index] ?? '') ? 1 : 0;
  const joined = text === undefined ? 0 : 1;
  let count = Math.max(field.minValues - joined, 0);
  if (isClosed || (option.isLong && scope.syntax.longValue === 'joined')) return count;
  const isValue = (arg: string): boolean =>
    field.options.arity === 'rest' || (arg !== TERMINATOR && !parseOptionArg(scope, arg));
  while (joined + count < field.maxValues && index + count <= end && isValue(args[index + count] as string)) count++;
  return count;
}

function standingIn(scope: Scope, args: readonly string[], end: number): Standing {
  let isGuessed = false;
  let index = 0;
  while (index < end) {
    const reading = parseOptionArg(scope, args[index++] as string);
    if (!reading) return { isFree: false, isGuessed };
    for (const use of reading.uses) index += wordsTaken(scope, use, args, index, end);
    if (!reading.error || scope.table.unknownField) continue;
    isGuessed = true;
    // A line of an argument file holds its value after a space.
    const hasValue = reading.error.nameEnd < (args[index - 1] as string).length || /\s/.test(reading.error.typed);
    if (!hasValue && index < end && args[index] !== TERMINATOR && !parseOptionArg(scope, args[index] as string))
      index++;
  }
  return { isFree: index === end, isGuessed };
}

/** The scope that a subcommand would have; `undefined` if it must load first. */
function scopeAhead(state: ParseState, subcommand: Subcommand): Scope | undefined {
  const Class = state.loadedClasses?.get(subcommand) ?? resolveSubcommandClass(subcommand);
  if (typeof Class === 'function')
    return childScope(state.command.scope, subcommand, instantiate(subcommand, Class, state.settings));
  state.loading = { subcommand, promise: Class, isLookahead: true };
  return undefined;
}

/** Past this many names that turn out to be values, the rest are too: each costs a reading of the words before it. */
const MOST_NAMES = 32;

/**
 * Where the default subcommand would start at position `at`, looks for a subcommand's name after the options there and
 * moves it before them. Returns true if the walk is to go on from `at`, with that name or once a class has loaded.
 */
export function yieldToSibling(state: ParseState, index: number): boolean {
  const { command } = state;
  const { table, subcommands } = command.scope;
  if (command.positionalCount || !isSubcommandPosition(command)) return false;
  const args = [...state.args.slice(index), ...(state.queue ?? []).map(({ arg }) => arg).reverse()];
  let usual: Scope | undefined;
  for (let end = 1, names = 0; end < args.length && args[end] !== TERMINATOR && names < MOST_NAMES; end++) {
    const sibling = subcommands?.get(args[end] as string);
    if (typeof sibling !== 'object') continue;
    names++;
    usual ??= scopeAhead(state, table.defaultSubcommand as Subcommand);
    let standing = usual && standingIn(usual, args, end);
    if (standing?.isGuessed) {
      const scope = scopeAhead(state, sibling);
      standing = scope && standingIn(scope, args, end);
    }
    if (standing && !standing.isFree) continue;
    state.index = index;
    if (standing) {
      state.insert([]);
      const queue = state.queue as InsertedArg[];
      queue.push(...queue.splice(queue.length - 1 - end, 1));
    }
    return true;
  }
  return false;
}
