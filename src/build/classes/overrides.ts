// A subclass can declare a field again with a narrower type and no decorator. The option is then still its base's.
import { diagnosticAt } from '../build-error.js';
import { nameOf, textOf } from '../reading/nodes.js';
import { isCollection, isLiteral, isSubtype, isUnknown, nonNullable, type Type } from '../reading/types/type.js';
import { className, inheritanceChain } from './class-info.js';
import type { FileContext } from './context.js';
import { decoratorsOn, membersOf, type ClassInfo, type DecoratorUse, type FieldNode } from './decorators.js';
import { readFieldType } from './field-facts.js';
import { readsFieldType } from './member.js';

/** A field in its class. */
interface ClassField {
  info: ClassInfo;
  field: FieldNode;
}

/** The instance fields of a subclass that have no decorator, and so may override an option. */
export function undecoratedFields({ node }: ClassInfo): FieldNode[] {
  if (!node.superClass) return [];
  return membersOf(node).filter(
    (member) => /Property/.test(member.type) && !member.static && !member.decorators?.length,
  ) as FieldNode[];
}

/** The fields that a class inherits with decorators from argclass, by name. The nearest base wins. */
function inheritedFields(
  info: ClassInfo,
  file: FileContext,
): Map<string | undefined, ClassField & { decorators: DecoratorUse[] }> {
  const fields = new Map<string | undefined, ClassField & { decorators: DecoratorUse[] }>();
  for (const base of inheritanceChain(info, file.libraryReader.names).slice(1).reverse()) {
    for (const member of membersOf(base.node)) {
      const decorators = decoratorsOn(member, base.scope);
      if (decorators.length)
        fields.set(nameOf(member.key, member.computed), { info: base, field: member as FieldNode, decorators });
    }
  }
  return fields;
}

const annotationText = ({ field, info }: ClassField): string | undefined =>
  field.typeAnnotation ? textOf(field.typeAnnotation.typeAnnotation, info.scope) : undefined;

const elementsOrSelf = (type: Type): Type => type.flatMap((member) => (isCollection(member) ? member.element : member));

/** Whether a field is `undefined` or `null` when nothing sets it. */
function mayBeAbsent({ optional, value }: FieldNode, type: Type): boolean {
  if (value) return value.type === 'Literal' && value.raw === 'null';
  return !!optional || nonNullable(type).length < type.length;
}

/** Whether the overriding field may leave out some value that the base's option accepts. */
function mayNarrow(own: ClassField, base: ClassField, { libraryReader }: FileContext): boolean {
  const { type, doubt } = readFieldType(own.field, own.info.scope, libraryReader);
  const baseType = readFieldType(base.field, base.info.scope, libraryReader).type;
  // `name!: T` and `declare name: T` promise a value that an optional option does not give.
  const promisesValue = (own.field.definite || own.field.declare) && !mayBeAbsent(own.field, type);
  if (promisesValue && mayBeAbsent(base.field, baseType)) return true;
  const elements = nonNullable(elementsOrSelf(type));
  if (!elements.length) return false;
  const isUnsure = !!doubt || [...elements, ...elementsOrSelf(baseType)].some(isUnknown);
  if (!own.field.typeAnnotation) {
    // A field without an annotation only gives another default, unless its base has choices to narrow.
    return elementsOrSelf(baseType).some(isLiteral) && (isUnsure || !isSubtype(baseType, type));
  }
  return isSubtype(baseType, type) ? false : !isUnsure || annotationText(own) !== annotationText(base);
}

/** Warns about each field of a class that narrows an option which the class inherits. */
export function checkOverrides(info: ClassInfo, file: FileContext): void {
  const fields = undecoratedFields(info);
  const inherited = fields.length ? inheritedFields(info, file) : undefined;
  for (const field of fields) {
    const key = nameOf(field.key, field.computed);
    const base = key === undefined ? undefined : inherited?.get(key);
    const decorator = base?.decorators.find(readsFieldType);
    if (!base || !decorator || !mayNarrow({ info, field }, base, file)) continue;
    const message = `${className(info)}.${key}: it narrows the type of ${className(base.info)}.${key}, whose option still accepts all that it did; repeat @${decorator.name} and any @Alias here`;
    const node = field.typeAnnotation?.typeAnnotation ?? field.key;
    file.warnings.push(diagnosticAt(info.scope.source, node.start, message));
  }
}
