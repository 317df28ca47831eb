// Merges what the decorators of a class and its base classes recorded into one entry for each field.
import type { Declaration, ClassMetadata } from '../declarations/class-metadata.js';
import type { CommandOptions } from '../declarations/options.js';
import { throwKnownSchemaError } from '../schema-errors.js';
import { checkOptions } from './check-options.js';
import { inSourceOrder } from './source-order.js';

/** Everything that the decorators on one field declare. */
export interface DeclaredField {
  key: string;
  /** `Class.key`. */
  owner: string;
  /** The decorator that gives its kind. It is `undefined` if the field has only `@Alias`. */
  declaration: Declaration | undefined;
  aliases: readonly unknown[];
  /** The arguments of each `@Alias` that ends in options. */
  aliasesWithOptions: readonly unknown[][];
  /** The metadata of the class that declared it. A subclass that decorates the field again replaces all of this. */
  metadata: ClassMetadata;
}

/** The declared fields by key, in the order declared. A redeclared field keeps its place. */
export function collectFields(metadataChain: readonly ClassMetadata[], className: string): Map<string, DeclaredField> {
  const fields = new Map<string, DeclaredField>();
  for (const metadata of metadataChain) {
    let { declarations } = metadata;
    if (declarations[0]?.placement === 'accessor') declarations = inSourceOrder(declarations, className);
    for (const declaration of declarations) {
      const { kind } = declaration;
      const key = checkPlacement(declaration, className);
      let field = fields.get(key);
      if (field?.metadata !== metadata || kind === 'reset') {
        const owner = `${className}.${key}`;
        field = { key, owner, declaration: undefined, aliases: [], aliasesWithOptions: [], metadata };
        fields.set(key, field);
      }
      if (kind === 'removal') fields.delete(key);
      else if (kind !== 'reset') addDeclaration(field, declaration);
    }
  }
  return fields;
}

/** Returns the key of a declaration, or throws if its decorator is not on an ordinary instance field. */
function checkPlacement({ key, placement }: Declaration, className: string): string {
  const isMisplaced = placement === 'static' || placement === 'private' || placement === 'method';
  if (isMisplaced || typeof key !== 'string' || key === '__proto__')
    throwKnownSchemaError(`${className}.${String(key)}`, 'misplacedDecorator', placement);
  return key;
}

function addDeclaration(field: DeclaredField, declaration: Declaration): void {
  if (declaration.kind === 'alias') {
    // Decorators are applied from the bottom up, so each goes in front of the earlier ones.
    const args = declaration.subject as unknown[];
    if (typeof args.at(-1) === 'object') field.aliasesWithOptions = [args, ...field.aliasesWithOptions];
    else field.aliases = args.concat(field.aliases);
    return;
  }
  if (field.declaration) throwKnownSchemaError(field.owner, 'twoDecorators', declaration.kind, field.declaration.kind);
  field.declaration = declaration;
}

/** The `@Command` options of a class, merged over those of its base classes. */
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
