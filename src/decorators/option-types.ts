// The option interfaces, narrowed to suit one field. Each option that affects the field's type has its own type
// parameter, because with one for the whole object TypeScript would no longer report unknown keys.
import type { Candidates, Choices, CommandOptions, FlagOptions, Rule, Verdict } from '../declarations/options.js';
import type { ReusableType, TypeName, ValueType } from '../values/value-type.js';
import type { CheckLiteral, FieldInfo, FieldName, FieldValue } from './field-types.js';
import type { HasChoices } from './inferred-options.js';
import type { ElementOf, IsTuple, ShapeOf } from './shapes.js';

/**
 * `Options`, with the types in `Narrow` replacing its own. A mapped type keeps the doc comments visible in the editor.
 */
export type Narrowed<Options, Narrow> = {
  [Key in keyof Options]: Key extends keyof Narrow ? Narrow[Key] : Options[Key];
};

/**
 * The options that are functions. As methods, they also accept those of a plain `ParamOptions`, whose parameters are
 * `never`.
 */
interface Callbacks<Value, Instance = never> {
  // Only the decorators accept a promise. Programs may call the `validate` of a `ParamOptions` and expect a `Verdict`.
  validate(value: Value): Verdict | PromiseLike<Verdict>;
  format(value: Value): string;
  complete(prefix: string, optionsSoFar: Instance): Candidates | PromiseLike<Candidates>;
}

/** The instance that has the field, for the second argument of `complete`. */
type InstanceOf<Field extends FieldInfo> = unknown extends Field['instance']
  ? Record<string, unknown>
  : Field['instance'];

/**
 * How a field's value may be written in `implies`, `equals` or an alias: a list or set also as an array or one element, a map
 * also as an object, and a member of a string enum also as its string.
 */
export type DeclarableValue<Type> = Type extends string
  ? Type | `${Type}`
  : IsTuple<Type> extends true
    ? Readonly<Type>
    : Type extends ReadonlyMap<string, infer Element>
      ? Type | Readonly<Record<string, Element>>
      : Type extends readonly (infer Element)[] | ReadonlySet<infer Element>
        ? Type | Element | readonly Element[]
        : Type;

/** The `DeclarableValue` of the field `Key`. */
type DeclarableValueOf<Instance, Key> = Key extends keyof Instance
  ? DeclarableValue<FieldValue<{ instance: Instance; key: Key; type: Instance[Key]; legacy: false }>>
  : unknown;

/** What `equals` takes: `['jobs', number] | ['mode', 'a' | 'b']`. */
type KeyValuePair<Instance, Key> = Key extends unknown
  ? readonly [field: Key, value: DeclarableValueOf<Instance, Key>]
  : never;

/** Whether a value is a plain `string` or an array of them, rather than a literal. */
type IsWideString<Value> = Value extends readonly (infer Element)[]
  ? IsWideString<Element>
  : string extends Value
    ? true
    : false;

/** The options that name other fields. Strings that were widened, as in an object without `as const`, are not checked. */
interface Relations<Field extends FieldInfo, Names, Implied> {
  requires: readonly CheckLiteral<Names, NoInfer<FieldName<Field['instance']>>>[];
  conflicts: readonly CheckLiteral<Names, NoInfer<FieldName<Field['instance']>>>[];
  implies: true extends IsWideString<Implied[keyof Implied]>
    ? Implied
    : NoInfer<{ readonly [Key in FieldName<Field['instance']>]?: DeclarableValueOf<Field['instance'], Key> }>;
}

/** The type of an option that a flag with `choices` cannot have. If it has them, the error shows this fix. */
type UnlessChoices<ChoiceList, Option, Off = never> =
  HasChoices<ChoiceList> extends true ? Off | { fix: 'remove this option, or choices' } : Option;

/** The options of a flag whose types are inferred, or depend on the field. */
interface FlagNarrowing<Field extends FieldInfo, Value, Count, Optional, ChoiceList, Names, Implied> extends Relations<
  Field,
  Names,
  Implied
