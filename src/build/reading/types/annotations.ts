// Reads type annotations, and the aliases and interfaces that they name.
import type { Node, TSInterfaceDeclaration, TSIntersectionType, TSTupleType } from 'oxc-parser';
import type { TSTypeAliasDeclaration, TSTypeParameterInstantiation } from 'oxc-parser';
import { nameOf, textOf } from '../nodes.js';
import type { DeclaredSymbol } from '../symbols.js';
import { checkAugmentations } from './augmentations.js';
import { globalType, KEYWORD_TYPES } from './built-in-types.js';
import { enumMembers } from './enums.js';
import { expandTemplate, indexedAccess, keysOf } from './type-operators.js';
import { commentOn, lazyType, typeOfExternal, type TypeContext, type TypeReader } from './type-reader.js';
import {
  isUnknown,
  listOf,
  nonNullable,
  UNDEFINED,
  union,
  unknown,
  unknownValue,
  withDescription,
  withoutWidening,
} from './type.js';
import type { ObjectType, Property, Type, UnionMember } from './type.js';

/** The type that an annotation names. */
export function typeOfAnnotation(reader: TypeReader, node: Node, context: TypeContext): Type {
  const read = (inner: Node): Type => reader.annotation(inner, context);
  switch (node.type) {
    case 'TSTypeAnnotation':
      return read(node.typeAnnotation);
    case 'TSLiteralType':
      return withoutWidening(reader.expression(node.literal, context));
    case 'TSUnionType':
      return union(node.types.map((each) => withDescription(read(each), commentOn(each, context))));
    case 'TSIntersectionType':
      return typeOfIntersection(reader, node, context);
    case 'TSArrayType':
      return listOf(read(node.elementType));
    case 'TSTupleType':
      return typeOfTuple(reader, node, context);
    case 'TSTypeOperator':
      return node.operator === 'keyof' ? keysOf(read(node.typeAnnotation)) : read(node.typeAnnotation);
    case 'TSIndexedAccessType':
      return withoutWidening(
        indexedAccess(read(node.objectType), read(node.indexType), node.indexType.type === 'TSTypeOperator'),
      );
    case 'TSTemplateLiteralType': {
      const texts = node.quasis.map(({ value }) => value.cooked ?? '');
      return expandTemplate(texts, node.types.map(read)) ?? unknownValue();
    }
    case 'TSTypeQuery':
      return withoutWidening(reader.expression(node.exprName, { ...context, isTypeQuery: true }));
    case 'TSTypeLiteral':
      return typeOfMembers(reader, node.members, context);
    case 'TSTypeReference':
      return typeOfReference(reader, node.typeName, node.typeArguments, context);
    case 'TSImportType':
      return typeOfReference(reader, node, node.typeArguments, context);
    default:
      return KEYWORD_TYPES[node.type] ?? unknown();
  }
}

const isSingleValue = (member: UnionMember): boolean =>
  isUnknown(member) ? !!member.isSingleValue : !('element' in member) && member.kind !== 'tuple';

/** Only `string & {}` is worked out, which keeps an editor's suggestions beside any other text. */
function typeOfIntersection(reader: TypeReader, { types }: TSIntersectionType, context: TypeContext): Type {
  const parts = types
    .filter((each) => each.type !== 'TSTypeLiteral' || each.members.length)
    .map((each) => reader.annotation(each, context));
  if (parts.length === 1) return nonNullable(parts[0] as Type);
  return parts.flat().every(isSingleValue) ? unknownValue() : unknown();
}

function typeOfTuple(reader: TypeReader, { elementTypes }: TSTupleType, context: TypeContext): Type {
  const [first, rest, third] = elementTypes;
  const parts = elementTypes.map((each) => {
    const element = each.type === 'TSNamedTupleMember' ? each.elementType : each;
    const type = reader.annotation(element.type === 'TSOptionalType' ? element.typeAnnotation : element, context);
    const isOptional = element.type === 'TSOptionalType' || (each.type === 'TSNamedTupleMember' && each.optional);
    return isOptional ? union([type, UNDEFINED]) : type;
  });
  // `[T, ...T[]]` is a list that is not empty.
  const isList = first && rest && !third && textOf(rest, context.scope) === `...${textOf(first, context.scope)}[]`;
  return isList ? listOf(parts[0] as Type) : [{ kind: 'tuple', parts }];
}

