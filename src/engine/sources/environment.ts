import type { Environment } from '../../declarations/settings.js';
import { putText } from '../../table/field-value.js';
import type { Field } from '../../table/table.js';
import { Refusal } from '../../values/refusal.js';
import type { Level, Walk } from '../walk.js';

/** Refuses a list from the environment or config that no uses of its param could have given. */
export function refusalOfCount({ least, most, shape }: Field, value: unknown): Refusal | undefined {
  const count = shape === 'list' ? (value as unknown[]).length : 0;
  if (least < 2 || Math.floor(count / least) * most >= count || !count) return undefined;
  return new Refusal({ kind: 'count', least, most });
}

/** Gives each field that the command line did not set the value of its variable. */
export function readEnvironment(walk: Walk, { scope, values, sources }: Level, env: Environment): void {
  for (const field of scope.table.fields) {
    const { slot } = field;
    const name = scope.variables?.[slot];
    const text = name === undefined || sources[slot] !== undefined ? undefined : env[name];
    if (!name || typeof text !== 'string' || !text) continue;
    sources[slot] = { from: 'env', name };
    const separator = field.shape === 'one' ? undefined : (field.separator ?? ',');
    const refusal = putText(field, values, slot, text, separator) ?? refusalOfCount(field, values[slot])?.about(text);
    if (refusal) walk.report({ kind: 'invalid-value', field, refusal, variable: name });
  }
}
