import { InvalidValue } from './invalid-value.js';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a decimal number. `Number` alone would also take an empty text, `0x1f` and `Infinity`. */
export function toNumber(text: string): number | InvalidValue {
  const number = Number(text);
  // Most numbers are plain, and compiling the pattern for them would add to the program's start.
  return Number.isSafeInteger(number) && String(number) === text ? number : checkDecimal(number, text);
}

function checkDecimal(number: number, text: string): number | InvalidValue {
  if (!DECIMAL.test(text)) return new InvalidValue({ kind: 'format', type: 'number' });
  // Past the safe range, plain digits would be rounded silently. `1e21` does not claim to be exact.
  const isAccepted =
    Math.abs(number) <= Number.MAX_SAFE_INTEGER || (Number.isFinite(number) && /e|\.0*[1-9]/i.test(text));
  return isAccepted ? number : new InvalidValue({ kind: 'size' });
}

/** Reads a whole number: one that a `number` holds exactly, or a `bigint` of any size. */
export function toInteger(text: string, type: 'integer' | 'bigint'): number | bigint | InvalidValue {
  if (!INTEGER.test(text)) return new InvalidValue({ kind: 'format', type });
  if (type === 'bigint') return BigInt(text);
  const number = Number(text) || 0;
  return Number.isSafeInteger(number) ? number : new InvalidValue({ kind: 'size' });
}
