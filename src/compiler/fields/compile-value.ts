// Gives a param or positional its shape and type, and checks that its bounds and choices suit them.
import { throwKnownSchemaError } from '../../schema-errors.js';
import { hasConstraints } from '../../table/constraints.js';
import type { FieldChoice, ValueField } from '../../table/field.js';
import { isNumericType } from '../../values/value-type.js';
import { inferShape, inferType, type TypeHints } from './infer.js';

/** Sets a param's or positional's shape and type. `takesSeveral` is true if its arity makes it a list. */
export function compileValue(field: ValueField, hints: TypeHints, takesSeveral = false): void {
  if (field.options.separator === '') throwKnownSchemaError(field.owner, 'emptySeparator');
  field.shape = inferShape(hints, takesSeveral);
  field.type = inferType(hints, field.shape, field.choices);
  if (!hasConstraints(field)) return;
  checkBounds(field);
  checkChoices(field);
}

function checkBounds({ owner, options: { min, max }, type }: ValueField): void {
  const canBeNumber = typeof type !== 'string' || isNumericType(type);
  if ((min ?? max) !== undefined && !canBeNumber) throwKnownSchemaError(owner, 'boundsNeedNumber');
  if (min !== undefined && max !== undefined && min > max) throwKnownSchemaError(owner, 'minAboveMax');
}

function checkChoices({ owner, choices, type }: ValueField): void {
  const isCustom = typeof type !== 'string';
  const matchesType = ({ value, name }: FieldChoice): boolean => {
    // A choice with a name is not converted, so an enum may mix strings and numbers.
    if (typeof value === 'string') return type === 'string' || isCustom || name !== undefined;
    if (typeof value !== 'number') return false;
    return type === 'number' || isCustom || (isNumericType(type) && Number.isInteger(value));
  };
  if (choices && !(choices.length && choices.every(matchesType))) throwKnownSchemaError(owner, 'invalidChoices');
}
