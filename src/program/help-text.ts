// @lazy-chunk messages
import { childScope, rootScope } from '../compiler/scope.js';
import type { CommandInstance } from '../compiler/selected-commands.js';
import { resolveSubcommandClass, throwLazySubcommandError } from '../compiler/subcommand-class.js';
import { instantiate } from '../engine/argv/subcommands.js';
import { throwSchemaError } from '../errors.js';
import { formatHelp } from '../messages/index.js';
import { splitArgs } from '../syntax/shell-quoting.js';
import type { FieldHolder } from '../table/field.js';
import { layoutOf } from './layout.js';
import { programNameOf } from './outcome.js';

/** The second argument of `helpText`. */
export interface HelpSettings {
  /** The path of the subcommand to describe: `['remote', 'add']`. */
  command?: readonly string[] | string;
  /** In terminal columns, margins included. Default: the terminal's, else `COLUMNS`, else 80; then at most 100. */
  width?: number;
  /** Leaves out `details`, as `-h` does. */
  short?: boolean;
  /** Off by default. */
  color?: boolean;
  /** The number of columns to leave empty, `[left, right]`. */
  margins?: readonly [left: number, right: number];
}

/** Returns the help of a command, or of one of its subcommands. */
export function helpText(
  instance: object,
  { command = [], width, color = false, margins, short }: HelpSettings = {},
): string {
  const commands: CommandInstance[] = [{ scope: rootScope(instance), instance }];
  for (const name of typeof command === 'string' ? splitArgs(command) : command)
    commands.push(subcommandNamed(commands.at(-1) as CommandInstance, name));
  return formatHelp(commands, {
    programName: programNameOf((commands[0] as CommandInstance).scope),
    layout: layoutOf('stdout', { width, color }),
    isShort: short,
    margins,
  });
}

function subcommandNamed({ scope, instance }: CommandInstance, name: string): CommandInstance {
  const subcommand = scope.subcommands?.get(name);
  if (typeof subcommand !== 'object')
    throwSchemaError(
      scope.table.className,
      `it has no subcommand '${name}'; give helpText the names as they are typed`,
    );
  // A subcommand that a parse has chosen has an instance already, even if it is lazy.
  let child = (instance as FieldHolder)[subcommand.key] as object | undefined;
  if (!child) {
    const Class = resolveSubcommandClass(subcommand);
    child = typeof Class === 'function' ? instantiate(subcommand, Class) : throwLazySubcommandError(subcommand, Class);
  }
  return { scope: childScope(scope, subcommand, child), instance: child };
}
