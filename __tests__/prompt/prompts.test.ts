import {
  Command,
  Flag,
  Group,
  Param,
  Positional,
  Subcommand,
  UsageError,
  helpText,
  parseIntoAsync,
  sourceOf,
  type Context,
  type Settings,
} from 'argclass';
import { complete } from 'argclass/completion';
import { confirm, prompts } from 'argclass/prompt';
import { runCaptured } from 'argclass/testing';
import { accepts, rejects } from '../support/parsing.js';

type Answers = NonNullable<Settings['answers']>;
const plugins = [prompts()];
const PROMPTED = { from: 'default', prompted: true };

const parseWithAnswers = <Instance extends object>(
  Class: new () => Instance,
  commandLine: string,
  answers: Answers,
  settings = {},
) => parseIntoAsync(new Class(), commandLine, { env: {}, answers, ...settings });

/** Returns the fields that are prompted for, in order, and the problems that remain. */
async function recordPrompts(Class: new () => object, commandLine: string, given: Answers, settings = {}) {
  const asked = new Set<string | symbol>();
  const answers = new Proxy(given, { get: (target, key) => asked.add(key) && Reflect.get(target, key) });
  const problems = await parseWithAnswers(Class, commandLine, answers, settings).then(
    () => [],
    (error: UsageError) => error.problems.map(({ code }) => code),
  );
  return { asked: [...asked], problems };
}

describe('what is asked for', () => {
  @Command({ plugins })
  class Signup {
    @Param({ required: true, env: 'NAME' }) name!: string;
    @Param({ type: 'integer', min: 1, prompt: 'How old?' }) age = 30;
    @Param({ prompt: true }) nick?: string;
    @Param() town?: string;
    @Flag({ standalone: true }) list = false;
  }
  const all = { name: 'Ada', age: '7', nick: 'a', town: 'never' };

  test('is each required field, and each with prompt', async () => {
    const signup = await parseWithAnswers(Signup, '', all);
    expect({ ...signup }).toEqual({ name: 'Ada', age: 7, nick: 'a', town: undefined, list: false });
    expect(sourceOf(signup, 'age')).toEqual(PROMPTED);
  });

  test.each([
    ['--nick b', { env: { NAME: 'x' } }, ['age'], []],
    ['', { config: { age: 3 } }, ['name', 'nick'], []],
    ['', { env: { CI: 'true' } }, ['name', 'age', 'nick'], []],
    ['--list', {}, [], []],
    ['--no-input', {}, [], ['missing-required']],
    ['--no-input --name x', {}, [], []],
    ['--no-input=yes --name x', {}, [], ['unexpected-value']],
    ['--age old', {}, [], ['invalid-value', 'missing-required']],
  ])('after %j with %j is %j', async (commandLine, settings, asked, problems) => {
    expect(await recordPrompts(Signup, commandLine, all, settings)).toEqual({ asked, problems });
  });

  test('is nothing for help or completion', async () => {
    const answers = new Proxy({}, { getOwnPropertyDescriptor: () => void expect('a question').toBe('none') });
    expect(await runCaptured(new Signup(), '--help', { answers })).toMatchObject({ exitCode: 0 });
    expect(await complete(new Signup(), ['--no-i'], { answers })).toMatchObject([{ value: '--no-input' }]);
  });

  test('an empty answer keeps the initial value, or leaves the field unset', async () => {
    const signup = await parseWithAnswers(Signup, '--name x', { age: '', nick: '' });
    expect([signup.age, sourceOf(signup, 'age')]).toEqual([30, PROMPTED]);
    expect([signup.nick, sourceOf(signup, 'nick')]).toEqual([undefined, { from: 'default' }]);
  });

  test.each([
    [{}, "missing '--name'"],
    [{ name: '' }, "missing '--name'"],
    [{ name: 'x', age: 0 }, "'--age' takes a number of at least 1, not '0'"],
  ])('the answers %j are the error %j', async (answers, message) => {
    await expect(parseWithAnswers(Signup, '', answers)).rejects.toMatchObject({ problems: [{ message }] });
  });

  // `parseInto` cannot wait.
  rejects(Signup, [['', 'missing-required', { answers: all }]]);

  test('prompt: false opts out, so a missing value is an error and nothing is asked', async () => {
    @Command({ plugins })
    class Keyed extends Signup {
      @Param({ required: true, prompt: false }) key!: string;
    }
    const problems = ['missing-required', 'missing-required'];
    expect(await recordPrompts(Keyed, '', { ...all, key: 'k' })).toEqual({ asked: [], problems });
  });
});

