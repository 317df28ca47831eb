/** How many problems are printed; the rest are counted. */
export const MOST_PRINTED = 10;

/** The line that counts the problems which are not printed, if there are any. */
export function unprintedLine(count: number): string {
  const more = count - MOST_PRINTED;
  return more > 0 ? `… and ${more} more ${more > 1 ? 'problems' : 'problem'}` : '';
}
