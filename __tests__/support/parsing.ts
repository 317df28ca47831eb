// Short ways to say what a class makes of a command line. A line is a list of words, or a string split as by a shell.
import { EarlyExit, SchemaError, UsageError, parseInto, type ProblemCode, type Settings } from 'argclass';

export type Line = string | readonly string[];
type Class<Instance extends object = object> = new () => Instance;

/** A problem's code, or the code with more that the problem must have. */
type Expected = ProblemCode | { code: ProblemCode; [key: string]: unknown };

/** Parses into a new instance, away from the real environment. */
export function parse<Instance extends object>(Class: Class<Instance>, line: Line, settings?: Settings): Instance {
  return parseInto(new Class(), line, { env: {}, ...settings });
}

/** The error of a given class that `act` must throw. */
export function thrown<Thrown>(Class: abstract new (...parts: never[]) => Thrown, act: () => unknown): Thrown {
  let result: unknown;
  try {
    result = act();
  } catch (error) {
    if (error instanceof Class) return error;
    throw error;
  }
  throw new Error(`expected a ${Class.name}, but got ${JSON.stringify(result)}`);
}

/** The `UsageError` that a line must cause. */
export function failure(Class: Class, line: Line, settings?: Settings): UsageError {
  return thrown(UsageError, () => parse(Class, line, settings));
}

/** The `EarlyExit` that a line must cause. */
export function earlyExit(Class: Class, line: Line, settings?: Settings): EarlyExit {
  return thrown(EarlyExit, () => parse(Class, line, settings));
}

/** Expects that using a class throws a `SchemaError` that starts with `owner` and holds `keyWord`. */
export function expectMistake(Class: Class, owner: string, keyWord: string | RegExp, line: Line = []): void {
  const { message } = thrown(SchemaError, () => parse(Class, line));
  expect(message.slice(0, owner.length)).toBe(owner);
  expect(message.slice(owner.length)).toMatch(keyWord);
}

const titleOf = (line: Line, settings?: Settings): string =>
  JSON.stringify(line) + (settings ? ` with ${JSON.stringify(settings)}` : '');

/** One test a row: the line gives these fields. */
export function accepts(Class: Class, rows: readonly (readonly [Line, object, Settings?])[]): void {
  for (const [line, fields, settings] of rows) {
    test(`accepts ${titleOf(line, settings)}`, () => expect(parse(Class, line, settings)).toMatchObject(fields));
  }
}

/** One test a row: the line has exactly these problems, in this order. */
export function refuses(Class: Class, rows: readonly (readonly [Line, Expected | Expected[], Settings?])[]): void {
  for (const [line, expected, settings] of rows) {
    const problems = [expected].flat().map((each) => (typeof each === 'string' ? { code: each } : each));
    test(`refuses ${titleOf(line, settings)}`, () =>
      expect(failure(Class, line, settings).problems).toMatchObject(problems));
  }
}

/** A stream that keeps what is written to it. */
export function sink(more: { isTTY?: boolean; columns?: number } = {}) {
  return {
    ...more,
    text: '',
    write(text: string): void {
      this.text += text;
    },
  };
}
