import type { Field } from '../../table/table.js';
import { giveWord } from './give.js';
import type { Level, Walk } from '../walk.js';

/** Whether another positional word fits. */
export function hasRoom({ placed, scope }: Level): boolean {
  return placed < scope.table.capacity;
}

/** Whether the next positional word is the first of a `passthrough` list. */
export function isAtPassthrough({ placed, scope: { table } }: Level): boolean {
  return table.passthrough !== undefined && placed === table.listAt;
}

/** Gives a word to the next positional, which must have room. */
export function place(walk: Walk, level: Level, word: string, at: number): void {
  const { positionals, listAt } = level.scope.table;
  const index = Math.min(level.placed++, listAt);
  if (index === listAt && listAt < positionals.length - 1) (level.unshared ??= []).push(at);
  else giveWord(walk, level, positionals[index] as Field, word, at);
}
