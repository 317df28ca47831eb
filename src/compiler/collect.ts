// Folds the declarations of a class and its bases into one for each field.
import type { Declaration, Ledger } from '../declarations/ledger.js';
import type { CommandOptions } from '../declarations/options.js';
import { refuse } from '../mistakes.js';
import { checkedOptions } from './check-options.js';
import { inWrittenOrder } from './written-order.js';

/** All that the decorators on one field say. */
export interface Declared {
  key: string;
  /** `Class.key`. */
  owner: string;
  /** The decorator that gives its kind; none if it has only `@Alias`. */
  main: Declaration | undefined;
  aliases: readonly unknown[];
  /** The arguments of each `@Alias` that ends in options. */
  marked: readonly unknown[][] | undefined;
  /** The ledger that declared it. A later ledger redeclares it whole. */
  ledger: Ledger;
}

const NO_ALIASES: readonly unknown[] = [];

/** The declared fields by key, in the order declared. A redeclared field keeps its place. */
export function collectFields(ledgers: readonly Ledger[], className: string): Map<string, Declared> {
  const fields = new Map<string, Declared>();
  for (const ledger of ledgers) {
    let { declarations } = ledger;
    if (declarations[0]?.placement === 'accessor') declarations = inWrittenOrder(declarations, className);
    for (const declaration of declarations) {
      const { kind, key, placement } = declaration;
      const isMisplaced = placement === 'static' || placement === 'private' || placement === 'method';
      if (isMisplaced || typeof key !== 'string' || key === '__proto__')
        refuse(`${className}.${String(key)}`, 'misplaced', placement);
      let field = fields.get(key);
      if (field?.ledger !== ledger || kind === 'reset') {
        field = { key, owner: `${className}.${key}`, main: undefined, aliases: NO_ALIASES, marked: undefined, ledger };
        fields.set(key, field);
      }
      if (kind === 'removal') fields.delete(key);
      else if (kind === 'alias') {
        // Decorators are applied from the bottom up.
        const given = declaration.subject as unknown[];
        if (typeof given.at(-1) === 'object') field.marked = [given, ...(field.marked ?? [])];
        else field.aliases = given.concat(field.aliases);
      } else if (kind !== 'reset') {
        if (field.main) refuse(field.owner, 'twoKinds', kind, field.main.kind);
        field.main = declaration;
      }
    }
  }
  return fields;
}

/** The `@Command` options of a class, over those of its bases. */
export function collectCommand(ledgers: readonly Ledger[], className: string): CommandOptions {
  let merged: CommandOptions = {};
  for (const ledger of ledgers) {
    for (const given of ledger.commands) {
      const options = checkedOptions<CommandOptions>('command', given, className);
      const inherited = merged.syntax;
      merged = { ...merged, ...options };
      if (inherited) merged.syntax = { ...inherited, ...options.syntax };
    }
  }
  return merged;
}
