// The names of options and subcommands that go on from a word.
import { descriptionOf } from '../compiler/subcommand-members.js';
import type { HelpOptions } from '../declarations/options.js';
import { parseOptionArg } from '../engine/argv/option-arg.js';
import { isRepeat } from '../engine/argv/options.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { builtInCommandText, describeValueAlias } from '../messages/index.js';
import { longPrefixes } from '../syntax/split-option.js';
import { normalizeName, primaryName } from '../table/names.js';
import { declaresNegation, negationsOf } from '../table/negation.js';
import { isHiddenName, visibleNamesOf } from '../table/scope-names.js';
import type { OptionName, Scope } from '../table/scope.js';
import { spellOption } from '../table/spelling.js';
import { isValueAlias } from '../table/value-aliases.js';
import { acceptedValueCount, takesValue } from '../table/value-count.js';
import type { Offer } from './offer.js';

function summaryOf(description: string | undefined, options: HelpOptions, alias?: HelpOptions): string | undefined {
  const line = description?.trim().split(/\r?\n/)[0];
  return options.deprecated || alias?.deprecated ? `${line ?? ''} (deprecated)`.trim() : line;
}

/** The subcommands that start with `word`. An alias stands in only where the name does not fit. */
export function subcommandOffers({ table, subcommands }: Scope, word: string, withBuiltIns: boolean): Offer[] {
  const offers = table.subcommands.flatMap((subcommand): Offer | [] => {
    const value = visibleNamesOf(subcommand).find((name) => name.startsWith(word));
    if (value === undefined || subcommand.options.hidden) return [];
    const alias = subcommand.specialAliases?.find(({ name }) => name === value);
    return { value, description: summaryOf(descriptionOf(subcommand), subcommand.options, alias) };
  });
  for (const [value, named] of (withBuiltIns && subcommands) || []) {
    if (typeof named === 'string' && value.startsWith(word))
      offers.push({ value, description: builtInCommandText(named) });
  }
  return offers;
}

/** The ways to type a name, the usual one first. */
function spellingsOf(option: OptionName, { syntax }: Scope, word: string): Offer[] {
  const { name, field, isLong } = option;
  const isParam = takesValue(option);
  const usual = spellOption(name, field, syntax);
  if (usual === undefined || (usual === name && !isParam)) return [];
  const prefixes = longPrefixes(syntax);
  const isLongTyped = isLong || !syntax.shortPrefix;
  const mustJoin = isParam && acceptedValueCount(field).minValues > 0 && syntax.longValue === 'joined';
  const joined = (start: string): Offer => ({ value: start + syntax.separator, isOpen: true });
  const asLong = (start: string): Offer => (mustJoin ? joined(start) : { value: start });
  const spellings = [usual === name ? joined(name) : isLongTyped ? asLong(usual) : { value: usual }];
  if (isLong) spellings.push(...prefixes.map((prefix) => asLong(prefix + name)));
  else if (syntax.sharedNames && prefixes.some((prefix) => prefix + name === word)) spellings.push(asLong(word));
  if (syntax.assignments && isParam && name) spellings.push(joined(name));
  return spellings;
}

/** Whether the parser would refuse another use of an option. */
export function isSpent({ command, commands }: ParseState, { field, depth, isNegated }: OptionName): boolean {
  const isParam = field.kind === 'param' && !isNegated && !field.builtIn;
  return isParam && command.scope.syntax.repeats === 'error' && isRepeat(commands[depth] as CommandState, field);
}

/** A long name's spelling, if `word` is its start under `looseNames`. */
function looselyFrom(word: string, offer: Offer, name: string): Offer | undefined {
  const start = offer.value.lastIndexOf(name);
  const typed = word.slice(start);
  const wanted = normalizeName(typed);
  if (!word.startsWith(offer.value.slice(0, start)) || /^(-|$)/.test(typed) || !normalizeName(name).startsWith(wanted))
    return undefined;
  let end = 0;
  while (normalizeName(name.slice(0, end)).length < wanted.length) end++;
  const rest = offer.value.slice(start + end);
  return { ...offer, continued: word + (/[-_]$/.test(word) ? rest.replace(/^[-_]/, '') : rest) };
}

function descriptionOfName({ name, field, isNegated, alias }: OptionName, { syntax }: Scope): string | undefined {
  if (isValueAlias(alias)) return describeValueAlias(field, alias.value, syntax);
  if (!isNegated) return field.options.description;
  return `Turn off ${alias?.negates ? primaryName(field.names) : name.slice('no-'.length)}`;
}

/** The options of the walk's deepest command that start with `word`. */
export function optionOffers(state: ParseState, word: string): Offer[] {
  const { scope } = state.command;
  const offersOf = (options: readonly OptionName[]): Offer[] =>
    options.flatMap((option) => {
      if (isHiddenName(option) || isSpent(state, option)) return [];
      const spellings = spellingsOf(option, scope, word);
      const loose = scope.syntax.looseNames && option.isLong ? spellings : [];
      const offer =
        spellings.find(({ value }) => value.startsWith(word)) ??
        loose.map((spelling) => looselyFrom(word, spelling, option.name)).find(Boolean);
      const description = summaryOf(descriptionOfName(option, scope), option.field.options, option.alias);
      return offer ? { ...offer, description } : [];
    });
  const negations = negationsOf(scope);
  const shown = negations.filter(({ field }) => declaresNegation(field) || field.initial === true);
  // Built-in options go last, as in help.
  const options = [...scope.longs.values(), ...shown, ...scope.shorts.values()].sort(
    (a, b) => Number(!!a.field.builtIn) - Number(!!b.field.builtIn),
  );
  const offers = offersOf(
    options.filter((option) => option.name || option.field.kind === 'flag' || isValueAlias(option.alias)),
  );
  // Every flag may have a negation, which would double the list: the rest wait until they are asked for.
  const isAsked = /^\W*no/i.test(word) || (word !== '' && !offers.length);
  return isAsked ? [...offers, ...offersOf(negations)] : offers;
}

/** A whole cluster such as `-vf`, as an offer of itself. */
export function clusterOffers(state: ParseState, word: string): Offer[] {
  const { uses = [], error } = parseOptionArg(state.command.scope, word) ?? {};
  const isWhole = uses.every(
    ({ inlineValue: text, option }) => text === undefined && !isHiddenName(option) && !isSpent(state, option),
  );
  return uses.length > 1 && isWhole && !error ? [{ value: word }] : [];
}
