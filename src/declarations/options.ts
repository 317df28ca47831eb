// The options that the decorators take. The types in decorators/ narrow them to fit the decorated field.
// Every type that this file exports is public.
import type { Syntax } from '../syntax/syntax.js';
import type { TupleType, ValueType } from '../values/value-type.js';
import type { HelpPage } from './help-page.js';

/** A class that declares a command. */
export type CommandClass<Instance extends object = object> = new (...args: never[]) => Instance;

/** What `validate` returns: `true` or nothing if the value is valid, and `false` or an error message if it is not. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a validator that only throws returns void
export type Verdict = boolean | string | undefined | void;

/** One suggestion for tab completion. */
export interface Candidate {
  value: string;
  description?: string;
}

/** What a `complete` function returns. */
export type Candidates = readonly (string | Candidate)[];

/** An entry of `choices` that has a name or a description, or is hidden. */
export interface Choice<Value extends string | number = string | number> {
  value: Value;
  /** What the user types to select it. Default: the value itself. */
  name?: string;
  /** Shown by `--help` and tab completion. */
  description?: string;
  /** It is accepted, but left out of help, completion and suggestions. */
  hidden?: boolean;
}

/**
 * A list of choices, an enum, or an object of constants. The user types the name of a numeric member, not its number.
 */
export type Choices = readonly (string | number | Choice)[] | Readonly<Record<string, string | number>>;

/** Options of `@Alias`. They follow the names: `@Alias('net', { hidden: true })`. */
export interface AliasOptions {
  /** It is accepted, but left out of help, completion and suggestions. */
  hidden?: boolean;
  /** Using the alias prints a warning, to which a string adds advice. It is also hidden, unless `hidden` is `false`. */
  deprecated?: boolean | string;
  /** The alias does what `--no-NAME` does, such as `--plain` for `--no-color`. */
  negates?: boolean;
  /**
   * The alias takes no value, and gives the field this one: `@Alias('best', { value: 9 })` makes `--best` mean
   * `--level 9`. For a param, or a flag with `choices`.
   */
  value?: unknown;
}

/** A condition on which fields are given and on their values, such as `{ oneOf: ['file', 'url'] }`. */
export type Rule<Key extends string = string, Pair = readonly [field: Key, value: unknown]> =
  | Key
  | { allOf: readonly Rule<Key, Pair>[] }
  | { anyOf: readonly Rule<Key, Pair>[] }
  | { oneOf: readonly Rule<Key, Pair>[] }
  | { atMostOneOf: readonly Rule<Key, Pair>[] }
  | { allOrNoneOf: readonly Rule<Key, Pair>[] }
  | { not: Rule<Key, Pair> }
  | { equals: Pair }
  | { if: Rule<Key, Pair>; then: Rule<Key, Pair> };

/** An entry of `plugins`, as `configFile()`, `completion()` and the like return. Its other properties are private. */
export interface Plugin {
  readonly pluginName: string;
}

/** How a field appears in help. */
export interface HelpOptions {
  /** A short description, shown in help. */
  description?: string;
  /** A longer description. `--help` and generated manuals show it, and `-h` does not. */
  details?: string;
  /** The heading to list it under in help. */
  heading?: string;
  /** Leaves it out of help, completion and suggestions. */
  hidden?: boolean;
  /** Using it prints a warning, to which a string adds advice: `'use --out instead'`. */
  deprecated?: boolean | string;
}

/** Options that flags, params and positionals share. */
export interface FieldOptions<Key extends string = string> extends HelpOptions {
  /**
   * Its name on the command line. Default: the field's name in kebab case. With `false`, only environment variables
   * and config can set it.
   */
  name?: string | false;
  /** It must be given, on the command line, in the environment or in config. An initial value does not count. */
  required?: boolean;
  /** The environment variable to read. `false` reads none, even if the command has an `envPrefix`. */
  env?: string | false;
  /** Fields that must be given with it. */
  requires?: readonly Key[];
  /** Fields that must not be given with it. */
  conflicts?: readonly Key[];
  /** Values that other fields of the class get when this one is given, unless they are given too: `{ color: false }`. */
  implies?: { readonly [Other in Key]?: unknown };
  /** The text that help, specs and manuals show as the default value. `false` shows no default. */
  defaultText?: string | false;
  /**
   * With the `prompts` plugin, asks for the value if it was not given. A string is the question, and `false` never
   * asks.
   */
  prompt?: boolean | string;
}

