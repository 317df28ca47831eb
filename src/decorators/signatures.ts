// The public types of the decorators. Each has one signature for its call with options, so that a wrong option gives
// one error instead of a list of overloads. That signature comes first, because the editor completes options from the
// first one. Its `bare?: never` parameter rejects the second argument that `@Flag` without parentheses is called with,
// which sends that use on to the second signature.
import type {
  AliasOptions,
  Arity,
  Choices,
  CommandClass,
  FlagOptions,
  GroupOptions,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
} from '../declarations/options.js';
import type { AnyFlagValue, CheckAliasValue, CheckAnyFlag } from './choice-checks.js';
import type { CheckAssignable, CheckFlag, CheckGroup, CheckSubcommand } from './field-checks.js';
import type { CheckLiteral, DecoratedField, DecorateTarget, FieldName, InDecorate } from './field-types.js';
import type { InferOptions, Is, TypeSource } from './inferred-options.js';
import type { CheckFallback, CheckGreedy, CheckListLength, FirstError } from './option-checks.js';
import type {
  AnyType,
  CommandOptionsFor,
  FlagOptionsFor,
  InferKeys,
  Narrowed,
  ShapeOptions,
  ValueOptionsFor,
} from './option-types.js';
import type { NoSuchField } from './type-errors.js';
import type { CallbackValue, CheckMerge, CheckOpt, CheckValue } from './value-checks.js';

/**
 * An unchecked decorator for any field. Use it for decorators that are collected at run time and passed to `decorate`.
 */
export type FieldDecorator = (target: unknown, keyOrContext: unknown, descriptor?: unknown) => undefined;

/**
 * A decorator whose return type is the outcome of its check, which TypeScript reports unless it is `undefined`. In
 * `decorate`, a failed check replaces the decorator itself, which gives a shorter error.
 */
export type CheckedDecorator<Target, KeyOrContext, Outcome> = [Outcome, Target] extends [
  object,
  DecorateTarget<unknown>,
]
  ? NoInfer<Outcome>
  : (target: Target, keyOrContext: KeyOrContext, descriptor?: unknown) => NoInfer<Outcome>;

/** The second argument of a decorator that is written without parentheses. */
export type AnyKeyOrContext = string | symbol | DecoratorContext;

/**
 * What a decorator without parentheses returns. `ReturnType<typeof Flag>` reads this signature, because it is the
 * last, and should give a decorator.
 */
export type BareResult<KeyOrContext, Outcome> = AnyKeyOrContext extends KeyOrContext ? FieldDecorator : Outcome;

/** The `TypeSource` for one use. In `decorate`, the build step has no annotation to read. */
type TypeSourceFor<Target, From> = From extends 'build' ? (InDecorate<Target> extends true ? 'runtime' : From) : From;

/** The inferred `type`, or a function that returns `Result` if only its result could be inferred. */
type TypeOrParser<Type, Result> = [Type] extends [never]
  ? [Result] extends [never]
    ? never
    : (text: string) => Result
  : Type;

/** The type of `Flag`. */
export interface FlagSignature<From extends TypeSource = 'runtime'> {
  <
    Target,
    KeyOrContext,
    Count extends boolean = never,
    Names extends string = never,
    Optional extends boolean = never,
    const Implied = never,
    const ChoiceList extends Choices = never,
  >(
    options?: FlagOptionsFor<
      DecoratedField<Target, KeyOrContext>,
      AnyFlagValue<DecoratedField<Target, KeyOrContext>, TypeSourceFor<Target, From>, Count, ChoiceList>,
      Count,
      Optional,
      ChoiceList,
      Names,
      Implied
    >,
    bare?: never,
  ): CheckedDecorator<
    Target,
    KeyOrContext,
    CheckAnyFlag<DecoratedField<Target, KeyOrContext>, TypeSourceFor<Target, From>, Count, Optional, ChoiceList>
  >;
  <Target, KeyOrContext extends AnyKeyOrContext>(
    target: Target,
    keyOrContext: KeyOrContext,
    descriptor?: unknown,
  ): BareResult<KeyOrContext, CheckAnyFlag<DecoratedField<Target, KeyOrContext>, TypeSourceFor<Target, From>>>;
}

