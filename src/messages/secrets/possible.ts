// Finds the words that must not be shown though no secret field took them: those where a secret could be meant.
import { parseOptionArg } from '../../engine/argv/option-arg.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { isOption, isSecret } from '../../table/field.js';
import type { Scope } from '../../table/scope.js';
import { closestMatches } from '../../text/closest-matches.js';
import { adviseOnSubcommand } from '../errors/command-advice.js';
import type { SecretNames } from './names.js';

function hide(state: ParseState, index: number, offset: number): void {
  if (offset < (state.args[index]?.length ?? 0))
    (state.secretOffsets ??= new Map()).set(index, Math.min(offset, state.secretOffsets.get(index) ?? offset));
}

/** Whether a word is an option or subcommand of any chosen command. */
function isKnown(state: ParseState, arg = ''): boolean {
  return state.commands.some(({ scope }) => scope.byArg.get(arg) ?? scope.subcommands?.has(arg));
}

/** Hides the value of the option whose name ends at `nameEnd`, joined or next. */
function hideValue(state: ParseState, index: number, nameEnd: number): void {
  const { args } = state;
  const arg = args[index] as string;
  const end = nameEnd + (/^:?=?/.exec(arg.slice(nameEnd))?.[0].length ?? 0);
  hide(state, index, end);
  const next = typedAfter(state, index);
  if (end < arg.length || isKnown(state, args[next])) return;
  hide(state, next, 0);
  // `--token = abc`
  if (/^[:=]+$/.test(args[next] ?? '')) hide(state, typedAfter(state, next), 0);
}

/** The word that was typed after one. The names of subcommands may since have been moved between them. */
function typedAfter(state: ParseState, at: number): number {
  const { index = Infinity } = state.originOf(at);
  let next = at + 1;
  while (next < state.args.length && (state.originOf(next).index ?? 0) > index + 1) next++;
  return next < state.args.length ? next : at + 1;
}

function scopeAt(state: ParseState, index: number): Scope {
  return (state.commands.findLast(({ startIndex: start }) => start <= index) as CommandState).scope;
}

/** Whether a name is a slip for an option that is no secret. */
function isNearPlain(secrets: SecretNames, name: string): boolean {
  const near = closestMatches(name, [...secrets.optionNames, ...secrets.longNames]);
  return near.length > 0 && !near.some((each) => secrets.longNames.includes(each));
}

/** A secret's name in any dress, wherever it stands: after `--`, as a positional, or as another option's value. */
function markByName(state: ParseState, secrets: SecretNames, arg: string, at: number): void {
  const { names, longNames } = secrets;
  const scope = scopeAt(state, at);
  // Several words in one, as on a line of an argument file: `2 --token abc`.
  for (const { 1: typed = '', index } of arg.matchAll(/\s[-/+]{1,2}([^\s=:]+)/g))
    for (const name of names) if (typed.startsWith(name)) hide(state, at, index + 1);
  const [head = '', prefix = '', name = ''] = /^([^\w\x80-\u2012\u2213-\uffff]{0,3})([^=:\s]{1,200})/.exec(arg) ?? [];
  // Here it is the name of something else.
  const named = scope.byArg.get(head)?.field;
  if ((named && !isSecret(named)) || (!prefix && isKnown(state, arg))) return;
  if (!prefix && head === arg) {
    // Any word may be near a name, so without dashes it must be all but that name.
    if (closestMatches(name, longNames).some((long) => name.length >= Math.max(long.length - 1, 3)))
      hideValue(state, at, head.length);
    return;
  }
  if (names.has(name)) return hideValue(state, at, head.length);
  if (prefix && isKnown(state, head)) return;
  const isNear = closestMatches(name, longNames).length > 0;
  if (isNear) hideValue(state, at, head.length);
  if (!prefix || (!isNear && isNearPlain(secrets, name))) return;
  for (const long of longNames) {
    // `--tokenabc`, and `--toknabc`, whose value starts a letter earlier.
    const isGlued =
      name.length > long.length + 2 &&
      [-1, 1].some((slip) => closestMatches(name.slice(0, long.length + slip), [long]).length);
    if (isGlued) hide(state, at, prefix.length + long.length - (name.startsWith(long) ? 0 : 1));
  }
  markInCluster(state, secrets, at, prefix, name, head === arg);
}

