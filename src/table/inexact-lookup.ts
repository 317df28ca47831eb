// @late extras
// Finding an option by a name that is not quite its own, where the syntax allows that.
import { NEGATION } from './lookup.js';
import { negationsOf } from './scope-names.js';
import type { OptionName, Scope } from './scope.js';
import type { Field } from './table.js';

/** One name for each option that `start` abbreviates. A negation that no `negatable` asked for is the last resort. */
export function findAbbreviated(scope: Scope, start: string): OptionName[] {
  const fitting = (options: OptionName[]): OptionName[] => {
    const found = new Map<Field, OptionName>();
    for (const option of options)
      if (option.name.startsWith(start) && !found.has(option.field)) found.set(option.field, option);
    return [...found.values()];
  };
  const negations = NEGATION.startsWith(start.slice(0, NEGATION.length)) ? negationsOf(scope) : [];
  const declared = fitting([...scope.longs.values(), ...negations.filter(({ field }) => field.options.negatable)]);
  return declared.length ? declared : fitting(negations);
}
