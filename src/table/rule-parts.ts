// A rule taken apart.
import type { Rule } from '../declarations/options.js';

type Combinator = 'allOf' | 'anyOf' | 'oneOf' | 'atMostOneOf' | 'allOrNoneOf' | 'not';

/** A rule's combinator and what it combines. A plain name is all of itself. */
export function partsOf(rule: Rule): [Combinator, readonly Rule[]] {
  const [combinator, parts] = typeof rule === 'string' ? ['allOf', rule] : (Object.entries(rule)[0] ?? []);
  return [combinator as Combinator, [parts as Rule].flat()];
}

/** Every key that a rule names. */
export function keysOf(rule: Rule): string[] {
  return typeof rule === 'string' ? [rule] : partsOf(rule)[1].flatMap(keysOf);
}
