import { tagOf } from './any-value.js';
import { toDate } from './date.js';

/** Writes a number as `toNumber` reads it. */
function formatNumber(number: number): string {
  if (Object.is(number, -0)) return '-0';
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : String(number);
}

/** Writes a date as `toDate` reads it: local midnight as the date alone, any other time in UTC. */
function formatDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return String(date);
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((n) => String(n).padStart(2, '0'))
    .join('-');
  return Number(toDate(day)) === date.getTime() ? day : date.toISOString();
}

/** The text that converts back to a value of a built-in type. */
export function formatBuiltInValue(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value);
  return tagOf(value) === 'Date' ? formatDate(value as Date) : String(value);
}
