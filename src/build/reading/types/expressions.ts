// The types that TypeScript would infer for expressions.
import type { BinaryExpression, CallExpression, Node, TSSatisfiesExpression } from 'oxc-parser';
import { nameOf, textOf } from '../nodes.js';
import { explicitType } from './annotations.js';
import { typeOfBinary, typeOfConditional, typeOfLogical, typeOfUnary } from './expression-operators.js';
import { libraryValue, typeOfLibraryCall } from './library-values.js';
import { typeOfArray, typeOfNew, typeOfObject, typeOfTemplate } from './literal-expressions.js';
import { elementsOf, indexedAccess } from './type-operators.js';
import type { TypeContext, TypeReader } from './type-reader.js';
import {
  constAsserted,
  fresh,
  isCollection,
  isLiteral,
  listOf,
  nonNullable,
  NULL,
  scalar,
  unknown,
  unknownValue,
  withoutWidening,
} from './type.js';
import type { ObjectType, Property, Type } from './type.js';
import { typeOfName } from './variables.js';

const SATISFIES = 'satisfies may keep its literal types';

/** The type of an expression. With `isConst` it is under `as const`, so arrays and objects keep their literal types. */
export function typeOfExpression(reader: TypeReader, node: Node, context: TypeContext, isConst: boolean): Type {
  switch (node.type) {
    case 'Literal':
      if ('regex' in node) return unknownValue();
      return node.value === null ? NULL : fresh(node.value);
    case 'TemplateLiteral':
      return typeOfTemplate(reader, node, context, isConst);
    case 'ArrayExpression':
      return typeOfArray(reader, node, context, isConst);
    case 'ObjectExpression':
      return typeOfObject(reader, node, context, isConst ? 'deep' : 'none');
    case 'NewExpression':
      return typeOfNew(reader, node, context);
    case 'CallExpression':
      return typeOfCall(reader, node, context);
    case 'Identifier':
    case 'MemberExpression':
    case 'TSQualifiedName':
    case 'TSImportType':
      return typeOfName(reader, node, context);
    case 'MetaProperty':
      return libraryValue(reader, textOf(node, context.scope));
    default:
      return typeOfOperator(reader, node, context);
  }
}

const isConstKeyword = (node: Node): boolean => node.type === 'TSTypeReference' && nameOf(node.typeName) === 'const';

function typeOfOperator(reader: TypeReader, node: Node, context: TypeContext): Type {
  switch (node.type) {
    case 'UnaryExpression':
      return typeOfUnary(reader, node, context);
    case 'BinaryExpression':
      return typeOfBinary(reader, node as BinaryExpression, context);
    case 'LogicalExpression':
      return typeOfLogical(reader, node, context);
    case 'ConditionalExpression':
      return typeOfConditional(reader, node, context);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      if (!isConstKeyword(node.typeAnnotation)) return explicitType(reader, node.typeAnnotation, context);
      return constAsserted(reader.expression(node.expression, context, true));
    case 'TSSatisfiesExpression':
      return typeOfSatisfies(reader, node, context);
    case 'TSNonNullExpression':
    case 'ChainExpression':
      return reader.expression(node.expression, context);
    default:
      return unknown();
  }
}

/** Whether a type may make TypeScript keep the literal types, or the tuple, of an expression that is checked against it. */
const mayKeepLiterals = (type: Type): boolean =>
  nonNullable(type).some((member) =>
    isCollection(member) ? member.element.some(({ kind }) => kind !== 'scalar') : member.kind !== 'scalar',
  );

/** `{ mode: 'dev' } satisfies Config` keeps `'dev'` if `Config['mode']` has literals. Reading such a property is a doubt. */
function checkedAgainst(reader: TypeReader, object: ObjectType, expected: Type): Type {
  const properties = new Map<string, Property>();
  for (const [key, property] of object.properties) {
    const type = (): Type => {
      if (mayKeepLiterals(indexedAccess(nonNullable(expected), fresh(key)))) reader.doubt(SATISFIES);
      return property.type();
    };
    properties.set(key, { ...property, type });
  }
  return [{ ...object, properties }];
}

function typeOfSatisfies(reader: TypeReader, node: TSSatisfiesExpression, context: TypeContext): Type {
  const { expression } = node;
  if (!/^(?:Array|Object|New|Conditional|Logical)Expression$/.test(expression.type))
    return reader.expression(expression, context);
  const expected = nonNullable(reader.annotation(node.typeAnnotation, context));
  const [only] = expected.length === 1 ? expected : [];
  // `['a', 'b'] satisfies Mode[]` keeps its literals, as `as const` would.
  if (expression.type === 'ArrayExpression' && only?.kind === 'list' && only.element.every(isLiteral))
    return listOf(withoutWidening(elementsOf(reader.expression(expression, context, true))));
  if (expression.type === 'ObjectExpression' && only?.kind === 'object' && only.values?.every(isLiteral))
    return typeOfObject(reader, expression, context, 'shallow');
  const type = reader.expression(expression, context);
  if (type[0]?.kind === 'object' && !type[1]) return checkedAgainst(reader, type[0], expected);
  if (type.some(isCollection) && mayKeepLiterals(expected)) reader.doubt(SATISFIES);
  return type;
}

/** The return type that is written on a function, unless the function is generic or overloaded. */
function writtenReturnType(reader: TypeReader, callee: Node, context: TypeContext): Type | undefined {
  const symbol = reader.names.resolve(callee, context.scope, 'value');
  if (symbol?.kind !== 'declared' || symbol.parts.length > 1) return undefined;
  const [{ node }] = symbol.parts;
  const called = node.type === 'VariableDeclarator' ? node.init : node;
  if (!called || !('returnType' in called) || !called.returnType || called.typeParameters) return undefined;
  if (node.type === 'VariableDeclarator' && node.id.typeAnnotation) reader.doubt('its function has two signatures');
  return explicitType(reader, called.returnType, { scope: symbol.scope });
}

function typeOfCall(reader: TypeReader, { callee, arguments: [argument] }: CallExpression, context: TypeContext): Type {
  const returnType = writtenReturnType(reader, callee, context);
  if (returnType) return returnType;
  const name = reader.names.resolve(callee, context.scope, 'value') ? '' : textOf(callee, context.scope);
  if (/^(?:Number|parseInt|parseFloat)$/.test(name)) return scalar('number');
  if (name !== 'Object.freeze' || !argument) return typeOfLibraryCall(reader, callee, context);
  if (argument.type === 'ObjectExpression') return typeOfObject(reader, argument, context, 'shallow');
  return reader.expression(argument, context);
}
