// Runs the parser's own walk up to the cursor, then asks its state what the next word could be.
import { Walk, type Level } from '../engine/walk.js';
import { match } from '../engine/words/match.js';
import { takesSpacedValue } from '../engine/words/options.js';
import { hasRoom, isAtPassthrough } from '../engine/words/positionals.js';
import { isPlainlyOption, recognize } from '../engine/words/recognize.js';
import { enter, isImplied, isSubcommandPlace, resume } from '../engine/words/subcommands.js';
import { longPrefixes } from '../syntax/split-word.js';
import type { OptionName, Scope } from '../table/scope.js';
import type { Field } from '../table/table.js';
import { messageOf } from '../text/quote.js';
import { clusterOffers, isSpent, optionOffers, subcommandOffers } from './names.js';
import { distinct, type Answer, type Offer } from './offer.js';
import { waitFor, type Steps } from './steps.js';
import { offerValues, type Tab } from './values.js';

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
  if (walk.awaiting) {
    const { option, isOptional, taken } = walk.awaiting;
    const takesAll = option.field.options.arity === 'rest';
    const isTaken = (value: string): boolean =>
      takesAll || (isOptional ? !recognize(scope, value) : scope.syntax.greedyValues || !isPlainlyOption(scope, value));
    if (isTaken(word))
      yield* offerValues(tab, { ...option, place: taken }, 0, (value) => (isTaken(value) ? value : undefined));
    if (takesAll || !isOptional) return;
  }
  if (walk.mode === 'help') tab.offers.push(...subcommandOffers(scope, word, false));
  else if (walk.mode === 'options' && /^@(?!@)/.test(word) && walk.plugins?.some(({ expand }) => expand))
    tab.paths.push({ kind: 'file', head: '@' });
  else {
    tab.offers.push(...spacedFlagOffers(tab), ...siblingOffers(tab));
    yield* offerInCommand(tab, { options: true, others: true });
  }
}

/** `true` and `false`, after a flag that would take them. */
function spacedFlagOffers({ walk, word }: Tab): Offer[] {
  const { scope } = walk.level;
  const at = walk.words.length - 1;
  const use = scope.syntax.spacedFlagValues && at >= 0 && recognize(scope, walk.words[at] as string)?.uses.at(-1);
  if (!use || use.isClosed || use.text !== undefined) return [];
  const { field, depth } = use.option;
  // The word may have been another option's value.
  const wasUsed = walk.levels[depth]?.sources[field.slot] === at;
  const takesOne = wasUsed && takesSpacedValue(use.option, scope.syntax);
  return takesOne ? ['true', 'false'].filter((value) => value.startsWith(word)).map((value) => ({ value })) : [];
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
  if (table.defaultSubcommand && (passed.options || passed.others)) yield* offerInDefault(tab, passed);
}

function* offerInDefault(tab: Tab, reach: Reach): Steps<void> {
  const { walk } = tab;
  const { defaultSubcommand } = walk.level.scope.table;
  try {
    if (defaultSubcommand) enter(walk, defaultSubcommand, undefined);
    yield* readWords(walk);
  } catch (error) {
    // The parent's candidates are still worth having.
    walk.settings?.warn?.(`${defaultSubcommand?.owner} could not be completed: ${messageOf(error)}`);
    return;
  }
  yield* offerInCommand(tab, reach);
}

function startsWithPrefix({ syntax }: Scope, word: string): boolean {
  const prefixes = [syntax.shortPrefix, ...longPrefixes(syntax)];
  return word !== '' && prefixes.some((prefix) => prefix && (word.startsWith(prefix) || prefix.startsWith(word)));
}

/** The values in `--mode=ca`, `-vmca` or `mode=ca`, which start at offset `start`. */
function* offerJoined(tab: Tab, option: OptionName, start: number): Steps<void> {
  const { scope } = tab.walk.level;
  const { field, isLong, isNegated } = option;
  const { flagValues, longValue } = scope.syntax;
  const isRefused = field.kind === 'flag' ? !flagValues || field.exit : isLong && longValue === 'next' && field.most;
  if (isNegated || isRefused || isSpent(tab.walk, option)) return;
  yield* offerValues(tab, option, start, (value) => {
    const use = recognize(scope, value)?.uses.at(-1);
    return use?.option.field === field && use.text === value.slice(start) ? value : undefined;
  });
}

/** The fields that the next positional word could fill. In `SOURCE... TARGET`, that depends on words yet to come. */
function nextPositionals(level: Level): readonly Field[] {
  const { positionals: fields, passthrough, listAt } = level.scope.table;
  if (passthrough && isAtPassthrough(level)) return [passthrough];
  const count = level.placed;
  if (count < listAt) return fields.slice(count, count + 1);
  return fields.slice(listAt, count + (fields[listAt]?.required ? 1 : 2));
}

function* offerPositionals(tab: Tab, isOptionLike: boolean): Steps<void> {
  const { level, mode, plugins = [] } = tab.walk;
  const { scope } = level;
  const { subcommandAt, subcommandRequired } = scope.table.options;
  const mustName = subcommandAt === level.placed && subcommandRequired && !scope.table.defaultSubcommand;
  if (mustName && mode !== 'terminated') return;
  const escaped = (text: string): string => plugins.reduce((word, plugin) => plugin.escape?.(word) ?? word, text);
  // With argument files, `@@x` is the value `@x`.
  const start = mode === 'options' && tab.word && escaped(tab.word.slice(1)) === tab.word ? 1 : 0;
  const spell = (value: string): string | undefined => {
    if (mode !== 'options' || start) return value;
    return recognize(scope, value) ? undefined : escaped(value);
  };
  for (const field of nextPositionals(level)) {
    const { hidden, complete, passthrough } = field.options;
    const { choices } = field;
    if (hidden || (isOptionLike && typeof complete !== 'function' && !choices)) continue;
    if (passthrough && !complete && !choices) tab.isForeign = mode === 'terminated';
    yield* offerValues(tab, { field, depth: scope.path.length }, start, spell);
  }
}
