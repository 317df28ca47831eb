// Runs the parser's own walk up to the cursor, then asks its state what the next word could be.
import { ParseState } from '../engine/parse-state.js';
import { parseArgs } from '../engine/argv/parse-args.js';
import { acceptsPositional } from '../engine/argv/positionals.js';
import { parseOptionArg } from '../engine/argv/option-arg.js';
import {
  enterSubcommand,
  isImplicitDefault,
  isSubcommandPosition,
  resumeAfterLoad,
} from '../engine/argv/subcommands.js';
import { longPrefixes } from '../syntax/split-option.js';
import type { Scope } from '../table/scope.js';
import type { Subcommand } from '../table/option-table.js';
import { messageOf } from '../text/quote.js';
import { clusterOffers, optionOffers, subcommandOffers } from './names.js';
import { distinct, type Answer, type Offer } from './offer.js';
import { offerAwaited, offerJoined, spacedFlagOffers } from './option-values.js';
import { offerPositionals } from './positionals.js';
import { waitFor, type Steps } from './steps.js';
import type { Tab } from './values.js';

function* readWords(state: ParseState): Steps<void> {
  for (parseArgs(state); state.lazy.pending; parseArgs(state))
    resumeAfterLoad(state, yield* waitFor(state.lazy.pending.promise));
}

/** What could stand as the last of `words`, for the command that `root` is about to walk. */
export function* answerTo(root: ParseState, words: readonly string[]): Steps<Answer> {
  const state = new ParseState(root.command.scope, root.command.instance, words.slice(0, -1), root.settings);
  state.partial = {};
  for (const plugin of state.plugins ?? []) plugin.start?.(state);
  yield* readWords(state);
  const tab: Tab = { walk: state, word: words.at(-1) ?? '', offers: [], paths: [] };
  if (state.recovery.unknownSubcommandIndex === undefined) yield* offerAll(tab);
  return { offers: distinct(tab.offers), paths: tab.paths, isForeign: tab.isForeign, textHead: tab.textHead };
}

function* offerAll(tab: Tab): Steps<void> {
  const { walk: state, word } = tab;
  const { scope } = state.command;
  const isValueOnly = yield* offerAwaited(tab);
  if (isValueOnly) return;
  if (state.mode === 'help') tab.offers.push(...subcommandOffers(scope, word, false));
  else if (state.mode === 'options' && /^@(?!@)/.test(word) && state.plugins?.some(({ expand }) => expand))
    tab.paths.push({ kind: 'file', head: '@' });
  else {
    tab.offers.push(...spacedFlagOffers(tab), ...siblingOffers(tab));
    yield* offerInCommand(tab, { options: true, others: true });
  }
}

/** The subcommands that a default one would still yield to. */
function siblingOffers({ walk: state, word }: Tab): Offer[] {
  const { command, commands, mode } = state;
  const awaiting = state.partial?.awaiting;
  const parent = commands.at(-2);
  if (!parent || !command.scope.subcommand?.options.yields || mode !== 'options' || awaiting) return [];
  return !isImplicitDefault(state, command) || command.positionalCount || parent.positionalCount
    ? []
    : subcommandOffers(parent.scope, word, false);
}

/** Which kinds of word can reach a command. A default subcommand gets only those that its parent cannot place. */
interface Reach {
  options: boolean;
  others: boolean;
}

function* offerInCommand(tab: Tab, reach: Reach): Steps<void> {
  const { walk: state, word } = tab;
  const { command, mode } = state;
  const { scope } = command;
  const { table } = scope;
  const reading = mode === 'options' ? parseOptionArg(scope, word) : undefined;
  const isOptionLike = mode === 'options' && (!!reading || startsWithPrefix(scope, word));

  if (mode === 'terminated' && table.restField) {
    tab.isForeign = true;
    return;
  }
  if (reach.others && mode !== 'terminated' && isSubcommandPosition(command))
    tab.offers.push(...subcommandOffers(scope, word, true));
  // An option that could take one more value would take this word.
  const isPositional = reach.others && !state.partial?.awaiting;
  if (isPositional && !reading) yield* offerPositionals(tab, isOptionLike);

  if (reach.options && mode === 'options') {
    // An empty word lists the options only where nothing else can stand.
    const isOnlyKind = reach.others && !acceptsPositional(command) && !scope.subcommands && !state.partial?.awaiting;
    if (word || isOnlyKind) tab.offers.push(...optionOffers(state, word), ...clusterOffers(state, word));
    const use = reading?.error ? undefined : reading?.uses.at(-1);
    if (use?.inlineValue !== undefined) yield* offerJoined(tab, use.option, word.length - use.inlineValue.length);
  }

  const keepsUnknown = table.unknownField || table.passthroughField?.options.passthrough === 'all';
  const isPlaced =
    reading && reading.error?.code !== 'unknown-option' && reading.uses.at(-1)?.inlineValue !== undefined;
  const passed: Reach = {
    options: reach.options && !keepsUnknown && !isPlaced && (isOptionLike || (!!word && scope.syntax.assignments)),
    others: isPositional && !reading && !acceptsPositional(command),
  };
  if (table.defaultSubcommand && (passed.options || passed.others))
    yield* offerInDefault(tab, table.defaultSubcommand, passed);
}

function* offerInDefault(tab: Tab, subcommand: Subcommand, reach: Reach): Steps<void> {
  const { walk: state } = tab;
  try {
    enterSubcommand(state, subcommand, undefined);
    yield* readWords(state);
  } catch (error) {
    // The parent's candidates are still worth having.
    state.settings?.warn?.(`${subcommand.owner} could not be completed: ${messageOf(error)}`);
    return;
  }
  yield* offerInCommand(tab, reach);
}

function startsWithPrefix({ syntax }: Scope, word: string): boolean {
  const prefixes = [syntax.shortPrefix, ...longPrefixes(syntax)];
  return word !== '' && prefixes.some((prefix) => prefix && (word.startsWith(prefix) || prefix.startsWith(word)));
}
