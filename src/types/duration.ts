import { AMOUNT, toDecimalText, MAX_TEXT_LENGTH, sumOf, withoutCommas } from './decimal.js';
import { checkKeys, oneOf } from '../declarations/check-keys.js';
import { withDefaultType, createAmountType, suggestFixes, throwInvalid, type ReadyType } from './ready-type.js';

/** Milliseconds, seconds, minutes, hours, days or weeks. */
export type DurationUnit = 'ms' | 's' | 'm' | 'h' | 'd' | 'w';

/** The options of `duration`. */
export interface DurationOptions {
  /** The unit of a number that has none. Without it, only `0` may omit its unit. */
  unit?: DurationUnit;
}

const MILLISECONDS: Record<DurationUnit, number> = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };
const UNIT_NAMES: [DurationUnit, RegExp][] = [
  ['ms', /^(ms|msecs?|millis|milliseconds?)$/i],
  ['s', /^(s|secs?|seconds?)$/i],
  ['m', /^(m|mins?|minutes?)$/i],
  ['h', /^(h|hrs?|hours?)$/i],
  ['d', /^(d|days?)$/i],
  ['w', /^(w|wks?|weeks?)$/i],
];

const EXPECTED = 'a duration';
const SYNTAX_TIP = 'write a number and one of ms, s, m, h, d or w, as in 30s or 1h30m';
const CALENDAR_TIP = 'months and years have no fixed length; write days, as in 30d';

type Part = [amount: string, unit: DurationUnit];

/** `PT1M30S`, in ISO 8601. */
function parseIsoParts(text: string): Part[] {
  const [date = '', time] = text.slice(1).toLowerCase().replaceAll(',', '.').split(/t(.*)/s);
  if (/\d[ym]/.test(date)) throwInvalid(EXPECTED, CALENDAR_TIP);
  const isWellFormed = /^([\d.]+[wd])*$/.test(date) && (time === undefined || /^([\d.]+[hms](?![a-z]))+$/.test(time));
  return isWellFormed ? parseNamedParts(date + (time ?? '')) : throwInvalid(EXPECTED, SYNTAX_TIP);
}

function unitOf(name: string, isFirst: boolean): DurationUnit {
  if (name === 'M' && isFirst) throwInvalid(EXPECTED, 'M could be months; write m for minutes, or days, as in 30d');
  if (/^(mos?|months?|y|yrs?|years?)$/i.test(name)) throwInvalid(EXPECTED, CALENDAR_TIP);
  return UNIT_NAMES.find(([, names]) => names.test(name))?.[0] ?? throwInvalid(EXPECTED, SYNTAX_TIP);
}

/** `1h30m` or `2 days`. */
function parseNamedParts(text: string): Part[] {
  const matches = [...text.matchAll(new RegExp(`(${AMOUNT})\\s*([a-z]*)\\s*`, 'giy'))];
  if (!text || matches.map(([whole]) => whole).join('') !== text) throwInvalid(EXPECTED, SYNTAX_TIP);
  if (matches.some(([, , name]) => !name)) throwInvalid(EXPECTED, 'give each number its unit, as in 1h30m');
  const parts = matches.map(([, amount = '', name = ''], index): Part => [amount, unitOf(name, index === 0)]);
  return new Set(parts.map(([, unit]) => unit)).size < parts.length
    ? throwInvalid(EXPECTED, 'use each unit once')
    : parts;
}

function parseParts(text: string, unit: DurationUnit | undefined): Part[] {
  if (text.length > MAX_TEXT_LENGTH) throwInvalid(EXPECTED, SYNTAX_TIP);
  if (new RegExp(`^(${AMOUNT})$`).test(text)) {
    if (unit || !Number(text)) return [[text, unit ?? 'ms']];
    suggestFixes(EXPECTED, 'add a unit', [`${text}ms`, `${text}s`, `${text}m`], parseDuration);
  }
  if (/^p/i.test(text)) return parseIsoParts(text);
  if (/^-[\d.]/.test(text)) throwInvalid('a duration of 0 or more');
  suggestFixes(EXPECTED, 'write it without a comma', withoutCommas(text), parseDuration);
  return parseNamedParts(text);
}

function parseDuration(text: string, defaultUnit?: DurationUnit): number {
  const total = sumOf(parseParts(text.trim(), defaultUnit).map(([amount, unit]) => [amount, MILLISECONDS[unit]]));
  return total <= Number.MAX_SAFE_INTEGER ? total : throwInvalid('a duration of less than 285,000 years');
}

function format(milliseconds: number): string {
  if (!Number.isSafeInteger(milliseconds) || milliseconds < 0)
    return Number.isFinite(milliseconds) ? `${toDecimalText(milliseconds)}ms` : String(milliseconds);
  let text = '';
  let remaining = milliseconds;
  for (const unit of ['d', 'h', 'm'] as const) {
    const rest = remaining % MILLISECONDS[unit];
    if (rest < remaining) text += `${(remaining - rest) / MILLISECONDS[unit]}${unit}`;
    remaining = rest;
  }
  if (!remaining) return text || '0s';
  return text + (remaining < 1000 ? `${remaining}ms` : `${remaining / 1000}s`);
}

function createDuration(options: DurationOptions = {}): ReadyType<number> {
  checkKeys('duration', options, { unit: oneOf(...Object.keys(MILLISECONDS)) });
  const parse = (text: string): number => parseDuration(text, options.unit);
  return createAmountType('duration', parse, format, () => throwInvalid(EXPECTED, SYNTAX_TIP));
}

/** A length of time such as `30s`, `1h30m` or `2 days`, as milliseconds. */
export const duration = /* @__PURE__ */ withDefaultType(createDuration, /* @__PURE__ */ createDuration());
