import { Command, EarlyExit, Flag, Group, Param, Positional, SchemaError, Subcommand, UsageError } from 'argclass';
import { parseInto, parseIntoAsync, parseOrExit } from 'argclass';
import { accepts, parse, rejects, mockStream, thrown } from '../support/parsing.js';

class Db {
  @Param() host = 'localhost';
}
class Add {}

@Command({ name: 'tool', version: '1.0.0', validate: (tool: Tool) => tool.jobs !== 13 })
class Tool {
  @Flag() force?: boolean;
  @Flag({ deprecated: 'use --force' }) yes = false;
  @Param() jobs = 1;
  @Param({ env: 'ARGCLASS_TEST_TAG' }) tag = ['a'];
  @Group() db = new Db();
  @Positional() files: string[] = [];
  @Subcommand(Add, { deprecated: true }) add?: Add;
  undeclared = 'kept';
}

afterEach(() => jest.restoreAllMocks());

describe('the instance', () => {
  test('is filled and returned, and its undeclared fields are left alone', async () => {
    const tool = new Tool();
    expect(parseInto(tool, '--jobs 2')).toBe(tool);
    expect(await parseIntoAsync(tool, '--force')).toBe(tool);
    expect(tool).toMatchObject({ force: true, undeclared: 'kept' });
  });

  test.each(['--jobs many', '--bogus', '--help', '--jobs 13'])('is untouched after %s', (extraArgs) => {
    const tool = new Tool();
    const { tag, db } = tool;
    expect(() => parseInto(tool, `--force --tag b --host h ${extraArgs} f add`)).toThrow();
    expect(tool).toStrictEqual(new Tool());
    expect(tool.tag).toBe(tag);
    expect(tool.db).toBe(db);
  });

  test('is not affected by an earlier parse', () => {
    parse(Tool, '--force --tag b --host h f add');
    expect(parse(Tool, '')).toEqual({ ...new Tool(), force: false });
  });
});

describe('argv', () => {
  test('is neither changed nor kept', () => {
    const argv = Object.freeze(['a', 'b']);
    parse(Tool, argv).files.push('c');
    expect(argv).toEqual(['a', 'b']);
  });

  accepts(Tool, [[`--tag 'two words' "a \\" b" c\\ d $HOME ''`, { files: ['a " b', 'c d', '$HOME', ''] }]]);
  rejects(Tool, [[`--tag 'open`, 'unclosed-quote']]);

  test("is the process's arguments when left out, or when it is process.argv", () => {
    jest.replaceProperty(process, 'argv', ['/bin/node', '/app/tool.js', 'a']);
    expect(parseInto(new Tool()).files).toEqual(['a']);
    expect(parseInto(new Tool(), process.argv).files).toEqual(['a']);
    expect(parseInto(new Tool(), []).files).toEqual([]);
  });

  test('has no script before it under node -e', () => {
    jest.replaceProperty(process, 'argv', ['/bin/node', 'a']);
    jest.replaceProperty(process, 'execArgv', ['-e', 'code']);
    expect(parseInto(new Tool()).files).toEqual(['a']);
  });

  test('has no script before it in packaged Electron', () => {
    jest.replaceProperty(process, 'argv', ['/opt/app', 'a']);
    process.versions.electron = '30.0.0';
    try {
      expect(parseInto(new Tool()).files).toEqual(['a']);
    } finally {
      delete process.versions.electron;
    }
  });

  test('must contain only strings', () => expect(() => parse(Tool, ['--jobs', 2] as never)).toThrow(SchemaError));
});

test("the environment is the process's unless one is given", () => {
  jest.replaceProperty(process, 'env', { ARGCLASS_TEST_TAG: 'x' });
  expect(parseInto(new Tool(), []).tag).toEqual(['x']);
  expect(parseInto(new Tool(), [], { env: {} }).tag).toEqual(['a']);
});

test('parseInto never prints', () => {
  const streams = { stdout: mockStream(), stderr: mockStream() };
  parse(Tool, '--yes', streams);
  thrown(EarlyExit, () => parse(Tool, '--help', streams));
  thrown(UsageError, () => parse(Tool, '--bogus', streams));
  expect([streams.stdout.text, streams.stderr.text]).toEqual(['', '']);
});

test('what is deprecated still works, and warns once', () => {
  const warn = jest.fn();
  parse(Tool, '--force', { warn });
  expect(parse(Tool, '--yes --yes add', { warn })).toMatchObject({ yes: true, add: expect.any(Add) });
  expect(warn.mock.calls).toEqual([["'--yes' is deprecated: use --force"], ["the command 'add' is deprecated"]]);
});

describe('parseOrExit', () => {
  function outcomeOf(commandLine: string) {
    const [stdout, stderr] = [mockStream(), mockStream()];
    const exited = new Error('exited');
    const exit = jest.spyOn(process, 'exit').mockImplementation(() => {
      throw exited;
    });
    let tool: Tool | undefined;
    try {
      tool = parseOrExit(new Tool(), commandLine, { env: {}, stdout, stderr });
    } catch (error) {
      if (error !== exited) throw error;
    }
    return { tool, code: exit.mock.calls[0]?.[0], stdout: stdout.text, stderr: stderr.text };
  }

  test.each([
    ['--jobs 2', { tool: { jobs: 2 }, code: undefined, stdout: '', stderr: '' }],
    ['--yes', { tool: { yes: true }, code: undefined, stderr: "warning: '--yes' is deprecated: use --force\n" }],
    ['--version', { code: 0, stdout: 'tool 1.0.0\n', stderr: '' }],
    ['--help', { code: 0, stdout: expect.stringMatching(/^Usage: tool/), stderr: '' }],
    ['--bogus', { code: 2, stdout: '', stderr: expect.stringMatching(/^error: unknown option/) }],
  ])('%s', (commandLine, expected) => expect(outcomeOf(commandLine)).toMatchObject(expected));

  test('throws a SchemaError for an invalid class', () =>
    expect(() => parseOrExit(new Add(), [])).toThrow(SchemaError));
});