/** The type of `Param` and `Positional`. `AllowedTakes` is the type of `arity` or `passthrough`. */
export interface ValueSignature<Options, AllowedTakes, From extends TypeSource> {
  <
    Target,
    KeyOrContext,
    Type extends AnyType = never,
    Result = never,
    const ChoiceList extends Choices = never,
    Required extends boolean = never,
    Multiple extends boolean = never,
    IsMap extends boolean = never,
    IsSet extends boolean = never,
    Separator extends string = never,
    Takes extends AllowedTakes = never,
    Implicit extends string = never,
    Negatable extends boolean = never,
    WideString extends string = never,
    Names extends string = never,
    const Implied = never,
    Keys extends PropertyKey = never,
    Merge extends boolean = never,
    Fallback extends string = never,
    Greedy extends boolean = never,
    ListLength extends Arity = never,
  >(
    options?:
      | Required
      | Narrowed<
          Options,
          ValueOptionsFor<
            DecoratedField<Target, KeyOrContext>,
            CallbackValue<
              DecoratedField<Target, KeyOrContext>,
              InferOptions<
                TypeSourceFor<Target, From>,
                Type,
                ChoiceList,
                Required,
                Multiple,
                IsMap,
                IsSet,
                Separator,
                Takes | ListLength,
                Implicit,
                Negatable
              >,
              Keys
            >,
            Type,
            Result,
            ChoiceList,
            WideString,
            Names,
            Implied
          > &
            ShapeOptions<
              Required,
              Multiple,
              IsMap,
              IsSet,
              Separator,
              Takes,
              Implicit,
              Negatable,
              WideString,
              'passthrough' extends keyof Options ? ListLength : Takes
            > & {
              merge: Merge;
              fallbackValue: Fallback;
              greedyValues: Greedy;
            }
        >
      | InferKeys<Keys>,
    bare?: never,
  ): CheckedDecorator<
    Target,
    KeyOrContext,
    FirstError<
      [
        CheckListLength<ListLength, Separator, Takes>,
        CheckGreedy<Greedy, Takes, Implicit>,
        CheckFallback<DecoratedField<Target, KeyOrContext>, Fallback>,
      ],
      CheckMerge<
        DecoratedField<Target, KeyOrContext>,
        Merge,
        CheckValue<
          DecoratedField<Target, KeyOrContext>,
          InferOptions<
            TypeSourceFor<Target, From>,
            TypeOrParser<Type, Result>,
            ChoiceList,
            Required,
            Multiple,
            IsMap,
            IsSet,
            Separator,
            Takes | ListLength,
            Implicit,
            Negatable
          >
        >
      >
    >
  >;
  <Target, KeyOrContext extends AnyKeyOrContext>(
    target: Target,
    keyOrContext: KeyOrContext,
    descriptor?: unknown,
  ): BareResult<
    KeyOrContext,
    CheckValue<DecoratedField<Target, KeyOrContext>, InferOptions<TypeSourceFor<Target, From>>>
  >;
}

/** The type of `Param`. */
export type ParamSignature = ValueSignature<ParamOptions, Arity, 'runtime'>;

/** The type of `Positional`. */
export type PositionalSignature = ValueSignature<PositionalOptions, boolean | 'all', 'runtime'>;

/** The type of `Opt`. */
export type OptSignature<From extends TypeSource = 'opt'> = <
  Target,
  KeyOrContext,
  Type extends AnyType = never,
  Result = never,
  const ChoiceList extends Choices = never,
  Required extends boolean = never,
  Multiple extends boolean = never,
  IsMap extends boolean = never,
  IsSet extends boolean = never,
  Separator extends string = never,
  Takes extends Arity = never,
  Implicit extends string = never,
  Negatable extends boolean = never,
  WideString extends string = never,
  Names extends string = never,
  const Implied = never,
  Keys extends PropertyKey = never,
  Count extends boolean = never,
  Optional extends boolean = never,
  Merge extends boolean = never,
  Fallback extends string = never,
  Greedy extends boolean = never,
