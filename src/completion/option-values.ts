// The three places of an option's value: the next word, the option's own word, and after a flag.
import { looksLikeOption, parseOptionArg } from '../engine/argv/option-arg.js';
import { takesSpacedValue } from '../engine/argv/options.js';
import type { OptionName } from '../table/scope.js';
import { isValueAlias } from '../table/value-aliases.js';
import { takesRemainingArgs } from '../table/value-count.js';
import { isSpent } from './names.js';
import type { Offer } from './offer.js';
import type { Steps } from './steps.js';
import { offerValues, type Tab } from './values.js';

/** Offers the values of a param that waits for one, and tells whether the word can be nothing else. */
export function* offerAwaited(tab: Tab): Steps<boolean> {
  const { walk: state, word } = tab;
  if (!state.partial?.awaiting) return false;
  const { scope } = state.command;
  const { option, isOptional, taken } = state.partial.awaiting;
  const takesAll = takesRemainingArgs(option.field);
  const isTaken = (value: string): boolean =>
    takesAll ||
    (isOptional ? !parseOptionArg(scope, value) : scope.syntax.greedyValues || !looksLikeOption(scope, value));
  if (isTaken(word))
    yield* offerValues(tab, { ...option, place: taken }, 0, (value) => (isTaken(value) ? value : undefined));
  return takesAll || !isOptional;
}

/** The values in `--mode=ca`, `-vmca` or `mode=ca`, which start at offset `start`. */
export function* offerJoined(tab: Tab, option: OptionName, start: number): Steps<void> {
  const { scope } = tab.walk.command;
  const { field, isLong, isNegated } = option;
  const { flagValues, longValue } = scope.syntax;
  const isRefused =
    field.kind === 'flag' ? !flagValues || field.builtIn : isLong && longValue === 'next' && field.maxValues;
  if (isNegated || isValueAlias(option.alias) || isRefused || isSpent(tab.walk, option)) return;
  yield* offerValues(tab, option, start, (value) => {
    const use = parseOptionArg(scope, value)?.uses.at(-1);
    return use?.option.field === field && use.inlineValue === value.slice(start) ? value : undefined;
  });
}

/** `true` and `false`, after a flag that would take them. */
export function spacedFlagOffers({ walk: state, word }: Tab): Offer[] {
  const { scope } = state.command;
  const at = state.args.length - 1;
  const use = scope.syntax.spacedFlagValues && at >= 0 && parseOptionArg(scope, state.args[at] as string)?.uses.at(-1);
  if (!use || use.isClosed || use.inlineValue !== undefined) return [];
  const { field, depth } = use.option;
  // The word may have been another option's value.
  const wasUsed = state.commands[depth]?.sources[field.index] === at;
  const takesOne = wasUsed && takesSpacedValue(use.option, scope.syntax);
  return takesOne ? ['true', 'false'].filter((value) => value.startsWith(word)).map((value) => ({ value })) : [];
}
