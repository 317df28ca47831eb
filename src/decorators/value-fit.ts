// Whether a param or positional fits its field: `undefined`, or a mistake. It follows compiler/fields/.
import type { TypeName, ValueOfName } from '../values/value-type.js';
import type { Field, Held } from './field-types.js';
import type { FieldMustHold, OptionsMustSay } from './type-errors.js';
import type { Has, Is, IsWidened, InferredOptions } from './inferred-options.js';
import type { BuiltIn, HasInitial, IsTuple, ItemOf, OwnShape, Shaped, ShapeFor, ShapeOf } from './shapes.js';

// A field's type, less the booleans that it holds beside its values.
type Valued<Type, Options extends InferredOptions> = Options['takesBooleans'] extends false
  ? Type
  : [Type] extends [boolean]
    ? Type
    : Exclude<Type, Exclude<boolean, Options['value']>>;

// The build step repeats a built-in type for each part of a tuple.
type ValueIn<Item, Options extends InferredOptions> = Options['reader'] extends 'step'
  ? [IsTuple<Item>, Is<Options['type'], BuiltIn>] extends [true, true]
    ? { -readonly [At in keyof Item]: Options['value'] }
    : Options['value']
  : Options['value'];

// A function that stands after the callback is not known yet, though its key is, and may make a whole set.
type RoomIn<Type, Options extends InferredOptions, Keys> = [Options['reader'], ShapeOf<Type>, 'type'] extends [
  'parser' | 'opt',
  'set',
  Keys,
]
  ? [true, IsWidened<Options>] extends [
      Is<Options['set'] | Options['multiple'], true> | Is<Options['many'], true>,
      false,
    ]
    ? ItemOf<Type, 'set'>
    : Type
  : ItemOf<Type, OwnShape<Type, Options>>;

/** What `validate` and `format` get: the value that the options give, else what the field has room for. */
export type ValueFor<At extends Field, Options extends InferredOptions, Keys, Type = Valued<Held<At>, Options>> = [
  Options['value'],
] extends [never]
  ? unknown extends Type
    ? At['legacy'] extends true
      ? never
      : string
    : RoomIn<Type, Options, Keys>
  : unknown extends Options['value']
    ? unknown extends Type
      ? never
      : RoomIn<Type, Options, Keys>
    : Options['reader'] extends 'step'
      ? ValueIn<RoomIn<Type, Options, Keys>, Options>
      : Options['value'];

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
            : [number, Exclude<Choice, number>] extends [Choice, Item]
              ? Has<Extract<Item, number> & Choice>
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

// Without an initial value, legacy decorators read `design:type`; they and `@Opt` refuse rather than guess. Beside
// booleans nothing refuses, and the initial value may be one of them.
type ShowsType<At extends Field, Options extends InferredOptions> = Options['takesBooleans'] extends true
  ? Has<Extract<At['type'], boolean>> extends true
    ? false
    : HasInitial<At, Options>
  : true extends At['legacy'] | Is<Options['reader'], 'opt'>
    ? true
    : HasInitial<At, Options>;

type Readable = ValueOfName[TypeName];

type FitUntyped<At extends Field, Options extends InferredOptions, Item, As> = string extends Item
  ? undefined
  : [Item] extends [never]
    ? FieldMustHold<Shaped<string, As>>
    : Options['reader'] extends 'step'
      ? [Item] extends [Readable | (IsTuple<Item> extends true ? readonly Readable[] : never)]
        ? undefined
        : Mend<Item>
      : [Options['takesBooleans'], Item] extends [true, boolean]
        ? FieldMustHold<string | Item>
        : [As, ShowsType<At, Options>, Has<TypeNameFor<Item>>] extends ['one', true, true]
          ? undefined
          : Mend<Item>;

type FitAs<At extends Field, Options extends InferredOptions, Type, As, Item = ItemOf<Type, As>> = [
  Options['value'],
] extends [never]
  ? FitUntyped<At, Options, Item, As>
  : Admits<Item, ValueIn<Item, Options>, Options['choice']> extends true
    ? undefined
    : // The build step keeps a union's choices beside a built-in type.
      [Options['reader'], Is<Options['type'], BuiltIn>, Has<Options['choice']>, Is<Item, Options['value']>] extends [
          'step',
          true,
          false,
          true,
        ]
      ? undefined
      : FieldMustHold<Shaped<ValueIn<Item, Options>, As>>;

// Where only the shape is wrong, the mend is the option that says it.
type Reshape<At extends Field, Options extends InferredOptions, Type, As, Own, Misfit> = Own extends 'one'
  ? [ShapeOf<Type>, FitAs<At, Options, Type, 'set'>, Has<Options['multiple']>] extends ['set', undefined, false]
    ? OptionsMustSay<{ set: true }>
    : Misfit
  : As extends Own
    ? FitAs<At, Options, Type, 'one'> extends undefined
      ? OptionsMustSay<{ multiple: false }>
      : Misfit
    : true extends Is<Options['map'] | Options['set'], true> | Is<Options['multiple'], false>
      ? Misfit
      : OptionsMustSay<Own extends 'map' ? { map: true } : Own extends 'set' ? { set: true } : { multiple: true }>;

type FitOfBooleans<Type, Booleans, As> = As extends 'one'
  ? [Booleans] extends [Type]
    ? undefined
    : FieldMustHold<Type | Booleans>
  : true extends Booleans
    ? OptionsMustSay<{ implicit: string }>
    : undefined;

type FitOfValues<
  At extends Field,
  Options extends InferredOptions,
  Type,
  Own = OwnShape<Type, Options>,
  As = ShapeFor<At, Options, Type, Own>,
  Fit = FitAs<At, Options, Type, As>,
> = Fit extends undefined
  ? Options['takesBooleans'] extends true
    ? [Options['mayBeBare'], IsTuple<ItemOf<Type, As>>, Options['type']] extends [true, true, BuiltIn]
      ? FieldMustHold<'what one word gives, which is no tuple'>
      : FitOfBooleans<Held<At>, Options['booleans'], As>
    : Options['reader'] extends 'step'
      ? [Own, As, IsTuple<Type>] extends ['one', 'list', true]
        ? FieldMustHold<Type[]>
        : undefined
      : undefined
  : [Own, IsWidened<Options>, FitAs<At, Options, Type, 'one'>] extends ['set', true, undefined]
    ? undefined
    : Reshape<At, Options, Type, As, Own, Fit>;

/** Whether a param or positional fits its field. */
export type ValueFit<At extends Field, Options extends InferredOptions> =
  unknown extends Held<At> ? undefined : FitOfValues<At, Options, Valued<Held<At>, Options>>;

/** Whether `@Opt` fits its field. With `negatable` alone it is a flag, unless the field shows that it holds more. */
export type OptFit<At extends Field, Options extends InferredOptions> = [
  Options['booleans'],
  Options['takesBooleans'],
  Options['mayBeBare'] | Has<Options['value']> | Options['many'],
  Options['reader'],
] extends [false, true, false, 'opt' | 'parser']
  ? boolean extends Held<At>
    ? undefined
    : [HasInitial<At, Options>, ShapeOf<Held<At>>, string] extends [false, 'one', Held<At>]
      ? OptionsMustSay<{ type: 'string' }>
      : ValueFit<At, Options>
  : ValueFit<At, Options>;
