// General-purpose fast-check arbitraries.
import fc from 'fast-check';

/** Generates a value one time in `odds`, and otherwise `undefined`, which is also what it shrinks to. */
export const oneIn = <Value>(odds: number, value: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: odds - 1, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: value },
  );

/** Generates `true` one time in `odds`, and otherwise `undefined`. */
export const trueOneIn = (odds: number): fc.Arbitrary<true | undefined> => oneIn(odds, fc.constant(true));

/** Like `fc.record`, but leaves out the keys that are `undefined`, which keeps a counterexample short. */
export const sparseRecord = <Shape>(parts: { [Key in keyof Shape]: fc.Arbitrary<Shape[Key]> }): fc.Arbitrary<Shape> =>
  fc
    .record(parts)
    .map((record) => Object.fromEntries(Object.entries(record as object).filter(([, v]) => v !== undefined)) as Shape);

/** Generates a string by joining up to `maxLength` of the pieces. */
export const textFrom = (pieces: readonly string[], maxLength: number): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));
