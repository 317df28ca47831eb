// @late extras
import { refuse } from '../mistakes.js';
import type { Field, Table } from '../table/table.js';

const COMBINATORS = ['allOf', 'anyOf', 'oneOf', 'atMostOneOf', 'allOrNoneOf'];

/** Throws the first mistake in a class's `rules`, `requires` and `conflicts`. */
export function checkDeclaredRules({ className, members, options }: Table): void {
  const checkKey = (key: unknown, owner: string, where: string): void => {
    if (!members.has(key as string)) refuse(owner, 'noSuchField', where, String(key), [...members.keys()]);
  };
  const checkRule = (rule: unknown): void => {
    if (typeof rule === 'string') return checkKey(rule, className, 'a rule');
    const [[combinator = '', parts] = [], extra] = Object.entries(rule ?? {});
    if (!extra && combinator === 'not') return checkRule(parts);
    if (extra || !COMBINATORS.includes(combinator) || !Array.isArray(parts) || !parts.length)
      refuse(className, 'badRule', COMBINATORS);
    parts.forEach(checkRule);
  };
  options.rules?.forEach(checkRule);
  for (const member of members.values()) {
    const { requires, conflicts } = member.options as Field['options'];
    requires?.forEach((key) => checkKey(key, member.owner, 'requires'));
    conflicts?.forEach((key) => checkKey(key, member.owner, 'conflicts'));
    if (conflicts?.includes(member.key)) refuse(member.owner, 'selfConflict');
  }
}
