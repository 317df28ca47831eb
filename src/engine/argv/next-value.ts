import type { OptionName } from '../../table/scope.js';
import type { ParseState } from '../parse-state.js';
import { looksLikeOption, mayBeOption } from './option-arg.js';

/** The next word, if a param that needs a value may take it. */
export function peekValue(state: ParseState, option: OptionName): string | undefined {
  const arg = state.peek();
  if (arg === undefined) return void (state.awaiting = { option, isOptional: false });
  const { scope } = state.command;
  const isRefused = mayBeOption(scope, arg) && !scope.syntax.greedyValues && looksLikeOption(scope, arg);
  return isRefused && option.field.options.arity !== 'rest' ? undefined : arg;
}
