// The types for turning one issue into a message.
import type { ParseIssue } from '../../engine/issue.js';
import { ParseState, type CommandState } from '../../engine/parse-state.js';
import type { Problem, ProblemCode } from '../../errors.js';
import type { Field } from '../../table/field.js';

/** What the user could type instead. */
export interface Advice {
  tip?: string;
  /** Whether the tip repeats nothing that the user typed, so that it cannot reveal a secret. */
  isGeneric?: boolean;
  suggestions?: string[];
  /** The fields that the user probably meant. They are not reported as missing too. */
  intendedFields?: readonly Field[];
  /** Whether the option that was meant takes a value, when it is not a field of a chosen command. */
  takesValue?: boolean;
  /** The text to quote in place of the issue's. */
  text?: string;
}

/** An issue's message, before secrets are masked in it. */
export interface Message {
  code: ProblemCode;
  /** The text to quote in place of the issue's. */
  text?: string;
  /** Writes the sentence. `quoted` is the user's text, quoted or masked. `scrub` removes secrets from any other text. */
  format(quoted: string, scrub: (text: string) => string): string;
  /** Searches for a tip and suggestions. This is slow, so it is called only for the first few issues. */
  suggest?(): Advice;
}

/** A function for each of these kinds of issue that gives its message. `command` is the one that the issue is about. */
export type MessageFormatters<Kinds extends ParseIssue['kind']> = {
  [Kind in Kinds]: (issue: ParseIssue<Kind>, state: ParseState, command: CommandState) => Message;
};

/** A problem and the tip that is printed under it. */
export interface Diagnostic {
  problem: Problem;
  tip?: string;
}
