// The option interfaces, narrowed to one field. Each option that bears on the field's type has a type parameter of its
// own: one for the whole object would lose the check for unknown keys.
import type { Candidates, CommandOptions, FlagOptions, Verdict } from '../declarations/options.js';
import type { TypeName } from '../values/value-type.js';
import type { Among, Field, FieldName, Held } from './field-types.js';
import type { FlagValue, Given, ValueFor } from './fit.js';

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

type FieldNames<At extends Field, Names> = readonly Among<Names, NoInfer<FieldName<At['instance']>>>[];

type InstanceAt<At extends Field> = unknown extends At['instance'] ? Record<string, unknown> : At['instance'];

/** The options of a flag. */
export type FlagOptionsAt<At extends Field, Count, Names> = Narrowed<
  FlagOptions,
  {
    count: Count;
    validate: Callbacks<NoInfer<FlagValue<Count>>>['validate'];
    requires: FieldNames<At, Names>;
    conflicts: FieldNames<At, Names>;
  }
>;

/** The options of a param or positional that depend on its field. `Text` lets in a plain `string` for a fixed word. */
export interface ValueOptionsAt<At extends Field, Type, Result, Choice, Text, Names> {
  type:
    | Type
    // The editor asks for completions with nothing inferred.
    | ([Type] extends [never] ? TypeName : never)
    // `Result` is inferred even once an earlier `validate` has settled `Type`. The field keeps its literals and tuples.
    | ((text: string) => Result | NoInfer<unknown extends Held<At> ? never : Held<At> | ValueFor<At, never>>)
    | Among<Text, never>;
  choices: readonly Choice[];
  validate: Callbacks<NoInfer<ValueFor<At, Given<Type, Choice>>>>['validate'];
  format: Callbacks<NoInfer<ValueFor<At, Given<Type, Choice>>>>['format'];
  complete: 'file' | 'directory' | Among<Text, never> | Callbacks<never, NoInfer<InstanceAt<At>>>['complete'];
  requires: FieldNames<At, Names>;
  conflicts: FieldNames<At, Names>;
}

/** The options of a param or positional that tell whether it has an initial value, and how many values it holds. */
export interface ShapeOptions<Required, Multiple, IsMap, Separator, Words, Text, Implicit = never, Count = never> {
  required: Required;
  multiple: Multiple;
  map: IsMap;
  separator: Separator;
  arity: Words | Among<Text, never>;
  passthrough: Words | Among<Text, never>;
  implicit: Implicit;
  count: Count;
}

/** The options of a command whose rules may name `Keys`. */
export type CommandOptionsFor<Instance, Keys extends string, Names extends string> = Narrowed<
  CommandOptions<never, Among<Names, NoInfer<Keys>>>,
  { validate: Callbacks<NoInfer<Instance>>['validate'] }
>;
