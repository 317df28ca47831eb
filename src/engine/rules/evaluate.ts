// @lazy-chunk relations
// Decides whether a rule is satisfied by what the sources have set.
import type { Rule } from '../../declarations/options.js';
import { parseDeclaredValue } from '../../table/config-value.js';
import { defaultValue, isEmptyCollection } from '../../table/field-value.js';
import { elementFieldOf, holderOf, isListOrSet, readField, type Field } from '../../table/field.js';
import { declaresNegation } from '../../table/negation.js';
import type { Member, OptionTable } from '../../table/option-table.js';
import { splitRule } from '../../table/rule-parts.js';
import { isEqual } from '../../values/equal.js';
import type { Source } from '../../values/source.js';
import type { CommandState, ParseState } from '../parse-state.js';

/** The class whose keys a rule names: a command, or one of its groups, whose fields start at `offset`. */
export interface RuleContext {
  state: ParseState;
  command: CommandState;
  table: OptionTable;
  offset: number;
}

/** A context for every chosen command that has rules, and then for each of their groups. */
export function ruleContextsOf(state: ParseState): RuleContext[] {
  const contexts = state.commands
    .filter(({ scope }) => scope.table.hasRules)
    .map((command): RuleContext => ({ state, command, table: command.scope.table, offset: 0 }));
  // The loop also visits the groups that it appends, and so reaches nested ones.
  for (const { command, table, offset } of contexts) {
    for (const group of table.groups)
      contexts.push({ state, command, table: group.table, offset: offset + group.offset });
  }
  return contexts;
}

/** The fields that a key names: one field, all those of a group, or none for a subcommand. */
export function fieldsOf({ command, table, offset }: RuleContext, key: string): Field[] {
  const member = table.members.get(key) as Member;
  if (member.kind === 'subcommand') return [];
  const [first, count] = member.kind === 'group' ? [member.offset, member.table.fields.length] : [member.index, 1];
  return command.scope.table.fields.slice(offset + first, offset + first + count);
}

/** Whether a source has set a field. One that was turned off or emptied, as by `--no-NAME`, is not given. */
export function isGiven({ sources, values }: CommandState, field: Field): boolean {
  const value = values[field.index];
  const isTurnedOff = value === false || (declaresNegation(field) && isEmptyCollection(field, value));
  return sources[field.index] !== undefined && !isTurnedOff;
}

/** The fields that a key names and that are given. */
export function givenFields(context: RuleContext, key: string): Field[] {
  return fieldsOf(context, key).filter((field) => isGiven(context.command, field));
}

/** The source of a key's field, group or subcommand, if it is given. */
export function sourceOfKey(context: RuleContext, key: string): number | Source | undefined {
  const { sources, scope } = context.command;
  const chosenSubcommand = context.state.commands[scope.path.length + 1]?.scope.subcommand;
  if (chosenSubcommand === context.table.members.get(key)) return sources.at(-1) ?? { from: 'default' };
  const [field] = givenFields(context, key);
  return field && sources[field.index];
}

/** The value that a field has now, from a source or else from the start. */
function currentValue({ sources, values, instance }: CommandState, field: Field): unknown {
  if (sources[field.index] !== undefined) return values[field.index];
  return defaultValue(field, readField(holderOf(instance, field), field.key));
}

/** Evaluates `equals`. For a list or set, a single value matches if it is one of the elements. */
function hasValue(context: RuleContext, [key, declared]: readonly [string, unknown]): boolean {
  const field = fieldsOf(context, key)[0] as Field;
  const actual = currentValue(context.command, field);
  const includes = (wanted: unknown): boolean =>
    [...((actual || []) as unknown[])].some((element) => isEqual(element, wanted));
  if (isListOrSet(field) && typeof declared !== 'object' && declared !== false)
    return includes(parseDeclaredValue(elementFieldOf(field), declared));

  const expected = parseDeclaredValue(field, declared) as Set<unknown>;
  const ignoresOrder = (field.shape === 'set' || field.shape === 'map') && expected.size > 0;
  if (ignoresOrder)
    return expected.size === (actual as Set<unknown> | undefined)?.size && [...expected].every(includes);
  return isEqual(actual, declared) || isEqual(actual, expected);
}

/** Whether a rule is satisfied. A plain key is satisfied if it is given. */
export function isSatisfied(context: RuleContext, rule: Rule): boolean {
  if (typeof rule === 'string') return sourceOfKey(context, rule) !== undefined;
  if ('equals' in rule) return hasValue(context, rule.equals);
  if ('if' in rule) return !isSatisfied(context, rule.if) || isSatisfied(context, rule.then);
  const [combinator, parts] = splitRule(rule);
  const count = parts.filter((part) => isSatisfied(context, part)).length;
  const results = {
    allOf: count === parts.length,
    anyOf: count > 0,
    oneOf: count === 1,
    atMostOneOf: count <= 1,
    allOrNoneOf: count === parts.length || count === 0,
    not: count === 0,
  };
  return results[combinator as keyof typeof results];
}

/** A rule, and the key of the field whose `requires` or `conflicts` it stands for, if any. */
export interface KeyedRule {
  rule: Rule;
  key?: string;
}

/** The `requires` and `conflicts` of a class's fields, written as rules, and then the class's own `rules`. */
export function rulesOf(context: RuleContext): KeyedRule[] {
  const rules: KeyedRule[] = [];
  const seenConflicts = new Set<string>();
  for (const { key, options } of context.table.members.values()) {
    const { requires = [], conflicts = [] } = options as Field['options'];
    const missing = requires.filter((other) => !isSatisfied(context, other));
    if (missing.length) rules.push({ rule: { allOrNoneOf: [key, ...missing] }, key });
    for (const other of conflicts) {
      // Two fields that name each other have one conflict, not two.
      if (!seenConflicts.has(`${other} ${key}`)) rules.push({ rule: { atMostOneOf: [key, other] }, key });
      seenConflicts.add(`${key} ${other}`);
    }
  }
  return rules.concat(context.table.options.rules?.map((rule) => ({ rule })) ?? []);
}
