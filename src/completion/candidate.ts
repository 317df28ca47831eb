import type { Candidate } from '../declarations/options.js';
import type { ParseState } from '../engine/parse-state.js';

/** A whole word that could replace the one being typed. */
export interface WordCandidate extends Candidate {
  /** More is likely to follow in the same word, so no space goes after it: `src/`, `--out=`. */
  noSpace?: boolean;
  /** Where a menu starts showing it: after `--mode=` in `--mode=fast`. */
  displayOffset?: number;
  /** What a shell gets if `value` does not start with the typed word: `--outDir` for `--out-dir` after `--outD`. */
  insertText?: string;
}

/** A part of the word that is a path. */
export interface PathRequest {
  kind: 'file' | 'directory';
  /** The text before the path: `--out=`, `@`. */
  prefix: string;
}

/** Everything that could be typed at the cursor. Paths are not listed yet, because a shell may prefer to do that. */
export interface Completions {
  candidates: WordCandidate[];
  paths: PathRequest[];
  /** The word is passed on to another program, so nothing is known about it. */
  isPassthrough?: boolean;
  /** The text before a value that can be any string. If no candidate matches, that value may well be a file name. */
  freeTextPrefix?: string;
}

/** The state of one completion: the parse of the words before `word`, and what has been found so far. */
export interface CompletionContext extends Completions {
  state: ParseState;
  word: string;
}

/** Keeps the first candidate of each value. */
export function uniqueCandidates(candidates: readonly WordCandidate[]): WordCandidate[] {
  const seen = new Set<string>();
  return candidates.filter(({ value }) => !seen.has(value) && seen.add(value));
}
