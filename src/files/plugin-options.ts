// The options and limits that the file plugins share.
import { checkKeys, type KeyChecks } from '../declarations/check-keys.js';

/** The default of `maxBytes`. */
export const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;

const BYTES_PER_ITEM = 34;

/** How many arguments or keys may be read. `maxBytes` alone does not bound memory, since each costs more than its text. */
export const maxItemsFor = (maxBytes: number): number => Math.max(2_000_000, Math.floor(maxBytes / BYTES_PER_ITEM));

/** Whether a value is a string other than `''`. */
export const isNonEmptyString = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** The checks of `option` and `paths`, which say what file to read. */
export const LOCATION_CHECKS: KeyChecks = {
  option: ["a field's name", isNonEmptyString],
  paths: ['a list of paths', (value) => Array.isArray(value) && value.every(isNonEmptyString)],
};

/** Throws a `SchemaError` for an unknown key or an invalid value. Every file plugin has `maxBytes`. */
export function checkOptions(pluginName: string, options: unknown, ownChecks: KeyChecks): void {
  checkKeys(pluginName, options, {
    ...ownChecks,
    maxBytes: ['a number of bytes, 0 or more', (value) => typeof value === 'number' && value >= 0],
  });
}
