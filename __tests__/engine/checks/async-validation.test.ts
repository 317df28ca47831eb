import { Command, Flag, Group, Param, Positional, UsageError, parseIntoAsync, sourceOf, toArgv } from 'argclass';
import type { Settings } from 'argclass';
import { complete } from 'argclass/completion';
import { prompts } from 'argclass/prompt';
import { runCaptured } from 'argclass/testing';
import { trace, tracing } from 'argclass/trace';
import { expectSchemaError } from '../../support/parsing.js';

/** Resolves after other promises that are ready, so that validators can finish out of order. */
const later = <Value>(value: Value) => new Promise<Value>((resolve) => setTimeout(resolve, 1, value));
const notX = (text: string) => later(!text.startsWith('x') || 'no such thing');

@Command({ name: 'tool', envPrefix: 'T', plugins: [tracing()] })
class Options {
  @Param({ validate: notX }) user = '';
  @Param({ validate: async (team) => (team === 'x' ? Promise.reject(new Error('no such team')) : true) }) team = '';
  @Param({ type: 'integer' }) jobs = 1;
  @Param({ validate: notX, separator: ',' }) tag: string[] = [];
  @Param({ validate: notX }) label = new Map<string, string>();
  @Param({ type: ['integer', 'integer'], multiple: false, validate: async ([low, high]) => low <= high })
  range: [number, number] = [0, 0];
  @Param({ secret: true, validate: async (token) => `${token} has expired` }) token = '';
  @Flag({ count: true, validate: async (count) => count < 2, name: 'v' }) verbose = 0;
  @Flag({ conflicts: ['user'] }) anonymous = false;
  @Flag({ implies: { user: 'x-guest' } }) guest = false;
  @Positional({ validate: notX }) file = '';
}

