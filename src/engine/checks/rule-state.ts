// Whether a rule holds, given what the sources have set.
import type { Rule } from '../../declarations/options.js';
import { parseDeclaredValue } from '../../table/config-value.js';
import { defaultValue } from '../../table/field-value.js';
import { elementFieldOf, holderOf, isListOrSet, readField, type Field } from '../../table/field.js';
import { declaresNegation } from '../../table/negation.js';
import type { Member, OptionTable } from '../../table/option-table.js';
import { splitRule } from '../../table/rule-parts.js';
import { isEqual } from '../../values/equal.js';
import type { Source } from '../../values/source.js';
import type { CommandState, ParseState } from '../parse-state.js';

/** The class whose fields a rule names: the command of `level`, or a group whose fields start at `offset`. */
export interface RuleContext {
  state: ParseState;
  command: CommandState;
  table: OptionTable;
  offset: number;
}

/** The fields behind a key: one, all of a group's, or none for a subcommand. */
export function fieldsOf({ command, table, offset }: RuleContext, key: string): Field[] {
  const member = table.members.get(key) as Member;
  if (member.kind === 'subcommand') return [];
  const [first, count] = member.kind === 'group' ? [member.offset, member.table.fields.length] : [member.index, 1];
  return command.scope.table.fields.slice(offset + first, offset + first + count);
}

/** Whether a source has set a field, and not turned it off. */
export function isGiven({ sources, values }: CommandState, field: Field): boolean {
  const { index, shape } = field;
  const isEmptied =
    declaresNegation(field) && shape !== 'single' && !!(values[index] as unknown[] | undefined)?.values().next().done;
  return sources[index] !== undefined && values[index] !== false && !isEmptied;
}

/** Those of the fields behind a key that are given. */
export function givenFields(owner: RuleContext, key: string): Field[] {
  return fieldsOf(owner, key).filter((field) => isGiven(owner.command, field));
}

/** The source of a key, if it is given. */
export function sourceOfKey(owner: RuleContext, key: string): number | Source | undefined {
  const { sources, scope } = owner.command;
  const isChosen = owner.state.commands[scope.path.length + 1]?.scope.subcommand === owner.table.members.get(key);
  if (isChosen) return sources[scope.table.fields.length] ?? { from: 'default' };
  return sources[givenFields(owner, key)[0]?.index ?? -1];
}

/** Whether a field has a value, from any source or from the start. A list or set also has each of its elements. */
function hasValue(owner: RuleContext, [key, given]: readonly [string, unknown]): boolean {
  const { sources, values, instance } = owner.command;
  const field = fieldsOf(owner, key)[0] as Field;
  const held =
    sources[field.index] === undefined
      ? defaultValue(field, readField(holderOf(instance, field), field.key))
      : values[field.index];
  const has = (wanted: unknown): boolean =>
    [...((held || []) as unknown[])].some((element) => isEqual(element, wanted));
  if (isListOrSet(field) && typeof given !== 'object' && given !== false)
    return has(parseDeclaredValue(elementFieldOf(field), given));
  const wanted = parseDeclaredValue(field, given) as Set<unknown>;
  // The order of a set or map says nothing.
  const isUnordered = (field.shape === 'set' || field.shape === 'map') && wanted.size;
  return isUnordered
    ? wanted.size === (held as Set<unknown> | undefined)?.size && [...wanted].every(has)
    : isEqual(held, given) || isEqual(held, wanted);
}

/** Whether a rule holds. */
export function isSatisfied(owner: RuleContext, rule: Rule): boolean {
  if (typeof rule === 'string') return sourceOfKey(owner, rule) !== undefined;
  if ('equals' in rule) return hasValue(owner, rule.equals);
  if ('if' in rule) return !isSatisfied(owner, rule.if) || isSatisfied(owner, rule.then);
  const [combinator, parts] = splitRule(rule);
  const count = parts.filter((part) => isSatisfied(owner, part)).length;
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