/** Options of `@Flag`. */
export interface FlagOptions<Value = never, Key extends string = string> extends FieldOptions<Key> {
  /** It is also accepted after any subcommand. */
  global?: boolean;
  /** Makes one flag for each choice, which sets the field to it: `['json', 'csv']` gives `--json` and `--csv`. */
  choices?: Choices;
  /** Counts the uses, starting from the initial value: `-vvv` adds 3. */
  count?: boolean;
  /** Inverts the value at each use. */
  toggle?: boolean;
  /** `true` shows `--no-NAME` in help, and `false` rejects it. By default it is accepted but not shown. */
  negatable?: boolean;
  /** The field stays `undefined`, instead of `false`, if the flag is not given. */
  optional?: boolean;
  /** Like `--help`, using it waives the required fields of its command and the parent commands. */
  standalone?: boolean;
  /** The highest count allowed. */
  max?: number;
  /** Checks each new value of the flag. To reject it, return `false` or a message, or throw. */
  validate?: (value: Value) => Verdict;
}

/** Options of params and positionals. */
export interface ValueOptions<Value = never, Key extends string = string, Instance = never> extends FieldOptions<Key> {
  /** The name of the value in help: `'file'` shows `--out <file>`. */
  placeholder?: string;
  /**
   * How the text is converted: a type's name or constructor, a Standard Schema, a function that takes the text, or a
   * reusable type. An array of these makes a tuple. For a list, set or map, this is the type of each element.
   */
  type?: ValueType | TupleType;
  /** The allowed values, as a list or an enum. */
  choices?: Choices;
  /** Choices match in any letter case. */
  ignoreCase?: boolean;
  /** The lowest number accepted. */
  min?: number | bigint;
  /** The highest number accepted. */
  max?: number | bigint;
  /** Checks each value. To reject it, return `false` or a message, or throw. */
  validate?: (value: Value) => Verdict;
  /** The field is an array that collects every value. */
  multiple?: boolean;
  /** The field is a `Set`. */
  set?: boolean;
  /** The field is a `Map`, filled from `KEY=VALUE`. */
  map?: boolean;
  /** For a map, the text of the value when a key is given without `=`: `'1'` makes `-D DEBUG` mean `-D DEBUG=1`. */
  fallbackValue?: string;
  /** Splits one argument into the elements of a list, `--tag a,b`, or of a tuple, `--size 3x4`. */
  separator?: string;
  /** Splits a list's environment variable. Default: `separator`, or else a comma. `false` does not split it. */
  envSeparator?: string | false;
  /** Its value never appears in help, errors, warnings, specs or docs. */
  secret?: boolean;
  /** Turns a value of a custom `type` back into text, for help and `toArgv`. */
  format?: (value: Value) => string;
  /** What tab completion suggests for the value. */
  complete?:
    'file' | 'directory' | 'none' | ((prefix: string, optionsSoFar: Instance) => Candidates | PromiseLike<Candidates>);
}

/**
 * How many arguments a param takes at each use. `'rest'` takes all that remain. `'optional'` takes one if there is
 * one, and otherwise gives `implicit` or `true`.
 */
export type Arity = number | 'rest' | 'optional' | { min: number; max?: number };

/** Options of `@Param`. */
export interface ParamOptions<Value = never, Key extends string = string, Instance = never> extends ValueOptions<
  Value,
  Key,
  Instance
> {
  /** It is also accepted after any subcommand. */
  global?: boolean;
  /** How many arguments each use takes: `2` for `--point 3 4`. They are collected in one flat list. */
  arity?: Arity;
  /** The text to use when the option is given without `=value`: `'always'` for `--color[=WHEN]`. */
  implicit?: string;
  /** Takes the next argument even if it looks like an option: `--node-option --inspect`. Default: as in `syntax`. */
  greedyValues?: boolean;
  /** A list, set or map combines the values of all sources, the weakest first, instead of taking only the strongest. */
  merge?: boolean;
  /** `--no-NAME` gives `false`, or empties a list, set or map. */
  negatable?: boolean;
  /** Like `--help`, using it waives the required fields of its command and the parent commands. */
  standalone?: boolean;
}

