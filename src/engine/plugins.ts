// The internal hooks of a plugin. A plugin may come from the other (ESM or CommonJS) copy of the package, so it must keep
// what it shares with the engine on the parse state, never in a module variable.
import type { Environment } from '../declarations/settings.js';
import type { FlagAdder, OptionName, PluginParam } from '../table/scope.js';
import type { ConfigLayer } from './issue.js';

/** Environment variables from a plugin, and the file that they came from. */
export interface EnvLayer {
  variables: Environment;
  path?: string;
  /** The line of the file that sets a variable. */
  lineOf?(name: string): number | undefined;
  /** A warning about a variable's value. It is only asked for when a field takes that value. */
  warningFor?(name: string): string | undefined;
}

/** What an `env` or `config` hook returns, the strongest layer first. A promise is not allowed if `state.asyncMode` is `'throw'`. */
export type Layers<Layer> = readonly Layer[] | undefined | Promise<readonly Layer[] | undefined>;

/** What a plugin can do, in the order that a parse calls it. `State` is `ParseState`, whose file imports this one. */
export interface InternalHooks<State> extends FlagAdder {
  /** A built-in param of the root command. Giving it ends the parse with the text that `answer` returns. */
  param?: PluginParam;
  answer?(value: string, programName: string): string;
  /** A built-in flag of every command, as a spec stores it. `pluginFlag` creates this, `addFlag` and `useFlag`. */
  flag?: PluginParam;
  /** Called for each built-in option that is given. Returns whether that is the plugin's flag. */
  useFlag?(state: State, option: OptionName, index: number): boolean;
  /** Replaces the whole parse by returning the text to print. A promise is allowed only if `canWait`. */
  intercept?(state: State, canWait: boolean): string | Promise<string> | undefined;
  /** Whether `intercept` will replace the parse whatever its arguments are, so that they need not be valid. */
  interceptsAnyArgv?(): boolean;
  /** Returns the arguments to parse in place of `state.argv`. Completion and `toArgv` do not call it. */
  args?(state: State): readonly string[];
  /** Called before the first argument is read. It may insert arguments. */
  start?(state: State): void;
  /** Whether the plugin would expand the argument at `index`, which is where an option could be. */
  claims?(state: State, index: number): boolean;
  /** Inserts the arguments that a claimed one stands for, or reports why it cannot. */
  expand?(state: State, index: number): void;
  /** Escapes a positional argument so that the plugin does not claim it. */
  escape?(arg: string): string;
  /** Returns variables that rank below the real environment and those of earlier plugins. */
  env?(state: State): Layers<EnvLayer>;
  /** Returns config that ranks below all variables and earlier plugins' config, and above `settings.config`. */
  config?(state: State): Layers<ConfigLayer>;
  /** Called after every source and before the checks, if the parse can wait. It may set more values. */
  ask?(state: State): Promise<void>;
}
