// Works out whether a field gets one value, a list, a set or a map. It mirrors compiler/fields/infer.ts, and
// derive/merge.ts for the build step.
import type { StandardSchema, TypeName } from '../values/value-type.js';
import type { FieldInfo, IsOptional } from './field-types.js';
import type { Has, Is, IsWidened, InferredOptions } from './inferred-options.js';

/** The shape of a type: `'list'` for `string[]`, and `'single'` for `string`. */
export type ShapeOf<Type> = [Type] extends [readonly unknown[]]
  ? 'list'
  : [Type] extends [ReadonlyMap<string, unknown>]
    ? 'map'
    : [Type] extends [ReadonlySet<unknown>]
      ? 'set'
      : 'single';

/** The type that holds values in a shape: `Set<number>` for `number` and `'set'`. */
export type InShape<Value, Shape> = Shape extends 'list'
  ? Value[]
  : Shape extends 'map'
    ? Map<string, Value>
    : Shape extends 'set'
      ? Set<Value>
      : Value;

/** The inverse of `InShape`: `number` for `Set<number>` and `'set'`. It is `never` if the type has another shape. */
export type ElementOf<Type, Shape> = Shape extends 'single'
  ? Type
  : Type extends readonly (infer Element)[]
    ? IfShape<Element, Shape, 'list'>
    : Type extends ReadonlyMap<string, infer Element>
      ? IfShape<Element, Shape, 'map'>
      : Type extends ReadonlySet<infer Element>
        ? IfShape<Element, Shape, 'set'>
        : never;

/** `Element` if the two shapes are the same, and otherwise `never`. */
type IfShape<Element, Shape, Declared> = Shape extends Declared ? Element : never;

/** Whether a type is an array of fixed length: `[number, number]`. */
export type IsTuple<Type> = [Type] extends [readonly unknown[]]
  ? number extends Type['length']
    ? false
    : true
  : false;

/** The values of `type` that the build step applies to each element of a tuple, and combines with a union's choices. */
export type PrimitiveType = TypeName | StringConstructor | NumberConstructor | BigIntConstructor;

/** Whether `type` is a function or schema, which may make a whole `Set` from one argument. */
type MayReturnSet<Type> = [Type] extends [PrimitiveType | BooleanConstructor | DateConstructor]
  ? false
  : [Type] extends [StandardSchema]
    ? true
    : [Type] extends [(text: string) => unknown]
      ? 'placeholder' extends keyof Type
        ? false
        : true
      : TypeName extends Type
        ? true
        : false;

/**
 * The shape that a field's type stands for with these options. `[number, number]` is a single value if `type` is a
 * tuple too, and so is a `Set` that a function returns.
 */
export type DeclaredShape<Type, Options extends InferredOptions, Declared = ShapeOf<Type>> = Declared extends 'list'
  ? IsTuple<Type> extends false
    ? Declared
    : Options['isTuple'] extends true
      ? 'single'
      : Options['typeSource'] extends 'build'
        ? [Options['impliesList'], [Options['type']] extends [PrimitiveType] ? false : true] extends [true, true]
          ? Declared
          : 'single'
        : Declared
  : Declared extends 'set'
    ? true extends Options['set'] | Options['multiple'] | Options['impliesList'] | Is<Options['typeSource'], 'build'>
      ? Declared
      : MayReturnSet<Options['type']> extends true
        ? 'single'
        : Declared
    : Declared;

/**
 * Whether a field has an initial value. Types cannot show that, so it is assumed unless the field is optional or
 * required.
 */
export type HasInitial<Field extends FieldInfo, Options extends InferredOptions> =
  Is<Options['required'], true> extends true ? false : IsOptional<Field> extends true ? false : true;

/**
 * Whether the run time will find out the field's shape, as it does for `tags = []` but not for `tags?: string[]`.
 * Without an initial value, legacy decorators read `design:type`, and they and `@Opt` throw if that does not help.
 * With `type`, `choices` or booleans nothing throws, so then only an optional legacy field without a tuple passes.
 */
type IsShapeDetected<Field extends FieldInfo, Options extends InferredOptions> = Options['typeSource'] extends 'build'
  ? true
  : HasInitial<Field, Options> extends true
    ? true
    : true extends Has<Options['type'] | Options['choice']> | Options['takesBooleans']
      ? [Field['legacy'], Is<Options['required'], true>, Options['isTuple']] extends [true, false, false]
        ? true
        : false
      : Options['typeSource'] extends 'opt'
        ? true
        : Field['legacy'];

/**
 * Whether `separator`, `arity` or `passthrough` makes the field a collection. If the build step reads a tuple from the
 * field, they apply to its elements instead. An `arity` whose type was widened is assumed to suit the field.
 */
type CollectsValues<Options extends InferredOptions, Type, Declared> = Options['impliesList'] extends false
  ? false
  : Declared extends 'single'
    ? [Options['typeSource'], IsTuple<Type>] extends ['build', true]
      ? false
      : Options['impliesList'] extends true
        ? true
        : Has<ElementOf<Type, 'list'>>
    : true;

/**
 * Whether a set or map stays one although its options imply a list, as `@Param({ separator: ',' }) tags = new Set()`
 * does.
 */
type KeepsShape<Field extends FieldInfo, Options extends InferredOptions, Declared> = Declared extends 'map' | 'set'
  ? [Declared, Options['typeSource'], Field['legacy']] extends ['set', 'opt', false]
    ? HasInitial<Field, Options>
    : IsShapeDetected<Field, Options>
  : false;

/** The shape that the field gets at run time: `'single'` for `@Param() tags?: string[]`, which is therefore an error. */
export type RuntimeShape<Field extends FieldInfo, Options extends InferredOptions, Type, Declared> =
  Is<Options['map'], true> extends true
    ? 'map'
    : Is<Options['set'], true> extends true
      ? 'set'
      : Is<Options['multiple'], false> extends true
        ? 'single'
        : IsWidened<Options> extends true
          ? Declared
          : true extends Options['multiple'] | CollectsValues<Options, Type, Declared>
            ? KeepsShape<Field, Options, Declared> extends true
              ? Declared
              : 'list'
            : Declared extends 'single'
              ? 'single'
              : IsShapeDetected<Field, Options> extends true
                ? Declared
                : 'single';
