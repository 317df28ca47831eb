import type { Candidate } from '../declarations/options.js';

/** A whole word that could replace the one being typed. */
export interface Offer extends Candidate {
  /** More is likely to follow in the same word, so no space goes after it: `src/`, `--out=`. */
  isOpen?: boolean;
  /** The length of its start that a menu need not repeat: `--mode=` in `--mode=fast`. */
  headLength?: number;
  /** Where `value` is spelled otherwise than the word so far: one that means the same and goes on from it, as shells need. */
  continued?: string;
}

/** A part of the word that is a path. */
export interface PathRequest {
  kind: 'file' | 'directory';
  /** What stands before the path: `--out=`, `@`. */
  head: string;
}

/** All that could stand at the cursor. Paths are not listed yet, since a shell may rather do that itself. */
export interface Answer {
  offers: Offer[];
  paths: PathRequest[];
  /** The word is for another program, so nothing is known of it. */
  isForeign?: boolean;
  /** What stands before text of which nothing is known. If no offer fits, that text may well be a file's name. */
  textHead?: string;
}

/** The first offer of each value. */
export function distinct(offers: readonly Offer[]): Offer[] {
  const seen = new Set<string>();
  return offers.filter(({ value }) => !seen.has(value) && seen.add(value));
}
