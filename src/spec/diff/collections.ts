// Compares the options of positional lists and of maps.
import { isSecret, type ValueCount } from '../../table/field.js';
import { listLengthOf } from '../../table/value-count.js';
import { quote } from '../../text/quote.js';
import { formatValueCount } from '../../values/describe-invalid-value.js';
import type { Comparator } from './comparators.js';
import type { FieldVersion } from './pairs.js';

const ANY_LENGTH: ValueCount = { minValues: 1, maxValues: Infinity };

/** A change to the `arity` of a positional list breaks if a length that was accepted no longer is. */
export const diffListLength: Comparator<FieldVersion> = (before, after, report) => {
  const [oldLength, newLength] = [listLengthOf(before.field) ?? ANY_LENGTH, listLengthOf(after.field) ?? ANY_LENGTH];
  const [oldText, newText] = [formatValueCount(oldLength), formatValueCount(newLength)];
  const isNarrower =
    newLength.minValues > Math.max(oldLength.minValues, 1) || newLength.maxValues < oldLength.maxValues;
  if (oldText !== newText) report(isNarrower, `${before.label} now takes ${newText}, instead of ${oldText}`);
};

/** Adding a `fallbackValue` only accepts more. Changing or removing it breaks. */
export const diffFallbackValue: Comparator<FieldVersion> = (before, after, report) => {
  const [oldText, newText] = [before.options.fallbackValue, after.options.fallbackValue];
  if (oldText === newText) return;
  if (oldText === undefined) report(false, `${before.label} now accepts a key without a value`);
  else if (newText === undefined) report(true, `${before.label} no longer accepts a key without a value`);
  else if (!isSecret(before.field) && !isSecret(after.field))
    report(true, `the fallback value of ${before.label} changed from ${quote(oldText)} to ${quote(newText)}`);
};
