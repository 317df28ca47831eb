import { throwSchemaError } from '../../errors.js';
import type { ParamField } from '../../table/field.js';

/** Sets how many words a param with `arity` or `implicit` takes. */
export function readArity(field: ParamField): void {
  const { arity = { min: 0, max: 0 }, implicit } = field.options;
  const named = { rest: { min: 1 }, optional: { min: 0, max: 1 } };
  const range =
    typeof arity === 'string' ? named[arity] : typeof arity === 'number' ? { min: arity, max: arity } : arity;
  const { min, max = Infinity, ...others } = range as { min: number; max?: number };
  const isRange = Number.isInteger(min) && (Number.isInteger(max) || max === Infinity) && min >= 0 && max >= min;
  if (!isRange || Object.keys(others).length || (!max && field.options.arity !== undefined))
    throwSchemaError(
      field.owner,
      "its arity must be a whole number above 0, { min, max } with min up to max, or 'rest'",
    );
  if (implicit !== undefined && min)
    throwSchemaError(field.owner, 'implicit needs an arity with min: 0; change or remove the arity');
  field.minValues = min;
  field.maxValues = max;
}
