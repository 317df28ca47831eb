// Whether a flag, group, subcommand or list of words fits its field: `undefined`, or a mistake.
import type { Field, Held } from './field-types.js';
import type { FieldMustHold } from './type-errors.js';
import type { Is } from './inferred-options.js';
import type { ShapeOf } from './shapes.js';

/** What a flag gives. */
export type FlagValue<Count> = true extends Count ? (false extends Count ? number | boolean : number) : boolean;

/** Whether a flag fits its field. A `count` typed as `boolean` may be either. */
export type FlagFit<At extends Field, Count, Optional = never> =
  (true extends Count ? number : never) | (Is<Count, true> extends true ? never : boolean) extends infer Value
  ? true extends
      | ([number, number] extends [Value, Held<At>] ? true : false)
      | ([boolean, boolean] extends [Value, Held<At>] ? true : false)
    ? Is<Optional, true> extends false
      ? undefined
      : undefined extends At['type']
        ? undefined
        : FieldMustHold<Value | undefined>
    : FieldMustHold<Value>
  : never;

/** Whether a field has room for a value. */
export type HoldsFit<At extends Field, Value> = [Value] extends [Held<At>] ? undefined : FieldMustHold<Value>;

/** Whether a field has room for a subcommand. A class typed only as making objects fits any field for one. */
export type SubcommandFit<At extends Field, Instance> = [object, Held<At>] extends [Instance, object]
  ? undefined
  : HoldsFit<At, Instance>;

/** Whether a field holds an instance, as a group must. Its class may extend `Set`. */
export type GroupFit<At extends Field, Type = Held<At>> = unknown extends Type
  ? undefined
  : [Type] extends [abstract new (...parts: never[]) => infer Instance]
    ? FieldMustHold<Instance>
    : [Type, ShapeOf<Type>] extends [object, 'one' | 'set']
      ? undefined
      : FieldMustHold<'an instance of a class'>;
