import { tagOf } from './any-value.js';

/** Compares two field values deeply. `null` equals `undefined`. */
export function isEqual(a: unknown, b: unknown, parents: readonly unknown[] = []): boolean {
  if (Object.is(a ?? undefined, b ?? undefined)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || tagOf(a) !== tagOf(b)) return false;
  if (tagOf(a) === 'Date') return Object.is(Number(a), Number(b));
  // A value that contains itself is already being compared by a caller.
  if (parents.includes(a)) return true;
  const [left, right] = [partsOf(a), partsOf(b)];
  const path = [...parents, a];
  return left.length === right.length && left.every((part, index) => isEqual(part, right[index], path));
}

function partsOf(value: object): unknown[] {
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  const keys = Object.keys(value).sort();
  // A URL, a pattern or a class with private fields shows its state only as text.
  const text = typeof value.toString === 'function' && value.toString();
  return [text, ...keys, ...keys.map((key) => Reflect.get(value, key) as unknown)];
}
