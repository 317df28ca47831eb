// A generated command as plain data, which fast-check can shrink and print.
import type { Arity, Syntax } from 'argclass';
import type { CommandOptionValues, FieldOptionValues } from './options.js';
import { valueTypes, type ValueTypeName } from './value-types.js';

/** A flag, param or positional. */
export interface FieldModel {
  kind: 'flag' | 'param' | 'positional';
  /** The name and then any alias. A positional has none. */
  names: string[];
  type: ValueTypeName;
  shape: Shape;
  options: FieldOptionValues;
}

/** The options that decide how many values a field takes and how it stores them. Only some combinations are valid. */
export interface Shape {
  count?: boolean;
  toggle?: boolean;
  negatable?: boolean;
  optional?: boolean;
  max?: number;
  multiple?: boolean;
  set?: boolean;
  map?: boolean;
  separator?: string;
  envSeparator?: string | false;
  merge?: true;
  arity?: Arity;
  /** Makes the type a tuple of the field's type and an integer. */
  tuple?: true;
  /** Makes the type's first valid text the implicit value. */
  implicit?: true;
  /** Makes the type's first valid text the value of a key without `=`. */
  fallbackValue?: true;
  greedyValues?: boolean;
  passthrough?: true | 'all';
}

/** The option of `@Alias` that is set: `value` to the field's sample value, and the others to true. */
export type AliasOption = 'hidden' | 'deprecated' | 'negates' | 'value';

/** A `@Subcommand` field. */
export interface SubcommandModel {
  names: string[];
  isDefault?: true;
  yields?: true;
  standalone?: true;
  alias?: AliasOption;
  model: CommandModel;
}

/** A command. */
export interface CommandModel extends CommandOptionValues {
  fields: FieldModel[];
  group?: { prefix?: 'db' | 'db.'; global?: true; fields: FieldModel[] };
  subcommands: SubcommandModel[];
  syntax?: Partial<Syntax>;
  /** Adds a `@Rest` field. */
  rest?: true;
  /** Adds an `@Unknown` field. */
  unknown?: { values: boolean };
}

/** The property name of a generated field: `f0`, `f1` and so on. */
export const fieldKey = (index: number): string => `f${index}`;

/** Returns a valid value for a field, for use as its initial value or in `implies` and `equals`. */
export function sampleValue({ kind, shape, type }: FieldModel): unknown {
  if (kind === 'flag') return shape.count ? 1 : true;
  const { sample } = valueTypes[type];
  const { arity } = shape;
  if (shape.map) return new Map([['k', sample]]);
  if (shape.set) return new Set([sample]);
  if (shape.tuple) return shape.multiple ? [[sample, 1]] : [sample, 1];
  if (arity === 2 || (typeof arity === 'object' && arity.min === 2)) return [sample, sample];
  const takesSeveralArgs = arity && arity !== 'optional' && !shape.implicit;
  return shape.multiple || shape.separator || shape.passthrough || takesSeveralArgs ? [sample] : sample;
}
