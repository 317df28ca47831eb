// Whether a rule holds, given what the sources have set.
import type { Rule } from '../../declarations/options.js';
import { defaultValue } from '../../table/field-value.js';
import { declaredValue } from '../../table/given-value.js';
import { partsOf } from '../../table/rule-parts.js';
import { heldIn, holderOf, type Field, type Member, type Table } from '../../table/table.js';
import { isEqual } from '../../values/equal.js';
import type { Source } from '../../values/source.js';
import type { Level, Walk } from '../walk.js';

/** The class whose fields a rule names: the command of `level`, or a group whose fields start at `offset`. */
export interface RuleOwner {
  walk: Walk;
  level: Level;
  table: Table;
  offset: number;
}

/** The fields behind a key: one, all of a group's, or none for a subcommand. */
export function fieldsOf({ level, table, offset }: RuleOwner, key: string): Field[] {
  const member = table.members.get(key) as Member;
  if (member.kind === 'subcommand') return [];
  const [first, count] = member.kind === 'group' ? [member.offset, member.table.fields.length] : [member.slot, 1];
  return level.scope.table.fields.slice(offset + first, offset + first + count);
}

/** Whether a source has set a field, and not turned it off. */
export function isGiven({ sources, values }: Level, { slot, shape, options }: Field): boolean {
  const isEmptied =
    options.negatable && shape !== 'one' && !!(values[slot] as unknown[] | undefined)?.values().next().done;
  return sources[slot] !== undefined && values[slot] !== false && !isEmptied;
}

/** Those of the fields behind a key that are given. */
export function givenFields(owner: RuleOwner, key: string): Field[] {
  return fieldsOf(owner, key).filter((field) => isGiven(owner.level, field));
}

/** The source of a key, if it is given. */
export function givenBy(owner: RuleOwner, key: string): number | Source | undefined {
  const { sources, scope } = owner.level;
  const isChosen = owner.walk.levels[scope.path.length + 1]?.scope.subcommand === owner.table.members.get(key);
  if (isChosen) return sources[scope.table.fields.length] ?? { from: 'default' };
  return sources[givenFields(owner, key)[0]?.slot ?? -1];
}

/** Whether a field has a value, from any source or from the start. A list or set also has each of its elements. */
function hasValue(owner: RuleOwner, [key, given]: readonly [string, unknown]): boolean {
  const { sources, values, instance } = owner.level;
  const field = fieldsOf(owner, key)[0] as Field;
  const held =
    sources[field.slot] === undefined
      ? defaultValue(field, heldIn(holderOf(instance, field), field.key))
      : values[field.slot];
  const has = (wanted: unknown): boolean =>
    [...((held || []) as unknown[])].some((element) => isEqual(element, wanted));
  if (field.shape === 'list' && typeof given !== 'object' && given !== false)
    return has(declaredValue({ ...field, shape: 'one', isSet: false, separator: undefined }, given));
  const wanted = declaredValue(field, given) as Set<unknown>;
  // The order of a set or map says nothing.
  const isUnordered = (field.isSet || field.shape === 'map') && wanted.size;
  return isUnordered
    ? wanted.size === (held as Set<unknown> | undefined)?.size && [...wanted].every(has)
    : isEqual(held, given) || isEqual(held, wanted);
}

/** Whether a rule holds. */
export function holds(owner: RuleOwner, rule: Rule): boolean {
  if (typeof rule === 'string') return givenBy(owner, rule) !== undefined;
  if ('equals' in rule) return hasValue(owner, rule.equals);
  if ('if' in rule) return !holds(owner, rule.if) || holds(owner, rule.then);
  const [combinator, parts] = partsOf(rule);
  const count = parts.filter((part) => holds(owner, part)).length;
  const allOf = count === parts.length;
  const verdicts = {
    allOf,
    anyOf: count > 0,
    oneOf: count === 1,
    atMostOneOf: count < 2,
    allOrNoneOf: allOf || !count,
    not: !count,
  };
  return verdicts[combinator as keyof typeof verdicts];
}
