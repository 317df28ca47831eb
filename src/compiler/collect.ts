// Folds the declarations of a class and its bases into one for each field.
import type { Declaration, ClassMetadata } from '../declarations/class-metadata.js';
import type { CommandOptions } from '../declarations/options.js';
import { throwKnownSchemaError } from '../schema-errors.js';
import { checkOptions } from './check-options.js';
import { inWrittenOrder } from './written-order.js';

/** All that the decorators on one field say. */
export interface DeclaredField {
  key: string;
  /** `Class.key`. */
  owner: string;
  /** The decorator that gives its kind; none if it has only `@Alias`. */
  declaration: Declaration | undefined;
  aliases: readonly unknown[];
  /** The arguments of each `@Alias` that ends in options. */
  aliasesWithOptions: readonly unknown[][] | undefined;
  /** The ledger that declared it. A later ledger redeclares it whole. */
  metadata: ClassMetadata;
}

const NO_ALIASES: readonly unknown[] = [];

/** The declared fields by key, in the order declared. A redeclared field keeps its place. */
export function collectFields(metadataChain: readonly ClassMetadata[], className: string): Map<string, DeclaredField> {
  const fields = new Map<string, DeclaredField>();
  for (const metadata of metadataChain) {
    let { declarations } = metadata;
    if (declarations[0]?.placement === 'accessor') declarations = inWrittenOrder(declarations, className);
    for (const declaration of declarations) {
      const { kind, key, placement } = declaration;
      const isMisplaced = placement === 'static' || placement === 'private' || placement === 'method';
      if (isMisplaced || typeof key !== 'string' || key === '__proto__')
        throwKnownSchemaError(`${className}.${String(key)}`, 'misplacedDecorator', placement);
      let field = fields.get(key);
      if (field?.metadata !== metadata || kind === 'reset') {
        field = {
          key,
          owner: `${className}.${key}`,
          declaration: undefined,
          aliases: NO_ALIASES,
          aliasesWithOptions: undefined,
          metadata,
        };
        fields.set(key, field);
      }
      if (kind === 'removal') fields.delete(key);
      else if (kind === 'alias') {
        // Decorators are applied from the bottom up.
        const given = declaration.subject as unknown[];
        if (typeof given.at(-1) === 'object') field.aliasesWithOptions = [given, ...(field.aliasesWithOptions ?? [])];
        else field.aliases = given.concat(field.aliases);
      } else if (kind !== 'reset') {
        if (field.declaration) throwKnownSchemaError(field.owner, 'twoDecorators', kind, field.declaration.kind);
        field.declaration = declaration;
      }
    }
  }
  return fields;
}

/** The `@Command` options of a class, over those of its bases. */
export function collectCommand(metadataChain: readonly ClassMetadata[], className: string): CommandOptions {
  let merged: CommandOptions = {};
  for (const metadata of metadataChain) {
    for (const given of metadata.commands) {
      const options = checkOptions<CommandOptions>('command', given, className);
      const inherited = merged.syntax;
      merged = { ...merged, ...options };
      if (inherited) merged.syntax = { ...inherited, ...options.syntax };
    }
  }
  return merged;
}
