// What the compile-time checks know about a decorator's options. An option that was left out has the type `never`.
import type { Choices } from '../declarations/options.js';
import type { TypeName, ValueOf } from '../values/value-type.js';

/** Whether an option is given: `Has<never>` is `false`, and `Has<'x'>` is `true`. */
export type Has<Option> = [Option] extends [never] ? false : true;

/** Whether an option is given and has this value: `Is<true, true>` is `true`, but `Is<boolean, true>` is `false`. */
export type Is<Option, Value> = [Option] extends [never] ? false : [Option] extends [Value] ? true : false;

/** Like `Is`, but `false` for `any`. */
type IsKnown<Option, Value> = unknown extends Option ? false : Is<Option, Value>;

/**
 * Where a field's type comes from. `'runtime'` infers it from the options and initial value. `'opt'` does the same for
 * `@Opt`, but throws instead of assuming a string. `'build'` is argclass/derive, which reads the annotation.
 */
export type TypeSource = 'runtime' | 'opt' | 'build';

/** What the checks need to know about the options of a param or positional. `InferOptions` computes it. */
export interface InferredOptions {
  typeSource: unknown;
  type: unknown;
  choice: unknown;
  /** The value that `type` and `choices` give. It is `unknown` if their types are too wide to tell. */
  value: unknown;
  required: unknown;
  multiple: unknown;
  map: unknown;
  set: unknown;
  isTuple: boolean;
  /** Whether `separator`, `arity` or `passthrough` implies a list. It is `boolean` if that is unknown. */
  impliesList: boolean;
  /** Whether `arity` is `'optional'`. */
  hasOptionalValue: boolean;
  /** Whether an optional value or `negatable` lets the field hold booleans as well as its values. */
  takesBooleans: boolean;
  /** Which booleans: `false` for `--no-NAME`, and `true` for a use without a value. */
  booleans: unknown;
}

/**
 * Whether `multiple`, `map` or `set` has the type `boolean`, as in an object without `as const`. The shape is then
 * unknown.
 */
export type IsWidened<Options extends InferredOptions> = boolean extends
  Options['multiple'] | Options['map'] | Options['set']
  ? true
  : false;

/** Whether `choices` is certainly given. In an object of the type `FlagOptions`, it only may be. */
export type HasChoices<ChoiceList> = [ChoiceList] extends [never] ? false : Choices extends ChoiceList ? false : true;

/** The values of `choices`: `'a' | 'b'` for `['a', { value: 'b' }]`, or the members of an enum. */
export type ChoiceValue<Choices> = Choices extends readonly (infer Entry)[]
  ? Entry extends { value: infer Value }
    ? Value
    : Entry
  : Choices[keyof Choices];

/** The value that `type` gives: `number` for `'integer'`, and `[string, number]` for `['string', 'integer']`. */
type ValueOfType<Type> = Type extends readonly unknown[]
  ? { -readonly [Index in keyof Type]: ValueOf<Type[Index]> }
  : ValueOf<Type>;

/** The value that `type` and `choices` give together: `1 | 2` for `{ type: 'integer', choices: [1, 2] }`. */
type ParsedValue<Type, Choice> = [Type] extends [never]
  ? Choice
  : TypeName extends Type
    ? unknown
    : Is<Choice, ValueOfType<Type>> extends true
      ? Choice
      : ValueOfType<Type>;

/** Whether `arity` or `passthrough` makes a list. `arity: 2` does, but `{ min: 0, max: 1 }` with `implicit` does not. */
type ImpliesList<Takes, Implicit> = Takes extends false | 'optional'
  ? false
  : [Has<Implicit>, Takes] extends [true, object]
    ? false
    : true;

/** Computes `InferredOptions` from the inferred type of each option. `Takes` is that of `arity` or `passthrough`. */
export interface InferOptions<
  From,
  Type = never,
  Choices = never,
  Required = never,
  Multiple = never,
  IsMap = never,
  IsSet = never,
  Separator = never,
  Takes = never,
  Implicit = never,
  Negatable = never,
> {
  typeSource: From;
  type: Type;
  choice: ChoiceValue<Choices>;
  value: ParsedValue<Type, ChoiceValue<Choices>>;
  required: Required;
  multiple: Multiple;
  map: IsMap;
  set: IsSet;
  isTuple: Is<Type, readonly unknown[]>;
  impliesList: [Separator | Takes] extends [never]
    ? false
    : Is<Type, readonly unknown[]> extends true
      ? false
      : [Separator] extends [never]
        ? ImpliesList<Takes, Implicit>
        : true;
  hasOptionalValue: IsKnown<Takes, 'optional'>;
  takesBooleans: IsKnown<Negatable, true> extends true ? true : IsKnown<Takes, 'optional'>;
  booleans:
    | (IsKnown<Negatable, true> extends true ? false : never)
    | ([IsKnown<Takes, 'optional'>, Has<Implicit>] extends [true, false] ? true : never);
}
