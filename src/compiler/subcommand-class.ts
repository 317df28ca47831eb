// Gets a subcommand's class from the argument of `@Subcommand`.
import { getMetadataChain } from '../declarations/class-metadata.js';
import type { CommandClass } from '../declarations/options.js';
import { throwKnownSchemaError } from '../schema-errors.js';
import type { Subcommand } from '../table/option-table.js';
import { ignoreRejection, isPromise } from '../values/any-value.js';

/** Whether the target is a class, rather than a function that returns one. */
export function isClass(target: unknown): target is CommandClass {
  const property = typeof target === 'function' && Object.getOwnPropertyDescriptor(target, 'prototype');
  // A class has a read-only `prototype`. One that was compiled to a plain function is recognized by its decorators.
  return (
    !!property &&
    (!property.writable || getMetadataChain(property.value as object).some((metadata) => metadata.revision))
  );
}

/** Checks that a subcommand's function returned a class. */
export function checkLoadedClass(subcommand: Subcommand, loaded: unknown): CommandClass {
  if (typeof loaded === 'function' && loaded.prototype) return loaded as CommandClass;
  return throwKnownSchemaError(subcommand.owner, 'loadedNoClass');
}

/** A subcommand's class, or a promise if it is lazy. Pass the promise's result to `checkLoadedClass`. */
export function resolveSubcommandClass(subcommand: Subcommand): CommandClass | PromiseLike<unknown> {
  if (isClass(subcommand.target)) return subcommand.target;
  const given = (subcommand.target as () => unknown)();
  return isPromise(given) ? given : checkLoadedClass(subcommand, given);
}

/** Throws the `SchemaError` for a lazy subcommand that a synchronous function has reached. */
export function throwLazySubcommandError(subcommand: Subcommand, promise: PromiseLike<unknown>): never {
  ignoreRejection(promise);
  return throwKnownSchemaError(subcommand.owner, 'lazyNeedsAsync');
}
