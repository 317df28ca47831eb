// What the decorators take, as the compiler reads it. decorators/ narrows these by the field that each stands on.
import type { Syntax } from '../syntax/syntax.js';
import type { ValueType } from '../values/value-type.js';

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

/** A condition on which fields are given. */
export type Rule<Key extends string = string> =
  | Key
  | { allOf: readonly Rule<Key>[] }
  | { anyOf: readonly Rule<Key>[] }
  | { oneOf: readonly Rule<Key>[] }
  | { atMostOneOf: readonly Rule<Key>[] }
  | { allOrNoneOf: readonly Rule<Key>[] }
  | { not: Rule<Key> };

/** Made by `argFiles`, `configFile` or `completion`. Its inside is not public. */
export interface Plugin {
  readonly pluginName: string;
}

/** How a field appears in help. */
export interface HelpOptions {
  /** What it is for. */
  description?: string;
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
  /** The highest count. */
  max?: number;
  /** Checks each value that the flag takes on. */
  validate?: (value: Value) => Verdict;
}

/** Options of params and positionals. */
export interface ValueOptions<Value = never, Key extends string = string, Instance = never> extends FieldOptions<Key> {
  /** Stands for the value in help: `--out <placeholder>`. */
  placeholder?: string;
  /** A type's name or constructor, a Standard Schema, or a function from text. For a list or map, of each value. */
  type?: ValueType;
  /** The only values accepted. */
  choices?: readonly (string | number)[];
  /** The lowest number accepted. */
  min?: number | bigint;
  /** The highest number accepted. */
  max?: number | bigint;
  /** Checks each value; `false`, a string (the reason) or a throw refuses it. */
  validate?: (value: Value) => Verdict;
  /** The field is a list. */
  multiple?: boolean;
  /** The field is a `Map`, filled from `KEY=VALUE`. */
  map?: boolean;
  /** Splits each value of a list: `--tag a,b`. */
  separator?: string;
  /** Its value never appears in help, errors, warnings, specs or docs. */
  secret?: boolean;
  /** The inverse of a custom `type`, for `toArgv` and help. */
  format?: (value: Value) => string;
  /** What Tab offers for the value. */
  complete?: 'file' | 'directory' | ((prefix: string, optionsSoFar: Instance) => Candidates | PromiseLike<Candidates>);
}

/** How many words a param takes at each use. */
export type Arity = number | 'rest' | { min: number; max?: number };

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
}

/** Options of `@Group`. */
export interface GroupOptions {
  /** `db` turns `--host` into `--db-host`, and drops short names. */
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
  /** The top of help; its first line also stands in the parent's list of commands. */
  description?: string;
  /** Lines shown under "Examples" in help. */
  examples?: string | readonly string[];
  /** The end of help. */
  epilog?: string;
  /** Replaces the text after "Usage:". */
  usage?: string;
  /** `false`: no built-in help, here and in subcommands. */
  help?: boolean;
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
  /** Argument files, config files and completion. Counts at the root only. */
  plugins?: readonly Plugin[];
}
