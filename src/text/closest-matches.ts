import { joinList, quote } from './quote.js';

const LONGEST_TYPO = 100;
const MOST_TIES = 8;

const fold = (text: string): string => text.toLowerCase().replace(/(?<=.)[-_]/g, '');

/** Edits from `a` to `b`. Swapping two neighbours, the commonest slip, counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let old = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? (older[j - 1] as number) + 1 : Infinity;
      const change = (old[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(swap, change, (old[j + 1] as number) + 1, (row[j] as number) + 1));
    }
    older = old;
    old = row;
  }
  return old[b.length] as number;
}

/** The candidates that tie for nearest to `typed`; none if even those are too far to be what was meant. */
export function closestMatches(typed: string, candidates: Iterable<string>): string[] {
  if (!typed || typed.length > LONGEST_TYPO) return [];
  const folded = fold(typed);
  const reach = Math.min(3, Math.floor((folded.length + 1) / 3));
  let best = reach + 0.5;
  let ties: string[] = [];
  for (const candidate of candidates) {
    const other = fold(candidate);
    let score = Math.abs(other.length - folded.length) > reach ? Infinity : distance(folded, other);
    // The start of a longer name is a worse match than any slip, but still a match.
    if (score > reach && folded.length > 1 && other.startsWith(folded)) score = reach + 0.5;
    if (score < best) [best, ties] = [score, []];
    if (score === best && ties.length < MOST_TIES && !ties.includes(candidate)) ties.push(candidate);
  }
  return ties;
}

/** The tip that offers suggestions. */
export function didYouMean(suggestions: readonly string[]): string {
  return `did you mean ${joinList(suggestions.slice(0, MOST_TIES).map(quote), 'or')}?`;
}
