import { UsageError } from 'argclass';

/** The `UsageError` that `step` must throw. */
export function errorOf(step: () => unknown): UsageError {
  try {
    step();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
  throw new Error('expected a UsageError');
}

/** The problems that `step` must throw, each as `code@index`. */
export function problemsOf(step: () => unknown): string[] {
  return errorOf(step).problems.map(({ code, index }) => (index === undefined ? code : `${code}@${index}`));
}
