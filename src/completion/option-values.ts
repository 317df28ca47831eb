// The three places of an option's value: the next word, the option's own word, and after a flag.
import { takesSpacedValue } from '../engine/words/options.js';
import { isPlainlyOption, recognize } from '../engine/words/recognize.js';
import type { OptionName } from '../table/scope.js';
import { isSpent } from './names.js';
import type { Offer } from './offer.js';
import type { Steps } from './steps.js';
import { offerValues, type Tab } from './values.js';

/** Offers the values of a param that waits for one, and tells whether the word can be nothing else. */
export function* offerAwaited(tab: Tab): Steps<boolean> {
  const { walk, word } = tab;
  if (!walk.awaiting) return false;
  const { scope } = walk.level;
  const { option, isOptional, taken } = walk.awaiting;
  const takesAll = option.field.options.arity === 'rest';
  const isTaken = (value: string): boolean =>
    takesAll || (isOptional ? !recognize(scope, value) : scope.syntax.greedyValues || !isPlainlyOption(scope, value));
  if (isTaken(word))
    yield* offerValues(tab, { ...option, place: taken }, 0, (value) => (isTaken(value) ? value : undefined));
  return takesAll || !isOptional;
}

/** The values in `--mode=ca`, `-vmca` or `mode=ca`, which start at offset `start`. */
export function* offerJoined(tab: Tab, option: OptionName, start: number): Steps<void> {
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

/** `true` and `false`, after a flag that would take them. */
export function spacedFlagOffers({ walk, word }: Tab): Offer[] {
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
