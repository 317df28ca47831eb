// @late extras
// Calls the user's own types and validators.
import { mistake } from '../errors.js';
import { messageOf } from '../text/quote.js';
import { Refusal } from './refusal.js';
import { abandon, isPromise, type CustomType, type StandardSchema } from './value-type.js';

interface SchemaResult {
  value?: unknown;
  issues?: readonly { message: string }[];
}

/** Has a function or a Standard Schema convert text. Gives the value, or a `Refusal`. */
export function toCustom(type: CustomType, text: string, owner: string): unknown {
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
  if (!schema) return Number.isNaN(result) && text !== 'NaN' ? new Refusal({ kind: 'config', type: 'number' }) : result;
  const { value, issues } = result as SchemaResult;
  return issues ? new Refusal({ kind: 'own', reason: issues.map((issue) => issue.message).join('; ') }) : value;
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
  if (typeof verdict === 'string') return new Refusal({ kind: 'own', reason: verdict });
  return verdict === false ? new Refusal({ kind: 'own' }) : undefined;
}

function refusalOfThrown(thrown: unknown): Refusal {
  // A UsageError's own message is already dressed for printing.
  const problems = (thrown as { problems?: unknown } | null)?.problems;
  const reason = Array.isArray(problems) ? problems.map(messageOf).join('; ') : messageOf(thrown);
  return new Refusal({ kind: 'own', reason });
}

function forbidPromise(result: unknown, owner: string, option: string): void {
  if (!isPromise(result)) return;
  abandon(result);
  mistake(owner, `${option} returned a promise; make it synchronous, and await things in run()`);
}
