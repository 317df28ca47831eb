/** Where a field's value came from. */
export type Source =
  | { from: 'argv'; index: number }
  /** `path` is the `.env` file that sets the variable. */
  | { from: 'env'; name: string; path?: string }
  | { from: 'config'; path?: string }
  /** `impliedBy` is the field whose `implies` gave the value; `prompted` marks an answer to a prompt. */
  | { from: 'default'; impliedBy?: string; prompted?: boolean };

/** The settings that decide what a path means: `cwd` for a relative one, and `env` for `~`. */
export interface PathSettings {
  cwd?: string;
  env?: Readonly<Record<string, string | undefined>>;
}

// A registered symbol, because the `path` type may come from the other copy of the package.
const PATH_SETTINGS = Symbol.for('argclass.pathSettings');

/** Attaches the settings to the source that a type is given, out of sight of anything that prints or compares it. */
export function withPathSettings(source: Source, settings: PathSettings | undefined): Source {
  return settings ? Object.defineProperty(source, PATH_SETTINGS, { value: settings, configurable: true }) : source;
}

/** The settings of the parse that a source belongs to. */
export function pathSettingsOf(source: Source | undefined): PathSettings | undefined {
  return (source as { [PATH_SETTINGS]?: PathSettings } | undefined)?.[PATH_SETTINGS];
}
