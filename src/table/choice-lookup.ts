// @lazy-chunk values
// Matches text against choices that are typed by name, in any letter case, or as a reusable type formats them.
import { convert } from '../values/convert.js';
import type { Source } from '../values/source.js';
import { hasNamedChoices, invalidChoice, validatedValue } from './constraints.js';
import { valueFormatOf, type Field } from './field.js';

/** The value of the choice that `text` names, or an `InvalidValue`. `undefined` leaves the text to the field's type. */
export function valueOfChoice(field: Field, text: string, source: Source | undefined): unknown {
  const { choices = [] } = valueFormatOf(field);
  const lowerCase = field.options.ignoreCase && text.toLowerCase();
  const choice =
    choices.find((each) => each.text === text) ?? choices.find((each) => each.text.toLowerCase() === lowerCase);
  if (!choice) return hasNamedChoices(field) ? invalidChoice(field) : undefined;
  const value = choice.name === undefined ? convert(field.type, choice.text, field.owner, source) : choice.value;
  return validatedValue(field, value, true);
}
