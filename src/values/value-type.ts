import { tagOf } from './any-value.js';
import type { Source } from './source.js';

/** What each named type gives. */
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

/** A type that the user wrote: it gets the text alone, and throws or reports issues to refuse it. */
export type CustomType<Value = unknown> = StandardSchema<Value> | ((text: string) => Value);

/** A type that brings its own way to be written, shown and completed. */
export interface ReusableType<Value = unknown> {
  /** Throws to refuse the text. The error's `expected` (`a duration`) and `tip`, if it has them, shape the message. */
  parse(text: string, source: Source): Value;
  /** Takes a config value that is not text. */
  fromConfig?(value: unknown, source: Source): Value;
  /** The default of the field's `format`. Bounds, choices and defaults are shown through it. */
  format?(value: Value): string;
  /** The default of the field's `placeholder`. */
  placeholder?: string;
  /** The default of the field's `complete`. */
  complete?: 'file' | 'directory' | 'none' | ((prefix: string) => Offered | PromiseLike<Offered>);
}

type Offered = readonly (string | { value: string; description?: string })[];

/** Anything that `type` takes for one value. */
export type ValueType = TypeName | DateConstructor | (new (text: string) => URL) | CustomType | ReusableType;

/** The types of a tuple's values, in order. */
export type TupleType = readonly ValueType[];

/** The value that a `type` gives. */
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

/** The built-in type that a constructor stands for. */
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
 * Whether a type is a reusable one. A function counts only with a `placeholder` too, as `duration` has before it is
 * called: a library's function may have a `parse` of its own, and is still meant to be called.
 */
export function isReusable(type: unknown): type is ReusableType {
  const { parse, placeholder, '~standard': schema } = Object(type) as Partial<ReusableType & StandardSchema>;
  return typeof parse === 'function' && !schema && (typeof type === 'object' || typeof placeholder === 'string');
}

/** Resolves what a user gave as `type`; `undefined` if it is no type. */
export function resolveType(type: unknown): ResolvedType | undefined {
  if (typeof type === 'string') return typeNames.includes(type as TypeName) ? (type as TypeName) : undefined;
  const isCustom =
    (type as Partial<StandardSchema> | null)?.['~standard'] || typeof type === 'function' || isReusable(type);
  return typeOfConstructor(type) ?? (isCustom ? (type as CustomType) : undefined);
}
