import { SchemaError } from '../errors.js';
import { messageOf } from '../text/quote.js';
import { dateText, toDate } from './date.js';
import { numberText, smallNumber, toBigInt, toInteger, toNumber } from './number.js';
import { Refusal } from './refusal.js';
import { abandon, isPromise, tagOf, type CustomType, type ResolvedType, type StandardSchema } from './value-type.js';

interface SchemaResult {
  value?: unknown;
  issues?: readonly { message: string }[];
}

/** Turns text into a value of `type`, or a `Refusal`. `owner` names the field, should its type be at fault. */
export function convert(type: ResolvedType, text: string, owner: string): unknown {
  const small = type === 'number' || type === 'integer' ? smallNumber(text) : -1;
  if (small >= 0) return small;
  switch (type) {
    case 'string':
      return text;
    case 'number':
      return toNumber(text.trim());
    case 'integer':
      return toInteger(text.trim());
    case 'bigint':
      return toBigInt(text.trim());
    case 'boolean':
      return toBoolean(text.trim());
    case 'date':
      return toDate(text.trim());
    case 'url':
      return toUrl(text.trim());
    default:
      return toCustom(type, text, owner);
  }
}

function toBoolean(text: string): boolean | Refusal {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (/^(false|no|off|0)$/i.test(text)) return false;
  return new Refusal({ expected: 'true or false', tip: 'yes, no, on, off, 1 and 0 work too' });
}

function toUrl(text: string): URL | Refusal {
  try {
    return new URL(text);
  } catch {
    return new Refusal({ expected: 'an absolute URL', tip: 'write it whole, as in https://example.org/path' });
  }
}

function toCustom(type: CustomType, text: string, owner: string): unknown {
  // Looked for first, since arktype's schemas are functions too.
  const schema = (type as Partial<StandardSchema>)['~standard'];
  let result: unknown;
  try {
    result = schema ? schema.validate(text) : (type as (text: string) => unknown)(text);
  } catch (thrown) {
    return refusalOfThrown(thrown);
  }
  forbidPromise(result, owner, 'type');
  // `parseInt` and `parseFloat` refuse in this way.
  if (!schema) return Number.isNaN(result) && text !== 'NaN' ? new Refusal({ expected: 'a number' }) : result;
  const { value, issues } = result as SchemaResult;
  return issues ? new Refusal({ reason: issues.map((issue) => issue.message).join('; ') }) : value;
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
  forbidPromise(verdict, owner, 'validate');
  if (typeof verdict === 'string') return new Refusal({ reason: verdict });
  return verdict === false ? new Refusal({}) : undefined;
}

function refusalOfThrown(thrown: unknown): Refusal {
  // A UsageError's own message is already dressed for printing.
  const problems = (thrown as { problems?: unknown } | null)?.problems;
  return new Refusal({ reason: Array.isArray(problems) ? problems.map(messageOf).join('; ') : messageOf(thrown) });
}

function forbidPromise(result: unknown, owner: string, option: string): void {
  if (!isPromise(result)) return;
  abandon(result);
  throw new SchemaError(`${owner}: ${option} returned a promise; make it synchronous, and await things in run()`);
}

/** The text that converts back to a value of a built-in type. */
export function valueText(value: unknown): string {
  if (typeof value === 'number') return numberText(value);
  return tagOf(value) === 'Date' ? dateText(value as Date) : String(value);
}
