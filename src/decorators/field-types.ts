// What the compiler knows of the field that a decorator stands on. It infers `Target` and `Place` from the arguments that
// the decorator will get there: a value and a context (standard), an instance and a key (legacy), or those of `decorate`.

/** The target that `decorate` gives its decorators, as the type checker sees it. */
export interface DecorateTarget<Instance> {
  readonly decorates: Instance;
}

/** Whether a decorator stands in `decorate`. By its key, since without `strictNullChecks` `undefined` is any object. */
export type InDecorate<Target> = 'decorates' extends keyof Target ? true : false;

/** The field under a decorator. `unknown` stands for what the compiler cannot see. */
export interface Field {
  instance: unknown;
  key: unknown;
  type: unknown;
  legacy: boolean;
}

// Legacy decorators see no private or protected field.
type TypeAt<Instance, Key> = Key extends keyof Instance ? Instance[Key] : unknown;

/** The field that a decorator's arguments describe. The context of a field named by a number is `never`. */
export type FieldAt<Target, Place> = [Place] extends [never]
  ? Field
  : [Place] extends [string]
    ? Target extends DecorateTarget<infer Instance>
      ? { instance: Instance; key: Place; type: TypeAt<Instance, Place>; legacy: false }
      : { instance: Target; key: Place; type: TypeAt<Target, Place>; legacy: true }
    : Place extends { name: infer Key; access: { get: (object: infer Instance) => infer Type } }
      ? { instance: Instance; key: Key; type: Type; legacy: false }
      : Field;

type PublicFieldName<Instance> = {
  [Key in keyof Instance]-?: unknown extends Instance[Key]
    ? Key
    : Instance[Key] extends (...parts: never[]) => unknown
      ? never
      : Key;
}[keyof Instance] &
  string;

/** The names of a class's fields. Any name will do where some are hidden: it has private members, or declares none. */
export type FieldName<Instance> = [PublicFieldName<Instance>] extends [never]
  ? string
  : Pick<Instance, keyof Instance> extends Instance
    ? PublicFieldName<Instance>
    : PublicFieldName<Instance> | (string & {});

/** `Names` if it is a plain `string`, as in an object without `as const`, which cannot be checked; else `Allowed`. */
export type Among<Names, Allowed> = string extends Names ? Names : Allowed;

type Widened<Type> = Type extends string
  ? string
  : Type extends number
    ? number
    : Type extends bigint
      ? bigint
      : Type extends boolean
        ? boolean
        : Type;

type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

// Only a test of identity tells `readonly` apart.
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type MayBeReadonly<Instance, Key> = Key extends keyof Instance
  ? IsSame<Pick<Instance, Key>, Readonly<Pick<Instance, Key>>>
  : true;

/** What a field holds once it is set. `readonly jobs = 4` has the type `4`, and counts as a number. */
export type Held<At extends Field, Type = Exclude<At['type'], null | undefined>> = unknown extends At['type']
  ? unknown
  : Widened<Type> extends Type
    ? Type
    : IsUnion<Type> extends false
      ? MayBeReadonly<At['instance'], At['key']> extends true
        ? Widened<Type>
        : Type
      : Type;

/** Whether a field may start empty, and so show the parser nothing of its type. */
export type IsOptional<At extends Field> = undefined extends number
  ? // Without strictNullChecks only the question mark tells.
    object extends Pick<At['instance'], At['key'] & keyof At['instance']>
    ? At['key'] extends keyof At['instance']
      ? true
      : false
    : false
  : [At['type']] extends [NonNullable<unknown>]
    ? false
    : true;
