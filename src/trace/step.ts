import type { Problem } from '../errors.js';
import type { Source } from '../values/source.js';

/** One thing that a parse read: a use of an option, another argument, or a value from the environment or config. */
export interface Step {
  /**
   * An argument of `@Rest` is `positional`. One that matches no declaration is `unknown`, even if `@Unknown` collects
   * it.
   */
  kind: 'flag' | 'param' | 'positional' | 'subcommand' | 'terminator' | 'unknown';
  /** The names of the subcommands that lead to the class that declares `field`, or else to the one being parsed. */
  command: string[];
  /** The index in argv of its first argument. For an argument from a file, this is the index of the `@path`. */
  index?: number;
  /** The field that it sets, such as `db.host` for one in a group. A built-in option has none. */
  field?: string;
  /** An option or subcommand as it was typed, without a value. */
  name?: string;
  /** The converted value, or `'***'` for a secret. An invalid value is left out. */
  value?: unknown;
  /** Where it came from, if not from argv. */
  source?: Source;
}

/** How a command line is parsed. */
export interface Trace {
  /** The arguments in order, followed by the values from other sources. */
  steps: Step[];
  /** The problems of the `UsageError` that a parse would throw. It is empty for a valid command line. */
  problems: Problem[];
}
