// The weakest source: the values that other fields imply.
import { parseDeclaredValue } from '../../table/config-value.js';
import type { Field } from '../../table/field.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { withPathSettings } from '../../values/source.js';
import { fieldsOf, isSatisfied, sourceOfKey, type RuleContext } from '../checks/rule-state.js';
import { precedenceOf, setPrecedence } from './precedence.js';

/**
 * Gives the fields of one class what its given fields imply. The strongest source goes first, and of two words the later.
 * `settle` may send an implied field back, before that implies anything in turn.
 */
export function applyImplications(owner: RuleContext, settle: () => void): void {
  const { state, command, table } = owner;
  const rankOf = (key: string): number => {
    const source = sourceOfKey(owner, key);
    return precedenceOf(state, source) + (typeof source === 'number' ? source / state.args.length : 0);
  };
  const implying = [...table.members.keys()]
    .filter((key) => isSatisfied(owner, key))
    .sort((a, b) => rankOf(b) - rankOf(a));
  // The list grows as implications chain. A field joins it once, so it ends.
  for (const key of implying) {
    const { implies } = table.members.get(key)?.options as Field['options'];
    if (!implies || !isSatisfied(owner, key)) continue;
    for (const [other, given] of Object.entries(implies)) {
      const field = fieldsOf(owner, other)[0] as Field;
      const earlier = command.sources[field.index];
      const strength = precedenceOf(state, sourceOfKey(owner, key));
      // A weaker source gets there first through a shorter chain, or from another command that shares the field.
      const isImplied = typeof earlier === 'object' && 'impliedBy' in earlier;
      if (earlier !== undefined && !(isImplied && precedenceOf(state, earlier) < strength)) continue;
      const source = { from: 'default', impliedBy: key } as const;
      command.sources[field.index] = source;
      setPrecedence(state, source, strength);
      const value = parseDeclaredValue(field, given, withPathSettings({ from: 'default' }, state.settings));
      if (value instanceof InvalidValue)
        state.report({
          kind: 'invalid-value',
          field,
          invalid: value.withText(String(given)),
          depth: command.scope.path.length,
        });
      else command.values[field.index] = value;
      if (!implying.includes(other)) implying.push(other);
    }
    settle();
  }
}
