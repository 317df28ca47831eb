// @lazy-chunk values
import { convert } from '../values/convert.js';
import type { Source } from '../values/source.js';
import { invalidChoice, validatedValue } from './constraints.js';
import { valueFormatOf, type Field } from './field.js';

/** The value of the choice that `text` is typed for, or a `InvalidValue`; `undefined` if it is left to the field's type. */
export function valueOfChoice(field: Field, text: string, source: Source | undefined): unknown {
  const { options } = field;
  const { choices = [] } = valueFormatOf(field);
  const folded = options.ignoreCase && text.toLowerCase();
  const choice =
    choices.find((each) => each.text === text) ?? choices.find((each) => each.text.toLowerCase() === folded);
  if (!choice) return choices.some(({ name }) => name !== undefined) ? invalidChoice(field) : undefined;
  const value = choice.name === undefined ? convert(field.type, choice.text, field.owner, source) : choice.value;
  return validatedValue(field, value, true);
}
