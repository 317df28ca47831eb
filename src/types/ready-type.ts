// What the types of this folder have in common.
import { joinList } from '../text/quote.js';
import type { ReusableType } from '../values/value-type.js';
import { amountText } from './decimal.js';

/** A reusable type that can write its values, and names them in help. */
export interface ReadyType<Value> extends ReusableType<Value> {
  format(value: Value): string;
  placeholder: string;
}

/** A type of amounts, which config may also give as a bare number. `refuseOther` meets any other config value. */
export function amountType(
  placeholder: string,
  parse: (text: string) => number,
  format: (amount: number) => string,
  refuseOther: () => never,
): ReadyType<number> {
  const fromConfig = (value: unknown): number =>
    typeof value === 'number' || typeof value === 'bigint' ? parse(amountText(value)) : refuseOther();
  return { parse, format, placeholder, complete: 'none', fromConfig };
}

/** Lets a function that makes a type stand for the type that it makes of nothing. */
export function alsoUncalled<Make extends () => object, Value>(
  make: Make,
  made: ReadyType<Value>,
): Make & ReadyType<Value> {
  return Object.assign(make, made);
}

/** Refuses a value. `expected` is what would do, and `tip` how to write it. */
export function refuse(expected: string, tip?: string, suggestions?: string[]): never {
  throw Object.assign(new Error(`expected ${expected}${tip ? `; ${tip}` : ''}`), { expected, tip, suggestions });
}

/** Refuses a value with `advice` and those of the `mended` texts that `parse` accepts, if it accepts any. */
export function offerMends(expected: string, advice: string, mended: string[], parse: (text: string) => unknown): void {
  const accepted = mended.filter((text) => {
    try {
      return parse(text) !== undefined;
    } catch {
      return false;
    }
  });
  if (accepted.length) refuse(expected, `${advice}: ${joinList(accepted, 'or')}`, accepted);
}
