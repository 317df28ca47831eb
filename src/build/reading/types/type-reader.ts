// Annotations and expressions lead to each other, through `typeof` and `as`, so each reaches the other by a reader.
import type { Node } from 'oxc-parser';
import { docBefore } from '../comments.js';
import type { ExternalSymbol } from '../symbols.js';
import type { NameResolver } from '../names.js';
import type { Scope } from '../scope.js';
import { scalar, unknown, type Type } from './type.js';

/** Where a node stands. */
export interface TypeContext {
  scope: Scope;
  /** What the parameters of an alias stand for, or the earlier members of an enum. */
  given?: ReadonlyMap<string, Type>;
}

/** Reads types from source text alone, for one build of one file. */
export interface TypeReader {
  readonly names: NameResolver;
  annotation(node: Node, context: TypeContext): Type;
  /** With `isConst`, as under `as const`. */
  expression(node: Node, context: TypeContext, isConst?: boolean): Type;
  /** Reads a declaration once, and never within itself. One with parameters is read at each use. */
  once(node: Node, name: string, read: () => Type, isGeneric?: boolean): Type;
}

/** A node as it is written. */
export const textOf = (node: Node, { scope }: TypeContext): string => scope.source.text.slice(node.start, node.end);

/** The first paragraph of a node's doc comment. */
export const commentOn = (node: Node, { scope }: TypeContext): string | undefined =>
  docBefore(scope.source, node.start).description;

/** Of all that comes from a file which is not read, only Node's `URL` is known. */
export function typeOfExternal({ specifier, keys, error }: ExternalSymbol): Type {
  if (/^(?:node:)?url$/.test(specifier) && keys.at(-1) === 'URL') return scalar('url');
  return unknown(error ?? `${keys.join('.')} comes from the package '${specifier}', whose files are not read`);
}
