// Checks a converted value against its field's `choices`, `min`, `max` and `validate`.
import { runValidator } from '../values/custom.js';
import { InvalidValue } from '../values/invalid-value.js';
import { isSecret, valueFormatOf, type Field, type FieldChoice } from './field.js';

/** The choices that may be shown: no hidden one, and none at all for a secret. */
export function visibleChoices(field: Field): FieldChoice[] {
  const { choices = [] } = valueFormatOf(field);
  return isSecret(field) ? [] : choices.filter(({ hidden }) => !hidden);
}

/** The visible choices as they are typed. */
export function choiceTexts(field: Field): string[] {
  return visibleChoices(field).map(({ text }) => text);
}

/** Whether the choices are typed by name instead of by value, as the members of a numeric enum are. */
export function hasNamedChoices(field: Field): boolean {
  return valueFormatOf(field).choices?.[0]?.name !== undefined;
}

/** The error for a value that is not one of the field's choices. */
export function invalidChoice(field: Field): InvalidValue {
  return new InvalidValue({ kind: 'choice', shown: choiceTexts(field) });
}

/** Whether a field has `choices`, `min`, `max` or `validate`. */
export function hasConstraints({ options }: Field): boolean {
  return (options.choices ?? options.min ?? options.max ?? options.validate) !== undefined;
}

/** Says why a value is invalid, if it is. Pass `isChoice` if the value is known to be one of the choices. */
export function checkConstraints(field: Field, value: unknown, isChoice = false): InvalidValue | undefined {
  const { min, max, validate } = field.options;
  const { choices, boundLabels } = valueFormatOf(field);
  if (!isChoice && choices && !isAmong(choices, value)) return invalidChoice(field);
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (value < (min ?? value) || value > (max ?? value))
      return new InvalidValue({ kind: 'range', min, max, ...boundLabels });
  }
  return validate && runValidator(validate, value, field.onAsyncValidation);
}

function isAmong(choices: readonly FieldChoice[], value: unknown): boolean {
  return choices.some((choice) => String(choice.value) === String(value));
}

/** Returns the value if it meets the constraints, and otherwise an `InvalidValue`. One that is passed in is passed on. */
export function validatedValue(field: Field, value: unknown, isChoice = false): unknown {
  return value instanceof InvalidValue ? value : (checkConstraints(field, value, isChoice) ?? value);
}
