// What it takes to put one finding into words.
import type { ParseIssue } from '../../engine/issue.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import type { Problem, ProblemCode } from '../../errors.js';
import type { Field } from '../../table/field.js';

/** What could be typed instead. */
export interface Advice {
  tip?: string;
  /** The tip holds nothing that the user typed. */
  isImpersonal?: boolean;
  suggestions?: string[];
  /** Fields that the user probably meant, and which are therefore not reported as missing. */
  meant?: readonly Field[];
  /** What was meant takes a value, though it is no field of a chosen command. */
  takesValue?: boolean;
  /** Replaces the finding's `text`. */
  text?: string;
}

/** A finding, ready to be said. */
export interface Message {
  code: ProblemCode;
  /** The user's text that the message quotes, if that is not the finding's own. */
  text?: string;
  /** Makes the message. `shown` is the text, quoted or masked; `scrub` takes secrets out of any other text. */
  format(shown: string, scrub: (text: string) => string): string;
  /** Searches for suggestions. Called only for the first few findings. */
  suggest?(): Advice;
}

/** For each of these kinds of finding, its telling. `level` is the command that it concerns. */
export type MessageFormatters<Kinds extends ParseIssue['kind']> = {
  [Kind in Kinds]: (issue: ParseIssue<Kind>, state: ParseState, command: CommandState) => Message;
};

/** A problem with what is printed around it. */
export interface Diagnosis {
  problem: Problem;
  tip: string | undefined;
}
