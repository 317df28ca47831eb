// Checks the options of a plugin or a ready-made type such as `path()`. They are given before any class is compiled.
import { throwSchemaError } from '../errors.js';

/** For each key, a description of the values that it accepts and a function that tests for them. */
export type KeyChecks = Record<string, [expected: string, isValid: (value: unknown) => boolean]>;

/** Throws a `SchemaError` for an unknown key or an invalid value. */
export function checkKeys(owner: string, options: unknown, checks: KeyChecks): void {
  const keys = Object.keys(checks).join(', ');
  if (typeof options !== 'object' || !options) throwSchemaError(owner, `pass it an object with any of ${keys}`);
  for (const [key, value] of Object.entries(options)) {
    const check = Object.hasOwn(checks, key) && checks[key];
    if (!check) throwSchemaError(owner, `it has no option '${key}'; use one of ${keys}`);
    const [expected, isValid] = check;
    if (value !== undefined && !isValid(value)) throwSchemaError(owner, `${key} must be ${expected}`);
  }
}

/** The check for a key that accepts only the given values. */
export function oneOf(...values: unknown[]): KeyChecks[string] {
  return [`one of ${JSON.stringify(values)}`, (value) => values.includes(value)];
}
