// How many values a field gets, and in what. It follows compiler/fields/infer.ts, and derive/merge.ts for the build step.
import type { StandardSchema, TypeName } from '../values/value-type.js';
import type { Field, IsOptional } from './field-types.js';
import type { Has, Is, IsWidened, InferredOptions } from './inferred-options.js';

/** The shape that a type has. */
export type ShapeOf<Type> = [Type] extends [readonly unknown[]]
  ? 'list'
  : [Type] extends [ReadonlyMap<string, unknown>]
    ? 'map'
    : [Type] extends [ReadonlySet<unknown>]
      ? 'set'
      : 'one';

/** Values in a shape. */
export type Shaped<Value, As> = As extends 'list'
  ? Value[]
  : As extends 'map'
    ? Map<string, Value>
    : As extends 'set'
      ? Set<Value>
      : Value;

/** What a type has room for in a shape. */
export type ItemOf<Type, As> = As extends 'one'
  ? Type
  : Type extends readonly (infer Item)[]
    ? Only<Item, As, 'list'>
    : Type extends ReadonlyMap<string, infer Item>
      ? Only<Item, As, 'map'>
      : Type extends ReadonlySet<infer Item>
        ? Only<Item, As, 'set'>
        : never;

type Only<Item, As, Own> = As extends Own ? Item : never;

/** Whether a type is an array of a fixed length. */
export type IsTuple<Type> = [Type] extends [readonly unknown[]]
  ? number extends Type['length']
    ? false
    : true
  : false;

/** The types that the build step repeats for each part of a tuple, and keeps a union's choices beside. */
export type BuiltIn = TypeName | StringConstructor | NumberConstructor | BigIntConstructor;

// A function or a schema may make a whole set of one word.
type MakesWhole<Type> = [Type] extends [BuiltIn | BooleanConstructor | DateConstructor]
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

/** The shape that a field's type stands for under these options. A tuple or a set may be one value. */
export type OwnShape<Type, Options extends InferredOptions, Own = ShapeOf<Type>> = Own extends 'list'
  ? IsTuple<Type> extends false
    ? Own
    : Options['isTuple'] extends true
      ? 'one'
      : Options['reader'] extends 'step'
        ? [Options['many'], [Options['type']] extends [BuiltIn] ? false : true] extends [true, true]
          ? Own
          : 'one'
        : Own
  : Own extends 'set'
    ? true extends Options['set'] | Options['multiple'] | Options['many'] | Is<Options['reader'], 'step'>
      ? Own
      : MakesWhole<Options['type']> extends true
        ? 'one'
        : Own
    : Own;

/** The compiler cannot see initial values. It takes one for granted unless the field is optional or required. */
export type HasInitial<At extends Field, Options extends InferredOptions> =
  Is<Options['required'], true> extends true ? false : IsOptional<At> extends true ? false : true;

// Without an initial value, legacy decorators read `design:type`; they and `@Opt` refuse rather than guess. Beside
// some options nothing refuses, so only an optional legacy field is trusted to it, and with a tuple none is.
type ShowsShape<At extends Field, Options extends InferredOptions> = Options['reader'] extends 'step'
  ? true
  : HasInitial<At, Options> extends true
    ? true
    : true extends Has<Options['type'] | Options['choice']> | Options['takesBooleans']
      ? [At['legacy'], Is<Options['required'], true>, Options['isTuple']] extends [true, false, false]
        ? true
        : false
      : Options['reader'] extends 'opt'
        ? true
        : At['legacy'];

// The build step reads a tuple from the field, and then `separator` and `arity` are about its parts. An `arity` that
// was widened is taken to suit the field.
type TakesMany<Options extends InferredOptions, Type, Own> = Options['many'] extends false
  ? false
  : Own extends 'one'
    ? [Options['reader'], IsTuple<Type>] extends ['step', true]
      ? false
      : Options['many'] extends true
        ? true
        : Has<ItemOf<Type, 'list'>>
    : true;

// Options that imply a list make one, unless the field shows another shape. `@Opt` does not refuse then.
type KeepsShape<At extends Field, Options extends InferredOptions, Own> = Own extends 'map' | 'set'
  ? [Own, Options['reader'], At['legacy']] extends ['set', 'opt', false]
    ? HasInitial<At, Options>
    : ShowsShape<At, Options>
  : false;

/** The shape that the field gets at run time. */
export type ShapeFor<At extends Field, Options extends InferredOptions, Type, Own> =
  Is<Options['map'], true> extends true
    ? 'map'
    : Is<Options['set'], true> extends true
      ? 'set'
      : Is<Options['multiple'], false> extends true
        ? 'one'
        : IsWidened<Options> extends true
          ? Own
          : true extends Options['multiple'] | TakesMany<Options, Type, Own>
            ? KeepsShape<At, Options, Own> extends true
              ? Own
              : 'list'
            : Own extends 'one'
              ? 'one'
              : ShowsShape<At, Options> extends true
                ? Own
                : 'one';
