// A scope is an option table at its place in the tree: with its syntax, and the options that it inherits.
import type { ParamOptions, Plugin } from '../declarations/options.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Field, OptionField, SpecialAlias } from './field.js';
import type { OptionTable, Subcommand } from './option-table.js';

/** A built-in option that a plugin adds. */
export interface PluginParam {
  name: string;
  options: ParamOptions;
}

/** A plugin that may add a built-in flag to a command. */
export interface FlagAdder extends Plugin {
  addFlag?(builtIns: OptionField[], table: OptionTable, parent: Scope | undefined, syntax: Syntax): void;
}

/** One name that selects an option. */
export interface OptionName {
  /** Without its prefix. */
  name: string;
  field: OptionField;
  /** The depth of the command that declares the field. */
  depth: number;
  /** Typed with a long prefix. */
  isLong: boolean;
  /** A `no-` form, or an alias that negates. */
  isNegated: boolean;
  /** The marked alias that it is, or is the `no-` form of. */
  alias: SpecialAlias | undefined;
}

/** The options that can be typed in one command. */
export interface OptionIndex {
  /** Own, inherited and built-in options by name. Negations are found from these. */
  longs: ReadonlyMap<string, OptionName>;
  shorts: ReadonlyMap<string, OptionName>;
  /** The same by whole word (`--force`, `-f`), which spares most words the splitting. */
  byArg: ReadonlyMap<string, OptionName | undefined>;
  /** Its fields that are an inherited global option, declared once for both commands, and the name of that option. */
  sharedGlobals: ReadonlyMap<Field, OptionName> | undefined;
  /** The names that its subcommands inherit. */
  globals: readonly OptionName[];
}

/** Everything needed to read one command's words, or to describe it. */
export interface Scope extends OptionIndex {
  table: OptionTable;
  parent: Scope | undefined;
  /** The parent's field that leads here. */
  subcommand: Subcommand | undefined;
  /** The names of the subcommands that lead here. */
  path: readonly string[];
  syntax: Readonly<Syntax>;
  /** The codes of the characters that an option can start with. */
  optionStarts: readonly number[];
  hasHelp: boolean;
  helpNames: readonly string[];
  /** The table of the program itself. */
  rootTable: OptionTable;
  /** It is the root, or gets words that were typed for the root, as its default subcommand does. */
  actsAsRoot: boolean;
  plugins: readonly Plugin[] | undefined;
  /** Built-in options; a declared name may hide some of their names. */
  builtIns: readonly OptionField[];
  /** By name and alias. The strings are the built-in ones. */
  subcommands: ReadonlyMap<string, Subcommand | 'help' | 'version'> | undefined;
  /** What the names of its variables start with. */
  envPrefix: string | undefined;
  /** The variable of each slot, where any field has one. */
  envNames: readonly (string | undefined)[] | undefined;
  /** It or a command above it has `shared`. */
  hasSharedGlobals: boolean;
  /** It or a command above it has a variable. */
  readsEnv: boolean;
  /** It or a command above it has something to check once all sources are read. */
  hasChecks: boolean;
  /** It or a command above it has something deprecated. */
  hasDeprecated: boolean;
  /** The table of it or of a command above it has `mayRefuse`. */
  needsRollback: boolean;
  children: Map<Subcommand, Scope> | undefined;
}

/** The scopes from the root down to this one. */
export function scopeChain(scope: Scope): Scope[] {
  return scope.parent ? [...scopeChain(scope.parent), scope] : [scope];
}
