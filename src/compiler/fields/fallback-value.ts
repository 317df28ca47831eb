// @lazy-chunk values
// Checks `fallbackValue`, the text for a map's key that is given without `=`.
import { throwSchemaError } from '../../errors.js';
import { parseValue } from '../../table/field-value.js';
import { isSecret, type ValueField } from '../../table/field.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { explainInvalid } from './declared-value.js';

/** Throws a `SchemaError` unless the field is a map whose type and constraints accept its `fallbackValue`. */
export function checkFallbackValue(field: ValueField, text: string): void {
  if (field.shape !== 'map')
    throwSchemaError(field.owner, 'fallbackValue is for the keys of a map; add map: true, or remove it');
  // The program's own functions may have side effects, so they see the text only when a user leaves a value out.
  // A class that was made from a spec does not have a secret's text.
  if (typeof field.type !== 'string' || isSecret(field)) return;
  const value = parseValue({ ...field, options: { ...field.options, validate: undefined } }, text);
  if (value instanceof InvalidValue)
    throwSchemaError(
      field.owner,
      `its fallbackValue does not suit the field${explainInvalid(field, value)}; correct it`,
    );
}
