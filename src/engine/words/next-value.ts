import type { OptionName } from '../../table/scope.js';
import type { Walk } from '../walk.js';
import { isPlainlyOption, mayBeOption } from './recognize.js';

/** The next word, if a param that needs a value may take it. */
export function peekValue(walk: Walk, option: OptionName): string | undefined {
  const word = walk.peek();
  if (word === undefined) return void (walk.awaiting = { option, isOptional: false });
  const { scope } = walk.level;
  const isRefused = mayBeOption(scope, word) && !scope.syntax.greedyValues && isPlainlyOption(scope, word);
  return isRefused && option.field.options.arity !== 'rest' ? undefined : word;
}
