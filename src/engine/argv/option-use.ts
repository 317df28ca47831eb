// The result of parsing one argument as options.
import type { OptionName } from '../../table/scope.js';

/** One use of an option. The argument `-vo=x` has two. */
export interface OptionUse {
  option: OptionName;
  /** The value in the same argument: the `x` of `--out=x` or `-ox`. */
  inlineValue: string | undefined;
  /** It takes no optional value from the next arguments, because its value was joined with `=` or more letters follow it. */
  skipsOptional: boolean;
}

/** Why the rest of an argument could not be read as options. */
export interface OptionError {
  code: 'unknown-option' | 'ambiguous-option' | 'lookalike-dash' | 'missing-value' | 'unexpected-value';
  /** The option as typed, without a value: `--stroe`, or `-z` in `-kzq`. */
  typed: string;
  /** The offset in the argument where the option's name ends. */
  nameEnd: number;
  /** The argument from that option on: `-zq`. */
  remainder: string;
  /** The declared options that the error is about, if any. */
  options: readonly OptionName[];
  /** For a dash that is not a hyphen, the argument with hyphens. */
  corrected?: string;
}

/** An argument that holds options: the uses that were understood, and the error that ended it, if any. */
export interface ParsedOptionArg {
  uses: OptionUse[];
  error: OptionError | undefined;
}

/** An argument that is one use of an option. */
export function singleUse(option: OptionName, inlineValue: string | undefined): ParsedOptionArg {
  return { uses: [{ option, inlineValue, skipsOptional: inlineValue !== undefined }], error: undefined };
}

/** An argument that looks like an option, but selects none. */
export function invalidOptionArg(
  code: OptionError['code'],
  arg: string,
  nameEnd: number,
  options: readonly OptionName[] = [],
  corrected?: string,
): ParsedOptionArg {
  return { uses: [], error: { code, typed: arg.slice(0, nameEnd), nameEnd, remainder: arg, options, corrected } };
}
