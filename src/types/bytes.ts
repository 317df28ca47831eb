import { throwSchemaError } from '../errors.js';
import { AMOUNT, MAX_TEXT_LENGTH, sumOf, withoutCommas } from './decimal.js';
import { withDefaultType, createAmountType, suggestFixes, throwInvalid, type ReadyType } from './ready-type.js';

const PREFIXES = 'kmgtp';
const SIZE = new RegExp(`^(${AMOUNT})\\s*(?:([${PREFIXES}])(i?b?)|b|bytes?)?$`, 'i');

const EXPECTED = 'a size';
const SYNTAX_TIP = 'write bytes, or a number and a unit, as in 512, 10kB or 1.5GiB';

function throwMalformed(text: string): never {
  if (/^-[\d.]/.test(text)) throwInvalid('a size of 0 or more');
  suggestFixes(EXPECTED, 'write it without a comma', withoutCommas(text), parse);
  throwInvalid(EXPECTED, SYNTAX_TIP);
}

function parse(given: string): number {
  const text = given.trim();
  if (text.length > MAX_TEXT_LENGTH) throwInvalid(EXPECTED, SYNTAX_TIP);
  const [, amount = '', prefix, ending = ''] = SIZE.exec(text) ?? throwMalformed(text);
  const power = prefix ? PREFIXES.indexOf(prefix.toLowerCase()) + 1 : 0;
  const size = sumOf([[amount, (ending.toLowerCase() === 'b' ? 1000 : 1024) ** power]]);
  if (size > Number.MAX_SAFE_INTEGER) throwInvalid('a size of less than 8 PiB');
  // `1.1GiB` is rounded to a whole byte. A bare `1.000` is rejected, since it may mean a thousand.
  const isFractionOfByte = prefix ? size > 0 && size < 1 : amount.includes('.');
  if (isFractionOfByte) throwInvalid('a whole number of bytes', SYNTAX_TIP);
  return Math.round(size);
}

/** Picks the unit that gives the exact size in the fewest digits, with at most two decimal places. */
function format(size: number): string {
  if (!Number.isSafeInteger(size) || size < 0) return String(size);
  let best = `${size}B`;
  const countDigits = (text: string): number => text.replace(/\D/g, '').length;
  [...PREFIXES.toUpperCase()].forEach((prefix, index) => {
    for (const [base, name] of [
      [1000, `${index ? prefix : 'k'}B`],
      [1024, `${prefix}iB`],
    ] as const) {
      const unit = base ** (index + 1);
      if (size < unit || (BigInt(size) * 100n) % BigInt(unit)) continue;
      const text = `${size / unit}${name}`;
      if (countDigits(text) < countDigits(best)) best = text;
    }
  });
  return best;
}

function createBytes(...args: []): ReadyType<number> {
  if (args.length) throwSchemaError('bytes', 'it takes no options; give the field min and max');
  return createAmountType('size', parse, format, () => throwInvalid(EXPECTED, SYNTAX_TIP));
}

/** A size such as `512`, `10kB` or `4KiB`, as a whole number of bytes. */
export const bytes = /* @__PURE__ */ withDefaultType(createBytes, /* @__PURE__ */ createBytes());
