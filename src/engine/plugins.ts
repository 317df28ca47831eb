// The inside of a plugin. It may come from another copy of the package, so it works only through what it is handed.
import type { FlagAdder, OptionName, PluginParam } from '../table/scope.js';
import type { ConfigLayer } from './finding.js';

/** What a plugin can do, in the order that a parse calls on it. */
export interface HooksOn<Walk> extends FlagAdder {
  /** A built-in param of the root. Giving it ends the parse with the text of `answer`. */
  param?: PluginParam;
  answer?(value: string, programName: string): string;
  /** A built-in flag of every command, as a spec stores it. `pluginFlag` makes it, `addFlag` and `useFlag`. */
  flag?: PluginParam;
  /** Hears of each built-in option that is given, and returns whether that is its flag. */
  useFlag?(walk: Walk, option: OptionName, at: number): boolean;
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
  /** After every source and before the checks, where the parse can wait: it may give more values. */
  ask?(walk: Walk): Promise<void>;
}
