// One piece of code answers both `run`, which can wait, and `parseInto`, which cannot: it yields each promise that it meets.
import { ignoreRejection, isPromise } from '../values/any-value.js';

/** Work that may have to wait on the way to its result. */
export type Steps<Result> = Generator<PromiseLike<unknown>, Result, unknown>;

/** What `await` would give. */
export function* waitFor<Value>(value: Value | PromiseLike<Value>): Steps<Value> {
  return (isPromise(value) ? yield value : value) as Value;
}

/** Runs steps to their end, waiting where they ask. */
export async function finishLater<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

/** Runs steps to their end at once; each wait fails. */
export function finishNow<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) {
    ignoreRejection(step.value);
    step = steps.throw(new Error('async completers and lazy subcommands need run() or parseIntoAsync()'));
  }
  return step.value;
}
