import { joinList, quote } from './quote.js';

const MAX_TYPED_LENGTH = 100;
const MAX_SUGGESTIONS = 8;

const normalize = (text: string): string => text.toLowerCase().replace(/(?<=.)[-_]/g, '');

/** The number of edits from `a` to `b`. Swapping two adjacent letters, the most common typo, counts as one. */
function editDistance(a: string, b: string): number {
  let twoRowsAgo: number[] = [];
  let previousRow = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? (twoRowsAgo[j - 1] as number) + 1 : Infinity;
      const substitution = (previousRow[j] as number) + (a[i] === b[j] ? 0 : 1);
      row.push(Math.min(swap, substitution, (previousRow[j + 1] as number) + 1, (row[j] as number) + 1));
    }
    twoRowsAgo = previousRow;
    previousRow = row;
  }
  return previousRow[b.length] as number;
}

/** The candidates that are most similar to `typed`, or none if even those are too different to be what was meant. */
export function closestMatches(typed: string, candidates: Iterable<string>): string[] {
  if (!typed || typed.length > MAX_TYPED_LENGTH) return [];
  const normalized = normalize(typed);
  const maxDistance = Math.min(3, Math.floor((normalized.length + 1) / 3));
  let best = maxDistance + 0.5;
  let matches: string[] = [];
  for (const candidate of candidates) {
    const other = normalize(candidate);
    let score = Math.abs(other.length - normalized.length) > maxDistance ? Infinity : editDistance(normalized, other);
    // The start of a longer name is a worse match than any typo, but still a match.
    if (score > maxDistance && normalized.length > 1 && other.startsWith(normalized)) score = maxDistance + 0.5;
    if (score < best) [best, matches] = [score, []];
    if (score === best && matches.length < MAX_SUGGESTIONS && !matches.includes(candidate)) matches.push(candidate);
  }
  return matches;
}

/** The tip that lists suggestions. */
export function didYouMean(suggestions: readonly string[]): string {
  return `did you mean ${joinList(suggestions.slice(0, MAX_SUGGESTIONS).map(quote), 'or')}?`;
}
