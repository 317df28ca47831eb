// Rules, `requires`, `conflicts` and `implies`, compared by the fields that they mean, whatever those are called and in
// any order.
import type { Rule } from '../../declarations/options.js';
import type { Field } from '../../table/field.js';
import type { Member, OptionTable, Subcommand } from '../../table/option-table.js';
import { splitRule } from '../../table/rule-parts.js';
import type { Scope } from '../../table/scope.js';
import { writeNamed } from '../named-values.js';
import type { Pairing, Seen } from './pairs.js';
import { Terms, type Term } from './terms.js';
import { shownValue, type Say } from './verdicts.js';

/** One rule, or one entry of `requires`, `conflicts` or `implies`. */
interface Condition {
  /** A waiver is what a conflict does to a required field. */
  kind: 'rule' | 'implication' | 'waiver';
  term: Term;
  /** It does nothing unless each of these is given. */
  triggers: Term[];
}

/** The conditions of a command, or of its group whose fields start at `offset`. */
function conditionsOf(scope: Scope, terms: Terms, table: OptionTable = scope.table, offset = 0): Condition[] {
  const groups = new Map(
    table.groups.map((group) => {
      const first = offset + group.offset;
      const parts = scope.table.fields.slice(first, first + group.table.fields.length).map((field) => terms.of(field));
      return [group, terms.combined('anyOf', parts)];
    }),
  );
  const valued = (key: string, given: unknown, use: 'implies' | 'equals'): Term =>
    terms.valued(read(key), shownValue(writeNamed(table.members.get(key) as Field, given, use)));
  const read = (rule: Rule): Term => {
    if (typeof rule === 'string') {
      const member = table.members.get(rule) as Member;
      if (member.kind === 'group') return groups.get(member) as Term;
      return terms.of(member.kind === 'subcommand' ? member : (scope.table.fields[offset + member.index] as Field));
    }
    if ('equals' in rule) return valued(...rule.equals, 'equals');
    if ('if' in rule) return terms.related(read(rule.if), 'requires', read(rule.then));
    const [combinator, parts] = splitRule(rule);
    return terms.combined(combinator, parts.map(read));
  };
  const conditions = (table.options.rules ?? []).map((rule): Condition => {
    const isConditional = typeof rule === 'object' && 'if' in rule;
    return { kind: 'rule', term: read(rule), triggers: isConditional ? [read(rule.if)] : [] };
  });
  for (const { key, options } of table.members.values()) {
    const { requires = [], conflicts = [], implies = {} } = options as Field['options'];
    const own = read(key);
    for (const other of requires.map(read))
      conditions.push({ kind: 'rule', term: terms.related(own, 'requires', other), triggers: [own] });
    for (const other of conflicts.map(read)) {
      const term = { ...terms.combined('atMostOneOf', [own, other]), text: `${own.text} conflicts with ${other.text}` };
      conditions.push({ kind: 'rule', term, triggers: [own, other] });
      for (const [needed, given] of [
        [own, other],
        [other, own],
      ] as const) {
        if (needed.staysRequired)
          conditions.push({
            kind: 'waiver',
            term: terms.related(needed, 'is now required beside', given),
            triggers: [given],
          });
      }
    }
    for (const [other, given] of Object.entries(implies)) {
      const term = terms.related(own, 'implies', valued(other, given, 'implies'));
      conditions.push({ kind: 'implication', term, triggers: [own, read(other)] });
    }
  }
  return conditions.concat(
    table.groups.flatMap((group) => conditionsOf(scope, terms, group.table, offset + group.offset)),
  );
}

/** Says which rules and implications of a command are new, and which are gone. */
export function diffRules(
  before: Scope,
  after: Scope,
  fields: Pairing<Seen>,
  subcommands: Pairing<Subcommand>,
  say: Say,
): void {
  const terms = new Terms(fields, subcommands);
  const byId = (scope: Scope): Map<string, Condition> =>
    new Map(
      conditionsOf(scope, terms).flatMap((each) => (each.term.tellsSecret ? [] : [[each.term.id, each] as const])),
    );
  const [was, is] = [byId(before), byId(after)];
  for (const [id, { kind, term, triggers }] of is) {
    if (was.has(id) || kind === 'waiver') continue;
    // What needs a new option changes no old command line.
    say(
      !triggers.some(({ isNew }) => isNew),
      `${kind === 'rule' ? 'a rule' : 'an implication'} was added: ${term.text}`,
    );
  }
  for (const [id, { kind, term, triggers }] of was) {
    if (is.has(id)) continue;
    if (kind === 'rule') say(false, `a rule was removed: ${term.text}`);
    else if (kind === 'implication') say(true, `an implication was removed: ${term.text}`);
    else if (!triggers.some(({ isGone }) => isGone)) say(true, term.text);
  }
}
