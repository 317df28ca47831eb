// Turns the word that the walk has just read into the words that it stands for.
import type { Walk } from '../engine/walk.js';
import { recognize } from '../engine/words/recognize.js';
import { TERMINATOR } from '../syntax/split-word.js';
import type { FileOrigin } from './include.js';
import { readOptionLine, type OptionLine } from './option-line.js';

/** Replaces the word at `at`, and steps back to read it again. */
export function rewrite(walk: Walk, at: number, [word, ...more]: readonly [string, ...string[]]): void {
  const origin: FileOrigin = { ...walk.originOf(at), form: 'final' };
  // This also makes `words` a copy of argv.
  walk.insert(more.map((each) => ({ word: each, origin })));
  (walk.words as string[])[at] = word;
  (walk.origins as FileOrigin[])[at] = origin;
  walk.at = at;
}

/** Whether the file goes on, after the line at `at`, with a line that is no option. */
function isValueNext(walk: Walk, at: number): boolean {
  const next = walk.queue?.at(-1);
  const isInFile = next && (next.origin as FileOrigin).inclusion === (walk.originOf(at) as FileOrigin).inclusion;
  return !!isInFile && next.word !== TERMINATOR && !recognize(walk.level.scope, next.word);
}

/** Replaces a line by the option and value that it gives. */
export function rewriteLine(walk: Walk, at: number): void {
  const line = walk.words[at] as string;
  const { words, tuple, overfed } = readOptionLine(walk.level.scope, line) as OptionLine;
  rewrite(walk, at, tuple && !isValueNext(walk, at) ? tuple : words);
  if (overfed && !overfed.field.exit) walk.report({ kind: 'overfed-flag', at, field: overfed.field, text: words[0] });
}
