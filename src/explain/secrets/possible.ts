// Finds the words that must not be shown though no secret field took them: those where a secret could be meant.
import type { Level, Walk } from '../../engine/walk.js';
import { recognize } from '../../engine/words/recognize.js';
import type { Scope } from '../../table/scope.js';
import { isOption } from '../../table/table.js';
import { nearest } from '../../text/nearest.js';
import { adviseOnSubcommand } from '../problems/command-advice.js';
import type { SecretNames } from './names.js';

function hide(walk: Walk, at: number, offset: number): void {
  if (offset < (walk.words[at]?.length ?? 0))
    (walk.secretAt ??= new Map()).set(at, Math.min(offset, walk.secretAt.get(at) ?? offset));
}

/** Whether a word is an option or subcommand of any chosen command. */
function isKnown(walk: Walk, word = ''): boolean {
  return walk.levels.some(({ scope }) => scope.words.get(word) ?? scope.subcommands?.has(word));
}

/** Hides the value of the option whose name ends at `nameEnd`, joined or next. */
function hideValue(walk: Walk, at: number, nameEnd: number): void {
  const { words } = walk;
  const word = words[at] as string;
  const end = nameEnd + (/^:?=?/.exec(word.slice(nameEnd))?.[0].length ?? 0);
  hide(walk, at, end);
  const next = typedAfter(walk, at);
  if (end < word.length || isKnown(walk, words[next])) return;
  hide(walk, next, 0);
  // `--token = abc`
  if (/^[:=]+$/.test(words[next] ?? '')) hide(walk, typedAfter(walk, next), 0);
}

/** The word that was typed after one. The names of subcommands may since have been moved between them. */
function typedAfter(walk: Walk, at: number): number {
  const { index = Infinity } = walk.originOf(at);
  let next = at + 1;
  while (next < walk.words.length && (walk.originOf(next).index ?? 0) > index + 1) next++;
  return next < walk.words.length ? next : at + 1;
}

function scopeAt(walk: Walk, at: number): Scope {
  return (walk.levels.findLast(({ start }) => start <= at) as Level).scope;
}

/** Whether a name is a slip for an option that is no secret. */
function isNearPlain(secrets: SecretNames, name: string): boolean {
  const near = nearest(name, [...secrets.optionNames, ...secrets.longNames]);
  return near.length > 0 && !near.some((each) => secrets.longNames.includes(each));
}

/** A secret's name in any dress, wherever it stands: after `--`, as a positional, or as another option's value. */
function markByName(walk: Walk, secrets: SecretNames, word: string, at: number): void {
  const { names, longNames } = secrets;
  const scope = scopeAt(walk, at);
  // Several words in one, as on a line of an argument file: `2 --token abc`.
  for (const { 1: typed = '', index } of word.matchAll(/\s[-/+]{1,2}([^\s=:]+)/g))
    for (const name of names) if (typed.startsWith(name)) hide(walk, at, index + 1);
  const [head = '', prefix = '', name = ''] = /^([^\w\x80-\u2012\u2213-\uffff]{0,3})([^=:\s]{1,200})/.exec(word) ?? [];
  // Here it is the name of something else.
  if (scope.words.get(head)?.field.secret === false || (!prefix && isKnown(walk, word))) return;
  if (!prefix && head === word) {
    // Any word may be near a name, so without dashes it must be all but that name.
    if (nearest(name, longNames).some((long) => name.length >= Math.max(long.length - 1, 3)))
      hideValue(walk, at, head.length);
    return;
  }
  if (names.has(name)) return hideValue(walk, at, head.length);
  if (prefix && isKnown(walk, head)) return;
  const isNear = nearest(name, longNames).length > 0;
  if (isNear) hideValue(walk, at, head.length);
  if (!prefix || (!isNear && isNearPlain(secrets, name))) return;
  for (const long of longNames) {
    // `--tokenabc`, and `--toknabc`, whose value starts a letter earlier.
    const isGlued =
      name.length > long.length + 2 &&
      [-1, 1].some((slip) => nearest(name.slice(0, long.length + slip), [long]).length);
    if (isGlued) hide(walk, at, prefix.length + long.length - (name.startsWith(long) ? 0 : 1));
  }
  markInCluster(walk, secrets, at, prefix, name, head === word);
}

