// Folds the declarations of a class and its bases into one for each field.
import type { CommandOptions } from '../declarations/options.js';
import type { Declaration, Ledger } from '../declarations/ledger.js';
import { mistake } from '../errors.js';
import { checkedOptions } from '../declarations/option-keys.js';

/** All that the decorators on one field say. */
export interface Declared {
  key: string;
  /** `Class.key`. */
  owner: string;
  /** The decorator that gives its kind; none if it has only `@Alias`. */
  main: Declaration | undefined;
  aliases: readonly unknown[];
  /** The ledger that declared it. A later ledger redeclares it whole. */
  ledger: Ledger;
}

const NO_ALIASES: readonly unknown[] = [];

function checkPlacement({ key, placement }: Declaration, className: string): void {
  const fault =
    placement === 'static'
      ? 'is static; remove `static`'
      : placement === 'private'
        ? 'is #private, so it cannot be filled; remove the #'
        : placement === 'method' || typeof key !== 'string' || key === '__proto__'
          ? 'is not a field with a plain name; move the decorator to one'
          : '';
  if (fault) mistake(`${className}.${String(key)}`, `it ${fault}`);
}

/** Standard decorators are applied to all `accessor` fields before the others; this restores the written order. */
function inWrittenOrder(declarations: Declaration[], className: string): Declaration[] {
  if (declarations[0]?.placement !== 'accessor' || declarations.at(-1)?.placement === 'accessor') return declarations;
  const positionals = declarations.filter(({ kind }) => kind === 'positional');
  const bare = positionals.find(({ order }) => !order);
  if (bare && positionals.some(({ placement }) => placement !== bare.placement)) {
    mistake(
      `${className}.${String(bare.key)}`,
      'beside an accessor, a bare @Positional has no order; write @Positional()',
    );
  }
  const orders = new Map<unknown, number>();
  let last = 0;
  declarations.forEach(({ key, order, placement }, at) => {
    if (placement !== declarations[at - 1]?.placement) last = 0;
    orders.set(key, (last = order || last));
  });
  return [...declarations].sort((a, b) => (orders.get(a.key) as number) - (orders.get(b.key) as number));
}

/** The declared fields by key, in the order declared. A redeclared field keeps its place. */
export function collectFields(ledgers: readonly Ledger[], className: string): Map<string, Declared> {
  const fields = new Map<string, Declared>();
  for (const ledger of ledgers) {
    for (const declaration of inWrittenOrder(ledger.declarations, className)) {
      checkPlacement(declaration, className);
      const { kind } = declaration;
      const key = declaration.key as string;
      let field = fields.get(key);
      if (field?.ledger !== ledger || kind === 'reset') {
        field = { key, owner: `${className}.${key}`, main: undefined, aliases: NO_ALIASES, ledger };
        fields.set(key, field);
      }
      if (kind === 'removal') fields.delete(key);
      // Decorators are applied from the bottom up.
      else if (kind === 'alias') field.aliases = (declaration.subject as unknown[]).concat(field.aliases);
      else if (kind !== 'reset') {
        if (field.main)
          mistake(field.owner, `it is declared both as ${kind} and as ${field.main.kind}; keep one decorator`);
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
