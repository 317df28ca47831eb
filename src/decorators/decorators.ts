// The decorators only record their arguments; compiler/ reads them at the first parse. Their types are in signatures.ts.
// `a`, `b` and `c` are the options of `@Flag(options)`, or what the runtime passes to `@Flag` without parentheses.
import type { UnknownOptions } from '../declarations/options.js';
import { factoryOrBare, recordCommand, recorder } from './record.js';
import type {
  AliasSignature,
  CommandSignature,
  FlagSignature,
  GroupSignature,
  OptSignature,
  ParamSignature,
  PositionalSignature,
  SubcommandSignature,
  WordsSignature,
} from './signatures.js';

/** A named option without a value: `@Flag() force = false` is `--force`. With `choices`, one flag for each. */
export const Flag = ((a?: unknown, b?: unknown, c?: unknown) => factoryOrBare('flag', a, b, c)) as FlagSignature;

/** A named option with a value: `@Param() jobs = 4` is `--jobs 8`. `@Param(true)` makes it required. */
export const Param = ((a?: unknown, b?: unknown, c?: unknown) => factoryOrBare('param', a, b, c)) as ParamSignature;

/** A value without a name. Positionals are filled in the order declared; `@Positional(true)` makes one required. */
export const Positional = ((a?: unknown, b?: unknown, c?: unknown) =>
  factoryOrBare('positional', a, b, c)) as PositionalSignature;

/** Adds the flags, params and rules of another class to the command: `@Group() db = new Db()`. */
export const Group = ((a?: unknown, b?: unknown, c?: unknown) => factoryOrBare('group', a, b, c)) as GroupSignature;

/** Collects the arguments after `--`, so that no positional gets them. */
export const Rest = ((a?: unknown, b?: unknown, c?: unknown) => factoryOrBare('rest', a, b, c)) as WordsSignature;

/** Collects unknown options as they were typed, instead of reporting them as errors. */
export const Unknown = ((a?: unknown, b?: unknown, c?: unknown) =>
  factoryOrBare('unknown', a, b, c)) as WordsSignature<UnknownOptions>;

/** More names for a flag, param or subcommand: `@Alias('f')` is `-f`. With a `value`, the name gives that value. */
export const Alias = ((...names: unknown[]) => recorder('alias', undefined, names)) as AliasSignature;

/** Holds an instance of the class when the subcommand is chosen. Also takes `() => Class` and `() => Promise<Class>`. */
export const Subcommand = ((target: unknown, options?: unknown) =>
  recorder('subcommand', options, target)) as SubcommandSignature;

/** A flag or param with its names and default in one string: `@Opt('j,jobs=4')`. */
export const Opt = ((names: unknown, options?: unknown) => recorder('opt', options, names)) as OptSignature;

/** Sets a command's name, version, help, syntax and rules. */
export const Command = ((first?: unknown, second?: unknown) =>
  typeof first === 'function' || second !== undefined
    ? recordCommand(first, second)
    : (Class: unknown, context?: unknown) => recordCommand(Class, context, first)) as CommandSignature;
