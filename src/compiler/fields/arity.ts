import { refuse } from '../../mistakes.js';
import type { Field } from '../../table/table.js';

/** Sets how many words a param with `arity` or `implicit` takes. */
export function readArity(field: Field): void {
  const { arity = { min: 0, max: 0 }, implicit } = field.options;
  const named = { rest: { min: 1 }, optional: { min: 0, max: 1 } };
  const range =
    typeof arity === 'string' ? named[arity] : typeof arity === 'number' ? { min: arity, max: arity } : arity;
  const { min, max = Infinity, ...others } = range as { min: number; max?: number };
  const isRange = Number.isInteger(min) && (Number.isInteger(max) || max === Infinity) && min >= 0 && max >= min;
  if (!isRange || Object.keys(others).length || (!max && field.options.arity !== undefined))
    refuse(field.owner, 'badArity');
  if (implicit !== undefined && min) refuse(field.owner, 'implicitNeedsNone');
  field.least = min;
  field.most = max;
}
