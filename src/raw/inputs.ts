// Checks what the program passes in. These errors are the programmer's, so they are `SchemaError`s.
import { throwSchemaError } from '../errors.js';
import { mergeSyntax } from '../syntax/merge-syntax.js';
import { defaultSyntax, type Syntax } from '../syntax/syntax.js';
import { quote } from '../text/quote.js';
import { resolveType, typeNames, type ResolvedType, type TupleType, type ValueType } from '../values/value-type.js';

/** An option's name, or all of its names. Leading dashes are optional. */
export type Names = string | readonly string[];

/**
 * What a param's `type` option can be, so that a program can pass one on. A tuple is a `SchemaError` here, and
 * `push?: never` makes one that is written in place, such as `['number', 'number']`, a compile-time error too.
 */
export type TypeOption = ValueType | (TupleType & { push?: never });

/** A `type` argument. The second half lets the compiler type `(text) => …` before it has inferred `Type`. */
export type TypeArgument<Type> = Type | ((text: string) => never);

/** The default syntax with `changes` applied. */
export function resolveSyntax(owner: string, changes?: Partial<Syntax>): Readonly<Syntax> {
  const syntax = mergeSyntax(defaultSyntax, changes, owner);
  if (syntax.looseNames)
    throwSchemaError(
      owner,
      'syntax.looseNames needs declared names to match; compare the names yourself, or use a class',
    );
  return syntax;
}

/** The type to convert to. The default is the text itself. */
export function resolveTypeArgument(owner: string, type: TypeOption = 'string'): ResolvedType {
  if (Array.isArray(type)) throwSchemaError(owner, 'type cannot be a tuple here; ask for each value in turn');
  return (
    resolveType(type) ??
    throwSchemaError(
      owner,
      `type must be a function, a Standard Schema, a reusable type or one of ${typeNames.join(', ')}`,
    )
  );
}

/** One string or a list of them, as a list. */
export function toStringList(owner: string, what: string, given: Names): readonly string[] {
  const list: unknown = typeof given === 'string' ? [given] : given;
  const isStrings = Array.isArray(list) && list.every((each) => typeof each === 'string');
  return isStrings ? list : throwSchemaError(owner, `${what} must be a string or a list of strings`);
}

/** Option names without their leading dashes. */
export function toOptionNames(owner: string, what: string, given: Names): string[] {
  return toStringList(owner, what, given).map(
    (name) => name.replace(/^-+/, '') || throwSchemaError(owner, `${quote(name)} is not an option's name`),
  );
}

/** Rejects a misspelled setting, which would otherwise be ignored. */
export function checkSettings(owner: string, settings: object, keys: readonly string[]): void {
  if (typeof settings !== 'object' || !settings) throwSchemaError(owner, 'settings must be an object');
  const unknownKey = Object.keys(settings).find((key) => !keys.includes(key));
  if (unknownKey !== undefined)
    throwSchemaError(owner, `there is no setting ${quote(unknownKey)}; use one of ${keys.join(', ')}`);
}
