// @lazy-chunk messages
// Lists what the subcommands below a command declare, for suggestions and for masking secrets. It reads only their
// metadata, so it creates no instance and loads no lazy subcommand.
import { getMetadataChain, type Declaration } from '../declarations/class-metadata.js';
import type { AliasOptions, CommandClass } from '../declarations/options.js';
import type { AnyFieldOptions } from '../table/field.js';
import { kebabCase } from '../table/names/names.js';
import type { OptionTable, Subcommand } from '../table/option-table.js';
import { collectCommand, collectFields, type DeclaredField } from './collect.js';
import { withoutDashes } from './declared-names.js';
import { visibleChoiceNames } from './fields/choices.js';
import { splitOptString } from './fields/compile-opt.js';
import { isClass } from './subcommand-class.js';

/** A subcommand, or a field of one. */
export interface SubcommandMember {
  /** The subcommand names that lead to what declares it. */
  path: readonly string[];
  kind: 'subcommand' | 'option' | 'other';
  key: string;
  names: readonly string[];
  /** Its aliases that were declared with options. */
  specialAliasNames: readonly string[];
  isParam: boolean;
  isSecret: boolean;
  /** The most arguments that one use takes. */
  maxValues: number;
  isHidden: boolean;
  /**
   * Whether it may have members that are not listed: it is a lazy subcommand, or a group, whose class only an instance
   * reveals.
   */
  hasUnlistedMembers: boolean;
}

/**
 * A subcommand's class, unless getting it might load a module. A function is called only if it does nothing but name
 * the class: `() => Add`.
 */
export function classIfLoaded(target: unknown): CommandClass | undefined {
  if (isClass(target)) return target;
  if (typeof target !== 'function' || !/^\(\s*\)\s*=>\s*[\w$.]+$/.test(Function.prototype.toString.call(target)))
    return undefined;
  try {
    const named: unknown = target();
    return isClass(named) ? named : undefined;
  } catch {
    // The class is declared later in a module that is still running.
    return undefined;
  }
}

const toName = (name: unknown): string => withoutDashes(String(name));

/** The options have not been checked, so anything but a plain limit counts as none. */
function declaredMaxValues({ arity, type, separator }: AnyFieldOptions): number {
  if (arity === undefined || arity === 'optional') return Array.isArray(type) && !separator ? type.length : 1;
  const max = typeof arity === 'object' ? arity?.max : arity;
  return typeof max === 'number' ? max : Infinity;
}

function kindOf(declaration: Declaration | undefined, name: unknown): SubcommandMember['kind'] {
  const kind = declaration?.kind;
  if (kind === 'subcommand') return kind;
  return (kind === 'flag' || kind === 'param' || kind === 'opt') && name !== false ? 'option' : 'other';
}

function isVisibleValueAlias(args: readonly unknown[]): boolean {
  const { value, deprecated, hidden = !!deprecated } = Object(args.at(-1)) as AliasOptions;
  return value !== undefined && !hidden;
}

/** A field's names, apart from those in `@Alias`. */
function ownNamesOf({ key, declaration }: DeclaredField, { name, choices }: AnyFieldOptions): unknown[] {
  if (declaration?.kind === 'flag' && choices) return visibleChoiceNames(choices);
  if (name === false) return [];
  const optNames = declaration?.kind === 'opt' ? splitOptString(String(declaration.subject)).names : [];
  return optNames.length ? optNames : [name ?? kebabCase(key)];
}

/** Describes one decorated field of the subcommand `parent`, or of the command itself. */
function describeMember(declared: DeclaredField, parent: SubcommandMember | undefined): SubcommandMember {
  const { key, declaration, aliases, aliasesWithOptions } = declared;
  const options = Object(declaration?.options) as AnyFieldOptions;
  const { name, secret, hidden } = options;
  const valueAliasNames = aliasesWithOptions.filter(isVisibleValueAlias).flatMap((args) => args.slice(0, -1));
  // A class that was made from a spec declares a flag with choices as a param that has only value aliases.
  const kind = valueAliasNames.length ? 'option' : kindOf(declaration, name);
  return {
    path: parent ? [...parent.path, parent.names[0] as string] : [],
    kind,
    key,
    names: [...ownNamesOf(declared, options), ...aliases, ...valueAliasNames].map(toName),
    specialAliasNames: aliasesWithOptions.flatMap((args) => args.slice(0, -1)).map(toName),
    isParam: declaration?.kind === 'param' && name !== false,
    maxValues: declaredMaxValues(options),
    isSecret: !!secret,
    isHidden: !!hidden || !!parent?.isHidden,
    hasUnlistedMembers: kind === 'subcommand' ? !classIfLoaded(declaration?.subject) : declaration?.kind === 'group',
  };
}

/** Lists the subcommands of a table and everything that they declare, the nearest first. */
export function listSubcommandMembers(table: OptionTable): SubcommandMember[] {
  const members: SubcommandMember[] = [];
  const seen = new Set<CommandClass>();
  const queue: [prototype: object, className: string, parent?: SubcommandMember][] = [
    [table.prototype, table.className],
  ];
  for (const [prototype, className, parent] of queue) {
    for (const declared of collectFields(getMetadataChain(prototype), className).values()) {
      const isSubcommand = declared.declaration?.kind === 'subcommand';
      if (!parent && !isSubcommand) continue;
      const member = describeMember(declared, parent);
      members.push(member);
      const Class = isSubcommand && classIfLoaded(declared.declaration?.subject);
      if (!Class || seen.has(Class)) continue;
      seen.add(Class);
      queue.push([Class.prototype as object, Class.name, member]);
    }
  }
  return members;
}

/** A subcommand's description, or else that of its class. */
export function descriptionOf({ options, target }: Subcommand): string | undefined {
  const Class = options.description === undefined && classIfLoaded(target);
  return Class
    ? collectCommand(getMetadataChain(Class.prototype as object), Class.name).description
    : options.description;
}
