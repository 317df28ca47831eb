import { throwSchemaError } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { firstLetter } from '../syntax/split-option.js';
import { quote } from '../text/quote.js';
import type { ResolvedType, ValueOf } from '../values/value-type.js';
import { namesOf, typeOf, type Names, type TypeArgument, type TypeOption } from './inputs.js';
import { converted, missingValue, usageError } from './problems.js';
import { WordPool, type ParamUse } from './word-pool.js';

function optionNames(owner: string, names: Names): string[] {
  const list = namesOf(owner, 'names', names);
  return list.length ? list : throwSchemaError(owner, 'give at least one name');
}

function valueOfUse<Type>(use: ParamUse, type: ResolvedType): ValueOf<Type> {
  if (!use.value) throw usageError([missingValue(use)]);
  return converted(type, use.value, use.typed) as ValueOf<Type>;
}

function refuseAbsence(what: string): never {
  throw usageError([{ code: 'missing-required', message: `missing ${what}` }]);
}

/**
 * Hands out words as they are asked for, each once. Ask for values, then flags, then free words: until it is asked
 * for, a value looks like any other word. A question that is refused takes no word.
 */
export class Args {
  readonly #pool: WordPool;

  constructor(argv?: Argv) {
    this.#pool = new WordPool(toArgs(argv));
  }

  /** Takes the first word, unless it starts with a dash. */
  subcommand(): string | undefined {
    return this.#pool.takeCommand();
  }

  /** Whether the option is among the words left, with or without a value. It takes nothing. */
  has(names: Names): boolean {
    return this.#pool.has(optionNames('Args.has', names));
  }

  /** Takes one use of a flag, alone or in a cluster, and tells whether there was one. */
  flag(names: Names): boolean {
    return this.#pool.takeFlag(optionNames('Args.flag', names));
  }

  /** Takes the first use of a param: its attached text, else any next word. Throws `missing-required` if absent. */
  value<Type extends TypeOption = 'string'>(names: Names, type?: TypeArgument<Type>): ValueOf<Type> {
    const resolved = typeOf('Args.value', type);
    const list = optionNames('Args.value', names);
    return this.#pool.attempt(list, () => {
      const use = this.#pool.takeParam(list);
      if (use) return valueOfUse<Type>(use, resolved);
      const long = list.find((name) => name !== firstLetter(name));
      return refuseAbsence(quote(long ? `--${long}` : `-${list[0]}`));
    });
  }

  /** As `value`, but `undefined` if the param is absent. */
  valueIfGiven<Type extends TypeOption = 'string'>(names: Names, type?: TypeArgument<Type>): ValueOf<Type> | undefined {
    const resolved = typeOf('Args.valueIfGiven', type);
    const list = optionNames('Args.valueIfGiven', names);
    return this.#pool.attempt(list, () => {
      const use = this.#pool.takeParam(list);
      return use && valueOfUse<Type>(use, resolved);
    });
  }

  /** Takes every use of a param, in argv order. */
  allValues<Type extends TypeOption = 'string'>(names: Names, type?: TypeArgument<Type>): ValueOf<Type>[] {
    const resolved = typeOf('Args.allValues', type);
    const list = optionNames('Args.allValues', names);
    return this.#pool.attempt(list, () => {
      const values: ValueOf<Type>[] = [];
      for (let use; (use = this.#pool.takeParam(list));) values.push(valueOfUse<Type>(use, resolved));
      return values;
    });
  }

  /** Takes the first word left, dash-led or not. Throws `missing-required` if there is none. */
  free<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> {
    const resolved = typeOf('Args.free', type);
    return this.#pool.attempt([], () => {
      const word = this.#pool.takeFirst() ?? refuseAbsence('an argument');
      return converted(resolved, word, undefined) as ValueOf<Type>;
    });
  }

  /** As `free`, but `undefined` if no word is left. */
  freeIfGiven<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> | undefined {
    const resolved = typeOf('Args.freeIfGiven', type);
    return this.#pool.attempt([], () => {
      const word = this.#pool.takeFirst();
      return word && (converted(resolved, word, undefined) as ValueOf<Type>);
    });
  }

  /** Takes all that is left, in order, but for the `--` that ends the options. */
  finish(): string[] {
    const words: string[] = [];
    for (let word; (word = this.#pool.takeFirst());) words.push(word.text);
    return words;
  }
}
