// Lets one function serve both `parseInto`, which cannot wait, and `run`, which can: it is a generator that yields each
// promise that it meets. When `state.asyncMode` is `'throw'` it meets none, so one call of `next()` runs all of it.

/** Work that may have to wait. It is resumed with the result of each promise that it yields. */
export type Coroutine<Result> = Generator<PromiseLike<unknown>, Result, unknown>;

/** Runs a coroutine to its end, as if each `yield` were an `await`. */
export async function runCoroutine<Result>(work: Coroutine<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => work.next(value),
      (error: unknown) => work.throw(error),
    );
  }
  return step.value;
}
