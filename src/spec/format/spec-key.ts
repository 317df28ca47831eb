// A `SpecKey` defines one key of a spec: how it is validated, written, read and compared.
import type { OptionTable } from '../../table/option-table.js';
import type { Comparator } from '../diff/comparators.js';
import { objectOf, type Validator } from './validator.js';

/** The values of a spec's keys, or of a decorator's options. */
export type KeyValues = Record<string, unknown>;

/** One key of a spec. `toSpec` writes it from a `Source`, and `diffSpecs` compares it between two `Subject`s. */
export interface SpecKey<Source = never, Subject = never> {
  /** Its description in the JSON Schema, which editors show. */
  description: string;
  validator: Validator;
  /**
   * How `diffSpecs` reports a change. A comparator that several keys share runs once. `'ignored'` is for help text and
   * the like, which is never compared. `'indirect'` is for a key whose change is reported through the names,
   * environment variables, rules or subcommands that result from it.
   */
  diff: Comparator<Subject> | 'ignored' | 'indirect';
  /**
   * Returns the key's JSON, or `undefined` to leave it out. `table` is the declaring class. The default is the
   * decorator option of the same name.
   */
  write?: (source: Source, table: OptionTable) => unknown;
  /**
   * Returns the decorator options for the spec object that has the key. The default is the option of the same name, if
   * there is one.
   */
  read?: (json: never) => KeyValues;
}

/** Exactly one `SpecKey` for each property of a spec type, so that a forgotten key is a compile error. */
export type SpecKeys<Holder, Source, Subject> = Record<Exclude<keyof Holder, 'kind'>, SpecKey<Source, Subject>>;

/** A validator for an object with these keys. */
export function objectWithKeys(
  noun: string,
  keys: Record<string, Pick<SpecKey, 'description' | 'validator'>>,
  required?: string[],
): Validator {
  const validators = Object.entries(keys).map(([name, { description, validator }]): [string, Validator] => [
    name,
    { ...validator, toJsonSchema: (addDefinition) => ({ description, ...validator.toJsonSchema(addDefinition) }) },
  ]);
  return objectOf(noun, Object.fromEntries(validators), required);
}

/** Writes the keys in order. A key without `write` takes its value from `options`. */
export function writeKeys<Source>(
  keys: Record<string, SpecKey<Source>>,
  source: Source,
  table: OptionTable,
  options: object,
): KeyValues {
  return Object.fromEntries(
    Object.entries(keys).map(([name, { write }]) => [name, write ? write(source, table) : Reflect.get(options, name)]),
  );
}

/** Converts a spec object to decorator options. `accepted` has the sets of keys that the decorator takes. */
export function readKeys(keys: Record<string, SpecKey>, json: object, accepted: readonly object[]): KeyValues {
  const options: KeyValues = {};
  for (const [name, { read }] of Object.entries(keys)) {
    const value: unknown = Reflect.get(json, name);
    if (value === undefined) continue;
    if (read) Object.assign(options, read(json as never));
    else if (accepted.some((set) => Object.hasOwn(set, name))) options[name] = value;
  }
  return options;
}
