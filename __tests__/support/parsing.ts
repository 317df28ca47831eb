// Helpers for asserting how a class parses a command line.
import { EarlyExit, SchemaError, UsageError, parseInto, toArgv, type ProblemCode, type Settings } from 'argclass';

/** A list of arguments, or one string that is split as a shell would split it. */
export type CommandLine = string | readonly string[];
type Class<Instance extends object = object> = new () => Instance;

/** A problem's code, or an object with the code and other properties that the problem must have. */
type ExpectedProblem = ProblemCode | { code: ProblemCode; [key: string]: unknown };

/** Parses into a new instance, ignoring the real environment variables. */
export function parse<Instance extends object>(
  Class: Class<Instance>,
  argv: CommandLine,
  settings?: Settings,
): Instance {
  return parseInto(new Class(), argv, { env: {}, ...settings });
}

/** Returns the error that `action` throws, which must be of the given class. */
export function thrown<Thrown>(Class: abstract new (...args: never[]) => Thrown, action: () => unknown): Thrown {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (error instanceof Class) return error;
    throw error;
  }
  throw new Error(`expected a ${Class.name}, but got ${JSON.stringify(result)}`);
}

/** Returns the `UsageError` that the command line must cause. */
export function failure(Class: Class, argv: CommandLine, settings?: Settings): UsageError {
  return thrown(UsageError, () => parse(Class, argv, settings));
}

/** Returns the `EarlyExit` that the command line must cause. */
export function earlyExit(Class: Class, argv: CommandLine, settings?: Settings): EarlyExit {
  return thrown(EarlyExit, () => parse(Class, argv, settings));
}

/** Returns the warnings that parsing the command line gives. */
export function warningsOf(Class: Class, argv: CommandLine, settings?: Settings): string[] {
  const warnings: string[] = [];
  parse(Class, argv, { ...settings, warn: (message) => warnings.push(message) });
  return warnings;
}

/** Expects the command line to cause exactly one problem, and returns its tip, or '' if it has none. */
export function tipOf(Class: Class, argv: CommandLine, settings?: Settings): string {
  const { problems, message } = failure(Class, argv, settings);
  expect(problems).toHaveLength(1);
  return /tip: (.*)/.exec(message)?.[1] ?? '';
}

/** Expects that using the class throws a `SchemaError` whose message starts with `owner` and then matches `pattern`. */
export function expectSchemaError(Class: Class, owner: string, pattern: string | RegExp, argv: CommandLine = []): void {
  const { message } = thrown(SchemaError, () => parse(Class, argv));
  expect(message.slice(0, owner.length)).toBe(owner);
  expect(message.slice(owner.length)).toMatch(pattern);
}

const formatTitle = (argv: CommandLine, settings?: Settings): string =>
  JSON.stringify(argv) + (settings ? ` with ${JSON.stringify(settings)}` : '');

/** Defines one test for each row: the command line sets these fields. */
export function accepts(Class: Class, rows: readonly (readonly [CommandLine, object, Settings?])[]): void {
  for (const [argv, fields, settings] of rows) {
    test(`accepts ${formatTitle(argv, settings)}`, () => expect(parse(Class, argv, settings)).toMatchObject(fields));
  }
}

/** Defines one test for each row: the command line causes exactly these problems, in this order. */
export function rejects(
  Class: Class,
  rows: readonly (readonly [CommandLine, ExpectedProblem | ExpectedProblem[], Settings?])[],
): void {
  for (const [argv, expected, settings] of rows) {
    const problems = [expected].flat().map((each) => (typeof each === 'string' ? { code: each } : each));
    test(`rejects ${formatTitle(argv, settings)}`, () =>
      expect(failure(Class, argv, settings).problems).toMatchObject(problems));
  }
}

/** Defines one test for each command line: parsing what `toArgv` writes gives the same values again. */
export function roundTrips(Class: Class, commandLines: readonly string[]): void {
  test.each(commandLines)('%s round-trips through toArgv', (argv) => {
    const instance = parse(Class, argv);
    expect(parse(Class, toArgv(instance))).toEqual(instance);
  });
}

/** Creates an output stream that collects what is written to it in `text`. */
export function mockStream(properties: { isTTY?: boolean; columns?: number } = {}) {
  return {
    ...properties,
    text: '',
    write(text: string): void {
      this.text += text;
    },
  };
}
