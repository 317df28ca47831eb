import { throwSchemaError } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { firstLetter } from '../syntax/split-option.js';
import { quote } from '../text/quote.js';
import type { ResolvedType, ValueOf } from '../values/value-type.js';
import { toOptionNames, resolveTypeArgument, type Names, type TypeArgument, type TypeOption } from './inputs.js';
import { convertOrThrow, missingValue, usageError } from './problems.js';
import { RemainingArgs, type ParamUse } from './remaining-args.js';

function optionNames(owner: string, names: Names): string[] {
  const list = toOptionNames(owner, 'names', names);
  return list.length ? list : throwSchemaError(owner, 'give at least one name');
}

function convertUse<Type>(use: ParamUse, type: ResolvedType): ValueOf<Type> {
  if (!use.value) throw usageError([missingValue(use)]);
  return convertOrThrow(type, use.value, use.typed) as ValueOf<Type>;
}

function throwMissing(what: string): never {
  throw usageError([{ code: 'missing-required', message: `missing ${what}` }]);
}

/**
 * Takes arguments as you ask for them, each only once. Ask for values first, then flags, then free arguments, because a
 * value looks like any other argument until it is taken. A method that throws takes nothing.
 */
export class Args {
  readonly #remaining: RemainingArgs;

  constructor(argv?: Argv) {
    this.#remaining = new RemainingArgs(toArgs(argv));
  }

  /** Takes the first argument, unless it starts with a dash. */
  subcommand(): string | undefined {
    return this.#remaining.takeCommand();
  }

  /** Whether the option is among the remaining arguments, with or without a value. It takes nothing. */
  has(names: Names): boolean {
    return this.#remaining.has(optionNames('Args.has', names));
  }

  /** Takes one use of a flag, alone or in a cluster. Returns whether there was one. */
  flag(names: Names): boolean {
    return this.#remaining.takeFlag(optionNames('Args.flag', names));
  }

  /**
   * Takes the first use of a param, with its attached text or else the next argument. Throws `missing-required` if
   * absent.
   */
  value<Type extends TypeOption = 'string'>(names: Names, type?: TypeArgument<Type>): ValueOf<Type> {
    const resolved = resolveTypeArgument('Args.value', type);
    const list = optionNames('Args.value', names);
    return this.#remaining.attempt(list, () => {
      const use = this.#remaining.takeParam(list);
      if (use) return convertUse<Type>(use, resolved);
      const long = list.find((name) => name !== firstLetter(name));
      return throwMissing(quote(long ? `--${long}` : `-${list[0]}`));
    });
  }

  /** Like `value`, but returns `undefined` if the param is absent. */
  valueIfGiven<Type extends TypeOption = 'string'>(names: Names, type?: TypeArgument<Type>): ValueOf<Type> | undefined {
    const resolved = resolveTypeArgument('Args.valueIfGiven', type);
    const list = optionNames('Args.valueIfGiven', names);
    return this.#remaining.attempt(list, () => {
      const use = this.#remaining.takeParam(list);
      return use && convertUse<Type>(use, resolved);
    });
  }

  /** Takes every use of a param, in argv order. */
  allValues<Type extends TypeOption = 'string'>(names: Names, type?: TypeArgument<Type>): ValueOf<Type>[] {
    const resolved = resolveTypeArgument('Args.allValues', type);
    const list = optionNames('Args.allValues', names);
    return this.#remaining.attempt(list, () => {
      const values: ValueOf<Type>[] = [];
      for (let use = this.#remaining.takeParam(list); use; use = this.#remaining.takeParam(list))
        values.push(convertUse<Type>(use, resolved));
      return values;
    });
  }

  /** Takes the first remaining argument, even if it starts with a dash. Throws `missing-required` if there is none. */
  free<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> {
    const resolved = resolveTypeArgument('Args.free', type);
    return this.#remaining.attempt([], () => {
      const arg = this.#remaining.takeFirst() ?? throwMissing('an argument');
      return convertOrThrow(resolved, arg, undefined) as ValueOf<Type>;
    });
  }

  /** Like `free`, but returns `undefined` if no argument is left. */
  freeIfGiven<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> | undefined {
    const resolved = resolveTypeArgument('Args.freeIfGiven', type);
    return this.#remaining.attempt([], () => {
      const arg = this.#remaining.takeFirst();
      return arg && (convertOrThrow(resolved, arg, undefined) as ValueOf<Type>);
    });
  }

  /** Takes all remaining arguments in order, except the `--` that ends the options. */
  finish(): string[] {
    const args: string[] = [];
    for (let arg = this.#remaining.takeFirst(); arg; arg = this.#remaining.takeFirst()) args.push(arg.text);
    return args;
  }
}
