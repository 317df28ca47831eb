// Remembers where the values of a parsed instance came from, for `sourceOf`.
import type { Source } from '../values/source.js';

/** The source of each field of an option table, by the field's index. A number is the index of an argument. */
export type Sources = (number | Source | undefined)[];

/**
 * Holds the sources of parsed instances. Copies of the package share one through the class's metadata, so its method
 * names are fixed.
 */
export interface SourceStore {
  read(instance: object): Sources | undefined;
  write(instance: object, sources: Sources): void;
}

const sourcesByInstance = new WeakMap<object, Sources>();

/** The store of this copy of the package. */
export const sourceStore: SourceStore = {
  read: (instance) => sourcesByInstance.get(instance),
  write(instance, sources) {
    // A value that an earlier parse left in a field is now its initial value, but help must not show it as the default.
    sourcesByInstance.get(instance)?.forEach((earlier, index) => {
      if (earlier !== undefined && index < sources.length) sources[index] ??= { from: 'default' };
    });
    sourcesByInstance.set(instance, sources);
  },
};
