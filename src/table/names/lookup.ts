// Finds the option that a typed name selects.
import { isShortName } from './names.js';
import { NEGATION, negationOf } from '../negation.js';
import type { OptionName, Scope } from '../scope.js';

/** The option that exactly this name selects after a long prefix. */
export function findLong(scope: Scope, name: string): OptionName | undefined {
  return scope.longs.get(name) ?? findUndeclared(scope, name);
}

/** A long name that is not declared, but follows from one that is: `--no-force`. */
function findUndeclared(scope: Scope, name: string): OptionName | undefined {
  if (name.startsWith(NEGATION)) {
    const positive = scope.longs.get(name.slice(NEGATION.length));
    return positive && negationOf(scope, positive);
  }
  // With `sharedNames`, `--k` is `-k`.
  const short = name && scope.syntax.sharedNames && isShortName(name) ? scope.shorts.get(name) : undefined;
  return short && { ...short, isLong: true };
}
