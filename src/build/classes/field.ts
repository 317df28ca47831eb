// What a field's annotation, initial value and doc comment say about its options.
import type { Derived } from '../../derive/plan.js';
import { WAYS_TO_BUILD, type Diagnostic } from '../build-error.js';
import { docBefore } from '../reading/comments.js';
import { TOO_DEEP } from '../reading/names.js';
import type { TypeReader } from '../reading/types/type-reader.js';
import { nonNullable, NULL, UNDEFINED, type UnionMember } from '../reading/types/type.js';
import { fieldDiagnostic, reportError, type FieldContext, type Inferred } from './context.js';
import { startOf } from './decorators.js';
import { mayHave } from './explicit-options.js';
import { readFacts, type FieldFacts } from './field-facts.js';
import { warnIfUnsure } from './field-warnings.js';
import { adviceFor } from './type-advice.js';
import { commonType, toValueOptions, type ValueOptions } from './value-options.js';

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

/** `name!` is required, and a flag that may be `undefined` stays so until it is given. */
function inferPresence({ field }: FieldContext, { type, explicit, isFlag, hasInitialValue }: FieldFacts): Derived {
  const mayBeAbsent = field.optional || type.some(({ kind }) => kind === 'absent');
  if (!mayBeAbsent) return field.definite ? { required: true } : {};
  const takesValue = explicit.values.has('arity') || explicit.values.has('implicit');
  return isFlag && !takesValue && !hasInitialValue ? { optional: true } : {};
}

/** A flag whose type is a union of literals or an enum becomes one flag for each choice. */
function inferFlag(context: FieldContext, facts: FieldFacts): Inferred {
  const { choices, type, multiple, set, map } = toValueOptions(facts.type, false).options;
  if (choices && !(type ?? multiple ?? set ?? map)) return { derived: { choices }, extra: {} };
  if (!facts.explicit.values.has('choices')) checkFlagType(context, facts);
  return { derived: {}, extra: {} };
}

function checkFlagType(
  context: FieldContext,
  { type, explicit, isAnnotated, hasInitialValue, node, text }: FieldFacts,
): void {
  const name = commonType(type);
  const isUnknown = type.every(({ kind }) => kind === 'unknown' || kind === 'absent');
  // With an initial value, the parser notices if the type is not a boolean after all.
  if (isAnnotated && isUnknown && !hasInitialValue && !mayHave(explicit, 'count', 'choices')) {
    const message = `cannot read the type ${text}, so it is taken for a boolean; write boolean, or give @Flag choices`;
    context.file.warnings.push(fieldDiagnostic(context, node, message));
  }
  const hasChoices = (name === 'string' || name === 'number') && mayHave(explicit, 'choices');
  if (
    !isAnnotated ||
    isUnknown ||
    hasChoices ||
    name === 'boolean' ||
    (name === 'number' && mayHave(explicit, 'count'))
  )
    return;
  const isOptionalValue = type.some((member) => commonType([member]) === 'boolean');
  const param = isOptionalValue ? "@Param({ arity: 'optional' })" : '@Param';
  const message = `a flag is a boolean, or a number with count: true; change the type ${text}, or use ${param}`;
  reportError(context, node, message);
}

/** Whether the options let the field hold `true` or `false` beside its values. */
function addsBooleans({ explicit: { values }, isFlag }: FieldFacts): boolean {
  const isNegatable = values.has('negatable') && values.get('negatable')?.() !== false;
  return values.get('arity')?.() === 'optional' || (!isFlag && isNegatable);
}

function unreadableMessage({ decorator, key }: FieldContext, facts: FieldFacts, result: ValueOptions): string {
  const reason = facts.doubt === TOO_DEEP ? TOO_DEEP : result.reason;
  const { type, isAnnotated, hasInitialValue, text } = facts;
  if (!isAnnotated && !hasInitialValue)
    return `it has no type to read; annotate it, as in ${key}?: string. If another tool has stripped the types, put the build step before it ${WAYS_TO_BUILD}`;
  const subject = `${isAnnotated ? 'a value of the type' : 'a value like'} ${text}${reason ? `, since ${reason}` : ''}`;
  return `cannot tell how to read ${subject}; ${adviceFor({ type: nonNullable(type), text, key, decorator: decorator.name })}`;
}

