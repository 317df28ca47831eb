// @lazy-chunk messages
// What the subcommands below a command declare, read without making or loading any.
import { getMetadataChain } from '../declarations/class-metadata.js';
import type { CommandClass } from '../declarations/options.js';
import type { AnyFieldOptions } from '../table/field.js';
import { kebabCase } from '../table/names.js';
import type { OptionTable, Subcommand } from '../table/option-table.js';
import { collectCommand, collectFields } from './collect.js';
import { splitOptString } from './fields/compile-opt.js';
import { isClass } from './subcommand-class.js';

/** A subcommand, or a field of one. */
export interface OutlineEntry {
  /** The subcommand names that lead to what declares it. */
  path: readonly string[];
  kind: 'subcommand' | 'option' | 'other';
  key: string;
  names: readonly string[];
  /** Its aliases that have options. */
  markedNames: readonly string[];
  isParam: boolean;
  isSecret: boolean;
  /** The most arguments that one use takes. */
  maxValues: number;
  isHidden: boolean;
  /** It may hold more: behind a function, or as a group, whose class only an instance tells. */
  isOpaque: boolean;
}

/**
 * A subcommand's class, unless getting it might load a module. The only function that is called for it is one that does
 * nothing but name it, `() => Add`.
 */
export function classIfLoaded(target: unknown): CommandClass | undefined {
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

const bare = (name: unknown): string => String(name).replace(/^-+/, '');

/** The options have not been checked, so anything but a plain limit counts as none. */
function declaredMaxValues({ arity, type, separator }: AnyFieldOptions): number {
  if (arity === undefined || arity === 'optional') return Array.isArray(type) && !separator ? type.length : 1;
  const max = typeof arity === 'object' ? arity?.max : arity;
  return typeof max === 'number' ? max : Infinity;
}

/** Outlines the subcommands of a table and all that they declare, nearest first. */
export function outlineOf(table: OptionTable): OutlineEntry[] {
  const outline: OutlineEntry[] = [];
  const seen = new Set<CommandClass>();
  const queue = [
    {
      declared: collectFields(getMetadataChain(table.prototype), table.className),
      path: [] as string[],
      isInHidden: false,
    },
  ];
  for (const { declared, path, isInHidden } of queue) {
    for (const { key, declaration: main, aliases, aliasesWithOptions: marked = [] } of declared.values()) {
      const { name, secret, hidden } = Object(main?.options) as AnyFieldOptions;
      const isSubcommand = main?.kind === 'subcommand';
      if (!path.length && !isSubcommand) continue;
      const given = main?.kind === 'opt' ? splitOptString(String(main.subject)).names : [];
      const names = [...(given.length ? given : [name ?? kebabCase(key)]), ...aliases].map(bare);
      const Class = isSubcommand ? classIfLoaded(main.subject) : undefined;
      const isHidden = isInHidden || !!hidden;
      outline.push({
        path,
        kind: isSubcommand
          ? 'subcommand'
          : /flag|param|opt/.test(main?.kind ?? '') && name !== false
            ? 'option'
            : 'other',
        key,
        names,
        markedNames: marked.flatMap((each) => each.slice(0, -1)).map(bare),
        isParam: main?.kind === 'param',
        isSecret: !!secret,
        maxValues: declaredMaxValues(Object(main?.options) as AnyFieldOptions),
        isHidden,
        isOpaque: isSubcommand ? !Class : main?.kind === 'group',
      });
      if (!Class || seen.has(Class)) continue;
      seen.add(Class);
      const below = collectFields(getMetadataChain(Class.prototype as object), Class.name);
      queue.push({ declared: below, path: [...path, names[0] as string], isInHidden: isHidden });
    }
  }
  return outline;
}

/** A subcommand's description, else its class's. */
export function descriptionOf({ options, target }: Subcommand): string | undefined {
  const Class = options.description === undefined && classIfLoaded(target);
  return Class
    ? collectCommand(getMetadataChain(Class.prototype as object), Class.name).description
    : options.description;
}
