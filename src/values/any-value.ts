// Small helpers for values of unknown type.

/** The class name of a built-in object, such as `Map`. Unlike `instanceof`, it works for values from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is a `Map`, of any realm. */
export function isMap(value: unknown): value is Map<string, unknown> {
  return typeof value === 'object' && tagOf(value) === 'Map';
}

/** Whether a value is an ordinary object, rather than an array, map, date or the like. */
export const isObject = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object';

/** Whether a value can be awaited. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

/** Discards a promise that cannot be awaited. An unhandled rejection would end the process. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}
