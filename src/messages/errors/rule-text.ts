// Describes a broken rule in a sentence that names the options as they are typed.
import type { Rule } from '../../declarations/options.js';
import { fieldsOf, givenFields, isSatisfied, type RuleContext } from '../../engine/rules/evaluate.js';
import { isSecret, valueFormatOf, type Field } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { keysOfRule, splitRule } from '../../table/rule-parts.js';
import { joinList, MASK, quote } from '../../text/quote.js';
import { toDate } from '../../values/date.js';
import { choiceFlagFor, subjectOf, subjectWithSource } from './subject.js';

const PHRASES: Record<string, string> = {
  oneOf: 'exactly one of ',
  atMostOneOf: 'at most one of ',
  allOrNoneOf: 'all or none of ',
  not: 'no ',
};

function nameOf(context: RuleContext, key: string): string {
  const member = context.table.members.get(key);
  if (member?.kind === 'subcommand') return `the command '${member.names[0]}'`;
  const [given] = givenFields(context, key);
  if (given) return subjectWithSource(context.state, context.command, given);
  const [field] = fieldsOf(context, key);
  return field ? subjectOf(field, context.command.scope) : key;
}

/** A spec stores a date as text. It should read the same as in the class that the spec was made from. */
function withDates(given: unknown): unknown {
  if (Array.isArray(given)) return given.map(withDates);
  const date = typeof given === 'string' && toDate(given);
  return date instanceof Date ? date : given;
}

/** The field and the value that `equals` names. */
function equalityOf(context: RuleContext, [key, given]: readonly [string, unknown]): [field: string, value: string] {
  const field = fieldsOf(context, key)[0] as Field;
  const one = typeof given === 'object' ? field : { ...field, shape: 'single' as const };
  const value = field.type === 'date' ? withDates(given) : given;
  const text =
    typeof value === 'string' || typeof value === 'boolean' ? String(value) : formatValue(one, value).join(', ');
  return [nameOf(context, key), quote(isSecret(field) ? MASK : text)];
}

/** The flag that `equals` stands for, if it names one choice of a choice flag. */
function flagOf(context: RuleContext, [key, given]: readonly [string, unknown]): string | undefined {
  const field = fieldsOf(context, key)[0] as Field;
  // A rule may name an enum's member as it is typed, and one from a spec always does.
  const value = valueFormatOf(field).choices?.find(({ text }) => text === given)?.value ?? given;
  return choiceFlagFor(field, value, context.command.scope);
}

/** The `if` of a rule as a clause: `'--mode' is 'prod'`. */
function clauseOf(context: RuleContext, rule: Rule, is = 'is'): string {
  if (typeof rule === 'string') return `${nameOf(context, rule)} ${is} given`;
  if ('equals' in rule) {
    const flag = flagOf(context, rule.equals);
    return flag ? `${flag} ${is} chosen` : equalityOf(context, rule.equals).join(` ${is} `);
  }
  if ('not' in rule) return clauseOf(context, rule.not, is === 'is' ? 'is not' : 'is');
  const [combinator, parts] = splitRule(rule);
  if (is !== 'is' || (combinator !== 'allOf' && combinator !== 'anyOf'))
    return `${formatRules(context, [rule])} ${is} given`;
  return joinList(
    parts.filter((part) => isSatisfied(context, part)).map((part) => clauseOf(context, part)),
    'and',
  );
}

/** Rules as a list of noun phrases. A rule with several operands is put in brackets. */
function formatRules(context: RuleContext, rules: readonly Rule[], conjunction: 'and' | 'or' = 'and'): string {
  const phrases = rules.map((rule) => {
    if (typeof rule === 'string') return nameOf(context, rule);
    if ('equals' in rule) return flagOf(context, rule.equals) ?? equalityOf(context, rule.equals).join(' set to ');
    if ('if' in rule) return `(${formatRules(context, [rule.then])} when ${clauseOf(context, rule.if)})`;
    const [combinator, parts] = splitRule(rule);
    const text = (PHRASES[combinator] ?? '') + formatRules(context, parts, combinator === 'anyOf' ? 'or' : 'and');
    return parts.length > 1 ? `(${text})` : text;
  });
  return joinList(phrases, conjunction);
}

function mentionsValues(rule: Rule): boolean {
  return typeof rule !== 'string' && ('equals' in rule || 'if' in rule || splitRule(rule)[1].some(mentionsValues));
}

/** The sentence for a rule that is broken. */
export function ruleText(context: RuleContext, rule: Rule): string {
  if (typeof rule !== 'string' && 'equals' in rule) {
    const flag = flagOf(context, rule.equals);
    return flag ? `${flag} is required` : equalityOf(context, rule.equals).join(' must be ');
  }
  if (typeof rule !== 'string' && 'if' in rule)
    return `${ruleText(context, rule.then)} when ${clauseOf(context, rule.if)}`;
  const [combinator, parts] = splitRule(rule);
  const met = parts.filter((part) => isSatisfied(context, part));
  const unmet = parts.filter((part) => !met.includes(part));
  if (combinator === 'allOf') {
    if (unmet.some((part) => typeof part !== 'string')) return unmet.map((part) => ruleText(context, part)).join('; ');
    return `${formatRules(context, unmet)} ${unmet.length > 1 ? 'are' : 'is'} required`;
  }
  if (combinator === 'allOrNoneOf')
    return `${formatRules(context, met)} cannot be used without ${formatRules(context, unmet)}`;
  if (!met.length)
    return `give ${combinator === 'anyOf' ? 'at least one' : 'one'} of ${formatRules(context, parts, 'or')}`;
  return combinator === 'not'
    ? negatedRuleText(context, rule, met)
    : `${formatRules(context, met)} cannot be used together`;
}

/** The sentence for a broken `{ not: … }`, whose operand is in `met`. */
function negatedRuleText(context: RuleContext, rule: Rule, met: readonly Rule[]): string {
  const given = [...new Set(keysOfRule(rule))].filter((key) => isSatisfied(context, key));
  const [inner] = splitRule(met[0] as Rule);
  if (PHRASES[inner] || !given.length || mentionsValues(rule))
    return `${formatRules(context, met).replace(/^\((.*)\)$/s, '$1')} is not allowed`;
  return `${formatRules(context, given)} cannot be used${inner === 'allOf' && given.length > 1 ? ' together' : ''}`;
}
