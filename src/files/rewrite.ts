// Turns the word that the walk has just read into the words that it stands for.
import type { Level, Walk } from '../engine/walk.js';
import { outlineOf } from '../table/outline.js';
import { quote } from '../text/quote.js';
import type { FileOrigin } from './include.js';
import { readOptionLine } from './option-line.js';

/** Replaces the word at `at`, and steps back to read it again. */
export function rewrite(walk: Walk, at: number, [word, ...more]: readonly [string, ...string[]]): void {
  const origin: FileOrigin = { ...walk.originOf(at), form: 'final' };
  // This also makes `words` a copy of argv.
  walk.insert(more.map((each) => ({ word: each, origin })));
  (walk.words as string[])[at] = word;
  (walk.origins as FileOrigin[])[at] = origin;
  walk.at = at;
}

/** Whether a line goes on to a secret option, as `--jobs 2 --token abc` does. A message would quote it all as one value. */
function runsIntoSecret(walk: Walk, line: string): boolean {
  const names = [...line.matchAll(/\s[-/+]{1,2}([^\s=:]+)/g)].map(([, name]) => name as string);
  if (!names.length) return false;
  const secrets = [
    ...walk.levels.flatMap(({ scope }) => scope.table.fields.filter(({ secret }) => secret)),
    ...outlineOf((walk.levels[0] as Level).scope.table).options.filter(({ isSecret }) => isSecret),
  ];
  return secrets.some((secret) => secret.names.some((name) => names.some((typed) => typed.startsWith(name))));
}

/** Whether the line at `at` needs `rewriteLine`. */
export function needsRewriting(walk: Walk, at: number): boolean {
  const line = walk.words[at] as string;
  return readOptionLine(walk.level.scope, line) !== undefined || runsIntoSecret(walk, line);
}

/** Replaces a line by the option and value that it gives. */
export function rewriteLine(walk: Walk, at: number): void {
  const line = walk.words[at] as string;
  const { words, overfed } = readOptionLine(walk.level.scope, line) ?? { words: [line] as const };
  if (runsIntoSecret(walk, line)) (walk.secretAt ??= new Map()).set(at + words.length - 1, 0);
  rewrite(walk, at, words);
  if (overfed && !overfed.field.exit) {
    walk.report({
      code: 'unexpected-value',
      at,
      field: overfed.field,
      say: () => `${quote(words[0])} is followed by more on its line`,
      advise: () => ({ tip: 'give each option and each argument a line of its own' }),
    });
  }
}
