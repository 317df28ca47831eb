import { SchemaError } from '../errors.js';

/** Throws the `SchemaError` for a class or a `Class.field`. The text says what is wrong, then how to mend it. */
export function mistake(owner: string, text: string): never {
  throw new SchemaError(`${owner}: ${text}`);
}