/** `-ktabc`, `-zt abc`, and `-tk abc` where the value comes after the cluster. */
function markInCluster(
  walk: Walk,
  secrets: SecretNames,
  at: number,
  prefix: string,
  letters: string,
  isWhole: boolean,
): void {
  const { shorts } = scopeAt(walk, at);
  const syntax = walk.levels.findLast(({ scope }) => prefix === (scope.syntax.shortPrefix || '-'))?.scope.syntax;
  let end = prefix.length;
  for (const letter of syntax ? letters : '') {
    end += letter.length;
    const field = shorts.get(letter)?.field;
    if (field?.secret ?? secrets.names.has(letter)) {
      if (syntax?.shortValue !== 'rest' && isWhole) hideValue(walk, at, prefix.length + letters.length);
      return hideValue(walk, at, end);
    }
    if (field?.kind === 'param' && syntax?.shortValue === 'rest') return;
  }
}

/** A word that starts with a dash, where it may be a secret positional that was read as options. */
function markDashLed(walk: Walk, secrets: SecretNames, word: string, at: number, isFilled: boolean): void {
  const [head = '', dashes = '', name = ''] = /^(-{1,2})([^=]+)/.exec(word) ?? [];
  const { uses = [], fault } = recognize(scopeAt(walk, at), word) ?? {};
  const isUnderstood = !fault && uses.length > 0 && (dashes === '--' || uses.every(({ text }) => text === undefined));
  const isPlainName = isFilled && (dashes === '--' ? /^[a-z-]+$/.test(name) : !fault || name.length < 2);
  if (head && !isUnderstood && !isPlainName && !isKnown(walk, head) && !isNearPlain(secrets, name))
    hide(walk, at, dashes.length);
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
export function markPossibleSecrets(walk: Walk, secrets: SecretNames): void {
  const { words, levels, lostAt, findings = [] } = walk;
  const { chosen, below, longNames, names } = secrets;
  if (!longNames.length && !names.size && !chosen.length && lostAt === undefined) return;
  const meantCommands = (at: number): string[] | undefined =>
    adviseOnSubcommand(scopeAt(walk, at), words[at] as string).suggestions;
  words.forEach((word, at) => markByName(walk, secrets, word, at));

  const positionals = levels.flatMap(({ scope, sources }) =>
    scope.table.positionals.filter(({ secret }) => secret).map(({ slot }) => sources[slot]),
  );
  if (positionals.length)
    words.forEach((word, at) => markDashLed(walk, secrets, word, at, !positionals.includes(undefined)));

  const isInReach = chosen.some(isOption) || below.some(({ isSecret }) => isSecret);
  for (const { at, valueAt, kind } of findings) {
    if (at === undefined || at > (lostAt ?? at)) continue;
    // An option that was not understood may be a secret's, unless it is plainly another's.
    const typed = (words[at] as string).slice(0, valueAt);
    if (valueAt !== undefined && isInReach && !isNearPlain(secrets, typed.replace(/^\W+/, ''))) {
      const stray = typed.search(/(?<=\w)[:\s]/);
      hideValue(walk, at, stray > 0 ? stray : valueAt);
    }
    // The rest of a secret with a space in it, or a secret positional out of place; but not a mistyped subcommand.
    const isStray = kind === 'unexpected-argument' || (kind === 'unknown-subcommand' && !meantCommands(at));
    if (isStray && (walk.secretAt?.has(at - 1) || positionals.length)) hide(walk, at, 0);
  }
  if (lostAt !== undefined && (chosen.length || mayLeadToSecret(secrets, meantCommands(lostAt))))
    for (let at = lostAt + 1; at < words.length; at++) if (!isKnown(walk, words[at])) hide(walk, at, 0);
}
