// Reads the type of an annotation or an expression from source text alone. Each can lead to the other, through `typeof` and `as`.
import type { ArrayExpression, NewExpression, Node, ObjectExpression, TSEnumDeclaration } from 'oxc-parser';
import type { TSTypeParameterInstantiation, TSTypeReference } from 'oxc-parser';
import { builtInType, KEYWORDS } from './built-in-types.js';
import { docBefore } from './comments.js';
import type { Declared, Meaning, Names, Outside } from './names.js';
import type { Scope } from './scope.js';
import { isConstant, nameOf } from './source.js';
import { ABSENT, computed, constantOf, described, elementsOf, fixed, fresh, indexed, isLiteral } from './type.js';
import { keysOf, scalar, spelled, union, unknown, unreadable, widen } from './type.js';
import type { Constant, Literal, Property, Type } from './type.js';

/** Where a node stands. */
export interface Place {
  scope: Scope;
  /** What the parameters of an alias stand for, or the earlier members of an enum. */
  given?: ReadonlyMap<string, Type>;
}

const textOf = (node: Node, { scope }: Place): string => scope.source.text.slice(node.start, node.end);
const summary = (node: Node, { scope }: Place): string | undefined => docBefore(scope.source, node.start).description;
const isConst = (node: Node): boolean => node.type === 'TSTypeReference' && nameOf(node.typeName) === 'const';
const isEmptyObject = (node: Node): boolean => node.type === 'TSTypeLiteral' && !node.members.length;

function fromOutside({ specifier, keys, trouble }: Outside): Type {
  if (/^(?:node:)?url$/.test(specifier) && keys.at(-1) === 'URL') return scalar('url');
  return unknown(trouble ?? `${keys.join('.')} comes from the package '${specifier}', whose files are not read`);
}

/** Reads types, for one build of one file. */
export class TypeReader {
  readonly #reading = new Set<Node>();
  readonly #known = new Map<Node, Type>();

  constructor(readonly names: Names) {}

  /** Reads a declaration once. One with parameters is read at each use. */
  #declaration(node: Node, name: string, read: () => Type, isGeneric = false): Type {
    if (this.#reading.has(node)) return unknown(`${name} refers to itself`);
    this.#reading.add(node);
    const type = this.#known.get(node) ?? read();
    this.#reading.delete(node);
    if (!isGeneric) this.#known.set(node, type);
    return type;
  }

  /** The type that an annotation names. */
  annotation(node: Node, place: Place): Type {
    const read = (inner: Node): Type => this.annotation(inner, place);
    switch (node.type) {
      case 'TSTypeAnnotation':
        return read(node.typeAnnotation);
      case 'TSNamedTupleMember':
        return node.optional ? ABSENT : read(node.elementType);
      case 'TSLiteralType':
        return fixed(this.expression(node.literal, place));
      case 'TSUnionType':
        return union(node.types.map((each) => described(read(each), summary(each, place))));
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
        return fixed(this.expression(node.exprName, place));
      case 'TSTypeLiteral':
        return this.#members(node.members, place);
      case 'TSTypeReference':
        return this.#reference(node.typeName, node.typeArguments, place);
      case 'TSImportType':
        return this.#reference(node, node.typeArguments, place);
      default:
        return KEYWORDS[node.type] ?? unknown();
    }
  }

