import type { Node } from 'oxc-parser';
import { bare, nameOf } from '../reading/nodes.js';

const NOT_DATA = Symbol();

function read(written: Node | null): unknown {
  const node = written && bare(written);
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node || node.value === Infinity ? NOT_DATA : node.value;
    case 'ArrayExpression':
      return dataOf(node.elements) ?? NOT_DATA;
    case 'ObjectExpression': {
      const entries = node.properties.map((each) =>
        each.type === 'Property' ? [nameOf(each.key, each.computed), read(each.value)] : [],
      );
      const isData = entries.every(([key, value]) => key !== undefined && key !== '__proto__' && value !== NOT_DATA);
      return isData ? Object.fromEntries(entries) : NOT_DATA;
    }
    default:
      return NOT_DATA;
  }
}

/** The values of expressions that JSON can hold as they are written; nothing if any must be evaluated. */
export function dataOf(nodes: readonly (Node | null)[]): unknown[] | undefined {
  const values = nodes.map(read);
  return values.includes(NOT_DATA) ? undefined : values;
}
