// @lazy-chunk relations
import { throwSchemaError } from '../errors.js';
import { parseDeclaredValue } from '../table/config-value.js';
import { isSecret, valueFormatOf, type Field } from '../table/field.js';
import type { Member, OptionTable } from '../table/option-table.js';
import { closestMatches, didYouMean } from '../text/closest-matches.js';
import { describeInvalidValue } from '../values/describe-invalid-value.js';
import { isEqual } from '../values/equal.js';
import { InvalidValue, type ValueErrorDetails } from '../values/invalid-value.js';
import { isReusable } from '../values/value-type.js';

const COMBINATORS = ['allOf', 'anyOf', 'oneOf', 'atMostOneOf', 'allOrNoneOf'];

/** Far past any real rule, and short of the stack's end. */
const DEEPEST_RULE = 1000;

function memberNamed({ members }: OptionTable, key: unknown, owner: string, where: string): Member {
  const member = members.get(key as string);
  if (member) return member;
  const near = closestMatches(String(key), members.keys());
  const mend = near.length ? didYouMean(near) : "use a field's name";
  return throwSchemaError(owner, `${where} names '${String(key)}', which is no declared field; ${mend}`);
}

/** Checks a value that `implies` or `equals` names for a field. */
function checkValue(table: OptionTable, key: unknown, given: unknown, owner: string, where: string): void {
  const member = memberNamed(table, key, owner, where);
  if (!('index' in member))
    throwSchemaError(
      owner,
      `${where} names '${member.key}', which is a ${member.kind} and has no value; name a flag, param or positional`,
    );
  if (given === undefined || given === null)
    throwSchemaError(owner, `${where} has no value for '${member.key}'; give one`);
  const mayBeAnything =
    typeof member.type !== 'string' && !valueFormatOf(member).tupleFields && member.shape === 'single';
  // A field may start as what no source could give it: `'auto'` for a number.
  if (mayBeAnything || (where === 'equals' && isEqual(given, member.initial))) return;
  const isCollection = typeof given === 'object' && Symbol.iterator in given;
  const isOpaque = typeof member.type !== 'string' && !isReusable(member.type);
  const value = isOpaque
    ? isCollection || where === 'equals'
      ? given
      : new InvalidValue({ kind: 'own' })
    : parseDeclaredValue(member, given);
  if (!(value instanceof InvalidValue)) return;
  const { expected, reason } = isSecret(member) ? ({} as ValueErrorDetails) : describeInvalidValue(value);
  const why = expected ? `, which takes ${expected}` : reason ? ` (${reason})` : '';
  throwSchemaError(owner, `${where} has a value that '${member.key}' cannot hold${why}; correct it`);
}

function checkRule(table: OptionTable, rule: unknown, depth: number): void {
  const { className } = table;
  if (typeof rule === 'string') return void memberNamed(table, rule, className, 'a rule');
  if (depth > DEEPEST_RULE)
    throwSchemaError(className, `a rule contains itself, or nests more than ${DEEPEST_RULE} deep; flatten it`);
  const given = Object(rule) as Record<string, unknown>;
  const form = Object.keys(given).sort().join();
  const parts = (form === 'not' || form === 'if,then' ? Object.values(given) : given[form]) as unknown[];
  const count = Array.isArray(parts) ? parts.length : 0;
  if (form === 'equals' ? count !== 2 : !count || ![...COMBINATORS, 'not', 'if,then'].includes(form))
    throwSchemaError(
      className,
      `a rule must be a field's name, { not }, { equals: [field, value] }, { if, then }, or one of ${COMBINATORS.join(', ')} with a list of rules`,
    );
  if (form === 'equals') return checkValue(table, parts[0], parts[1], className, form);
  for (const part of parts) checkRule(table, part, depth + 1);
}

/** Throws the first mistake in a class's `rules`, `requires`, `conflicts` and `implies`. */
export function checkDeclaredRules(table: OptionTable): void {
  table.options.rules?.forEach((rule) => checkRule(table, rule, 1));
  for (const { key, owner, options } of table.members.values()) {
    const { requires, conflicts, implies = {} } = options as Field['options'];
    requires?.forEach((other) => memberNamed(table, other, owner, 'requires'));
    conflicts?.forEach((other) => memberNamed(table, other, owner, 'conflicts'));
    if (conflicts?.includes(key)) throwSchemaError(owner, 'it conflicts with itself; name another field');
    for (const [other, value] of Object.entries(implies)) {
      if (other === key) throwSchemaError(owner, 'it implies itself; name another field');
      checkValue(table, other, value, owner, 'implies');
      const theirs = (table.members.get(other)?.options as Field['options']).conflicts;
      if (value !== false && (conflicts?.includes(other) || theirs?.includes(key)))
        throwSchemaError(owner, `it both implies '${other}' and conflicts with it; remove one of them`);
    }
  }
}