async function problemsOf(instance: object, argv: string, settings?: Settings) {
  const error: unknown = await parseIntoAsync(instance, argv, { env: {}, ...settings }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return (error as UsageError).problems;
}

test('values that are accepted fill the instance', async () => {
  const options = await parseIntoAsync(new Options(), '--user a --tag b,c --range 1 2 -v f', { env: { T_TEAM: 'd' } });
  expect(options).toMatchObject({ user: 'a', team: 'd', tag: ['b', 'c'], range: [1, 2], verbose: 1, file: 'f' });
  expect(toArgv(options)).toContain('--user=a');
});

test.each<[string, Settings]>([
  ['--user x --jobs many --team x xfile', {}],
  ['--tag a,x1,x2 --tag x3 --label k=x --range 2 1 -vvv', {}],
  ['--token zq81xw7k --bogus', {}],
  ['', { env: { T_USER: 'x', T_JOBS: 'many', T_TAG: '["a", "x1"]' }, config: { team: 'x', bogus: 1, file: 'x' } }],
  ['--jobs many', { config: { tag: ['a', 'x1', 'x2'], verbose: 3 } }],
])('%j with %j gives the problems that synchronous validators give', async (argv, settings) => {
  const rejectX = (text: string) => !text.startsWith('x') || 'no such thing';
  @Command({ name: 'tool', envPrefix: 'T' })
  class Synchronous extends Options {
    @Param({ validate: rejectX }) override user = '';
    @Param({ validate: (team) => team !== 'x' || 'no such team' }) override team = '';
    @Param({ validate: rejectX, separator: ',' }) override tag: string[] = [];
    @Param({ validate: rejectX }) override label = new Map<string, string>();
    @Param({ type: ['integer', 'integer'], multiple: false, validate: ([low, high]) => low <= high })
    override range: [number, number] = [0, 0];
    @Param({ secret: true, validate: (token) => `${token} has expired` }) override token = '';
    @Flag({ count: true, validate: (count) => count < 2, name: 'v' }) override verbose = 0;
    @Flag({ implies: { user: 'guest' } }) override guest = false;
    @Positional({ validate: rejectX }) override file = '';
  }
  const problems = await problemsOf(new Options(), argv, settings);
  expect(problems).toEqual(await problemsOf(new Synchronous(), argv, settings));
});

test('an implied value is validated, and one that loses a conflict is not reported', async () => {
  expect(await problemsOf(new Options(), '--guest')).toMatchObject([{ code: 'invalid-value', field: 'user' }]);
  expect((await parseIntoAsync(new Options(), '--anonymous', { env: { T_USER: 'x' } })).user).toBe('');
});

test('validators run side by side', async () => {
  let release = (): void => {};
  class Tool {
    @Param({ validate: () => new Promise<void>((resolve) => (release = resolve)) }) first = '';
    @Param({ env: 'SECOND', validate: async () => release() }) second = '';
  }
  expect(await parseIntoAsync(new Tool(), '--first a', { env: { SECOND: 'b' } })).toEqual({ first: 'a', second: 'b' });
});

describe('on a command', () => {
  @Command({ validate: (db) => later(db.host !== 'x' || 'no such host') })
  class Database {
    @Param() host = '';
  }
  @Command({ validate: async ({ from, to }) => from <= to || Promise.reject(new Error('from is above to')) })
  class Report {
    @Param() from = 0;
    @Param() to = 9;
    @Group() db = new Database();
  }

  test('it gets the filled instance', async () => {
    expect((await parseIntoAsync(new Report(), '--from 3')).from).toBe(3);
  });

  test('all errors come in order, and leave the instance unchanged', async () => {
    const report = new Report();
    expect(await problemsOf(report, '--from 10 --host x')).toEqual([
      { code: 'broken-rule', message: 'no such host' },
      { code: 'broken-rule', message: 'from is above to' },
    ]);
    expect(report).toEqual(new Report());
    expect(sourceOf(report, 'from')).toEqual({ from: 'default' });
  });

  test('it is a SchemaError under parseInto', () => {
    expectSchemaError(Report, 'Database', /validate returned a promise; use run\(\) or parseIntoAsync\(\)/);
  });
});

test('on a field it is a SchemaError under parseInto, even if it rejects', () => {
  expectSchemaError(Options, 'Options.team', /validate returned a promise; use run/, '--team x');
});

test('help does not wait for a validator, and its rejection is handled', async () => {
  expect((await runCaptured(new Options(), '--team x --help')).exitCode).toBe(0);
  await later(undefined);
});

test('traces wait for it', async () => {
  const { steps, problems } = await trace(new Options(), '--user x', { env: {} });
  expect(steps[0]).not.toHaveProperty('value');
  expect(problems).toMatchObject([{ field: 'user' }]);
  expect((await runCaptured(new Options(), '--user x --trace-args')).stdout).toMatch(/Problems:\n.*no such thing/);
});

test('prompts wait for it', async () => {
  @Command({ plugins: [prompts()] })
  class Login {
    @Param({ required: true, validate: notX }) user: string = '';
    @Param({ validate: notX }) team = '';
  }
  expect((await parseIntoAsync(new Login(), [], { answers: { user: 'a' } })).user).toBe('a');
  expect(await problemsOf(new Login(), '', { answers: { user: 'x' } })).toMatchObject([
    { code: 'invalid-value', field: 'user', message: expect.stringContaining('no such thing') },
  ]);
  // With a problem that no answer can fix, nothing is asked.
  const problems = await problemsOf(new Login(), '--team x', { answers: { user: 'a' } });
  expect(problems.map(({ code }) => code)).toEqual(['invalid-value', 'missing-required']);
});

test('Tab does not call it', async () => {
  const calls: string[] = [];
  class Plain {
    @Param({ validate: (user) => later(void calls.push(user)) }) user = '';
    @Param({ choices: ['a'] }) team = 'a';
  }
  class WithCompleter {
    @Param({ env: 'USER', validate: async (user) => void calls.push(user) }) user = '';
    @Param({ validate: (host) => host !== 'x' }) host = 'initial';
    @Param({ complete: (_, { user, host }) => [`${user}@${host}`] }) team = '';
  }
  expect(await complete(new Plain(), ['--user', 'u', '--team', ''])).toEqual([{ value: 'a' }]);
  const candidates = await complete(new WithCompleter(), ['--host', 'x', '--team', ''], { env: { USER: 'u' } });
  expect(candidates).toEqual([{ value: 'u@initial' }]);
  expect(calls).toEqual([]);
});
