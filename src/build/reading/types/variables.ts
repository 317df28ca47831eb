// The types of the values that have names: variables, parameters, enums and static members.
import type { Class, MemberExpression, Node, VariableDeclarator } from 'oxc-parser';
import { isConstDeclaration, nameOf, textOf } from '../nodes.js';
import type { Binding } from '../scope.js';
import type { DeclaredSymbol, ExternalSymbol } from '../symbols.js';
import { explicitType } from './annotations.js';
import { enumMembers } from './enums.js';
import { ENV_VARIABLE, libraryValue, typeOfLibraryMember, typeOfNodeExport } from './library-values.js';
import { indexedAccess } from './type-operators.js';
import { lazyType, typeOfExternal, widen, type TypeContext, type TypeReader } from './type-reader.js';
import {
  constantOf,
  fresh,
  isLiteral,
  isSubtype,
  nonNullable,
  UNDEFINED,
  unknown,
  type Property,
  type Type,
} from './type.js';

/** The type of the value that `a` or `a.b` refers to. */
export function typeOfName(reader: TypeReader, node: Node, context: TypeContext): Type {
  const type = declaredTypeOf(reader, node, context);
  const canBeNarrowed =
    constantOf(type) === undefined && type.some(({ kind }) => kind !== 'object' && kind !== 'unknown');
  if (canBeNarrowed && context.narrowedNames?.has(textOf(node, context.scope)))
    reader.doubt(`the condition may narrow ${textOf(node, context.scope)}`);
  return type;
}

function declaredTypeOf(reader: TypeReader, node: Node, context: TypeContext): Type {
  const substituted =
    node.type === 'Identifier' && (node.name === 'undefined' ? UNDEFINED : context.substitutions?.get(node.name));
  if (substituted) return substituted;
  const symbol = reader.names.resolve(node, context.scope, 'value');
  if (symbol?.kind === 'declared') return typeOfDeclaredValue(reader, symbol, textOf(node, context.scope), context);
  if (symbol?.kind === 'external') return typeOfExternalValue(reader, symbol);
  if (node.type === 'MemberExpression') return typeOfMember(reader, node, context);
  if (node.type === 'TSQualifiedName')
    return indexedAccess(reader.expression(node.left, context), fresh(node.right.name));
  return node.type === 'Identifier' && !symbol ? libraryValue(reader, node.name) : unknown();
}

function typeOfExternalValue(reader: TypeReader, symbol: ExternalSymbol): Type {
  // A package's `Level.Info` may be a member of an enum, and its value would not tell the other members.
  const mayBeEnumMember = /^[A-Z][a-z]/.test(symbol.keys.at(-2) ?? '');
  return symbol.error || mayBeEnumMember ? typeOfExternal(symbol) : typeOfNodeExport(reader, symbol);
}

const accessProperty = (reader: TypeReader, owner: Type, key: Type): Type =>
  typeOfLibraryMember(reader, owner, key) ?? indexedAccess(owner, key);

function typeOfMember(reader: TypeReader, node: MemberExpression, context: TypeContext): Type {
  if (textOf(node.object, context.scope) === 'process.env') return ENV_VARIABLE;
  const key = node.computed ? reader.expression(node.property, context) : fresh(nameOf(node.property) as string);
  const owner = reader.expression(node.object, context);
  const [first] = owner;
  if (first?.kind !== 'unknown' || first.libraryPath)
    return accessProperty(
      reader,
      node.optional && reader.names.readsLibraries ? nonNullable(owner) : owner,
      key,
    ).concat(node.optional ? UNDEFINED : []);
  // The reason why an object cannot be read need not apply to its property, unless the object is an enum.
  const symbol = reader.names.resolve(node.object, context.scope, 'value');
  return symbol?.kind === 'declared' && symbol.parts[0].node.type === 'TSEnumDeclaration' ? owner : unknown();
}

