// Each factory has one signature, so that a wrong option is one error and not a list of overloads. It stands before the
// bare signature because the editor completes half-typed options from the first one. Its `bare` parameter makes a
// standard decorator's context reach it, and so sends bare use on to the second.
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
import type { Among, DecorateTarget, FieldAt, FieldName, InDecorate } from './field-types.js';
import type { FlagFit, GroupFit, HoldsFit, SubcommandFit } from './fit.js';
import type { NoSuchField } from './type-errors.js';
import type {
  AnyType,
  CommandOptionsFor,
  FlagOptionsAt,
  KeysOf,
  Narrowed,
  ShapeOptions,
  ValueOptionsAt,
} from './option-types.js';
import type { Is, Reader, OptionsInference } from './inferred-options.js';
import type { OptFit, ValueFit, ValueFor } from './value-fit.js';

/** A decorator for any field, unchecked: the type for those that are collected at run time and passed to `decorate`. */
export type FieldDecorator = (target: unknown, place: unknown, descriptor?: unknown) => undefined;

/** A decorator, or its mistake. `decorate` reports that in one line; decorator syntax does so for a function that returns it. */
export type Checked<Target, Place, Fit> = [Fit, Target] extends [object, DecorateTarget<unknown>]
  ? NoInfer<Fit>
  : (target: Target, place: Place, descriptor?: unknown) => NoInfer<Fit>;

/** The second argument of a decorator that is written without parentheses. */
export type BarePlace = string | symbol | DecoratorContext;

/** What bare use gives. `ReturnType<typeof Flag>` reads the last signature, which is the bare one, and should name a decorator. */
export type Bare<Place, Fit> = BarePlace extends Place ? FieldDecorator : Fit;

// In `decorate` there is no source for the build step to read.
type ReaderOf<Target, By> = By extends 'step' ? (InDecorate<Target> extends true ? 'parser' : By) : By;

type TypeOr<Type, Result> = [Type] extends [never]
  ? [Result] extends [never]
    ? never
    : (text: string) => Result
  : Type;

/** The type of `Flag`. */
export interface FlagSignature {
  <
    Target,
    Place,
    Count extends boolean = never,
    Names extends string = never,
    Optional extends boolean = never,
    const Implied = never,
  >(
    options?: FlagOptionsAt<FieldAt<Target, Place>, Count, Optional, Names, Implied>,
    bare?: never,
  ): Checked<Target, Place, FlagFit<FieldAt<Target, Place>, Count, Optional>>;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, FlagFit<FieldAt<Target, Place>, never>>;
}

/** The type of a decorator for values. `AllWords` is what its `arity` or `passthrough` takes. */
export interface ValueSignature<Options, AllWords, By extends Reader> {
  <
    Target,
    Place,
    Type extends AnyType = never,
    Result = never,
    const Chosen extends Choices = never,
    Required extends boolean = never,
    Multiple extends boolean = never,
    IsMap extends boolean = never,
    IsSet extends boolean = never,
    Separator extends string = never,
    Words extends AllWords = never,
    Implicit extends string = never,
    Negatable extends boolean = never,
    Text extends string = never,
    Names extends string = never,
    const Implied = never,
    Keys extends PropertyKey = never,
  >(
    options?:
      | Required
      | Narrowed<
          Options,
          ValueOptionsAt<
            FieldAt<Target, Place>,
            ValueFor<
              FieldAt<Target, Place>,
              OptionsInference<
                ReaderOf<Target, By>,
                Type,
                Chosen,
                Required,
                Multiple,
                IsMap,
                IsSet,
                Separator,
                Words,
                Implicit,
                Negatable
              >,
              Keys
            >,
            Type,
            Result,
            Chosen,
            Text,
            Names,
            Implied
          > &
            ShapeOptions<Required, Multiple, IsMap, IsSet, Separator, Words, Implicit, Negatable, Text>
        >
      | KeysOf<Keys>,
    bare?: never,
  ): Checked<
    Target,
    Place,
    ValueFit<
      FieldAt<Target, Place>,
      OptionsInference<
        ReaderOf<Target, By>,
        TypeOr<Type, Result>,
        Chosen,
        Required,
        Multiple,
        IsMap,
        IsSet,
        Separator,
        Words,
        Implicit,
        Negatable
      >
    >
  >;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, ValueFit<FieldAt<Target, Place>, OptionsInference<ReaderOf<Target, By>>>>;
}

/** The type of `Param`. */
export type ParamSignature = ValueSignature<ParamOptions, Arity, 'parser'>;