describe('rules', () => {
  @Command({ plugins, rules: [{ atMostOneOf: ['json', 'format'] }, { if: 'push', then: 'remote' }] })
  class Ship {
    @Param({ required: true, conflicts: ['url'] }) file!: string;
    @Param({ prompt: true }) url?: string;
    @Flag({ prompt: true, implies: { level: 'debug' } }) debug = false;
    @Param({ required: true }) level!: string;
    @Flag() json = false;
    @Param({ prompt: true }) format?: string;
    @Flag() push = false;
    @Param({ prompt: true }) remote?: string;
    @Flag({ conflicts: ['json'] }) quiet = false;
  }
  const all = { file: 'f', url: 'u', debug: false, level: 'l', format: 'x', remote: 'r' };

  test.each([
    ['', {}, ['file', 'debug', 'level', 'format', 'remote'], []],
    ['--url u --json', { debug: true }, ['debug', 'remote'], []],
    ['--url u --debug --push', {}, ['format', 'remote'], []],
    ['--url u --debug --push', { remote: '' }, ['format', 'remote'], ['broken-rule']],
    ['--quiet --json', {}, [], ['missing-required', 'missing-required']],
  ])('after %j and the answers %j, it asks for %j', async (commandLine, changed, asked, problems) => {
    expect(await recordPrompts(Ship, commandLine, { ...all, ...changed })).toEqual({ asked, problems });
  });

  test('an answer triggers implies', async () => {
    const ship = await parseWithAnswers(Ship, '', { ...all, debug: 'yes' });
    expect([ship.level, sourceOf(ship, 'level')]).toEqual(['debug', { from: 'default', impliedBy: 'debug' }]);
  });
});

test('an answer fills a field of any form', async () => {
  enum Level {
    Quiet,
    VeryLoud,
  }
  const doubled = { parse: (text: string, source: object) => ({ text: text + text, source }) };
  @Command({ plugins })
  class Forms {
    @Param({ prompt: true, choices: Level }) level = Level.Quiet;
    @Param({ prompt: true, type: 'integer' }) ports = new Set<number>();
    @Param({ prompt: true, separator: ',' }) tags: string[] = [];
    @Param({ prompt: true }) labels = new Map<string, string>();
    @Param({ prompt: true, type: ['string', 'integer'] }) bind?: [string, number];
    @Param({ prompt: true, type: doubled }) twice?: { text: string; source: object };
    @Param({ prompt: true, type: 'string', arity: 'optional', negatable: true }) open?: string | boolean;
    @Flag({ prompt: true, count: true }) verbose = 0;
    @Positional({ required: true }) files: string[] = [];
  }
  const answers = {
    ...{ level: 'very-loud', ports: ['1', 2, '1'], tags: 'a,b', labels: ['a=1'], bind: "'my host' 80" },
    ...{ twice: 'a', open: false, verbose: '2', files: ['x, y'] },
  };
  expect({ ...(await parseWithAnswers(Forms, '', answers)) }).toEqual({
    ...{ level: 1, ports: new Set([1, 2]), tags: ['a', 'b'], labels: new Map([['a', '1']]), bind: ['my host', 80] },
    ...{ twice: { text: 'aa', source: PROMPTED }, open: false, verbose: 2, files: ['x, y'] },
  });
});

test('a rejected secret is not shown', async () => {
  @Command({ plugins })
  class Login {
    @Param({ required: true, secret: true, validate: (text: string) => `${text} is short` }) token!: string;
  }
  const { stderr } = await runCaptured(new Login(), [], { answers: { token: 'hunter2' } });
  expect(stderr).toContain("invalid value '***' for '--token': *** is short");
});

