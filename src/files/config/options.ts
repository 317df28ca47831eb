// The options of `configFile`, their checks and their defaults.
import { isObject } from '../../values/any-value.js';
import { checkOptions, DEFAULT_MAX_BYTES, isNonEmptyString, LOCATION_CHECKS } from '../plugin-options.js';

/** The options of `configFile`. */
export interface ConfigFileOptions {
  /** The tool's name. `'site'` searches for `.siterc`, `site.config.json` and the like, and also reads the user's file. */
  name?: string;
  /** The field of the root command that names the file. That file must exist, and is the only one read. */
  option?: string;
  /** Where to look if `option` names no file. The first that exists is read. `~` is the home directory. */
  paths?: readonly string[];
  /** Whether relative `paths` are also tried in each parent directory. Default: `true` with `name`, else `false`. */
  search?: boolean;
  /** The key of `package.json` that is tried after `paths`. Default: `name`. */
  packageKey?: string | false;
  /** Parsers by file extension, such as `{ yaml: parseYaml }`. Beside them, `.json` and `.jsonc` are built in. */
  formats?: Readonly<Record<string, (text: string) => unknown>>;
  /** Parses any file that `formats` does not cover. Default: JSON, with comments and trailing commas. */
  parse?: (text: string, path: string) => unknown;
  /** The size of the largest file that is read. Default: 64 MiB. */
  maxBytes?: number;
}

/** The options with their defaults filled in. */
export interface ResolvedOptions extends Omit<ConfigFileOptions, 'formats'> {
  paths: readonly string[];
  maxBytes: number;
  /** The parser for each extension. `undefined` stands for the built-in JSON parser. */
  parsers: ReadonlyMap<string, ((text: string) => unknown) | undefined>;
}

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isFileName = (value: unknown): boolean => isNonEmptyString(value) && !/^\.|[\\/]/.test(value);

function isFormats(value: unknown): boolean {
  return isObject(value) && Object.entries(value).every(([key, parse]) => isFileName(key) && isFunction(parse));
}

/** Checks the options, and fills in the defaults. Throws a `SchemaError`. */
export function resolveOptions(options: ConfigFileOptions): ResolvedOptions {
  checkOptions('configFile', options, {
    name: ["the tool's name with no slash or leading dot, such as 'site'", isFileName],
    ...LOCATION_CHECKS,
    search: ['true or false', (value) => typeof value === 'boolean'],
    packageKey: ['a key of package.json, or false', (value) => value === false || isNonEmptyString(value)],
    formats: ['functions by extension with no leading dot, such as { yaml: parseYaml }', isFormats],
    parse: ['a function', isFunction],
  });
  const { name, formats, search = !!name, packageKey = name, maxBytes = DEFAULT_MAX_BYTES } = options;
  // With neither option, `parse` gets every file, including `site.json`.
  const builtIn = name || formats ? { json: undefined, jsonc: undefined } : {};
  const ownFormats = Object.entries(formats ?? {}).map(([key, parse]) => [key.toLowerCase(), parse] as const);
  const parsers = new Map([...Object.entries(builtIn), ...ownFormats]);
  const paths = options.paths ?? (name ? conventionalPaths(name, [...parsers.keys()]) : []);
  return { ...options, paths, search, packageKey, maxBytes, parsers };
}

function conventionalPaths(name: string, extensions: readonly string[]): string[] {
  return [
    `.${name}rc`,
    ...extensions.map((extension) => `.${name}rc.${extension}`),
    ...extensions.map((extension) => `${name}.config.${extension}`),
  ];
}
