import type { Source } from '../values/source.js';

/** A source for each slot of an option table. A number stands for that index in argv, and spares an object. */
export type Sources = (number | Source | undefined)[];

/** Remembers the sources of a filled instance. */
export interface SourceStore {
  read(instance: object): Sources | undefined;
  write(instance: object, sources: Sources): void;
}

const LEFT_OVER: Source = { from: 'default' };

// Deriving from nothing spares the object that a base class would make, only to drop it.
class Host extends null {
  constructor(instance: object) {
    return instance;
  }
}

/**
 * Adds a private field to the user's instance, which its base class hands it as `this`.
 * No comparison, copy or listing sees the field, and a `WeakMap` entry would cost more than the rest of a parse.
 */
class Stamp extends Host {
  #sources: Sources;

  constructor(instance: object, sources: Sources) {
    super(instance);
    this.#sources = sources;
  }

  static read(instance: object): Sources | undefined {
    return #sources in instance ? instance.#sources : undefined;
  }

  static write(instance: object, sources: Sources): void {
    if (!(#sources in instance)) return void new Stamp(instance, sources);
    // What an earlier parse left in a field is its initial value now, but help must not show it as the default.
    const earlier = instance.#sources;
    for (let index = 0; index < sources.length; index++) if (earlier[index] !== undefined) sources[index] ??= LEFT_OVER;
    instance.#sources = sources;
  }
}

/** This copy's store. */
export const sourceStore: SourceStore = Stamp;
