// What is known of a field before its options are worked out.
import type { Node } from 'oxc-parser';
import { textOf } from '../reading/nodes.js';
import type { Scope } from '../reading/scope.js';
import { widen, type TypeReader, type TypeResult } from '../reading/types/type-reader.js';
import { isLiteral, nonNullable } from '../reading/types/type.js';
import type { FieldContext } from './context.js';
import type { FieldNode } from './decorators.js';
import { readExplicitOptions, type ExplicitOptions } from './explicit-options.js';
import { commonType } from './value-options.js';

/** A field's type, and what else its options depend on. */
export interface FieldFacts extends TypeResult {
  explicit: ExplicitOptions;
  isAnnotated: boolean;
  /** It starts with a value other than `undefined` or `null`, as far as the source tells. */
  hasInitialValue: boolean;
  /** Its initial value cannot be `undefined`, so the parser will see whether it is a collection. */
  showsShape: boolean;
  isFlag: boolean;
  /** The annotation, else the initial value, else the name. Messages point at it. */
  node: Node;
  /** That node's text, on one line. */
  text: string;
}

const MAX_TEXT_LENGTH = 120;

/** The type of a field: its annotation, or else the widened type of its initial value. */
export function readFieldType(
  { typeAnnotation, value, readonly }: FieldNode,
  scope: Scope,
  reader: TypeReader,
): TypeResult {
  return reader.track(() => {
    if (typeAnnotation) return reader.annotation(typeAnnotation, { scope });
    const type = value ? reader.expression(value, { scope }) : [];
    // `readonly jobs = 4` has the type `4`, and is meant as a number. What a union of literals is meant as is unclear.
    const widening = type.filter((member) => isLiteral(member) && member.widened && typeof member.value !== 'boolean');
    if (readonly && widening.length && nonNullable(type).length > 1)
      reader.doubt('a readonly field keeps its literal types');
    return widen(reader, type);
  });
}

function shortText(node: Node, scope: Scope): string {
  const text = textOf(node, scope).replace(/\s+/g, ' ');
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}

/** Reads a field with one of the file's two readers. */
export function readFacts({ field, decorator, scope, file }: FieldContext, reader: TypeReader): FieldFacts {
  const { typeAnnotation, value } = field;
  const { type, doubt } = readFieldType(field, scope, reader);
  const valueType = value ? reader.track(() => reader.expression(value, { scope })).type : [];
  const isOpt = decorator.name === 'Opt';
  const explicit = readExplicitOptions(decorator.args[isOpt ? 1 : 0], scope, file.reader);
  const node = typeAnnotation?.typeAnnotation ?? value ?? field.key;
  return {
    type,
    doubt,
    explicit,
    isAnnotated: !!typeAnnotation,
    hasInitialValue: nonNullable(valueType).length > 0,
    showsShape: valueType.length > 0 && valueType.every(({ kind }) => kind !== 'absent' && kind !== 'unknown'),
    isFlag: decorator.name === 'Flag' || (isOpt && (commonType(type) === 'boolean' || explicit.values.has('count'))),
    node,
    text: shortText(node, scope),
  };
}
