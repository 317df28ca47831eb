// A field is one decorated property that receives a value. Each kind of field has only the properties that apply to it.
import type {
  AliasOptions,
  Choice,
  FlagOptions,
  ParamOptions,
  PositionalOptions,
  UnknownOptions,
} from '../declarations/options.js';
import type { EarlyExit } from '../errors.js';
import type { AsyncValidationHandler } from '../values/invalid-value.js';
import type { ResolvedType } from '../values/value-type.js';

/** Every option that a field can have. The compiler has checked that those present fit its kind. */
export type AnyFieldOptions = Omit<FlagOptions, 'max'> & ParamOptions & PositionalOptions & UnknownOptions;

/** An instance, as the engine reads and writes it. */
export type FieldHolder = Record<string, unknown>;

/** How a field holds its values. A tuple counts as one value, so that a field can also be a list of tuples. */
export type Shape = 'single' | 'list' | 'set' | 'map';

/** A value that a field accepts, and the text that is typed for it. */
export interface FieldChoice extends Choice {
  text: string;
}

/** An alias that was declared with options. Its `value` is converted. A deprecated one is `hidden` by default. */
export interface SpecialAlias extends AliasOptions {
  name: string;
}

/** The fewest and the most values that are accepted. */
export interface ValueCount {
  readonly minValues: number;
  readonly maxValues: number;
}

/** What every kind of field has. */
export interface BaseField {
  /** The name of the property. */
  key: string;
  /** The properties that lead from the command's instance to the group that holds the field: `['db']`. */
  groupPath: readonly string[];
  /** `Class.key`, which starts the message of a `SchemaError`. */
  owner: string;
  /** The declaration that it came from. Two commands that inherit the same global option have the same origin. */
  origin?: object;
  /** Its index in the table's `fields`, and so in the values and sources of a parse. */
  index: number;
  /** Its name and plain aliases, without dashes. A positional has one name, for display. `name: false` leaves none. */
  names: readonly string[];
  /** The decorator's options, plus the `format`, `placeholder` and `complete` that come with its type or choices. */
  options: AnyFieldOptions;
  /** The type of the value, or of each element of a list, set or map. */
  type: ResolvedType;
  shape: Shape;
  required: boolean;
  /** The default of `@Opt`, or else the value that the first instance of the class started with. */
  initial?: unknown;
  /** Receives a promise from `validate`. Only the copy of the field that `watchValidator` returns has it. */
  onAsyncValidation?: AsyncValidationHandler;
}

/** What flags and params have, because they are given by name. */
export interface NamedField extends BaseField {
  /** The aliases that are hidden, deprecated, negating or have a value. They are not in `names`. */
  specialAliases?: readonly SpecialAlias[];
  /** What its groups put before its names: `db-`. */
  groupPrefix: string;
  /** Whether help lists the names as `@Opt` gave them, instead of short names first. */
  keepsNameOrder?: boolean;
  /** Set on a built-in option such as `--help`, which fills no property. All but a plugin's flag end the parse. */
  builtIn?: EarlyExit['kind'] | 'plugin';
}

/** How a param or positional reads its text. */
export interface ValueFormat {
  choices?: readonly FieldChoice[];
  /** A field for each element of a tuple. Without `options.separator`, each element is an argument of its own. */
  tupleFields?: readonly ParamField[];
  /** What splits one argument into several elements of a list, set or map. */
  separator?: string;
  /** `min` and `max` as a reusable type formats them: `5s` for 5000. */
  boundLabels?: { min?: string; max?: string };
}

/** An option without a value: `--force`. */
export interface FlagField extends NamedField {
  kind: 'flag';
  /** What each use does to the value. */
  action: 'set' | 'count' | 'toggle';
}

/** An option with a value: `--jobs 8`. */
export interface ParamField extends NamedField, ValueFormat {
  kind: 'param';
  /** How many arguments each use takes. */
  minValues: number;
  maxValues: number;
  /** Converts the default of `@Opt` again, so that no two instances share a list. */
  makeDefault?: () => unknown;
}

/** A value without a name. */
export interface PositionalField extends BaseField, ValueFormat {
  kind: 'positional';
  /** For a list with `arity`, how many values it takes in all, if it gets any. */
  listLength?: ValueCount;
}

/** `@Rest` or `@Unknown`: a list of the arguments that no other field takes. */
export interface CatchAllField extends BaseField {
  kind: 'rest' | 'unknown';
}

/** A flag or a param. */
export type OptionField = FlagField | ParamField;

/** A param or a positional. */
export type ValueField = ParamField | PositionalField;

/** A field of any kind. */
export type Field = OptionField | PositionalField | CatchAllField;

/** Whether a field is a flag or a param. */
export function isOption(field: Field): field is OptionField {
  return field.kind === 'flag' || field.kind === 'param';
}

/** Whether a field is a built-in option, such as `--help`. */
export function isBuiltIn(field: Field): boolean {
  return isOption(field) && field.builtIn !== undefined;
}

/** Whether a field is a flag that counts its uses: `-vvv`. */
export function isCounter(field: Field): boolean {
  return field.kind === 'flag' && field.action === 'count';
}

/** Whether a field holds a list or a set. */
export function isListOrSet({ shape }: Field): boolean {
  return shape === 'list' || shape === 'set';
}

/** Whether a field's value must never be shown. `messages/secrets/` does the masking. */
export function isSecret(field: Field): boolean {
  return field.options.secret === true;
}

/** Whether a field combines the values of all sources. `engine/sources/merge.ts` does that. */
export function isMerged(field: Field): boolean {
  return field.options.merge === true;
}

/** How a field of any kind reads its text. Only params and positionals have choices, tuples and separators. */
export function valueFormatOf(field: Field): Readonly<ValueFormat> {
  return field as ValueFormat;
}

/** A list or set field as if it held only one of its elements. */
export function elementFieldOf(field: Field): Field {
  return { ...field, shape: 'single', separator: undefined } as Field;
}

/** The object that holds a field: the command's instance, or one of its groups. */
export function holderOf(instance: object, field: Field): FieldHolder {
  let holder = instance as FieldHolder;
  for (let depth = 0; depth < field.groupPath.length; depth++)
    holder = holder[field.groupPath[depth] as string] as FieldHolder;
  return holder;
}

/** Reads a property. It gives `undefined` for `null`, and for a method that every object has, such as `toString`. */
export function readField(holder: object, key: string): unknown {
  const value = (holder as FieldHolder)[key] ?? undefined;
  return typeof value === 'function' && key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : value;
}

/** A field's key as seen from its command: `db.host`. */
export function fieldPath(field: Field): string {
  return [...field.groupPath, field.key].join('.');
}