/** The type cannot be turned into options. That is an error, unless the decorator has a `type` or `choices`. */
function reportUnreadable(context: FieldContext, facts: FieldFacts, result: ValueOptions): Inferred['extra'] {
  const { isAnnotated, explicit, node } = facts;
  const message = unreadableMessage(context, facts, result);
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
    reportError(context, node, `${text} does not show what the field takes besides true and false; ${fix}`);
    return { derived: {}, extra: {} };
  }
  warnIfUnsure(context, facts, result);
  // The parser infers as much from a literal, and the plan stays short.
  if (isFromValue && node.type === 'Literal' && !(hidesValueType && mayHoldBooleans)) return { derived: {}, extra: {} };
  // Should the initial value be undefined at run time, this placement makes that an error and not a guess.
  if (isLeftToRunTime) return { derived: result.options, extra: { placement: 'legacy' } };
  return { derived: result.options, extra: result.isUnreadable ? reportUnreadable(context, facts, result) : {} };
}

/** `name!: T | null` has no initial value, yet its type says that it is never `undefined`. */
function startsAsNull({ field }: FieldContext, { type }: FieldFacts): boolean {
  const has = ([member]: UnionMember[]): boolean => type.includes(member as UnionMember);
  return !!field.definite && !field.value && !field.declare && has(NULL) && !has(UNDEFINED);
}

/** The outcome of reading a field with one reader. Its diagnostics are not yet the file's. */
interface Attempt extends Inferred {
  facts: FieldFacts;
  errors: Diagnostic[];
  warnings: Diagnostic[];
}

function attempt(outer: FieldContext, reader: TypeReader): Attempt {
  const diagnostics = { errors: [], warnings: [] };
  const context = { ...outer, file: { ...outer.file, ...diagnostics } };
  const facts = readFacts(context, reader);
  const { derived, extra } = context.decorator.name === 'Flag' ? inferFlag(context, facts) : inferValue(context, facts);
  return { derived: { ...inferPresence(context, facts), ...derived }, extra, facts, ...diagnostics };
}

const hasFailed = ({ errors, extra }: Attempt): boolean => errors.length > 0 || !!extra.unreadable;

/** A package declares `const DEFAULT_PORT: 80`, which is hardly meant as the only choice of `port = DEFAULT_PORT`. */
const acceptsOnlyItsDefault = ({ derived, facts }: Attempt): boolean =>
  !facts.isAnnotated && [derived, ...(derived.elements ?? [])].some(({ choices }) => choices?.length === 1);

/**
 * A library's types may change with any update, and the programmer cannot fix them. So if a field works without them, they
 * never make it fail: the field is then read from the project's own files alone, with a warning.
 */
function bestAttempt(context: FieldContext): Attempt {
  const withLibraries = attempt(context, context.file.libraryReader);
  if (!hasFailed(withLibraries) && !acceptsOnlyItsDefault(withLibraries)) return withLibraries;
  const without = attempt(context, context.file.reader);
  if (hasFailed(without)) return withLibraries;
  const [error] = withLibraries.errors;
  if (error && !without.warnings.length) without.warnings.push(error);
  return without;
}

/** Reads a flag, param, positional or `@Opt`. */
export function inferField(context: FieldContext): Inferred {
  const { derived, extra, facts, errors, warnings } = bestAttempt(context);
  context.file.errors.push(...errors);
  if (!errors.length) context.file.warnings.push(...warnings);
  return { derived: { ...readFieldDoc(context), ...derived }, extra, startsAsNull: startsAsNull(context, facts) };
}
