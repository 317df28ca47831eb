// The arguments of a decorator that are plain data, and so can be stored in the plan as JSON.
import type { Node } from 'oxc-parser';
import { nameOf, skipAssertions } from '../reading/nodes.js';

const NOT_JSON = Symbol();

function toJsonValue(expression: Node | null): unknown {
  const node = expression && skipAssertions(expression);
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node || node.value === Infinity ? NOT_JSON : node.value;
    case 'ArrayExpression':
      return toJsonValues(node.elements) ?? NOT_JSON;
    case 'ObjectExpression': {
      const entries = node.properties.map((each) =>
        each.type === 'Property' ? [nameOf(each.key, each.computed), toJsonValue(each.value)] : [],
      );
      const isJson = entries.every(([key, value]) => key !== undefined && key !== '__proto__' && value !== NOT_JSON);
      return isJson ? Object.fromEntries(entries) : NOT_JSON;
    }
    default:
      return NOT_JSON;
  }
}

/** Gives the values of expressions that JSON can hold, or `undefined` if any of them has to be evaluated. */
export function toJsonValues(nodes: readonly (Node | null)[]): unknown[] | undefined {
  const values = nodes.map(toJsonValue);
  return values.includes(NOT_JSON) ? undefined : values;
}
