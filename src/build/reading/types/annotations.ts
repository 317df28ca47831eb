// The types that are written as types: annotations, and the aliases and interfaces that they name.
import type { Node, TSTypeParameterInstantiation } from 'oxc-parser';
import { builtInType, KEYWORDS } from './built-in-types.js';
import { enumMembers } from './enums.js';
import type { ResolvedSymbol } from '../symbols.js';
import { nameOf } from '../nodes.js';
import { commentOn, textOf, typeOfExternal, type TypeContext, type TypeReader } from './type-reader.js';
import {
  ABSENT,
  described,
  withoutWidening,
  indexed,
  keysOf,
  expandTemplate,
  union,
  unknown,
  unreadable,
} from './type.js';
import type { Property, Type } from './type.js';

const isEmptyObject = (node: Node): boolean => node.type === 'TSTypeLiteral' && !node.members.length;

/** The type that an annotation names. */
export function typeOfAnnotation(reader: TypeReader, node: Node, context: TypeContext): Type {
  const read = (inner: Node): Type => reader.annotation(inner, context);
  switch (node.type) {
    case 'TSTypeAnnotation':
      return read(node.typeAnnotation);
    case 'TSNamedTupleMember':
      return node.optional ? ABSENT : read(node.elementType);
    case 'TSLiteralType':
      return withoutWidening(reader.expression(node.literal, context));
    case 'TSUnionType':
      return union(node.types.map((each) => described(read(each), commentOn(each, context))));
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
        rest?.type === 'TSRestType' && !third && textOf(rest, context) === `...${textOf(first as Node, context)}[]`;
      return [isList ? { kind: 'list', element: parts[0] as Type } : { kind: 'tuple', parts }];
    }
    case 'TSTypeOperator':
      return node.operator === 'keyof' ? keysOf(read(node.typeAnnotation)) : read(node.typeAnnotation);
    case 'TSIndexedAccessType':
      return indexed(read(node.objectType), read(node.indexType), node.indexType.type === 'TSTypeOperator');
    case 'TSTemplateLiteralType':
      return (
        expandTemplate(
          node.quasis.map(({ value }) => value.cooked ?? ''),
          node.types.map(read),
        ) ?? unknown()
      );
    case 'TSTypeQuery':
      return withoutWidening(reader.expression(node.exprName, context));
    case 'TSTypeLiteral':
      return objectOfMembers(reader, node.members, context);
    case 'TSTypeReference':
      return referredType(reader, node.typeName, node.typeArguments, context);
    case 'TSImportType':
      return referredType(reader, node, node.typeArguments, context);
    default:
      return KEYWORDS[node.type] ?? unknown();
  }
}

function referredType(
  reader: TypeReader,
  name: Node,
  given: TSTypeParameterInstantiation | null | undefined,
  context: TypeContext,
): Type {
  const parameter = name.type === 'Identifier' && context.given?.get(name.name);
  if (parameter) return parameter;
  const parts = given?.params.map((each) => reader.annotation(each, context)) ?? [];
  const symbol = reader.names.resolve(name, context.scope, 'type');
  if (symbol) return declaredType(reader, symbol, textOf(name, context), parts);
  if (name.type === 'TSQualifiedName' && nameOf(name.left) !== 'globalThis')
    return withoutWidening(reader.expression(name, context));
  const text = textOf(name, context).replace('globalThis.', '');
  return builtInType(text, parts) ?? unknown(`${text} is not declared in this file or imported into it`);
}

function declaredType(reader: TypeReader, symbol: ResolvedSymbol, name: string, parts: Type[]): Type {
  if (symbol.kind !== 'declared') return symbol.kind === 'external' ? typeOfExternal(symbol) : unknown();
  const { scope } = symbol;
  const [{ node }] = symbol.parts;
  if (node.type === 'TSEnumDeclaration') return withoutWidening(enumMembers(reader, symbol));
  if (node.type === 'TSTypeParameter') return unknown(`${name} is a type parameter`);
  if (node.type !== 'TSTypeAliasDeclaration' && node.type !== 'TSInterfaceDeclaration') return unknown();
  const given = new Map<string, Type>();
  const context = { scope, given };
  const read = (): Type => {
    for (const [at, each] of node.typeParameters?.params.entries() ?? []) {
      given.set(each.name.name, parts[at] ?? (each.default ? reader.annotation(each.default, context) : unknown()));
    }
    if (node.type === 'TSTypeAliasDeclaration') return reader.annotation(node.typeAnnotation, context);
    const bodies = symbol.parts.flatMap((part) => (part.node.type === node.type ? [part.node] : []));
    const bases = bodies.flatMap((body) => body.extends);
    const inherited = bases.map((base) => referredType(reader, base.expression, base.typeArguments, context));
    return objectOfMembers(
      reader,
      bodies.flatMap(({ body }) => body.body),
      context,
      inherited,
    );
  };
  return reader.once(node, name, read, !!node.typeParameters);
}

function objectOfMembers(reader: TypeReader, members: readonly Node[], context: TypeContext, bases: Type[] = []): Type {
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
      annotation ? union([reader.annotation(annotation, context), member.optional ? ABSENT : []]) : unknown();
    properties.set(key, {
      type: () => reader.once(member, key, read, true),
      description: commentOn(member, context),
    });
  }
  return [{ kind: 'object', properties }];
}

/** A type that is written out for a value. Unlike an expression's, it may not be passed over if it cannot be read. */
export function explicitType(reader: TypeReader, node: Node, context: TypeContext): Type {
  const reason = `no built-in type fits ${textOf(node, context).replace(/^:\s*/, '')}`;
  return reader
    .annotation(node, context)
    .flatMap((variant) => (variant.kind === 'unknown' ? unreadable([variant], reason) : variant));
}
