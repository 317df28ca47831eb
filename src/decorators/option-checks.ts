// Compile-time checks for options that make no sense together. Options whose types were widened are not checked.
import type { FieldInfo, FieldValue } from './field-types.js';
import type { Has, Is } from './inferred-options.js';
import type { FieldMustHold, OptionsMustSay } from './type-errors.js';

/** The first of the results that is an error, or else `Otherwise`. */
export type FirstError<Results, Otherwise> = Results extends [infer First, ...infer Others]
  ? [First] extends [undefined]
    ? FirstError<Others, Otherwise>
    : First
  : Otherwise;

/** The `arity` of a positional is a number or a range. It cannot have a separator, and `passthrough` has no maximum. */
export type CheckListLength<ListLength, Separator, Passthrough> =
  Is<ListLength, string> extends true
    ? OptionsMustSay<{ arity: number | { min: number; max?: number } }>
    : Is<ListLength, number | object> extends false
      ? undefined
      : Has<Separator> extends true
        ? OptionsMustSay<{ separator: undefined }>
        : [Is<Passthrough, true | 'all'>, Is<ListLength, number | { max: number }>] extends [true, true]
          ? OptionsMustSay<{ arity: { min: number } }>
          : undefined;

/** `greedyValues: true` needs a value that must be given: not `arity: 'optional'`, `'rest'` or `implicit`. */
export type CheckGreedy<Greedy, Takes, Implicit> =
  Is<Greedy, true> extends true
    ? true extends Is<Takes, string> | Has<Implicit>
      ? OptionsMustSay<{ greedyValues: undefined }>
      : undefined
    : undefined;

/** `fallbackValue` needs a map. */
export type CheckFallback<Field extends FieldInfo, Fallback> = [Fallback] extends [never]
  ? undefined
  : string extends Fallback
    ? undefined
    : unknown extends FieldValue<Field>
      ? undefined
      : Has<Extract<FieldValue<Field>, ReadonlyMap<string, unknown>>> extends true
        ? undefined
        : FieldMustHold<Map<string, FieldValue<Field>>>;
