// Finds the arguments that may hold a secret although no secret field took them, such as the `abc` of `--tokn abc`.
import { parseOptionArg } from '../../engine/argv/option-arg.js';
import type { ParseIssue } from '../../engine/issue.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { isOption, isSecret } from '../../table/field.js';
import type { Scope } from '../../table/scope.js';
import { takesValue } from '../../table/value-count.js';
import { closestMatches } from '../../text/closest-matches.js';
import { adviseOnSubcommand } from '../errors/command-advice.js';
import type { SecretNames } from './names.js';

/** Adds the arguments that may hold a secret to `state.secretOffsets`. */
export function markPossibleSecrets(state: ParseState, secrets: SecretNames): void {
  const { unknownSubcommandIndex } = state.recovery;
  const hasSecrets = secrets.longNames.length || secrets.names.size || secrets.chosen.length;
  if (!hasSecrets && unknownSubcommandIndex === undefined) return;
  state.args.forEach((arg, index) => markAfterSecretName(state, secrets, arg, index));

  const positionalSources = state.commands.flatMap(({ scope, sources }) =>
    scope.table.positionals.filter(isSecret).map((field) => sources[field.index]),
  );
  if (positionalSources.length) {
    const areAllGiven = !positionalSources.includes(undefined);
    state.args.forEach((arg, index) => markDashedPositional(state, secrets, arg, index, areAllGiven));
  }
  for (const issue of state.issues ?? []) markAroundIssue(state, secrets, issue, positionalSources.length > 0);
  if (unknownSubcommandIndex !== undefined) markAfterUnknownSubcommand(state, secrets, unknownSubcommandIndex);
}

/** Hides an argument from `offset` on. */
function hide(state: ParseState, index: number, offset: number): void {
  if (offset >= (state.args[index]?.length ?? 0)) return;
  state.secretOffsets ??= new Map();
  state.secretOffsets.set(index, Math.min(offset, state.secretOffsets.get(index) ?? offset));
}

/** Hides the values of the option whose name ends at `nameEnd`: one that is joined to it, and those that follow. */
function hideValues(state: ParseState, secrets: SecretNames, index: number, nameEnd: number): void {
  const arg = state.args[index] as string;
  const valueStart = nameEnd + (/^:?=?/.exec(arg.slice(nameEnd))?.[0].length ?? 0);
  hide(state, index, valueStart);
  let remaining = secrets.maxValues - (valueStart < arg.length ? 1 : 0);
  for (let next = nextTypedIndex(state, index); remaining > 0; next = nextTypedIndex(state, next)) {
    const value = state.args[next];
    if (value === undefined || isDeclared(state, value)) return;
    // Without a limit on the values, an earlier call has hidden all the rest too.
    if (remaining === Infinity && state.secretOffsets?.get(next) === 0 && state.secretOffsets.get(index) === 0) return;
    hide(state, next, 0);
    // In `--token = abc`, the `=` is not the value.
    if (!/^[:=]+$/.test(value)) remaining--;
  }
}

/** The index of the argument that was typed next. A subcommand's name may since have been moved between the two. */
function nextTypedIndex(state: ParseState, index: number): number {
  const typedIndex = state.originOf(index).index ?? Infinity;
  let next = index + 1;
  while (next < state.args.length && (state.originOf(next).index ?? 0) > typedIndex + 1) next++;
  return next < state.args.length ? next : index + 1;
}

/** Whether an argument is an option or subcommand of any chosen command. */
function isDeclared(state: ParseState, arg = ''): boolean {
  return state.commands.some(({ scope }) => scope.byArg.get(arg) ?? scope.subcommands?.has(arg));
}

/** The scope of the command that an argument was read in. */
function scopeAt(state: ParseState, index: number): Scope {
  return (state.commands.findLast(({ startIndex }) => startIndex <= index) as CommandState).scope;
}

/** Whether a name is a typo for an option that is not secret. */
function isTypoOfPublicOption(secrets: SecretNames, name: string): boolean {
  const matches = closestMatches(name, [...secrets.optionNames, ...secrets.longNames]);
  return matches.length > 0 && !matches.some((match) => secrets.longNames.includes(match));
}

/** Looks for a secret's name in any spelling and any place: after `--`, as a positional, or as another option's value. */
function markAfterSecretName(state: ParseState, secrets: SecretNames, arg: string, index: number): void {
  markInsideLine(state, secrets, arg, index);
  // Up to three characters of punctuation or typographic dashes, and then a name.
  const [typed = '', prefix = '', name = ''] = /^([^\w\x80-\u2012\u2213-\uffff]{0,3})([^=:\s]{1,200})/.exec(arg) ?? [];
  const declared = scopeAt(state, index).byArg.get(typed)?.field;
  if ((declared && !isSecret(declared)) || (!prefix && isDeclared(state, arg))) return;
  if (!prefix && typed === arg) {
    // Any word is close to some name, so one without dashes must be nearly the whole name.
    const isName = closestMatches(name, secrets.longNames).some((long) => name.length >= Math.max(long.length - 1, 3));
    if (isName) hideValues(state, secrets, index, typed.length);
  } else if (secrets.names.has(name)) hideValues(state, secrets, index, typed.length);
  else if (!prefix || !isDeclared(state, typed)) markAfterMistypedName(state, secrets, index, prefix, name);
}

/** One argument may hold several, as a line of an argument file does: `2 --token abc`. */
function markInsideLine(state: ParseState, { names }: SecretNames, arg: string, index: number): void {
  for (const { 1: typed = '', index: offset } of arg.matchAll(/\s[-/+]{1,2}([^\s=:]+)/g))
    for (const name of names) if (typed.startsWith(name)) hide(state, index, offset + 1);
}

