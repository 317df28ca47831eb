// @lazy-chunk relations
// A global option that a command and a subcommand get from one declaration is one option, though each has its own slot.
import { copyOfValue } from '../../table/field-value.js';
import type { Field } from '../../table/table.js';
import type { Level, Walk } from '../walk.js';
import { strengthOf } from './strength.js';

/** Every chosen command that holds this option, from the root down, and its field there. */
export function copiesOf({ levels }: Walk, level: Level, field: Field): [Level, Field][] {
  const first = level.scope.shared?.get(field) ?? { field, depth: level.scope.path.length };
  const copies: [Level, Field][] = [[levels[first.depth] as Level, first.field]];
  for (const other of levels)
    for (const [copy, above] of other.scope.shared ?? [])
      if (above.field === first.field && above.depth === first.depth) copies.push([other, copy]);
  return copies;
}

/** Gives every copy of a shared option the value from its strongest source; of equal ones, the deepest command's. */
export function shareGlobals(walk: Walk): void {
  const strength = ([{ sources }, { slot }]: [Level, Field]): number => strengthOf(sources[slot]);
  for (const level of walk.levels) {
    for (const field of level.scope.shared?.keys() ?? []) {
      const copies = copiesOf(walk, level, field);
      const [from, { slot }] = copies.reduce((best, copy) => (strength(copy) >= strength(best) ? copy : best));
      for (const [{ sources, values }, copy] of copies) {
        sources[copy.slot] = from.sources[slot];
        values[copy.slot] = copyOfValue(copy, from.values[slot]);
      }
    }
  }
}
