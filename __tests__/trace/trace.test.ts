import {
  Alias,
  Command,
  Flag,
  Group,
  Param,
  Positional,
  Rest,
  Subcommand,
  Unknown,
  dialects,
  helpText,
  type Settings,
} from 'argclass';
import { complete } from 'argclass/completion';
import { argFiles, configFile } from 'argclass/files';
import { prompts } from 'argclass/prompt';
import { runCaptured } from 'argclass/testing';
import { trace, tracing } from 'argclass/trace';
import { useScratchDirectory, write } from '../files/scratch.js';
import { accepts, earlyExit, failure } from '../support/parsing.js';

enum Level {
  Quiet,
  VeryLoud,
}

class Database {
  @Param() host = 'localhost';
}

class Add {
  @Positional({ type: 'integer' }) numbers: number[] = [];
  @Positional(true) into!: string;
  @Rest() rest: string[] = [];
}

@Command({ name: 'tool', plugins: [tracing()] })
class Tool {
  @Flag({ count: true, global: true }) @Alias('v') verbose = 0;
  @Flag({ implies: { level: Level.VeryLoud } }) @Alias('d') debug = false;
  @Param({ choices: Level }) level = Level.Quiet;
  @Param({ negatable: true }) @Alias('k') keep = new Set<string>();
  @Param({ type: 'integer', separator: ',' }) ports: number[] = [];
  @Param({ type: ['string', 'integer'] }) bind?: [string, number];
  @Param() label = new Map<string, string>();
  @Param({ secret: true, env: 'TOKEN' }) @Alias('t') token?: string;
  @Group({ prefix: 'db' }) db = new Database();
  @Subcommand(async () => Add) @Alias('a') add?: Add;
}

/** Returns each step as its index, kind, field, name and value, leaving out those that are undefined. */
async function rowsOf(Class: new () => object, commandLine: string, settings?: Settings): Promise<unknown[][]> {
  const { steps } = await trace(new Class(), commandLine, { env: {}, ...settings });
  return steps.map(({ index, kind, command, field, name, value }) =>
    [index, kind, field && [...command, field].join('.'), name, value].filter((part) => part !== undefined),
  );
}

describe('trace', () => {
  // prettier-ignore
  test.each<[string, unknown[][]]>([
    ['-vvk a --keep=a --no-keep', [
      [0, 'flag', 'verbose', '-v', 1], [0, 'flag', 'verbose', '-v', 2], [0, 'param', 'keep', '-k', 'a'],
      [2, 'param', 'keep', '--keep', 'a'], [3, 'param', 'keep', '--no-keep', new Set()],
    ]],
    ['--ports 1,2 --bind h 80 --ports 3 --label a=b', [
      [0, 'param', 'ports', '--ports', [1, 2]], [2, 'param', 'bind', '--bind', ['h', 80]],
      [5, 'param', 'ports', '--ports', [3]], [7, 'param', 'label', '--label', new Map([['a', 'b']])],
    ]],
    ['a 1 -v 2 out -- -x', [
      [0, 'subcommand', 'add', 'a'], [1, 'positional', 'add.numbers', 1], [2, 'flag', 'verbose', '-v', 1],
      [3, 'positional', 'add.numbers', 2], [4, 'positional', 'add.into', 'out'], [5, 'terminator'],
      [6, 'positional', 'add.rest', '-x'],
    ]],
    ['-d -tabc', [[0, 'flag', 'debug', '-d', true], [1, 'param', 'token', '-t', '***'], ['param', 'level', 1]]],
    ['-vz=1 --ports x --level', [
      [0, 'flag', 'verbose', '-v', 1], [0, 'unknown', '-z'], [1, 'param', 'ports', '--ports'], [3, 'param', 'level', '--level'],
    ]],
    ['--tokn abc', [[0, 'unknown', '--tokn'], [1, 'unknown', '***']]],
    ['--tokenabc', [[0, 'unknown', '--token***']]],
    ['ad', [[0, 'unknown', 'ad']]],
    ['-v --help -d', [[0, 'flag', 'verbose', '-v', 1], [1, 'flag', '--help', true]]],
    ['help add', [[0, 'subcommand', 'help'], [1, 'subcommand', 'add', 'add']]],
  ])('reports how %j is read', async (commandLine, rows) => {
    expect(await rowsOf(Tool, commandLine)).toEqual(rows);
  });

  test('gives names as typed in any syntax', async () => {
    expect(await rowsOf(Tool, '--verb --db_host=x', { syntax: { abbreviations: true, looseNames: true } })).toEqual([
      [0, 'flag', 'verbose', '--verb', 1],
      [1, 'param', 'db.host', '--db_host', 'x'],
    ]);
    expect(await rowsOf(Tool, '/k:a', { syntax: dialects.windows })).toEqual([[0, 'param', 'keep', '/k', 'a']]);
    expect(await rowsOf(Tool, 'k=a', { syntax: { assignments: true } })).toEqual([[0, 'param', 'keep', 'k', 'a']]);
  });

  test('puts other sources after argv, by field', async () => {
    const settings = { env: { TOKEN: 'abc' }, config: { db: { host: 'h' }, ports: [1], verbose: 5 } };
    expect((await trace(new Tool(), '-v', settings)).steps).toStrictEqual([
      { kind: 'flag', command: [], index: 0, field: 'verbose', name: '-v', value: 1 },
      { kind: 'param', command: [], field: 'ports', value: [1], source: { from: 'config' } },
      { kind: 'param', command: [], field: 'token', value: '***', source: { from: 'env', name: 'TOKEN' } },
      { kind: 'param', command: [], field: 'db.host', value: 'h', source: { from: 'config' } },
    ]);
  });

  test('has one step for a global option that two commands inherit', async () => {
    class Base {
      @Param({ global: true, env: 'USER' }) user?: string;
    }
    class Push extends Base {}
    class Repo extends Base {
      @Subcommand(Push) push?: Push;
    }
    expect(await rowsOf(Repo, 'push', { env: { USER: 'a' } })).toEqual([
      [0, 'subcommand', 'push', 'push'],
      ['param', 'user', 'a'],
    ]);
  });

  test('keeps argv order where a default subcommand yields', async () => {
    class Serve {
      @Param() port = 0;
      @Unknown() others: string[] = [];
    }
    class Site {
      @Subcommand(Serve, { default: true, yields: true }) dev?: Serve;
      @Subcommand(Serve) preview?: Serve;
    }
    expect(await rowsOf(Site, '--port 1 preview --odd')).toEqual([
      [0, 'param', 'preview.port', '--port', 1],
      [2, 'subcommand', 'preview', 'preview'],
      [3, 'unknown', 'preview.others', '--odd'],
    ]);
    expect(await rowsOf(Site, '--port 1')).toEqual([[0, 'param', 'dev.port', '--port', 1]]);
  });

  test.each(['--port 1', '--port 2', '--port x', "--port '", ''])(
    'gives the problems of a parse of %j, and leaves the instance alone',
    async (commandLine) => {
      @Command({ plugins: [prompts()], validate: ({ port }: Picky) => port !== 2 || 'not 2' })
      class Picky {
        @Param({ required: true }) port = 0;
      }
      const picky = new Picky();
      const { problems } = await trace(picky, commandLine, { answers: { port: 1 } });
      expect(problems).toEqual(commandLine === '--port 1' ? [] : failure(Picky, commandLine).problems);
      expect(picky).toStrictEqual(new Picky());
    },
  );
});

