// @lazy-chunk values
// Calls the user's own types and validators.
import { throwSchemaError, SchemaError } from '../errors.js';
import { messageOf } from '../text/quote.js';
import { ignoreRejection, isPromise, tagOf } from './any-value.js';
import { InvalidValue, type AsyncValidationHandler } from './invalid-value.js';
import { pathSettingsOf, withPathSettings, type Source } from './source.js';
import { isReusable, type CustomType, type ReusableType, type StandardSchema } from './value-type.js';

interface SchemaResult {
  value?: unknown;
  issues?: readonly SchemaIssue[];
}

interface SchemaIssue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

function formatSchemaIssue({ message, path = [] }: SchemaIssue): string {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
  return keys.length ? `${keys.join('.')}: ${message}` : message;
}

/** When a transform throws, zod returns a promise as if the schema were async. Its `safeParse` reveals the error. */
function errorBehindPromise(schema: object, text: unknown): InvalidValue | undefined {
  try {
    (schema as { safeParse?(text: unknown): unknown }).safeParse?.(text);
  } catch (thrown) {
    if (!/synchronous parse/i.test(messageOf(thrown))) return invalidFromThrown(thrown);
  }
  return undefined;
}

function callType(type: CustomType | ReusableType, text: unknown, source: Source): unknown {
  if (!isReusable(type)) return (type as (text: unknown) => unknown)(text);
  return typeof text === 'string' ? type.parse(text, copySource(source)) : type.fromConfig?.(text, copySource(source));
}

/** Converts text with a custom type, or a config value with a reusable one. Returns the value or an `InvalidValue`. */
export function toCustom(
  type: CustomType | ReusableType,
  text: unknown,
  owner: string,
  source: Source = { from: 'default' },
): unknown {
  const schema = (type as Partial<StandardSchema>)['~standard'];
  let result: unknown;
  try {
    // Check for a schema first, because arktype's schemas are functions too.
    result = schema ? schema.validate(text) : callType(type, text, source);
  } catch (thrown) {
    if (thrown instanceof SchemaError && isReusable(type)) throw thrown;
    return invalidFromThrown(thrown, isReusable(type));
  }
  if (isPromise(result)) {
    ignoreRejection(result);
    return (schema && errorBehindPromise(type, text)) ?? throwAsyncTypeError(owner);
  }
  // `parseInt` and `parseFloat` report invalid text by returning `NaN`.
  if (!schema)
    return Number.isNaN(result) && text !== 'NaN' ? new InvalidValue({ kind: 'config', type: 'number' }) : result;
  const { value, issues } = result as SchemaResult;
  return issues ? new InvalidValue({ kind: 'custom', reason: issues.map(formatSchemaIssue).join('; ') }) : value;
}

/**
 * Calls the user's `validate`. If that returns a promise, the value counts as valid for now, and `onAsync` gets the outcome.
 * A caller without `onAsync` cannot wait, so a validator that is declared `async` is not even called.
 */
export function runValidator(
  validate: (value: never) => unknown,
  value: unknown,
  onAsync?: AsyncValidationHandler,
): InvalidValue | undefined {
  if (!onAsync && tagOf(validate) === 'AsyncFunction') return undefined;
  let returned: unknown;
  try {
    returned = validate(value as never);
  } catch (thrown) {
    return invalidFromThrown(thrown);
  }
  if (!isPromise(returned)) return invalidFromReturned(returned);
  const result = Promise.resolve(returned).then(invalidFromReturned, invalidFromThrown);
  onAsync?.(result, value);
  return undefined;
}

function invalidFromReturned(returned: unknown): InvalidValue | undefined {
  if (typeof returned === 'string') return new InvalidValue({ kind: 'custom', reason: returned });
  return returned === false ? new InvalidValue({ kind: 'custom' }) : undefined;
}

/** Throws the `SchemaError` for a `validate` that returned a promise under `parseInto` or `parseOrExit`. */
export function throwAsyncValidatorError(owner: string): never {
  throwSchemaError(owner, 'validate returned a promise; use run() or parseIntoAsync(), or make it synchronous');
}

function invalidFromThrown(thrown: unknown, mayHaveDetails = false): InvalidValue {
  const { problems, expected, tip, suggestions } = Object(thrown) as Record<string, unknown>;
  // A UsageError's own message is already formatted for printing.
  const reason = Array.isArray(problems) ? problems.map(messageOf).join('; ') : messageOf(thrown);
  // An assertion's error has `expected` too, and means something else by it.
  if (!mayHaveDetails || 'actual' in Object(thrown)) return new InvalidValue({ kind: 'custom', reason });
  const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  const corrections = Array.isArray(suggestions) ? suggestions.map(String) : undefined;
  return new InvalidValue({
    kind: 'custom',
    reason,
    expected: textOf(expected),
    tip: textOf(tip),
    suggestions: corrections,
  });
}

function throwAsyncTypeError(owner: string): never {
  throwSchemaError(owner, 'type returned a promise; make it synchronous, and await things in validate or run()');
}

/** A type gets a copy, so that it cannot change what `sourceOf` returns. */
function copySource(source: Source): Source {
  return withPathSettings({ ...source }, pathSettingsOf(source));
}
