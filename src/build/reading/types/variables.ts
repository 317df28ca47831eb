// The types of the values that have names: variables, parameters, enums and static members.
import type { Node } from 'oxc-parser';
import { explicitType } from './annotations.js';
import { enumMembers } from './enums.js';
import type { DeclaredSymbol } from '../symbols.js';
import { isConstDeclaration, nameOf } from '../nodes.js';
import { textOf, typeOfExternal, type TypeContext, type TypeReader } from './type-reader.js';
import { ABSENT, fresh, indexed, isLiteral, scalar, unknown, widen, type Property, type Type } from './type.js';

/** The type of the value that `a` or `a.b` stands for. */
export function typeOfName(reader: TypeReader, node: Node, context: TypeContext): Type {
  const given = node.type === 'Identifier' && (node.name === 'undefined' ? ABSENT : context.given?.get(node.name));
  if (given) return given;
  const symbol = reader.names.resolve(node, context.scope, 'value');
  if (symbol?.kind === 'declared') return typeOfVariable(reader, symbol, textOf(node, context));
  // A package's `Level.Info` may be of an enum, whose value would not tell the other members.
  if (symbol?.kind === 'external')
    return symbol.error || /^[A-Z][a-z]/.test(symbol.keys.at(-2) ?? '') ? typeOfExternal(symbol) : unknown();
  if (node.type === 'TSQualifiedName') return indexed(typeOfName(reader, node.left, context), fresh(node.right.name));
  if (node.type !== 'MemberExpression') return unknown();
  if (textOf(node.object, context) === 'process.env') return [...scalar('string'), ...ABSENT];
  const key = node.computed ? reader.expression(node.property, context) : fresh(nameOf(node.property) as string);
  const owner = reader.expression(node.object, context);
  // What keeps an object from being read need not hold for its member, unless it is an enum.
  const holder = reader.names.resolve(node.object, context.scope, 'value');
  const isEnum = holder?.kind === 'declared' && holder.parts[0].node.type === 'TSEnumDeclaration';
  return owner[0]?.kind === 'unknown' && !isEnum ? unknown() : indexed(owner, key);
}

function typeOfVariable(reader: TypeReader, symbol: DeclaredSymbol, name: string): Type {
  const [{ node, keys, statement }] = symbol.parts;
  const context = { scope: symbol.scope };
  if (node.type === 'TSEnumDeclaration') {
    const members = enumMembers(reader, symbol);
    if (!members.every(isLiteral)) return members;
    const entries = members.map(
      (each) => [each.member as string, { type: () => [each], description: each.description }] as const,
    );
    return [{ kind: 'object', properties: new Map(entries) }];
  }
  if (node.type === 'ClassDeclaration') {
    const properties = new Map<string, Property>();
    for (const member of node.body.body) {
      if (member.type !== 'PropertyDefinition' || !member.static) continue;
      const key = nameOf(member.key, member.computed) ?? '';
      properties.set(key, {
        type: () => reader.once(member, key, () => heldType(reader, member.typeAnnotation, member.value, context)),
      });
    }
    return [{ kind: 'object', properties }];
  }
  const type = reader.once(node, name, () => {
    if (node.type === 'VariableDeclarator') return heldType(reader, node.id.typeAnnotation, node.init, context);
    const parameter = node.type === 'AssignmentPattern' ? node.left : node;
    if (parameter.type === 'Identifier') return heldType(reader, parameter.typeAnnotation, undefined, context);
    return reader.expression(node, context);
  });
  if (node.type !== 'VariableDeclarator') return type;
  const held = keys?.reduce((owner, key) => indexed(owner, fresh(key)), type) ?? unknown();
  return isConstDeclaration(statement) ? held : widen(held);
}

function heldType(
  reader: TypeReader,
  annotation: Node | null | undefined,
  value: Node | null | undefined,
  context: TypeContext,
): Type {
  return annotation ? explicitType(reader, annotation, context) : value ? reader.expression(value, context) : unknown();
}
