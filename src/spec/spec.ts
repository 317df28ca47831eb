// Version 1 of the stored format. Every later release must open it, so a key here never changes its meaning.
import type {
  Arity,
  CommandOptions,
  FieldOptions,
  FlagOptions,
  GroupOptions,
  SubcommandOptions,
} from '../declarations/options.js';
import type { dialects } from '../syntax/dialects.js';
import type { Syntax } from '../syntax/syntax.js';
import type { TypeName } from '../values/value-type.js';

/** One value as JSON. A date, URL or bigint is its text, and so is a number that JSON lacks, such as `Infinity`. */
export type SpecValue = string | number | boolean;

/** An initial value: one value, a list, or a map as an object. `null` is none. */
export type SpecInitial = SpecValue | null | readonly SpecValue[] | Readonly<Record<string, SpecValue>>;

/** What flags and params have beside their options. */
interface Named {
  aliases?: readonly string[];
  /** Help shows the names in the order given, as after `@Opt`, instead of short ones first. */
  keepNameOrder?: boolean;
}

/** What params and positionals share. */
type Unstored = 'details' | 'implies' | 'defaultText' | 'prompt' | 'optional' | 'standalone' | 'yields';
interface Valued extends Omit<FieldOptions, Unstored> {
  placeholder?: string;
  type?: TypeName;
  /** Its `type` was a function or a schema. A class made from the spec takes the text as it is. */
  customType?: true;
  choices?: readonly (string | number)[];
  /** Digits in a string are a bigint. */
  min?: number | string;
  /** Digits in a string are a bigint. */
  max?: number | string;
  multiple?: boolean;
  map?: boolean;
  separator?: string;
  secret?: boolean;
  complete?: 'file' | 'directory';
  initial?: SpecInitial;
  /** `initial` is not of the field's type, as `'auto'` for a number, and is taken as written. */
  looseInitial?: true;
}

/** A `@Flag`. */
export interface FlagSpec extends Omit<FlagOptions, 'validate' | Unstored>, Named {
  kind: 'flag';
  initial?: boolean | number | null;
}

/** A `@Param`. */
export interface ParamSpec extends Valued, Named {
  kind: 'param';
  global?: boolean;
  arity?: Arity;
  implicit?: string;
}

/** A `@Positional`. */
export interface PositionalSpec extends Valued {
  kind: 'positional';
  passthrough?: boolean | 'all';
}

/** A `@Subcommand`. */
export interface SubcommandSpec extends Omit<SubcommandOptions, Unstored> {
  kind: 'subcommand';
  aliases?: readonly string[];
  command: CommandSpec;
}

/** A `@Group`. */
export interface GroupSpec extends GroupOptions {
  kind: 'group';
  command: CommandSpec;
}

/** A `@Rest` or an `@Unknown`. */
export interface WordsSpec {
  kind: 'rest' | 'unknown';
  initial?: readonly string[] | null;
}

/** A field of any kind. */
export type FieldSpec = FlagSpec | ParamSpec | PositionalSpec | SubcommandSpec | GroupSpec | WordsSpec;

/** A param that a plugin adds, such as `--completion`. It is here for manuals and `diffSpecs`. */
export interface PluginParamSpec {
  name: string;
  description?: string;
  heading?: string;
  hidden?: boolean;
  placeholder?: string;
  choices?: readonly (string | number)[];
}

/** One class. */
export interface CommandSpec extends Omit<
  CommandOptions,
  | 'syntax'
  | 'validate'
  | 'plugins'
  | 'details'
  | 'versionText'
  | 'versionNames'
  | 'globalVersion'
  | 'usageExitCode'
  | 'helpNames'
  | 'editHelp'
> {
  /** By hand, it may also be the name of a dialect. */
  syntax?: Partial<Syntax> | keyof typeof dialects;
  pluginParams?: readonly PluginParamSpec[];
  /** Every key of `fields`, in the order declared. Needed where one is a number, since objects list those first. */
  order?: readonly string[];
  fields?: Record<string, FieldSpec>;
}

/** A command and all its subcommands, as JSON. */
export interface Spec extends CommandSpec {
  $schema?: string;
  /** The version of the format. */
  spec: 1;
}
