// An option's value can be in three places: the next word, the option's own word, or the word after a flag.
import { looksLikeOption, parseOptionArg } from '../engine/argv/option-arg.js';
import { takesSpacedValue } from '../engine/argv/options.js';
import type { Coroutine } from '../engine/coroutine.js';
import type { OptionName } from '../table/scope.js';
import { isValueAlias } from '../table/value-aliases.js';
import { isGreedy, takesRemainingArgs } from '../table/value-count.js';
import type { CompletionContext, WordCandidate } from './candidate.js';
import { isUsedUp } from './names.js';
import { addFieldValues } from './values.js';

/** Adds the values of a param that is waiting for one, and returns whether the word can be nothing else. */
export function* addPendingOptionValues(context: CompletionContext): Coroutine<boolean> {
  const { state, word } = context;
  if (!state.completion?.awaiting) return false;
  const { scope } = state.command;
  const { option, isOptional, taken } = state.completion.awaiting;
  const takesAll = takesRemainingArgs(option.field);
  const wouldBeTaken = (value: string): boolean =>
    takesAll ||
    (isOptional
      ? !parseOptionArg(scope, value)
      : isGreedy(option.field, scope.syntax) || !looksLikeOption(scope, value));
  if (wouldBeTaken(word))
    yield* addFieldValues(context, { ...option, tupleIndex: taken }, 0, (value) =>
      wouldBeTaken(value) ? value : undefined,
    );
  return takesAll || !isOptional;
}

/** Adds the values for `--mode=ca`, `-vmca` or `mode=ca`, where the value starts at `offset`. */
export function* addInlineValues(context: CompletionContext, option: OptionName, offset: number): Coroutine<void> {
  const { scope } = context.state.command;
  const { field, isLong, isNegated } = option;
  const { flagValues, longValue } = scope.syntax;
  const rejectsInlineValue =
    field.kind === 'flag' ? !flagValues || field.builtIn : isLong && longValue === 'next' && field.maxValues;
  if (isNegated || isValueAlias(option.alias) || rejectsInlineValue || isUsedUp(context.state, option)) return;
  yield* addFieldValues(context, option, offset, (value) => {
    const use = parseOptionArg(scope, value)?.uses.at(-1);
    return use?.option.field === field && use.inlineValue === value.slice(offset) ? value : undefined;
  });
}

/** `true` and `false`, after a flag that would take them. */
export function spacedFlagCandidates({ state, word }: CompletionContext): WordCandidate[] {
  const { scope } = state.command;
  const lastIndex = state.args.length - 1;
  const use =
    scope.syntax.spacedFlagValues &&
    lastIndex >= 0 &&
    parseOptionArg(scope, state.args[lastIndex] as string)?.uses.at(-1);
  if (!use || use.skipsOptional || use.inlineValue !== undefined) return [];
  const { field, depth } = use.option;
  // The previous word may have been another option's value.
  const wasUsed = state.commands[depth]?.sources[field.index] === lastIndex;
  const takesOne = wasUsed && takesSpacedValue(use.option, scope.syntax);
  return takesOne ? ['true', 'false'].filter((value) => value.startsWith(word)).map((value) => ({ value })) : [];
}
