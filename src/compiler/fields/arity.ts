import type { Arity } from '../../declarations/options.js';
import { throwSchemaError } from '../../errors.js';
import type { ParamField } from '../../table/field.js';

function rangeOf(arity: Arity): { min: number; max?: number } {
  if (arity === 'rest') return { min: 1 };
  if (arity === 'optional') return { min: 0, max: 1 };
  return typeof arity === 'number' ? { min: arity, max: arity } : arity;
}

/** Sets how many arguments a param with `arity` or `implicit` takes. */
export function compileArity(field: ParamField): void {
  const { arity, implicit } = field.options;
  // With `implicit` alone, a value can only be joined to the name: `--color=always`.
  const { min, max = Infinity, ...unknownKeys } = rangeOf(arity ?? 0);
  const isRange = Number.isInteger(min) && (Number.isInteger(max) || max === Infinity) && min >= 0 && max >= min;
  if (!isRange || Object.keys(unknownKeys).length || (!max && arity !== undefined))
    throwSchemaError(
      field.owner,
      "its arity must be a whole number above 0, { min, max } with min up to max, or 'rest'",
    );
  if (implicit !== undefined && min)
    throwSchemaError(field.owner, 'implicit needs an arity with min: 0; change or remove the arity');
  field.minValues = min;
  field.maxValues = max;
}
