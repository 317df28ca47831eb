// Warnings for a field whose options may not match its type. They are not errors, since the program may well work.
import { textOf } from '../reading/nodes.js';
import { isLiteral, isUnknown, nonNullable, type Type } from '../reading/types/type.js';
import { reportWarning, type FieldContext } from './context.js';
import { mayHave } from './explicit-options.js';
import type { FieldFacts } from './field-facts.js';
import { commonType, type ValueOptions } from './value-options.js';

const SHAPE_OPTIONS = ['multiple', 'set', 'map', 'arity', 'separator', 'passthrough', 'count'];

/** A type to suggest in an annotation. */
function exampleType(type: Type): string {
  const [first] = nonNullable(type);
  if (!first || !('element' in first))
    return { date: 'Date', url: 'URL' }[commonType(type) as string] ?? commonType(type) ?? 'number';
  const element = exampleType(first.element);
  return { list: `${element}[]`, set: `Set<${element}>`, map: `Map<string, ${element}>` }[first.kind];
}

/** In `@Param({ type: schema }) at?: z.infer<typeof schema>`, the annotation is that of one value. */
function isResultOfExplicitType({ decorator, scope }: FieldContext, { text }: FieldFacts): boolean {
  const name = /<typeof ([\w$.]+)>+(?: \| (?:undefined|null))*$/.exec(text)?.[1];
  const explicitType = /\btype:\s*([\w$.]+)\s*[,}]/.exec(textOf(decorator.node, scope))?.[1];
  return name !== undefined && name === explicitType;
}

/** An explicit `type` is that of one value. Whether the field has one value or many still comes from its own type. */
function warnAboutShape(context: FieldContext, facts: FieldFacts): void {
  const { type, explicit, showsShape, isAnnotated, node, text } = facts;
  const mayBeCollection = type.some((member) => isUnknown(member) && !member.isSingleValue);
  if (!mayBeCollection || showsShape || SHAPE_OPTIONS.some((key) => explicit.values.has(key))) return;
  if (isResultOfExplicitType(context, facts)) return;
  const fix = isAnnotated ? 'add multiple: false, or else multiple, set or map: true' : 'annotate the field';
  reportWarning(context, node, `cannot tell whether ${text} is one value or several; ${fix}`);
}

/** `x?: true` cannot be expressed in options, since a boolean has no choices. */
function isOneBoolean({ type, isAnnotated, isFlag }: FieldFacts): boolean {
  const [only, second] = nonNullable(type);
  return isAnnotated && !isFlag && !!only && !second && isLiteral(only) && typeof only.value === 'boolean';
}

/** Warns if TypeScript may give the field another type than its options say. */
export function warnIfUnsure(context: FieldContext, facts: FieldFacts, result: ValueOptions): void {
  const { type, explicit, isAnnotated, node, text } = facts;
  const doubt =
    facts.doubt ?? result.doubt ?? (isOneBoolean(facts) ? 'it would accept both true and false' : undefined);
  if (result.isUnreadable && (isAnnotated || mayHave(explicit, 'type', 'choices'))) {
    warnAboutShape(context, facts);
  } else if (isAnnotated) {
    if (!doubt || explicit.values.has('choices')) return;
    reportWarning(
      context,
      node,
      `cannot be sure of the type ${text}, since ${doubt}; write the type out, or give choices`,
    );
  } else if ((doubt || result.isUnreadable) && !explicit.values.has('type') && !explicit.values.has('choices')) {
    const fix = `annotate it, as in ${context.key}: ${exampleType(type)} = ${text}`;
    reportWarning(context, node, `cannot be sure of the type of ${text}${doubt ? `, since ${doubt}` : ''}; ${fix}`);
  }
}
