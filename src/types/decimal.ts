// Exact arithmetic on decimal amounts of a unit. In floating point, 1.1 * 1000 is not 1100.

/** A number with no sign or exponent, as a pattern. */
export const AMOUNT = String.raw`\d+(?:\.\d+)?|\.\d+`;

/** Longer text cannot be an amount that fits in a `number`, so it is rejected without being parsed. */
export const MAX_TEXT_LENGTH = 400;

/** The sum of amounts, each times its unit, as the nearest `number`. */
export function sumOf(parts: readonly (readonly [amount: string, unit: number])[]): number {
  const places = Math.max(...parts.map(([amount]) => amount.split('.')[1]?.length ?? 0));
  let sum = 0n;
  for (const [amount, unit] of parts) {
    const [whole, fraction = ''] = amount.split('.');
    sum += BigInt(whole + fraction.padEnd(places, '0')) * BigInt(unit);
  }
  return Number(`${sum}e-${places}`);
}

/** Like `String`, but gives `0.0000001` rather than `1e-7`. */
export function toDecimalText(number: number | bigint): string {
  const [, first, rest = '', exponent] = /^(\d)(?:\.(\d+))?e-(\d+)$/.exec(String(number)) ?? [];
  return exponent ? `0.${'0'.repeat(Number(exponent) - 1)}${first}${rest}` : String(number);
}

/** The possible meanings of a number with a comma: `1,500` may be `1.500` or `1500`. */
export function withoutCommas(text: string): string[] {
  const candidates = [text.replace(/(?<=\d),(?=\d)/, '.'), text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')];
  return candidates.filter((candidate) => candidate !== text && !candidate.includes(','));
}
