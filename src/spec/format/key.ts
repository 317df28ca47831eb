// All that there is to say about one key of a spec.
import type { OptionTable } from '../../table/option-table.js';
import type { Diff } from '../diff/verdicts.js';
import { objectOf, type Check } from './checks.js';

/** The values of a spec's keys, or of a decorator's options. */
export type Entries = Record<string, unknown>;

/** One key, which is written from a `Source` and compared between two `Subject`s. */
export interface Key<Source = never, Subject = never> {
  /** For the JSON Schema, which editors show. */
  means: string;
  form: Check;
  /**
   * What `diffSpecs` says when it changes. Keys may share a function, which then runs once. `'prose'` is never compared.
   * `'effect'` shows in the names, variables, rules or subcommands that it gives.
   */
  diff: Diff<Subject> | 'prose' | 'effect';
  /** Its JSON, or `undefined` for none. `table` is the class that declares it. By default, the option of the same name. */
  write?: (source: Source, table: OptionTable) => unknown;
  /** The options that it gives, from the object that holds it. By default, itself, if there is such an option. */
  read?: (holder: never) => Entries;
}

/** A key for each of a spec type's own, and no other. */
export type Keys<Holder, Source, Subject> = Record<Exclude<keyof Holder, 'kind'>, Key<Source, Subject>>;

/** The form of an object with these keys. */
export function formOf(noun: string, keys: Record<string, Pick<Key, 'means' | 'form'>>, required?: string[]): Check {
  const forms = Object.entries(keys).map(([name, { means, form }]): [string, Check] => [
    name,
    { ...form, schema: (define) => ({ description: means, ...form.schema(define) }) },
  ]);
  return objectOf(noun, Object.fromEntries(forms), required);
}

/** The keys' JSON, in their order. `given` has the value of each that has no `write`. */
export function writeKeys<Source>(
  keys: Record<string, Key<Source>>,
  source: Source,
  table: OptionTable,
  given: object,
): Entries {
  return Object.fromEntries(
    Object.entries(keys).map(([name, { write }]) => [name, write ? write(source, table) : Reflect.get(given, name)]),
  );
}

/** The options that an object of a spec gives to a decorator, which takes the keys of the sets in `accepted`. */
export function readKeys(keys: Record<string, Key>, holder: object, accepted: readonly object[]): Entries {
  const options: Entries = {};
  for (const [name, { read }] of Object.entries(keys)) {
    const json: unknown = Reflect.get(holder, name);
    if (json === undefined) continue;
    if (read) Object.assign(options, read(holder as never));
    else if (accepted.some((set) => Object.hasOwn(set, name))) options[name] = json;
  }
  return options;
}
