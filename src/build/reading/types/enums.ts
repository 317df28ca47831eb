import type { TSEnumDeclaration } from 'oxc-parser';
import { nameOf } from '../nodes.js';
import type { DeclaredSymbol } from '../symbols.js';
import { commentOn, type TypeReader } from './type-reader.js';
import { constantOf, fresh, unknownValue, withoutWidening } from './type.js';
import type { Constant, Literal, Property, Type } from './type.js';

/** The members of an enum, in order. An enum may be declared in several parts. */
export function enumMembers(reader: TypeReader, symbol: DeclaredSymbol): Type {
  const declarations = symbol.parts.map(({ node }) => node).filter((node) => node.type === 'TSEnumDeclaration');
  const [first] = declarations as [TSEnumDeclaration];
  return reader.cached(first, first.id.name, () => readMembers(reader, declarations, symbol));
}

function readMembers(reader: TypeReader, declarations: TSEnumDeclaration[], { scope }: DeclaredSymbol): Type {
  const [enumId] = declarations as [TSEnumDeclaration];
  const { name } = enumId.id;
  const members: Literal[] = [];
  let wholeEnum: Type | undefined;
  const widened = (): Type => (wholeEnum ??= withoutWidening(members));
  // An initializer can name an earlier member as `A` or as `Enum.A`.
  const properties = new Map<string, Property>();
  const substitutions = new Map<string, Type>([[name, [{ kind: 'object', properties }]]]);
  const context = { scope, substitutions };
  for (const declaration of declarations) {
    let next: Constant | undefined = 0;
    for (const node of declaration.body.members) {
      const member = nameOf(node.id) as string;
      const value: Constant | undefined = node.initializer
        ? constantOf(reader.expression(node.initializer, context))
        : next;
      if (value === undefined) return unknownValue(`the value of ${name}.${member} is not a constant`);
      if (!node.initializer && declaration.declare && !declaration.const)
        reader.doubt(`the declaration of ${name} does not give the value of ${member}`);
      next = typeof value === 'number' ? value + 1 : undefined;
      members.push({ kind: 'literal', value, member, enumId, description: commentOn(node, context), widened });
      substitutions.set(member, fresh(value));
      properties.set(member, { type: () => fresh(value) });
    }
  }
  return members;
}
