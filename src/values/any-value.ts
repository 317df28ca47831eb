// Questions to ask of any JavaScript value.

/** The class of a built-in object. Unlike `instanceof`, it holds for values from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is a `Map`, of any realm. */
export function isMap(value: unknown): value is Map<string, unknown> {
  return typeof value === 'object' && tagOf(value) === 'Map';
}

/** Whether a value is an object of keys, and no list, map or date. */
export const isObject = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object';

/** Whether a value can be awaited. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

/** Gives up on a promise that nothing can wait for. Left alone, its rejection would end the process. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => undefined);
}
