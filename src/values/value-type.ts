import { tagOf } from './any-value.js';
import type { Source } from './source.js';

/** The TypeScript type of each built-in type's values. */
export interface ValueOfName {
  string: string;
  number: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  url: URL;
}

/** The name of a built-in type. */
export type TypeName = keyof ValueOfName;

/** The part of the Standard Schema interface (zod, valibot, arktype) that argclass uses. */
export interface StandardSchema<Value = unknown> {
  readonly '~standard': {
    readonly validate: (text: unknown) => unknown;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** A function or schema that converts text. It rejects the text by throwing or by reporting issues. */
export type CustomType<Value = unknown> = StandardSchema<Value> | ((text: string) => Value);

/** A type that also knows how to format and complete its values, such as `duration`. */
export interface ReusableType<Value = unknown> {
  /**
   * Converts text, or throws if it is invalid. If the error has `expected` (`a duration`) or `tip`, the message uses
   * them.
   */
  parse(text: string, source: Source): Value;
  /** Converts a config value that is not a string. */
  fromConfig?(value: unknown, source: Source): Value;
  /** The default of the field's `format`. It is used to show bounds, choices and defaults. */
  format?(value: Value): string;
  /** The default of the field's `placeholder`. */
  placeholder?: string;
  /** The default of the field's `complete`. */
  complete?: 'file' | 'directory' | 'none' | ((prefix: string) => Completions | PromiseLike<Completions>);
}

type Completions = readonly (string | { value: string; description?: string })[];

/** Anything that `type` takes for one value. */
export type ValueType = TypeName | DateConstructor | (new (text: string) => URL) | CustomType | ReusableType;

/** The types of a tuple's values, in order. */
export type TupleType = readonly ValueType[];

/** The value that a `type` gives: `number` for `'integer'`, or a function's return type. */
export type ValueOf<Type> = Type extends TypeName
  ? ValueOfName[Type]
  : Type extends StandardSchema<infer Value>
    ? Value
    : Type extends DateConstructor
      ? Date
      : [Type, 'placeholder'] extends [{ parse(text: string, source: Source): infer Value }, keyof Type]
        ? Value
        : Type extends (text: string) => infer Value
          ? Value
          : Type extends new (text: string) => infer Value
            ? Value
            : Type extends { parse(text: string, source: Source): infer Value }
              ? Value
              : never;

/** A `type` with constructors replaced by their names. */
export type ResolvedType = TypeName | CustomType | ReusableType;

/** The built-in types. */
export const typeNames: readonly TypeName[] = ['string', 'number', 'integer', 'bigint', 'boolean', 'date', 'url'];

/** Whether a type is one of the built-in ones for numbers. */
export const isNumericType = (type: unknown): boolean => type === 'number' || type === 'integer' || type === 'bigint';

/** The built-in type for a constructor: `'number'` for `Number`. */
export function typeOfConstructor(Class: unknown): TypeName | undefined {
  if (Class === String) return 'string';
  if (Class === Number) return 'number';
  if (Class === BigInt) return 'bigint';
  if (Class === Boolean) return 'boolean';
  if (Class === Date) return 'date';
  return Class === URL ? 'url' : undefined;
}

/** The built-in type that a value has. */
export function typeOfValue(value: unknown): TypeName | undefined {
  const name = (typeof value === 'object' ? tagOf(value).toLowerCase() : typeof value) as TypeName;
  return typeNames.includes(name) ? name : undefined;
}

/**
 * Whether a type is a reusable one. A function counts only if it also has a `placeholder`, as `duration` does,
 * because a library's function may have a `parse` property and still be meant to be called.
 */
export function isReusable(type: unknown): type is ReusableType {
  const { parse, placeholder, '~standard': schema } = Object(type) as Partial<ReusableType & StandardSchema>;
  return typeof parse === 'function' && !schema && (typeof type === 'object' || typeof placeholder === 'string');
}

/** Resolves the option `type`. Returns `undefined` if it is not a valid type. */
export function resolveType(type: unknown): ResolvedType | undefined {
  if (typeof type === 'string') return typeNames.includes(type as TypeName) ? (type as TypeName) : undefined;
  const isCustom =
    (type as Partial<StandardSchema> | null)?.['~standard'] || typeof type === 'function' || isReusable(type);
  return typeOfConstructor(type) ?? (isCustom ? (type as CustomType) : undefined);
}
