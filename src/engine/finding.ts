import type { ProblemCode } from '../errors.js';
import type { Field } from '../table/table.js';

/** What could be typed instead. */
export interface Advice {
  tip?: string;
  suggestions?: string[];
  /** Fields that the user probably meant, and which are therefore not reported as missing. */
  meant?: readonly Field[];
  /** Replaces the finding's `text`. */
  text?: string;
}

/** A problem as the engine meets it. It is put into words last, once it is known which words are secret. */
export interface Finding {
  code: ProblemCode;
  /** The position of the word at fault among the walk's words. */
  at?: number;
  field?: Field;
  /** The user's text that the message quotes. */
  text?: string;
  /** Makes the message. `shown` is `text`, quoted or masked; `scrub` takes secrets out of any other text. */
  say(shown: string, scrub: (text: string) => string): string;
  /** Searches for suggestions. Called after the walk, and only for the first few findings. */
  advise?(): Advice;
  /** For an option that was not understood: where in its word a value could start. */
  valueAt?: number;
}
