// @lazy-chunk extras
// Finding an option by a name that is not quite its own, where the syntax allows that.

import { normalizeName } from './names.js';
import { declaresNegation, negationsOf } from './negation.js';
import type { OptionName, Scope } from './scope.js';

const looseIndexes = new WeakMap<Scope, Map<string, OptionName[]>>();

/** The first of these names for each thing that they do. */
function oneForEach(options: readonly OptionName[]): OptionName[] {
  const found = new Map<string, OptionName>();
  for (const option of options) {
    const key = `${option.depth} ${option.field.index} ${option.field.key} ${!!option.alias?.negates}`;
    if (!found.has(key)) found.set(key, option);
  }
  return [...found.values()];
}

function findLoosely(scope: Scope, name: string): OptionName[] {
  let index = looseIndexes.get(scope);
  if (!index) {
    looseIndexes.set(scope, (index = new Map<string, OptionName[]>()));
    for (const option of [...scope.longs.values(), ...negationsOf(scope)]) {
      const folded = normalizeName(option.name);
      index.set(folded, [...(index.get(folded) ?? []), option]);
    }
  }
  // `notes` is itself, before it is the negation of `tes`. And `---out` is a slip, not a spelling.
  const fitting = name[0] === '-' ? [] : (index.get(normalizeName(name)) ?? []);
  const declared = fitting.filter((option) => scope.longs.has(option.name));
  return oneForEach(declared.length ? declared : fitting);
}

/** One name for each option that `name` could mean under `looseNames` and `abbreviations`, though it is no option's own. */
export function findInexact(scope: Scope, name: string): OptionName[] {
  const loose = scope.syntax.looseNames ? findLoosely(scope, name) : [];
  return loose.length || !scope.syntax.abbreviations ? loose : findAbbreviated(scope, name);
}

/** A negation that no `negatable` asked for is the last resort. */
function findAbbreviated(scope: Scope, start: string): OptionName[] {
  const loose = scope.syntax.looseNames && start[0] !== '-' && normalizeName(start);
  const fitting = (options: OptionName[]): OptionName[] =>
    oneForEach(options.filter(({ name }) => (loose ? normalizeName(name).startsWith(loose) : name.startsWith(start))));
  const negations = negationsOf(scope);
  const declared = fitting([...scope.longs.values(), ...negations.filter(({ field }) => declaresNegation(field))]);
  return declared.length ? declared : fitting(negations);
}
