// Finds the names of options and subcommands that start with a word.
import { descriptionOf } from '../compiler/subcommand-members.js';
import type { HelpOptions } from '../declarations/options.js';
import { parseOptionArg } from '../engine/argv/option-arg.js';
import { isRepeat } from '../engine/argv/options.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { builtInCommandText, describeValueAlias } from '../messages/index.js';
import { longPrefixes } from '../syntax/split-option.js';
import { normalizeName, primaryName } from '../table/names/names.js';
import { declaresNegation, negationsOf } from '../table/negation.js';
import { isHiddenName, visibleNamesOf } from '../table/names/scope-names.js';
import type { OptionName, Scope } from '../table/scope.js';
import { spellOption } from '../table/names/spelling.js';
import { isValueAlias } from '../table/value-aliases.js';
import { acceptedValueCount, takesValue } from '../table/value-count.js';
import type { WordCandidate } from './candidate.js';

function summarize(description: string | undefined, options: HelpOptions, alias?: HelpOptions): string | undefined {
  const line = description?.trim().split(/\r?\n/)[0];
  return options.deprecated || alias?.deprecated ? `${line ?? ''} (deprecated)`.trim() : line;
}

/** The subcommands that start with `word`. An alias is listed only if it matches and the name does not. */
export function subcommandCandidates(
  { table, subcommands }: Scope,
  word: string,
  withBuiltIns: boolean,
): WordCandidate[] {
  const candidates = table.subcommands.flatMap((subcommand): WordCandidate | [] => {
    const value = visibleNamesOf(subcommand).find((name) => name.startsWith(word));
    if (value === undefined || subcommand.options.hidden) return [];
    const alias = subcommand.specialAliases?.find(({ name }) => name === value);
    return { value, description: summarize(descriptionOf(subcommand), subcommand.options, alias) };
  });
  for (const [value, named] of (withBuiltIns && subcommands) || []) {
    if (typeof named === 'string' && value.startsWith(word))
      candidates.push({ value, description: builtInCommandText(named) });
  }
  return candidates;
}

/** The ways to type a name, the usual one first. */
function spellingsOf(option: OptionName, { syntax }: Scope, word: string): WordCandidate[] {
  const { name, field, isLong } = option;
  const isParam = takesValue(option);
  const usual = spellOption(name, field, syntax);
  if (usual === undefined || (usual === name && !isParam)) return [];
  const prefixes = longPrefixes(syntax);
  const mustJoin = isParam && acceptedValueCount(field).minValues > 0 && syntax.longValue === 'joined';
  const joined = (start: string): WordCandidate => ({ value: start + syntax.separator, noSpace: true });
  const asLong = (start: string): WordCandidate => (mustJoin ? joined(start) : { value: start });
  const withPrefix = isLong || !syntax.shortPrefix ? asLong(usual) : { value: usual };
  // A name without a prefix can only be typed as `name=value`.
  const spellings = [usual === name ? joined(name) : withPrefix];
  if (isLong) spellings.push(...prefixes.map((prefix) => asLong(prefix + name)));
  else if (syntax.sharedNames && prefixes.some((prefix) => prefix + name === word)) spellings.push(asLong(word));
  if (syntax.assignments && isParam && name) spellings.push(joined(name));
  return spellings;
}

/** Whether the parser would reject another use of an option. */
export function isUsedUp({ command, commands }: ParseState, { field, depth, isNegated }: OptionName): boolean {
  const isParam = field.kind === 'param' && !isNegated && !field.builtIn;
  return isParam && command.scope.syntax.repeats === 'error' && isRepeat(commands[depth] as CommandState, field);
}

/** The candidate for a long name, if `word` is its start under `looseNames`, as `--outD` is that of `--out-dir`. */
function matchLoosely(word: string, candidate: WordCandidate, name: string): WordCandidate | undefined {
  const start = candidate.value.lastIndexOf(name);
  const typed = word.slice(start);
  const normalized = normalizeName(typed);
  if (
    !word.startsWith(candidate.value.slice(0, start)) ||
    /^(-|$)/.test(typed) ||
    !normalizeName(name).startsWith(normalized)
  )
    return undefined;
  let end = 0;
  while (normalizeName(name.slice(0, end)).length < normalized.length) end++;
  const rest = candidate.value.slice(start + end);
  return { ...candidate, insertText: word + (/[-_]$/.test(word) ? rest.replace(/^[-_]/, '') : rest) };
}

function describeOption({ name, field, isNegated, alias }: OptionName, { syntax }: Scope): string | undefined {
  if (isValueAlias(alias)) return describeValueAlias(field, alias.value, syntax);
  if (!isNegated) return field.options.description;
  return `Turn off ${alias?.negates ? primaryName(field.names) : name.slice('no-'.length)}`;
}

/** The options of the deepest command that start with `word`. */
export function optionCandidates(state: ParseState, word: string): WordCandidate[] {
  const { scope } = state.command;
  const candidatesFor = (options: readonly OptionName[]): WordCandidate[] =>
    options.flatMap((option) => {
      if (isHiddenName(option) || isUsedUp(state, option)) return [];
      const spellings = spellingsOf(option, scope, word);
      const loose = scope.syntax.looseNames && option.isLong ? spellings : [];
      const candidate =
        spellings.find(({ value }) => value.startsWith(word)) ??
        loose.map((spelling) => matchLoosely(word, spelling, option.name)).find(Boolean);
      const description = summarize(describeOption(option, scope), option.field.options, option.alias);
      return candidate ? { ...candidate, description } : [];
    });
  const negations = negationsOf(scope);
  const shownNegations = negations.filter(({ field }) => declaresNegation(field) || field.initial === true);
  // Built-in options go last, as in help.
  const options = [...scope.longs.values(), ...shownNegations, ...scope.shorts.values()].sort(
    (a, b) => Number(!!a.field.builtIn) - Number(!!b.field.builtIn),
  );
  const candidates = candidatesFor(
    options.filter((option) => option.name || option.field.kind === 'flag' || isValueAlias(option.alias)),
  );
  // Every flag may have a negation, which would double the list. So the others are listed only after `--no`, or
  // when nothing else matches.
  const needsAllNegations = /^\W*no/i.test(word) || (word !== '' && !candidates.length);
  return needsAllNegations ? [...candidates, ...candidatesFor(negations)] : candidates;
}

/** A complete cluster such as `-vf` is its own candidate, so that the shell ends the word. */
export function clusterCandidates(state: ParseState, word: string): WordCandidate[] {
  const { uses = [], error } = parseOptionArg(state.command.scope, word) ?? {};
  const isComplete = uses.every(
    ({ inlineValue, option }) => inlineValue === undefined && !isHiddenName(option) && !isUsedUp(state, option),
  );
  return uses.length > 1 && isComplete && !error ? [{ value: word }] : [];
}
