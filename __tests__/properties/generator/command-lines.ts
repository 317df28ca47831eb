// Random command lines for a model. They mostly use what it declares, with some typos and edge cases mixed in.
import type { Syntax } from 'argclass';
import fc from 'fast-check';
import { findProblems } from '../parse-results.js';
import type { RandomClass } from './build-class.js';
import { edgeCaseArgs } from './edge-case-args.js';
import type { CommandModel, FieldModel } from './model.js';
import { valueTypes } from './value-types.js';

// A kind that is listed more than once is chosen more often.
const ACTION_KINDS = [
  ...(['option', 'option', 'option', 'option', 'option', 'option', 'positional', 'positional', 'positional'] as const),
  ...(['command', 'command', 'cluster', 'terminator', 'edge case', 'mistyped option', 'mistyped command'] as const),
];

/** One thing that a user types. The seed decides the details, such as which option, so an action fits any model. */
export type Action = [kind: (typeof ACTION_KINDS)[number], seed: number];

/** The actions for one command line. */
export const actionList: fc.Arbitrary<Action[]> = fc.array(
  fc.noBias(fc.tuple(fc.constantFrom(...ACTION_KINDS), fc.nat())),
  { maxLength: 9 },
);

/** The actions for several command lines. Tests reuse each class, because building one costs more than a parse. */
export const actionLists: fc.Arbitrary<Action[][]> = fc.array(actionList, { minLength: 1, maxLength: 20, size: 'max' });

/** Ways to mistype a name. */
export const typos: readonly ((name: string) => string)[] = [
  (name) => name.slice(0, -1),
  (name) => name.slice(0, 2),
  (name) => name.slice(0, 1) + name.slice(2),
  (name) => name.slice(0, 1) + name.slice(2, 3) + name.slice(1, 2) + name.slice(3),
  (name) => name.toUpperCase(),
  (name) => name + name.slice(-1),
];

/** The prefixes and the separator of a syntax, or the usual ones where it has none. */
export function punctuationOf(syntax: Partial<Syntax> = {}): { long: string; short: string; separator: string } {
  const long = [syntax.longPrefix || '--'].flat()[0] as string;
  return { long, short: syntax.shortPrefix || '-', separator: syntax.separator ?? '=' };
}

const TUPLE_INTEGERS = ['1', '1', '-5', 'x'];

/** Turns actions into arguments, keeping track of which subcommand the command line has reached. */
class ArgvBuilder {
  #command: CommandModel;
  #syntax: Partial<Syntax> | undefined;
  #inheritedOptions: FieldModel[] = [];
  #randomState = 0;

  constructor(root: CommandModel) {
    this.#command = root;
    this.#syntax = root.syntax;
  }

  argsFor([kind, seed]: Action): string[] {
    this.#randomState = seed;
    switch (kind) {
      case 'terminator':
        return ['--'];
      case 'edge case':
        return [this.#pick(edgeCaseArgs)];
      case 'positional':
        return [this.#positional()];
      case 'command':
      case 'mistyped command':
        return this.#subcommand(seed, kind === 'mistyped command');
      case 'cluster':
        return this.#cluster();
      case 'option':
      case 'mistyped option':
        return this.#option(kind === 'mistyped option');
    }
  }

  /** Picks an item with a linear congruential generator. An empty list gives `undefined`. */
  #pick<Item>(items: readonly Item[]): Item {
    this.#randomState = (Math.imul(this.#randomState, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((this.#randomState / 2 ** 32) * items.length)];
  }

  #flipCoin(): boolean {
    return this.#pick([true, false]);
  }

  #availableOptions(): FieldModel[] {
    const { fields, group } = this.#command;
    const prefix = group?.prefix === 'db' ? 'db-' : (group?.prefix ?? '');
    const grouped = (group?.fields ?? []).map((field) => ({
      ...field,
      names: field.names.map((name) => prefix + name),
      options: { global: group?.global, ...field.options },
    }));
    return [...fields.filter(({ kind }) => kind !== 'positional'), ...grouped, ...this.#inheritedOptions];
  }