> {
  count: Count;
  optional: Optional;
  choices: ChoiceList | ([ChoiceList] extends [never] ? Choices : never);
  name: NoInfer<UnlessChoices<ChoiceList, FlagOptions['name']>>;
  toggle: NoInfer<UnlessChoices<ChoiceList, FlagOptions['toggle'], false>>;
  negatable: NoInfer<UnlessChoices<ChoiceList, FlagOptions['negatable'], false>>;
  max: NoInfer<UnlessChoices<ChoiceList, FlagOptions['max']>>;
  validate: Callbacks<NoInfer<Value>>['validate'];
}

/** The options of `@Flag` on a given field. `Value` is what its `validate` gets. */
export type FlagOptionsFor<Field extends FieldInfo, Value, Count, Optional, ChoiceList, Names, Implied> = Narrowed<
  FlagOptions,
  FlagNarrowing<Field, Value, Count, Optional, ChoiceList, Names, Implied>
>;

/**
 * A `type` that is not a tuple. Its `format` has no signature, so that one written inline gets its parameter's type
 * from `parse`.
 */
type SingleType = Exclude<ValueType, ReusableType> | (Omit<ReusableType, 'format'> & { format?: CallableFunction });

/**
 * The constraint for inferring `type`. The tuple in the union makes `['string', 'integer']` a tuple instead of an
 * array.
 */
export type AnyType = SingleType | readonly [ValueType] | readonly ValueType[];

/**
 * The options of a param or positional that depend on its field. `WideString` lets a plain `string` pass where a
 * literal such as `'file'` is expected.
 */
export interface ValueOptionsFor<
  Field extends FieldInfo,
  Value,
  Type,
  Result,
  ChoiceList,
  WideString,
  Names,
  Implied,
> extends Relations<Field, Names, Implied> {
  type:
    | Type
    // The editor asks for completions before anything is inferred.
    | ([Type] extends [never] ? TypeName | readonly SingleType[] : never)
    // `Result` is inferred even if an earlier `validate` has fixed `Type`. The field's type keeps returned literals narrow.
    | ((text: string) => Result | NoInfer<ValueOrElement<FieldValue<Field>>>)
    | ReusableType<Result>
    | CheckLiteral<WideString, never>
    | (string extends WideString ? readonly (WideString | ValueType)[] : never);
  choices: ChoiceList | ([ChoiceList] extends [never] ? Choices : never);
  validate: Callbacks<NoInfer<Value>>['validate'];
  format: Callbacks<NoInfer<Value>>['format'];
  complete:
    | 'file'
    | 'directory'
    | 'none'
    | CheckLiteral<WideString, never>
    | Callbacks<never, NoInfer<InstanceOf<Field>>>['complete'];
}

/** What a `type` function may return for a field: `string[] | string` for `string[]`. */
type ValueOrElement<Type> = unknown extends Type ? never : Type | ElementOf<Type, ShapeOf<Type>>;

/** The options of a param or positional that affect its shape, and whether it has an initial value. */
export interface ShapeOptions<
  Required,
  Multiple,
  IsMap,
  IsSet,
  Separator,
  Takes,
  Implicit,
  Negatable,
  WideString,
  ArityType = Takes,
> {
  required: Required;
  multiple: Multiple;
  map: IsMap;
  set: IsSet;
  separator: Separator;
  arity: ArityType | CheckLiteral<WideString, never>;
  passthrough: Takes | CheckLiteral<WideString, never>;
  implicit: Implicit;
  negatable: Negatable;
}

/**
 * Matches no options. It only makes TypeScript infer `Keys`, the keys that are written, which are known before any
 * callback's type.
 */
export type InferKeys<Keys extends PropertyKey> = [Keys] extends [PropertyKey] ? never : Record<Keys, never>;

/** The options of a command that depend on its class. */
interface CommandNarrowing<Instance, Keys extends string, Names extends string, Values> {
  validate: Callbacks<NoInfer<Instance>>['validate'];
  rules: readonly Rule<
    CheckLiteral<Names, NoInfer<Keys>>,
    string extends Names
      ? readonly [Names, unknown] | readonly unknown[]
      : unknown extends Values
        ? readonly [NoInfer<Keys>, Values]
        : NoInfer<KeyValuePair<Instance, Keys>>
  >[];
}

/** The options of a command whose rules may name `Keys`. `Values` is `unknown` for rules typed as `Rule`. */
export type CommandOptionsFor<Instance, Keys extends string, Names extends string, Values> = Narrowed<
  CommandOptions,
  CommandNarrowing<Instance, Keys, Names, Values>
>;
