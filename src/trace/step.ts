import type { Problem } from '../errors.js';
import type { Source } from '../values/source.js';

/** One thing that a parse read: a use of an option, a word, or a value from elsewhere. */
export interface Step {
  /** A word of `@Rest` is a positional. What no declaration fits is unknown, even if `@Unknown` keeps it. */
  kind: 'flag' | 'param' | 'positional' | 'subcommand' | 'terminator' | 'unknown';
  /** The names of the subcommands that lead to the class which declares `field`, or else which was being read. */
  command: string[];
  /** The place in argv of its first word, from 0; for a word from a file, that of its `@path`. */
  index?: number;
  /** The field concerned; `db.host` for one in a group. A built-in option has none. */
  field?: string;
  /** An option or subcommand as it was typed, without a value. */
  name?: string;
  /** What this step gave, converted; `'***'` for a secret. A value that was refused is left out. */
  value?: unknown;
  /** Where it came from, if not from argv. */
  source?: Source;
}

/** How a line is read. */
export interface Trace {
  /** In argv order, and then by field. */
  steps: Step[];
  /** Those of the `UsageError` that a parse would throw; none for a good line. */
  problems: Problem[];
}
