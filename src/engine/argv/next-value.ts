// Decides whether the argument after a param is its value.
import type { OptionName } from '../../table/scope.js';
import { isGreedy } from '../../table/value-count.js';
import type { ParseState } from '../parse-state.js';
import { looksLikeOption } from './option-arg.js';

/** Returns the next argument if a param that needs a value may take it. In `--out --force` it may not. */
export function peekValue(state: ParseState, option: OptionName): string | undefined {
  const arg = state.peek();
  if (arg === undefined) {
    if (state.completion) state.completion.awaiting = { option, isOptional: false };
    return undefined;
  }
  const { scope } = state.command;
  return isGreedy(option.field, scope.syntax) || !looksLikeOption(scope, arg) ? arg : undefined;
}
