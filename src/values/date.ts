// @lazy-chunk values
import { InvalidValue } from './invalid-value.js';

const ISO_8601 =
  /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

/** Reads ISO 8601. `Date.parse` will not do: it takes a date alone as UTC, and rolls 30 February over. */
export function toDate(text: string): Date | InvalidValue {
  const match = ISO_8601.exec(text);
  if (!match) return new InvalidValue({ kind: 'spelling', type: 'date' });
  const part = (group: number): number => Number(match[group] ?? 0);
  const [year, month, day, hour, minute, second] = [part(1), part(3) - 1, part(4), part(5), part(6), part(7)];
  const millisecond = Number((match[8] ?? '').slice(0, 3).padEnd(3, '0'));
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  const exists =
    date.getUTCMonth() === month && Math.max(hour, part(11)) < 24 && Math.max(minute, second, part(12)) < 60;
  if (match[9]) {
    const offset = (part(11) * 60 + part(12)) * (match[10] === '-' ? -1 : 1);
    date.setUTCHours(hour, minute - offset, second, millisecond);
  } else {
    date.setHours(12);
    date.setFullYear(year, month, day);
    date.setHours(hour, minute, second, millisecond);
    const isMoved = date.getDate() !== day || date.getHours() !== hour || date.getMinutes() !== minute;
    // A date alone is the start of its day, whenever that is.
    if (exists && match[5] && isMoved && !Number.isNaN(date.getTime())) return new InvalidValue({ kind: 'skipped' });
  }
  return exists && !Number.isNaN(date.getTime()) ? date : new InvalidValue({ kind: 'calendar' });
}
