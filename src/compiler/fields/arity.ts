import type { Arity } from '../../declarations/options.js';
import { throwSchemaError } from '../../errors.js';
import type { PositionalField, ValueCount, ValueField } from '../../table/field.js';
import { acceptedValueCount } from '../../table/value-count.js';

function rangeOf(arity: Arity): { min: number; max?: number } {
  if (arity === 'rest') return { min: 1 };
  if (arity === 'optional') return { min: 0, max: 1 };
  return typeof arity === 'number' ? { min: arity, max: arity } : arity;
}

/** Checks an arity, and returns its bounds. */
function valueCountOf(field: ValueField): ValueCount {
  const { arity } = field.options;
  // With `implicit` alone, a value can only be joined to the name: `--color=always`.
  const { min, max = Infinity, ...unknownKeys } = rangeOf(arity ?? 0);
  const isRange = Number.isInteger(min) && (Number.isInteger(max) || max === Infinity) && min >= 0 && max >= min;
  if (!isRange || Object.keys(unknownKeys).length || (!max && arity !== undefined)) {
    const forms = `{ min, max } with min up to max${field.kind === 'param' ? ", or 'rest'" : ''}`;
    throwSchemaError(field.owner, `its arity must be a whole number above 0, ${forms}`);
  }
  return { minValues: min, maxValues: max };
}

/** Sets how many arguments a param or positional takes, from its `arity` and `implicit`. */
export function compileArity(field: ValueField): void {
  const { owner, options } = field;
  if (field.kind === 'positional') {
    if (options.arity !== undefined) compileListLength(field);
    return;
  }
  if ((options.arity ?? options.implicit) !== undefined) Object.assign(field, valueCountOf(field));
  if (options.implicit !== undefined && field.minValues)
    throwSchemaError(owner, 'implicit needs an arity with min: 0; change or remove the arity');
  if (options.greedyValues !== undefined && options.arity === 'rest')
    throwSchemaError(owner, "greedyValues changes nothing, since arity: 'rest' takes every argument; remove it");
  if (options.greedyValues && !field.minValues)
    throwSchemaError(owner, 'greedyValues is for a value that must be given; remove it, or make the value required');
}

function compileListLength(field: PositionalField): void {
  const { owner, options } = field;
  field.listLength = valueCountOf(field);
  if (options.separator !== undefined)
    throwSchemaError(owner, 'arity counts arguments, which a separator would split further; remove separator or arity');
  if (options.passthrough && field.listLength.maxValues < Infinity)
    throwSchemaError(
      owner,
      `passthrough takes every later argument; write arity: { min: ${field.listLength.minValues} }`,
    );
}

/** Whether a field's arity makes it a list. `{ min: 0, max: 1 }` with `implicit` does not. */
export function arityMakesList(field: ValueField): boolean {
  const { arity, implicit } = field.options;
  if (arity === undefined || arity === 'optional') return false;
  return implicit === undefined || acceptedValueCount(field).maxValues > 1;
}
