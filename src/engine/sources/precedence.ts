import type { Source } from '../../values/source.js';

/** The strength of the command line, which beats every other source. */
export const ARGV_PRECEDENCE = 4;

/** An implied value is as strong as the source of what implied it. */
export const impliedPrecedence = new WeakMap<object, number>();

/** Argv beats the environment, that a config file, and that `settings.config`. */
export function precedenceOf(source: number | Source | undefined): number {
  if (typeof source !== 'object') return source === undefined ? 0 : ARGV_PRECEDENCE;
  return impliedPrecedence.get(source) ?? (source.from === 'env' ? 3 : 'path' in source ? 2 : 1);
}
