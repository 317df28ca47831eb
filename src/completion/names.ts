// The names of options and subcommands that go on from a word.
import { descriptionOf } from '../compiler/outline.js';
import type { HelpOptions } from '../declarations/options.js';
import type { Walk } from '../engine/walk.js';
import { recognize } from '../engine/words/recognize.js';
import { builtInCommandText } from '../explain/index.js';
import { longPrefixes } from '../syntax/split-word.js';
import { negationsOf } from '../table/scope-names.js';
import type { OptionName, Scope } from '../table/scope.js';
import { spell } from '../table/spelling.js';
import type { Offer } from './offer.js';

function summaryOf(description: string | undefined, { deprecated }: HelpOptions): string | undefined {
  const line = description?.trim().split(/\r?\n/)[0];
  return deprecated ? `${line ?? ''} (deprecated)`.trim() : line;
}

/** The subcommands that start with `word`. An alias stands in only where the name does not fit. */
export function subcommandOffers({ table, subcommands }: Scope, word: string, withBuiltIns: boolean): Offer[] {
  const offers = table.subcommands.flatMap((subcommand): Offer | [] => {
    const value = subcommand.names.find((name) => name.startsWith(word));
    if (value === undefined || subcommand.options.hidden) return [];
    return { value, description: summaryOf(descriptionOf(subcommand), subcommand.options) };
  });
  for (const [value, named] of (withBuiltIns && subcommands) || []) {
    if (typeof named === 'string' && value.startsWith(word))
      offers.push({ value, description: builtInCommandText(named) });
  }
  return offers;
}

/** The ways to type a name, the usual one first. */
function spellingsOf({ name, field, isLong }: OptionName, { syntax }: Scope, word: string): Offer[] {
  const usual = spell(name, field, syntax);
  if (usual === undefined) return [];
  const prefixes = longPrefixes(syntax);
  const isLongTyped = isLong || !syntax.shortPrefix;
  const mustJoin = field.kind === 'param' && field.least > 0 && syntax.longValue === 'joined';
  const joined = (start: string): Offer => ({ value: start + syntax.separator, isOpen: true });
  const asLong = (start: string): Offer => (mustJoin ? joined(start) : { value: start });
  const spellings = [usual === name ? joined(name) : isLongTyped ? asLong(usual) : { value: usual }];
  if (isLong) spellings.push(...prefixes.map((prefix) => asLong(prefix + name)));
  else if (syntax.sharedNames && prefixes.some((prefix) => prefix + name === word)) spellings.push(asLong(word));
  if (syntax.assignments && field.kind === 'param' && name) spellings.push(joined(name));
  return spellings;
}

/** Whether the parser would refuse another use of an option. */
export function isSpent({ level, levels }: Walk, { field, depth }: OptionName): boolean {
  const isSingle = field.kind === 'param' && field.shape === 'one' && !field.exit;
  return isSingle && level.scope.syntax.repeats === 'error' && levels[depth]?.sources[field.slot] !== undefined;
}

/** The options of the walk's deepest command that start with `word`. */
export function optionOffers(walk: Walk, word: string): Offer[] {
  const { scope } = walk.level;
  const offersOf = (options: readonly OptionName[]): Offer[] =>
    options.flatMap((option) => {
      const { options: declared } = option.field;
      if (declared.hidden || isSpent(walk, option)) return [];
      const offer = spellingsOf(option, scope, word).find(({ value }) => value.startsWith(word));
      const description = option.isNegated ? `Turn off ${option.name.slice('no-'.length)}` : declared.description;
      return offer ? { ...offer, description: summaryOf(description, declared) } : [];
    });
  const negations = negationsOf(scope);
  const shown = negations.filter(({ field }) => field.options.negatable || field.initial === true);
  // Built-in options go last, as in help.
  const options = [...scope.longs.values(), ...shown, ...scope.shorts.values()].sort(
    (a, b) => Number(!!a.field.exit) - Number(!!b.field.exit),
  );
  const offers = offersOf(options.filter(({ name, field }) => name || field.kind === 'flag'));
  // Every flag may have a negation, which would double the list: the rest wait until they are asked for.
  const isAsked = /^\W*no/.test(word) || (word !== '' && !offers.length);
  return isAsked ? [...offers, ...offersOf(negations)] : offers;
}

/** A whole cluster such as `-vf`, as an offer of itself. */
export function clusterOffers(walk: Walk, word: string): Offer[] {
  const { uses = [], fault } = recognize(walk.level.scope, word) ?? {};
  const isWhole = uses.every(
    ({ text, option }) => text === undefined && !option.field.options.hidden && !isSpent(walk, option),
  );
  return uses.length > 1 && isWhole && !fault ? [{ value: word }] : [];
}
