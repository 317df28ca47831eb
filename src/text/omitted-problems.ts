/** How many problems are printed; the rest are counted. */
export const MAX_PRINTED_PROBLEMS = 10;

/** The line that counts the problems which are not printed, if there are any. */
export function omittedProblemsLine(count: number): string {
  const more = count - MAX_PRINTED_PROBLEMS;
  return more > 0 ? `… and ${more} more ${more > 1 ? 'problems' : 'problem'}` : '';
}
