// Holds a value to its field's `choices`, bounds and `validate`.
import { refusalOfValidator } from '../values/custom.js';
import { Refusal } from '../values/refusal.js';
import type { Field } from './table.js';

/** The choices that help and errors may show, as they are typed. */
export function shownChoices({ choices = [], secret }: Field): string[] {
  return secret ? [] : choices.filter(({ hidden }) => !hidden).map(({ text }) => text);
}

/** The refusal of what is none of the field's choices. */
export function refuseChoice(field: Field): Refusal {
  return new Refusal({ kind: 'choice', shown: shownChoices(field) });
}

/** Why the field refuses a value, if it does. `isChosen`: it is known to be one of the choices. */
export function refusalOfValue(field: Field, value: unknown, isChosen = false): Refusal | undefined {
  const { min, max, validate } = field.options;
  if (!isChosen && field.choices?.every((choice) => String(choice.value) !== String(value))) return refuseChoice(field);
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (value < (min ?? value) || value > (max ?? value))
      return new Refusal({ kind: 'range', min, max, ...field.shownBounds });
  }
  return validate && refusalOfValidator(validate, value, field.owner);
}
