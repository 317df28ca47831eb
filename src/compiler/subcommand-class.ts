// Getting from a subcommand to its class.
import { getMetadataChain } from '../declarations/class-metadata.js';
import type { CommandClass } from '../declarations/options.js';
import { throwKnownSchemaError } from '../schema-errors.js';
import type { Subcommand } from '../table/option-table.js';
import { ignoreRejection, isPromise } from '../values/any-value.js';

/** Tells a class from a function that returns one. */
export function isClass(target: unknown): target is CommandClass {
  const property = typeof target === 'function' && Object.getOwnPropertyDescriptor(target, 'prototype');
  // Only a class has a fixed prototype, unless it was compiled down to a plain function.
  return (
    !!property &&
    (!property.writable || getMetadataChain(property.value as object).some((metadata) => metadata.revision))
  );
}

/** Checks what a subcommand's function gave. */
export function checkLoadedClass(subcommand: Subcommand, loaded: unknown): CommandClass {
  if (typeof loaded === 'function' && loaded.prototype) return loaded as CommandClass;
  return throwKnownSchemaError(subcommand.owner, 'loadedNoClass');
}

/** A subcommand's class, or the promise of a lazy one's; pass what that gives to `checkLoadedClass`. */
export function resolveSubcommandClass(subcommand: Subcommand): CommandClass | PromiseLike<unknown> {
  if (isClass(subcommand.target)) return subcommand.target;
  const given = (subcommand.target as () => unknown)();
  return isPromise(given) ? given : checkLoadedClass(subcommand, given);
}

/** Throws the `SchemaError` for a lazy subcommand that was met where nothing can wait for it. */
export function throwLazySubcommandError(subcommand: Subcommand, promise: PromiseLike<unknown>): never {
  ignoreRejection(promise);
  return throwKnownSchemaError(subcommand.owner, 'lazyNeedsAsync');
}
