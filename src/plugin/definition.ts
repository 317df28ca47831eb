// The public types of `argclass/plugin`.
import type { Environment } from '../declarations/settings.js';

/** What every hook is called with. */
export interface PluginContext {
  /** The environment variables, including those from the `env` hooks that have run so far. */
  readonly env: Environment;
  /** The absolute directory that relative paths start from: `settings.cwd`, or else that of the process. */
  readonly cwd: string;
}

/** What the `env` and `config` hooks are called with. */
export interface SourceContext extends PluginContext {
  /** The names of the chosen subcommands: `['remote', 'add']`. */
  readonly command: readonly string[];
  /** The value so far of a field of the root command (`'db.host'` in a group), or else its initial value. */
  get(field: string): unknown;
}

/** A config object and the file that it came from, as cosmiconfig and lilconfig return them. */
export interface ConfigResult {
  /** Values by field name or long name. `undefined` and `null` mean no config. */
  config: unknown;
  /** Named in errors and by `sourceOf`. Relative values of the `path` type start at its directory. */
  filepath?: string | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a hook may end without a return statement
type Nothing = undefined | null | void;

type MaybePromise<Value> = Value | PromiseLike<Value>;

/** The argument of `definePlugin`. */
export interface PluginDefinition {
  /** Identifies the plugin in a `SchemaError`. */
  name: string;
  /** Returns the arguments to parse. It gets the result of the previous plugin. Tab completion does not call it. */
  args?(args: string[], context: PluginContext): readonly string[];
  /** Returns variables that rank below the real environment and above config. */
  env?(context: SourceContext): MaybePromise<Environment | Nothing>;
  /** Returns config that ranks as a config file does. In a list, the earlier entry wins. */
  config?(context: SourceContext): MaybePromise<ConfigResult | readonly (ConfigResult | Nothing)[] | Nothing>;
}
