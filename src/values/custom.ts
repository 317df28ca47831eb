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
  issues?: readonly Issue[];
}

interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

function textOfIssue({ message, path = [] }: Issue): string {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
  return keys.length ? `${keys.join('.')}: ${message}` : message;
}

/** zod answers with a promise when a transform throws, as if it were async. Its own method tells the two apart. */
function refusalBehindPromise(schema: object, text: unknown): InvalidValue | undefined {
  try {
    (schema as { safeParse?(text: unknown): unknown }).safeParse?.(text);
  } catch (thrown) {
    if (!/synchronous parse/i.test(messageOf(thrown))) return invalidFromThrown(thrown);
  }
  return undefined;
}

/** Has the user's own type convert text, or a reusable one a config value. Gives the value, or a `InvalidValue`. */
export function toCustom(
  type: CustomType | ReusableType,
  text: unknown,
  owner: string,
  source: Source = { from: 'default' },
): unknown {
  // Looked for first, since arktype's schemas are functions too.
  const schema = (type as Partial<StandardSchema>)['~standard'];
  let result: unknown;
  try {
    if (schema) result = schema.validate(text);
    else if (!isReusable(type)) result = (type as (text: unknown) => unknown)(text);
    else
      result =
        typeof text === 'string' ? type.parse(text, copySource(source)) : type.fromConfig?.(text, copySource(source));
  } catch (thrown) {
    if (thrown instanceof SchemaError && isReusable(type)) throw thrown;
    return invalidFromThrown(thrown, isReusable(type));
  }
  if (isPromise(result)) {
    ignoreRejection(result);
    return (schema && refusalBehindPromise(type, text)) ?? throwAsyncTypeError(owner);
  }
  // `parseInt` and `parseFloat` refuse in this way.
  if (!schema)
    return Number.isNaN(result) && text !== 'NaN' ? new InvalidValue({ kind: 'config', type: 'number' }) : result;
  const { value, issues } = result as SchemaResult;
  return issues ? new InvalidValue({ kind: 'own', reason: issues.map(textOfIssue).join('; ') }) : value;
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
  let verdict: unknown;
  try {
    verdict = validate(value as never);
  } catch (thrown) {
    return invalidFromThrown(thrown);
  }
  if (!isPromise(verdict)) return invalidFromVerdict(verdict);
  const result = Promise.resolve(verdict).then(invalidFromVerdict, invalidFromThrown);
  onAsync?.(result, value);
  return undefined;
}

function invalidFromVerdict(verdict: unknown): InvalidValue | undefined {
  if (typeof verdict === 'string') return new InvalidValue({ kind: 'own', reason: verdict });
  return verdict === false ? new InvalidValue({ kind: 'own' }) : undefined;
}

/** Throws the `SchemaError` for a `validate` that returned a promise under `parseInto` or `parseOrExit`. */
export function throwAsyncValidatorError(owner: string): never {
  throwSchemaError(owner, 'validate returned a promise; use run() or parseIntoAsync(), or make it synchronous');
}

function invalidFromThrown(thrown: unknown, mayAdvise = false): InvalidValue {
  const { problems, expected, tip, suggestions } = Object(thrown) as Record<string, unknown>;
  // A UsageError's own message is already dressed for printing.
  const reason = Array.isArray(problems) ? problems.map(messageOf).join('; ') : messageOf(thrown);
  // An assertion's error has `expected` too, and means something else by it.
  if (!mayAdvise || 'actual' in Object(thrown)) return new InvalidValue({ kind: 'own', reason });
  const textOf = (words: unknown): string | undefined => (typeof words === 'string' ? words : undefined);
  const mended = Array.isArray(suggestions) ? suggestions.map(String) : undefined;
  return new InvalidValue({ kind: 'own', reason, expected: textOf(expected), tip: textOf(tip), suggestions: mended });
}

function throwAsyncTypeError(owner: string): never {
  throwSchemaError(owner, 'type returned a promise; make it synchronous, and await things in validate or run()');
}

/** A type gets a copy, so that it cannot change what `sourceOf` returns. */
function copySource(source: Source): Source {
  return withPathSettings({ ...source }, pathSettingsOf(source));
}