>(
  names: string,
  options?:
    | Narrowed<
        ParamOptions & Pick<FlagOptions, 'count' | 'toggle' | 'optional'>,
        ValueOptionsFor<
          DecoratedField<Target, KeyOrContext>,
          CallbackValue<
            DecoratedField<Target, KeyOrContext>,
            InferOptions<
              TypeSourceFor<Target, From>,
              Type,
              ChoiceList,
              Required,
              Multiple,
              IsMap,
              IsSet,
              Separator,
              Takes,
              Implicit,
              Negatable
            >,
            Keys
          >,
          Type,
          Result,
          ChoiceList,
          WideString,
          Names,
          Implied
        > &
          ShapeOptions<Required, Multiple, IsMap, IsSet, Separator, Takes, Implicit, Negatable, WideString> & {
            count: Count;
            optional: Optional;
            merge: Merge;
            fallbackValue: Fallback;
            greedyValues: Greedy;
          }
      >
    | InferKeys<Keys>,
) => CheckedDecorator<
  Target,
  KeyOrContext,
  true extends Count | Is<Optional, true>
    ? CheckFlag<DecoratedField<Target, KeyOrContext>, Count, Optional>
    : FirstError<
        [CheckGreedy<Greedy, Takes, Implicit>, CheckFallback<DecoratedField<Target, KeyOrContext>, Fallback>],
        CheckMerge<
          DecoratedField<Target, KeyOrContext>,
          Merge,
          CheckOpt<
            DecoratedField<Target, KeyOrContext>,
            InferOptions<
              TypeSourceFor<Target, From>,
              TypeOrParser<Type, Result>,
              ChoiceList,
              Required,
              Multiple,
              IsMap,
              IsSet,
              Separator,
              Takes,
              Implicit,
              Negatable
            >
          >
        >
      >
>;

/** The type of `Alias`. */
export interface AliasSignature {
  <Target, KeyOrContext, const Value, Negates extends boolean = never>(
    ...namesAndOptions: [...names: string[], options: Narrowed<AliasOptions, { negates: Negates }> & { value: Value }]
    // `Value` is `any` when TypeScript checks whether a hand-written wrapper has this type.
  ): unknown extends Value
    ? FieldDecorator
    : CheckedDecorator<Target, KeyOrContext, CheckAliasValue<DecoratedField<Target, KeyOrContext>, Value, Negates>>;
  (...namesAndOptions: [...names: string[], options: AliasOptions]): FieldDecorator;
  (...names: string[]): FieldDecorator;
}

/** The type of `Subcommand`. */
export type SubcommandSignature = <Target, KeyOrContext, Instance extends object>(
  Class: CommandClass<Instance> | (() => CommandClass<Instance> | PromiseLike<CommandClass<Instance>>),
  options?: SubcommandOptions,
) => CheckedDecorator<Target, KeyOrContext, CheckSubcommand<DecoratedField<Target, KeyOrContext>, Instance>>;

/** The type of `Group`. */
export interface GroupSignature {
  <Target, KeyOrContext>(
    options?: GroupOptions,
    bare?: never,
  ): CheckedDecorator<Target, KeyOrContext, CheckGroup<DecoratedField<Target, KeyOrContext>>>;
  <Target, KeyOrContext extends AnyKeyOrContext>(
    target: Target,
    keyOrContext: KeyOrContext,
    descriptor?: unknown,
  ): BareResult<KeyOrContext, CheckGroup<DecoratedField<Target, KeyOrContext>>>;
}

/** The type of `Rest`, and with `UnknownOptions` that of `Unknown`. */
export interface WordsSignature<Options = never> {
  <Target, KeyOrContext>(
    options?: Options,
    bare?: never,
  ): CheckedDecorator<Target, KeyOrContext, CheckAssignable<DecoratedField<Target, KeyOrContext>, string[]>>;
  <Target, KeyOrContext extends AnyKeyOrContext>(
    target: Target,
    keyOrContext: KeyOrContext,
    descriptor?: unknown,
  ): BareResult<KeyOrContext, CheckAssignable<DecoratedField<Target, KeyOrContext>, string[]>>;
}

/**
 * The type of `Command`. A legacy `@Command` without parentheses has one argument, like the call with options, so one
 * signature covers both.
 */
export type CommandSignature = <Instance, BareInstance = never, Names extends string = never, Values = never>(
  options?:
    CommandOptionsFor<Instance, FieldName<Instance>, Names, Values> | (abstract new (...args: never[]) => BareInstance),
  context?: unknown,
) => [BareInstance] extends [never] ? (Class: { prototype: Instance }, context?: unknown) => undefined : undefined;

/** What `decorate` takes for one field. */
export type DecoratorFor<Instance, Key> = (target: DecorateTarget<Instance>, keyOrContext: Key) => void;

/** The type of `decorate`. */
export type DecorateSignature = <
  Class,
  Instance extends object,
  Keys extends string,
  Names extends string = never,
  Values = never,
>(
  Class: Class & (abstract new (...args: never[]) => Instance),
  fields: {
    [Key in Keys]: Key extends CheckLiteral<Key, FieldName<Instance>>
      ? DecoratorFor<Instance, Key> | readonly DecoratorFor<Instance, Key>[] | null
      : NoSuchField<Key>;
  },
  options?: CommandOptionsFor<Instance, FieldName<Instance> | Keys, Names, Values>,
) => Class;