describe('with groups and subcommands', () => {
  class Database {
    @Param({ required: true }) host!: string;
  }
  class Deploy {
    @Param({ required: true }) user!: string;
    @Group({ prefix: 'db' }) db = new Database();
  }
  class Play {
    @Flag() input = true;
    @Param() port = 0;
  }
  @Command({ plugins, name: 'site' })
  class Site {
    @Param({ prompt: true }) user?: string;
    @Subcommand(async () => Deploy) deploy?: Deploy;
    @Subcommand(Play) play?: Play;
  }

  test('a longer key tells fields of one name apart', async () => {
    expect(await parseWithAnswers(Site, 'deploy', { user: 'a', 'deploy.user': 'b', 'db.host': 'h' })).toMatchObject({
      user: 'a',
      deploy: { user: 'b', db: { host: 'h' } },
    });
  });

  test.each(['--no-input deploy', 'deploy --no-input'])('%j asks nothing', async (commandLine) => {
    expect((await recordPrompts(Site, commandLine, { user: 'a' })).asked).toEqual([]);
  });

  test('--no-input is in the help of each command, before --help', async () => {
    const row = /--no-input +Never ask a question\n.*--help/;
    expect(helpText(new Site())).toMatch(row);
    expect((await runCaptured(new Site(), 'deploy -h')).stdout).toMatch(row);
  });

  test('a declared flag takes precedence over --no-input', async () => {
    expect(await parseWithAnswers(Site, 'play --no-input', { user: 'a' })).toMatchObject({
      user: 'a',
      play: { input: false },
    });
    expect(helpText(new Site(), { command: 'play' })).not.toContain('Never ask');
  });

  describe("a default subcommand's flag takes precedence over --no-input", () => {
    class Record extends Play {}
    @Command({ plugins })
    class Player {
      @Subcommand(Play, { default: true, yields: true }) play?: Play;
      @Subcommand(Record) record?: Record;
    }
    accepts(Player, [
      ['--no-input', { play: { input: false } }],
      ['--no-input --port 1 record', { record: { input: false, port: 1 } }],
    ]);
  });
});

test('a global option that two commands inherit is asked for once, and both get the answer', async () => {
  class Base {
    @Param({ required: true, global: true }) user!: string;
  }
  class Push extends Base {}
  @Command({ plugins })
  class Repo extends Base {
    @Subcommand(Push) push?: Push;
  }
  const answers = { user: 'a', 'push.user': 'never' };
  expect(await parseWithAnswers(Repo, 'push', answers)).toMatchObject({ user: 'a', push: { user: 'a' } });
});

describe('confirm', () => {
  @Command({ plugins, name: 'wipe' })
  class Wipe {
    async run(context: Context): Promise<number> {
      return (await confirm(context, 'Sure?')) ? 0 : 1;
    }
  }

  test.each([
    [true, 0],
    ['no', 1],
  ])('takes the answer %j', async (answer, exitCode) => {
    expect(await runCaptured(new Wipe(), [], { answers: { 'Sure?': answer } })).toMatchObject({ exitCode });
  });

  test.each<[string, Settings, string]>([
    ['--no-input', { answers: { 'Sure?': true } }, "'--no-input' was given"],
    ['', { answers: {} }, 'settings.answers has no yes or no for it'],
    ['', { env: { CI: '1' } }, 'the variable CI is set'],
    ['', { stderr: { isTTY: true, write: () => true }, color: false }, 'standard error is not a terminal'],
  ])('after %j with %j says why it cannot ask', async (commandLine, settings, reason) => {
    expect(await runCaptured(new Wipe(), commandLine, settings)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(`error: cannot ask 'Sure?': ${reason}\n`),
    });
  });
});

describe('other versions of the package', () => {
  const RUNNING = Symbol.for('argclass.running');

  test('find the run in the shape that they read', async () => {
    let shared: unknown;
    @Command({ plugins })
    class Tool {
      @Subcommand(class Wipe {}) wipe?: object;
      run(context: Context): void {
        shared = Reflect.get(context, RUNNING);
      }
    }
    await runCaptured(new Tool(), 'wipe --no-input', { answers: { a: 1 } });
    expect(shared).toMatchObject({
      signal: { aborted: false },
      thrown: [],
      walk: {
        settings: { answers: { a: 1 } },
        pluginFlags: new Set(['no-input']),
        level: { scope: { path: ['wipe'], syntax: { shortPrefix: '-' } } },
      },
    });
  });

  test('can pass their context to confirm', async () => {
    const level = { scope: { path: [], syntax: { shortPrefix: '-', longPrefix: '--' } } };
    const contextWith = (walk: object) => ({ [RUNNING]: { walk: { level, ...walk } } }) as unknown as Context;
    expect(await confirm(contextWith({ settings: { answers: { 'Sure?': 'yes' } } }), 'Sure?')).toBe(true);
    await expect(confirm(contextWith({ pluginFlags: new Set(['no-input']) }), 'Sure?')).rejects.toThrow(
      "'--no-input' was given",
    );
  });
});