/** Options of `@Positional`. */
export interface PositionalOptions<Value = never, Key extends string = string, Instance = never> extends ValueOptions<
  Value,
  Key,
  Instance
> {
  /** Takes its first argument and all later ones without parsing them. With `'all'`, an unknown option starts it too. */
  passthrough?: boolean | 'all';
  /** How many values the list takes, if it gets any: a number, or `{ min, max }`. `'rest'` and `'optional'` are for params. */
  arity?: Arity;
}

/** Options of `@Unknown`. */
export interface UnknownOptions {
  /** An unknown option without `=value` also takes the next argument, unless that starts with a dash or is a subcommand. */
  values?: boolean;
}

/** Options of `@Subcommand`. */
export interface SubcommandOptions extends HelpOptions {
  /** Its name on the command line. Default: the field's name in kebab case. */
  name?: string;
  /** It runs when no subcommand is named. */
  default?: boolean;
  /** For a default subcommand: another subcommand can still be named after options, as in `--port 3000 preview`. */
  yields?: boolean;
  /** Naming it waives the required fields of the parent commands. */
  standalone?: boolean;
}

/** Options of `@Group`. */
export interface GroupOptions {
  /**
   * `db` turns `--host` into `--db-host`, and drops short names. One that ends in `.`, `:`, `-` or `_` gets no hyphen.
   */
  prefix?: string;
  /** The heading to list its options under in help. */
  heading?: string;
  /** Its options are also accepted after any subcommand. */
  global?: boolean;
}

/** Options of `@Command`. */
export interface CommandOptions<Instance = never, Key extends string = string> {
  /** The program's name. Default: the script's base name. Root command only. */
  name?: string;
  /** The version that `-V` and `--version` print. Root command only. */
  version?: string;
  /** The whole text that `--version` prints, without the final newline. Root command only. */
  versionText?: string;
  /** The names of the version option. Default: `['version', 'V']`. Root command only. */
  versionNames?: readonly string[];
  /** `--version` is also accepted after any subcommand. Root command only. */
  globalVersion?: boolean;
  /** The exit code for invalid input. Default: 2. Root command only. */
  usageExitCode?: number;
  /** The text at the top of help. Its first line also appears in the parent's list of commands. */
  description?: string;
  /** A longer description. `--help` and generated manuals show it, and `-h` does not. */
  details?: string;
  /** Lines shown under "Examples" in help. */
  examples?: string | readonly string[];
  /** The text at the end of help. */
  epilog?: string;
  /** Replaces the text after "Usage:". */
  usage?: string;
  /** `false` turns off the built-in help, for this command and its subcommands. */
  help?: boolean;
  /** The names of the help option, for this command and its subcommands. Default: `['help', 'h']`. */
  helpNames?: readonly string[];
  /** Changes the help of this command and its subcommands. A returned string is printed as it is. */
  editHelp?: (page: HelpPage) => HelpPage | string;
  /** How the command line is written. Subcommands inherit it key by key. */
  syntax?: Partial<Syntax>;
  /** Gives every flag and param an environment variable: with `'NOTES'`, `--dry-run` reads `NOTES_DRY_RUN`. */
  envPrefix?: string;
  /** What a config key that names no field causes, here and in subcommands. Default: `'error'`. */
  unknownConfigKeys?: 'error' | 'warn' | 'ignore';
  /** One of the subcommands must be chosen. */
  subcommandRequired?: boolean;
  /** The position of the subcommand among the positional arguments, from 0: `1` for `tool <file> <command>`. */
  subcommandAt?: number;
  /** Conditions on which fields are given, such as mutually exclusive options: `[{ atMostOneOf: ['json', 'csv'] }]`. */
  rules?: readonly Rule<Key>[];
  /** Checks the instance once its fields are set. To reject it, return `false` or a message, or throw. */
  validate?: (instance: Instance) => Verdict;
  /** Plugins, such as `configFile()` and `completion()`. Root command only. */
  plugins?: readonly Plugin[];
}
