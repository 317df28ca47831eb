// @late explain
// What the subcommands below a command declare, read without making or loading any.
import { ledgersOf } from '../declarations/ledger.js';
import { kebabCase } from '../table/names.js';
import type { AnyFieldOptions, Subcommand, Table } from '../table/table.js';
import { collectCommand, collectFields } from './collect.js';
import { splitOptString } from './compile-opt.js';
import { isClass } from './subcommand-class.js';

/** A flag or param of a subcommand. */
export interface OutlinedOption {
  /** The subcommand names that lead to it. */
  path: readonly string[];
  names: readonly string[];
  isSecret: boolean;
  isHidden: boolean;
}

/** The options below a command. */
export interface Outline {
  options: OutlinedOption[];
  /** There may be more: behind a function, or in a group, whose class only an instance tells. */
  isIncomplete: boolean;
}

/** Outlines the subcommands of a table, nearest first. */
export function outlineOf(table: Table): Outline {
  const outline: Outline = { options: [], isIncomplete: false };
  const queue = table.subcommands.map(({ target, names, options }) => ({
    target,
    path: [names[0]],
    isHidden: !!options.hidden,
  }));
  const seen = new Set<unknown>();
  for (const { target, path, isHidden } of queue) {
    if (seen.has(target)) continue;
    seen.add(target);
    if (!isClass(target)) {
      outline.isIncomplete = true;
      continue;
    }
    for (const { key, main, aliases } of collectFields(ledgersOf(target.prototype as object), target.name).values()) {
      const { name, secret, hidden } = Object(main?.options) as AnyFieldOptions;
      const given = main?.kind === 'opt' ? splitOptString(String(main.subject)).names : [];
      const names = [...(given.length ? given : [name ?? kebabCase(key)]), ...aliases].map((each) =>
        String(each).replace(/^-+/, ''),
      );
      const shared = { isHidden: isHidden || !!hidden };
      if (main?.kind === 'group') outline.isIncomplete = true;
      else if (main?.kind === 'subcommand')
        queue.push({ ...shared, target: main.subject, path: [...path, names[0] as string] });
      else if (main?.kind === 'positional') outline.options.push({ ...shared, path, names: [], isSecret: !!secret });
      else if (name !== false) outline.options.push({ ...shared, path, names, isSecret: !!secret });
    }
  }
  return outline;
}

/** A subcommand's description, else its class's. A function is never called for it: it may load a module. */
export function descriptionOf({ options, target }: Subcommand): string | undefined {
  if (options.description !== undefined || !isClass(target)) return options.description;
  return collectCommand(ledgersOf(target.prototype as object), target.name).description;
}
