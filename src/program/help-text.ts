// @lazy-chunk explain
import type { Chosen } from '../compiler/chosen.js';
import { childScope, rootScope } from '../compiler/scope.js';
import { classOf, refuseLazy } from '../compiler/subcommand-class.js';
import { instantiate } from '../engine/words/subcommands.js';
import { mistake } from '../errors.js';
import { helpOf } from '../explain/index.js';
import { splitArgs } from '../syntax/shell-words.js';
import type { Holder } from '../table/table.js';
import { lookOf } from './look.js';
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
  const levels: Chosen[] = [{ scope: rootScope(instance), instance }];
  for (const name of typeof command === 'string' ? splitArgs(command) : command) {
    const { scope, instance: parent } = levels.at(-1) as Chosen;
    const subcommand = scope.subcommands?.get(name);
    if (typeof subcommand !== 'object')
      mistake(scope.table.className, `it has no subcommand '${name}'; give helpText the names as they are typed`);
    // One that a parse has filled is there already, even if it is lazy.
    let child = (parent as Holder)[subcommand.key] as object | undefined;
    if (!child) {
      const Class = classOf(subcommand);
      child = typeof Class === 'function' ? instantiate(subcommand, Class) : refuseLazy(subcommand, Class);
    }
    levels.push({ scope: childScope(scope, subcommand, child), instance: child });
  }
  return helpOf(levels, {
    programName: programNameOf((levels[0] as Chosen).scope),
    look: lookOf('stdout', { width, color }),
    isShort: short,
    margins,
  });
}