function markAfterMistypedName(
  state: ParseState,
  secrets: SecretNames,
  index: number,
  prefix: string,
  name: string,
): void {
  const isTypo = closestMatches(name, secrets.longNames).length > 0;
  if (isTypo) hideValues(state, secrets, index, prefix.length + name.length);
  if (!prefix || (!isTypo && isTypoOfPublicOption(secrets, name))) return;
  for (const long of secrets.longNames) {
    // The space is missing: `--tokenabc`, or `--toknabc`, whose value starts one letter earlier.
    const hasJoinedValue =
      name.length > long.length + 2 &&
      [-1, 1].some((extra) => closestMatches(name.slice(0, long.length + extra), [long]).length);
    if (!hasJoinedValue) continue;
    const valueStart = prefix.length + long.length - (name.startsWith(long) ? 0 : 1);
    hideValues(state, secrets, index, valueStart);
  }
  markInCluster(state, secrets, index, prefix, name);
}

/** Handles `-ktabc`, `-zt abc`, and `-tk abc` in a syntax where the value comes after the cluster. */
function markInCluster(state: ParseState, secrets: SecretNames, index: number, prefix: string, letters: string): void {
  const { shorts } = scopeAt(state, index);
  const syntax = state.commands.findLast(({ scope }) => prefix === (scope.syntax.shortPrefix || '-'))?.scope.syntax;
  if (!syntax) return;
  const clusterEnd = prefix.length + letters.length;
  let letterEnd = prefix.length;
  for (const letter of letters) {
    letterEnd += letter.length;
    const field = shorts.get(letter)?.field;
    if (field ? isSecret(field) : secrets.names.has(letter)) {
      if (syntax.shortValue !== 'rest' && clusterEnd === state.args[index]?.length)
        hideValues(state, secrets, index, clusterEnd);
      return hideValues(state, secrets, index, letterEnd);
    }
    if (takesValue(shorts.get(letter)) && syntax.shortValue === 'rest') return;
  }
}

/** A secret positional that starts with a dash is read as options. */
function markDashedPositional(
  state: ParseState,
  secrets: SecretNames,
  arg: string,
  index: number,
  areAllGiven: boolean,
): void {
  const [typed = '', dashes = '', name = ''] = /^(-{1,2})([^=]+)/.exec(arg) ?? [];
  if (!typed || isDeclared(state, typed) || isTypoOfPublicOption(secrets, name)) return;
  const { uses = [], error } = parseOptionArg(scopeAt(state, index), arg) ?? {};
  const isLong = dashes === '--';
  const isUnderstood = !error && uses.length > 0 && (isLong || uses.every((use) => use.inlineValue === undefined));
  const looksLikeName = isLong ? /^[a-z-]+$/.test(name) : !error || name.length < 2;
  if (!isUnderstood && !(areAllGiven && looksLikeName)) hide(state, index, dashes.length);
}

function markAroundIssue(
  state: ParseState,
  secrets: SecretNames,
  { index, valueOffset, kind }: ParseIssue,
  hasSecretPositional: boolean,
): void {
  if (index === undefined || index > (state.recovery.unknownSubcommandIndex ?? index)) return;
  if (valueOffset !== undefined) markAfterUnknownOption(state, secrets, index, valueOffset);
  // A surplus argument may be the rest of a secret with a space in it, or a secret positional in the wrong place.
  const isSurplus =
    kind === 'unexpected-argument' || (kind === 'unknown-subcommand' && !likelySubcommands(state, index));
  if (isSurplus && (state.secretOffsets?.has(index - 1) || hasSecretPositional)) hide(state, index, 0);
}

/** An option that was not understood may be a secret one, unless it is clearly a typo for another. */
function markAfterUnknownOption(state: ParseState, secrets: SecretNames, index: number, valueOffset: number): void {
  const typed = (state.args[index] as string).slice(0, valueOffset);
  const hasSecretOption = secrets.chosen.some(isOption) || secrets.below.some((entry) => entry.isSecret);
  if (!hasSecretOption || isTypoOfPublicOption(secrets, typed.replace(/^\W+/, ''))) return;
  const wrongSeparator = typed.search(/(?<=\w)[:\s]/);
  hideValues(state, secrets, index, wrongSeparator > 0 ? wrongSeparator : valueOffset);
}

/** The subcommands that a mistyped one may stand for. */
function likelySubcommands(state: ParseState, index: number): string[] | undefined {
  return adviseOnSubcommand(scopeAt(state, index), state.args[index] as string).suggestions;
}

/** Nothing after a mistyped subcommand was read, so any of it may be a secret of the command that was meant. */
function markAfterUnknownSubcommand(state: ParseState, secrets: SecretNames, nameIndex: number): void {
  if (!secrets.chosen.length && !mayHaveSecret(secrets, likelySubcommands(state, nameIndex))) return;
  for (let index = nameIndex + 1; index < state.args.length; index++)
    if (!isDeclared(state, state.args[index])) hide(state, index, 0);
}

/** Whether one of these subcommands may declare a secret. With none given, any subcommand counts. */
function mayHaveSecret({ below }: SecretNames, subcommands: readonly string[] | undefined): boolean {
  const primaryNames = below
    .filter(({ path, names }) => !path.length && names.some((name) => subcommands?.includes(name)))
    .map(({ names }) => names[0]);
  return below.some(
    (entry) =>
      (entry.isSecret || entry.hasUnlistedMembers) &&
      (!subcommands || primaryNames.includes(entry.path[0] ?? entry.names[0])),
  );
}
