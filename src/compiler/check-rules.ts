// @lazy-chunk relations
// Checks that rules and relations are well formed, and name fields that exist and values that those can hold.
import { throwSchemaError } from '../errors.js';
import type { Field } from '../table/field.js';
import type { Member, OptionTable } from '../table/option-table.js';
import { closestMatches, didYouMean } from '../text/closest-matches.js';
import { isEqual } from '../values/equal.js';
import { checkDeclaredValue, explainInvalid } from './fields/declared-value.js';

const COMBINATORS = ['allOf', 'anyOf', 'oneOf', 'atMostOneOf', 'allOrNoneOf'];

/** Deeper than any real rule, but not deep enough to overflow the stack. */
const MAX_RULE_DEPTH = 1000;

function requireMember({ members }: OptionTable, key: unknown, owner: string, usedIn: string): Member {
  const member = members.get(key as string);
  if (member) return member;
  const similar = closestMatches(String(key), members.keys());
  const fix = similar.length ? didYouMean(similar) : "use a field's name";
  return throwSchemaError(owner, `${usedIn} names '${String(key)}', which is no declared field; ${fix}`);
}

/** Checks a value that `implies` or `equals` names for a field. */
function checkValue(table: OptionTable, key: unknown, given: unknown, owner: string, usedIn: string): void {
  const member = requireMember(table, key, owner, usedIn);
  if (!('index' in member))
    throwSchemaError(
      owner,
      `${usedIn} names '${member.key}', which is a ${member.kind} and has no value; name a flag, param or positional`,
    );
  if (given === undefined || given === null)
    throwSchemaError(owner, `${usedIn} has no value for '${member.key}'; give one`);
  // A field may start with a value that no source could give it, such as `'auto'` for a number.
  if (usedIn === 'equals' && isEqual(given, member.initial)) return;
  const invalid = checkDeclaredValue(member, given, usedIn === 'equals');
  if (invalid)
    throwSchemaError(
      owner,
      `${usedIn} has a value that '${member.key}' does not accept${explainInvalid(member, invalid)}; correct it`,
    );
}

function checkRule(table: OptionTable, rule: unknown, depth: number): void {
  const { className } = table;
  if (typeof rule === 'string') {
    requireMember(table, rule, className, 'a rule');
    return;
  }
  if (depth > MAX_RULE_DEPTH)
    throwSchemaError(className, `a rule contains itself, or nests more than ${MAX_RULE_DEPTH} deep; flatten it`);
  const given = Object(rule) as Record<string, unknown>;
  // A rule is recognized by its keys: `not`, `equals`, `if,then` or one of the combinators.
  const form = Object.keys(given).sort().join();
  const operands = (form === 'not' || form === 'if,then' ? Object.values(given) : given[form]) as unknown[];
  const count = Array.isArray(operands) ? operands.length : 0;
  const isWellFormed = form === 'equals' ? count === 2 : count > 0 && [...COMBINATORS, 'not', 'if,then'].includes(form);
  if (!isWellFormed)
    throwSchemaError(
      className,
      `a rule must be a field's name, { not }, { equals: [field, value] }, { if, then }, or one of ${COMBINATORS.join(', ')} with a list of rules`,
    );
  if (form === 'equals') return checkValue(table, operands[0], operands[1], className, form);
  for (const operand of operands) checkRule(table, operand, depth + 1);
}

function checkRelations(table: OptionTable, { key, owner, options }: Member): void {
  const { requires = [], conflicts = [], implies = {} } = options as Field['options'];
  for (const other of requires) requireMember(table, other, owner, 'requires');
  for (const other of conflicts) requireMember(table, other, owner, 'conflicts');
  if (conflicts.includes(key)) throwSchemaError(owner, 'it conflicts with itself; name another field');
  for (const [other, value] of Object.entries(implies)) {
    if (other === key) throwSchemaError(owner, 'it implies itself; name another field');
    checkValue(table, other, value, owner, 'implies');
    const otherConflicts = (table.members.get(other)?.options as Field['options']).conflicts;
    if (value !== false && (conflicts.includes(other) || otherConflicts?.includes(key)))
      throwSchemaError(owner, `it both implies '${other}' and conflicts with it; remove one of them`);
  }
}

/** Throws a `SchemaError` for the first problem in a class's `rules`, `requires`, `conflicts` and `implies`. */
export function checkDeclaredRules(table: OptionTable): void {
  for (const rule of table.options.rules ?? []) checkRule(table, rule, 1);
  for (const member of table.members.values()) checkRelations(table, member);
}
