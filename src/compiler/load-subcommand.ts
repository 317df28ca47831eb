import type { CommandClass } from '../declarations/options.js';
import type { Scope } from '../table/scope.js';
import type { Subcommand } from '../table/option-table.js';
import { childScope } from './scope.js';
import { resolveSubcommandClass, checkLoadedClass } from './subcommand-class.js';

/** Loads a subcommand, lazy or not, and compiles it. */
export async function loadSubcommand(
  parent: Scope,
  subcommand: Subcommand,
): Promise<{ scope: Scope; instance: object }> {
  const Class: CommandClass = checkLoadedClass(subcommand, await resolveSubcommandClass(subcommand));
  const instance = new Class();
  return { scope: childScope(parent, subcommand, instance), instance };
}