function typeOfDeclaredValue(reader: TypeReader, symbol: DeclaredSymbol, name: string, usage: TypeContext): Type {
  const [binding] = symbol.parts;
  const { node } = binding;
  const context = { scope: symbol.scope };
  if (node.type === 'VariableDeclarator') {
    const type = typeOfVariable(reader, node, binding, name, context);
    // TypeScript does not narrow a variable inside a field's initial value, nor one that is imported.
    const isInitialValue = usage.scope.node.type.startsWith('Class') && !usage.isTypeQuery;
    const isSameFlow = usage.scope.source === symbol.scope.source && !isInitialValue;
    if ((isSameFlow || symbol.isRenamed) && mayBeNarrowedByAssignment(reader, node, binding, type, context))
      reader.doubt(`TypeScript may narrow ${nameOf(node.id)} to the value that it is given`);
    return type;
  }
  return reader.cached(binding, name, () => {
    if (node.type === 'TSEnumDeclaration') return typeOfEnumObject(reader, symbol, name);
    if (node.type === 'ClassDeclaration') return typeOfClassObject(reader, node, name, context);
    const parameter = node.type === 'AssignmentPattern' ? node.left : node;
    if (parameter.type === 'Identifier')
      return annotatedOrInferred(reader, parameter.typeAnnotation, undefined, context);
    // The expression of `export default`.
    return reader.expression(node, context);
  });
}

function typeOfVariable(
  reader: TypeReader,
  node: VariableDeclarator,
  { keys, statement }: Binding,
  name: string,
  context: TypeContext,
): Type {
  const whole = reader.cached(node, name, () =>
    annotatedOrInferred(reader, node.id.typeAnnotation, node.init, context),
  );
  const type = keys?.reduce((owner, key) => accessProperty(reader, owner, fresh(key)), whole) ?? unknown();
  return isConstDeclaration(statement) ? type : widen(reader, type);
}

/** After `const mode: Mode = 'dev'`, the type of `mode` is `'dev'`. */
function mayBeNarrowedByAssignment(
  reader: TypeReader,
  { id, init }: VariableDeclarator,
  binding: Binding,
  declared: Type,
  context: TypeContext,
): boolean {
  if (id.type !== 'Identifier' || nonNullable(declared).length < 2) return false;
  if (!isConstDeclaration(binding.statement)) return true;
  if (!id.typeAnnotation || !init) return false;
  return !isSubtype(
    declared,
    reader.cached(binding, id.name, () => reader.expression(init, context)),
  );
}

/** The type of `typeof Enum`. */
function typeOfEnumObject(reader: TypeReader, symbol: DeclaredSymbol, name: string): Type {
  const members = enumMembers(reader, symbol);
  if (!members.every(isLiteral)) return members;
  const properties = new Map<string, Property>(
    members.map((each) => [each.member as string, { type: () => [each], description: each.description }]),
  );
  const checkKeys = (): void => {
    if (symbol.parts.some(({ node }) => node.type === 'TSModuleDeclaration'))
      reader.doubt(`a namespace adds to ${name}`);
  };
  return [{ kind: 'object', properties, checkKeys }];
}

/** The type of `typeof Class`, with only its own static fields. */
function typeOfClassObject(reader: TypeReader, node: Class, name: string, context: TypeContext): Type {
  const properties = new Map<string, Property>();
  for (const member of node.body.body) {
    if (member.type !== 'PropertyDefinition' || !member.static) continue;
    const key = nameOf(member.key, member.computed) ?? '';
    const type = lazyType(reader, key, () => {
      const declared = annotatedOrInferred(reader, member.typeAnnotation, member.value, context);
      return member.readonly ? declared : widen(reader, declared);
    });
    properties.set(key, { type });
  }
  return [
    { kind: 'object', properties, checkKeys: () => reader.doubt(`${name} has more keys than its static fields`) },
  ];
}

function annotatedOrInferred(
  reader: TypeReader,
  annotation: Node | null | undefined,
  value: Node | null | undefined,
  context: TypeContext,
): Type {
  if (annotation) return explicitType(reader, annotation, context);
  return value ? reader.expression(value, context) : unknown();
}
