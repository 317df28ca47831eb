// What the decorators take, as the compiler reads it. decorators/ narrows these by the field that each stands on.
import type { Syntax } from '../syntax/syntax.js';
import type { TupleType, ValueType } from '../values/value-type.js';
import type { HelpPage } from './help-page.js';

/** A command's class. */
export type CommandClass<Instance extends object = object> = new (...parts: never[]) => Instance;

/** `true` or nothing accepts; `false` refuses; a string refuses and is the reason. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a validator that only throws returns void
export type Verdict = boolean | string | undefined | void;

/** One answer to Tab. */
export interface Candidate {
  value: string;
  description?: string;
}

/** What a completer returns. */
export type Candidates = readonly (string | Candidate)[];

/** One of the values that a field accepts, with more to say of it. */
export interface Choice<Value extends string | number = string | number> {
  value: Value;
  /** What is typed for it, if that is not the value. */
  name?: string;
  /** Shown by `--help` and Tab. */
  description?: string;
  /** It works, and is never shown. */
  hidden?: boolean;
}

/** A list of choices, or an enum or an object of constants, whose number members are typed by name. */
export type Choices = readonly (string | number | Choice)[] | Readonly<Record<string, string | number>>;

/** Options of `@Alias`, after its names. */
export interface AliasOptions {
  /** It works, and is never shown. */
  hidden?: boolean;
  /** `true` or advice. Use still works, and warns; the name is hidden unless `hidden` is `false`. */
  deprecated?: boolean | string;
  /** It does what `--no-NAME` does. */
  negates?: boolean;
}

/** A condition on which fields are given, and on what they hold. */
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

/** Made by `argFiles`, `configFile`, `completion`, `prompts` or `tracing`. Its inside is not public. */
export interface Plugin {
  readonly pluginName: string;
}

/** How a field appears in help. */
export interface HelpOptions {
  /** What it is for. */
  description?: string;
  /** More text, which `--help` and manuals show and `-h` leaves out. */
  details?: string;
  /** The heading that it stands under in help. */
  heading?: string;
  /** Leaves it out of help, completion and suggestions. */
  hidden?: boolean;
  /** `true` or advice. Use still works, and warns. */
  deprecated?: boolean | string;
}

/** Options of flags, params and positionals alike. */
export interface FieldOptions<Key extends string = string> extends HelpOptions {
  /** Replaces the field's name. `false`: set by the environment and config only. */
  name?: string | false;
  /** Some source must set it; an initial value does not count. */
  required?: boolean;
  /** The variable to read; `false` opts out of `envPrefix`. */
  env?: string | false;
  /** Fields that must be given with it. */
  requires?: readonly Key[];
  /** Fields that must not be given with it. */
  conflicts?: readonly Key[];
  /** When it is given, these fields of its class get these values, unless a source gave them one. */
  implies?: { readonly [Other in Key]?: unknown };
  /** What help, specs and manuals show as its default, in place of the value; `false` for nothing. */
  defaultText?: string | false;
  /** With the plugin `prompts`: ask for it if no source gave it. A string is the question; `false` never asks. */
  prompt?: boolean | string;
}

/** Options of `@Flag`. */
export interface FlagOptions<Value = never, Key extends string = string> extends FieldOptions<Key> {
  /** Also accepted after any subcommand. */
  global?: boolean;
  /** Adds 1 to the initial value at each use. */
  count?: boolean;
  /** Inverts the value at each use. */
  toggle?: boolean;
  /** Accepts and shows `--no-NAME`; `false` refuses it. */
  negatable?: boolean;
  /** It stays `undefined` until a source sets it. */
  optional?: boolean;
  /** When it is typed, nothing is required of its class and those above. */
  standalone?: boolean;
  /** The highest count. */
  max?: number;
  /** Checks each value that the flag takes on. */
  validate?: (value: Value) => Verdict;
}

/** Options of params and positionals. */
export interface ValueOptions<Value = never, Key extends string = string, Instance = never> extends FieldOptions<Key> {
  /** Stands for the value in help: `--out <placeholder>`. */
  placeholder?: string;
  /**
   * A type's name or constructor, a Standard Schema, a function from text, a reusable type, or a list of these for a
   * tuple. For a list, set or map, of each value.
   */
  type?: ValueType | TupleType;
  /** The only values accepted: a list, or an enum. */
  choices?: Choices;
  /** Choices match in any letter case. */
  ignoreCase?: boolean;
  /** The lowest number accepted. */
  min?: number | bigint;
  /** The highest number accepted. */
  max?: number | bigint;
  /** Checks each value; `false`, a string (the reason) or a throw refuses it. */
  validate?: (value: Value) => Verdict;
  /** The field is a list. */
  multiple?: boolean;
  /** The field is a `Set`. */
  set?: boolean;
  /** The field is a `Map`, filled from `KEY=VALUE`. */
  map?: boolean;
  /** Splits each value of a list, `--tag a,b`, or the one word of a tuple, `--size 3x4`. */
  separator?: string;
  /** What splits a list's variable, in place of `separator` or commas; `false` for nothing. */
  envSeparator?: string | false;
  /** Its value never appears in help, errors, warnings, specs or docs. */
  secret?: boolean;
  /** The inverse of a custom `type`, for `toArgv` and help. */
  format?: (value: Value) => string;
  /** What Tab offers for the value. */
  complete?:
    'file' | 'directory' | 'none' | ((prefix: string, optionsSoFar: Instance) => Candidates | PromiseLike<Candidates>);
}

