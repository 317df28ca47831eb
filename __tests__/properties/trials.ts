// What the evidence tests share: how long they run, how they count, and what a parse may end in.
import assert from 'node:assert';
import { EarlyExit, parseInto, UsageError, type Settings } from 'argclass';
import fc from 'fast-check';

/** `ARGCLASS_LONG=1` asks for the long run. */
export const isLong = process.env.ARGCLASS_LONG === '1';

/** `ARGCLASS_SEED` tries other inputs. */
const seed = Number(process.env.ARGCLASS_SEED ?? 1);

/** How often each thing happened. */
export type Counts = Record<string, number>;

/** Prints the counts of a long run. */
export function printCounts(title: string, counts: Counts): void {
  const text = Object.entries(counts).map(([name, count]) => `${count.toLocaleString('en-US')} ${name}`);
  if (isLong) process.stdout.write(`${title}: ${text.join(', ')}\n`);
}

type Count = (name: string) => void;

/** What one property is run with, and what it counts. */
function trial(title: string, [quick, long]: [quick: number, long: number]) {
  const counts: Counts = {};
  const numRuns = isLong ? long : quick;
  const count: Count = (name) => void (counts[name] = (counts[name] ?? 0) + 1);
  const finish = (): Counts => {
    printCounts(title, { runs: numRuns, ...counts });
    return counts;
  };
  return { count, finish, settings: { seed, numRuns } };
}

/** Checks a property on seeded inputs, and returns what it counted, so that a test can show that it was not idle. */
export function holds<Input>(
  title: string,
  runs: [quick: number, long: number],
  inputs: fc.Arbitrary<Input>,
  check: (input: Input, count: Count) => void,
): Counts {
  const { count, finish, settings } = trial(title, runs);
  fc.assert(
    fc.property(inputs, (input) => check(input, count)),
    settings,
  );
  return finish();
}

/** As `holds`, for a check that awaits. */
export async function holdsAsync<Input>(
  title: string,
  runs: [quick: number, long: number],
  inputs: fc.Arbitrary<Input>,
  check: (input: Input, count: Count) => Promise<void>,
): Promise<Counts> {
  const { count, finish, settings } = trial(title, runs);
  await fc.assert(
    fc.asyncProperty(inputs, (input) => check(input, count)),
    settings,
  );
  return finish();
}

/** All that a parse shows: the instance, or its exit or problems. */
export function outcomeOf(instance: object, argv: string[], settings?: Settings): string {
  const warnings: string[] = [];
  const error = refusalOf(instance, argv, { ...settings, warn: (text) => warnings.push(text) });
  return `${error ? error.message : pictureOf(instance)}\n${warnings.join('\n')}`;
}

/** As `holds`, for a check that waits. */
export async function holdsLater<Input>(
  title: string,
  runs: [quick: number, long: number],
  inputs: fc.Arbitrary<Input>,
  check: (input: Input, count: (name: string) => void) => Promise<void>,
): Promise<Counts> {
  const counts: Counts = {};
  const numRuns = runs[isLong ? 1 : 0];
  const property = fc.asyncProperty(inputs, (input) =>
    check(input, (name) => (counts[name] = (counts[name] ?? 0) + 1)),
  );
  await fc.assert(property, { seed, numRuns });
  printCounts(title, { runs: numRuns, ...counts });
  return counts;
}

/** The error that a parse ends in, if any. Whatever else it throws goes on up. */
export function refusalOf(instance: object, argv: string[], settings?: Settings): UsageError | EarlyExit | undefined {
  try {
    parseInto(instance, argv, { env: {}, ...settings });
    return undefined;
  } catch (error) {
    if (error instanceof UsageError || error instanceof EarlyExit) return error;
    throw new Error(`${JSON.stringify(argv)} threw ${String(error)}`, { cause: error });
  }
}

/** The problems of a parse. */
export function problemsOf(instance: object, argv: string[], settings?: Settings): UsageError['problems'] {
  const error = refusalOf(instance, argv, settings);
  return error instanceof UsageError ? error.problems : [];
}

/** All that can be seen of a value, as text: much quicker to compare than with `toEqual`, and it keeps a map's order. */
export function pictureOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `date ${value.getTime()}`;
  if (value instanceof URL) return `url ${value.href}`;
  if (value instanceof Set) return `set ${pictureOf([...value])}`;
  if (Array.isArray(value) || value instanceof Map) return `[${Array.from(value, pictureOf).join(', ')}]`;
  const entries = Object.entries(value).flatMap(([key, each]) =>
    each === undefined ? [] : `${key}: ${pictureOf(each)}`,
  );
  return `{ ${entries.sort().join(', ')} }`;
}

/** Asserts that an error's problems are in order and point into argv, and that its text is safe in a terminal. */
export function assertPrintable({ problems, message }: UsageError, argv: readonly string[]): void {
  const fail = (what: string): never =>
    assert.fail(`${what}: ${JSON.stringify(argv)} gives ${JSON.stringify(message)}`);
  const places = problems.map(({ index }) => index ?? argv.length);
  if (!problems.length) fail('no problem');
  if (problems.some(({ index }) => index !== undefined && !(index in argv))) fail('an index outside argv');
  if (places.some((place, at) => place < (places[at - 1] ?? 0))) fail('problems out of order');
  for (const text of [message, ...problems.map((problem) => problem.message)]) {
    if (/(?!\n)[\p{Cc}\p{Cs}]/u.test(text)) fail('a raw control character');
    if (/undefined|\[object /.test(text)) fail('a hole in a sentence');
  }
}
