// Getting from a subcommand to its class.
import { ledgersOf } from '../declarations/ledger.js';
import type { CommandClass } from '../declarations/options.js';
import { refuse } from '../mistakes.js';
import type { Subcommand } from '../table/table.js';
import { abandon, isPromise } from '../values/any-value.js';

/** Tells a class from a function that returns one. */
export function isClass(target: unknown): target is CommandClass {
  const property = typeof target === 'function' && Object.getOwnPropertyDescriptor(target, 'prototype');
  // Only a class has a fixed prototype, unless it was compiled down to a plain function.
  return !!property && (!property.writable || ledgersOf(property.value as object).some((ledger) => ledger.revision));
}

/** Checks what a subcommand's function gave. */
export function loadedClass(subcommand: Subcommand, loaded: unknown): CommandClass {
  if (typeof loaded === 'function' && loaded.prototype) return loaded as CommandClass;
  return refuse(subcommand.owner, 'loadedNoClass');
}

/** A subcommand's class, or the promise of a lazy one's; pass what that gives to `loadedClass`. */
export function classOf(subcommand: Subcommand): CommandClass | PromiseLike<unknown> {
  if (isClass(subcommand.target)) return subcommand.target;
  const given = (subcommand.target as () => unknown)();
  return isPromise(given) ? given : loadedClass(subcommand, given);
}

/** Throws the `SchemaError` for a lazy subcommand that was met where nothing can wait for it. */
export function refuseLazy(subcommand: Subcommand, promise: PromiseLike<unknown>): never {
  abandon(promise);
  return refuse(subcommand.owner, 'lazy');
}
