// Version 1 of the stored format. Every later release must open it, so a key here never changes its meaning. Nor does
// its type grow, since programs read it: what an option has gained is a key beside it.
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
import type { TypeName } from '../values/value-type.js';

/** One value as JSON. A date, URL or bigint is its text, and so is a number that JSON lacks, such as `Infinity`. */
export type SpecValue = string | number | boolean;

/** An initial value: one value, a list, or a map as an object. `null` is none. The values of tuples are one list. */
export type SpecInitial = SpecValue | null | readonly SpecValue[] | Readonly<Record<string, SpecValue>>;

/** A value that `implies` names: as an initial one, but an enum's member is its name, and each tuple is a list. */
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
export interface AliasSpec extends AliasOptions {
  name: string;
}

/** What there is to say of a choice beside its value. */
export type ChoiceSpec = Omit<Choice, 'value'>;

/** The options that are code, which no spec holds. */
type Code = 'validate' | 'format' | 'editHelp' | 'plugins';

/** Options as a spec has them: all but code, and with the keys of `Own` in place of theirs. */
type Stored<Options, Own> = Omit<Options, Code | keyof Own>;

/** What flags, params and subcommands have beside their options. */
interface Aliased {
  aliases?: readonly string[];
  markedAliases?: readonly AliasSpec[];
}

/** What flags and params have beside their options. */
interface Named extends Aliased {
  /** Help shows the names in the order given, as after `@Opt`, instead of short ones first. */
  keepNameOrder?: boolean;
}

/** What flags, params and positionals have in another form than their options. */
interface Implying {
  implies?: Readonly<Record<string, SpecNamedValue>>;
}

/** What params and positionals have beside their options, or in another form. */
interface Valued extends Implying {
  type?: TypeName;
  /** Its `type` was code. A class made from the spec takes the text as it is. */
  customType?: true;
  /** In place of `type`. An object stands for a custom type. */
  tuple?: readonly (TypeName | { placeholder?: string })[];
  choices?: readonly (string | number)[];
  /** One for each of `choices`. */
  choiceDetails?: readonly ChoiceSpec[];
  /** Digits in a string are a bigint. */
  min?: number | string;
  /** Digits in a string are a bigint. */
  max?: number | string;
  /** `min` as its custom type writes it. */
  minText?: string;
  /** `max` as its custom type writes it. */
  maxText?: string;
  complete?: 'file' | 'directory';
  /** `complete: 'none'`. */
  noCompletion?: true;
  initial?: SpecInitial;
  /** `initial` is not of the field's type, as `'auto'` for a number, and is taken as written. */
  looseInitial?: true;
}

/** A `@Flag`. */
export interface FlagSpec extends Stored<FlagOptions, Implying>, Implying, Named {
  kind: 'flag';
  initial?: boolean | number | null;
}

/** A `@Param`. */
export interface ParamSpec extends Stored<Omit<ParamOptions, 'arity'>, Valued>, Valued, Named {
  kind: 'param';
  arity?: Exclude<Arity, 'optional'>;
  /** `arity: 'optional'`. */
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

/** One class. */
export interface CommandSpec extends Omit<CommandOptions, Code | 'syntax' | 'rules'> {
  rules?: readonly PlainRule[];
  /** The rest of the rules, from the first that has `equals` or `if`. */
  moreRules?: readonly Rule[];
  /** By hand, it may also be the name of a dialect. */
  syntax?: Partial<Syntax> | keyof typeof dialects;
  pluginParams?: readonly PluginParamSpec[];
  pluginFlags?: readonly PluginFlagSpec[];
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
