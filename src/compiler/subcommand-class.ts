// Getting from a subcommand to its class, and what can be known of the class without making an instance.
import type { CommandClass } from '../declarations/options.js';
import { ledgersOf } from '../declarations/ledger.js';
import { mistake } from '../errors.js';
import { abandon, isPromise } from '../values/value-type.js';
import { collectCommand } from './collect.js';
import type { Subcommand } from '../table/table.js';

/** Tells a class from a function that returns one. */
export function isClass(target: unknown): target is CommandClass {
  const property = typeof target === 'function' && Object.getOwnPropertyDescriptor(target, 'prototype');
  // Only a class has a fixed prototype, unless it was compiled down to a plain function.
  return !!property && (!property.writable || ledgersOf(property.value as object).some((ledger) => ledger.revision));
}

/** Checks what a subcommand's function gave. */
export function loadedClass(subcommand: Subcommand, loaded: unknown): CommandClass {
  if (typeof loaded === 'function' && loaded.prototype) return loaded as CommandClass;
  return mistake(
    subcommand.owner,
    "its function must give a class, as in () => import('./add.js').then((module) => module.Add)",
  );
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
  return mistake(subcommand.owner, 'it is lazy, so it can only be reached through run() or parseIntoAsync()');
}

/** A subcommand's description, else its class's. A function is never called for it: it may load a module. */
export function descriptionOf({ options, target }: Subcommand): string | undefined {
  if (options.description !== undefined || !isClass(target)) return options.description;
  return collectCommand(ledgersOf(target.prototype as object), target.name).description;
}
