// Whether a decorator fits its field: `undefined`, or a mistake. It follows how table/ resolves a field's shape and type.
import type { TypeName, ValueOf, ValueOfName } from '../values/value-type.js';
import type { Field, Held, IsOptional } from './field-types.js';
import type { FieldMustHold, OptionsMustSay } from './mistakes.js';

/** What a decorator's options say of its values. `never` stands for an option left out. */
export interface Said {
  type: unknown;
  choice: unknown;
  required: unknown;
  multiple: unknown;
  map: unknown;
  /** Whether `separator`, `arity` or `passthrough` implies a list. */
  many: boolean;
  /** `@Opt` refuses at run time where others would take a string. */
  refuses: boolean;
}

/** Whether an option is given. */
export type Has<Option> = [Option] extends [never] ? false : true;

type Is<Option, Value> = [Option] extends [never] ? false : [Option] extends [Value] ? true : false;

type Shape = 'one' | 'list' | 'map';

type ShapeOf<Type> = [Type] extends [readonly unknown[]]
  ? 'list'
  : [Type] extends [ReadonlyMap<string, unknown>]
    ? 'map'
    : 'one';

type Shaped<Value, As> = As extends 'list' ? Value[] : As extends 'map' ? Map<string, Value> : Value;

type ItemOf<Type, As> = As extends 'list'
  ? Type extends readonly (infer Item)[]
    ? Item
    : never
  : As extends 'map'
    ? Type extends ReadonlyMap<string, infer Item>
      ? Item
      : never
    : Type;

/** The value that `type` and `choices` give; `unknown` for options typed too widely to tell. */
export type Given<Type, Choice> = [Type] extends [never]
  ? Choice
  : TypeName extends Type
    ? unknown
    : Is<Choice, ValueOf<Type>> extends true
      ? Choice
      : ValueOf<Type>;

/** What `validate` and `format` get: the value that the options give, else what the field has room for. */
export type ValueFor<At extends Field, Value, Type = Held<At>> = [Value] extends [never]
  ? unknown extends Type
    ? At['legacy'] extends true
      ? never
      : string
    : ItemOf<Type, ShapeOf<Type>>
  : unknown extends Value
    ? unknown extends Type
      ? never
      : ItemOf<Type, ShapeOf<Type>>
    : Value;

// A string enum admits its members' texts, and choices that are plain strings or numbers cannot be told from the field's.
type Admits<Item, Value, Choice> = [Item] extends [never]
  ? false
  : unknown extends Value
    ? true
    : [NonNullable<Value>] extends [Item]
      ? true
      : Has<Choice> extends false
        ? false
        : [Value] extends [Item | `${Item & string}`]
          ? true
          : string extends Choice
            ? Has<Item & Choice>
            : number extends Choice
              ? Has<Item & Choice>
              : false;

type TypeNameFor<Item, Name extends TypeName = TypeName> = Name extends unknown
  ? ValueOfName[Name] extends Item
    ? Name
    : never
  : never;

type Mend<Item> = [Item] extends [never]
  ? FieldMustHold<string>
  : Has<TypeNameFor<Item>> extends true
    ? OptionsMustSay<{ type: Extract<TypeNameFor<Item>, string> }>
    : [Item] extends [string | number]
      ? OptionsMustSay<{ choices: Item[] }>
      : OptionsMustSay<{ type: (text: string) => Item }>;

type FitOfItems<Item, As, Value, Choice, ShowsType> = [Value] extends [never]
  ? string extends Item
    ? undefined
    : [As, ShowsType, Has<TypeNameFor<Item>>] extends ['one', true, true]
      ? undefined
      : [Item] extends [never]
        ? FieldMustHold<Shaped<string, As>>
        : Mend<Item>
  : Admits<Item, Value, Choice> extends true
    ? undefined
    : FieldMustHold<Shaped<Value, As>>;

