// What a word turns out to mean.
import type { OptionName } from '../../table/scope.js';

/** One use of an option within a word. */
export interface OptionUse {
  option: OptionName;
  /** The text that the word gives it. */
  inlineValue: string | undefined;
  /** It takes no more words than it must: its text was joined with the separator, or more letters follow it. */
  isClosed: boolean;
}

/** What ends a word early. */
export interface OptionError {
  code: 'unknown-option' | 'ambiguous-option' | 'lookalike-dash' | 'missing-value' | 'unexpected-value';
  /** The option as typed, without a value: `--stroe`, or `-z` in `-kzq`. */
  typed: string;
  /** The offset in the word where the name ends. */
  nameEnd: number;
  /** The word from the faulty option on: `-zq`. */
  remainder: string;
  /** The options that it concerns. */
  options: readonly OptionName[];
  /** The word with hyphens for its pasted dash. */
  corrected?: string;
}

/** An option word, taken apart. */
export interface ParsedOptionArg {
  uses: OptionUse[];
  error: OptionError | undefined;
}

/** The reading of a word that is one use of an option. */
export const singleUse = (option: OptionName, text: string | undefined): ParsedOptionArg => ({
  uses: [{ option, inlineValue: text, isClosed: text !== undefined }],
  error: undefined,
});

/** The reading of a word that is no use of anything, its name ending at `end`. */
export function invalidOptionArg(
  code: OptionError['code'],
  arg: string,
  end: number,
  options: readonly OptionName[] = [],
  mended?: string,
): ParsedOptionArg {
  return {
    uses: [],
    error: { code, typed: arg.slice(0, end), nameEnd: end, remainder: arg, options, corrected: mended },
  };
}

/** Whether a name is that of a param, and not its negation. */
export const takesValue = (option: OptionName | undefined): boolean =>
  option?.field.kind === 'param' && !option.isNegated;