/** The type of `Positional`. */
export type PositionalSignature = ValueSignature<PositionalOptions, boolean | 'all', 'parser'>;

/** The type of `Opt`. */
export type OptSignature<By extends Reader = 'opt'> = <
  Target,
  Place,
  Type extends AnyType = never,
  Result = never,
  const Chosen extends Choices = never,
  Required extends boolean = never,
  Multiple extends boolean = never,
  IsMap extends boolean = never,
  IsSet extends boolean = never,
  Separator extends string = never,
  Words extends Arity = never,
  Implicit extends string = never,
  Negatable extends boolean = never,
  Text extends string = never,
  Names extends string = never,
  const Implied = never,
  Keys extends PropertyKey = never,
  Count extends boolean = never,
  Optional extends boolean = never,
>(
  cfg: string,
  options?:
    | Narrowed<
        ParamOptions & Pick<FlagOptions, 'count' | 'toggle' | 'optional'>,
        ValueOptionsAt<
          FieldAt<Target, Place>,
          ValueFor<
            FieldAt<Target, Place>,
            OptionsInference<
              ReaderOf<Target, By>,
              Type,
              Chosen,
              Required,
              Multiple,
              IsMap,
              IsSet,
              Separator,
              Words,
              Implicit,
              Negatable
            >,
            Keys
          >,
          Type,
          Result,
          Chosen,
          Text,
          Names,
          Implied
        > &
          ShapeOptions<Required, Multiple, IsMap, IsSet, Separator, Words, Implicit, Negatable, Text> & {
            count: Count;
            optional: Optional;
          }
      >
    | KeysOf<Keys>,
) => Checked<
  Target,
  Place,
  true extends Count | Is<Optional, true>
    ? FlagFit<FieldAt<Target, Place>, Count, Optional>
    : OptFit<
        FieldAt<Target, Place>,
        OptionsInference<
          ReaderOf<Target, By>,
          TypeOr<Type, Result>,
          Chosen,
          Required,
          Multiple,
          IsMap,
          IsSet,
          Separator,
          Words,
          Implicit,
          Negatable
        >
      >
>;

/** The type of `Alias`. */
export interface AliasSignature {
  (...namesAndOptions: [...names: string[], options: AliasOptions]): FieldDecorator;
  (...names: string[]): FieldDecorator;
}

/** The type of `Subcommand`. */
export type SubcommandSignature = <Target, Place, Instance extends object>(
  Class: CommandClass<Instance> | (() => CommandClass<Instance> | PromiseLike<CommandClass<Instance>>),
  options?: SubcommandOptions,
) => Checked<Target, Place, SubcommandFit<FieldAt<Target, Place>, Instance>>;

/** The type of `Group`. */
export interface GroupSignature {
  <Target, Place>(options?: GroupOptions, bare?: never): Checked<Target, Place, GroupFit<FieldAt<Target, Place>>>;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, GroupFit<FieldAt<Target, Place>>>;
}

/** The type of `Rest` and `Unknown`. */
export interface WordsSignature {
  <Target, Place>(options?: never, bare?: never): Checked<Target, Place, HoldsFit<FieldAt<Target, Place>, string[]>>;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, HoldsFit<FieldAt<Target, Place>, string[]>>;
}

/** The type of `Command`. A legacy bare `@Command` has one argument, as the factory does, so one signature serves both. */
export type CommandSignature = <Instance, BareOn = never, Names extends string = never, Values = never>(
  options?:
    CommandOptionsFor<Instance, FieldName<Instance>, Names, Values> | (abstract new (...parts: never[]) => BareOn),
  context?: unknown,
) => [BareOn] extends [never] ? (Class: { prototype: Instance }, context?: unknown) => undefined : undefined;

/** What `decorate` takes for one field. */
export type DecoratorFor<Instance, Key> = (target: DecorateTarget<Instance>, place: Key) => void;

/** The type of `decorate`. */
export type DecorateSignature = <
  Class,
  Instance extends object,
  Keys extends string,
  Names extends string = never,
  Values = never,
>(
  Class: Class & (abstract new (...parts: never[]) => Instance),
  fields: {
    [Key in Keys]: Key extends Among<Key, FieldName<Instance>>
      ? DecoratorFor<Instance, Key> | readonly DecoratorFor<Instance, Key>[] | null
      : NoSuchField<Key>;
  },
  options?: CommandOptionsFor<Instance, FieldName<Instance> | Keys, Names, Values>,
) => Class;
