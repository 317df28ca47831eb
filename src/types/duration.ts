import { AMOUNT, amountText, LONGEST_TEXT, sumOf, withoutCommas } from './decimal.js';
import { checkKeys, oneOf } from '../declarations/check-keys.js';
import { alsoUncalled, amountType, offerMends, refuse, type ReadyType } from './ready-type.js';

/** Milliseconds, seconds, minutes, hours, days or weeks. */
export type DurationUnit = 'ms' | 's' | 'm' | 'h' | 'd' | 'w';

/** The options of `duration`. */
export interface DurationOptions {
  /** What a bare number counts. Without it, only `0` may be bare. */
  unit?: DurationUnit;
}

const MILLISECONDS: Record<DurationUnit, number> = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };
const NAMES: [DurationUnit, RegExp][] = [
  ['ms', /^(ms|msecs?|millis|milliseconds?)$/i],
  ['s', /^(s|secs?|seconds?)$/i],
  ['m', /^(m|mins?|minutes?)$/i],
  ['h', /^(h|hrs?|hours?)$/i],
  ['d', /^(d|days?)$/i],
  ['w', /^(w|wks?|weeks?)$/i],
];

const EXPECTED = 'a duration';
const HOW = 'write a number and one of ms, s, m, h, d or w, as in 30s or 1h30m';
const UNEVEN = 'months and years have no fixed length; write days, as in 30d';

type Part = [amount: string, unit: DurationUnit];

/** `PT1M30S`, in ISO 8601. */
function isoParts(text: string): Part[] {
  const [date = '', time] = text.slice(1).toLowerCase().replaceAll(',', '.').split(/t(.*)/s);
  if (/\d[ym]/.test(date)) refuse(EXPECTED, UNEVEN);
  const isInPlace = /^([\d.]+[wd])*$/.test(date) && (time === undefined || /^([\d.]+[hms](?![a-z]))+$/.test(time));
  return isInPlace ? namedParts(date + (time ?? '')) : refuse(EXPECTED, HOW);
}

function unitOf(name: string, isFirst: boolean): DurationUnit {
  if (name === 'M' && isFirst) refuse(EXPECTED, 'M could be months; write m for minutes, or days, as in 30d');
  if (/^(mos?|months?|y|yrs?|years?)$/i.test(name)) refuse(EXPECTED, UNEVEN);
  return NAMES.find(([, names]) => names.test(name))?.[0] ?? refuse(EXPECTED, HOW);
}

/** `1h30m` or `2 days`. */
function namedParts(text: string): Part[] {
  const found = [...text.matchAll(new RegExp(`(${AMOUNT})\\s*([a-z]*)\\s*`, 'giy'))];
  if (!text || found.map(([whole]) => whole).join('') !== text) refuse(EXPECTED, HOW);
  if (found.some(([, , name]) => !name)) refuse(EXPECTED, 'give each number its unit, as in 1h30m');
  const parts = found.map(([, amount = '', name = ''], at): Part => [amount, unitOf(name, !at)]);
  return new Set(parts.map(([, unit]) => unit)).size < parts.length ? refuse(EXPECTED, 'use each unit once') : parts;
}

function partsOf(text: string, unit: DurationUnit | undefined): Part[] {
  if (text.length > LONGEST_TEXT) refuse(EXPECTED, HOW);
  if (new RegExp(`^(${AMOUNT})$`).test(text)) {
    if (unit || !Number(text)) return [[text, unit ?? 'ms']];
    offerMends(EXPECTED, 'add a unit', [`${text}ms`, `${text}s`, `${text}m`], read);
  }
  if (/^p/i.test(text)) return isoParts(text);
  if (/^-[\d.]/.test(text)) refuse('a duration of 0 or more');
  offerMends(EXPECTED, 'write it without a comma', withoutCommas(text), read);
  return namedParts(text);
}

function read(text: string, bare?: DurationUnit): number {
  const total = sumOf(partsOf(text.trim(), bare).map(([amount, unit]) => [amount, MILLISECONDS[unit]]));
  return total <= Number.MAX_SAFE_INTEGER ? total : refuse('a duration of less than 285,000 years');
}

function format(milliseconds: number): string {
  if (!Number.isSafeInteger(milliseconds) || milliseconds < 0)
    return Number.isFinite(milliseconds) ? `${amountText(milliseconds)}ms` : String(milliseconds);
  let text = '';
  let left = milliseconds;
  for (const unit of ['d', 'h', 'm'] as const) {
    const rest = left % MILLISECONDS[unit];
    if (rest < left) text += `${(left - rest) / MILLISECONDS[unit]}${unit}`;
    left = rest;
  }
  if (!left) return text || '0s';
  return text + (left < 1000 ? `${left}ms` : `${left / 1000}s`);
}

function make(options: DurationOptions = {}): ReadyType<number> {
  checkKeys('duration', options, { unit: oneOf(...Object.keys(MILLISECONDS)) });
  const parse = (text: string): number => read(text, options.unit);
  return amountType('duration', parse, format, () => refuse(EXPECTED, HOW));
}

/** A length of time such as `30s`, `1h30m` or `2 days`, as milliseconds. */
export const duration = /* @__PURE__ */ alsoUncalled(make, /* @__PURE__ */ make());
