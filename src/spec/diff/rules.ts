// Compares rules, `requires`, `conflicts` and `implies` by the fields that they refer to, ignoring renames and order.
import type { Rule } from '../../declarations/options.js';
import type { Field } from '../../table/field.js';
import type { Member, OptionTable, Subcommand } from '../../table/option-table.js';
import { impliedValuesOf, splitRule } from '../../table/rule-parts.js';
import type { Scope } from '../../table/scope.js';
import { writeRuleValue, type RuleValueUse } from '../rule-values.js';
import { formatFieldJson, type Report } from './comparators.js';
import type { FieldVersion, Pairing } from './pairs.js';
import { Terms, type Term } from './rule-terms.js';

/** One rule, or one entry of `requires`, `conflicts` or `implies`. */
interface Condition {
  /** A `waiver` is the side effect of a conflict: a required field may be omitted when the other one is given. */
  kind: 'rule' | 'implication' | 'waiver';
  term: Term;
  /** The condition only applies when all of these are given. */
  triggers: Term[];
}

/** The conditions of a command, or of one of its groups, whose fields start at `offset`. */
function conditionsOf(scope: Scope, terms: Terms, table: OptionTable = scope.table, offset = 0): Condition[] {
  const groups = new Map(
    table.groups.map((group) => {
      const first = offset + group.offset;
      const parts = scope.table.fields.slice(first, first + group.table.fields.length).map((field) => terms.of(field));
      return [group, terms.combine('anyOf', parts)];
    }),
  );
  const valueTerm = (key: string, value: unknown, use: RuleValueUse): Term =>
    terms.withValue(termOf(key), formatFieldJson(writeRuleValue(table.members.get(key) as Field, value, use)));
  const termOf = (rule: Rule): Term => {
    if (typeof rule === 'string') {
      const member = table.members.get(rule) as Member;
      if (member.kind === 'group') return groups.get(member) as Term;
      return terms.of(member.kind === 'subcommand' ? member : (scope.table.fields[offset + member.index] as Field));
    }
    if ('equals' in rule) return valueTerm(...rule.equals, 'comparison');
    if ('if' in rule) return terms.relation(termOf(rule.if), 'requires', termOf(rule.then));
    const [combinator, parts] = splitRule(rule);
    return terms.combine(combinator, parts.map(termOf));
  };
  const conditions = (table.options.rules ?? []).map((rule): Condition => {
    const isConditional = typeof rule === 'object' && 'if' in rule;
    return { kind: 'rule', term: termOf(rule), triggers: isConditional ? [termOf(rule.if)] : [] };
  });
  for (const member of table.members.values()) {
    const { requires = [], conflicts = [] } = member.options as Field['options'];
    const own = termOf(member.key);
    for (const other of requires.map(termOf))
      conditions.push({ kind: 'rule', term: terms.relation(own, 'requires', other), triggers: [own] });
    for (const other of conflicts.map(termOf)) conditions.push(...conflictConditions(terms, own, other));
    for (const [key, value] of impliedValuesOf(member)) {
      const term = terms.relation(own, 'implies', valueTerm(key, value, 'assignment'));
      conditions.push({ kind: 'implication', term, triggers: [own, termOf(key)] });
    }
  }
  return conditions.concat(
    table.groups.flatMap((group) => conditionsOf(scope, terms, group.table, offset + group.offset)),
  );
}

/** A conflict is the same rule as `atMostOneOf`, plus a waiver for each of the two sides that is required. */
function conflictConditions(terms: Terms, a: Term, b: Term): Condition[] {
  const term = { ...terms.combine('atMostOneOf', [a, b]), text: `${a.text} conflicts with ${b.text}` };
  const waiver = (required: Term, given: Term): Condition[] =>
    required.staysRequired
      ? [{ kind: 'waiver', term: terms.relation(required, 'is now required beside', given), triggers: [given] }]
      : [];
  return [{ kind: 'rule', term, triggers: [a, b] }, ...waiver(a, b), ...waiver(b, a)];
}

/** Reports the rules and implications that were added to or removed from a command. */
export function diffRules(
  before: Scope,
  after: Scope,
  fields: Pairing<FieldVersion>,
  subcommands: Pairing<Subcommand>,
  report: Report,
): void {
  const terms = new Terms(fields, subcommands);
  const byId = (scope: Scope): Map<string, Condition> =>
    new Map(
      conditionsOf(scope, terms).flatMap((each) => (each.term.hasSecretValue ? [] : [[each.term.id, each] as const])),
    );
  const [oldConditions, newConditions] = [byId(before), byId(after)];
  for (const [id, { kind, term, triggers }] of newConditions) {
    if (oldConditions.has(id) || kind === 'waiver') continue;
    // A condition that only applies to a new option cannot break an existing command line.
    report(
      !triggers.some(({ isAdded }) => isAdded),
      `${kind === 'rule' ? 'a rule' : 'an implication'} was added: ${term.text}`,
    );
  }
  for (const [id, { kind, term, triggers }] of oldConditions) {
    if (newConditions.has(id)) continue;
    if (kind === 'rule') report(false, `a rule was removed: ${term.text}`);
    else if (kind === 'implication') report(true, `an implication was removed: ${term.text}`);
    else if (!triggers.some(({ isRemoved }) => isRemoved)) report(true, term.text);
  }
}
