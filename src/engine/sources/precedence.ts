// Which source wins. The order is: the command line, the environment, plugins' variables, plugins' config, `settings.config`.
import type { Source } from '../../values/source.js';
import type { ParseState } from '../parse-state.js';

/** The precedence of the command line. */
export const ARGV_PRECEDENCE = 4;

/** The precedence of the real environment. */
export const ENV_PRECEDENCE = 3;

/** The precedence of `settings.config`, and of the answer to a prompt. */
export const LOWEST_PRECEDENCE = 1;

/** The precedence of the plugins' nth layer, counted from 1: 2, 1.5, 1.33 and so on, always above `settings.config`. */
export function layerPrecedence(position: number): number {
  return LOWEST_PRECEDENCE + 1 / position;
}

/** Records a source's precedence, if its kind does not decide that: for a plugin's layer, or an implied value. */
export function setPrecedence(state: ParseState, source: Source, precedence: number): void {
  if (precedence !== precedenceOf(state, source)) (state.precedences ??= new Map()).set(source, precedence);
}

/** How strong a source is. The higher number wins, and a field that no source has set has 0. */
export function precedenceOf(state: ParseState, source: number | Source | undefined): number {
  if (source === undefined) return 0;
  if (typeof source === 'number') return ARGV_PRECEDENCE;
  return state.precedences?.get(source) ?? (source.from === 'env' ? ENV_PRECEDENCE : LOWEST_PRECEDENCE);
}
