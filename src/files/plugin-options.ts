import { mistake } from '../errors.js';

/** For each key, what it must be and the test of that. */
export type OptionChecks = Record<string, [expected: string, isValid: (value: unknown) => boolean]>;

/** The default of `maxBytes`. */
export const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;

const BYTES_PER_ITEM = 34;

/** How many words or keys may be read. Bytes alone do not bound memory, since each costs far more than its text. */
export const mostItems = (maxBytes: number): number => Math.max(2_000_000, Math.floor(maxBytes / BYTES_PER_ITEM));

/** Whether a value is a string with something in it. */
export const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** Throws a `SchemaError` for an unknown key or an unfit value. Both plugins have `maxBytes`. */
export function checkOptions(pluginName: string, options: unknown, ownChecks: OptionChecks): void {
  const checks: OptionChecks = {
    ...ownChecks,
    maxBytes: ['a number of bytes, 0 or more', (value) => typeof value === 'number' && value >= 0],
  };
  const keys = Object.keys(checks).join(', ');
  if (typeof options !== 'object' || !options) mistake(pluginName, `pass it an object with any of ${keys}`);
  for (const [key, value] of Object.entries(options)) {
    const check = Object.hasOwn(checks, key) && checks[key];
    if (!check) mistake(pluginName, `it has no option '${key}'; use one of ${keys}`);
    if (value !== undefined && !check[1](value)) mistake(pluginName, `${key} must be ${check[0]}`);
  }
}
