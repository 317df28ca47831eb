// The types of expressions with operators.
import type { BinaryExpression, ConditionalExpression, LogicalExpression, Node, UnaryExpression } from 'oxc-parser';
import { textOf } from '../nodes.js';
import { elementsOf } from './type-operators.js';
import type { TypeContext, TypeReader } from './type-reader.js';
import { constantOf, fresh, isCollection, isLiteral, isSubtype, isUnknown, listOf, MAX_TYPE_SIZE } from './type.js';
import { nonNullable, scalar, UNDEFINED, union, unknown, type Constant, type Type, type UnionMember } from './type.js';

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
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

/** Whether every value of a type has this primitive type. */
const isOnly = (type: Type, name: 'string' | 'number' | 'bigint' | 'boolean'): boolean =>
  nonNullable(type).length > 0 && isSubtype(type, scalar(name));

/** The result of arithmetic on constants. The value is kept, since the members of an enum may be computed. */
function computed(value: Constant): Type {
  if (typeof value === 'string' && value.length > MAX_TYPE_SIZE) return scalar('string');
  return [{ ...fresh(value)[0], isComputed: true }];
}

/** The type of `-a`, `!a` and the like. */
export function typeOfUnary(reader: TypeReader, { operator, argument }: UnaryExpression, context: TypeContext): Type {
  if (operator === '!') return scalar('boolean');
  if (operator === 'void') return UNDEFINED;
  if (!/^[-+~]$/.test(operator)) return unknown();
  const type = reader.expression(argument, context);
  const value = constantOf(type);
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (operator === '~') return computed(~value);
    // Only a sign right before a literal makes another literal.
    return (argument.type === 'Literal' ? fresh : computed)(operator === '-' ? -value : value);
  }
  if (operator === '+' || isOnly(type, 'number')) return scalar('number');
  return isOnly(type, 'bigint') ? scalar('bigint') : unknown();
}

/** The type of `a + b`, `a < b` and the like. */
export function typeOfBinary(reader: TypeReader, node: BinaryExpression, context: TypeContext): Type {
  const apply = ARITHMETIC[node.operator];
  if (!apply) return scalar('boolean');
  const operands = [node.left, node.right].map((each) => reader.expression(each, context));
  const values = operands.map(constantOf);
  if (values.every((value) => typeof value === 'number' || typeof value === 'string'))
    return computed(apply(...(values as [number, number])));
  if (node.operator === '+' && operands.some((type) => isOnly(type, 'string'))) return scalar('string');
  // Both sides of any other operator have the same type, so one side is enough to tell it.
  const name = (['number', 'bigint'] as const).find((each) =>
    node.operator === '+' ? operands.every((type) => isOnly(type, each)) : operands.some((type) => isOnly(type, each)),
  );
  return name ? scalar(name) : unknown();
}

/** The union of the two sides of `?:`, `??` or `||`. If only one side can be read, it is the guess for both. */
function eitherSide(reader: TypeReader, sides: Type[]): Type {
  const type = union(sides);
  const known = type.filter((member) => !isUnknown(member));
  if (known.length < type.length) reader.doubt('only one side of it can be read');
  return nonNullable(known).length ? known : unknown();
}

/** Matches a test that can narrow more than `null` and `undefined` away: a call, a comparison, `in` or `instanceof`. */
const NARROWING_TEST = /\(|[!=]==?(?!=|\s*(?:undefined|null)\b)|\b(?:in|instanceof)\b/;

/** The type of `a ? b : c`. */
export function typeOfConditional(reader: TypeReader, node: ConditionalExpression, context: TypeContext): Type {
  const test = textOf(node.test, context.scope);
  const readSide = (side: Node): Type => {
    if (textOf(side, context.scope) === test && side === node.consequent)
      return reader.expression(side, context).filter((member) => !isFalsy(member));
    if (!NARROWING_TEST.test(test)) return reader.expression(side, context);
    const narrowedNames = new Set([...(context.narrowedNames ?? []), ...(test.match(/[\w$.]+/g) ?? [])]);
    return reader.expression(side, { ...context, narrowedNames });
  };
  return eitherSide(reader, [node.consequent, node.alternate].map(readSide));
}

const isFalsy = (member: UnionMember): boolean => member.kind === 'absent' || (isLiteral(member) && !member.value);

/** Whether a value of this type can make `??` or `||` go on to its right side. */
function canFallThrough(type: Type, operator: string): boolean {
  if (operator === '??') return type.some(({ kind }) => kind === 'absent');
  return type.some((member) => isFalsy(member) || (member.kind === 'scalar' && !/date|url/.test(member.name)));
}

/** The type of `a ?? b`, `a || b` or `a && b`. */
export function typeOfLogical(reader: TypeReader, node: LogicalExpression, context: TypeContext): Type {
  const left = reader.expression(node.left, context);
  const right = reader.expression(node.right, context);
  if (node.operator === '&&') {
    if (!isOnly(left, 'boolean') || !isOnly(right, 'boolean')) reader.doubt('the type of && is not worked out');
    return eitherSide(reader, [left, right]);
  }
  const kept = node.operator === '||' ? left.filter((member) => !isFalsy(member)) : nonNullable(left);
  // The left side is the context of the right: in `modes ?? ['dev']`, the array is a `Mode[]` and not a `string[]`.
  if (kept.some((member) => isCollection(member) && member.element.some(isLiteral)) && !isSubtype(right, kept)) {
    const isArray = node.right.type === 'ArrayExpression';
    if (isArray && isSubtype(listOf(elementsOf(reader.expression(node.right, context, true))), kept)) return kept;
    reader.doubt('its two sides have different elements');
  }
  const type = eitherSide(reader, [kept, right]);
  if (!canFallThrough(left, node.operator) && !isSubtype(right, kept)) reader.doubt('its right side may never be used');
  return type;
}
