// What the types in this directory have in common.
import { joinList } from '../text/quote.js';
import type { ReusableType } from '../values/value-type.js';
import { toDecimalText } from './decimal.js';

/** A reusable type that can format its values, and has a placeholder for help. */
export interface ReadyType<Value> extends ReusableType<Value> {
  format(value: Value): string;
  placeholder: string;
}

/** A type for amounts, which config may also give as a number. `rejectOther` is called for any other config value. */
export function createAmountType(
  placeholder: string,
  parse: (text: string) => number,
  format: (amount: number) => string,
  rejectOther: () => never,
): ReadyType<number> {
  const fromConfig = (value: unknown): number =>
    typeof value === 'number' || typeof value === 'bigint' ? parse(toDecimalText(value)) : rejectOther();
  return { parse, format, placeholder, complete: 'none', fromConfig };
}

/** Makes a factory usable as a type itself, so that `type: duration` means the same as `type: duration()`. */
export function withDefaultType<Factory extends () => object, Value>(
  factory: Factory,
  defaultType: ReadyType<Value>,
): Factory & ReadyType<Value> {
  return Object.assign(factory, defaultType);
}

/** Rejects a value. `expected` describes a valid one, such as "a duration", and `tip` says how to write it. */
export function throwInvalid(expected: string, tip?: string, suggestions?: string[]): never {
  throw Object.assign(new Error(`expected ${expected}${tip ? `; ${tip}` : ''}`), { expected, tip, suggestions });
}

/** Rejects a value, and suggests the `fixes` that `parse` accepts. If it accepts none, this does nothing. */
export function suggestFixes(
  expected: string,
  advice: string,
  fixes: string[],
  parse: (text: string) => unknown,
): void {
  const valid = fixes.filter((text) => {
    try {
      return parse(text) !== undefined;
    } catch {
      return false;
    }
  });
  if (valid.length) throwInvalid(expected, `${advice}: ${joinList(valid, 'or')}`, valid);
}
