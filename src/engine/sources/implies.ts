// The weakest source: the values that other fields imply.
import { declaredValue } from '../../table/given-value.js';
import type { Field } from '../../table/table.js';
import { Refusal } from '../../values/refusal.js';
import { fieldsOf, givenBy, holds, type RuleOwner } from '../checks/rule-state.js';
import { impliedStrengths, strengthOf } from './strength.js';

/**
 * Gives the fields of one class what its given fields imply. The strongest source goes first, and of two words the later.
 * `settle` may send an implied field back, before that implies anything in turn.
 */
export function applyImplications(owner: RuleOwner, settle: () => void): void {
  const { walk, level, table } = owner;
  const rankOf = (key: string): number => {
    const source = givenBy(owner, key);
    return strengthOf(source) + (typeof source === 'number' ? source / walk.words.length : 0);
  };
  const implying = [...table.members.keys()].filter((key) => holds(owner, key)).sort((a, b) => rankOf(b) - rankOf(a));
  // The list grows as implications chain. A field joins it once, so it ends.
  for (const key of implying) {
    const { implies } = table.members.get(key)?.options as Field['options'];
    if (!implies || !holds(owner, key)) continue;
    for (const [other, given] of Object.entries(implies)) {
      const field = fieldsOf(owner, other)[0] as Field;
      const earlier = level.sources[field.slot];
      const strength = strengthOf(givenBy(owner, key));
      // A weaker source gets there first through a shorter chain, or from another command that shares the field.
      if (earlier !== undefined && (impliedStrengths.get(earlier as object) ?? strength) >= strength) continue;
      const source = (level.sources[field.slot] = { from: 'default', impliedBy: key } as const);
      impliedStrengths.set(source, strength);
      const value = declaredValue(field, given);
      if (value instanceof Refusal)
        walk.report({
          kind: 'invalid-value',
          field,
          refusal: value.about(String(given)),
          depth: level.scope.path.length,
        });
      else level.values[field.slot] = value;
      if (!implying.includes(other)) implying.push(other);
    }
    settle();
  }
}