/** How many words a param takes at each use. `'optional'`: one if it is there, else `implicit`, else `true`. */
export type Arity = number | 'rest' | 'optional' | { min: number; max?: number };

/** Options of `@Param`. */
export interface ParamOptions<Value = never, Key extends string = string, Instance = never> extends ValueOptions<
  Value,
  Key,
  Instance
> {
  /** Also accepted after any subcommand. */
  global?: boolean;
  /** Words taken at each use, into one flat list. */
  arity?: Arity;
  /** The text used when no value is joined to the name: `--color[=WHEN]`. */
  implicit?: string;
  /** `--no-NAME` gives `false`, or empties a list, set or map. */
  negatable?: boolean;
  /** When it is typed, nothing is required of its class and those above. */
  standalone?: boolean;
}

/** Options of `@Positional`. */
export interface PositionalOptions<Value = never, Key extends string = string, Instance = never> extends ValueOptions<
  Value,
  Key,
  Instance
> {
  /** Its first word and all after it are taken untouched. `'all'` also starts at an undeclared option. */
  passthrough?: boolean | 'all';
}

/** Options of `@Subcommand`. */
export interface SubcommandOptions extends HelpOptions {
  /** Replaces the field's name. */
  name?: string;
  /** Chosen when no subcommand is named. */
  default?: boolean;
  /** As the default, it gives way to another subcommand that is named after options: `--port 3000 preview`. */
  yields?: boolean;
  /** When it is named, nothing is required of the commands above it. */
  standalone?: boolean;
}

/** Options of `@Group`. */
export interface GroupOptions {
  /** `db` turns `--host` into `--db-host`, and drops short names. One that ends in `.`, `:`, `-` or `_` gets no hyphen. */
  prefix?: string;
  /** The heading that its options stand under in help. */
  heading?: string;
  /** Its options are also accepted after any subcommand. */
  global?: boolean;
}

/** Options of `@Command`. */
export interface CommandOptions<Instance = never, Key extends string = string> {
  /** The program's name; by default the script's base name. Counts at the root only. */
  name?: string;
  /** Adds `-V`, `--version`. Counts at the root only. */
  version?: string;
  /** All that `--version` prints, less the line end. Counts at the root only. */
  versionText?: string;
  /** The names of the version option, in place of `['version', 'V']`. Counts at the root only. */
  versionNames?: readonly string[];
  /** `--version` is also accepted after any subcommand. Counts at the root only. */
  globalVersion?: boolean;
  /** The `exitCode` of bad input, in place of 2. Counts at the root only. */
  usageExitCode?: number;
  /** The top of help; its first line also stands in the parent's list of commands. */
  description?: string;
  /** More text, which `--help` and manuals show and `-h` leaves out. */
  details?: string;
  /** Lines shown under "Examples" in help. */
  examples?: string | readonly string[];
  /** The end of help. */
  epilog?: string;
  /** Replaces the text after "Usage:". */
  usage?: string;
  /** `false`: no built-in help, here and in subcommands. */
  help?: boolean;
  /** The names of the help option, in place of `['help', 'h']`, here and in subcommands. */
  helpNames?: readonly string[];
  /** Changes the help, here and in subcommands. A string is printed as it is. */
  editHelp?: (page: HelpPage) => HelpPage | string;
  /** How the command line is written. Subcommands inherit it key by key. */
  syntax?: Partial<Syntax>;
  /** `NOTES` names a variable for every flag and param: `NOTES_DRY_RUN`. */
  envPrefix?: string;
  /** One of the subcommands must be chosen. */
  subcommandRequired?: boolean;
  /** The only place among the positional words, from 0, where a subcommand may stand. */
  subcommandAt?: number;
  /** Conditions on which fields are given. */
  rules?: readonly Rule<Key>[];
  /** Checks the filled instance; `false`, a string (the reason) or a throw refuses it. */
  validate?: (instance: Instance) => Verdict;
  /** Argument files, config files, completion, prompts and tracing. Counts at the root only. */
  plugins?: readonly Plugin[];
}
