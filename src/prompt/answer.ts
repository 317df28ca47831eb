// From an answer to a field's value.
import type { Finding } from '../engine/finding.js';
import { splitArgs } from '../syntax/shell-words.js';
import { copyOfValue, defaultValue } from '../table/field-value.js';
import { putGiven } from '../table/given-value.js';
import { heldIn, holderOf } from '../table/table.js';
import { refusalOfValue } from '../table/value-checks.js';
import { isBareValue } from '../table/value-texts.js';
import { Refusal } from '../values/refusal.js';
import { valueText } from '../values/value-text.js';
import { PROMPTED, type Wanted } from './wanted.js';

/** The answer that keeps what the field starts with. */
export const KEEP = Symbol('keep');

const isEmpty = ({ field }: Wanted, value: unknown): boolean =>
  field.shape === 'one' ? value === '' : !!(value as unknown[] | undefined)?.values?.().next().done;

/** What a field starts with, unless that is nothing or empty. */
export function defaultAnswerOf(wanted: Wanted): unknown {
  const { level, field } = wanted;
  const value = defaultValue(field, heldIn(holderOf(level.instance, field), field.key));
  return isEmpty(wanted, value) ? undefined : value;
}

/** A tuple without a separator is answered as it is typed on the command line: a word for each part. */
function withTuplesSplit({ field }: Wanted, given: unknown): unknown {
  const { parts, options, shape } = field;
  if (!parts || options.separator) return given;
  const split = (one: unknown): unknown => {
    try {
      return typeof one === 'string' ? splitArgs(one) : one;
    } catch {
      // An apostrophe that closes nothing is a letter.
      return (one as string).trim().split(/\s+/);
    }
  };
  return shape === 'one' ? split(given) : Array.isArray(given) ? given.map(split) : [split(given)];
}

/** The value that an answer stands for, or a `Refusal`. It is read as config is. */
export function valueOfAnswer(wanted: Wanted, given: unknown): unknown {
  const { field } = wanted;
  const values: unknown[] = [];
  const [refusal, part] = putGiven(field, values, withTuplesSplit(wanted, given), PROMPTED) ?? [];
  return refusal?.about(Array.isArray(part) ? part.join(' ') : valueText(part)) ?? values[field.slot];
}

/** The finding for an answer that is refused. */
export function findingOf({ level, field }: Wanted, refusal: Refusal): Finding {
  return { kind: 'invalid-value', field, refusal, depth: level.scope.path.length };
}

/** Gives a field its answer, or says what is wrong with that. Without a value, an optional field stays unset. */
export function applyAnswer(wanted: Wanted, given: unknown): Finding | undefined {
  const { level, field } = wanted;
  const initial = defaultAnswerOf(wanted);
  let value = given === KEEP ? copyOfValue(field, initial) : valueOfAnswer(wanted, given);
  // `@Param({ required: true, min: 1 }) port = 0` has no default that would do.
  if (given === KEEP && field.required && field.shape === 'one' && value !== undefined && !isBareValue(field, value))
    value = refusalOfValue(field, value)?.about(valueText(value)) ?? value;
  if (value instanceof Refusal) return findingOf(wanted, value);
  const isNothing = given === KEEP ? initial === undefined : field.shape !== 'one' && isEmpty(wanted, value);
  if (isNothing && field.required) return { kind: 'missing-required', field, depth: level.scope.path.length };
  if (isNothing && initial === undefined) return undefined;
  level.values[field.slot] = value;
  level.sources[field.slot] = PROMPTED;
  return undefined;
}
