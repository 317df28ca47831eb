// Holds a value to its field's `choices`, bounds and `validate`.
import { runValidator } from '../values/custom.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { Field, FieldChoice } from './option-table.js';

/** The choices that may be shown: none of a secret's, and no hidden one. */
export function visibleChoices({ choices = [], secret }: Field): FieldChoice[] {
  return secret ? [] : choices.filter(({ hidden }) => !hidden);
}

/** The shown choices as they are typed. */
export function choiceTexts(field: Field): string[] {
  return visibleChoices(field).map(({ text }) => text);
}

/** The refusal of what is none of the field's choices. */
export function invalidChoice(field: Field): InvalidValue {
  return new InvalidValue({ kind: 'choice', shown: choiceTexts(field) });
}

/** Why the field refuses a value, if it does. `isChosen`: it is known to be one of the choices. */
export function checkConstraints(field: Field, value: unknown, isChosen = false): InvalidValue | undefined {
  const { min, max, validate } = field.options;
  if (!isChosen && field.choices?.every((choice) => String(choice.value) !== String(value)))
    return invalidChoice(field);
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (value < (min ?? value) || value > (max ?? value))
      return new InvalidValue({ kind: 'range', min, max, ...field.boundLabels });
  }
  return validate && runValidator(validate, value, field.owner);
}

/** A value that the field accepts, or a `InvalidValue`: the one that `value` is already, or the field's own. */
export function validatedValue(field: Field, value: unknown, isChosen = false): unknown {
  return value instanceof InvalidValue ? value : (checkConstraints(field, value, isChosen) ?? value);
}
