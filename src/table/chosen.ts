import { tableOf } from './compile.js';
import { mistake } from './mistake.js';
import { childScope, rootScope, type Scope } from './scope.js';
import type { Holder, Subcommand, Table } from './table.js';

/** A command and its instance. */
export interface Chosen {
  scope: Scope;
  instance: object;
}

/** The subcommands of a table whose fields hold an instance. A parse leaves at most one. */
export function filledSubcommands(table: Table, instance: object): Subcommand[] {
  return table.subcommands.filter(({ key }) => (instance as Holder)[key]);
}

/** The commands that a filled instance holds, from the root down. */
export function chosenOf(root: object): Chosen[] {
  const chosen: Chosen[] = [{ scope: rootScope(tableOf(root)), instance: root }];
  for (const { scope, instance } of chosen) {
    const [subcommand] = filledSubcommands(scope.table, instance);
    const child = subcommand && ((instance as Holder)[subcommand.key] as object);
    if (chosen.some((each) => each.instance === child))
      mistake(scope.table.className, 'an instance holds itself as a subcommand; give it a new one');
    if (child) chosen.push({ scope: childScope(scope, subcommand, tableOf(child)), instance: child });
  }
  return chosen;
}
