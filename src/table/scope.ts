// A scope is an option table at its place in the command tree, with the syntax and global options that it inherits.
import type { ParamOptions, Plugin } from '../declarations/options.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Field, OptionField, SpecialAlias } from './field.js';
import type { OptionTable, Subcommand } from './option-table.js';

/** A built-in option that a plugin adds. */
export interface PluginParam {
  name: string;
  options: ParamOptions;
}

/** The version of the plugins' internal hooks. The first releases' plugins have none, and use names that no longer exist. */
export const PLUGIN_API_VERSION = 2;

/** A plugin that may add a built-in flag to a command. */
export interface FlagAdder extends Plugin {
  apiVersion: typeof PLUGIN_API_VERSION;
  addFlag?(builtIns: OptionField[], table: OptionTable, parent: Scope | undefined, syntax: Syntax): void;
}

/** One name of an option. `--force`, `-f` and `--no-force` are three names of one field. */
export interface OptionName {
  /** The name without its dashes. */
  name: string;
  field: OptionField;
  /** The depth of the command that declares the field. The root is at 0. */
  depth: number;
  /** Whether it is typed with the long prefix. */
  isLong: boolean;
  /** Whether it is a `no-` form, or an alias that negates. */
  isNegated: boolean;
  /** The special alias that it is, or is the `no-` form of. */
  alias: SpecialAlias | undefined;
}

/** The options that can be typed in one command: its own, the inherited global ones and the built-in ones. */
export interface OptionIndex {
  /** The options by name. `no-` forms are not listed; `findLong` derives them. */
  longs: ReadonlyMap<string, OptionName>;
  shorts: ReadonlyMap<string, OptionName>;
  /** The same options by the whole argument that names them: `--force`, `-f`. */
  byArg: ReadonlyMap<string, OptionName | undefined>;
  /**
   * When a command and its subcommand get a global option from the same base class or group, that is one option with
   * two fields. This maps the subcommand's field to the option of the command above.
   */
  sharedGlobals: ReadonlyMap<Field, OptionName> | undefined;
  /** The names that its subcommands inherit. */
  globals: readonly OptionName[];
}

/** Everything needed to read one command's arguments, or to describe the command. */
export interface Scope extends OptionIndex {
  table: OptionTable;
  rootTable: OptionTable;
  parent: Scope | undefined;
  /** The member of the parent that leads here. */
  subcommand: Subcommand | undefined;
  /** The names of the subcommands that lead here: `['remote', 'add']`. */
  path: readonly string[];
  /** Whether it is the root, or a default subcommand that gets the arguments typed for the root. */
  actsAsRoot: boolean;
  syntax: Readonly<Syntax>;
  /** An argument whose first character has a higher code than this starts with no prefix. */
  maxPrefixCode: number;
  hasHelp: boolean;
  helpNames: readonly string[];
  plugins: readonly Plugin[] | undefined;
  /** The built-in options. A declared option may have taken some of their names. */
  builtIns: readonly OptionField[];
  /** The subcommands by name and alias. The strings stand for the built-in ones. */
  subcommands?: ReadonlyMap<string, Subcommand | 'help' | 'version'>;
  /** What the names of its environment variables start with. */
  envPrefix?: string;
  /** The environment variable of each field, by the field's index. It is `undefined` if no field has one. */
  envNames?: readonly (string | undefined)[];
  /** The cached scopes of its subcommands. */
  children?: Map<Subcommand, Scope>;

  // These cover the command and all above it. They let a parse skip a step, and so never load the code for it.

  hasSharedGlobals?: true;
  readsEnv?: true;
  hasChecks?: true;
  hasDeprecated?: true;
  needsRollback?: true;
}

/** The scopes from the root down to this one. */
export function scopeChain(scope: Scope): Scope[] {
  return scope.parent ? [...scopeChain(scope.parent), scope] : [scope];
}

/** What an unknown config key causes in a command, which inherits that from its parent. */
export function unknownConfigKeysOf({ table, parent }: Scope): 'error' | 'warn' | 'ignore' {
  return table.options.unknownConfigKeys ?? (parent ? unknownConfigKeysOf(parent) : 'error');
}
