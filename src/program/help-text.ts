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
  /** In cells, margins included. Default: the terminal's, else `COLUMNS`, else 80; then at most 100. */
  width?: number;
  /** What `-h` shows: no details. */
  short?: boolean;
  /** Off by default. */
  color?: boolean;
  /** Cells to leave free, `[left, right]`. */
  margins?: readonly [left: number, right: number];
}

/** The help of a command, or of one of its subcommands. */
export function helpText(
  instance: object,
  { command = [], width, color = false, margins, short }: HelpSettings = {},
): string {
  const commands: CommandInstance[] = [{ scope: rootScope(instance), instance }];
  for (const name of typeof command === 'string' ? splitArgs(command) : command) {
    const { scope, instance: parent } = commands.at(-1) as CommandInstance;
    const subcommand = scope.subcommands?.get(name);
    if (typeof subcommand !== 'object')
      throwSchemaError(
        scope.table.className,
        `it has no subcommand '${name}'; give helpText the names as they are typed`,
      );
    // One that a parse has filled is there already, even if it is lazy.
    let child = (parent as FieldHolder)[subcommand.key] as object | undefined;
    if (!child) {
      const Class = resolveSubcommandClass(subcommand);
      child =
        typeof Class === 'function' ? instantiate(subcommand, Class) : throwLazySubcommandError(subcommand, Class);
    }
    commands.push({ scope: childScope(scope, subcommand, child), instance: child });
  }
  return formatHelp(commands, {
    programName: programNameOf((commands[0] as CommandInstance).scope),
    layout: layoutOf('stdout', { width, color }),
    isShort: short,
    margins,
  });
}
