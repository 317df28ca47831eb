// The build step takes these decorators out of a class. So if one runs, the step did not, and guessing would be wrong.
import { BY_DECORATE } from '../decorators/record.js';
import * as plain from '../index.js';
import type { FlagSignature, OptSignature, ParamSignature } from './signatures.js';
import type { PositionalSignature, SubcommandSignature } from './signatures.js';
import type { DecoratorName } from './plan.js';

function throwNotBuilt(name: DecoratorName, target: unknown, keyOrContext: unknown): never {
  const key = typeof keyOrContext === 'object' ? (keyOrContext as { name?: unknown } | null)?.name : keyOrContext;
  const Class = typeof target === 'function' ? target : (target as object | undefined)?.constructor;
  const owner = new Set([Class?.name, key].filter(Boolean).map(String));
  throw new plain.SchemaError(
    `${[...owner].join('.')}: @${name} from argclass/derive did not pass through the build step, which reads the class's types. ` +
      `Run it with 'node --import argclass/register', build it with 'argclass build', ` +
      `or add esbuildPlugin() or rollupPlugin() from argclass/build, or argclass/jest, ahead of whatever strips types. ` +
      `The step only sees a decorator that is imported from 'argclass/derive' and written on the class itself`,
  );
}

/** Whether these are the arguments that a compiler gives a decorator, and not those that a programmer gives its factory. */
function isApplication(name: DecoratorName, [first, second]: unknown[]): boolean {
  if (name === 'Command') return typeof first === 'function' || second !== undefined;
  return typeof first !== 'string' && (typeof second === 'string' || 'kind' in Object(second));
}

/** A decorator that works in `decorate`, where there is no source to read, and nowhere else. */
function guarded<Signature>(name: DecoratorName, factory: unknown): Signature {
  return ((...args: unknown[]) => {
    if (isApplication(name, args)) throwNotBuilt(name, args[0], args[1]);
    return (target: unknown, key: unknown, caller: unknown): unknown => {
      if (caller !== BY_DECORATE) throwNotBuilt(name, target, key);
      return (factory as (...args: unknown[]) => (...application: unknown[]) => unknown)(...args)(target, key, caller);
    };
  }) as Signature;
}

/** A named option without a value: `@Flag force = false` is `--force`. */
export const Flag = /*#__PURE__*/ guarded<FlagSignature>('Flag', plain.Flag);

/** A named option with a value of the field's type: `@Param port?: number` is `--port 80`. With `!` it is required. */
export const Param = /*#__PURE__*/ guarded<ParamSignature>('Param', plain.Param);

/** A value without a name, of the field's type. Positionals fill in the order declared. With `!` it is required. */
export const Positional = /*#__PURE__*/ guarded<PositionalSignature>('Positional', plain.Positional);

/** Holds an instance of the field's class when the subcommand is chosen. With `lazy`, its module loads only then. */
export const Subcommand = /*#__PURE__*/ guarded<SubcommandSignature>('Subcommand', plain.Subcommand);

/** A flag or param, by the field's type, with its names and default in one string: `@Opt('j,jobs=4')`. */
export const Opt = /*#__PURE__*/ guarded<OptSignature>('Opt', plain.Opt);

/** Joins the flags, params and rules of the instance in this field to the command's: `@Group db = new Db()`. */
export const Group = /*#__PURE__*/ guarded<plain.GroupSignature>('Group', plain.Group);

/** Takes the arguments after `--`, which then fill no positional. */
export const Rest = /*#__PURE__*/ guarded<plain.WordsSignature>('Rest', plain.Rest);

/** Takes undeclared options as they are typed, so that they are not an error. */
export const Unknown = /*#__PURE__*/ guarded<plain.WordsSignature<plain.UnknownOptions>>('Unknown', plain.Unknown);

/** More names for a flag, param or subcommand: `@Alias('f')` is `-f`. */
export const Alias = /*#__PURE__*/ guarded<plain.AliasSignature>('Alias', plain.Alias);

/** Sets what a command's doc comment cannot: its name, version, syntax and rules. */
export const Command = /*#__PURE__*/ guarded<plain.CommandSignature>('Command', plain.Command);
