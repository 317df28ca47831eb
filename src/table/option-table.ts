// The option table: what the compiler makes of one class. It holds nothing that depends on the class's parents.
import type { ClassMetadata } from '../declarations/class-metadata.js';
import type {
  AliasOptions,
  Choice,
  CommandOptions,
  FlagOptions,
  GroupOptions,
  ParamOptions,
  PositionalOptions,
  SubcommandOptions,
} from '../declarations/options.js';
import type { SourceStore } from '../declarations/source-store.js';
import type { EarlyExit } from '../errors.js';
import type { ResolvedType } from '../values/value-type.js';

/** Every option that a field can have. The compiler has checked that those present fit its kind. */
export type AnyFieldOptions = Omit<FlagOptions, 'max'> & ParamOptions & PositionalOptions;

/** An instance, as the engine reads and writes it. */
export type FieldHolder = Record<string, unknown>;

/** A value that a field accepts, and the text that is typed for it. */
export interface FieldChoice extends Choice {
  text: string;
}

/** An alias that has options. A deprecated one is `hidden` unless it said otherwise. */
export interface SpecialAlias extends AliasOptions {
  name: string;
}

/** A field that takes values. What the engine reads at every word is lifted out of `options`. */
export interface Field {
  kind: 'flag' | 'param' | 'positional' | 'rest' | 'unknown';
  key: string;
  /** The keys that lead from the command's instance to the group that holds it. */
  groupPath: readonly string[];
  /** `Class.key`, for a `SchemaError`. */
  owner: string;
  /** What declared it. Two commands that get a global option from one origin share it. */
  origin: object | undefined;
  /** Its place in the table's `fields`. */
  index: number;
  /** Without prefixes, its own first. A positional has one, for display. None with `name: false`. */
  names: readonly string[];
  /** The aliases that are hidden, deprecated or negating. They are not among `names`. */
  specialAliases: readonly SpecialAlias[] | undefined;
  /** What its groups put before its names: `db-`. */
  groupPrefix: string;
  /** As written, over the `format`, `placeholder` and `complete` that its type or choices bring. */
  options: AnyFieldOptions;
  /** A tuple's is a reusable type that reads it from one text. */
  type: ResolvedType;
  shape: 'one' | 'list' | 'map';
  /** Its list is a `Set`. */
  isSet: boolean;
  /** A field for each value of a tuple. Without `options.separator`, each is a word of its own. */
  tupleFields: readonly Field[] | undefined;
  choices: readonly FieldChoice[] | undefined;
  /** Its text is looked up among the choices before it is converted. */
  isLookedUp: boolean;
  /** `min` and `max` as its reusable type writes them. */
  boundLabels: { min?: string; max?: string } | undefined;
  /** The fewest and the most words that a param takes at each use. */
  minValues: number;
  maxValues: number;
  required: boolean;
  secret: boolean;
  /** What a use of a flag does. */
  action: 'set' | 'count' | 'toggle';
  /** What splits a word into several values of a list or map. */
  separator: string | undefined;
  /** Has `choices`, `min`, `max` or `validate`. */
  isChecked: boolean;
  /** `'switch'`: a flag that is only set. `'value'`: a param that takes one word. Any other needs more thought. */
  usage: 'switch' | 'value' | 'other';
  /** Its words are its values, with nothing to convert, check, split or hide. */
  isVerbatim: boolean;
  /** `@Opt` named it, so help keeps the order of its names. */
  keepsNameOrder: boolean;
  /** Converts the default of `@Opt` anew, for each instance. */
  makeDefault: (() => unknown) | undefined;
  /** The `@Opt` default, else the value in the first instance seen. */
  initial: unknown;
  /** Set on a built-in option, which fills no field. It ends the parse, unless it is a plugin's flag. */
  builtIn: EarlyExit['kind'] | 'plugin' | undefined;
}

/** A field that holds a nested command. Its class is compiled only when it is chosen. */
export interface Subcommand {
  kind: 'subcommand';
  key: string;
  owner: string;
  /** Its name, then its plain aliases. */
  names: readonly [string, ...string[]];
  specialAliases: readonly SpecialAlias[] | undefined;
  options: SubcommandOptions;
  /** A class, or a function that returns one or a promise of one. */
  target: unknown;
}

/** A field whose instance's options join the command's. */
export interface Group {
  kind: 'group';
  key: string;
  owner: string;
  options: GroupOptions;
  table: OptionTable;
  /** Where the copies of its table's fields start in the command's `fields`. */
  offset: number;
}

/** A declared field of any kind. */
export type Member = Field | Subcommand | Group;

/** One class, compiled. */
export interface OptionTable {
  className: string;
  prototype: object;
  options: CommandOptions;
  /** The declared fields by key, in the order declared. */
  members: ReadonlyMap<string, Member>;
  /** Every field that takes values, those of groups included. */
  fields: readonly Field[];
  positionals: readonly Field[];
  requiredFields: readonly Field[];
  subcommands: readonly Subcommand[];
  groups: readonly Group[];
  defaultSubcommand: Subcommand | undefined;
  restField: Field | undefined;
  unknownField: Field | undefined;
  passthroughField: Field | undefined;
  /** The place of the list among the positionals; past the last if there is none. */
  listPosition: number;
  /** How many positional words fit. */
  maxPositionals: number;
  /** It or a group has `rules`, or a member with `requires`, `conflicts`, `implies` or `standalone`. */
  hasRules: boolean;
  /** A field names its own variable. */
  hasEnvNames: boolean;
  /** A field or subcommand is deprecated. */
  hasDeprecated: boolean;
  /** Assigning may have to be undone: it or a group has `validate`, or a field is a setter. */
  needsRollback: boolean;
  sourceStore: SourceStore;
  /** What it was compiled from, and the sum of their revisions then. */
  metadataChain: readonly ClassMetadata[];
  revision: number;
  /** The `Scope` of its last use as the root, and the `settings.syntax` of that use as JSON. */
  cachedRootScope: { scope: object; syntax: string | undefined } | undefined;
}

/** Whether a field is a flag or a param. */
export function isOption(field: Field): boolean {
  return field.kind === 'flag' || field.kind === 'param';
}

/** Every name that selects a member, marked aliases included. */
export function allNamesOf({ names, specialAliases }: Field | Subcommand): readonly string[] {
  return specialAliases ? [...names, ...specialAliases.map(({ name }) => name)] : names;
}

/** The object that holds a field: the command's instance, or one of its groups. */
export function holderOf(instance: object, field: Field): FieldHolder {
  let holder = instance as FieldHolder;
  for (let index = 0; index < field.groupPath.length; index++)
    holder = holder[field.groupPath[index] as string] as FieldHolder;
  return holder;
}

/** What a field holds; `undefined` for `null`, and for what every object inherits under a key such as `toString`. */
export function readField(holder: object, key: string): unknown {
  const held = (holder as FieldHolder)[key] ?? undefined;
  return typeof held === 'function' && key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : held;
}

/** A field's key as seen from its command: `db.host`. */
export function fieldPath(field: Field): string {
  return [...field.groupPath, field.key].join('.');
}
