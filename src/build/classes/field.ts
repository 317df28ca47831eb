// What a field's annotation, initial value and doc comment say about its options.
import type { Node } from 'oxc-parser';
import type { Derived } from '../../derive/plan.js';
import { WAYS_TO_BUILD } from '../build-error.js';
import { docBefore } from '../reading/comments.js';
import { textOf } from '../reading/nodes.js';
import { widen, type Type } from '../reading/types/type.js';
import { fieldDiagnostic, reportError, type FieldContext, type Inferred } from './context.js';
import { startOf } from './decorators.js';
import { mayHave, readExplicitOptions, type ExplicitOptions } from './explicit-options.js';
import { commonType, toValueOptions, type ValueOptions } from './value-options.js';

/** What is known of a field before its options are worked out. */
interface FieldFacts {
  type: Type;
  explicit: ExplicitOptions;
  isAnnotated: boolean;
  /** It starts with a value other than `undefined` or `null`. */
  hasInitialValue: boolean;
  isFlag: boolean;
  /** The annotation, else the initial value, else the name. Messages point at it. */
  node: Node;
  /** That node's text, on one line. */
  text: string;
}

const MODIFIERS = /(?:(?:public|private|protected|readonly|override|declare|accessor)\s+)*$/;

/** The options that a field's doc comment gives. The comment may be before, among or after the decorators. */
export function readFieldDoc({ field, scope: { source } }: FieldContext): Derived {
  const decorators = field.decorators ?? [];
  const lastEnd = decorators.at(-1)?.end ?? field.start;
  const afterDecorators = lastEnd + source.text.slice(lastEnd, field.key.start).search(MODIFIERS);
  const offsets = [startOf(field, field), ...decorators.slice(1).map(({ start }) => start), afterDecorators];
  const { description, details, deprecated } = docBefore(source, ...offsets);
  return { description, details, deprecated };
}

function readFacts({ field, decorator, scope, file: { reader } }: FieldContext): FieldFacts {
  const { typeAnnotation, value } = field;
  const valueType = value ? reader.expression(value, { scope }) : [];
  const type = typeAnnotation ? reader.annotation(typeAnnotation, { scope }) : widen(valueType);
  const isOpt = decorator.name === 'Opt';
  const explicit = readExplicitOptions(decorator.args[isOpt ? 1 : 0], scope, reader);
  const node = typeAnnotation?.typeAnnotation ?? value ?? field.key;
  return {
    type,
    explicit,
    isAnnotated: !!typeAnnotation,
    hasInitialValue: valueType.some(({ kind }) => kind !== 'absent'),
    isFlag: decorator.name === 'Flag' || (isOpt && (commonType(type) === 'boolean' || explicit.values.has('count'))),
    node,
    text: textOf(node, scope).replace(/\s+/g, ' '),
  };
}

/** `name!` is required, and a flag that may be `undefined` stays so until it is given. */
function inferPresence({ field }: FieldContext, { type, explicit, isFlag, hasInitialValue }: FieldFacts): Derived {
  const mayBeAbsent = field.optional || type.some(({ kind }) => kind === 'absent');
  if (!mayBeAbsent) return field.definite ? { required: true } : {};
  const takesValue = explicit.values.has('arity') || explicit.values.has('implicit');
  return isFlag && !takesValue && !hasInitialValue ? { optional: true } : {};
}

function checkFlagType(context: FieldContext, { type, explicit, isAnnotated, node, text }: FieldFacts): void {
  const name = commonType(type);
  const isUnknown = type.every(({ kind }) => kind === 'unknown' || kind === 'absent');
  if (!isAnnotated || isUnknown || name === 'boolean' || (name === 'number' && mayHave(explicit, 'count'))) return;
  const message = `a flag holds a boolean, or a number with count: true; change the type ${text}, or use @Param`;
  reportError(context, node, message);
}

/** Whether the options let the field hold `true` or `false` beside its values. */
function addsBooleans({ explicit: { values }, isFlag }: FieldFacts): boolean {
  const isNegatable = values.has('negatable') && values.get('negatable')?.() !== false;
  return values.get('arity')?.() === 'optional' || (!isFlag && isNegatable);
}

/** The type cannot be turned into options. That is an error, unless the decorator has a `type` or `choices`. */
function reportUnreadable(context: FieldContext, facts: FieldFacts, { reason }: ValueOptions): Inferred['extra'] {
  const { isAnnotated, hasInitialValue, explicit, node, text } = facts;
  const subject = `${isAnnotated ? 'a value of the type' : 'a value like'} ${text}`;
  const message =
    isAnnotated || hasInitialValue
      ? `cannot tell how to read ${subject}${reason ? `, since ${reason}` : ''}; give @${context.decorator.name} a type, such as a function from text, or choices`
      : `it has no type to read; annotate it, as in ${context.key}?: string. If another tool has stripped the types, put the build step before it ${WAYS_TO_BUILD}`;
  if (!mayHave(explicit, 'type', 'choices')) reportError(context, isAnnotated ? node : context.field.key, message);
  if (!explicit.mayHaveMore) return {};
  // Only the running program can tell whether the options have one, so the plan carries the error.
  const error = fieldDiagnostic(context, node, message);
  return { unreadable: `${error.file.split(/[\\/]/).at(-1)}:${error.line}:${error.column}: ${error.message}` };
}

/** Works out the options of a param or positional from its type. */
function inferValue(context: FieldContext, facts: FieldFacts): Inferred {
  const { type, explicit, isAnnotated, hasInitialValue, node, text } = facts;
  const mayHoldBooleans = mayHave(explicit, 'negatable', 'arity');
  const result = toValueOptions(type, mayHoldBooleans);
  const isFromValue = !isAnnotated && hasInitialValue;
  const isLeftToRunTime = isFromValue && result.isUnreadable && !result.reason;
  // In `open = false` with an optional value, the initial value says nothing of the values that can be typed.
  const hidesValueType = isLeftToRunTime || (isFromValue && commonType(type) === 'boolean');
  if (hidesValueType && addsBooleans(facts) && !mayHave(explicit, 'type', 'choices')) {
    const fix = `annotate it, as in ${context.key}: string | boolean = ${text}, or use @Flag`;
    reportError(context, node, `${text} does not tell what it takes beside true and false; ${fix}`);
    return { derived: {}, extra: {} };
  }
  // The parser infers as much from a literal, and the plan stays short.
  if (isFromValue && node.type === 'Literal' && !(hidesValueType && mayHoldBooleans)) return { derived: {}, extra: {} };
  // Should the initial value be undefined at run time, this placement makes that an error and not a guess.
  if (isLeftToRunTime) return { derived: result.options, extra: { placement: 'legacy' } };
  return { derived: result.options, extra: result.isUnreadable ? reportUnreadable(context, facts, result) : {} };
}

/** Reads a flag, param, positional or `@Opt`. */
export function inferField(context: FieldContext): Inferred {
  const facts = readFacts(context);
  const common = { ...readFieldDoc(context), ...inferPresence(context, facts) };
  if (context.decorator.name === 'Flag') {
    checkFlagType(context, facts);
    return { derived: common, extra: {} };
  }
  const { derived, extra } = inferValue(context, facts);
  return { derived: { ...common, ...derived }, extra };
}
