// Takes a rule apart, for the code that checks or describes it.
import type { Rule } from '../declarations/options.js';
import type { Field } from './field.js';
import type { Member } from './option-table.js';

type Combinator = 'allOf' | 'anyOf' | 'oneOf' | 'atMostOneOf' | 'allOrNoneOf' | 'not' | 'equals' | 'if';

/** A rule's combinator and its operands. `'a'` counts as `{ allOf: ['a'] }`, and the operand of `equals` is its field. */
export function splitRule(rule: Rule): [Combinator, readonly Rule[]] {
  if (typeof rule === 'string') return ['allOf', [rule]];
  if ('equals' in rule) return ['equals', [rule.equals[0]]];
  if ('if' in rule) return ['if', [rule.if, rule.then]];
  const [combinator, parts] = Object.entries(rule)[0] ?? [];
  return [combinator as Combinator, [parts as Rule].flat()];
}

/** Every key that a rule names. */
export function keysOfRule(rule: Rule): string[] {
  return typeof rule === 'string' ? [rule] : splitRule(rule)[1].flatMap(keysOfRule);
}

/** Whether giving a field also sets other fields. */
export function impliesOthers(field: Field): boolean {
  return field.options.implies !== undefined;
}

/** The entries of a member's `implies`: the key of another field in the same class, and the value that it gets. */
export function impliedValuesOf(member: Member): [key: string, value: unknown][] {
  return Object.entries((member.options as Field['options']).implies ?? {});
}
