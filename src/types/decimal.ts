// Decimal amounts of a unit, worked out exactly: 1.1 * 1000 is not 1100 in floating point.

/** A number with no sign or exponent, as a pattern. */
export const AMOUNT = String.raw`\d+(?:\.\d+)?|\.\d+`;

/** Longer text is no amount that a `number` could hold, and is not worked on. */
export const LONGEST_TEXT = 400;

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

/** A number as digits, where `String` would write a negative exponent. */
export function amountText(number: number | bigint): string {
  const [, first, rest = '', exponent] = /^(\d)(?:\.(\d+))?e-(\d+)$/.exec(String(number)) ?? [];
  return exponent ? `0.${'0'.repeat(Number(exponent) - 1)}${first}${rest}` : String(number);
}

/** What text with a comma in a number may mean. `1,500` has two readings. */
export function withoutCommas(text: string): string[] {
  const readings = [text.replace(/(?<=\d),(?=\d)/, '.'), text.replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')];
  return readings.filter((reading) => reading !== text && !reading.includes(','));
}
