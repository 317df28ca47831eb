// What every param and positional needs: a shape, a type, and limits that fit them.
import { throwKnownSchemaError } from '../../schema-errors.js';
import { hasConstraints } from '../../table/constraints.js';
import type { FieldChoice, ValueField } from '../../table/field.js';
import { isNumericType } from '../../values/value-type.js';
import { shapeOf, typeOf, type Evidence } from './infer.js';

/** Sets a param's or positional's shape and type. `takesOneWord`: its arity does not make it a list. */
export function compileValue(field: ValueField, evidence: Evidence, takesOneWord: boolean): void {
  if (field.options.separator === '') throwKnownSchemaError(field.owner, 'emptySeparator');
  field.shape = shapeOf(evidence, takesOneWord);
  field.type = typeOf(evidence, field.shape, field.choices);
  if (hasConstraints(field)) checkLimits(field);
}

function checkLimits({ owner, options: { min, max }, choices, type }: ValueField): void {
  const isCustom = typeof type !== 'string';
  const isNumeric = isNumericType(type);
  if ((min ?? max) !== undefined && !isNumeric && !isCustom) throwKnownSchemaError(owner, 'boundsNeedNumber');
  if (min !== undefined && max !== undefined && min > max) throwKnownSchemaError(owner, 'boundsSwapped');
  // A choice with a name is not converted, so an enum may mix strings and numbers.
  const admits = ({ value, name }: FieldChoice): boolean =>
    typeof value === 'string'
      ? type === 'string' || isCustom || name !== undefined
      : typeof value === 'number' && (type === 'number' || isCustom || (isNumeric && Number.isInteger(value)));
  if (choices && !(choices.length && choices.every(admits))) throwKnownSchemaError(owner, 'badChoices');
}
