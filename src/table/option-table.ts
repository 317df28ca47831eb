// The option table is what the compiler makes of one class. It holds nothing that depends on the parent commands.
import type { ClassMetadata } from '../declarations/class-metadata.js';
import type { CommandOptions, GroupOptions, SubcommandOptions } from '../declarations/options.js';
import type { SourceStore } from '../declarations/source-store.js';
import type { CatchAllField, Field, PositionalField, SpecialAlias } from './field.js';

/** A property that holds a nested command. Its class is compiled only when the subcommand is chosen. */
export interface Subcommand {
  kind: 'subcommand';
  key: string;
  owner: string;
  /** Its name, then its plain aliases. */
  names: readonly [string, ...string[]];
  specialAliases?: readonly SpecialAlias[];
  options: SubcommandOptions;
  /** A class, or a function that returns a class or a promise of one. */
  target: unknown;
}

/** A property that holds an instance whose options are added to the command's. */
export interface Group {
  kind: 'group';
  key: string;
  owner: string;
  options: GroupOptions;
  table: OptionTable;
  /** The index in the command's `fields` where the copies of the group's fields start. */
  offset: number;
}

/** Any decorated property. */
export type Member = Field | Subcommand | Group;

/** One compiled class. */
export interface OptionTable {
  className: string;
  prototype: object;
  options: CommandOptions;
  /** The decorated properties by key, in the order declared. */
  members: ReadonlyMap<string, Member>;
  /** Every field, including those of groups. */
  fields: readonly Field[];
  positionals: readonly PositionalField[];
  requiredFields: readonly Field[];
  subcommands: readonly Subcommand[];
  groups: readonly Group[];
  defaultSubcommand?: Subcommand;
  restField?: CatchAllField;
  unknownField?: CatchAllField;
  passthroughField?: PositionalField;
  /** The index in `positionals` of the one that is a list, or their number if none is. */
  listPosition: number;
  /** How many positional arguments the command accepts. */
  maxPositionals: number;
  /** Whether the class or one of its groups has rules or relations between options. */
  hasRules: boolean;
  /** Whether a field names its own environment variable. */
  hasEnvNames?: true;
  /** Whether a field or subcommand is deprecated. */
  hasDeprecated?: true;
  /** Whether assigning can fail and must then be undone: the class or a group has `validate`, or a field is a setter. */
  needsRollback: boolean;
  sourceStore: SourceStore;
  /** The metadata that it was compiled from, and the sum of its revisions at that time. */
  metadataChain: readonly ClassMetadata[];
  revision: number;
  /** The `Scope` from the last time that the class was the root, and the `settings.syntax` of that parse as JSON. */
  cachedRootScope?: { scope: object; syntax: string | undefined };
}

/** The aliases of a member that are hidden, deprecated, negating or have a value. */
export function specialAliasesOf(member: Field | Subcommand): readonly SpecialAlias[] {
  return (member as Subcommand).specialAliases ?? [];
}

/** Every name that selects a member, including its special aliases. */
export function allNamesOf(member: Field | Subcommand): readonly string[] {
  return [...member.names, ...specialAliasesOf(member).map(({ name }) => name)];
}
