// The types that TypeScript itself declares.
import { ABSENT, filtered, isLiteral, scalar, unknown, type Property, type Type } from './type.js';

/** The keywords that name a type, by their nodes. */
export const KEYWORDS: Readonly<Record<string, Type>> = {
  TSStringKeyword: scalar('string'),
  TSNumberKeyword: scalar('number'),
  TSBigIntKeyword: scalar('bigint'),
  TSBooleanKeyword: scalar('boolean'),
  TSUndefinedKeyword: ABSENT,
  TSNullKeyword: ABSENT,
  TSNeverKeyword: [],
};

/** A global type with its arguments; nothing for one that is not known. */
export function builtInType(name: string, [first = unknown(), second = unknown()]: Type[]): Type | undefined {
  switch (name) {
    case 'Date':
      return scalar('date');
    case 'URL':
      return scalar('url');
    case 'Array':
    case 'ReadonlyArray':
      return [{ kind: 'list', element: first }];
    case 'Set':
    case 'ReadonlySet':
      return [{ kind: 'set', element: first }];
    case 'Map':
    case 'ReadonlyMap':
      if (first.length === 1 && first[0]?.kind === 'scalar' && first[0].name === 'string') {
        return [{ kind: 'map', element: second }];
      }
      return [{ kind: 'map', element: unknown('the keys of a map can only be of type string') }];
    case 'Readonly':
      return first;
    case 'NonNullable':
      return first.filter(({ kind }) => kind !== 'absent');
    case 'Exclude':
    case 'Extract':
      return filtered(first, second, name === 'Extract');
    case 'Record': {
      if (!first.every(isLiteral)) return [{ kind: 'object', properties: new Map(), keys: first, values: second }];
      const entries = first.map(({ value, description }): [string, Property] => [
        String(value),
        { type: () => second, description },
      ]);
      return [{ kind: 'object', properties: new Map(entries), keys: first, values: second }];
    }
    default:
      return name in globalThis || /^(?:Partial|Required|Pick|Omit|\w+case|\w+Type)$/.test(name)
        ? unknown()
        : undefined;
  }
}
