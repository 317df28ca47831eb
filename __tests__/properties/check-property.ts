// Runs seeded fast-check properties, in a quick mode for `npm test` and a long mode for `npm run test:long`.
import fc from 'fast-check';

/** True under `npm run test:long`, which sets `ARGCLASS_LONG=1`. */
export const isLong = process.env.ARGCLASS_LONG === '1';

/** Set `ARGCLASS_SEED` to try other inputs. */
const seed = Number(process.env.ARGCLASS_SEED ?? 1);

/** How often each outcome occurred. Tests assert on these, to show that the inputs reached the interesting cases. */
export type Counts = Record<string, number>;

/** Records one occurrence of an outcome. */
export type Count = (outcome: string) => void;

type Runs = [quick: number, long: number];

/** Prints the counts in a long run. docs/evidence.md quotes them. */
export function printCounts(title: string, counts: Counts): void {
  const text = Object.entries(counts).map(([name, count]) => `${count.toLocaleString('en-US')} ${name}`);
  if (isLong) process.stdout.write(`${title}: ${text.join(', ')}\n`);
}

/** Creates an empty set of counts and the function that adds to it. */
export function createCounter(): { counts: Counts; count: Count } {
  const counts: Counts = {};
  const count: Count = (outcome) => {
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  };
  return { counts, count };
}

/** Asserts that `check` throws for none of the generated inputs, and returns what it counted. */
export function checkProperty<Input>(
  title: string,
  [quick, long]: Runs,
  inputs: fc.Arbitrary<Input>,
  check: (input: Input, count: Count) => void,
): Counts {
  const { counts, count } = createCounter();
  const numRuns = isLong ? long : quick;
  const property = fc.property(inputs, (input) => check(input, count));
  fc.assert(property, { seed, numRuns });
  printCounts(title, { runs: numRuns, ...counts });
  return counts;
}

/** Like `checkProperty`, for an asynchronous check. */
export async function checkAsyncProperty<Input>(
  title: string,
  [quick, long]: Runs,
  inputs: fc.Arbitrary<Input>,
  check: (input: Input, count: Count) => Promise<void>,
): Promise<Counts> {
  const { counts, count } = createCounter();
  const numRuns = isLong ? long : quick;
  const property = fc.asyncProperty(inputs, (input) => check(input, count));
  await fc.assert(property, { seed, numRuns });
  printCounts(title, { runs: numRuns, ...counts });
  return counts;
}
