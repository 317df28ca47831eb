// Checks that a flag, group, subcommand, `@Rest` or `@Unknown` suits its field's type. Each check gives `undefined`, or
// one of the types in type-errors.ts.
import type { FieldInfo, FieldValue } from './field-types.js';
import type { FieldMustHold } from './type-errors.js';
import type { Is } from './inferred-options.js';
import type { ShapeOf } from './shapes.js';

/** The value of a flag: `number` with `count: true`, and otherwise `boolean`. */
export type FlagValue<Count> = true extends Count ? (false extends Count ? number | boolean : number) : boolean;

/**
 * Checks a flag: `@Flag() name = ''` gives `FieldMustHold<boolean>`. A `count` of type `boolean` allows a number or a
 * boolean.
 */
export type CheckFlag<Field extends FieldInfo, Count, Optional = never> =
  (true extends Count ? number : never) | (Is<Count, true> extends true ? never : boolean) extends infer Value
  ? true extends
      | ([number, number] extends [Value, FieldValue<Field>] ? true : false)
      | ([boolean, boolean] extends [Value, FieldValue<Field>] ? true : false)
    ? Is<Optional, true> extends false
      ? undefined
      : undefined extends Field['type']
        ? undefined
        : FieldMustHold<Value | undefined>
    : FieldMustHold<Value>
  : never;

/** Checks that a value can be assigned to the field, as `string[]` for `@Rest`. */
export type CheckAssignable<Field extends FieldInfo, Value> = [Value] extends [FieldValue<Field>]
  ? undefined
  : FieldMustHold<Value>;

/**
 * Checks that the field can hold the subcommand's instance. If that is typed only as `object`, any object type passes.
 */
export type CheckSubcommand<Field extends FieldInfo, Instance> = [object, FieldValue<Field>] extends [Instance, object]
  ? undefined
  : CheckAssignable<Field, Instance>;

/** Checks that a group's field holds an instance, rather than a class or an array. Its class may extend `Set`. */
export type CheckGroup<Field extends FieldInfo, Type = FieldValue<Field>> = unknown extends Type
  ? undefined
  : [Type] extends [abstract new (...args: never[]) => infer Instance]
    ? FieldMustHold<Instance>
    : [Type, ShapeOf<Type>] extends [object, 'single' | 'set']
      ? undefined
      : FieldMustHold<'an instance of a class'>;
