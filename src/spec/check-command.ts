// Faults that the form cannot see, and that the compiler would miss or could not place.
import type { Rule } from '../declarations/options.js';
import { didYouMean, closestMatches } from '../text/closest-matches.js';
import { quote } from '../text/quote.js';
import { isObject } from '../values/any-value.js';
import { fault, type Path } from './format/fault.js';
import type { CommandSpec, ParamSpec, PositionalSpec } from './spec.js';

/** Pairs of keys of which the second stands in place of the first. */
const RIVALS = [
  ['type', 'customType'],
  ['type', 'tuple'],
  ['customType', 'tuple'],
  ['arity', 'optionalValue'],
  ['complete', 'noCompletion'],
] as const;

function checkValued(field: ParamSpec | PositionalSpec, path: Path): void {
  const { initial, multiple, map, tuple, choices, choiceDetails } = field;
  for (const [usual, rival] of RIVALS) {
    if (usual in field && rival in field)
      fault([...path, rival], `the field has ${usual === 'arity' ? 'an' : 'a'} ${usual} too; remove one of them`);
  }
  if (choiceDetails && choiceDetails.length !== choices?.length) {
    fault([...path, 'choiceDetails'], 'it needs one entry for each of choices; give {} for a plain one');
  }
  if (Array.isArray(initial) ? multiple === false && !tuple : isObject(initial) && map === false) {
    fault([...path, 'initial'], `it must be one value, since ${Array.isArray(initial) ? 'multiple' : 'map'} is false`);
  }
}

/** Checks one command, less its subcommands and groups. */
export function checkCommand({ fields = {}, rules, moreRules, order }: CommandSpec, path: Path): void {
  const keys = Object.keys(fields);
  const checkKey = (key: string, place: Path): void => {
    if (Object.hasOwn(fields, key)) return;
    const near = closestMatches(key, keys);
    fault(place, `${quote(key)} is no field of this command; ${near.length ? didYouMean(near) : "use a field's name"}`);
  };
  const checkRules = (given: Rule | readonly Rule[] | undefined, place: Path): void => {
    if (typeof given === 'string') return checkKey(given, place);
    if (given && 'equals' in given) return checkKey(given.equals[0], [...place, 'equals', 0]);
    const parts = Array.isArray(given) ? given.entries() : Object.entries(given ?? {});
    for (const [step, part] of parts) checkRules(part as Rule, [...place, step]);
  };
  checkRules(rules, [...path, 'rules']);
  checkRules(moreRules, [...path, 'moreRules']);
  checkRules(order, [...path, 'order']);
  if (order && (order.length !== keys.length || new Set(order).size !== keys.length)) {
    fault([...path, 'order'], 'it must name every field once');
  }
  for (const [key, field] of Object.entries(fields)) {
    const place = [...path, 'fields', key];
    if ('requires' in field) checkRules(field.requires, [...place, 'requires']);
    if ('conflicts' in field) checkRules(field.conflicts, [...place, 'conflicts']);
    if ('implies' in field)
      for (const other of Object.keys(field.implies ?? {})) checkKey(other, [...place, 'implies', other]);
    if (field.kind === 'param' || field.kind === 'positional') checkValued(field, place);
  }
}
