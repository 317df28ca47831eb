// What a decorator's options say of its values. `never` stands for an option left out.
import type { TypeName, ValueOf } from '../values/value-type.js';

/** Whether an option is given. */
export type Has<Option> = [Option] extends [never] ? false : true;

/** Whether an option is given, and is this value. */
export type Is<Option, Value> = [Option] extends [never] ? false : [Option] extends [Value] ? true : false;

// As `Is`, but not for `any`.
type Surely<Option, Value> = unknown extends Option ? false : Is<Option, Value>;

/** Who reads the field: the parser, the parser for `@Opt`, which refuses where others would guess, or the build step. */
export type Reader = 'parser' | 'opt' | 'step';

/** The options of a param or positional, as the checks ask about them. */
export interface InferredOptions {
  reader: unknown;
  type: unknown;
  choice: unknown;
  /** What `type` and `choices` give; `unknown` for options typed too widely to tell. */
  value: unknown;
  required: unknown;
  multiple: unknown;
  map: unknown;
  set: unknown;
  isTuple: boolean;
  /** Whether `separator`, `arity` or `passthrough` implies a list; `boolean` if it may. */
  many: boolean;
  /** Whether `arity` is `'optional'`. */
  mayBeBare: boolean;
  /** Whether that or `negatable` lets the field hold booleans beside its values. */
  takesBooleans: boolean;
  /** The booleans that it then gets. */
  booleans: unknown;
}

/** Whether the options that give a shape were widened, and so may mean any. */
export type IsWidened<Options extends InferredOptions> = boolean extends
  Options['multiple'] | Options['map'] | Options['set']
  ? true
  : false;

type ChoiceOf<Choices> = Choices extends readonly (infer Entry)[]
  ? Entry extends { value: infer Value }
    ? Value
    : Entry
  : Choices[keyof Choices];

type ValueOfType<Type> = Type extends readonly unknown[]
  ? { -readonly [At in keyof Type]: ValueOf<Type[At]> }
  : ValueOf<Type>;

type Given<Type, Choice> = [Type] extends [never]
  ? Choice
  : TypeName extends Type
    ? unknown
    : Is<Choice, ValueOfType<Type>> extends true
      ? Choice
      : ValueOfType<Type>;

// `arity: { min: 0, max: 1 }` beside `implicit` leaves one value.
type ImpliesList<Words, Implicit> = Words extends false | 'optional'
  ? false
  : [Has<Implicit>, Words] extends [true, object]
    ? false
    : true;

/** `Said`, from the types that were inferred for the options. */
export interface OptionsInference<
  By,
  Type = never,
  Choices = never,
  Required = never,
  Multiple = never,
  IsMap = never,
  IsSet = never,
  Separator = never,
  Words = never,
  Implicit = never,
  Negatable = never,
> {
  reader: By;
  type: Type;
  choice: ChoiceOf<Choices>;
  value: Given<Type, ChoiceOf<Choices>>;
  required: Required;
  multiple: Multiple;
  map: IsMap;
  set: IsSet;
  isTuple: Is<Type, readonly unknown[]>;
  many: [Separator | Words] extends [never]
    ? false
    : Is<Type, readonly unknown[]> extends true
      ? false
      : [Separator] extends [never]
        ? ImpliesList<Words, Implicit>
        : true;
  mayBeBare: Surely<Words, 'optional'>;
  takesBooleans: Surely<Negatable, true> extends true ? true : Surely<Words, 'optional'>;
  booleans:
    | (Surely<Negatable, true> extends true ? false : never)
    | ([Surely<Words, 'optional'>, Has<Implicit>] extends [true, false] ? true : never);
}
