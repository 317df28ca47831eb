// The options that are written in a decorator, as far as they can be known without running the program.
import type { Node, ObjectExpression } from 'oxc-parser';
import { nameOf, skipAssertions } from '../reading/nodes.js';
import type { Scope } from '../reading/scope.js';
import type { TypeReader } from '../reading/types/type-reader.js';
import { constantOf, type Constant } from '../reading/types/type.js';

/** The options that are written in a decorator. */
export interface ExplicitOptions {
  /** For each key, a function that gives its value if that is a constant. */
  values: Map<string, () => Constant | undefined>;
  /** There may be more keys, which only the running program can tell. */
  mayHaveMore: boolean;
  /** The argument is known to be options, and not a class or a function. */
  isObject: boolean;
}

/** How many constants and spreads are followed. Whatever lies deeper is left to run time. */
const MAX_DEPTH = 20;

/** Reads a decorator's argument: an object literal, or a constant that holds one. */
export function readExplicitOptions(argument: Node | undefined, scope: Scope, reader: TypeReader): ExplicitOptions {
  // An object may be spread several times, and is read once.
  const objects = new Map<Node, ExplicitOptions>();

  function read(expression: Node | undefined, scope: Scope, depth: number): ExplicitOptions {
    const node = expression && skipAssertions(expression);
    if (!node || node.type === 'Literal' || nameOf(node) === 'undefined') return emptyOptions();
    if (node.type === 'ObjectExpression') return objects.get(node) ?? readObject(node, scope, depth);
    const symbol = depth < MAX_DEPTH ? reader.names.resolve(node, scope, 'value') : undefined;
    if (symbol?.kind === 'declared') {
      const [{ node: declaration, keys }] = symbol.parts;
      if (declaration.type === 'VariableDeclarator' && !keys?.length && declaration.init)
        return read(declaration.init, symbol.scope, depth + 1);
    }
    return { values: new Map(), mayHaveMore: true, isObject: false };
  }

  function readObject(node: ObjectExpression, scope: Scope, depth: number): ExplicitOptions {
    const options = emptyOptions();
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const { values, mayHaveMore } = read(property.argument, scope, depth + 1);
        for (const [key, value] of values) options.values.set(key, value);
        options.mayHaveMore ||= mayHaveMore;
        continue;
      }
      const key = nameOf(property.key, property.computed);
      if (key === undefined) options.mayHaveMore = true;
      else options.values.set(key, () => constantOf(reader.expression(property.value, { scope })));
    }
    objects.set(node, options);
    return options;
  }

  return read(argument, scope, 0);
}

const emptyOptions = (): ExplicitOptions => ({ values: new Map(), mayHaveMore: false, isObject: true });

/** Whether the options have one of these keys, or may have at run time. */
export const mayHave = ({ values, mayHaveMore }: ExplicitOptions, ...keys: string[]): boolean =>
  mayHaveMore || keys.some((key) => values.has(key));
