// A broken rule as a sentence about options as they are typed.
import type { Rule } from '../../declarations/options.js';
import { fieldsOf, givenFields, holds, type RuleOwner } from '../../engine/checks/rule-state.js';
import { keysOf, partsOf } from '../../table/rule-parts.js';
import { enumerate } from '../../text/quote.js';
import { subjectOf, subjectWithSource } from './subject.js';

const PHRASES = {
  allOf: '',
  anyOf: '',
  oneOf: 'exactly one of ',
  atMostOneOf: 'at most one of ',
  allOrNoneOf: 'all or none of ',
  not: 'no ',
};

function nameOf(owner: RuleOwner, key: string): string {
  const member = owner.table.members.get(key);
  if (member?.kind === 'subcommand') return `the command '${member.names[0]}'`;
  const [given] = givenFields(owner, key);
  if (given) return subjectWithSource(owner.walk, owner.level, given);
  const [field] = fieldsOf(owner, key);
  return field ? subjectOf(field, owner.level.scope) : key;
}

/** Rules as a list of noun phrases; one with several parts stands in brackets. */
function listOf(owner: RuleOwner, rules: readonly Rule[], conjunction: 'and' | 'or' = 'and'): string {
  const phrases = rules.map((rule) => {
    if (typeof rule === 'string') return nameOf(owner, rule);
    const [combinator, parts] = partsOf(rule);
    const text = PHRASES[combinator] + listOf(owner, parts, combinator === 'anyOf' ? 'or' : 'and');
    return parts.length > 1 ? `(${text})` : text;
  });
  return enumerate(phrases, conjunction);
}

/** The sentence for a rule that does not hold. */
export function ruleText(owner: RuleOwner, rule: Rule): string {
  const [combinator, parts] = partsOf(rule);
  const met = parts.filter((part) => holds(owner, part));
  const unmet = parts.filter((part) => !met.includes(part));
  if (combinator === 'allOf') {
    if (unmet.some((part) => typeof part !== 'string')) return unmet.map((part) => ruleText(owner, part)).join('; ');
    return `${listOf(owner, unmet)} ${unmet.length > 1 ? 'are' : 'is'} required`;
  }
  if (combinator === 'allOrNoneOf') return `${listOf(owner, met)} cannot be used without ${listOf(owner, unmet)}`;
  if (!met.length) return `give ${combinator === 'anyOf' ? 'at least one' : 'one'} of ${listOf(owner, parts, 'or')}`;
  if (combinator !== 'not') return `${listOf(owner, met)} cannot be used together`;
  const given = [...new Set(keysOf(rule))].filter((key) => holds(owner, key));
  const [inner] = partsOf(met[0] as Rule);
  if (PHRASES[inner] || !given.length) return `${listOf(owner, met).replace(/^\((.*)\)$/s, '$1')} is not allowed`;
  return `${listOf(owner, given)} cannot be used${inner === 'allOf' && given.length > 1 ? ' together' : ''}`;
}
