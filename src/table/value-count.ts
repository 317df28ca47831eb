// Which arguments a field takes, and how many. This is the one place outside the compiler that reads `arity`.
import type { Syntax } from '../syntax/syntax.js';
import type { Field, ValueCount } from './field.js';
import type { OptionName } from './scope.js';
import { isValueAlias } from './value-aliases.js';

const EXACTLY_ONE: ValueCount = { minValues: 1, maxValues: 1 };

/** How many values each use of a field takes. Any kind but a param gets its values one at a time. */
export function acceptedValueCount(field: Field): ValueCount {
  return field.kind === 'param' ? field : EXACTLY_ONE;
}

/** Whether a field is a param that takes exactly one argument at each use, as most do. */
export function takesOneValue(field: Field): boolean {
  return field.kind === 'param' && field.minValues === 1 && field.maxValues === 1;
}

/** Whether a param may be given without its value, and then holds `implicit` or `true`: `--open [path]`. */
export function hasOptionalValue(field: Field): boolean {
  return field.options.arity === 'optional';
}

/** Whether a param takes all the remaining arguments, even those that look like options: `--exec rm -f`. */
export function takesRemainingArgs(field: Field): boolean {
  return field.options.arity === 'rest';
}

/** Whether a name takes a value: it selects a param, and is neither its negation nor an alias with its own value. */
export function takesValue(option: OptionName | undefined): boolean {
  return option?.field.kind === 'param' && !option.isNegated && !isValueAlias(option.alias);
}

/** Whether a param takes the values that it needs even if they look like options. */
export function isGreedy(field: Field, syntax: Syntax): boolean {
  return takesRemainingArgs(field) || (field.options.greedyValues ?? syntax.greedyValues);
}

/** How many values a positional list with `arity` takes in all. */
export function listLengthOf(field: Field): ValueCount | undefined {
  return field.kind === 'positional' ? field.listLength : undefined;
}