// The compiler cannot see initial values. It takes one for granted unless the field is optional or required.
type HasInitial<At extends Field, Options extends Said> =
  Is<Options['required'], true> extends true ? false : IsOptional<At> extends true ? false : true;

// Without an initial value, legacy decorators read `design:type`; they and `@Opt` refuse rather than guess.
type ShowsType<At extends Field, Options extends Said> = true extends At['legacy'] | Options['refuses']
  ? true
  : HasInitial<At, Options>;

// Once `type` or `choices` is given nothing refuses, so only an optional legacy field is trusted to `design:type`.
type ShowsShape<At extends Field, Options extends Said> =
  Has<Options['type'] | Options['choice']> extends false
    ? ShowsType<At, Options>
    : [At['legacy'], Is<Options['required'], true>] extends [true, false]
      ? true
      : HasInitial<At, Options>;

type ShapeFor<At extends Field, Options extends Said, Own extends Shape> =
  Is<Options['map'], true> extends true
    ? 'map'
    : Is<Options['multiple'], false> extends true
      ? 'one'
      : boolean extends Options['multiple'] | Options['map']
        ? Own
        : true extends Options['multiple'] | Options['many']
          ? [Own, ShowsShape<At, Options>] extends ['map', true]
            ? 'map'
            : 'list'
          : Own extends 'one'
            ? 'one'
            : ShowsShape<At, Options> extends true
              ? Own
              : 'one';

type FitAs<At extends Field, Options extends Said, Type, As> = FitOfItems<
  ItemOf<Type, As>,
  As,
  Given<Options['type'], Options['choice']>,
  Options['choice'],
  ShowsType<At, Options>
>;

// Where only the shape is wrong, the mend is the option that says it.
type FitOrReshape<At extends Field, Options extends Said, Type, As, Own> =
  FitAs<At, Options, Type, As> extends undefined
    ? undefined
    : Own extends 'one'
      ? FitAs<At, Options, Type, As>
      : As extends Own
        ? FitAs<At, Options, Type, 'one'> extends undefined
          ? OptionsMustSay<{ multiple: false }>
          : FitAs<At, Options, Type, As>
        : true extends Is<Options['map'], true> | Is<Options['multiple'], false>
          ? FitAs<At, Options, Type, As>
          : OptionsMustSay<Own extends 'map' ? { map: true } : { multiple: true }>;

/** Whether a param or positional fits its field. */
export type ValueFit<At extends Field, Options extends Said, Type = Held<At>> = unknown extends Type
  ? undefined
  : FitOrReshape<At, Options, Type, ShapeFor<At, Options, ShapeOf<Type>>, ShapeOf<Type>>;

/** What a flag gives. */
export type FlagValue<Count> = true extends Count ? (false extends Count ? number | boolean : number) : boolean;

/** Whether a flag fits its field. A `count` typed as `boolean` may be either. */
export type FlagFit<At extends Field, Count> =
  (true extends Count ? number : never) | (Is<Count, true> extends true ? never : boolean) extends infer Value
  ? true extends
      | ([number, number] extends [Value, Held<At>] ? true : false)
      | ([boolean, boolean] extends [Value, Held<At>] ? true : false)
    ? undefined
    : FieldMustHold<Value>
  : never;

/** Whether a field has room for a value. */
export type HoldsFit<At extends Field, Value> = [Value] extends [Held<At>] ? undefined : FieldMustHold<Value>;

/** Whether a field has room for a subcommand. A class typed only as making objects fits any field for one. */
export type SubcommandFit<At extends Field, Instance> = [object, Held<At>] extends [Instance, object]
  ? undefined
  : HoldsFit<At, Instance>;

/** Whether a field holds an instance, as a group must. */
export type GroupFit<At extends Field, Type = Held<At>> = unknown extends Type
  ? undefined
  : [Type] extends [abstract new (...parts: never[]) => infer Instance]
    ? FieldMustHold<Instance>
    : [Type, ShapeOf<Type>] extends [object, 'one']
      ? undefined
      : FieldMustHold<'an instance of a class'>;
