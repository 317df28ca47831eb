import type { Field } from '../table/table.js';
import { giveText } from './store.js';
import type { Level, Walk } from './walk.js';

/** Whether another positional word fits. */
export function hasRoom({ positionals, scope }: Level): boolean {
  return positionals.length < scope.table.capacity;
}

/** Whether the next positional word is the first of a `passthrough` list. */
export function isAtPassthrough({ positionals, scope: { table } }: Level): boolean {
  return table.passthrough !== undefined && positionals.length === table.positionals.length - 1;
}

/** Gives the word at `first`, and all after it, to the `passthrough` list. */
export function passThrough(walk: Walk, first: number): void {
  const { level } = walk;
  walk.at = first;
  walk.mode = 'terminated';
  for (let word; (word = walk.peek()) !== undefined; walk.at++) {
    giveText(walk, level, level.scope.table.passthrough as Field, word, walk.at, first);
  }
}

/** Shares a command's positional words among its fields. A list leaves one for each field after it. */
export function fillPositionals(walk: Walk, level: Level): void {
  const { positionals } = level;
  const fields = level.scope.table.positionals;
  let next = 0;
  for (let place = 0; place < fields.length && next < positionals.length; place++) {
    const field = fields[place] as Field;
    const spare = positionals.length - next - (fields.length - place - 1);
    const end = next + (field.shape === 'one' ? 1 : Math.max(spare, field.required ? 1 : 0));
    for (const first = positionals[next] as number; next < end; next++) {
      const at = positionals[next] as number;
      giveText(walk, level, field, walk.words[at] as string, at, first);
    }
  }
}
