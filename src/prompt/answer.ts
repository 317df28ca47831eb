// From an answer to a field's value.
import type { ParseIssue } from '../engine/issue.js';
import { splitArgs } from '../syntax/shell-quoting.js';
import { storeConfigValue } from '../table/config-value.js';
import { checkConstraints } from '../table/constraints.js';
import { copyValue, defaultValue } from '../table/field-value.js';
import { holderOf, readField, valueFormatOf } from '../table/field.js';
import { isValuelessUse } from '../table/negation.js';
import { formatBuiltInValue } from '../values/format.js';
import { InvalidValue } from '../values/invalid-value.js';
import { withPathSettings, type PathSettings } from '../values/source.js';
import { PROMPTED, type Wanted } from './wanted.js';

/** The answer that keeps what the field starts with. */
export const KEEP = Symbol('keep');

const isEmpty = ({ field }: Wanted, value: unknown): boolean =>
  field.shape === 'single' ? value === '' : !!(value as unknown[] | undefined)?.values?.().next().done;

/** What a field starts with, unless that is nothing or empty. */
export function defaultAnswerOf(wanted: Wanted): unknown {
  const { level: command, field } = wanted;
  const value = defaultValue(field, readField(holderOf(command.instance, field), field.key));
  return isEmpty(wanted, value) ? undefined : value;
}

/** A tuple without a separator is answered as it is typed on the command line: a word for each part. */
function withTuplesSplit({ field }: Wanted, given: unknown): unknown {
  const { options, shape } = field;
  const parts = valueFormatOf(field).tupleFields;
  if (!parts || options.separator) return given;
  const split = (one: unknown): unknown => {
    try {
      return typeof one === 'string' ? splitArgs(one) : one;
    } catch {
      // An apostrophe that closes nothing is a letter.
      return (one as string).trim().split(/\s+/);
    }
  };
  return shape === 'single' ? split(given) : Array.isArray(given) ? given.map(split) : [split(given)];
}

/** The value that an answer stands for, or a `InvalidValue`. It is read as config is. */
export function valueOfAnswer(wanted: Wanted, given: unknown, settings?: PathSettings): unknown {
  const { field } = wanted;
  const values: unknown[] = [];
  const source = withPathSettings({ ...PROMPTED }, settings);
  const [invalid, part] = storeConfigValue(field, values, withTuplesSplit(wanted, given), source) ?? [];
  return invalid?.withText(Array.isArray(part) ? part.join(' ') : formatBuiltInValue(part)) ?? values[field.index];
}

/** The finding for an answer that is refused. */
export function findingOf({ level: command, field }: Wanted, invalid: InvalidValue): ParseIssue {
  return { kind: 'invalid-value', field, invalid, depth: command.scope.path.length };
}

/** Gives a field its answer, or says what is wrong with that. Without a value, an optional field stays unset. */
export function applyAnswer(
  wanted: Wanted,
  given: unknown,
  settings: PathSettings | undefined,
): ParseIssue | undefined {
  const { level: command, field } = wanted;
  const initial = defaultAnswerOf(wanted);
  let value = given === KEEP ? copyValue(field, initial) : valueOfAnswer(wanted, given, settings);
  // `@Param({ required: true, min: 1 }) port = 0` has no default that would do.
  if (
    given === KEEP &&
    field.required &&
    field.shape === 'single' &&
    value !== undefined &&
    !isValuelessUse(field, value)
  )
    value = checkConstraints(field, value)?.withText(formatBuiltInValue(value)) ?? value;
  if (value instanceof InvalidValue) return findingOf(wanted, value);
  const isNothing = given === KEEP ? initial === undefined : field.shape !== 'single' && isEmpty(wanted, value);
  if (isNothing && field.required) return { kind: 'missing-required', field, depth: command.scope.path.length };
  if (isNothing && initial === undefined) return undefined;
  command.values[field.index] = value;
  command.sources[field.index] = PROMPTED;
  return undefined;
}
