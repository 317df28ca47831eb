// Converts the values in implications and `equals` rules to JSON and back.
import type { Rule } from '../declarations/options.js';
import { parseDeclaredValue } from '../table/config-value.js';
import { hasNamedChoices } from '../table/constraints.js';
import { elementFieldOf, isListOrSet, isSecret, valueFormatOf, type Field } from '../table/field.js';
import type { OptionTable } from '../table/option-table.js';
import { impliedValuesOf, splitRule } from '../table/rule-parts.js';
import { isObject } from '../values/any-value.js';
import { InvalidValue } from '../values/invalid-value.js';
import { groupIntoTuples, mapInitial, writeInitial } from './initial-value.js';

/** A value as a user would type it, so that equal values give equal JSON. An enum member is written as its name. */
export function canonicalJson(field: Field, value: unknown): unknown {
  const { shape } = field;
  const { tupleFields } = valueFormatOf(field);
  const { initial } = writeInitial(hasNamedChoices(field) ? { ...field, type: String } : field, value);
  if (tupleFields && shape === 'list' && Array.isArray(initial)) return groupIntoTuples(initial, tupleFields.length);
  return initial;
}

/** The JSON of an alias's value. It is an empty string if the value is a secret or has no text form. */
export function writeAliasValue(field: Field, value: unknown): unknown {
  if (isSecret(field)) return '';
  return hasNamedChoices(field) && field.shape === 'single' ? value : (canonicalJson(field, value) ?? '');
}

/** An implication assigns a whole value, while `equals` can also compare with one element of a list. */
export type RuleValueUse = 'assignment' | 'comparison';

/** The JSON of a value that a rule gives for a field, or `undefined` if it is a secret or has no text form. */
export function writeRuleValue(field: Field, given: unknown, use: RuleValueUse): unknown {
  if (isSecret(field)) return undefined;
  if (typeof given === 'boolean' && field.shape !== 'single' && typeof field.type === 'string') return given;
  const isElement = use === 'comparison' && isListOrSet(field) && typeof given !== 'object' && given !== false;
  const valueField: Field = isElement ? elementFieldOf(field) : field;
  const value = parseDeclaredValue(valueField, given);
  // `equals` may compare with an initial value that no source could give. That is written as `initial` is.
  if (value instanceof InvalidValue)
    return field.options.defaultText === undefined ? writeInitial(valueField, given).initial : undefined;
  return canonicalJson(valueField, value);
}

/** A field's implied values, without those that a spec cannot store. */
export function writeImpliedValues(field: Field, { members }: OptionTable): object | undefined {
  const written = impliedValuesOf(field)
    .map(([key, value]) => [key, writeRuleValue(members.get(key) as Field, value, 'assignment')])
    .filter(([, json]) => json !== undefined);
  return written.length ? Object.fromEntries(written) : undefined;
}

/** Converts the value of each `equals` in a rule. Returns `undefined` if `convertValue` does so for any of them. */
function mapRuleValues(rule: Rule, convertValue: (key: string, value: unknown) => unknown): Rule | undefined {
  if (typeof rule === 'string') return rule;
  if ('equals' in rule) {
    const value = convertValue(...rule.equals);
    return value === undefined ? undefined : { equals: [rule.equals[0], value] };
  }
  const [combinator, given] = splitRule(rule);
  const mapped = given.map((part) => mapRuleValues(part, convertValue));
  if (mapped.includes(undefined)) return undefined;
  if (combinator === 'if') return { if: mapped[0], then: mapped[1] } as Rule;
  return { [combinator]: combinator === 'not' ? mapped[0] : mapped } as Rule;
}

const isPlainRule = (rule: Rule): boolean =>
  typeof rule === 'string' || (!('equals' in rule || 'if' in rule) && splitRule(rule)[1].every(isPlainRule));

/**
 * A command's rules, without those that contain a secret's value. Programs that read `rules` do not expect `equals` or
 * `if`, so the first rule that uses one starts `moreRules`.
 */
export function writeRules({ options, members }: OptionTable): { rules?: Rule[]; moreRules?: Rule[] } {
  const rules = options.rules?.flatMap(
    (rule) => mapRuleValues(rule, (key, given) => writeRuleValue(members.get(key) as Field, given, 'comparison')) ?? [],
  );
  const index = rules?.findIndex((rule) => !isPlainRule(rule)) ?? -1;
  return index < 0 ? { rules } : { rules: index ? rules?.slice(0, index) : undefined, moreRules: rules?.slice(index) };
}

/** Converts such a value from JSON. */
export const readRuleValue = (json: unknown): unknown => (isObject(json) ? mapInitial(json) : json);

/** Converts a rule from JSON. */
export const readRule = (rule: Rule): Rule | undefined => mapRuleValues(rule, (_, json) => readRuleValue(json));
