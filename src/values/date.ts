// @lazy-chunk values
import { InvalidValue } from './invalid-value.js';

const ISO_8601 =
  /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

/** Reads ISO 8601. `Date.parse` is not used, because it takes a date alone as UTC and rolls 30 February over. */
export function toDate(text: string): Date | InvalidValue {
  const match = ISO_8601.exec(text);
  if (!match) return new InvalidValue({ kind: 'format', type: 'date' });
  const group = (index: number): number => Number(match[index] ?? 0);
  const [year, month, day] = [group(1), group(3) - 1, group(4)];
  const [hour, minute, second] = [group(5), group(6), group(7)];
  const millisecond = Number((match[8] ?? '').slice(0, 3).padEnd(3, '0'));
  const [hasTime, hasZone, offsetSign, offsetHours, offsetMinutes] = [
    match[5],
    match[9],
    match[10],
    group(11),
    group(12),
  ];

  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  if (date.getUTCMonth() !== month || Math.max(hour, offsetHours) > 23 || Math.max(minute, second, offsetMinutes) > 59)
    return new InvalidValue({ kind: 'calendar' });
  if (hasZone) {
    const offset = (offsetHours * 60 + offsetMinutes) * (offsetSign === '-' ? -1 : 1);
    date.setUTCHours(hour, minute - offset, second, millisecond);
  } else {
    // Set the day at noon, which no clock change skips.
    date.setHours(12);
    date.setFullYear(year, month, day);
    date.setHours(hour, minute, second, millisecond);
  }
  if (Number.isNaN(date.getTime())) return new InvalidValue({ kind: 'calendar' });
  // Daylight saving skips some local times. A date without a time is the start of its day, even if that is not 00:00.
  const isMoved = date.getDate() !== day || date.getHours() !== hour || date.getMinutes() !== minute;
  return hasTime && !hasZone && isMoved ? new InvalidValue({ kind: 'skipped' }) : date;
}
