import type { CommandClass } from '../declarations/options.js';
import type { Scope } from '../table/scope.js';
import type { Subcommand } from '../table/table.js';
import { childScope } from './scope.js';
import { classOf, loadedClass } from './subcommand-class.js';

/** Loads a subcommand, lazy or not, and compiles it. */
export async function loadChild(parent: Scope, subcommand: Subcommand): Promise<{ scope: Scope; instance: object }> {
  const Class: CommandClass = loadedClass(subcommand, await classOf(subcommand));
  const instance = new Class();
  return { scope: childScope(parent, subcommand, instance), instance };
}
