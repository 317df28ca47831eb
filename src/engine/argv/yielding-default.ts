// @lazy-chunk extras
// A default subcommand with `yields` gives way to a subcommand that is named after options: `vite --port 3000 preview`.
import { childScope } from '../../compiler/scope.js';
import { resolveSubcommandClass } from '../../compiler/subcommand-class.js';
import { TERMINATOR } from '../../syntax/split-option.js';
import type { Subcommand } from '../../table/option-table.js';
import type { Scope } from '../../table/scope.js';
import { acceptedValueCount, takesRemainingArgs, takesValue } from '../../table/value-count.js';
import type { ParseState } from '../parse-state.js';
import { insertArgs } from './insert-args.js';
import { parseOptionArg } from './option-arg.js';
import type { OptionUse } from './option-use.js';
import { takesSpacedValue } from './options.js';
import { instantiate, isSubcommandPosition } from './subcommands.js';
import { isUnknownValue, takesUnknownValue } from './unknown-options.js';

/** The result of reading the arguments before a subcommand's name as the options of one command. */
interface Lookahead {
  /** Only options and their values come before the name, and the name is not itself a value. */
  isSubcommand: boolean;
  /** One of those options is unknown in that command, so whether it takes a value was a guess. */
  isGuess: boolean;
}

/** After this many names that turn out to be values, the search stops. Each one means reading all arguments before it. */
const MAX_NAMES = 32;

/**
 * Called where the default subcommand would start, at `index`. It looks for another subcommand's name after the options
 * there, and moves it before them. Returns true if the parse should go on from `index`, with that name or after a lazy
 * subcommand has loaded.
 */
export function yieldToSibling(state: ParseState, index: number): boolean {
  const { command } = state;
  if (command.positionalCount || !isSubcommandPosition(command)) return false;
  const queued = state.insertions?.queue.map(({ arg }) => arg).reverse() ?? [];
  const args = [...state.args.slice(index), ...queued];
  let defaultScope: Scope | undefined;
  let nameCount = 0;
  for (let nameIndex = 1; nameIndex < args.length && args[nameIndex] !== TERMINATOR; nameIndex++) {
    const sibling = command.scope.subcommands?.get(args[nameIndex] as string);
    if (typeof sibling !== 'object') continue;
    if (++nameCount > MAX_NAMES) break;
    defaultScope ??= scopeOrLoad(state, command.scope.table.defaultSubcommand as Subcommand);
    let result = defaultScope && lookAhead(defaultScope, args, nameIndex);
    if (result?.isGuess) {
      const siblingScope = scopeOrLoad(state, sibling);
      result = siblingScope && lookAhead(siblingScope, args, nameIndex);
    }
    if (result && !result.isSubcommand) continue;
    state.index = index;
    if (result) moveToFront(state, nameIndex);
    return true;
  }
  return false;
}

/** Makes the unread argument at `offset` the next one. */
function moveToFront(state: ParseState, offset: number): void {
  const { queue } = insertArgs(state, []);
  queue.push(...queue.splice(queue.length - 1 - offset, 1));
}

/** The scope that a subcommand would have. If it is lazy, this starts loading it and returns `undefined`. */
function scopeOrLoad(state: ParseState, subcommand: Subcommand): Scope | undefined {
  const Class = state.lazy.classes?.get(subcommand) ?? resolveSubcommandClass(subcommand);
  if (typeof Class === 'function')
    return childScope(state.command.scope, subcommand, instantiate(subcommand, Class, state.settings));
  state.lazy.pending = { subcommand, promise: Class, isLookahead: true };
  return undefined;
}

function lookAhead(scope: Scope, args: readonly string[], nameIndex: number): Lookahead {
  let isGuess = false;
  let index = 0;
  while (index < nameIndex) {
    const parsed = parseOptionArg(scope, args[index++] as string);
    if (!parsed) return { isSubcommand: false, isGuess };
    for (const use of parsed.uses) index += countValueArgs(scope, use, args, index, nameIndex);
    if (!parsed.error) continue;
    const { unknownField } = scope.table;
    if (unknownField) {
      const mayHaveValue = index < nameIndex && takesUnknownValue(unknownField, parsed.error);
      if (mayHaveValue && isUnknownValue(scope, args[index] as string)) index++;
      continue;
    }
    isGuess = true;
    // A line of an argument file has its value after a space.
    const hasValue = parsed.error.nameEnd < (args[index - 1] as string).length || /\s/.test(parsed.error.typed);
    if (!hasValue && index < nameIndex && isPlainValue(scope, args[index] as string)) index++;
  }
  return { isSubcommand: index === nameIndex, isGuess };
}

function isPlainValue(scope: Scope, arg: string): boolean {
  return arg !== TERMINATOR && !parseOptionArg(scope, arg);
}

/** How many of the arguments from `index` on are values of an option. It looks no further than `lastIndex`. */
function countValueArgs(
  scope: Scope,
  { option, inlineValue, skipsOptional }: OptionUse,
  args: readonly string[],
  index: number,
  lastIndex: number,
): number {
  if (!takesValue(option))
    return !skipsOptional && takesSpacedValue(option, scope.syntax) && /^(true|false)$/.test(args[index] ?? '') ? 1 : 0;
  const { minValues, maxValues } = acceptedValueCount(option.field);
  const inlineCount = inlineValue === undefined ? 0 : 1;
  let count = Math.max(minValues - inlineCount, 0);
  if (skipsOptional || (option.isLong && scope.syntax.longValue === 'joined')) return count;
  const isValue = (arg: string): boolean => takesRemainingArgs(option.field) || isPlainValue(scope, arg);
  while (inlineCount + count < maxValues && index + count <= lastIndex && isValue(args[index + count] as string))
    count++;
  return count;
}
