// Each factory has one signature, so that a wrong option is one error and not a list of overloads. It stands before the
// bare signature because the editor completes half-typed options from the first one. Its `bare` parameter makes a
// standard decorator's context reach it, and so sends bare use on to the second.
import type {
  AliasOptions,
  Arity,
  CommandClass,
  FlagOptions,
  GroupOptions,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
} from '../declarations/options.js';
import type { ValueType } from '../values/value-type.js';
import type { Among, DecorateTarget, FieldAt, FieldName } from './field-types.js';
import type { FlagFit, GroupFit, Has, HoldsFit, SubcommandFit, ValueFit } from './fit.js';
import type { NoSuchField } from './mistakes.js';
import type { CommandOptionsFor, FlagOptionsAt, Narrowed, ShapeOptions, ValueOptionsAt } from './option-types.js';

/** A decorator for any field, unchecked: the type for those that are collected at run time and passed to `decorate`. */
export type FieldDecorator = (target: unknown, place: unknown, descriptor?: unknown) => undefined;

// `decorate` reports the mistake itself in one line; decorator syntax does so for a function that returns it.
type Checked<Target, Place, Fit> = [Fit, Target] extends [object, DecorateTarget<unknown>]
  ? NoInfer<Fit>
  : (target: Target, place: Place, descriptor?: unknown) => NoInfer<Fit>;

type BarePlace = string | symbol | DecoratorContext;

// `ReturnType<typeof Flag>` reads the last signature, which is the bare one, and should name a decorator.
type Bare<Place, Fit> = BarePlace extends Place ? FieldDecorator : Fit;

// `arity: { min: 0, max: 1 }` beside `implicit` leaves one value.
type ImpliesList<Separator, Words, Implicit> =
  Has<Separator> extends true
    ? true
    : [Words] extends [false]
      ? false
      : [Has<Implicit>, Words] extends [true, object]
        ? false
        : true;

interface Says<Type, Result, Choice, Required, Multiple, IsMap, Many, Refuses = false> {
  type: [Type] extends [never] ? ([Result] extends [never] ? never : (text: string) => Result) : Type;
  choice: Choice;
  required: Required;
  multiple: Multiple;
  map: IsMap;
  many: Many & boolean;
  refuses: Refuses & boolean;
}

type SaysNothing = Says<never, never, never, never, never, never, false>;

/** The type of `Flag`. */
export interface FlagSignature {
  <Target, Place, Count extends boolean = never, Names extends string = never>(
    options?: FlagOptionsAt<FieldAt<Target, Place>, Count, Names>,
    bare?: never,
  ): Checked<Target, Place, FlagFit<FieldAt<Target, Place>, Count>>;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, FlagFit<FieldAt<Target, Place>, never>>;
}

/** The type of `Param`. */
export interface ParamSignature {
  <
    Target,
    Place,
    Type extends ValueType = never,
    Result = never,
    const Choice extends string | number = never,
    Required extends boolean = never,
    Multiple extends boolean = never,
    IsMap extends boolean = never,
    Separator extends string = never,
    Words extends Arity = never,
    Implicit extends string = never,
    Text extends string = never,
    Names extends string = never,
  >(
    options?:
      | Required
      | Narrowed<
          ParamOptions,
          ValueOptionsAt<FieldAt<Target, Place>, Type, Result, Choice, Text, Names> &
            ShapeOptions<Required, Multiple, IsMap, Separator, Words, Text, Implicit>
        >,
    bare?: never,
  ): Checked<
    Target,
    Place,
    ValueFit<
      FieldAt<Target, Place>,
      Says<Type, Result, Choice, Required, Multiple, IsMap, ImpliesList<Separator, Words, Implicit>>
    >
  >;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, ValueFit<FieldAt<Target, Place>, SaysNothing>>;
}

/** The type of `Positional`. */
export interface PositionalSignature {
  <
    Target,
    Place,
    Type extends ValueType = never,
    Result = never,
    const Choice extends string | number = never,
    Required extends boolean = never,
    Multiple extends boolean = never,
    IsMap extends boolean = never,
    Separator extends string = never,
    Words extends boolean | 'all' = never,
    Text extends string = never,
    Names extends string = never,
  >(
    options?:
      | Required
      | Narrowed<
          PositionalOptions,
          ValueOptionsAt<FieldAt<Target, Place>, Type, Result, Choice, Text, Names> &
            ShapeOptions<Required, Multiple, IsMap, Separator, Words, Text>
        >,
    bare?: never,
  ): Checked<
    Target,
    Place,
    ValueFit<
      FieldAt<Target, Place>,
      Says<Type, Result, Choice, Required, Multiple, IsMap, ImpliesList<Separator, Words, never>>
    >
  >;
  <Target, Place extends BarePlace>(
    target: Target,
    place: Place,
    descriptor?: unknown,
  ): Bare<Place, ValueFit<FieldAt<Target, Place>, SaysNothing>>;
}

/** The type of `Opt`. */
export type OptSignature = <
  Target,
  Place,
  Type extends ValueType = never,
  Result = never,
  const Choice extends string | number = never,
  Required extends boolean = never,
  Multiple extends boolean = never,
  IsMap extends boolean = never,
  Separator extends string = never,
  Words extends Arity = never,
  Implicit extends string = never,
  Count extends boolean = never,
  Text extends string = never,
  Names extends string = never,
>(
  cfg: string,
  options?: Narrowed<
    ParamOptions & Pick<FlagOptions, 'count' | 'toggle' | 'negatable'>,
    ValueOptionsAt<FieldAt<Target, Place>, Type, Result, Choice, Text, Names> &
      ShapeOptions<Required, Multiple, IsMap, Separator, Words, Text, Implicit, Count>
  >,
) => Checked<
  Target,
  Place,
  [Count] extends [false]
    ? ValueFit<
        FieldAt<Target, Place>,
        Says<Type, Result, Choice, Required, Multiple, IsMap, ImpliesList<Separator, Words, Implicit>, true>
      >
    : FlagFit<FieldAt<Target, Place>, Count>
>;

/** The type of `Alias`. */
export type AliasSignature = (...names: string[] | [string, ...string[], AliasOptions]) => FieldDecorator;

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
export type CommandSignature = <Instance, BareOn = never, Names extends string = never>(
  options?: CommandOptionsFor<Instance, FieldName<Instance>, Names> | (abstract new (...parts: never[]) => BareOn),
  context?: unknown,
) => [BareOn] extends [never] ? (Class: { prototype: Instance }, context?: unknown) => undefined : undefined;

/** What `decorate` takes for one field. */
export type DecoratorFor<Instance, Key> = (target: DecorateTarget<Instance>, place: Key) => void;

/** The type of `decorate`. */
export type DecorateSignature = <Class, Instance extends object, Keys extends string, Names extends string = never>(
  Class: Class & (abstract new (...parts: never[]) => Instance),
  fields: {
    [Key in Keys]: Key extends Among<Key, FieldName<Instance>>
      ? DecoratorFor<Instance, Key> | readonly DecoratorFor<Instance, Key>[] | null
      : NoSuchField<Key>;
  },
  options?: CommandOptionsFor<Instance, FieldName<Instance> | Keys, Names>,
) => Class;
