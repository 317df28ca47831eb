// @lazy-chunk messages
import { escapeLines } from './quote.js';

/** The text of a `UsageError` that the program creates: a line for each problem. */
export function problemLines(problems: readonly { message: string }[]): string {
  return problems.map(({ message }) => `error: ${escapeLines(message)}\n`).join('');
}
