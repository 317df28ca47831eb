import { choiceTexts } from '../../table/constraints.js';
import { isSecret, valueFormatOf, type Field } from '../../table/field.js';
import { literalTexts } from '../../table/literals.js';
import { quote } from '../../text/quote.js';
import type { Comparator, Report } from './comparators.js';
import type { FieldVersion } from './pairs.js';

function diffTexts(before: string[], after: string[], label: string, report: Report): void {
  for (const text of before)
    if (!after.includes(text)) report(true, `the choice ${quote(text)} of ${label} was removed`);
  for (const text of after)
    if (!before.includes(text)) report(false, `the choice ${quote(text)} of ${label} was added`);
}

function diffElement(before: Field, after: Field, label: string, report: Report): void {
  const [oldChoices, newChoices] = [choiceTexts(before), choiceTexts(after)];
  if (oldChoices.length && !newChoices.length) report(false, `${label} is no longer limited to choices`);
  else if (!oldChoices.length && newChoices.length)
    report(true, `${label} is now limited to the choices ${newChoices.map((text) => quote(text)).join(', ')}`);
  else diffTexts([...oldChoices, ...literalTexts(before)], [...newChoices, ...literalTexts(after)], label, report);
}

/** Compares the literals of `number | 'auto'`, and the choices of a tuple's elements. */
export const diffLiterals: Comparator<FieldVersion> = ({ field: before, label }, { field: after }, report) => {
  if (isSecret(before) || isSecret(after)) return;
  diffTexts(literalTexts(before), literalTexts(after), label, report);
  valueFormatOf(before).tupleFields?.forEach((element, index) => {
    const newElement = valueFormatOf(after).tupleFields?.[index];
    if (newElement) diffElement(element, newElement, `value ${index + 1} of ${label}`, report);
  });
};
