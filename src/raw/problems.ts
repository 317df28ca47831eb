// The problems that the low-level parsers report, with the same messages as the engine's.
import { UsageError, type Problem } from '../errors.js';
import { escapeLines, quote } from '../text/quote.js';
import { MAX_PRINTED_PROBLEMS, omittedProblemsLine } from '../text/omitted-problems.js';
import { convert } from '../values/convert.js';
import { InvalidValue } from '../values/invalid-value.js';
import type { ResolvedType } from '../values/value-type.js';
import { formatInvalidValue, describeInvalidValue } from '../values/describe-invalid-value.js';

/** An option as it was typed, without its value, and the index of its argument. */
export interface TypedOption {
  typed: string;
  index: number;
}

/** The text of a value, and the index of the argument that contains it. */
export interface ValueText {
  text: string;
  index: number;
}

const errorLine = ({ message }: Problem): string => `error: ${escapeLines(message)}\n`;

/** An error with all these problems. Its message lists only the first few. */
export function usageError(problems: readonly Problem[]): UsageError {
  const lines = problems.slice(0, MAX_PRINTED_PROBLEMS).map(errorLine);
  const more = omittedProblemsLine(problems.length);
  if (more) lines.push(`${more}\n`);
  return new UsageError(problems, [], lines.join(''));
}

/** An option that the program does not have. */
export function unknownOption({ typed, index }: TypedOption): Problem {
  return { code: 'unknown-option', message: `unknown option ${quote(typed)}`, index };
}

/** A param without its value. `hint` says where the value must be. */
export function missingValue({ typed, index }: TypedOption, hint = ''): Problem {
  return { code: 'missing-value', message: `${quote(typed)} needs a value${hint}`, index };
}

/** Text attached to an option that takes none there. */
export function unexpectedValue({ typed, index }: TypedOption, takes = 'no value'): Problem {
  return { code: 'unexpected-value', message: `${quote(typed)} takes ${takes}`, index };
}

/** Converts the value of `option`, or a free argument. Throws `invalid-value` if that fails. */
export function convertOrThrow(type: ResolvedType, { text, index }: ValueText, option: string | undefined): unknown {
  if (type === 'string') return text;
  const subject = option === undefined ? `argument ${index + 1}` : quote(option);
  const value = convert(type, text, subject, { from: 'argv', index });
  if (!(value instanceof InvalidValue)) return value;
  const details = describeInvalidValue(value.withText(text));
  const problem: Problem = { code: 'invalid-value', message: formatInvalidValue(subject, quote(text), details), index };
  if (details.suggestions?.length) problem.suggestions = details.suggestions;
  throw new UsageError([problem], [], errorLine(problem) + (details.tip ? `  tip: ${escapeLines(details.tip)}\n` : ''));
}
