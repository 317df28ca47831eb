// The values that `implies` and `equals` name for a field, to JSON and back.
import type { Rule } from '../declarations/options.js';
import { parseDeclaredValue } from '../table/config-value.js';
import { hasNamedChoices } from '../table/constraints.js';
import { elementFieldOf, isListOrSet, isSecret, valueFormatOf, type Field } from '../table/field.js';
import type { OptionTable } from '../table/option-table.js';
import { splitRule } from '../table/rule-parts.js';
import { isObject } from '../values/any-value.js';
import { InvalidValue } from '../values/invalid-value.js';
import { inTuples, mapInitial, writeInitial } from './initial.js';

/** A value as it is typed, so that it is the same however it was given, and whatever number an enum has for it. */
export function typedJson(field: Field, value: unknown): unknown {
  const { shape } = field;
  const parts = valueFormatOf(field).tupleFields;
  const { initial } = writeInitial(hasNamedChoices(field) ? { ...field, type: String } : field, value);
  if (parts && shape === 'list' && Array.isArray(initial)) return inTuples(initial, parts.length);
  return initial;
}

/** The JSON of what is named for a field; `undefined` if it is a secret, or no text can say it. */
export function writeNamed(field: Field, given: unknown, use: 'implies' | 'equals'): unknown {
  if (isSecret(field)) return undefined;
  if (typeof given === 'boolean' && field.shape !== 'single' && typeof field.type === 'string') return given;
  const isElement = use === 'equals' && isListOrSet(field) && typeof given !== 'object' && given !== false;
  const holder: Field = isElement ? elementFieldOf(field) : field;
  const value = parseDeclaredValue(holder, given);
  // `equals` may name a start that no source could give, and that only `initial` can vouch for.
  if (value instanceof InvalidValue)
    return field.options.defaultText === undefined ? writeInitial(holder, given).initial : undefined;
  return typedJson(holder, value);
}

/** A field's `implies`, less what no spec may hold. */
export function writeImplies({ options: { implies = {} } }: Field, { members }: OptionTable): object | undefined {
  const written = Object.entries(implies)
    .map(([key, given]) => [key, writeNamed(members.get(key) as Field, given, 'implies')])
    .filter(([, json]) => json !== undefined);
  return written.length ? Object.fromEntries(written) : undefined;
}

/** A rule with another value in each `equals`; `undefined` if `change` has none for one. */
function mapRule(rule: Rule, change: (key: string, value: unknown) => unknown): Rule | undefined {
  if (typeof rule === 'string') return rule;
  if ('equals' in rule) {
    const value = change(...rule.equals);
    return value === undefined ? undefined : { equals: [rule.equals[0], value] };
  }
  const [combinator, given] = splitRule(rule);
  const parts = given.map((part) => mapRule(part, change));
  if (parts.includes(undefined)) return undefined;
  return (
    combinator === 'if' ? { if: parts[0], then: parts[1] } : { [combinator]: combinator === 'not' ? parts[0] : parts }
  ) as Rule;
}

const isPlain = (rule: Rule): boolean =>
  typeof rule === 'string' || (!('equals' in rule || 'if' in rule) && splitRule(rule)[1].every(isPlain));

/** A command's rules, less those that name a secret's value. Readers of `rules` know neither `equals` nor `if`. */
export function writeRules({ options, members }: OptionTable): { rules?: Rule[]; moreRules?: Rule[] } {
  const rules = options.rules?.flatMap(
    (rule) => mapRule(rule, (key, given) => writeNamed(members.get(key) as Field, given, 'equals')) ?? [],
  );
  const at = rules?.findIndex((rule) => !isPlain(rule)) ?? -1;
  return at < 0 ? { rules } : { rules: at ? rules?.slice(0, at) : undefined, moreRules: rules?.slice(at) };
}

/** A named value as a class would give it. */
export const readNamed = (json: unknown): unknown => (isObject(json) ? mapInitial(json) : json);

/** A rule as a class would give it. */
export const readRule = (rule: Rule): Rule | undefined => mapRule(rule, (_, json) => readNamed(json));
