// What it takes to put one finding into words.
import type { Finding } from '../../engine/finding.js';
import type { Level, Walk } from '../../engine/walk.js';
import type { Problem, ProblemCode } from '../../errors.js';
import type { Field } from '../../table/table.js';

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
export interface Telling {
  code: ProblemCode;
  /** The user's text that the message quotes, if that is not the finding's own. */
  text?: string;
  /** Makes the message. `shown` is the text, quoted or masked; `scrub` takes secrets out of any other text. */
  say(shown: string, scrub: (text: string) => string): string;
  /** Searches for suggestions. Called only for the first few findings. */
  advise?(): Advice;
}

/** For each of these kinds of finding, its telling. `level` is the command that it concerns. */
export type Tellers<Kinds extends Finding['kind']> = {
  [Kind in Kinds]: (finding: Finding<Kind>, walk: Walk, level: Level) => Telling;
};

/** A problem with what is printed around it. */
export interface Diagnosis {
  problem: Problem;
  tip: string | undefined;
}
