// Checks the options of a plugin or a ready type, which are given before any class is compiled.
import { throwSchemaError } from '../errors.js';

/** For each key, what it must be and the test of that. */
export type KeyChecks = Record<string, [expected: string, isValid: (value: unknown) => boolean]>;

/** Throws a `SchemaError` for an unknown key or an unfit value. */
export function checkKeys(owner: string, options: unknown, checks: KeyChecks): void {
  const keys = Object.keys(checks).join(', ');
  if (typeof options !== 'object' || !options) throwSchemaError(owner, `pass it an object with any of ${keys}`);
  for (const [key, value] of Object.entries(options)) {
    const check = Object.hasOwn(checks, key) && checks[key];
    if (!check) throwSchemaError(owner, `it has no option '${key}'; use one of ${keys}`);
    if (value !== undefined && !check[1](value)) throwSchemaError(owner, `${key} must be ${check[0]}`);
  }
}

/** The check of a key that takes one of a few values. */
export function oneOf(...values: unknown[]): KeyChecks[string] {
  return [`one of ${JSON.stringify(values)}`, (value) => values.includes(value)];
}
