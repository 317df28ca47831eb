import { Refusal } from './refusal.js';

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The value of up to nine plain digits, else -1. Most numbers are such, and need no pattern. */
export function smallNumber(text: string): number {
  let number = text.length && text.length < 10 ? 0 : -1;
  for (let at = 0; number >= 0 && at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    number = digit >= 0 && digit <= 9 ? number * 10 + digit : -1;
  }
  return number;
}

/** Reads a decimal number. `Number` alone would also take an empty text, `0x1f` and `Infinity`. */
export function toNumber(text: string): number | Refusal {
  if (!DECIMAL.test(text)) return refuseSpelling(text, false);
  const number = Number(text);
  const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER || (Number.isFinite(number) && /e|\.0*[1-9]/i.test(text));
  return isExact ? number : refuseSize();
}

/** Reads a whole number that a `number` holds exactly. */
export function toInteger(text: string): number | Refusal {
  if (!WHOLE.test(text)) return refuseSpelling(text, true);
  const number = Number(text) || 0;
  return Number.isSafeInteger(number) ? number : refuseSize();
}

/** Reads a whole number of any size. */
export function toBigInt(text: string): bigint | Refusal {
  return WHOLE.test(text) ? BigInt(text) : refuseSpelling(text, true);
}

function refuseSize(): Refusal {
  return new Refusal({ expected: `a number within ±${Number.MAX_SAFE_INTEGER}` });
}

/** Says what to type for the spellings that people bring from their locale or a document. */
function refuseSpelling(text: string, whole: boolean): Refusal {
  const expected = whole ? 'a whole number' : 'a number';
  if (text.length > 40) return new Refusal({ expected });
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
  return new Refusal({ expected, tip: advice.join(', or '), suggestions });
}

/** Writes a number as `toNumber` reads it. */
export function numberText(number: number): string {
  if (Object.is(number, -0)) return '-0';
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : String(number);
}
