// Runs the parser's own walk up to the cursor, then asks its state what the next word could be.
import { Walk } from '../engine/walk.js';
import { match } from '../engine/words/match.js';
import { hasRoom } from '../engine/words/positionals.js';
import { recognize } from '../engine/words/recognize.js';
import { enter, isImplied, isSubcommandPlace, resume } from '../engine/words/subcommands.js';
import { longPrefixes } from '../syntax/split-word.js';
import type { Scope } from '../table/scope.js';
import type { Subcommand } from '../table/table.js';
import { messageOf } from '../text/quote.js';
import { clusterOffers, optionOffers, subcommandOffers } from './names.js';
import { distinct, type Answer, type Offer } from './offer.js';
import { offerAwaited, offerJoined, spacedFlagOffers } from './option-values.js';
import { offerPositionals } from './positionals.js';
import { waitFor, type Steps } from './steps.js';
import type { Tab } from './values.js';

function* readWords(walk: Walk): Steps<void> {
  for (match(walk); walk.loading; match(walk)) resume(walk, yield* waitFor(walk.loading.promise));
}

/** What could stand as the last of `words`, for the command that `root` is about to walk. */
export function* answerTo(root: Walk, words: readonly string[]): Steps<Answer> {
  const walk = new Walk(root.level.scope, root.level.instance, words.slice(0, -1), root.settings);
  walk.isPartial = true;
  for (const plugin of walk.plugins ?? []) plugin.start?.(walk);
  yield* readWords(walk);
  const tab: Tab = { walk, word: words.at(-1) ?? '', offers: [], paths: [] };
  if (walk.lostAt === undefined) yield* offerAll(tab);
  return { offers: distinct(tab.offers), paths: tab.paths, isForeign: tab.isForeign, textHead: tab.textHead };
}

function* offerAll(tab: Tab): Steps<void> {
  const { walk, word } = tab;
  const { scope } = walk.level;
  const isValueOnly = yield* offerAwaited(tab);
  if (isValueOnly) return;
  if (walk.mode === 'help') tab.offers.push(...subcommandOffers(scope, word, false));
  else if (walk.mode === 'options' && /^@(?!@)/.test(word) && walk.plugins?.some(({ expand }) => expand))
    tab.paths.push({ kind: 'file', head: '@' });
  else {
    tab.offers.push(...spacedFlagOffers(tab), ...siblingOffers(tab));
    yield* offerInCommand(tab, { options: true, others: true });
  }
}

/** The subcommands that a default one would still yield to. */
function siblingOffers({ walk, word }: Tab): Offer[] {
  const { level, levels, mode, awaiting } = walk;
  const parent = levels.at(-2);
  if (!parent || !level.scope.subcommand?.options.yields || mode !== 'options' || awaiting) return [];
  return !isImplied(walk, level) || level.placed || parent.placed ? [] : subcommandOffers(parent.scope, word, false);
}

/** Which kinds of word can reach a command. A default subcommand gets only those that its parent cannot place. */
interface Reach {
  options: boolean;
  others: boolean;
}

function* offerInCommand(tab: Tab, reach: Reach): Steps<void> {
  const { walk, word } = tab;
  const { level, mode } = walk;
  const { scope } = level;
  const { table } = scope;
  const reading = mode === 'options' ? recognize(scope, word) : undefined;
  const isOptionLike = mode === 'options' && (!!reading || startsWithPrefix(scope, word));

  if (mode === 'terminated' && table.rest) {
    tab.isForeign = true;
    return;
  }
  if (reach.others && mode !== 'terminated' && isSubcommandPlace(level))
    tab.offers.push(...subcommandOffers(scope, word, true));
  // An option that could take one more value would take this word.
  const isPositional = reach.others && !walk.awaiting;
  if (isPositional && !reading) yield* offerPositionals(tab, isOptionLike);

  if (reach.options && mode === 'options') {
    // An empty word lists the options only where nothing else can stand.
    const isOnlyKind = reach.others && !hasRoom(level) && !scope.subcommands && !walk.awaiting;
    if (word || isOnlyKind) tab.offers.push(...optionOffers(walk, word), ...clusterOffers(walk, word));
    const use = reading?.fault ? undefined : reading?.uses.at(-1);
    if (use?.text !== undefined) yield* offerJoined(tab, use.option, word.length - use.text.length);
  }

  const keepsUnknown = table.unknown || table.passthrough?.options.passthrough === 'all';
  const isPlaced = reading && reading.fault?.code !== 'unknown-option' && reading.uses.at(-1)?.text !== undefined;
  const passed: Reach = {
    options: reach.options && !keepsUnknown && !isPlaced && (isOptionLike || (!!word && scope.syntax.assignments)),
    others: isPositional && !reading && !hasRoom(level),
  };
  if (table.defaultSubcommand && (passed.options || passed.others))
    yield* offerInDefault(tab, table.defaultSubcommand, passed);
}

function* offerInDefault(tab: Tab, subcommand: Subcommand, reach: Reach): Steps<void> {
  const { walk } = tab;
  try {
    enter(walk, subcommand, undefined);
    yield* readWords(walk);
  } catch (error) {
    // The parent's candidates are still worth having.
    walk.settings?.warn?.(`${subcommand.owner} could not be completed: ${messageOf(error)}`);
    return;
  }
  yield* offerInCommand(tab, reach);
}

function startsWithPrefix({ syntax }: Scope, word: string): boolean {
  const prefixes = [syntax.shortPrefix, ...longPrefixes(syntax)];
  return word !== '' && prefixes.some((prefix) => prefix && (word.startsWith(prefix) || prefix.startsWith(word)));
}