/** `-ktabc`, `-zt abc`, and `-tk abc` where the value comes after the cluster. */
function markInCluster(
  state: ParseState,
  secrets: SecretNames,
  index: number,
  prefix: string,
  letters: string,
  isWhole: boolean,
): void {
  const { shorts } = scopeAt(state, index);
  const syntax = state.commands.findLast(({ scope }) => prefix === (scope.syntax.shortPrefix || '-'))?.scope.syntax;
  let end = prefix.length;
  for (const letter of syntax ? letters : '') {
    end += letter.length;
    const field = shorts.get(letter)?.field;
    if (field ? isSecret(field) : secrets.names.has(letter)) {
      if (syntax?.shortValue !== 'rest' && isWhole) hideValue(state, index, prefix.length + letters.length);
      return hideValue(state, index, end);
    }
    if (field?.kind === 'param' && syntax?.shortValue === 'rest') return;
  }
}

/** A word that starts with a dash, where it may be a secret positional that was read as options. */
function markDashLed(state: ParseState, secrets: SecretNames, arg: string, index: number, isFilled: boolean): void {
  const [head = '', dashes = '', name = ''] = /^(-{1,2})([^=]+)/.exec(arg) ?? [];
  const { uses = [], error } = parseOptionArg(scopeAt(state, index), arg) ?? {};
  const isUnderstood =
    !error && uses.length > 0 && (dashes === '--' || uses.every(({ inlineValue: text }) => text === undefined));
  const isPlainName = isFilled && (dashes === '--' ? /^[a-z-]+$/.test(name) : !error || name.length < 2);
  if (head && !isUnderstood && !isPlainName && !isKnown(state, head) && !isNearPlain(secrets, name))
    hide(state, index, dashes.length);
}

/** Whether a secret may be declared where the words after a mistyped subcommand were meant to go. */
function mayLeadToSecret({ below }: SecretNames, meant: readonly string[] | undefined): boolean {
  const firstNames = below
    .filter(({ path, names }) => !path.length && names.some((name) => meant?.includes(name)))
    .map(({ names }) => names[0]);
  return below.some(
    ({ path, names, isSecret, isOpaque }) =>
      (isSecret || isOpaque) && (!meant || firstNames.includes(path[0] ?? names[0])),
  );
}

/** Adds to `walk.secretAt` the words that could hold a secret though no secret field took them. */
export function markPossibleSecrets(state: ParseState, secrets: SecretNames): void {
  const { args, commands, issues = [] } = state;
  const { unknownSubcommandIndex } = state.recovery;
  const { chosen, below, longNames, names } = secrets;
  if (!longNames.length && !names.size && !chosen.length && unknownSubcommandIndex === undefined) return;
  const meantCommands = (index: number): string[] | undefined =>
    adviseOnSubcommand(scopeAt(state, index), args[index] as string).suggestions;
  args.forEach((arg, index) => markByName(state, secrets, arg, index));

  const positionals = commands.flatMap(({ scope, sources }) =>
    scope.table.positionals.filter(isSecret).map(({ index: slot }) => sources[slot]),
  );
  if (positionals.length)
    args.forEach((arg, index) => markDashLed(state, secrets, arg, index, !positionals.includes(undefined)));

  const isInReach = chosen.some(isOption) || below.some(({ isSecret }) => isSecret);
  for (const { index, valueOffset, kind } of issues) {
    if (index === undefined || index > (unknownSubcommandIndex ?? index)) continue;
    // An option that was not understood may be a secret's, unless it is plainly another's.
    const typed = (args[index] as string).slice(0, valueOffset);
    if (valueOffset !== undefined && isInReach && !isNearPlain(secrets, typed.replace(/^\W+/, ''))) {
      const stray = typed.search(/(?<=\w)[:\s]/);
      hideValue(state, index, stray > 0 ? stray : valueOffset);
    }
    // The rest of a secret with a space in it, or a secret positional out of place; but not a mistyped subcommand.
    const isStray = kind === 'unexpected-argument' || (kind === 'unknown-subcommand' && !meantCommands(index));
    if (isStray && (state.secretOffsets?.has(index - 1) || positionals.length)) hide(state, index, 0);
  }
  if (
    unknownSubcommandIndex !== undefined &&
    (chosen.length || mayLeadToSecret(secrets, meantCommands(unknownSubcommandIndex)))
  )
    for (let index = unknownSubcommandIndex + 1; index < args.length; index++)
      if (!isKnown(state, args[index])) hide(state, index, 0);
}
