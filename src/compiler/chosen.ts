import { mistake } from '../errors.js';
import type { Scope } from '../table/scope.js';
import type { Holder, Subcommand, Table } from '../table/table.js';
import { tableOf } from './compile.js';
import { childScope, rootScope } from './scope.js';

/** A command and its instance. */
export interface Chosen {
  scope: Scope;
  instance: object;
}

/** The subcommands of a table whose fields hold an instance. A parse leaves at most one. */
export function filledSubcommands(table: Table, instance: object): Subcommand[] {
  return table.subcommands.filter(({ key }) => (instance as Holder)[key]);
}

/** The subcommands that a filled instance holds, from the outermost, each with its instance. */
export function filledPathOf(root: object): { subcommand: Subcommand; instance: object }[] {
  const path: { subcommand: Subcommand; instance: object }[] = [];
  for (let parent = root; ;) {
    const [subcommand] = filledSubcommands(tableOf(parent), parent);
    if (!subcommand) return path;
    const instance = (parent as Holder)[subcommand.key] as object;
    if (path.some((step) => step.instance === instance))
      mistake(subcommand.owner, 'an instance holds itself as a subcommand; give it a new one');
    path.push({ subcommand, instance });
    parent = instance;
  }
}

/** The commands that a filled instance holds, from the root down. */
export function chosenOf(root: object): Chosen[] {
  let scope = rootScope(root);
  const chosen: Chosen[] = [{ scope, instance: root }];
  for (const { subcommand, instance } of filledPathOf(root)) {
    scope = childScope(scope, subcommand, instance);
    chosen.push({ scope, instance });
  }
  return chosen;
}
