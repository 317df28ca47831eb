import { tagOf } from './value-type.js';

/** Whether two values are the same in all that a command line could say about them. `null` counts as unset. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a ?? undefined, b ?? undefined)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || tagOf(a) !== tagOf(b)) return false;
  if (tagOf(a) === 'Date') return Object.is(Number(a), Number(b));
  if (Symbol.iterator in a && Symbol.iterator in b) {
    const [left, right] = [[...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]];
    return left.length === right.length && left.every((element, at) => isEqual(element, right[at]));
  }
  // A URL, a pattern or a class with private fields shows its state only as text.
  if (typeof a.toString === 'function' && typeof b.toString === 'function' && String(a) !== String(b)) return false;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => isEqual(Reflect.get(a, key), Reflect.get(b, key)));
}
