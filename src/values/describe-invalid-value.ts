// @lazy-chunk messages
// A refusal in words. It stands here, and not in explain/, because `argclass/raw` and the compiler say it too.
import { joinList, escapeControls, quote } from '../text/quote.js';
import { toDate } from './date.js';
import { InvalidValue, type ValueErrorDetails } from './invalid-value.js';

const MOST_CHOICES_SHOWN = 12;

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

/** Says what to type for the spellings that people bring from their locale or a document. */
function adviseOnNumber(text: string, whole: boolean): ValueErrorDetails {
  if (text.length > 40) return {};
  const advice: string[] = [];
  const suggestions: string[] = [];
  const offer = (how: string, mended: string): void => {
    advice.push(`${how}: ${mended}`);
    suggestions.push(mended);
  };
  // `1,000` fits both, and either could be meant.
  if (!whole && /^[+-]?(\d*|\d{1,3}(\.\d{3})+),\d+$/.test(text)) {
    offer('use a point for decimals', text.replaceAll('.', '').replace(',', '.'));
  }
  const [, mark, fraction] = /^[+-]?[1-9]\d{0,2}([,.\s'_])\d{3}(?:\1\d{3})*(\.\d+)?$/.exec(text) ?? [];
  if (mark && !(whole && fraction) && !(mark === '.' && fraction))
    offer('leave out thousands separators', text.replaceAll(mark, ''));
  else if (whole && /^[+-]?\d*[,.]\d+$/.test(text)) advice.push('write digits alone, with no fraction');
  if (/^[\u2013\u2212]\d/.test(text)) advice.push('use a hyphen as the minus sign');
  return { tip: advice.join(', or '), suggestions };
}

/** Offers each date that another spelling, such as `03/01/2026`, could mean. */
function adviseOnDate(text: string): ValueErrorDetails {
  const [, a = '', b = '', c = ''] = /^(\d{1,4})[-/. ]{1,2}(\d\d?)[-/. ]{1,2}(\d{1,4})$/.exec(text) ?? [];
  const readings = a.length === 4 ? [`${a}-${b}-${c}`] : c.length === 4 ? [`${c}-${a}-${b}`, `${c}-${b}-${a}`] : [];
  const mended = readings.map((date) => date.replace(/\b\d\b/g, '0$&'));
  const suggestions = [...new Set(mended)].filter((date) => !(toDate(date) instanceof InvalidValue));
  const tip = `write year-month-day: ${suggestions.join(' or ') || '2026-03-01, or 2026-03-01T14:30 with a time'}`;
  return { tip, suggestions };
}

function adviseOnSpelling(type: string, text: string): ValueErrorDetails {
  if (type === 'boolean') return { tip: 'yes, no, on, off, 1 and 0 work too' };
  if (type === 'url') {
    const example = /^[a-z]:/i.test(text)
      ? 'file:///C:/path'
      : /^[\w.-]+:\d/.test(text)
        ? quote(`http://${text}`)
        : 'https://example.org/path';
    return { tip: `write it whole, as in ${example}` };
  }
  return type === 'date' ? adviseOnDate(text) : adviseOnNumber(text, type !== 'number');
}

/** Choices as a phrase, `a, b or c`; empty if there are none. */
export function formatChoices(choices: readonly string[]): string {
  const shown = choices.slice(0, MOST_CHOICES_SHOWN).map((choice) => escapeControls(choice) || "''");
  if (choices.length > shown.length) shown.push(`${choices.length - shown.length} more`);
  return joinList(shown, 'or');
}

/** What would do in place of a refused value, and how to write it. Near choices are left to the caller: they cost more. */
export function describeInvalidValue({ cause, text = '' }: InvalidValue): ValueErrorDetails {
  switch (cause.kind) {
    case 'spelling':
      return { expected: EXPECTED[cause.type], ...adviseOnSpelling(cause.type, text.trim()) };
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
    case 'range': {
      const { min, max } = cause;
      const range =
        min === undefined ? `of at most ${max}` : max === undefined ? `of at least ${min}` : `from ${min} to ${max}`;
      return { expected: `a ${typeof (min ?? max) === 'string' ? 'value' : 'number'} ${range}` };
    }
    case 'parts': {
      const { count, separator } = cause;
      return { expected: separator ? `${count} values joined by ${quote(separator)}` : `a list of ${count} values` };
    }
    case 'count': {
      const { minValues, maxValues } = cause;
      return {
        expected: minValues === maxValues ? `values in sets of ${minValues}` : `at least ${minValues} values a set`,
      };
    }
    case 'own':
      return cause;
  }
}

/** The sentence for a refusal. `subject` is the option, variable or key, and `shown` the quoted value. */
export function formatInvalidValue(subject: string, shown: string, { expected, reason }: ValueErrorDetails): string {
  if (expected) return `${subject} takes ${expected}, not ${shown}`;
  return `invalid value ${shown} for ${subject}${reason ? `: ${reason}` : ''}`;
}
