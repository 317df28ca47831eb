// The types that TypeScript would infer for expressions.
import type { ArrayExpression, NewExpression, Node, ObjectExpression, TSTypeReference } from 'oxc-parser';
import { explicitType } from './annotations.js';
import { nameOf } from '../nodes.js';
import { commentOn, textOf, type TypeContext, type TypeReader } from './type-reader.js';
import { ABSENT, constantOf, described, elementsOf, withoutWidening, fresh, indexed, isLiteral } from './type.js';
import { scalar, expandTemplate, union, unknown, widen, type Property, type Type } from './type.js';
import { typeOfName } from './variables.js';

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

/** The result of arithmetic, as far as an enum's members may use it. */
function computed(operator: string, left: Type, right: Type): Type {
  const [a, b] = [constantOf(left), constantOf(right)];
  const apply = OPERATORS[operator];
  if (!apply) return scalar('boolean');
  const isKnown = [a, b].every((each) => typeof each === 'number' || typeof each === 'string');
  return isKnown ? fresh(apply(a as number, b as number)) : unknown();
}

const isConstKeyword = (node: Node): boolean => node.type === 'TSTypeReference' && nameOf(node.typeName) === 'const';

/** The type of an expression. Under `as const`, lists and objects keep their literals. */
export function typeOfExpression(reader: TypeReader, node: Node, context: TypeContext, isConst: boolean): Type {
  const read = (inner: Node): Type => reader.expression(inner, context, isConst);
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? unknown() : node.value === null ? ABSENT : fresh(node.value);
    case 'TemplateLiteral': {
      const text = expandTemplate(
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
      if (isConstKeyword(node.typeAnnotation)) return reader.expression(node.expression, context, true);
      return explicitType(reader, node.typeAnnotation, context);
    case 'TSSatisfiesExpression': {
      // `['a', 'b'] satisfies Mode[]` keeps its literals, as `as const` would.
      const [wanted] = isConst ? [] : reader.annotation(node.typeAnnotation, context);
      const parts = wanted?.kind === 'list' ? wanted.element : wanted?.kind === 'object' ? wanted.values : undefined;
      if (!parts?.every(isLiteral)) return read(node.expression);
      const type = reader.expression(node.expression, context, true);
      return wanted?.kind === 'list' ? [{ kind: 'list', element: withoutWidening(elementsOf(type)) }] : type;
    }
    case 'TSNonNullExpression':
    case 'ChainExpression':
      return read(node.expression);
    case 'ArrayExpression':
      return typeOfArray(reader, node, context, isConst);
    case 'ObjectExpression':
      return typeOfObject(reader, node, context, isConst);
    case 'NewExpression':
      return typeOfNew(reader, node, context);
    case 'CallExpression': {
      const [argument] = node.arguments;
      const callee = textOf(node.callee, context);
      if (callee === 'Object.freeze' && argument)
        return reader.expression(argument, context, argument.type === 'ObjectExpression');
      if (/^(?:Number|parseInt|parseFloat)$/.test(callee)) return scalar('number');
      const symbol = reader.names.resolve(node.callee, context.scope, 'value');
      if (symbol?.kind !== 'declared' || symbol.parts.length > 1) return unknown();
      const [{ node: declared }] = symbol.parts;
      const called = declared.type === 'VariableDeclarator' ? declared.init : declared;
      if (!called || !('returnType' in called) || !called.returnType || called.typeParameters) return unknown();
      return explicitType(reader, called.returnType, { scope: symbol.scope });
    }
    case 'Identifier':
    case 'MemberExpression':
    case 'TSQualifiedName':
    case 'TSImportType':
      return typeOfName(reader, node, context);
    default:
      return unknown();
  }
}

function typeOfArray(reader: TypeReader, { elements }: ArrayExpression, context: TypeContext, isConst: boolean): Type {
  const parts: Type[] = [];
  let isTuple = isConst;
  for (const element of elements) {
    if (element?.type === 'SpreadElement') {
      const spread = reader.expression(element.argument, context, isConst);
      if (spread[0]?.kind === 'tuple') parts.push(...spread[0].parts);
      else parts.push(elementsOf(spread));
      isTuple &&= spread[0]?.kind === 'tuple';
    } else
      parts.push(
        element ? described(reader.expression(element, context, isConst), commentOn(element, context)) : ABSENT,
      );
  }
  if (isTuple) return [{ kind: 'tuple', parts }];
  return [{ kind: 'list', element: isConst ? union(parts) : widen(union(parts)) }];
}

function typeOfObject(reader: TypeReader, node: ObjectExpression, context: TypeContext, isConst: boolean): Type {
  const properties = new Map<string, Property>();
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const spread = reader.expression(property.argument, context, isConst);
      if (spread[0]?.kind !== 'object' || spread[0].keys || spread[1]) return unknown();
      for (const [key, each] of spread[0].properties) properties.set(key, each);
      continue;
    }
    const isWritten = property.key.type === 'Identifier' && !property.computed;
    const key = isWritten ? nameOf(property.key) : constantOf(reader.expression(property.key, context));
    if (key === undefined) return unknown();
    const member = String(key);
    const read = (): Type => {
      const type = reader.expression(property.value, context, isConst);
      return isConst ? type : widen(type);
    };
    const type = (): Type => reader.once(property, member, read, true);
    properties.set(member, { type, description: commentOn(property, context), isNumeric: typeof key === 'number' });
  }
  return [{ kind: 'object', properties }];
}

function typeOfNew(
  reader: TypeReader,
  { callee, typeArguments, arguments: [start] }: NewExpression,
  context: TypeContext,
): Type {
  const name = nameOf(callee) ?? '';
  const isCollection = /^(?:Set|Map|Array)$/.test(name) && !reader.names.resolve(callee, context.scope, 'value');
  if (!isCollection || typeArguments) {
    const reference = { ...callee, type: 'TSTypeReference', typeName: callee, typeArguments } as TSTypeReference;
    return explicitType(reader, reference, context);
  }
  const entries = start && name !== 'Array' ? elementsOf(reader.expression(start, context, true)) : [];
  const element = widen(name === 'Map' ? indexed(entries, fresh(1)) : entries);
  return [{ kind: name === 'Map' ? 'map' : name === 'Set' ? 'set' : 'list', element }];
}
