// The option interfaces, narrowed to one field. Each option that bears on the field's type has a type parameter of its
// own: one for the whole object would lose the check for unknown keys.
import type { Candidates, Choices, CommandOptions, FlagOptions, Rule, Verdict } from '../declarations/options.js';
import type { ReusableType, TypeName, ValueType } from '../values/value-type.js';
import type { Among, Field, FieldName, Held } from './field-types.js';
import type { FlagValue } from './fit.js';
import type { IsTuple, ItemOf, ShapeOf } from './shapes.js';

/** `Options` with the types that `Narrow` has for its keys. Mapped, so that the editor still shows the comments. */
export type Narrowed<Options, Narrow> = {
  [Key in keyof Options]: Key extends keyof Narrow ? Narrow[Key] : Options[Key];
};

// As methods these also take the callbacks of an object typed as plain `ParamOptions`, whose parameters are `never`.
interface Callbacks<Value, Instance = never> {
  validate(value: Value): Verdict;
  format(value: Value): string;
  complete(prefix: string, optionsSoFar: Instance): Candidates | PromiseLike<Candidates>;
}

type InstanceAt<At extends Field> = unknown extends At['instance'] ? Record<string, unknown> : At['instance'];

// A list or set may be written as an array or as one of its values, a map as an object, and a member of a string enum
// as its text.
type Written<Type> = Type extends string
  ? Type | `${Type}`
  : IsTuple<Type> extends true
    ? Readonly<Type>
    : Type extends ReadonlyMap<string, infer Item>
      ? Type | Readonly<Record<string, Item>>
      : Type extends readonly (infer Item)[] | ReadonlySet<infer Item>
        ? Type | Item | readonly Item[]
        : Type;

// What `implies` and `equals` may name for a field.
type ValueAt<Instance, Key> = Key extends keyof Instance
  ? Written<Held<{ instance: Instance; key: Key; type: Instance[Key]; legacy: false }>>
  : unknown;

type Pair<Instance, Key> = Key extends unknown ? readonly [field: Key, value: ValueAt<Instance, Key>] : never;

type IsAnyText<Value> = Value extends readonly (infer Item)[] ? IsAnyText<Item> : string extends Value ? true : false;

// Texts that were widened, as in an object without `as const`, cannot be checked.
interface Relations<At extends Field, Names, Implied> {
  requires: readonly Among<Names, NoInfer<FieldName<At['instance']>>>[];
  conflicts: readonly Among<Names, NoInfer<FieldName<At['instance']>>>[];
  implies: true extends IsAnyText<Implied[keyof Implied]>
    ? Implied
    : NoInfer<{ readonly [Key in FieldName<At['instance']>]?: ValueAt<At['instance'], Key> }>;
}

interface FlagNarrowing<At extends Field, Count, Optional, Names, Implied> extends Relations<At, Names, Implied> {
  count: Count;
  optional: Optional;
  validate: Callbacks<NoInfer<FlagValue<Count>>>['validate'];
}

/** The options of a flag. */
export type FlagOptionsAt<At extends Field, Count, Optional, Names, Implied> = Narrowed<
  FlagOptions,
  FlagNarrowing<At, Count, Optional, Names, Implied>
>;

// Its `format` has no signature, so that one written in place gets its parameter from `parse`.
type OneType = Exclude<ValueType, ReusableType> | (Omit<ReusableType, 'format'> & { format?: CallableFunction });

/** What `type` is inferred as. The tuple among them keeps a list's types in their places. */
export type AnyType = OneType | readonly [ValueType] | readonly ValueType[];

/** The options of a param or positional that depend on its field. `Text` lets in a plain `string` for a fixed word. */
export interface ValueOptionsAt<At extends Field, Value, Type, Result, Chosen, Text, Names, Implied> extends Relations<
  At,
  Names,
  Implied
> {
  type:
    | Type
    // The editor asks for completions with nothing inferred.
    | ([Type] extends [never] ? TypeName | readonly OneType[] : never)
    // `Result` is inferred even once an earlier `validate` has settled `Type`. The field keeps its literals and tuples.
    | ((text: string) => Result | NoInfer<Room<Held<At>>>)
    | ReusableType<Result>
    | Among<Text, never>
    | (string extends Text ? readonly (Text | ValueType)[] : never);
  choices: Chosen | ([Chosen] extends [never] ? Choices : never);
  validate: Callbacks<NoInfer<Value>>['validate'];
  format: Callbacks<NoInfer<Value>>['format'];
  complete: 'file' | 'directory' | 'none' | Among<Text, never> | Callbacks<never, NoInfer<InstanceAt<At>>>['complete'];
}

type Room<Type> = unknown extends Type ? never : Type | ItemOf<Type, ShapeOf<Type>>;

/** The options of a param or positional that tell whether it has an initial value, and how many values it holds. */
export interface ShapeOptions<Required, Multiple, IsMap, IsSet, Separator, Words, Implicit, Negatable, Text> {
  required: Required;
  multiple: Multiple;
  map: IsMap;
  set: IsSet;
  separator: Separator;
  arity: Words | Among<Text, never>;
  passthrough: Words | Among<Text, never>;
  implicit: Implicit;
  negatable: Negatable;
}

/** No options at all: it is there for `Keys` to be inferred, which are known before any callback is. */
export type KeysOf<Keys extends PropertyKey> = [Keys] extends [PropertyKey] ? never : Record<Keys, never>;

interface CommandNarrowing<Instance, Keys extends string, Names extends string, Values> {
  validate: Callbacks<NoInfer<Instance>>['validate'];
  rules: readonly Rule<
    Among<Names, NoInfer<Keys>>,
    string extends Names
      ? readonly [Names, unknown] | readonly unknown[]
      : unknown extends Values
        ? readonly [NoInfer<Keys>, Values]
        : NoInfer<Pair<Instance, Keys>>
  >[];
}

/** The options of a command whose rules may name `Keys`. `Values` is `unknown` for rules typed as `Rule`. */
export type CommandOptionsFor<Instance, Keys extends string, Names extends string, Values> = Narrowed<
  CommandOptions,
  CommandNarrowing<Instance, Keys, Names, Values>
>;
