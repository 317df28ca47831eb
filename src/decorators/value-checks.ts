// Checks that a param or positional suits its field's type, as compiler/fields/ will read it. Start at `CheckValue`,
// near the end. Each check gives `undefined`, or one of the types in type-errors.ts.
import type { TypeName, ValueOfName } from '../values/value-type.js';
import type { FieldInfo, FieldValue } from './field-types.js';
import type { FieldMustHold, OptionsMustSay } from './type-errors.js';
import type { Has, Is, IsWidened, InferredOptions } from './inferred-options.js';
import type {
  PrimitiveType,
  HasInitial,
  IsTuple,
  ElementOf,
  DeclaredShape,
  InShape,
  RuntimeShape,
  ShapeOf,
} from './shapes.js';

/** A field's type without the booleans of `--no-NAME` and an optional value: `string` for `string | false`. */
type WithoutBooleans<Type, Options extends InferredOptions> = Options['takesBooleans'] extends false
  ? Type
  : [Type] extends [boolean]
    ? Type
    : Exclude<Type, Exclude<boolean, Options['value']>>;

/**
 * One parsed value. The build step applies a built-in type to each element of a tuple, so `type: 'integer'` can give
 * `[number, number]`.
 */
type ParsedElement<Element, Options extends InferredOptions> = Options['typeSource'] extends 'build'
  ? [IsTuple<Element>, Is<Options['type'], PrimitiveType>] extends [true, true]
    ? { -readonly [Index in keyof Element]: Options['value'] }
    : Options['value']
  : Options['value'];

/**
 * The type of one value according to the field: `number` for `number[]`. A `type` function written after a callback is
 * not inferred yet, but its key is known, and it may return a whole set.
 */
type DeclaredElement<Type, Options extends InferredOptions, Keys> = [
  Options['typeSource'],
  ShapeOf<Type>,
  'type',
] extends ['runtime' | 'opt', 'set', Keys]
  ? [true, IsWidened<Options>] extends [
      Is<Options['set'] | Options['multiple'], true> | Is<Options['impliesList'], true>,
      false,
    ]
    ? ElementOf<Type, 'set'>
    : Type
  : ElementOf<Type, DeclaredShape<Type, Options>>;

/** The argument of `validate` and `format`: the value that the options give, or else the field's own element type. */
export type CallbackValue<
  Field extends FieldInfo,
  Options extends InferredOptions,
  Keys,
  Type = WithoutBooleans<FieldValue<Field>, Options>,
> = [Options['value']] extends [never]
  ? unknown extends Type
    ? Field['legacy'] extends true
      ? never
      : string
    : DeclaredElement<Type, Options, Keys>
  : unknown extends Options['value']
    ? unknown extends Type
      ? never
      : DeclaredElement<Type, Options, Keys>
    : Options['typeSource'] extends 'build'
      ? ParsedElement<DeclaredElement<Type, Options, Keys>, Options>
      : Options['value'];

/**
 * Whether a field's element type accepts the parsed value. A string enum accepts its members' strings, and choices
 * typed as plain `string` or `number` cannot be checked.
 */
type Accepts<Element, Value, Choice> = [Element] extends [never]
  ? false
  : unknown extends Value
    ? true
    : [NonNullable<Value>] extends [Element]
      ? true
      : Has<Choice> extends false
        ? false
        : [Value] extends [Element | `${Element & string}`]
          ? true
          : string extends Choice
            ? Has<Element & Choice>
            : [number, Exclude<Choice, number>] extends [Choice, Element]
              ? Has<Extract<Element, number> & Choice>
              : false;

/** The names of the built-in types that suit a field: `'number' | 'integer'` for `number`. */
type TypeNameFor<Element, Name extends TypeName = TypeName> = Name extends unknown
  ? ValueOfName[Name] extends Element
    ? Name
    : never
  : never;

/** The error for a field whose type must be given: `OptionsMustSay<{ type: 'date' }>` for `Date`. */
type SuggestOptions<Element> = [Element] extends [never]
  ? FieldMustHold<string>
  : Has<TypeNameFor<Element>> extends true
    ? OptionsMustSay<{ type: Extract<TypeNameFor<Element>, string> }>
    : [Element] extends [string | number]
      ? OptionsMustSay<{ choices: Element[] }>
      : OptionsMustSay<{ type: (text: string) => Element }>;

/**
 * Whether the run time will find out the field's type, as it does for `jobs = 4` but not for `jobs?: number`. Legacy
 * decorators read `design:type`, and they and `@Opt` throw if that does not help. If the field takes booleans, nothing
 * throws, and its initial value may be a boolean that says nothing.
 */
type IsTypeDetected<Field extends FieldInfo, Options extends InferredOptions> = Options['takesBooleans'] extends true
  ? Has<Extract<Field['type'], boolean>> extends true
    ? false
    : HasInitial<Field, Options>
  : true extends Field['legacy'] | Is<Options['typeSource'], 'opt'>
    ? true
    : HasInitial<Field, Options>;

/** A value of any built-in type. */
type BuiltInValue = ValueOfName[TypeName];

