// Finds the subcommands that were chosen, by looking at the fields of a parsed instance.
import { throwSchemaError } from '../errors.js';
import type { FieldHolder } from '../table/field.js';
import type { OptionTable, Subcommand } from '../table/option-table.js';
import type { Scope } from '../table/scope.js';
import { tableOf } from './compile.js';
import { childScope, rootScope } from './scope.js';

/** A command and its instance. */
export interface CommandInstance {
  scope: Scope;
  instance: object;
}

/** The subcommands of a table whose fields hold an instance. A parse leaves at most one. */
export function selectedSubcommands(table: OptionTable, instance: object): Subcommand[] {
  return table.subcommands.filter(({ key }) => (instance as FieldHolder)[key]);
}

/** The chosen subcommands of a parsed instance, outermost first, each with its instance. */
export function selectedSubcommandPath(root: object): { subcommand: Subcommand; instance: object }[] {
  const path: { subcommand: Subcommand; instance: object }[] = [];
  for (let parent = root; ;) {
    const [subcommand] = selectedSubcommands(tableOf(parent), parent);
    if (!subcommand) return path;
    const instance = (parent as FieldHolder)[subcommand.key] as object;
    if (path.some((step) => step.instance === instance))
      throwSchemaError(subcommand.owner, 'an instance contains itself as a subcommand; give it a new one');
    path.push({ subcommand, instance });
    parent = instance;
  }
}

/** The root command of a parsed instance, followed by its chosen subcommands. */
export function selectedCommands(root: object): CommandInstance[] {
  let scope = rootScope(root);
  const commands: CommandInstance[] = [{ scope, instance: root }];
  for (const { subcommand, instance } of selectedSubcommandPath(root)) {
    scope = childScope(scope, subcommand, instance);
    commands.push({ scope, instance });
  }
  return commands;
}
