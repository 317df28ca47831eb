// Runs the real parser on the words before the cursor, and then asks its state what the next word could be.
import { parseOptionArg } from '../engine/argv/option-arg.js';
import { parseArgs } from '../engine/argv/parse-args.js';
import { acceptsPositional } from '../engine/argv/positionals.js';
import {
  enterSubcommand,
  isImplicitDefault,
  isSubcommandPosition,
  resumeAfterLoad,
} from '../engine/argv/subcommands.js';
import { ParseState } from '../engine/parse-state.js';
import type { Coroutine } from '../engine/coroutine.js';
import { longPrefixes } from '../syntax/split-option.js';
import type { Subcommand } from '../table/option-table.js';
import type { Scope } from '../table/scope.js';
import { messageOf } from '../text/quote.js';
import { uniqueCandidates, type CompletionContext, type Completions, type WordCandidate } from './candidate.js';
import { clusterCandidates, optionCandidates, subcommandCandidates } from './names.js';
import { addInlineValues, addPendingOptionValues, spacedFlagCandidates } from './option-values.js';
import { addPositionalValues } from './positionals.js';

/** The kinds of word that a command can receive. A default subcommand gets only those that its parent does not take. */
interface WordKinds {
  options: boolean;
  /** Positionals and the names of subcommands. */
  operands: boolean;
}

/** The word being typed, parsed as an option. It is `undefined` for an operand. */
type OptionArg = ReturnType<typeof parseOptionArg>;

/** Finds what the last of `words` could be, for the root command of an unstarted parse. */
export function* completeLastWord(root: ParseState, words: readonly string[]): Coroutine<Completions> {
  const state = new ParseState(root.command.scope, root.command.instance, words.slice(0, -1), root.settings);
  state.completion = {};
  for (const plugin of state.plugins ?? []) plugin.start?.(state);
  yield* parseEarlierWords(state);
  const context: CompletionContext = { state, word: words.at(-1) ?? '', candidates: [], paths: [] };
  if (state.recovery.unknownSubcommandIndex === undefined) yield* addCandidates(context);
  return { ...context, candidates: uniqueCandidates(context.candidates) };
}

function* parseEarlierWords(state: ParseState): Coroutine<void> {
  parseArgs(state);
  while (state.lazy.pending) {
    resumeAfterLoad(state, yield state.lazy.pending.promise);
    parseArgs(state);
  }
}

function* addCandidates(context: CompletionContext): Coroutine<void> {
  const { state, word, candidates, paths } = context;
  const mustBeValue = yield* addPendingOptionValues(context);
  if (mustBeValue) return;
  const isArgFile = state.mode === 'options' && /^@(?!@)/.test(word) && state.plugins?.some(({ expand }) => expand);
  if (state.mode === 'help') candidates.push(...subcommandCandidates(state.command.scope, word, false));
  else if (isArgFile) paths.push({ kind: 'file', prefix: '@' });
  else {
    candidates.push(...spacedFlagCandidates(context), ...siblingCandidates(context));
    yield* addCommandCandidates(context, { options: true, operands: true });
  }
}

/** The other subcommands, while a default subcommand with `yields` would still give way to them. */
function siblingCandidates({ state, word }: CompletionContext): WordCandidate[] {
  const { command, commands, mode } = state;
  const parent = commands.at(-2);
  if (!parent || !command.scope.subcommand?.options.yields || mode !== 'options' || state.completion?.awaiting)
    return [];
  if (!isImplicitDefault(state, command) || command.positionalCount || parent.positionalCount) return [];
  return subcommandCandidates(parent.scope, word, false);
}

/** Adds the candidates of the deepest command, and then those of its default subcommand. */
function* addCommandCandidates(context: CompletionContext, kinds: WordKinds): Coroutine<void> {
  const { state, word } = context;
  const { command, mode } = state;
  const { scope } = command;
  if (mode === 'terminated' && scope.table.restField) {
    context.isPassthrough = true;
    return;
  }
  const optionArg = mode === 'options' ? parseOptionArg(scope, word) : undefined;
  const isOptionLike = mode === 'options' && (!!optionArg || startsLikeOption(scope, word));
  // An option that could take one more value would take this word.
  const canBePositional = kinds.operands && !optionArg && !state.completion?.awaiting;

  if (kinds.operands) addSubcommands(context);
  if (canBePositional) yield* addPositionalValues(context, isOptionLike);
  if (kinds.options) yield* addOptions(context, optionArg, kinds);
  yield* addDefaultSubcommandCandidates(context, {
    options: kinds.options && passesOptionToDefault(context, optionArg, isOptionLike),
    operands: canBePositional && !acceptsPositional(command),
  });
}

function addSubcommands({ state: { command, mode }, word, candidates }: CompletionContext): void {
  if (mode !== 'terminated' && isSubcommandPosition(command))
    candidates.push(...subcommandCandidates(command.scope, word, true));
}

/** Adds the names of options, and the values that could follow one in the same word. */
function* addOptions(context: CompletionContext, optionArg: OptionArg, kinds: WordKinds): Coroutine<void> {
  const { state, word } = context;
  const { command } = state;
  if (state.mode !== 'options') return;
  // For an empty word, options are listed only where nothing else can be typed.
  const takesOnlyOptions = !acceptsPositional(command) && !command.scope.subcommands && !state.completion?.awaiting;
  if (word || (kinds.operands && takesOnlyOptions))
    context.candidates.push(...optionCandidates(state, word), ...clusterCandidates(state, word));
  const use = optionArg?.error ? undefined : optionArg?.uses.at(-1);
  if (use?.inlineValue !== undefined) yield* addInlineValues(context, use.option, word.length - use.inlineValue.length);
}

/** Whether the word could still become an option that this command leaves to its default subcommand. */
function passesOptionToDefault(
  { state, word }: CompletionContext,
  optionArg: OptionArg,
  isOptionLike: boolean,
): boolean {
  const { table, syntax } = state.command.scope;
  const keepsUnknownOptions = table.unknownField || table.passthroughField?.options.passthrough === 'all';
  const isOwnOption = optionArg?.error?.code !== 'unknown-option' && optionArg?.uses.at(-1)?.inlineValue !== undefined;
  return !keepsUnknownOptions && !isOwnOption && (isOptionLike || (word !== '' && syntax.assignments));
}

function* addDefaultSubcommandCandidates(context: CompletionContext, kinds: WordKinds): Coroutine<void> {
  const subcommand = context.state.command.scope.table.defaultSubcommand;
  if (!subcommand || !(kinds.options || kinds.operands)) return;
  if (yield* tryToEnter(context.state, subcommand)) yield* addCommandCandidates(context, kinds);
}

function* tryToEnter(state: ParseState, subcommand: Subcommand): Coroutine<boolean> {
  try {
    enterSubcommand(state, subcommand, undefined);
    yield* parseEarlierWords(state);
    return true;
  } catch (error) {
    // The parent's candidates are still useful.
    state.settings?.warn?.(`${subcommand.owner} could not be completed: ${messageOf(error)}`);
    return false;
  }
}

/** Whether a word starts with an option's prefix, or is the start of one, as `-` is. */
function startsLikeOption({ syntax }: Scope, word: string): boolean {
  const prefixes = [syntax.shortPrefix, ...longPrefixes(syntax)];
  return word !== '' && prefixes.some((prefix) => prefix && (word.startsWith(prefix) || prefix.startsWith(word)));
}
