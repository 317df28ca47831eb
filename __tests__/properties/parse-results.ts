// Helpers that run a parse and inspect its result.
import assert from 'node:assert';
import { EarlyExit, parseInto, UsageError, type Settings } from 'argclass';

/** Parses into `instance`, and returns the `UsageError` or `EarlyExit` if there is one. Any other error fails the test. */
export function tryParse(instance: object, argv: string[], settings?: Settings): UsageError | EarlyExit | undefined {
  try {
    parseInto(instance, argv, { env: {}, ...settings });
    return undefined;
  } catch (error) {
    if (error instanceof UsageError || error instanceof EarlyExit) return error;
    throw new Error(`${JSON.stringify(argv)} threw ${String(error)}`, { cause: error });
  }
}

/** Parses into `instance`, and returns the problems, if any. */
export function findProblems(instance: object, argv: string[], settings?: Settings): UsageError['problems'] {
  const error = tryParse(instance, argv, settings);
  return error instanceof UsageError ? error.problems : [];
}

/** Serializes a value for comparison. This is much faster than `toEqual`, and it also compares the order of a map. */
export function serialize(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (value instanceof URL) return `url ${value.href}`;
  if (value instanceof Set) return `set ${serialize([...value])}`;
  if (Array.isArray(value) || value instanceof Map) return `[${Array.from(value, serialize).join(', ')}]`;
  const entries = Object.entries(value)
    .filter(([, entry]) => entry !== undefined)
    .map(([key, entry]) => `${key}: ${serialize(entry)}`);
  return `{ ${entries.sort().join(', ')} }`;
}

/** Whether problems or trace steps are in the order of their arguments. Those without an index must come last. */
export function isInArgvOrder(items: readonly { index?: number }[], argv: readonly string[]): boolean {
  const indexes = items.map(({ index }) => index ?? argv.length);
  return indexes.every((index, position) => index >= (indexes[position - 1] ?? 0));
}

/** Asserts that an error's problems are in order and point into argv, and that its text is safe in a terminal. */
export function assertWellFormed({ problems, message }: UsageError, argv: readonly string[]): void {
  const fail = (reason: string): never =>
    assert.fail(`${reason}: ${JSON.stringify(argv)} gives ${JSON.stringify(message)}`);
  if (!problems.length) fail('no problem');
  if (problems.some(({ index }) => index !== undefined && !(index in argv))) fail('an index outside argv');
  if (!isInArgvOrder(problems, argv)) fail('problems out of order');
  for (const text of [message, ...problems.map((problem) => problem.message)]) {
    if (/(?!\n)[\p{Cc}\p{Cs}]/u.test(text)) fail('a raw control character');
    if (/undefined|\[object /.test(text)) fail('"undefined" or "[object" in a message');
  }
}
