// What TypeScript knows about the decorated field. It infers `Target` and `KeyOrContext` from the arguments that the
// decorator will be called with: a value and a context (standard), an instance and a key (legacy), or those of
// `decorate`.

/** The target that `decorate` gives its decorators, as the type checker sees it. */
export interface DecorateTarget<Instance> {
  readonly decorates: Instance;
}

/**
 * Whether a decorator is used in `decorate`. It tests for the key, because without `strictNullChecks` `undefined`
 * extends every object type.
 */
export type InDecorate<Target> = 'decorates' extends keyof Target ? true : false;

/** The decorated field. A property is `unknown` if TypeScript cannot see it. */
export interface FieldInfo {
  instance: unknown;
  key: unknown;
  type: unknown;
  legacy: boolean;
}

/** `Instance[Key]`, or `unknown` for a private or protected field, which legacy decorators cannot see. */
type PropertyType<Instance, Key> = Key extends keyof Instance ? Instance[Key] : unknown;

/**
 * The `FieldInfo` for a decorator's arguments: `{ key: 'jobs'; type: number; ... }` for `@Param() jobs = 4`. A field
 * whose name is a number has the context `never`.
 */
export type DecoratedField<Target, KeyOrContext> = [KeyOrContext] extends [never]
  ? FieldInfo
  : [KeyOrContext] extends [string]
    ? Target extends DecorateTarget<infer Instance>
      ? { instance: Instance; key: KeyOrContext; type: PropertyType<Instance, KeyOrContext>; legacy: false }
      : { instance: Target; key: KeyOrContext; type: PropertyType<Target, KeyOrContext>; legacy: true }
    : KeyOrContext extends { name: infer Key; access: { get: (object: infer Instance) => infer Type } }
      ? { instance: Instance; key: Key; type: Type; legacy: false }
      : FieldInfo;

/** The keys of an instance that are not methods: `'jobs'` for `{ jobs: number; run(): void }`. */
type PublicFieldName<Instance> = {
  [Key in keyof Instance]-?: unknown extends Instance[Key]
    ? Key
    : Instance[Key] extends (...args: never[]) => unknown
      ? never
      : Key;
}[keyof Instance] &
  string;

/** The names of a class's fields. Any string is allowed if the class has private members, or shows no fields at all. */
export type FieldName<Instance> = [PublicFieldName<Instance>] extends [never]
  ? string
  : Pick<Instance, keyof Instance> extends Instance
    ? PublicFieldName<Instance>
    : PublicFieldName<Instance> | (string & {});

/**
 * Requires a string literal to be one of `Allowed`. A plain `string`, as in an object without `as const`, cannot be
 * checked and passes.
 */
export type CheckLiteral<Names, Allowed> = string extends Names ? Names : Allowed;

/** The primitive type of a literal: `number` for `4`. */
type Widened<Type> = Type extends string
  ? string
  : Type extends number
    ? number
    : Type extends bigint
      ? bigint
      : Type extends boolean
        ? boolean
        : Type;

/** `true` for `'a' | 'b'`, and `false` for `'a'`. */
type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

/** Whether two types are identical. No weaker test notices `readonly`. */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Whether a field is `readonly`, or is private so that there is no way to tell. */
type MayBeReadonly<Instance, Key> = Key extends keyof Instance
  ? IsSame<Pick<Instance, Key>, Readonly<Pick<Instance, Key>>>
  : true;

/**
 * The type of a field once it is set: `string` for `name?: string`. `readonly jobs = 4` has the type `4`, but counts
 * as `number`.
 */
export type FieldValue<
  Field extends FieldInfo,
  Type = Exclude<Field['type'], null | undefined>,
> = unknown extends Field['type']
  ? unknown
  : Widened<Type> extends Type
    ? Type
    : IsUnion<Type> extends false
      ? MayBeReadonly<Field['instance'], Field['key']> extends true
        ? Widened<Type>
        : Type
      : Type;

/** Whether a field may have no initial value to infer its type from, as in `port?: number`. */
export type IsOptional<Field extends FieldInfo> = undefined extends number
  ? // Without `strictNullChecks`, only the question mark shows it.
    object extends Pick<Field['instance'], Field['key'] & keyof Field['instance']>
    ? Field['key'] extends keyof Field['instance']
      ? true
      : false
    : false
  : [Field['type']] extends [NonNullable<unknown>]
    ? false
    : true;