describe('--trace-args', () => {
  useScratchDirectory();

  test('prints the steps, then every value and its source, and runs nothing', async () => {
    class Runs extends Tool {
      run = (): number => 9;
    }
    const commandLine = ['-dk', 'a\x1b', 'add', '1', 'out', '--trace-args'];
    expect(await runCaptured(new Runs(), commandLine, { env: { TOKEN: 'abc' } })).toEqual({
      exitCode: 0,
      stderr: '',
      stdout: `Steps:
  argv[0]           flag        -d            debug = true
  argv[0]           param       -k            keep += 'a\\x1b'
  argv[2]           subcommand  add           add
  argv[3]           positional                add.numbers += 1
  argv[4]           positional                add.into = 'out'
  argv[5]           flag        --trace-args
  implied by debug  param                     level = 1 (very-loud)
  variable TOKEN    param                     token = ***

Values:
  verbose      default           0
  debug        argv[0]           true
  level        implied by debug  1 (very-loud)
  keep         argv[0]           ['a\\x1b']
  ports        default           []
  bind         default           undefined
  label        default           {}
  token        variable TOKEN    ***
  db.host      default           'localhost'
  add.numbers  argv[3]           [1]
  add.into     argv[4]           'out'
  add.rest     default           []
`,
    });
  });

  test('exits early for an invalid command line too, and lists its problems', () => {
    const { kind, text } = earlyExit(Tool, '--ports x --tokn hunter2 --trace-args');
    expect([kind, text]).toEqual(['help', expect.stringMatching(/ports .*\(invalid\)[^]*Problems:\n.*not 'x'\n/)]);
    expect(text).not.toContain('hunter2');
  });

  test('may be abbreviated or loosely spelled', () => {
    expect(earlyExit(Tool, '-v --tr', { syntax: { abbreviations: true } }).text).toContain('verbose = 1');
    expect(earlyExit(Tool, '-v --traceArgs', { syntax: { looseNames: true } }).text).toContain('verbose = 1');
  });

  test('names the files that arguments and values come from, and works inside an argument file', async () => {
    @Command({ plugins: [tracing(), argFiles({ defaults: 'rc' }), configFile({ paths: ['c.json'] })] })
    class WithFiles {
      @Param() tag: string[] = [];
      @Param() port = 0;
    }
    write({ rc: '--tag a', more: '\n--tag b\n--trace-args', 'c.json': '{"port": 1}' });
    expect(earlyExit(WithFiles, '@more').text).toMatch(
      /^Steps:\n {2}rc:1 .* 'a'\n {2}argv\[0\] more:2 .* 'b'\n.*--trace-args\n {2}c\.json .* port = 1\n\n/,
    );
    expect((await trace(new WithFiles(), '@more')).steps).toMatchObject([
      { value: 'a', source: { from: 'config', path: 'rc' } },
      { value: 'b', index: 0 },
      { name: '--trace-args', index: 0 },
      { value: 1, source: { from: 'config', path: 'c.json' } },
    ]);
  });

  test('appears in help and in completion', async () => {
    expect(helpText(new Tool())).toMatch(/--trace-args +Show how/);
    expect(await complete(new Tool(), ['add', '--tr'])).toMatchObject([{ value: '--trace-args' }]);
  });

  describe('yields to a declared name, and is a plain argument after --', () => {
    @Command({ plugins: [tracing()] })
    class Own {
      @Param({ global: true }) traceArgs?: string;
      @Subcommand(Add) add?: Add;
    }
    accepts(Own, [['add 1 --trace-args x -- --trace-args', { traceArgs: 'x', add: { rest: ['--trace-args'] } }]]);
  });
});