  /** A value for the field, which is usually valid. */
  #value({ type, shape, kind }: FieldModel): string {
    const flagType = shape.count ? 'bounded' : 'boolean';
    const { valid, invalid } = valueTypes[kind === 'flag' ? flagType : type];
    const element = (): string => {
      const key = shape.map ? this.#pick(['k=', 'k=', '-k=', '__proto__=']) : '';
      return key + this.#pick([...valid, ...valid, ...invalid]);
    };
    if (shape.tuple && shape.separator) return element() + shape.separator + this.#pick(TUPLE_INTEGERS);
    return shape.separator && this.#flipCoin() ? `${element()},${element()}` : element();
  }

  #positional(): string {
    const field = this.#pick(this.#command.fields.filter(({ kind }) => kind === 'positional'));
    return field ? this.#value(field) : this.#pick(valueTypes.string.valid);
  }

  #subcommand(seed: number, isMistyped: boolean): string[] {
    const subcommand = this.#pick(this.#command.subcommands);
    if (!subcommand) return [];
    // The options of a default subcommand with `yields` may come before the name of a sibling.
    const yielding = this.#command.subcommands.find(({ yields }) => yields)?.model;
    const leadingArgs =
      yielding && this.#flipCoin() ? buildArgv({ ...yielding, syntax: this.#syntax }, [['option', seed]]) : [];
    this.#inheritedOptions = this.#availableOptions().filter(({ options }) => options.global);
    this.#command = subcommand.model;
    this.#syntax = { ...this.#syntax, ...subcommand.model.syntax };
    if (isMistyped) return [this.#pick(typos)(this.#pick(subcommand.names))];
    return subcommand.isDefault && this.#flipCoin() ? [] : [...leadingArgs, this.#pick(subcommand.names)];
  }

  /** Short options in one argument, such as `-ko`, sometimes followed by a value. */
  #cluster(): string[] {
    const options = this.#availableOptions();
    const field = this.#pick(options);
    if (!field) return [];
    const letters = [...options.flatMap(({ names }) => names.filter((name) => [...name].length === 1)), 'z'];
    const letter = (): string => this.#pick(letters);
    const cluster = punctuationOf(this.#syntax).short + letter() + letter() + this.#pick(['', letter(), '5']);
    const value = this.#value(field);
    return this.#pick([[cluster], [cluster, value]]);
  }

  #option(isMistyped: boolean): string[] {
    const field = this.#pick(this.#availableOptions());
    if (!field) return [];
    const { long, short } = punctuationOf(this.#syntax);
    const name = this.#pick(field.names);
    const prefix = [...name].length > 1 ? long : short;
    const arg = isMistyped ? this.#mistypedName(prefix, name) : this.#correctName(prefix, name, field);
    const hasOwnValue = field.options.choiceFlag || (field.options.alias === 'value' && name !== field.names[0]);
    return field.kind === 'flag' || hasOwnValue
      ? this.#flagArgs(arg, field)
      : this.#paramArgs(arg, field, prefix === short);
  }

  #correctName(prefix: string, name: string, { kind, shape }: FieldModel): string {
    const negatedPrefix = kind === 'flag' || shape.negatable ? `${punctuationOf(this.#syntax).long}no-` : prefix;
    const chosenPrefix = this.#pick([prefix, prefix, prefix, negatedPrefix]);
    if (!this.#syntax?.looseNames) return chosenPrefix + name;
    return chosenPrefix + this.#pick([name, name.toUpperCase(), name.replace('-', '_')]);
  }

  #mistypedName(prefix: string, name: string): string {
    const { long, short } = punctuationOf(this.#syntax);
    const misspell = (): string => prefix + this.#pick(typos)(name);
    return this.#pick([misspell(), misspell(), short + name, long + name, `\u2014${name}`, name]);
  }

  #flagArgs(arg: string, field: FieldModel): string[] {
    const spellings = [[arg], [arg], [arg + punctuationOf(this.#syntax).separator + this.#value(field)]];
    if (this.#syntax?.spacedFlagValues) spellings.push([arg, this.#pick(['true', 'false'])]);
    return this.#pick(spellings);
  }

  #paramArgs(arg: string, field: FieldModel, isShort: boolean): string[] {
    const { long, separator } = punctuationOf(this.#syntax);
    const { shape } = field;
    const needsNoValue = shape.arity === 'optional' || arg.startsWith(`${long}no-`);
    if (needsNoValue && this.#flipCoin()) return [arg];
    const extraValues = Array.from({ length: shape.arity ? this.#pick([1, 1, 0, 2]) : 0 }, () => this.#value(field));
    if (shape.tuple && !shape.separator) extraValues.push(this.#pick(TUPLE_INTEGERS));
    const value = this.#value(field);
    const spelling = this.#pick([[arg, value], [arg, value], [arg + separator + value], [isShort ? arg + value : arg]]);
    return [...spelling, ...extraValues];
  }
}

/** Builds the command line that the actions describe for a model. */
export function buildArgv(root: CommandModel, actions: readonly Action[]): string[] {
  const builder = new ArgvBuilder(root);
  return actions.flatMap((action) => builder.argsFor(action));
}

/** Removes the arguments that problems point to, which makes most random command lines valid. */
export function removeInvalidArgs(Class: RandomClass, argv: string[]): string[] {
  const invalidIndexes = new Set(findProblems(new Class(), argv).map(({ index }) => index));
  const kept = argv.filter((_, index) => !invalidIndexes.has(index));
  return kept.length < argv.length ? removeInvalidArgs(Class, kept) : argv;
}