/** Checks a field that has neither `type` nor `choices`. It must hold strings, or have a type that will be detected. */
type CheckWithoutType<Field extends FieldInfo, Options extends InferredOptions, Element, Shape> = string extends Element
  ? undefined
  : [Element] extends [never]
    ? FieldMustHold<InShape<string, Shape>>
    : Options['typeSource'] extends 'build'
      ? [Element] extends [BuiltInValue | (IsTuple<Element> extends true ? readonly BuiltInValue[] : never)]
        ? undefined
        : SuggestOptions<Element>
      : [Options['takesBooleans'], Element] extends [true, boolean]
        ? FieldMustHold<string | Element>
        : [Shape, IsTypeDetected<Field, Options>, Has<TypeNameFor<Element>>] extends ['single', true, true]
          ? undefined
          : SuggestOptions<Element>;

/** Checks the parsed values against the field, assuming that they are collected in `Shape`. */
type CheckInShape<
  Field extends FieldInfo,
  Options extends InferredOptions,
  Type,
  Shape,
  Element = ElementOf<Type, Shape>,
> = [Options['value']] extends [never]
  ? CheckWithoutType<Field, Options, Element, Shape>
  : Accepts<Element, ParsedElement<Element, Options>, Options['choice']> extends true
    ? undefined
    : // The build step combines a union's choices with a built-in type.
      [
          Options['typeSource'],
          Is<Options['type'], PrimitiveType>,
          Has<Options['choice']>,
          Is<Element, Options['value']>,
        ] extends ['build', true, false, true]
      ? undefined
      : FieldMustHold<InShape<ParsedElement<Element, Options>, Shape>>;

/**
 * If only the shape is wrong, names the option that corrects it, such as `{ multiple: true }`. Otherwise it gives
 * `Mismatch`.
 */
type SuggestShape<
  Field extends FieldInfo,
  Options extends InferredOptions,
  Type,
  Shape,
  Declared,
  Mismatch,
> = Declared extends 'single'
  ? [ShapeOf<Type>, CheckInShape<Field, Options, Type, 'set'>, Has<Options['multiple']>] extends [
      'set',
      undefined,
      false,
    ]
    ? OptionsMustSay<{ set: true }>
    : Mismatch
  : Shape extends Declared
    ? CheckInShape<Field, Options, Type, 'single'> extends undefined
      ? OptionsMustSay<{ multiple: false }>
      : Mismatch
    : true extends Is<Options['map'] | Options['set'], true> | Is<Options['multiple'], false>
      ? Mismatch
      : OptionsMustSay<
          Declared extends 'map' ? { map: true } : Declared extends 'set' ? { set: true } : { multiple: true }
        >;

/** Checks that the field can hold the `false` of `--no-NAME` and the `true` of a use without a value. */
type CheckBooleans<Type, Booleans, Shape> = Shape extends 'single'
  ? [Booleans] extends [Type]
    ? undefined
    : FieldMustHold<Type | Booleans>
  : true extends Booleans
    ? OptionsMustSay<{ implicit: string }>
    : undefined;

/** Checks a field whose type is known: first its values in their run-time shape, then its booleans. */
type CheckTypedField<
  Field extends FieldInfo,
  Options extends InferredOptions,
  Type,
  Declared = DeclaredShape<Type, Options>,
  Shape = RuntimeShape<Field, Options, Type, Declared>,
  Outcome = CheckInShape<Field, Options, Type, Shape>,
> = Outcome extends undefined
  ? Options['takesBooleans'] extends true
    ? [Options['hasOptionalValue'], IsTuple<ElementOf<Type, Shape>>, Options['type']] extends [
        true,
        true,
        PrimitiveType,
      ]
      ? FieldMustHold<'what one word gives, which is no tuple'>
      : CheckBooleans<FieldValue<Field>, Options['booleans'], Shape>
    : Options['typeSource'] extends 'build'
      ? [Declared, Shape, IsTuple<Type>] extends ['single', 'list', true]
        ? FieldMustHold<Type[]>
        : undefined
      : undefined
  : [Declared, IsWidened<Options>, CheckInShape<Field, Options, Type, 'single'>] extends ['set', true, undefined]
    ? undefined
    : SuggestShape<Field, Options, Type, Shape, Declared, Outcome>;

/** Checks a param or positional: `@Param() jobs?: number` gives `OptionsMustSay<{ type: 'number' | 'integer' }>`. */
export type CheckValue<Field extends FieldInfo, Options extends InferredOptions> =
  unknown extends FieldValue<Field>
    ? undefined
    : CheckTypedField<Field, Options, WithoutBooleans<FieldValue<Field>, Options>>;

/** Checks `@Opt`. With only `negatable` it is a flag, unless the field shows that it holds something else. */
export type CheckOpt<Field extends FieldInfo, Options extends InferredOptions> = [
  Options['booleans'],
  Options['takesBooleans'],
  Options['hasOptionalValue'] | Has<Options['value']> | Options['impliesList'],
  Options['typeSource'],
] extends [false, true, false, 'opt' | 'runtime']
  ? boolean extends FieldValue<Field>
    ? undefined
    : [HasInitial<Field, Options>, ShapeOf<FieldValue<Field>>, string] extends [false, 'single', FieldValue<Field>]
      ? OptionsMustSay<{ type: 'string' }>
      : CheckValue<Field, Options>
  : CheckValue<Field, Options>;

/** `merge: true` needs a list, set or map. Otherwise the result is `Outcome`, that of the other checks. */
export type CheckMerge<Field extends FieldInfo, Merge, Outcome> = [Is<Merge, true>, Outcome] extends [true, undefined]
  ? unknown extends FieldValue<Field>
    ? undefined
    : Has<
          Extract<FieldValue<Field>, readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<string, unknown>>
        > extends true
      ? undefined
      : FieldMustHold<FieldValue<Field>[]>
  : Outcome;
