import { MAX_NESTING, TOO_DEEP, type NameResolver } from '../names.js';
import { typeOfAnnotation } from './annotations.js';
import { typeOfExpression } from './expressions.js';
import type { TypeReader, TypeResult } from './type-reader.js';
import { isCollection, unknown, type Type, type UnionMember } from './type.js';

/** How many different uses of generic types one field may need. Each level of `A<T> = B<B<T>>` can double them. */
const MAX_INSTANTIATIONS = 10_000;

/** Makes a function that gives equal types the same number, so that type arguments can be the key of a cache. */
function createTypeNumbering(): (type: Type) => number {
  const numbers = new Map<unknown, number>();
  const intern = (key: unknown): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const numbered = new Map<Type, number>();

  function keyOf(member: UnionMember): unknown {
    if (isCollection(member)) return `${member.kind} ${numberOf(member.element)}`;
    if (member.kind === 'tuple') return `tuple ${member.parts.map(numberOf).join()}`;
    if (member.kind === 'object') return member;
    if (member.kind !== 'literal') return JSON.stringify(member);
    const { value, enumId, description } = member;
    return JSON.stringify([typeof value, String(value), intern(enumId), member.member, description]);
  }

  function numberOf(type: Type): number {
    if (!numbered.has(type)) numbered.set(type, intern(type.map((member) => intern(keyOf(member))).join()));
    return numbered.get(type) as number;
  }

  return numberOf;
}

/** Makes a reader with an empty cache. */
export function createTypeReader(names: NameResolver): TypeReader {
  const numberOf = createTypeNumbering();
  const cache = new Map<object, Map<string, TypeResult>>();
  const inProgress = new Set<object>();
  let depth = 0;
  let instantiations = 0;
  let currentDoubt: string | undefined;

  function nested(read: () => Type): Type {
    if (depth >= MAX_NESTING) {
      reader.doubt(TOO_DEEP);
      return unknown(TOO_DEEP);
    }
    depth++;
    try {
      return read();
    } finally {
      depth--;
    }
  }

  function collectDoubt(read: () => Type): TypeResult {
    const outerDoubt = currentDoubt;
    currentDoubt = undefined;
    const result = { type: read(), doubt: currentDoubt };
    currentDoubt = outerDoubt;
    return result;
  }

  const reader: TypeReader = {
    names,
    annotation: (node, context) => nested(() => typeOfAnnotation(reader, node, context)),
    expression: (node, context, isConst = false) => nested(() => typeOfExpression(reader, node, context, isConst)),
    cached(declaration, name, read, typeArguments = []) {
      const results = cache.get(declaration) ?? new Map<string, TypeResult>();
      const key = typeArguments.map(numberOf).join();
      let result = results.get(key);
      if (!result) {
        if (inProgress.has(declaration)) return unknown(`${name} refers to itself`);
        if (typeArguments.length && ++instantiations > MAX_INSTANTIATIONS)
          return unknown(`it expands to more than ${MAX_INSTANTIATIONS} generic types`);
        inProgress.add(declaration);
        result = collectDoubt(read);
        inProgress.delete(declaration);
        cache.set(declaration, results.set(key, result));
      }
      currentDoubt ??= result.doubt;
      return result.type;
    },
    doubt(reason) {
      currentDoubt ??= reason;
    },
    track(read) {
      instantiations = 0;
      return collectDoubt(read);
    },
  };
  return reader;
}
