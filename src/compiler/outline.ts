// @late explain
// What the subcommands below a command declare, read without making or loading any.
import { ledgersOf } from '../declarations/ledger.js';
import type { CommandClass } from '../declarations/options.js';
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
  for (const { target: given, path, isHidden } of queue) {
    const target = classAtHand(given);
    if (seen.has(target ?? given)) continue;
    seen.add(target ?? given);
    if (!target) {
      outline.isIncomplete = true;
      continue;
    }
    for (const { key, main, aliases, marked = [] } of collectFields(
      ledgersOf(target.prototype as object),
      target.name,
    ).values()) {
      const { name, secret, hidden } = Object(main?.options) as AnyFieldOptions;
      const given = main?.kind === 'opt' ? splitOptString(String(main.subject)).names : [];
      const names = [...(given.length ? given : [name ?? kebabCase(key)]), ...aliases].map((each) =>
        String(each).replace(/^-+/, ''),
      );
      const hiddenNames = marked.flatMap((each) => each.slice(0, -1)).map((each) => String(each).replace(/^-+/, ''));
      const shared = { isHidden: isHidden || !!hidden };
      if (hiddenNames.length && main?.kind !== 'subcommand')
        outline.options.push({ path, names: hiddenNames, isSecret: !!secret, isHidden: true });
      if (main?.kind === 'group') outline.isIncomplete = true;
      else if (main?.kind === 'subcommand')
        queue.push({ ...shared, target: main.subject, path: [...path, names[0] as string] });
      else if (main?.kind === 'positional') outline.options.push({ ...shared, path, names: [], isSecret: !!secret });
      else if (name !== false) outline.options.push({ ...shared, path, names, isSecret: !!secret });
    }
  }
  return outline;
}

/**
 * A subcommand's class, unless getting it might load a module. The only function that is called for it is one that does
 * nothing but name it, `() => Add`.
 */
export function classAtHand(target: unknown): CommandClass | undefined {
  if (isClass(target)) return target;
  if (typeof target !== 'function' || !/^\(\s*\)\s*=>\s*[\w$.]+$/.test(Function.prototype.toString.call(target)))
    return undefined;
  try {
    const named: unknown = target();
    return isClass(named) ? named : undefined;
  } catch {
    // It is declared further down than the program has run.
    return undefined;
  }
}

/** A subcommand's description, else its class's. */
export function descriptionOf({ options, target }: Subcommand): string | undefined {
  const Class = options.description === undefined && classAtHand(target);
  return Class ? collectCommand(ledgersOf(Class.prototype as object), Class.name).description : options.description;
}
