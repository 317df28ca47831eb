// The inside of a plugin. It may come from another copy of the package, so it works only through what it is handed.
import type { Plugin } from '../declarations/options.js';
import type { PluginParam } from '../table/scope.js';
import type { ConfigLayer } from './finding.js';

/** What a plugin can do, in the order that a parse calls on it. */
export interface HooksOn<Walk> extends Plugin {
  /** A built-in param of the root. Giving it ends the parse with the text of `answer`. */
  param?: PluginParam;
  answer?(value: string, programName: string): string;
  /** Takes over from the parse, by returning the text to print. A promise is allowed only if `canWait`. */
  intercept?(walk: Walk, canWait: boolean): string | Promise<string> | undefined;
  /** Before the first word; it may insert words. */
  start?(walk: Walk): void;
  /** Whether it would expand the word at `at`, which stands where an option could. */
  claims?(walk: Walk, at: number): boolean;
  /** Inserts what a claimed word stands for, or reports why it cannot. */
  expand?(walk: Walk, at: number): void;
  /** The word to type so that a positional is not claimed. */
  escape?(word: string): string;
  /** After the environment is read: config that wins over `settings.config`. */
  config?(walk: Walk): ConfigLayer | undefined;
}
