// @lazy-chunk values
// Calls the user's own types and validators.
import { mistake, SchemaError } from '../errors.js';
import { messageOf } from '../text/quote.js';
import { abandon, isPromise } from './any-value.js';
import { Refusal } from './refusal.js';
import type { Source } from './source.js';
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
function refusalBehindPromise(schema: object, text: unknown): Refusal | undefined {
  try {
    (schema as { safeParse?(text: unknown): unknown }).safeParse?.(text);
  } catch (thrown) {
    if (!/synchronous parse/i.test(messageOf(thrown))) return refusalOfThrown(thrown);
  }
  return undefined;
}

/** Has the user's own type convert text, or a reusable one a config value. Gives the value, or a `Refusal`. */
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
    else result = typeof text === 'string' ? type.parse(text, { ...source }) : type.fromConfig?.(text, { ...source });
  } catch (thrown) {
    if (thrown instanceof SchemaError && isReusable(type)) throw thrown;
    return refusalOfThrown(thrown, isReusable(type));
  }
  if (isPromise(result)) {
    abandon(result);
    return (schema && refusalBehindPromise(type, text)) ?? refusePromise(owner, 'type');
  }
  // `parseInt` and `parseFloat` refuse in this way.
  if (!schema) return Number.isNaN(result) && text !== 'NaN' ? new Refusal({ kind: 'config', type: 'number' }) : result;
  const { value, issues } = result as SchemaResult;
  return issues ? new Refusal({ kind: 'own', reason: issues.map(textOfIssue).join('; ') }) : value;
}

/** Asks a user's `validate` about a value. */
export function refusalOfValidator(
  validate: (value: never) => unknown,
  value: unknown,
  owner: string,
): Refusal | undefined {
  let verdict: unknown;
  try {
    verdict = validate(value as never);
  } catch (thrown) {
    return refusalOfThrown(thrown);
  }
  if (isPromise(verdict)) {
    abandon(verdict);
    refusePromise(owner, 'validate');
  }
  if (typeof verdict === 'string') return new Refusal({ kind: 'own', reason: verdict });
  return verdict === false ? new Refusal({ kind: 'own' }) : undefined;
}

function refusalOfThrown(thrown: unknown, mayAdvise = false): Refusal {
  const { problems, expected, tip, suggestions } = Object(thrown) as Record<string, unknown>;
  // A UsageError's own message is already dressed for printing.
  const reason = Array.isArray(problems) ? problems.map(messageOf).join('; ') : messageOf(thrown);
  // An assertion's error has `expected` too, and means something else by it.
  if (!mayAdvise || 'actual' in Object(thrown)) return new Refusal({ kind: 'own', reason });
  const textOf = (words: unknown): string | undefined => (typeof words === 'string' ? words : undefined);
  const mended = Array.isArray(suggestions) ? suggestions.map(String) : undefined;
  return new Refusal({ kind: 'own', reason, expected: textOf(expected), tip: textOf(tip), suggestions: mended });
}

function refusePromise(owner: string, option: string): never {
  mistake(owner, `${option} returned a promise; make it synchronous, and await things in run()`);
}
