// @lazy-chunk messages
// Describes why a value is invalid. It is not in messages/, because `argclass/raw` and the compiler need it too.
import { joinList, escapeControls, quote } from '../text/quote.js';
import { toDate } from './date.js';
import { InvalidValue, type ValueErrorDetails } from './invalid-value.js';

const MAX_CHOICES_SHOWN = 12;

const EXPECTED: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  bigint: 'a whole number',
  boolean: 'true or false',
  date: 'a date',
  url: 'an absolute URL',
  object: 'an object',
};

/** Suggests what to type for a number that is written as in another locale or a document: `1.000,5`. */
function numberTip(text: string, isInteger: boolean): ValueErrorDetails {
  if (text.length > 40) return {};
  const advice: string[] = [];
  const suggestions: string[] = [];
  const suggest = (how: string, corrected: string): void => {
    advice.push(`${how}: ${corrected}`);
    suggestions.push(corrected);
  };
  // `1,000` could have a decimal comma or a thousands separator, so it gets both suggestions.
  if (!isInteger && /^[+-]?(\d*|\d{1,3}(\.\d{3})+),\d+$/.test(text)) {
    suggest('use a point for decimals', text.replaceAll('.', '').replace(',', '.'));
  }
  const [, mark, fraction] = /^[+-]?[1-9]\d{0,2}([,.\s'_])\d{3}(?:\1\d{3})*(\.\d+)?$/.exec(text) ?? [];
  if (mark && !(isInteger && fraction) && !(mark === '.' && fraction))
    suggest('leave out thousands separators', text.replaceAll(mark, ''));
  else if (isInteger && /^[+-]?\d*[,.]\d+$/.test(text)) advice.push('write digits alone, with no fraction');
  if (/^[\u2013\u2212]\d/.test(text)) advice.push('use a hyphen as the minus sign');
  return { tip: advice.join(', or '), suggestions };
}

/** Suggests each date that another format, such as `03/01/2026`, could mean. */
function dateTip(text: string): ValueErrorDetails {
  const [, a = '', b = '', c = ''] = /^(\d{1,4})[-/. ]{1,2}(\d\d?)[-/. ]{1,2}(\d{1,4})$/.exec(text) ?? [];
  const readings: string[] = [];
  if (a.length === 4) readings.push(`${a}-${b}-${c}`);
  else if (c.length === 4) readings.push(`${c}-${a}-${b}`, `${c}-${b}-${a}`);
  const corrected = readings.map((date) => date.replace(/\b\d\b/g, '0$&'));
  const suggestions = [...new Set(corrected)].filter((date) => !(toDate(date) instanceof InvalidValue));
  const tip = `write year-month-day: ${suggestions.join(' or ') || '2026-03-01, or 2026-03-01T14:30 with a time'}`;
  return { tip, suggestions };
}

function exampleUrl(text: string): string {
  if (/^[a-z]:/i.test(text)) return 'file:///C:/path';
  return /^[\w.-]+:\d/.test(text) ? quote(`http://${text}`) : 'https://example.org/path';
}

function describeRange(min: unknown, max: unknown): string {
  const noun = typeof (min ?? max) === 'string' ? 'value' : 'number';
  if (min === undefined) return `a ${noun} of at most ${max}`;
  return max === undefined ? `a ${noun} of at least ${min}` : `a ${noun} from ${min} to ${max}`;
}

/** The tip for text that is not in the format of a built-in type. */
function tipForType(type: string, text: string): ValueErrorDetails {
  if (type === 'boolean') return { tip: 'yes, no, on, off, 1 and 0 work too' };
  if (type === 'url') return { tip: `write it whole, as in ${exampleUrl(text)}` };
  return type === 'date' ? dateTip(text) : numberTip(text, type !== 'number');
}

/** Choices as a phrase, `a, b or c`; empty if there are none. */
export function formatChoices(choices: readonly string[]): string {
  const shown = choices.slice(0, MAX_CHOICES_SHOWN).map((choice) => escapeControls(choice) || "''");
  if (choices.length > shown.length) shown.push(`${choices.length - shown.length} more`);
  return joinList(shown, 'or');
}

/** Says what was expected instead of an invalid value, with a tip. Suggesting a similar choice is up to the caller. */
export function describeInvalidValue(invalid: InvalidValue): ValueErrorDetails {
  const details = describeCause(invalid);
  const { expected } = details;
  return expected && invalid.literals
    ? { ...details, expected: formatChoices([expected, ...invalid.literals]) }
    : details;
}

function describeCause({ cause, text = '' }: InvalidValue): ValueErrorDetails {
  switch (cause.kind) {
    case 'format':
      return { expected: EXPECTED[cause.type], ...tipForType(cause.type, text.trim()) };
    case 'size':
      return { expected: `a number within ±${Number.MAX_SAFE_INTEGER}` };
    case 'calendar':
      return { expected: 'a date and time that exist' };
    case 'skipped':
      return {
        expected: 'a local time that exists',
        tip: 'the clocks skip it here; give another, or add an offset such as Z or +01:00',
      };
    case 'rounded':
      return { reason: 'a number this large has lost digits', tip: 'put it in quotes' };
    case 'entry':
      return { expected: 'KEY=VALUE' };
    case 'config':
      return { expected: EXPECTED[cause.type], tip: cause.isScalar ? 'put it in quotes' : undefined };
    case 'choice':
      return { expected: formatChoices(cause.shown) };
    case 'range':
      return { expected: describeRange(cause.min, cause.max) };
    case 'tuple': {
      const { count, separator } = cause;
      return { expected: separator ? `${count} values joined by ${quote(separator)}` : `a list of ${count} values` };
    }
    case 'length':
      return { expected: formatValueCount(cause) };
    case 'count': {
      const { minValues, maxValues } = cause;
      return {
        expected: minValues === maxValues ? `values in sets of ${minValues}` : `at least ${minValues} values a set`,
      };
    }
    case 'custom':
      return cause;
  }
}

/**
 * The message for an invalid value. `subject` is the option, environment variable or key, and `shown` the quoted
 * value.
 */
export function formatInvalidValue(subject: string, shown: string, { expected, reason }: ValueErrorDetails): string {
  if (expected) return `${subject} takes ${expected}, not ${shown}`;
  return `invalid value ${shown} for ${subject}${reason ? `: ${reason}` : ''}`;
}

const formatCount = (count: number): string => `${count} ${count === 1 ? 'value' : 'values'}`;

/** How many values are needed: `2 values` or `at least 2 values`. */
export function formatMinCount({ minValues, maxValues }: { minValues: number; maxValues: number }): string {
  return (maxValues > minValues ? 'at least ' : '') + formatCount(minValues);
}

/** How many values are accepted: `2 values`, `2 to 3 values` or `at least 2 values`. */
export function formatValueCount(count: { minValues: number; maxValues: number }): string {
  const { minValues, maxValues } = count;
  if (minValues === maxValues || maxValues === Infinity) return formatMinCount(count);
  return `${minValues > 1 ? `${minValues} to` : 'at most'} ${formatCount(maxValues)}`;
}
