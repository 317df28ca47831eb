// Finds the words that must not be shown. A line with problems is not fully understood, so this errs towards hiding.
import { outlineOf } from '../../compiler/outline.js';
import type { Level, Walk } from '../../engine/walk.js';
import { allNamesOf } from '../../table/table.js';
import { nearest } from '../../text/nearest.js';
import { adviseOnSubcommand } from '../problems/advice.js';

/** Adds to `walk.secretAt` the words that could hold a secret though no secret field took them. */
export function markPossibleSecrets(walk: Walk): void {
  const { words, levels, lostAt, findings = [] } = walk;
  const outline = outlineOf((levels[0] as Level).scope.table);
  const declared = levels.flatMap(({ scope }) => scope.table.fields.filter((field) => field.secret));
  const secrets = [...declared, ...outline.options.filter(({ isSecret }) => isSecret)];
  if (!secrets.length && !(outline.isIncomplete && lostAt !== undefined)) return;

  const secretAt = (walk.secretAt ??= new Map<number, number>());
  const hide = (at: number, offset: number): void => {
    if (offset < (words[at]?.length ?? 0)) secretAt.set(at, Math.min(offset, secretAt.get(at) ?? offset));
  };
  const isKnown = (word = ''): boolean =>
    levels.some(({ scope }) => scope.words.get(word) ?? scope.subcommands?.has(word));
  const hideValue = (at: number, nameEnd: number): void => {
    const word = words[at] as string;
    const end = nameEnd + (/^:?=?/.exec(word.slice(nameEnd))?.[0].length ?? 0);
    hide(at, end);
    if (end < word.length || isKnown(words[at + 1])) return;
    hide(at + 1, 0);
    // `--token = abc`
    if (/^[:=]+$/.test(words[at + 1] ?? '')) hide(at + 2, 0);
  };

  // A secret's name in any dress, wherever it stands: after `--`, as a positional, or as another option's value.
  const names = new Set(
    secrets.flatMap((secret) =>
      'kind' in secret ? (secret.kind === 'positional' ? [] : allNamesOf(secret)) : secret.names,
    ),
  );
  const longNames = [...names].filter((name) => name.length > 1);
  words.forEach((word, at) => {
    // Several words in one, as on a line of an argument file: `2 --token abc`.
    for (const { 1: typed = '', index } of word.matchAll(/\s[-/+]{1,2}([^\s=:]+)/g)) {
      for (const name of names) if (typed.startsWith(name)) hide(at, index + 1);
    }
    const [head = '', prefix = '', name = ''] =
      /^([^\w\x80-\u2012\u2213-\uffff]{0,3})([^=:\s]{1,200})/.exec(word) ?? [];
    if (!prefix && head === word) return;
    if (names.has(name)) return hideValue(at, head.length);
    if (prefix && isKnown(head)) return;
    if (nearest(name, longNames).length) hideValue(at, head.length);
    for (const long of prefix ? longNames : []) {
      // `--tokenabc`, and `--toknabc`, whose value starts a letter earlier.
      const isGlued =
        name.length > long.length + 2 &&
        [-1, 1].some((slip) => nearest(name.slice(0, long.length + slip), [long]).length);
      if (isGlued) hide(at, prefix.length + long.length - (name.startsWith(long) ? 0 : 1));
    }
    // `-ktabc`, `-zt abc`, and `-tk abc` where the value comes after the cluster.
    const cluster = levels.findLast(({ scope }) => prefix === (scope.syntax.shortPrefix || '-'))?.scope.syntax;
    let end = prefix.length;
    for (const letter of cluster ? name : '') {
      end += letter.length;
      if (names.has(letter)) {
        if (cluster?.shortValue !== 'rest' && head === word) hideValue(at, word.length);
        return hideValue(at, end);
      }
      const isParam = levels.some(({ scope }) => scope.shorts.get(letter)?.field.kind === 'param');
      if (isParam && cluster?.shortValue === 'rest') return;
    }
  });

  const hasSecretPositional = declared.some(({ kind }) => kind === 'positional');
  for (const { at, valueAt, kind: code, depth = 0 } of findings) {
    if (at === undefined) continue;
    if (valueAt !== undefined) {
      // An option that was not understood may be a secret's.
      const stray = (words[at] as string).slice(0, valueAt).search(/(?<=\w)[:\s]/);
      hideValue(at, stray > 0 ? stray : valueAt);
    }
    // The rest of a secret with a space in it, or a secret positional out of place; but not a mistyped subcommand.
    const isStray =
      code === 'unexpected-argument' ||
      (code === 'unknown-subcommand' &&
        !adviseOnSubcommand((levels[depth] as Level).scope, words[at] as string).suggestions);
    if (isStray && (secretAt.has(at - 1) || hasSecretPositional)) hide(at, 0);
    if (code === 'unknown-option' && hasSecretPositional && !words[at]?.startsWith('--')) hide(at, 1);
  }
  if (lostAt !== undefined) for (let at = lostAt + 1; at < words.length; at++) if (!isKnown(words[at])) hide(at, 0);
}
