import type { TSEnumDeclaration } from 'oxc-parser';
import type { DeclaredSymbol } from '../symbols.js';
import { nameOf } from '../nodes.js';
import { commentOn, type TypeReader } from './type-reader.js';
import {
  constantOf,
  withoutWidening,
  fresh,
  unknown,
  type Constant,
  type Literal,
  type Property,
  type Type,
} from './type.js';

/** The members of an enum, in order. */
export function enumMembers(reader: TypeReader, { parts, scope }: DeclaredSymbol): Type {
  const bodies = parts.map(({ node }) => node).filter((node) => node.type === 'TSEnumDeclaration');
  const [first] = bodies as [TSEnumDeclaration];
  const { name } = first.id;
  return reader.once(first, name, () => {
    const members: Literal[] = [];
    const properties = new Map<string, Property>();
    const given = new Map<string, Type>([[name, [{ kind: 'object', properties }]]]);
    const context = { scope, given };
    for (const { body } of bodies) {
      let next: Constant | undefined = 0;
      for (const each of body.members) {
        const member = nameOf(each.id) as string;
        const value: Constant | undefined = each.initializer
          ? constantOf(reader.expression(each.initializer, context))
          : next;
        if (value === undefined) return unknown(`the value of ${name}.${member} is not a constant`);
        next = typeof value === 'number' ? value + 1 : undefined;
        members.push({
          kind: 'literal',
          value,
          member,
          description: commentOn(each, context),
          widened: () => withoutWidening(members),
        });
        given.set(member, fresh(value));
        properties.set(member, { type: () => fresh(value) });
      }
    }
    return members;
  });
}
