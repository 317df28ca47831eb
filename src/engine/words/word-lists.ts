// @lazy-chunk extras
// Positional lists that take the rest of the line, or that other positionals follow.
import type { Field } from '../../table/table.js';
import type { Level, Walk } from '../walk.js';
import { giveWord } from './give.js';

/** Gives the word at `first`, and all after it, to the `passthrough` list. */
export function passThrough(walk: Walk, first: number): void {
  const { level } = walk;
  walk.at = first;
  walk.mode = 'terminated';
  for (let word; (word = walk.peek()) !== undefined; walk.at++) {
    giveWord(walk, level, level.scope.table.passthrough as Field, word, walk.at);
  }
}

/** Shares the words from a list on. The list leaves one for each field after it; too few fill from the left. */
export function shareWords(walk: Walk, level: Level, unshared: readonly number[]): void {
  const { positionals, listAt } = level.scope.table;
  const inList = Math.max(unshared.length - (positionals.length - listAt - 1), positionals[listAt]?.required ? 1 : 0);
  for (let index = 0; index < unshared.length; index++) {
    const at = unshared[index] as number;
    giveWord(walk, level, positionals[listAt + Math.max(0, index - inList + 1)] as Field, walk.words[at] as string, at);
  }
}
