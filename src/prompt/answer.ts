// Converts an answer to a field's value.
import type { ParseIssue } from '../engine/issue.js';
import { splitArgs } from '../syntax/shell-quoting.js';
import { storeConfigValue } from '../table/config-value.js';
import { checkConstraints } from '../table/constraints.js';
import { copyValue, defaultValue } from '../table/field-value.js';
import { holderOf, readField, valueFormatOf, type Field } from '../table/field.js';
import { isValuelessUse } from '../table/negation.js';
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import { withPathSettings, type PathSettings } from '../values/source.js';
import { PROMPTED, type MissingField } from './missing-fields.js';

/** The answer that keeps the field's initial value. */
export const KEEP_DEFAULT = Symbol('keep default');

const isEmptyCollection = (field: Field, value: unknown): boolean =>
  field.shape !== 'single' && !!(value as unknown[] | undefined)?.values?.().next().done;

/** A field's initial value, unless that is empty. */
export function defaultAnswerOf({ command, field }: MissingField): unknown {
  const value = defaultValue(field, readField(holderOf(command.instance, field), field.key));
  return (field.shape === 'single' && value === '') || isEmptyCollection(field, value) ? undefined : value;
}

function splitTuple(answer: unknown): unknown {
  if (typeof answer !== 'string') return answer;
  try {
    return splitArgs(answer);
  } catch {
    // A quote that is never closed is an apostrophe: `O'Neil 7`.
    return answer.trim().split(/\s+/);
  }
}

/** A tuple without a separator is answered as it is typed on the command line, with spaces between its elements. */
function splitTuples(field: Field, answer: unknown): unknown {
  if (!valueFormatOf(field).tupleFields || field.options.separator) return answer;
  if (field.shape === 'single') return splitTuple(answer);
  return (Array.isArray(answer) ? answer : [answer]).map(splitTuple);
}

/** Converts an answer as a config value is converted. It returns the value, or an `InvalidValue`. */
export function convertAnswer(field: Field, answer: unknown, settings: PathSettings | undefined): unknown {
  const values: unknown[] = [];
  const source = withPathSettings({ ...PROMPTED }, settings);
  const [invalid, part] = storeConfigValue(field, values, splitTuples(field, answer), source) ?? [];
  // For a list of the wrong length, `part` is that length.
  const shown = invalid?.cause.kind === 'length' || invalid?.cause.kind === 'count' ? answer : part;
  return invalid?.withText(Array.isArray(shown) ? shown.join(' ') : formatBuiltInValue(shown)) ?? values[field.index];
}

/** Copies the initial value, or returns an `InvalidValue` for one like `@Param({ required: true, min: 1 }) port = 0`. */
function convertDefault(field: Field, initial: unknown): unknown {
  const value = copyValue(field, initial);
  if (!field.required || field.shape !== 'single' || value === undefined || isValuelessUse(field, value)) return value;
  return checkConstraints(field, value)?.withText(formatBuiltInValue(value)) ?? value;
}

/** The issue for an invalid answer. */
export function invalidAnswerIssue({ command, field }: MissingField, invalid: InvalidValue): ParseIssue {
  return { kind: 'invalid-value', field, invalid, depth: command.scope.path.length };
}

/** Stores an answer in its field, or returns what is wrong with it. An empty answer leaves an optional field unset. */
export function applyAnswer(
  missing: MissingField,
  answer: unknown,
  settings: PathSettings | undefined,
): ParseIssue | undefined {
  const { command, field } = missing;
  const initial = defaultAnswerOf(missing);
  const value = answer === KEEP_DEFAULT ? convertDefault(field, initial) : convertAnswer(field, answer, settings);
  if (value instanceof InvalidValue) return invalidAnswerIssue(missing, value);
  const isEmpty = answer === KEEP_DEFAULT ? initial === undefined : isEmptyCollection(field, value);
  if (isEmpty && field.required) return { kind: 'missing-required', field, depth: command.scope.path.length };
  if (isEmpty && initial === undefined) return undefined;
  command.values[field.index] = value;
  command.sources[field.index] = PROMPTED;
  return undefined;
}
