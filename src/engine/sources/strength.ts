import type { Source } from '../../values/source.js';

/** The strength of the command line, which beats every other source. */
export const ARGV_STRENGTH = 4;

/** An implied value is as strong as the source of what implied it. */
export const impliedStrengths = new WeakMap<object, number>();

/** Argv beats the environment, that a config file, and that `settings.config`. */
export function strengthOf(source: number | Source | undefined): number {
  if (typeof source !== 'object') return source === undefined ? 0 : ARGV_STRENGTH;
  return impliedStrengths.get(source) ?? (source.from === 'env' ? 3 : 'path' in source ? 2 : 1);
}
