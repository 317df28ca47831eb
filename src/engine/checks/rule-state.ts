// Whether a rule holds, given what the sources have set.
import type { Rule } from '../../declarations/options.js';
import type { Source } from '../../declarations/sources.js';
import { partsOf } from '../../table/rule-parts.js';
import type { Field, Member, Table } from '../../table/table.js';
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

/** Those of them that a source has set, and not to `false`. */
export function givenFields(owner: RuleOwner, key: string): Field[] {
  const { sources, values } = owner.level;
  return fieldsOf(owner, key).filter(({ slot }) => sources[slot] !== undefined && values[slot] !== false);
}

/** The source of a key, if it is given. */
export function givenBy(owner: RuleOwner, key: string): number | Source | undefined {
  const { sources, scope } = owner.level;
  const isChosen = owner.walk.levels[scope.path.length + 1]?.scope.subcommand === owner.table.members.get(key);
  if (isChosen) return sources[scope.table.fields.length] ?? { from: 'default' };
  return sources[givenFields(owner, key)[0]?.slot ?? -1];
}

/** Whether a rule holds. */
export function holds(owner: RuleOwner, rule: Rule): boolean {
  if (typeof rule === 'string') return givenBy(owner, rule) !== undefined;
  const [combinator, parts] = partsOf(rule);
  const count = parts.filter((part) => holds(owner, part)).length;
  const allOf = count === parts.length;
  const verdicts = {
    allOf,
    anyOf: count > 0,
    oneOf: count === 1,
    atMostOneOf: count < 2,
    allOrNoneOf: allOf || !count,
  };
  return combinator === 'not' ? !count : verdicts[combinator];
}
