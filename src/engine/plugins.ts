// The inside of a plugin. It may come from another copy of the package, so it works only through what it is handed.
import type { FlagAdder, OptionName, PluginParam } from '../table/scope.js';
import type { ConfigLayer } from './issue.js';

/** What a plugin can do, in the order that a parse calls on it. */
export interface InternalHooks<Walk> extends FlagAdder {
  /** A built-in param of the root. Giving it ends the parse with the text of `answer`. */
  param?: PluginParam;
  answer?(value: string, programName: string): string;
  /** A built-in flag of every command, as a spec stores it. `pluginFlag` makes it, `addFlag` and `useFlag`. */
  flag?: PluginParam;
  /** Hears of each built-in option that is given, and returns whether that is its flag. */
  useFlag?(state: Walk, option: OptionName, index: number): boolean;
  /** Takes over from the parse, by returning the text to print. A promise is allowed only if `canWait`. */
  intercept?(state: Walk, canWait: boolean): string | Promise<string> | undefined;
  /** Before the first word; it may insert words. */
  start?(state: Walk): void;
  /** Whether it would expand the word at `at`, which stands where an option could. */
  claims?(state: Walk, index: number): boolean;
  /** Inserts what a claimed word stands for, or reports why it cannot. */
  expand?(state: Walk, index: number): void;
  /** The word to type so that a positional is not claimed. */
  escape?(arg: string): string;
  /** After the environment is read: config that wins over `settings.config`. */
  config?(state: Walk): ConfigLayer | undefined;
  /** After every source and before the checks, where the parse can wait: it may give more values. */
  ask?(state: Walk): Promise<void>;
}