  #reference(name: Node, given: TSTypeParameterInstantiation | null | undefined, place: Place): Type {
    const parameter = name.type === 'Identifier' && place.given?.get(name.name);
    if (parameter) return parameter;
    const parts = given?.params.map((each) => this.annotation(each, place)) ?? [];
    const meaning = this.names.resolve(name, place.scope, 'type');
    if (meaning) return this.#named(meaning, textOf(name, place), parts);
    if (name.type === 'TSQualifiedName' && nameOf(name.left) !== 'globalThis')
      return fixed(this.expression(name, place));
    const text = textOf(name, place).replace('globalThis.', '');
    return builtInType(text, parts) ?? unknown(`${text} is not declared in this file or imported into it`);
  }

  #named(meaning: Meaning, name: string, parts: Type[]): Type {
    if (meaning.kind !== 'declared') return meaning.kind === 'outside' ? fromOutside(meaning) : unknown();
    const { scope } = meaning;
    const [{ node }] = meaning.parts;
    if (node.type === 'TSEnumDeclaration') return fixed(this.#enum(meaning));
    if (node.type === 'TSTypeParameter') return unknown(`${name} is a type parameter`);
    if (node.type !== 'TSTypeAliasDeclaration' && node.type !== 'TSInterfaceDeclaration') return unknown();
    const given = new Map<string, Type>();
    const place = { scope, given };
    const read = (): Type => {
      for (const [at, each] of node.typeParameters?.params.entries() ?? []) {
        given.set(each.name.name, parts[at] ?? (each.default ? this.annotation(each.default, place) : unknown()));
      }
      if (node.type === 'TSTypeAliasDeclaration') return this.annotation(node.typeAnnotation, place);
      const bodies = meaning.parts.flatMap((part) => (part.node.type === node.type ? [part.node] : []));
      const bases = bodies.flatMap((body) => body.extends);
      const inherited = bases.map((base) => this.#reference(base.expression, base.typeArguments, place));
      return this.#members(
        bodies.flatMap(({ body }) => body.body),
        place,
        inherited,
      );
    };
    return this.#declaration(node, name, read, !!node.typeParameters);
  }

  #members(members: readonly Node[], place: Place, bases: Type[] = []): Type {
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
        annotation ? union([this.annotation(annotation, place), member.optional ? ABSENT : []]) : unknown();
      properties.set(key, {
        type: () => this.#declaration(member, key, read, true),
        description: summary(member, place),
      });
    }
    return [{ kind: 'object', properties }];
  }

  /** The members of an enum, in order. */
  #enum({ parts, scope }: Declared): Type {
    const bodies = parts.map(({ node }) => node).filter((node) => node.type === 'TSEnumDeclaration');
    const [first] = bodies as [TSEnumDeclaration];
    const { name } = first.id;
    return this.#declaration(first, name, () => {
      const members: Literal[] = [];
      const properties = new Map<string, Property>();
      const given = new Map<string, Type>([[name, [{ kind: 'object', properties }]]]);
      const place = { scope, given };
      for (const { body } of bodies) {
        let next: Constant | undefined = 0;
        for (const each of body.members) {
          const member = nameOf(each.id) as string;
          const value: Constant | undefined = each.initializer
            ? constantOf(this.expression(each.initializer, place))
            : next;
          if (value === undefined) return unknown(`the value of ${name}.${member} is not a constant`);
          next = typeof value === 'number' ? value + 1 : undefined;
          members.push({
            kind: 'literal',
            value,
            member,
            description: summary(each, place),
            widened: () => fixed(members),
          });
          given.set(member, fresh(value));
          properties.set(member, { type: () => fresh(value) });
        }
      }
      return members;
    });
  }

  /** The type of an expression. Under `as const`, lists and objects keep their literals. */
  expression(node: Node, place: Place, isFixed = false): Type {
    const read = (inner: Node): Type => this.expression(inner, place, isFixed);
    switch (node.type) {
      case 'Literal':
        return 'regex' in node ? unknown() : node.value === null ? ABSENT : fresh(node.value);
      case 'TemplateLiteral': {
        const text = spelled(
          node.quasis.map(({ value }) => value.cooked ?? ''),
          node.expressions.map(read),
        );
        return text?.length === 1 ? fresh(constantOf(text) as string) : scalar('string');
      }
      case 'UnaryExpression': {
        const value = constantOf(read(node.argument));
        if (typeof value === 'bigint' && node.operator === '-') return fresh(-value);
        if (node.operator === '~') return computed('^', read(node.argument), fresh(-1));
        if (node.operator === '!') return scalar('boolean');
        return typeof value === 'number' && /[+-]/.test(node.operator)
          ? computed(node.operator, fresh(0), fresh(value))
          : unknown();
      }
      case 'BinaryExpression':
        return computed(node.operator, read(node.left), read(node.right));
      case 'LogicalExpression':
      case 'ConditionalExpression': {
        const sides = node.type === 'LogicalExpression' ? [node.left, node.right] : [node.consequent, node.alternate];
        const type = union(sides.map(read));
        // What can be read of one side speaks for the other.
        const known = type.filter(({ kind }) => kind !== 'unknown');
        return known.some(({ kind }) => kind !== 'absent') ? known : unknown();
      }
      case 'TSAsExpression':
      case 'TSTypeAssertion':
        if (isConst(node.typeAnnotation)) return this.expression(node.expression, place, true);
        return this.#stated(node.typeAnnotation, place);
      case 'TSSatisfiesExpression': {
        // `['a', 'b'] satisfies Mode[]` keeps its literals, as `as const` would.
        const [wanted] = isFixed ? [] : this.annotation(node.typeAnnotation, place);
        const parts = wanted?.kind === 'list' ? wanted.element : wanted?.kind === 'object' ? wanted.values : undefined;
        if (!parts?.every(isLiteral)) return read(node.expression);
        const type = this.expression(node.expression, place, true);
        return wanted?.kind === 'list' ? [{ kind: 'list', element: fixed(elementsOf(type)) }] : type;
      }
      case 'TSNonNullExpression':
      case 'ChainExpression':
        return read(node.expression);
      case 'ArrayExpression':
        return this.#array(node, place, isFixed);
      case 'ObjectExpression':
        return this.#object(node, place, isFixed);
      case 'NewExpression':
        return this.#construction(node, place);
      case 'CallExpression': {
        const [argument] = node.arguments;
        const callee = textOf(node.callee, place);
        if (callee === 'Object.freeze' && argument)
          return this.expression(argument, place, argument.type === 'ObjectExpression');
        if (/^(?:Number|parseInt|parseFloat)$/.test(callee)) return scalar('number');
        const meaning = this.names.resolve(node.callee, place.scope, 'value');
        if (meaning?.kind !== 'declared' || meaning.parts.length > 1) return unknown();
        const [{ node: declared }] = meaning.parts;
        const called = declared.type === 'VariableDeclarator' ? declared.init : declared;
        if (!called || !('returnType' in called) || !called.returnType || called.typeParameters) return unknown();
        return this.#stated(called.returnType, { scope: meaning.scope });
      }
      case 'Identifier':
      case 'MemberExpression':
      case 'TSQualifiedName':
      case 'TSImportType':
        return this.#value(node, place);
      default:
        return unknown();
    }
  }

  /** A type that is written out for a value. Unlike an expression's, it may not be passed over if it cannot be read. */
  #stated(node: Node, place: Place): Type {
    const why = `no built-in type fits ${textOf(node, place).replace(/^:\s*/, '')}`;
    return this.annotation(node, place).flatMap((variant) =>
      variant.kind === 'unknown' ? unreadable([variant], why) : variant,
    );
  }

  #value(node: Node, place: Place): Type {
    const given = node.type === 'Identifier' && (node.name === 'undefined' ? ABSENT : place.given?.get(node.name));
    if (given) return given;
    const meaning = this.names.resolve(node, place.scope, 'value');
    if (meaning?.kind === 'declared') return this.#variable(meaning, textOf(node, place));
    // A package's `Level.Info` may be of an enum, whose value would not tell the other members.
    if (meaning?.kind === 'outside')
      return meaning.trouble || /^[A-Z][a-z]/.test(meaning.keys.at(-2) ?? '') ? fromOutside(meaning) : unknown();
    if (node.type === 'TSQualifiedName') return indexed(this.#value(node.left, place), fresh(node.right.name));
    if (node.type !== 'MemberExpression') return unknown();
    if (textOf(node.object, place) === 'process.env') return [...scalar('string'), ...ABSENT];
    const key = node.computed ? this.expression(node.property, place) : fresh(nameOf(node.property) as string);
    const owner = this.expression(node.object, place);
    // What keeps an object from being read need not hold for its member, unless it is an enum.
    const holder = this.names.resolve(node.object, place.scope, 'value');
    const isEnum = holder?.kind === 'declared' && holder.parts[0].node.type === 'TSEnumDeclaration';
    return owner[0]?.kind === 'unknown' && !isEnum ? unknown() : indexed(owner, key);
  }

  #variable(meaning: Declared, name: string): Type {
    const [{ node, keys, statement }] = meaning.parts;
    const place = { scope: meaning.scope };
    if (node.type === 'TSEnumDeclaration') {
      const members = this.#enum(meaning);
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
          type: () => this.#declaration(member, key, () => this.#held(member.typeAnnotation, member.value, place)),
        });
      }
      return [{ kind: 'object', properties }];
    }
    const type = this.#declaration(node, name, () => {
      if (node.type === 'VariableDeclarator') return this.#held(node.id.typeAnnotation, node.init, place);
      const parameter = node.type === 'AssignmentPattern' ? node.left : node;
      if (parameter.type === 'Identifier') return this.#held(parameter.typeAnnotation, undefined, place);
      return this.expression(node, place);
    });
    if (node.type !== 'VariableDeclarator') return type;
    const held = keys?.reduce((owner, key) => indexed(owner, fresh(key)), type) ?? unknown();
    return isConstant(statement) ? held : widen(held);
  }

  #held(annotation: Node | null | undefined, value: Node | null | undefined, place: Place): Type {
    return annotation ? this.#stated(annotation, place) : value ? this.expression(value, place) : unknown();
  }

  #array({ elements }: ArrayExpression, place: Place, isFixed: boolean): Type {
    const parts: Type[] = [];
    let isTuple = isFixed;
    for (const element of elements) {
      if (element?.type === 'SpreadElement') {
        const spread = this.expression(element.argument, place, isFixed);
        if (spread[0]?.kind === 'tuple') parts.push(...spread[0].parts);
        else parts.push(elementsOf(spread));
        isTuple &&= spread[0]?.kind === 'tuple';
      } else
        parts.push(element ? described(this.expression(element, place, isFixed), summary(element, place)) : ABSENT);
    }
    if (isTuple) return [{ kind: 'tuple', parts }];
    return [{ kind: 'list', element: isFixed ? union(parts) : widen(union(parts)) }];
  }

  #object(node: ObjectExpression, place: Place, isFixed: boolean): Type {
    const properties = new Map<string, Property>();
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.expression(property.argument, place, isFixed);
        if (spread[0]?.kind !== 'object' || spread[0].keys || spread[1]) return unknown();
        for (const [key, each] of spread[0].properties) properties.set(key, each);
        continue;
      }
      const isWritten = property.key.type === 'Identifier' && !property.computed;
      const key = isWritten ? nameOf(property.key) : constantOf(this.expression(property.key, place));
      if (key === undefined) return unknown();
      const member = String(key);
      const read = (): Type => {
        const type = this.expression(property.value, place, isFixed);
        return isFixed ? type : widen(type);
      };
      const type = (): Type => this.#declaration(property, member, read, true);
      properties.set(member, { type, description: summary(property, place), isNumeric: typeof key === 'number' });
    }
    return [{ kind: 'object', properties }];
  }

  #construction({ callee, typeArguments, arguments: [start] }: NewExpression, place: Place): Type {
    const name = nameOf(callee) ?? '';
    const isCollection = /^(?:Set|Map|Array)$/.test(name) && !this.names.resolve(callee, place.scope, 'value');
    if (!isCollection || typeArguments) {
      const reference = { ...callee, type: 'TSTypeReference', typeName: callee, typeArguments } as TSTypeReference;
      return this.#stated(reference, place);
    }
    const entries = start && name !== 'Array' ? elementsOf(this.expression(start, place, true)) : [];
    const element = widen(name === 'Map' ? indexed(entries, fresh(1)) : entries);
    return [{ kind: name === 'Map' ? 'map' : name === 'Set' ? 'set' : 'list', element }];
  }
}
