import { checkKeys, type KeyChecks } from '../declarations/check-keys.js';

/** The default of `maxBytes`. */
export const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;

const BYTES_PER_ITEM = 34;

/** How many words or keys may be read. Bytes alone do not bound memory, since each costs far more than its text. */
export const mostItems = (maxBytes: number): number => Math.max(2_000_000, Math.floor(maxBytes / BYTES_PER_ITEM));

/** Whether a value is a string with something in it. */
export const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** Throws a `SchemaError` for an unknown key or an unfit value. Both plugins have `maxBytes`. */
export function checkOptions(pluginName: string, options: unknown, ownChecks: KeyChecks): void {
  checkKeys(pluginName, options, {
    ...ownChecks,
    maxBytes: ['a number of bytes, 0 or more', (value) => typeof value === 'number' && value >= 0],
  });
}
