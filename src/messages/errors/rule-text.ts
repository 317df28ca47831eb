// A broken rule as a sentence about options as they are typed.
import type { Rule } from '../../declarations/options.js';
import { fieldsOf, givenFields, isSatisfied, type RuleContext } from '../../engine/checks/rule-state.js';
import { isSecret, type Field } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { keysOfRule, splitRule } from '../../table/rule-parts.js';
import { joinList, MASK, quote } from '../../text/quote.js';
import { subjectOf, subjectWithSource } from './subject.js';

const PHRASES: Record<string, string> = {
  oneOf: 'exactly one of ',
  atMostOneOf: 'at most one of ',
  allOrNoneOf: 'all or none of ',
  not: 'no ',
};

function nameOf(owner: RuleContext, key: string): string {
  const member = owner.table.members.get(key);
  if (member?.kind === 'subcommand') return `the command '${member.names[0]}'`;
  const [given] = givenFields(owner, key);
  if (given) return subjectWithSource(owner.state, owner.command, given);
  const [field] = fieldsOf(owner, key);
  return field ? subjectOf(field, owner.command.scope) : key;
}

/** The field and the value that `equals` names. */
function equalityOf(owner: RuleContext, [key, given]: readonly [string, unknown]): [field: string, value: string] {
  const field = fieldsOf(owner, key)[0] as Field;
  const one = typeof given === 'object' ? field : { ...field, shape: 'single' as const };
  const text =
    typeof given === 'string' || typeof given === 'boolean' ? String(given) : formatValue(one, given).join(', ');
  return [nameOf(owner, key), quote(isSecret(field) ? MASK : text)];
}

/** The `if` of a rule as a clause: `'--mode' is 'prod'`. */
function clauseOf(owner: RuleContext, rule: Rule, is = 'is'): string {
  if (typeof rule === 'string') return `${nameOf(owner, rule)} ${is} given`;
  if ('equals' in rule) return equalityOf(owner, rule.equals).join(` ${is} `);
  if ('not' in rule) return clauseOf(owner, rule.not, is === 'is' ? 'is not' : 'is');
  const [combinator, parts] = splitRule(rule);
  if (is !== 'is' || (combinator !== 'allOf' && combinator !== 'anyOf')) return `${listOf(owner, [rule])} ${is} given`;
  return joinList(
    parts.filter((part) => isSatisfied(owner, part)).map((part) => clauseOf(owner, part)),
    'and',
  );
}

/** Rules as a list of noun phrases; one with several parts stands in brackets. */
function listOf(owner: RuleContext, rules: readonly Rule[], conjunction: 'and' | 'or' = 'and'): string {
  const phrases = rules.map((rule) => {
    if (typeof rule === 'string') return nameOf(owner, rule);
    if ('equals' in rule) return equalityOf(owner, rule.equals).join(' set to ');
    if ('if' in rule) return `(${listOf(owner, [rule.then])} when ${clauseOf(owner, rule.if)})`;
    const [combinator, parts] = splitRule(rule);
    const text = (PHRASES[combinator] ?? '') + listOf(owner, parts, combinator === 'anyOf' ? 'or' : 'and');
    return parts.length > 1 ? `(${text})` : text;
  });
  return joinList(phrases, conjunction);
}

function namesValues(rule: Rule): boolean {
  return typeof rule !== 'string' && ('equals' in rule || 'if' in rule || splitRule(rule)[1].some(namesValues));
}

/** The sentence for a rule that does not hold. */
export function ruleText(owner: RuleContext, rule: Rule): string {
  if (typeof rule !== 'string' && 'equals' in rule) return equalityOf(owner, rule.equals).join(' must be ');
  if (typeof rule !== 'string' && 'if' in rule) return `${ruleText(owner, rule.then)} when ${clauseOf(owner, rule.if)}`;
  const [combinator, parts] = splitRule(rule);
  const met = parts.filter((part) => isSatisfied(owner, part));
  const unmet = parts.filter((part) => !met.includes(part));
  if (combinator === 'allOf') {
    if (unmet.some((part) => typeof part !== 'string')) return unmet.map((part) => ruleText(owner, part)).join('; ');
    return `${listOf(owner, unmet)} ${unmet.length > 1 ? 'are' : 'is'} required`;
  }
  if (combinator === 'allOrNoneOf') return `${listOf(owner, met)} cannot be used without ${listOf(owner, unmet)}`;
  if (!met.length) return `give ${combinator === 'anyOf' ? 'at least one' : 'one'} of ${listOf(owner, parts, 'or')}`;
  if (combinator !== 'not') return `${listOf(owner, met)} cannot be used together`;
  const given = [...new Set(keysOfRule(rule))].filter((key) => isSatisfied(owner, key));
  const [inner] = splitRule(met[0] as Rule);
  if (PHRASES[inner] || !given.length || namesValues(rule))
    return `${listOf(owner, met).replace(/^\((.*)\)$/s, '$1')} is not allowed`;
  return `${listOf(owner, given)} cannot be used${inner === 'allOf' && given.length > 1 ? ' together' : ''}`;
}
