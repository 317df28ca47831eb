// The types that are written as types: annotations, and the aliases and interfaces that they name.
import type { Node, TSTypeParameterInstantiation } from 'oxc-parser';
import { builtInType, KEYWORDS } from './built-in-types.js';
import { enumMembers } from './enums.js';
import type { ResolvedSymbol } from './symbols.js';
import { nameOf } from './nodes.js';
import { commentOn, textOf, typeFromOutside, type Place, type TypeReader } from './type-reader.js';
import { ABSENT, described, fixed, indexed, keysOf, spelled, union, unknown, unreadable } from './type.js';
import type { Property, Type } from './type.js';

const isEmptyObject = (node: Node): boolean => node.type === 'TSTypeLiteral' && !node.members.length;

/** The type that an annotation names. */
export function typeOfAnnotation(reader: TypeReader, node: Node, place: Place): Type {
  const read = (inner: Node): Type => reader.annotation(inner, place);
  switch (node.type) {
    case 'TSTypeAnnotation':
      return read(node.typeAnnotation);
    case 'TSNamedTupleMember':
      return node.optional ? ABSENT : read(node.elementType);
    case 'TSLiteralType':
      return fixed(reader.expression(node.literal, place));
    case 'TSUnionType':
      return union(node.types.map((each) => described(read(each), commentOn(each, place))));
    case 'TSIntersectionType': {
      // `string & {}` keeps an editor's suggestions beside any other text.
      const [only, second] = node.types.filter((each) => !isEmptyObject(each));
      return only && !second ? read(only) : unknown();
    }
    case 'TSArrayType':
      return [{ kind: 'list', element: read(node.elementType) }];
    case 'TSTupleType': {
      const [first, rest, third] = node.elementTypes;
      const parts = node.elementTypes.map(read);
      const isList =
        rest?.type === 'TSRestType' && !third && textOf(rest, place) === `...${textOf(first as Node, place)}[]`;
      return [isList ? { kind: 'list', element: parts[0] as Type } : { kind: 'tuple', parts }];
    }
    case 'TSTypeOperator':
      return node.operator === 'keyof' ? keysOf(read(node.typeAnnotation)) : read(node.typeAnnotation);
    case 'TSIndexedAccessType':
      return indexed(read(node.objectType), read(node.indexType), node.indexType.type === 'TSTypeOperator');
    case 'TSTemplateLiteralType':
      return (
        spelled(
          node.quasis.map(({ value }) => value.cooked ?? ''),
          node.types.map(read),
        ) ?? unknown()
      );
    case 'TSTypeQuery':
      return fixed(reader.expression(node.exprName, place));
    case 'TSTypeLiteral':
      return objectOfMembers(reader, node.members, place);
    case 'TSTypeReference':
      return referredType(reader, node.typeName, node.typeArguments, place);
    case 'TSImportType':
      return referredType(reader, node, node.typeArguments, place);
    default:
      return KEYWORDS[node.type] ?? unknown();
  }
}

function referredType(
  reader: TypeReader,
  name: Node,
  given: TSTypeParameterInstantiation | null | undefined,
  place: Place,
): Type {
  const parameter = name.type === 'Identifier' && place.given?.get(name.name);
  if (parameter) return parameter;
  const parts = given?.params.map((each) => reader.annotation(each, place)) ?? [];
  const meaning = reader.names.resolve(name, place.scope, 'type');
  if (meaning) return declaredType(reader, meaning, textOf(name, place), parts);
  if (name.type === 'TSQualifiedName' && nameOf(name.left) !== 'globalThis')
    return fixed(reader.expression(name, place));
  const text = textOf(name, place).replace('globalThis.', '');
  return builtInType(text, parts) ?? unknown(`${text} is not declared in this file or imported into it`);
}

function declaredType(reader: TypeReader, meaning: ResolvedSymbol, name: string, parts: Type[]): Type {
  if (meaning.kind !== 'declared') return meaning.kind === 'external' ? typeFromOutside(meaning) : unknown();
  const { scope } = meaning;
  const [{ node }] = meaning.parts;
  if (node.type === 'TSEnumDeclaration') return fixed(enumMembers(reader, meaning));
  if (node.type === 'TSTypeParameter') return unknown(`${name} is a type parameter`);
  if (node.type !== 'TSTypeAliasDeclaration' && node.type !== 'TSInterfaceDeclaration') return unknown();
  const given = new Map<string, Type>();
  const place = { scope, given };
  const read = (): Type => {
    for (const [at, each] of node.typeParameters?.params.entries() ?? []) {
      given.set(each.name.name, parts[at] ?? (each.default ? reader.annotation(each.default, place) : unknown()));
    }
    if (node.type === 'TSTypeAliasDeclaration') return reader.annotation(node.typeAnnotation, place);
    const bodies = meaning.parts.flatMap((part) => (part.node.type === node.type ? [part.node] : []));
    const bases = bodies.flatMap((body) => body.extends);
    const inherited = bases.map((base) => referredType(reader, base.expression, base.typeArguments, place));
    return objectOfMembers(
      reader,
      bodies.flatMap(({ body }) => body.body),
      place,
      inherited,
    );
  };
  return reader.once(node, name, read, !!node.typeParameters);
}

function objectOfMembers(reader: TypeReader, members: readonly Node[], place: Place, bases: Type[] = []): Type {
  const properties = new Map<string, Property>();
  for (const [base] of bases) {
    if (base?.kind !== 'object') return unknown();
    for (const [key, property] of base.properties) properties.set(key, property);
  }
  for (const member of members) {
    const key = 'key' in member ? nameOf(member.key, 'computed' in member && member.computed) : undefined;
    if (key === undefined) return unknown();
    const annotation = member.type === 'TSPropertySignature' && member.typeAnnotation;
    const read = (): Type =>
      annotation ? union([reader.annotation(annotation, place), member.optional ? ABSENT : []]) : unknown();
    properties.set(key, {
      type: () => reader.once(member, key, read, true),
      description: commentOn(member, place),
    });
  }
  return [{ kind: 'object', properties }];
}

/** A type that is written out for a value. Unlike an expression's, it may not be passed over if it cannot be read. */
export function statedType(reader: TypeReader, node: Node, place: Place): Type {
  const why = `no built-in type fits ${textOf(node, place).replace(/^:\s*/, '')}`;
  return reader
    .annotation(node, place)
    .flatMap((variant) => (variant.kind === 'unknown' ? unreadable([variant], why) : variant));
}
