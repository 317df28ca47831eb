// What a word turns out to mean.
import type { OptionName } from '../../table/scope.js';

/** One use of an option within a word. */
export interface Use {
  option: OptionName;
  /** The text that the word gives it. */
  text: string | undefined;
  /** It takes no more words than it must: its text was joined with the separator, or more letters follow it. */
  isClosed: boolean;
}

/** What ends a word early. */
export interface Fault {
  code: 'unknown-option' | 'ambiguous-option' | 'lookalike-dash' | 'missing-value' | 'unexpected-value';
  /** The option as typed, without a value: `--stroe`, or `-z` in `-kzq`. */
  typed: string;
  /** The offset in the word where the name ends. */
  end: number;
  /** The word from the faulty option on: `-zq`. */
  remainder: string;
  /** The options that it concerns. */
  options: readonly OptionName[];
  /** The word with hyphens for its pasted dash. */
  mended?: string;
}

/** An option word, taken apart. */
export interface Reading {
  uses: Use[];
  fault: Fault | undefined;
}

/** The reading of a word that is one use of an option. */
export const used = (option: OptionName, text: string | undefined): Reading => ({
  uses: [{ option, text, isClosed: text !== undefined }],
  fault: undefined,
});

/** The reading of a word that is no use of anything, its name ending at `end`. */
export function faulty(
  code: Fault['code'],
  word: string,
  end: number,
  options: readonly OptionName[] = [],
  mended?: string,
): Reading {
  return { uses: [], fault: { code, typed: word.slice(0, end), end, remainder: word, options, mended } };
}

/** Whether a name is that of a param, and not its negation. */
export const takesValue = (option: OptionName | undefined): boolean =>
  option?.field.kind === 'param' && !option.isNegated;
