// Throws the schema errors of the code that loads at every start. Their texts load only when one is thrown.
import { throwSchemaError } from './errors.js';
import { callErrorText, schemaErrorText, type Messages } from './schema-error-texts.js';

/** Throws a `SchemaError` with one of the `Messages`. `owner` names a class, a `Class.field` or a function. */
export function throwKnownSchemaError<Key extends keyof Messages>(
  owner: string,
  key: Key,
  ...args: Parameters<Messages[Key]>
): never {
  return throwSchemaError(owner, schemaErrorText(key, args));
}

/** Throws for a wrong call of `decorate` or `context.parent`. */
export function throwCallError(owner: string, ...args: Parameters<typeof callErrorText>): never {
  return throwSchemaError(owner, callErrorText(...args));
}
