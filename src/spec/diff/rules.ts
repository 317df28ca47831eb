// Rules, `requires` and `conflicts`, compared by the fields that they mean, whatever those are called and in any order.
import type { Rule } from '../../declarations/options.js';
import { partsOf } from '../../table/rule-parts.js';
import type { Scope } from '../../table/scope.js';
import type { Field, Member, Subcommand, Table } from '../../table/table.js';
import { quote } from '../../text/quote.js';
import type { Pairing, Seen } from './pairs.js';
import type { Say } from './verdicts.js';

/** How a rule's field is told apart from the others, and how a message names it. */
interface Term {
  id: string;
  text: string;
}

/** One rule, or one entry of `requires` or `conflicts`. */
interface Condition extends Term {
  /** It cannot fail unless each of these is given. */
  triggers: Term[];
}

/** Makes terms whose ids are the same in both specs. */
interface Terms {
  of(member: Field | Subcommand): Term;
  combined(combinator: string, parts: Term[]): Term;
}

/** The conditions of a command, or of its group whose fields start at `offset`. */
function conditionsOf(scope: Scope, terms: Terms, table: Table = scope.table, offset = 0): Condition[] {
  const { of: termOf, combined } = terms;
  const groups = new Map(
    table.groups.map((group) => {
      const first = offset + group.offset;
      return [group, combined('anyOf', scope.table.fields.slice(first, first + group.table.fields.length).map(termOf))];
    }),
  );
  const read = (rule: Rule): Term => {
    if (typeof rule !== 'string') {
      const [combinator, parts] = partsOf(rule);
      return combined(combinator, parts.map(read));
    }
    const member = table.members.get(rule) as Member;
    if (member.kind === 'subcommand') return termOf(member);
    if (member.kind !== 'group') return termOf(scope.table.fields[offset + member.slot] as Field);
    return groups.get(member) as Term;
  };
  const conditions: Condition[] = (table.options.rules ?? []).map((rule) => ({ ...read(rule), triggers: [] }));
  for (const { key, options } of table.members.values()) {
    const { requires = [], conflicts = [] } = options as Field['options'];
    for (const other of requires.map(read)) {
      const own = read(key);
      conditions.push({
        id: `requires(${own.id},${other.id})`,
        text: `${own.text} requires ${other.text}`,
        triggers: [own],
      });
    }
    for (const other of conflicts.map(read)) {
      const both = [read(key), other];
      const text = `${read(key).text} conflicts with ${other.text}`;
      conditions.push({ id: combined('atMostOneOf', both).id, text, triggers: both });
    }
  }
  return conditions.concat(
    table.groups.flatMap((group) => conditionsOf(scope, terms, group.table, offset + group.offset)),
  );
}

/** Says which rules of a command are new, and which are gone. */
export function diffRules(
  before: Scope,
  after: Scope,
  fields: Pairing<Seen>,
  subcommands: Pairing<Subcommand>,
  say: Say,
): void {
  const terms = new Map<Field | Subcommand, Term>();
  const note = (member: Field | Subcommand, text: string, heir = member): string => {
    const id = terms.get(heir)?.id ?? String(terms.size);
    terms.set(member, { id, text });
    return id;
  };
  const noteField = ({ field, label }: Seen, heir?: Seen): string => note(field, label, heir?.field);
  const noteCommand = (subcommand: Subcommand, heir?: Subcommand): string =>
    note(subcommand, `the command ${quote(subcommand.names[0])}`, heir);
  const newIds = new Set([
    ...fields.added.map((seen) => noteField(seen)),
    ...subcommands.added.map((each) => noteCommand(each)),
  ]);
  for (const [was, is] of fields.pairs) {
    if (is) noteField(is);
    noteField(was, is);
  }
  for (const [was, is] of subcommands.pairs) {
    if (is) noteCommand(is);
    noteCommand(was, is);
  }

  // A short id for each combination, since many rules may name one large group.
  const ids = new Map<string, string>();
  const combined: Terms['combined'] = (combinator, parts) => {
    const whole = `${combinator}(${parts
      .map(({ id }) => id)
      .sort()
      .join()})`;
    if (!ids.has(whole)) ids.set(whole, `#${ids.size}`);
    // Unlike `join`, adding copies no text until a message needs it.
    const listed = parts.reduce((all, { text }) => (all ? `${all}, ${text}` : text), '');
    return { id: ids.get(whole) as string, text: `${combinator}(${listed})` };
  };
  const of: Terms['of'] = (member) => terms.get(member) as Term;
  const [was, is] = [before, after].map(
    (scope) => new Map(conditionsOf(scope, { of, combined }).map((each) => [each.id, each])),
  ) as [Map<string, Condition>, Map<string, Condition>];
  for (const { id, text, triggers } of is.values()) {
    // What only a new option sets off cannot fail on an old command line.
    if (!was.has(id)) say(!triggers.some((term) => newIds.has(term.id)), `a rule was added: ${text}`);
  }
  for (const { id, text } of was.values()) if (!is.has(id)) say(false, `a rule was removed: ${text}`);
}
