// @lazy-chunk relations
// Applies `implies`: a given field sets others that no source has set. An implied value is as strong as what implied it.
import { parseDeclaredValue } from '../../table/config-value.js';
import type { Field } from '../../table/field.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { withPathSettings, type Source } from '../../values/source.js';
import { watchValidator } from '../checks/async-validation.js';
import { precedenceOf, setPrecedence } from '../sources/precedence.js';
import { fieldsOf, isSatisfied, sourceOfKey, type RuleContext } from './evaluate.js';

/** Sets the values that one class's given fields imply. `resolveConflicts` may unset one before it implies others in turn. */
export function applyImplications(context: RuleContext, resolveConflicts: () => void): void {
  const queue = givenKeysStrongestFirst(context);
  // The queue grows as implications chain. A key joins it only once, so the loop ends.
  for (const key of queue) {
    const { implies } = context.table.members.get(key)?.options as Field['options'];
    if (!implies || !isSatisfied(context, key)) continue;
    for (const [target, value] of Object.entries(implies)) {
      const wasSet = setImplied(context, key, fieldsOf(context, target)[0] as Field, value);
      if (wasSet && !queue.includes(target)) queue.push(target);
    }
    resolveConflicts();
  }
}

/** Of two arguments, the later counts as stronger. */
function givenKeysStrongestFirst(context: RuleContext): string[] {
  const { state, table } = context;
  const rankOf = (key: string): number => {
    const source = sourceOfKey(context, key);
    return precedenceOf(state, source) + (typeof source === 'number' ? source / state.args.length : 0);
  };
  return [...table.members.keys()].filter((key) => isSatisfied(context, key)).sort((a, b) => rankOf(b) - rankOf(a));
}

/** Sets `field` to the value that the key `impliedBy` implies, unless it is set already. Returns whether it did. */
function setImplied(context: RuleContext, impliedBy: string, field: Field, declared: unknown): boolean {
  const { state, command } = context;
  const precedence = precedenceOf(state, sourceOfKey(context, impliedBy));
  const earlier = command.sources[field.index];
  // A weaker implication can get there first through a shorter chain, or from another command that shares the field.
  const isWeakerImplication =
    typeof earlier === 'object' && 'impliedBy' in earlier && precedenceOf(state, earlier) < precedence;
  if (earlier !== undefined && !isWeakerImplication) return false;

  const source: Source = { from: 'default', impliedBy };
  command.sources[field.index] = source;
  setPrecedence(state, source, precedence);
  const depth = command.scope.path.length;
  const watched = field.options.validate ? watchValidator(state, field, declared, { depth }) : field;
  const value = parseDeclaredValue(watched, declared, withPathSettings({ from: 'default' }, state.settings));
  if (value instanceof InvalidValue)
    state.report({ kind: 'invalid-value', field, invalid: value.withText(String(declared)), depth });
  else command.values[field.index] = value;
  return true;
}
