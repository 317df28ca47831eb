import { throwSchemaError } from '../errors.js';
import { AMOUNT, LONGEST_TEXT, sumOf, withoutCommas } from './decimal.js';
import { alsoUncalled, amountType, offerMends, refuse, type ReadyType } from './ready-type.js';

const PREFIXES = 'kmgtp';
const SIZE = new RegExp(`^(${AMOUNT})\\s*(?:([${PREFIXES}])(i?b?)|b|bytes?)?$`, 'i');

const EXPECTED = 'a size';
const HOW = 'write bytes, or a number and a unit, as in 512, 10kB or 1.5GiB';

function refuseSpelling(text: string): never {
  if (/^-[\d.]/.test(text)) refuse('a size of 0 or more');
  offerMends(EXPECTED, 'write it without a comma', withoutCommas(text), parse);
  refuse(EXPECTED, HOW);
}

function parse(given: string): number {
  const text = given.trim();
  if (text.length > LONGEST_TEXT) refuse(EXPECTED, HOW);
  const [, amount = '', prefix, ending = ''] = SIZE.exec(text) ?? refuseSpelling(text);
  const power = prefix ? PREFIXES.indexOf(prefix.toLowerCase()) + 1 : 0;
  const size = sumOf([[amount, (ending.toLowerCase() === 'b' ? 1000 : 1024) ** power]]);
  if (size > Number.MAX_SAFE_INTEGER) refuse('a size of less than 8 PiB');
  // `1.1GiB` is meant, though it ends inside a byte. `1.000` may be a thousand.
  if (prefix ? size > 0 && size < 1 : amount.includes('.')) refuse('a whole number of bytes', HOW);
  return Math.round(size);
}

/** The exact spelling with the fewest digits, of which at most two follow the point. */
function format(size: number): string {
  if (!Number.isSafeInteger(size) || size < 0) return String(size);
  let best = `${size}B`;
  const digitsOf = (text: string): number => text.replace(/\D/g, '').length;
  [...PREFIXES.toUpperCase()].forEach((prefix, at) => {
    for (const [base, name] of [
      [1000, `${at ? prefix : 'k'}B`],
      [1024, `${prefix}iB`],
    ] as const) {
      const unit = base ** (at + 1);
      if (size < unit || (BigInt(size) * 100n) % BigInt(unit)) continue;
      const text = `${size / unit}${name}`;
      if (digitsOf(text) < digitsOf(best)) best = text;
    }
  });
  return best;
}

function make(...nothing: []): ReadyType<number> {
  if (nothing.length) throwSchemaError('bytes', 'it takes no options; give the field min and max');
  return amountType('size', parse, format, () => refuse(EXPECTED, HOW));
}

/** A size such as `512`, `10kB` or `4KiB`, as a whole number of bytes. */
export const bytes = /* @__PURE__ */ alsoUncalled(make, /* @__PURE__ */ make());
