// Holds a value to its field's `choices`, bounds and `validate`.
import { refusalOfValidator } from '../values/custom.js';
import { Refusal } from '../values/refusal.js';
import type { Field, FieldChoice } from './table.js';

/** The choices that may be shown: none of a secret's, and no hidden one. */
export function shownChoices({ choices = [], secret }: Field): FieldChoice[] {
  return secret ? [] : choices.filter(({ hidden }) => !hidden);
}

/** The shown choices as they are typed. */
export function choiceTexts(field: Field): string[] {
  return shownChoices(field).map(({ text }) => text);
}

/** The refusal of what is none of the field's choices. */
export function refuseChoice(field: Field): Refusal {
  return new Refusal({ kind: 'choice', shown: choiceTexts(field) });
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

/** A value that the field accepts, or a `Refusal`: the one that `value` is already, or the field's own. */
export function checkedValue(field: Field, value: unknown, isChosen = false): unknown {
  return value instanceof Refusal ? value : (refusalOfValue(field, value, isChosen) ?? value);
}
