// Annotations and expressions lead to each other, through `typeof` and `as`, so each reaches the other through a reader.
import type { Node } from 'oxc-parser';
import { docBefore } from '../comments.js';
import type { NameResolver } from '../names.js';
import type { Scope } from '../scope.js';
import type { ExternalSymbol } from '../symbols.js';
import { isLiteral, scalar, union, unknown, unknownValue, type Type } from './type.js';

/** Where a node is read. */
export interface TypeContext {
  scope: Scope;
  /** What the type parameters of an alias stand for, or the earlier members of an enum. */
  substitutions?: ReadonlyMap<string, Type>;
  /** The names that the condition of a surrounding `?:` may have narrowed. */
  narrowedNames?: ReadonlySet<string>;
  /** The node is the operand of `typeof` in a type. */
  isTypeQuery?: boolean;
}

/** A type, and why TypeScript may see it differently, if it may. */
export interface TypeResult {
  type: Type;
  doubt: string | undefined;
}

/** Reads types from source text alone, for one build of one file. */
export interface TypeReader {
  readonly names: NameResolver;
  annotation(node: Node, context: TypeContext): Type;
  /** With `isConst`, the node is under `as const`. */
  expression(node: Node, context: TypeContext, isConst?: boolean): Type;
  /** Reads a declaration once for each list of type arguments, and detects one that refers to itself. */
  cached(declaration: object, name: string, read: () => Type, typeArguments?: readonly Type[]): Type;
  /** Notes that the type being read is a guess. `reason` is a clause for the warning. */
  doubt(reason: string): void;
  /** Reads the type of one field, and collects the first doubt about it. */
  track(read: () => Type): TypeResult;
}

/** The first paragraph of a node's doc comment. */
export const commentOn = (node: Node, { scope }: TypeContext): string | undefined =>
  docBefore(scope.source, node.start).description;

/** The type of a property, which is read when it is first needed. */
export function lazyType(reader: TypeReader, name: string, read: () => Type): () => Type {
  return () => reader.cached(read, name, read);
}

/**
 * The type of a variable that starts with a value of this type. TypeScript does not widen a literal under `as const`, so
 * `port = DEFAULTS.port` may have the type `80`. An option that takes only its default is hardly meant, so that is a doubt.
 */
export function widen(reader: TypeReader, type: Type): Type {
  const widenedTypes = type.map((member) => {
    if (!isLiteral(member) || !member.widened) return [member];
    if (member.isConstAsserted && typeof member.value !== 'boolean')
      reader.doubt('TypeScript keeps the literal types of a constant');
    return member.widened();
  });
  // The members of an enum all widen to the same list.
  return union([...new Set(widenedTypes)]);
}

/** The type of something from a module that is not read. Only Node's `URL` is known. */
export function typeOfExternal({ specifier, keys, error }: ExternalSymbol): Type {
  if (/^(?:node:)?url$/.test(specifier) && keys.at(-1) === 'URL') return scalar('url');
  const reason = error ?? `${keys.join('.')} comes from the package '${specifier}', whose types cannot be read`;
  return specifier.startsWith('node:') ? unknownValue(reason) : unknown(reason);
}
