// What the plan records about a member's decorator, beyond its arguments.
import type { Node } from 'oxc-parser';
import type { Extra } from '../../derive/plan.js';
import { WAYS_TO_BUILD } from '../build-error.js';
import { isTypeScript } from '../reading/file-kinds.js';
import { nameOf } from '../reading/nodes.js';
import { className } from './class-info.js';
import { reportError, type FieldContext, type FileContext } from './context.js';
import type { ClassInfo, DecoratorUse, FieldNode, MemberNode } from './decorators.js';
import { inferField } from './field.js';
import { inferSubcommand, type InferredSubcommand } from './subcommand.js';
import { designTypeOf } from './value-options.js';

function placementOf(member: MemberNode): Extra['placement'] {
  if (member.static) return 'static';
  if (member.key.type === 'PrivateIdentifier') return 'private';
  return /Method/.test(member.type) && !/^[gs]et$/.test((member as { kind: string }).kind) ? 'method' : undefined;
}

/** The type annotation of a field, a getter or a setter. */
function annotationOf(member: MemberNode): Node | null | undefined {
  if (member.type !== 'MethodDefinition') return (member as FieldNode).typeAnnotation;
  const { returnType, params } = member.value;
  return returnType ?? (params[0] as { typeAnnotation?: Node } | undefined)?.typeAnnotation;
}

/** What a compiler would have told a decorator from plain `argclass` about its member. */
export function describePlainMember(member: MemberNode, { scope }: ClassInfo, file: FileContext): Extra {
  const { experimentalDecorators, emitDecoratorMetadata, strictNullChecks, strict } = file.compilerOptions;
  const placement = placementOf(member);
  if (placement) return { placement };
  if (!experimentalDecorators) return { placement: /Method/.test(member.type) ? 'method' : undefined };
  if (!emitDecoratorMetadata) return { placement: 'legacy' };
  const annotation = annotationOf(member);
  const type = annotation ? file.reader.annotation(annotation, { scope }) : [];
  return { placement: 'legacy', designType: designTypeOf(type, strictNullChecks ?? strict ?? false) };
}

/** Says why a decorator from `argclass/derive` cannot be used on this member, and how to fix that. */
function checkPlacement(decorator: DecoratorUse, member: MemberNode, path: string): string | undefined {
  if (!isTypeScript(path))
    return `argclass/derive reads types, and this file has none; run the build step on the TypeScript source ${WAYS_TO_BUILD}, or import from 'argclass'`;
  if (decorator.name === 'Command') return 'move @Command from the field to its class';
  const placement = placementOf(member);
  if (placement === 'static') return 'it is static; remove `static`';
  if (placement === 'private') return 'it is #private, so it cannot be filled; remove the #';
  const isPlainField = !/Method/.test(member.type) && nameOf(member.key, member.computed) !== undefined;
  return isPlainField ? undefined : 'it is not a field with a plain name; move the decorator to one';
}

/** Whether a decorator takes options from its field's type and doc comment. */
export const readsFieldType = ({ name, isDerive }: DecoratorUse): boolean =>
  isDerive && /^(?:Flag|Param|Positional|Opt)$/.test(name);

/** Reads what the source adds to a decorator from `argclass/derive`. Some, such as `@Alias`, get nothing. */
export function inferMember(
  decorator: DecoratorUse,
  member: MemberNode,
  info: ClassInfo,
  file: FileContext,
): InferredSubcommand | undefined {
  const { scope } = info;
  const key = nameOf(member.key, member.computed) ?? '[computed]';
  const label = `${className(info)}.${key}`;
  const context: FieldContext = { file, field: member as FieldNode, decorator, scope, key, label };
  const error = checkPlacement(decorator, member, scope.source.path);
  if (error) {
    reportError(context, member.key, error);
    return undefined;
  }
  if (decorator.name === 'Subcommand') return inferSubcommand(context);
  return readsFieldType(decorator) ? inferField(context) : undefined;
}
