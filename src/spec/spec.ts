// Version 1 of the stored format. Every later release must be able to read it, so a key never changes its meaning. A
// key's type is never widened either, because programs read it: a new form of an option gets a new key.
import type {
  AliasOptions,
  Arity,
  Choice,
  CommandOptions,
  FlagOptions,
  GroupOptions,
  ParamOptions,
  PositionalOptions,
  Rule,
  SubcommandOptions,
} from '../declarations/options.js';
import type { dialects } from '../syntax/dialects.js';
import type { Syntax } from '../syntax/syntax.js';
import type { TypeOptions } from '../table/literals.js';
import type { TypeName } from '../values/value-type.js';

/** A single value as JSON. Dates, URLs, bigints and numbers that JSON lacks, such as `Infinity`, are strings. */
export type SpecValue = string | number | boolean;

/**
 * An initial value: a single value, a list, or an object for a map. `null` means no value. Tuples are flattened into
 * one list.
 */
export type SpecInitial = SpecValue | null | readonly SpecValue[] | Readonly<Record<string, SpecValue>>;

/**
 * A value in `implies`. Unlike in an initial value, an enum member is written as its name, and each tuple as a list.
 */
export type SpecNamedValue = NonNullable<SpecInitial> | readonly (readonly SpecValue[])[];

/** A rule that has neither `equals` nor `if`. */
export type PlainRule =
  | string
  | { allOf: readonly PlainRule[] }
  | { anyOf: readonly PlainRule[] }
  | { oneOf: readonly PlainRule[] }
  | { atMostOneOf: readonly PlainRule[] }
  | { allOrNoneOf: readonly PlainRule[] }
  | { not: PlainRule };

/** An alias that is hidden, deprecated or negating. */
export interface AliasSpec extends Omit<AliasOptions, 'value'> {
  name: string;
}

/** An alias that takes no value and gives a fixed one. */
interface ValueAliasSpec extends Omit<AliasSpec, 'negates'> {
  value: SpecNamedValue;
}

/** The details of a choice, apart from its value. */
export type ChoiceSpec = Omit<Choice, 'value'>;

/** The options that are functions or plugins, which a spec cannot store. */
type Code = 'validate' | 'format' | 'editHelp' | 'plugins';

/** Decorator options as a spec stores them: without code, and without the keys that `Own` redefines. */
type Stored<Options, Own> = Omit<Options, Code | keyof Own>;

/** The aliases of a flag, param or subcommand. */
interface Aliased {
  aliases?: readonly string[];
  markedAliases?: readonly AliasSpec[];
}

/** The keys for the names of a flag or param. */
interface Named extends Aliased {
  /** Help lists the names in the order given, as with `@Opt`, instead of short names first. */
  keepNameOrder?: boolean;
}

/** The `implies` option, with its values as JSON. */
interface Implying {
  implies?: Readonly<Record<string, SpecNamedValue>>;
}

/** The keys for the values of a param or positional. */
interface Valued extends Implying {
  type?: TypeName;
  /** The field has a custom type. A class made from the spec keeps the text unconverted. */
  customType?: true;
  /** The type of each element of a tuple, where an object means a custom type. Replaces `type`. */
  tuple?: readonly (TypeName | { placeholder?: string })[];
  choices?: readonly (string | number)[];
  /** Details for each entry of `choices`, in the same order. */
  choiceDetails?: readonly ChoiceSpec[];
  /** Strings that a numeric type also accepts, as in `number | 'auto'`. */
  literals?: TypeOptions['literals'];
  /** The choices and literals of each element of `tuple`, in the same order. */
  elements?: TypeOptions['elements'];
  /** A bigint is written as a string of digits. */
  min?: number | string;
  /** A bigint is written as a string of digits. */
  max?: number | string;
  /** `min` as formatted by the custom type, such as `5s` for 5000. */
  minText?: string;
  /** `max` as formatted by the custom type. */
  maxText?: string;
  complete?: 'file' | 'directory';
  /** Stores `complete: 'none'`. */
  noCompletion?: true;
  initial?: SpecInitial;
  /** `initial` does not have the field's type, such as `'auto'` for a number, and is used without conversion. */
  looseInitial?: true;
}

/** A `@Flag`. */
export interface FlagSpec extends Stored<Omit<FlagOptions, 'choices'>, Implying>, Implying, Named {
  kind: 'flag';
  initial?: boolean | number | null;
}

/** A `@Param`. */
export interface ParamSpec extends Stored<Omit<ParamOptions, 'arity'>, Valued>, Valued, Named {
  kind: 'param';
  /** A `@Flag` with `choices` is written as a param with `name: false` and one of these for each choice. */
  valueAliases?: readonly ValueAliasSpec[];
  arity?: Exclude<Arity, 'optional'>;
  /** Stores `arity: 'optional'`. */
  optionalValue?: true;
}

/** A `@Positional`. */
export interface PositionalSpec extends Stored<PositionalOptions, Valued>, Valued {
  kind: 'positional';
}

/** A `@Subcommand`. */
export interface SubcommandSpec extends SubcommandOptions, Aliased {
  kind: 'subcommand';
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
  /** Only for `@Unknown`. */
  values?: boolean;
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

/** A flag that a plugin adds to every command, such as `--no-input`. */
export type PluginFlagSpec = Omit<PluginParamSpec, 'placeholder' | 'choices'>;

/** A command class, or the class of a group. */
export interface CommandSpec extends Omit<CommandOptions, Code | 'syntax' | 'rules'> {
  rules?: readonly PlainRule[];
  /** The remaining rules, starting with the first that uses `equals` or `if`. */
  moreRules?: readonly Rule[];
  /** A handwritten spec may also give the name of a dialect. */
  syntax?: Partial<Syntax> | keyof typeof dialects;
  pluginParams?: readonly PluginParamSpec[];
  pluginFlags?: readonly PluginFlagSpec[];
  /** All keys of `fields`, in declaration order. Needed when a key is a number, because objects list those first. */
  order?: readonly string[];
  fields?: Record<string, FieldSpec>;
}

/** A command and all its subcommands, as JSON. */
export interface Spec extends CommandSpec {
  $schema?: string;
  /** The version of the format. */
  spec: 1;
}