function typeOfReference(
  reader: TypeReader,
  name: Node,
  instantiation: TSTypeParameterInstantiation | null | undefined,
  context: TypeContext,
): Type {
  const substituted = name.type === 'Identifier' && context.substitutions?.get(name.name);
  if (substituted) return substituted;
  const typeArguments = instantiation?.params.map((each) => reader.annotation(each, context)) ?? [];
  const symbol = reader.names.resolve(name, context.scope, 'type');
  const text = textOf(name, context.scope);
  if (symbol?.kind === 'declared') return typeOfDeclaration(reader, symbol, text, typeArguments);
  if (symbol) return symbol.kind === 'external' ? typeOfExternal(symbol) : unknown();
  // A member of an enum, as in `Level.Quiet`.
  if (name.type === 'TSQualifiedName' && nameOf(name.left) !== 'globalThis')
    return withoutWidening(reader.expression(name, context));
  const globalName = text.replace('globalThis.', '');
  return (
    globalType(globalName, typeArguments) ?? unknown(`${globalName} is not declared in this file or imported into it`)
  );
}

function typeOfDeclaration(reader: TypeReader, symbol: DeclaredSymbol, name: string, typeArguments: Type[]): Type {
  const [{ node }] = symbol.parts;
  switch (node.type) {
    case 'TSEnumDeclaration':
      return withoutWidening(enumMembers(reader, symbol));
    case 'TSTypeParameter':
      return unknownValue(`${name} is a type parameter`);
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
      return reader.cached(node, name, () => instantiate(reader, symbol, node, typeArguments), typeArguments);
    case 'ClassDeclaration':
      return /^(?:Array|Set|Map)$/.test((node.superClass && nameOf(node.superClass)) ?? '')
        ? unknown()
        : unknownValue();
    default:
      return unknown();
  }
}

/** Reads an alias or an interface, with the type arguments in place of its type parameters. */
function instantiate(
  reader: TypeReader,
  symbol: DeclaredSymbol,
  node: TSTypeAliasDeclaration | TSInterfaceDeclaration,
  typeArguments: Type[],
): Type {
  const substitutions = new Map<string, Type>();
  const context = { scope: symbol.scope, substitutions };
  for (const [index, { name, default: fallback }] of node.typeParameters?.params.entries() ?? []) {
    substitutions.set(name.name, typeArguments[index] ?? (fallback ? reader.annotation(fallback, context) : unknown()));
  }
  if (node.type === 'TSTypeAliasDeclaration') return reader.annotation(node.typeAnnotation, context);
  return typeOfInterface(reader, symbol, context);
}

function typeOfInterface(reader: TypeReader, symbol: DeclaredSymbol, context: TypeContext): Type {
  const declarations = symbol.parts.flatMap(({ node }) => (node.type === 'TSInterfaceDeclaration' ? [node] : []));
  const bases = declarations
    .flatMap((declaration) => declaration.extends)
    .flatMap((base) => reader.annotation(asTypeReference(base.expression, base.typeArguments), context));
  if (!bases.every((base) => base.kind === 'object')) return bases.every(isSingleValue) ? unknownValue() : unknown();
  const members = declarations.flatMap(({ body }) => body.body);
  const [own] = typeOfMembers(reader, members, context);
  if (own?.kind !== 'object') return unknownValue();
  const checkKeys = lazyType(reader, '', () => {
    checkAugmentations(reader, symbol);
    for (const base of bases) base.checkKeys?.();
    return [];
  });
  const properties = new Map([...bases, own].flatMap((each: ObjectType) => [...each.properties]));
  // A base such as `Record<string, T>` has keys that are not listed.
  const openBase = bases.find(({ keys, properties }) => keys && !properties.size);
  return [{ kind: 'object', properties, checkKeys, keys: openBase?.keys }];
}

function typeOfMembers(reader: TypeReader, members: readonly Node[], context: TypeContext): Type {
  const properties = new Map<string, Property>();
  for (const member of members) {
    const key = 'key' in member ? nameOf(member.key, 'computed' in member && member.computed) : undefined;
    if (key === undefined) return unknownValue();
    const type = lazyType(reader, key, () => {
      if (member.type !== 'TSPropertySignature' || !member.typeAnnotation) return unknown();
      return union([reader.annotation(member.typeAnnotation, context), member.optional ? UNDEFINED : []]);
    });
    const isNumeric = 'key' in member && member.key.type === 'Literal' && typeof member.key.value === 'number';
    properties.set(key, { type, description: commentOn(member, context), isNumeric });
  }
  return [{ kind: 'object', properties }];
}

/** Lets a name in `new Name<T>()` or `extends Name<T>` be read as the annotation `Name<T>`. */
export const asTypeReference = (typeName: Node, typeArguments: TSTypeParameterInstantiation | null | undefined): Node =>
  ({ ...typeName, type: 'TSTypeReference', typeName, typeArguments }) as Node;

/** The type that is written out for a value. Unlike an inferred type, it is not left to run time if it cannot be read. */
export function explicitType(reader: TypeReader, node: Node, context: TypeContext): Type {
  const reason = `no built-in type fits ${textOf(node, context.scope).replace(/^:\s*/, '')}`;
  return reader
    .annotation(node, context)
    .map((member) => (isUnknown(member) && !member.reason ? { ...member, reason } : member));
}
