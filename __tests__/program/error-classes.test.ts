import * as argclass from 'argclass';
import { Command, EarlyExit, Param, SchemaError, Subcommand, UsageError } from 'argclass';
import { earlyExit, failure } from '../support/parsing.js';

class Add {
  @Param() jobs = 1;
}

@Command({ name: 'tool' })
class Tool {
  @Subcommand(Add) add?: Add;
}

test('a UsageError has its problems, its command and exit code 2', () => {
  const error = failure(Tool, 'add --jobs x');
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: 'UsageError', command: ['add'], exitCode: 2 });
  expect(error.problems).toEqual([
    { code: 'invalid-value', message: "'--jobs' takes a number, not 'x'", field: 'jobs', index: 2 },
  ]);
});

test('new UsageError(message) has one custom problem', () => {
  expect(new UsageError('no such job')).toMatchObject({
    problems: [{ code: 'custom', message: 'no such job' }],
    command: [],
    exitCode: 2,
    message: expect.stringContaining('no such job'),
  });
});

test('an EarlyExit has its kind, its text and exit code 0', () => {
  const exit = earlyExit(Tool, '--help');
  expect(exit).toMatchObject({ name: 'EarlyExit', kind: 'help', exitCode: 0, message: exit.text });
});

test('message is the text that would print, without colour', () => {
  expect(earlyExit(Tool, '-h', { color: true }).message).toBe(earlyExit(Tool, '-h', { color: false }).text);
  expect(failure(Tool, '-z', { color: true }).message).toBe(failure(Tool, '-z', { color: false }).message);
});

test('each error is an instance of its own class only', () => {
  class NoSuchJob extends UsageError {}
  const errors = [new UsageError('a'), new NoSuchJob('b'), new SchemaError('c'), earlyExit(Tool, '-h'), new Error()];
  const kinds = errors.map((error) =>
    [UsageError, NoSuchJob, SchemaError, EarlyExit].filter((Class) => error instanceof Class),
  );
  expect(kinds).toEqual([[UsageError], [UsageError, NoSuchJob], [SchemaError], [EarlyExit], []]);
  expect(new SchemaError('c').name).toBe('SchemaError');
});

describe('a second copy of the package', () => {
  let copy: typeof argclass;
  beforeAll(() => {
    jest.isolateModules(() => {
      copy = jest.requireActual('argclass');
    });
  });

  test('parses a class declared with the first', () => {
    expect(copy.parseInto).not.toBe(argclass.parseInto);
    const { add } = copy.parseInto(new Tool(), 'add --jobs 2');
    expect(add).toEqual({ jobs: 2 });
    expect(argclass.sourceOf(add as Add, 'jobs')).toEqual({ from: 'argv', index: 1 });
  });

  test("throws errors that are instances of the first's classes", () => {
    expect(() => copy.parseInto(new Tool(), '-z')).toThrow(UsageError);
    expect(() => copy.parseInto(new Tool(), '-h')).toThrow(EarlyExit);
    expect(() => copy.parseInto(Tool, '')).toThrow(SchemaError);
  });
});
