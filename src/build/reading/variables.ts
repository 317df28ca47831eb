// The types of the values that have names: variables, parameters, enums and static members.
import type { Node } from 'oxc-parser';
import { statedType } from './annotations.js';
import { enumMembers } from './enums.js';
import type { DeclaredSymbol } from './symbols.js';
import { isConstant, nameOf } from './nodes.js';
import { textOf, typeFromOutside, type Place, type TypeReader } from './type-reader.js';
import { ABSENT, fresh, indexed, isLiteral, scalar, unknown, widen, type Property, type Type } from './type.js';

/** The type of the value that `a` or `a.b` stands for. */
export function typeOfName(reader: TypeReader, node: Node, place: Place): Type {
  const given = node.type === 'Identifier' && (node.name === 'undefined' ? ABSENT : place.given?.get(node.name));
  if (given) return given;
  const meaning = reader.names.resolve(node, place.scope, 'value');
  if (meaning?.kind === 'declared') return typeOfVariable(reader, meaning, textOf(node, place));
  // A package's `Level.Info` may be of an enum, whose value would not tell the other members.
  if (meaning?.kind === 'external')
    return meaning.error || /^[A-Z][a-z]/.test(meaning.keys.at(-2) ?? '') ? typeFromOutside(meaning) : unknown();
  if (node.type === 'TSQualifiedName') return indexed(typeOfName(reader, node.left, place), fresh(node.right.name));
  if (node.type !== 'MemberExpression') return unknown();
  if (textOf(node.object, place) === 'process.env') return [...scalar('string'), ...ABSENT];
  const key = node.computed ? reader.expression(node.property, place) : fresh(nameOf(node.property) as string);
  const owner = reader.expression(node.object, place);
  // What keeps an object from being read need not hold for its member, unless it is an enum.
  const holder = reader.names.resolve(node.object, place.scope, 'value');
  const isEnum = holder?.kind === 'declared' && holder.parts[0].node.type === 'TSEnumDeclaration';
  return owner[0]?.kind === 'unknown' && !isEnum ? unknown() : indexed(owner, key);
}

function typeOfVariable(reader: TypeReader, meaning: DeclaredSymbol, name: string): Type {
  const [{ node, keys, statement }] = meaning.parts;
  const place = { scope: meaning.scope };
  if (node.type === 'TSEnumDeclaration') {
    const members = enumMembers(reader, meaning);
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
        type: () => reader.once(member, key, () => heldType(reader, member.typeAnnotation, member.value, place)),
      });
    }
    return [{ kind: 'object', properties }];
  }
  const type = reader.once(node, name, () => {
    if (node.type === 'VariableDeclarator') return heldType(reader, node.id.typeAnnotation, node.init, place);
    const parameter = node.type === 'AssignmentPattern' ? node.left : node;
    if (parameter.type === 'Identifier') return heldType(reader, parameter.typeAnnotation, undefined, place);
    return reader.expression(node, place);
  });
  if (node.type !== 'VariableDeclarator') return type;
  const held = keys?.reduce((owner, key) => indexed(owner, fresh(key)), type) ?? unknown();
  return isConstant(statement) ? held : widen(held);
}

function heldType(
  reader: TypeReader,
  annotation: Node | null | undefined,
  value: Node | null | undefined,
  place: Place,
): Type {
  return annotation ? statedType(reader, annotation, place) : value ? reader.expression(value, place) : unknown();
}
