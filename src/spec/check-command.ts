// Checks across keys, for errors that the compiler would miss or could not give a path for.
import type { Rule } from '../declarations/options.js';
import { didYouMean, closestMatches } from '../text/closest-matches.js';
import { quote } from '../text/quote.js';
import { isObject } from '../values/any-value.js';
import { throwSpecError, type SpecPath } from './format/spec-error.js';
import type { CommandSpec, ParamSpec, PositionalSpec } from './spec.js';

/** Pairs of keys that cannot be used together. */
const EXCLUSIVE_KEYS = [
  ['type', 'customType'],
  ['type', 'tuple'],
  ['customType', 'tuple'],
  ['arity', 'optionalValue'],
  ['complete', 'noCompletion'],
] as const;

function checkValueField(field: ParamSpec | PositionalSpec, path: SpecPath): void {
  const { initial, multiple, map, tuple, choices, choiceDetails } = field;
  for (const [first, second] of EXCLUSIVE_KEYS) {
    if (first in field && second in field)
      throwSpecError(
        [...path, second],
        `the field has ${first === 'arity' ? 'an' : 'a'} ${first} too; remove one of them`,
      );
  }
  if (choiceDetails && choiceDetails.length !== choices?.length) {
    throwSpecError([...path, 'choiceDetails'], 'it needs one entry for each of choices; give {} for a plain one');
  }
  if (Array.isArray(initial) ? multiple === false && !tuple : isObject(initial) && map === false) {
    throwSpecError(
      [...path, 'initial'],
      `it must be one value, since ${Array.isArray(initial) ? 'multiple' : 'map'} is false`,
    );
  }
}

/** Checks one command, but not its subcommands and groups. */
export function checkCommand({ fields = {}, rules, moreRules, order }: CommandSpec, path: SpecPath): void {
  const keys = Object.keys(fields);
  const checkKey = (key: string, keyPath: SpecPath): void => {
    if (Object.hasOwn(fields, key)) return;
    const suggestions = closestMatches(key, keys);
    throwSpecError(
      keyPath,
      `${quote(key)} is no field of this command; ${suggestions.length ? didYouMean(suggestions) : "use a field's name"}`,
    );
  };
  const checkRules = (rule: Rule | readonly Rule[] | undefined, keyPath: SpecPath): void => {
    if (typeof rule === 'string') return checkKey(rule, keyPath);
    if (rule && 'equals' in rule) return checkKey(rule.equals[0], [...keyPath, 'equals', 0]);
    const parts = Array.isArray(rule) ? rule.entries() : Object.entries(rule ?? {});
    for (const [step, part] of parts) checkRules(part as Rule, [...keyPath, step]);
  };
  checkRules(rules, [...path, 'rules']);
  checkRules(moreRules, [...path, 'moreRules']);
  checkRules(order, [...path, 'order']);
  if (order && (order.length !== keys.length || new Set(order).size !== keys.length)) {
    throwSpecError([...path, 'order'], 'it must name every field once');
  }
  for (const [key, field] of Object.entries(fields)) {
    const keyPath = [...path, 'fields', key];
    if ('requires' in field) checkRules(field.requires, [...keyPath, 'requires']);
    if ('conflicts' in field) checkRules(field.conflicts, [...keyPath, 'conflicts']);
    if ('implies' in field)
      for (const other of Object.keys(field.implies ?? {})) checkKey(other, [...keyPath, 'implies', other]);
    if (field.kind === 'param' || field.kind === 'positional') checkValueField(field, keyPath);
  }
}
