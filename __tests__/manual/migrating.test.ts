// Runs each row of docs/guide/migrating-from-commander.md against commander and yargs.
import { join, resolve } from 'node:path';
import {
  Alias,
  Command,
  Flag,
  Group,
  Param,
  Positional,
  Subcommand,
  Unknown,
  UsageError,
  helpText,
  parseInto,
  parseIntoAsync,
  run,
  sourceOf,
  type Context,
} from 'argclass';
import { completion } from 'argclass/completion';
import { configFile } from 'argclass/files';
import { definePlugin } from 'argclass/plugin';
import { runCaptured } from 'argclass/testing';
import { root, tokensOf } from './pages.js';
import { useScratchDirectory, write } from '../files/scratch.js';
import {
  InvalidArgumentError,
  Option,
  Program,
  parseWithArgclass,
  parseWithPeers,
  yargs,
  type Input,
  type PeerDeclarations,
  type Outcome,
} from './parsers.js';

type Class = new () => object;

/** Each row that has a test: its key cell, after the libraries that it was run against. */
const tested: string[] = [];

function row(key: string, libraries: string[], body: () => Promise<void>): void {
  tested.push(`${libraries.join(', ')}: ${key}`);
  test(key, body);
}

const librariesOf = (peers: PeerDeclarations): string[] => ['commander', 'yargs'].filter((name) => name in peers);
const inputOf = (input: string | Input): Input => (typeof input === 'string' ? { commandLine: input } : input);
const rejected = { exit: expect.any(Number) };
const printedHelp = { printed: expect.stringContaining('Usage:') };
const printedVersion = { printed: expect.stringMatching(/1\.2\.0\n$/) };

/** Declares a program in commander only. */
const inCommander = (commander: PeerDeclarations['commander']): PeerDeclarations => ({ commander });

/** A commander program that neither exits nor prints, and the text that it would have printed. */
function captureProgram(): [InstanceType<typeof Program>, string[]] {
  const output: string[] = [];
  const capture = (text: string): void => void output.push(text);
  return [new Program('tool').exitOverride().configureOutput({ writeOut: capture, writeErr: capture }), output];
}
const fromUser = { from: 'user' } as const;

/** Expects these keys in an outcome. One that is `undefined` may be absent, but only if the parse succeeded. */
function expectOutcome(outcome: Outcome, expected: Outcome): void {
  const absent = Object.fromEntries(Object.keys(expected).map((key) => [key, undefined]));
  expect({ ...absent, exit: undefined, schemaError: undefined, ...outcome }).toMatchObject({
    exit: undefined,
    schemaError: undefined,
    ...expected,
  });
}

/** A row of equivalents, by its last cell: all libraries parse these command lines alike. */
function same(key: string, peers: PeerDeclarations, Tool: Class, ...cases: [string | Input, Outcome][]): void {
  row(key, librariesOf(peers), async () => {
    for (const [given, expected] of cases) {
      const input = inputOf(given);
      for (const outcome of [...(await parseWithPeers(peers, input)), parseWithArgclass(Tool, input)])
        expectOutcome(outcome, expected);
    }
  });
}

interface Change extends PeerDeclarations {
  input: string | Input;
  before: Outcome;
  now: [Class, Outcome];
  /** The class that parses the command line as the other library does. */
  kept?: Class;
}

/** A row of changes, by its first cell. */
function differs(key: string, ...changes: [Change, ...Change[]]): void {
  row(key + (changes[0].kept ? ' (kept)' : ''), librariesOf(changes[0]), async () => {
    for (const { input: given, before, now, kept, ...peers } of changes) {
      const input = inputOf(given);
      for (const outcome of await parseWithPeers(peers, input)) expectOutcome(outcome, before);
      expectOutcome(parseWithArgclass(now[0], input), now[1]);
      if (kept) expectOutcome(parseWithArgclass(kept, input), before);
    }
  });
}

useScratchDirectory();

@Command()
class Go {}
class Dev {
  @Param() port = 0;
  @Positional() args: string[] = [];
}
class Preview {
  @Param() port = 0;
}
class Db {
  @Param() host = '';
}
@Command({ envPrefix: 'TOOL' })
class Dotted {
  @Group({ prefix: 'db.' }) db = new Db();
}
@Command({ name: 'tool', version: '1.2.0', envPrefix: 'TOOL' })
class Plain {
  @Flag() @Alias('f') force = false;
  @Flag() dryRun = false;
  @Param() @Alias('o') out = 'a.out';
  @Param() jobs = 1;
  @Param() tag: string[] = [];
  @Subcommand(Go) go?: Go;
}
class Variadic {
  @Param({ arity: { min: 1 } }) @Alias('t') tag: string[] = [];
  @Positional() args: string[] = [];
}
class Exclusive {
  @Flag({ conflicts: ['table'], env: 'TOOL_JSON' }) json = false;
  @Flag() table = false;
}
class Site {
  @Subcommand(Dev, { default: true }) dev?: Dev;
  @Subcommand(Preview) preview?: Preview;
}

const collect = (value: string, previous: string[]): string[] => [...previous, value];
const variadic: Required<PeerDeclarations> = {
  commander: (it) => it.option('-t, --tag <tags...>').argument('[args...]'),
  yargs: (it) => it.array('tag').alias('tag', 't'),
};
const exclusive: Required<PeerDeclarations> = {
  commander: (it) => it.addOption(new Option('--json').env('TOOL_JSON').conflicts('table')).option('--table'),
  yargs: (it) => it.env('TOOL').boolean(['json', 'table']).conflicts('json', 'table'),
};
const plain: Required<PeerDeclarations> = {
  commander: (it) =>
    it
      .addOption(new Option('-f, --force').env('TOOL_FORCE'))
      .addOption(new Option('-o, --out <file>').env('TOOL_OUT').default('a.out'))
      .addOption(new Option('--tag <tags...>').env('TOOL_TAG'))
      .option('--jobs <n>', '', Number),
  yargs: (it) =>
    it.env('TOOL').boolean(['force', 'dry-run']).alias('force', 'f').string('out').number('jobs').array('tag'),
};
const nested: Required<PeerDeclarations> = {
  commander: (it) => it.version('1.2.0').option('--force').command('go'),
  yargs: (it) => it.version('1.2.0').boolean('force').command('go', '').strict(),
};
const site: Required<PeerDeclarations> = {
  commander: (it) => [it.command('dev', { isDefault: true }).option('--port <n>', '', Number), it.command('preview')],
  yargs: (it) => it.command('$0', '', (dev) => dev.number('port')).command('preview', '', (sub) => sub.number('port')),
};

describe('equivalents', () => {
  same("`@Flag() @Alias('f')`", plain, Plain, ['-f', { force: true }], ['--force', { force: true }]);
  same('`@Param()`', plain, Plain, ['--out x --jobs=2', { out: 'x', jobs: 2 }]);
  same(
    '`required`',
    { commander: (it) => it.requiredOption('--out <file>'), yargs: (it) => it.demandOption('out') },
    class {
      @Param(true) out!: string;
    },
    ['--out x', { out: 'x' }],
    ['', rejected],
  );
  same('`arity: { min: 1 }`', variadic, Variadic, ['w --tag a b -t c', { tag: ['a', 'b', 'c'], args: ['w'] }]);
  same(
    "`arity: 'optional'`",
    { commander: (it) => it.option('--color [when]'), yargs: (it) => it.option('color', {}) },
    class {
      @Param({ arity: 'optional' }) color?: string | boolean;
    },
    ['--color', { color: true }],
    ['--color never', { color: 'never' }],
    ['', { color: undefined }],
  );
  same(
    "`implicit`, with `arity: 'optional'`",
    { commander: (it) => it.addOption(new Option('--color [when]').preset('always')) },
    class {
      @Param({ arity: 'optional', implicit: 'always' }) color?: string;
    },
    ['--color', { color: 'always' }],
    ['--color never', { color: 'never' }],
  );
  same(
    '`negatable`',
    { commander: (it) => it.option('--out <file>').option('--no-out'), yargs: (it) => it.string('out') },
    class {
      @Param({ negatable: true }) out?: string | false;
    },
    ['--no-out', { out: false }],
    ['--out x', { out: 'x' }],
  );
  same(
    '`count`',
    { commander: (it) => it.option('-v', '', (_, sum: number) => sum + 1, 0), yargs: (it) => it.count('v') },
    class {
      @Flag({ count: true }) v = 0;
    },
    ['-vv -v', { v: 3 }],
  );
  same(
    '`arity: 2`, or a tuple',
    { yargs: (it) => it.nargs({ swap: 2, put: 2 }) },
    class {
      @Param({ arity: 2 }) swap: string[] = [];
      @Param({ type: ['string', 'number'] }) put?: [string, number];
    },
    ['--swap a b --put c 1', { swap: ['a', 'b'], put: ['c', 1] }],
    ['--swap a', rejected],
  );

  const shout = (text: string): string => text.toUpperCase();
  same(
    '`type`',
    {
      commander: (it) => it.addOption(new Option('--say <text>').argParser(shout)),
      yargs: (it) => it.coerce('say', shout),
    },
    class {
      @Param({ type: shout }) say = '';
    },
    ['--say hi', { say: 'HI' }],
  );
  same(
    '`choices`',
    {
      commander: (it) => it.addOption(new Option('--mode <mode>').choices(['a', 'b'])),
      yargs: (it) => it.choices('mode', ['a', 'b']),
    },
    class {
      @Param({ choices: ['a', 'b'] }) mode = 'a';
    },
    ['--mode b', { mode: 'b' }],
    ['--mode c', rejected],
  );
  same('`conflicts`', exclusive, Exclusive, ['--json', { json: true }], ['--json --table', rejected]);
  same(
    '`implies`',
    {
      commander: (it) =>
        it.addOption(new Option('--quiet').implies({ level: 'off' })).option('--level <name>', '', 'info'),
    },
    class {
      @Flag({ implies: { level: 'off' } }) quiet = false;
      @Param() level = 'info';
    },
    ['--quiet', { level: 'off' }],
    ['--level all --quiet', { level: 'all' }],
    ['', { level: 'info' }],
  );
  same(
    '`requires`',
    { yargs: (it) => it.implies('user', 'password') },
    class {
      @Param({ requires: ['password'] }) user = '';
      @Param() password = '';
    },
    ['--user a', rejected],
    ['--user a --password b', { user: 'a' }],
  );

  const isOrdered = ({ from, to }: { from: number; to: number }): true | string => from <= to || 'out of order';
  same(
    '`validate` on `@Command`',
    { yargs: (it) => it.default({ from: 1, to: 9 }).check(isOrdered) },
    @Command({ validate: isOrdered })
    class {
      @Param() from = 1;
      @Param() to = 9;
    },
    ['--from 2', { from: 2 }],
    ['--from 10', rejected],
  );
  same(
    '`env`, `envPrefix`',
    plain,
    Plain,
    [
      { commandLine: '', env: { TOOL_OUT: 'x', TOOL_FORCE: 'true' } },
      { out: 'x', force: true },
    ],
    [{ commandLine: '--out y', env: { TOOL_OUT: 'x' } }, { out: 'y' }],
  );

  row('[`configFile`](config-files.md), `settings.config`', ['yargs'], async () => {
    @Command({ plugins: [configFile({ option: 'config' })] })
    class Tool {
      @Param() config?: string;
      @Param() out = '';
      @Param() jobs = 1;
    }
    write({ 'tool.json': '{ "out": "x" }' });
    const input = { commandLine: '--config tool.json', config: { out: 'y', jobs: 2 } };
    for (const outcome of [
      ...(await parseWithPeers({ yargs: (it) => it.config('config') }, input)),
      parseWithArgclass(Tool, input),
    ])
      expectOutcome(outcome, { out: 'x', jobs: 2 });
  });

  same(
    "`@Group({ prefix: 'db.' })`",
    { yargs: (it) => it.string('db.host') },
    Dotted,
    ['--db.host a', { db: { host: 'a' } }],
    [{ commandLine: '', config: { db: { host: 'a' } } }, { db: { host: 'a' } }],
    [{ commandLine: '', config: { 'db.host': 'a' } }, { db: { host: 'a' } }],
  );
  same(
    '`@Positional()`',
    {
      commander: (it) => it.argument('<file>').action((file) => void it.setOptionValue('file', file)),
      yargs: (it) => it.command('$0 <file>', '', (main) => main.positional('file', { type: 'string' })),
    },
    class {
      @Positional(true) file!: string;
    },
    ['a', { file: 'a' }],
    ['', rejected],
  );

  /** What the hooks and handlers of each library log for `--host a go`. */
  async function logs(peers: (log: (text: unknown) => void) => PeerDeclarations): Promise<string[]> {
    class Child {
      run({ parent, stdout }: Context): void {
        stdout.write(`run:${parent(Parent).host} `);
      }
    }
    class Parent {
      @Param() host = '';
      @Subcommand(Child) go?: Child;
      before({ stdout }: Context): void {
        stdout.write('before ');
      }
      after({ stdout }: Context): void {
        stdout.write('after ');
      }
    }
    let logged = '';
    await parseWithPeers(
      peers((text) => void (logged += `${text} `)),
      { commandLine: '--host a go' },
    );
    return [logged, (await runCaptured(new Parent(), '--host a go')).stdout];
  }
  row('`@Subcommand()`, `run`', ['commander', 'yargs'], async () => {
    const peers = (log: (text: string) => void): PeerDeclarations => ({
      commander: (it) =>
        it
          .option('--host <name>')
          .command('go')
          .action(() => log('run')),
      yargs: (it) => it.command('go', '', {}, () => log('run')),
    });
    expect(await logs(peers)).toEqual(['run run ', expect.stringContaining('run')]);
  });
  row('`before`, `after`', ['commander', 'yargs'], async () => {
    const peers = (log: (text: string) => void): PeerDeclarations => ({
      commander: (it) =>
        it
          .option('--host <name>')
          .hook('preAction', () => log('before'))
          .hook('postAction', () => log('after'))
          .command('go')
          .action(() => log('run')),
      yargs: (it) => it.middleware(() => log('before')).command('go', '', {}, () => log('run')),
    });
    expect(await logs(peers)).toEqual(['before run after before run ', 'before run:a after ']);
  });
  row('`context.parent(Class)`', ['commander'], async () => {
    const peers = (log: (text: string) => void): PeerDeclarations => ({
      commander: (it) =>
        it
          .option('--host <name>')
          .command('go')
          .action((_, go) => log(go.optsWithGlobals().host)),
    });
    expect(await logs(peers)).toEqual(['a ', expect.stringContaining('run:a')]);
  });

  same('`default`', site, Site, ['--port 1', { port: 1 }], ['preview', { command: 'preview' }]);
  same(
    '`subcommandRequired`',
    { yargs: (it) => it.command('go', '').demandCommand() },
    @Command({ subcommandRequired: true })
    class {
      @Subcommand(Go) go?: Go;
    },
    ['go', { command: 'go' }],
    ['', rejected],
  );
  same(
    '`@Unknown()`',
    {
      commander: (it) => it.allowUnknownOption().argument('[args...]'),
      yargs: (it) => it.parserConfiguration({ 'unknown-options-as-args': true }),
    },
    class {
      @Unknown() args: string[] = [];
    },
    ['--odd=1 -x', { args: ['--odd=1', '-x'] }],
  );
  same(
    '`syntax: { interleave: false }`',
    {
      commander: (it) => it.passThroughOptions().option('-v').argument('[args...]'),
      yargs: (it) => it.boolean('v').parserConfiguration({ 'halt-at-non-option': true }),
    },
    @Command({ syntax: { interleave: false } })
    class {
      @Flag({ optional: true }) v?: boolean;
      @Positional() args: string[] = [];
    },
    ['image -v --help', { v: undefined, args: ['image', '-v', '--help'] }],
    ['-v image ls -- -l', { v: true, args: ['image', 'ls', '--', '-l'] }],
  );

  row('`sourceOf`', ['commander'], async () => {
    const program = new Program()
      .option('--out <file>')
      .option('--jobs <n>', '', '1')
      .parse(['--out=x'], { from: 'user' });
    const tool = parseInto(new Plain(), '--out=x', { env: {} });
    expect(
      (['out', 'jobs'] as const).map((key) => [program.getOptionValueSource(key), sourceOf(tool, key).from]),
    ).toEqual([
      ['cli', 'argv'],
      ['default', 'default'],
    ]);
  });

  same(
    '`heading`, `hidden`',
    {
      commander: (it) =>
        it.addOption(new Option('--zip').helpGroup('Output:')).addOption(new Option('--trace').hideHelp()),
      yargs: (it) => it.boolean(['zip', 'trace']).group('zip', 'Output:').hide('trace'),
    },
    class {
      @Flag({ heading: 'Output' }) zip = false;
      @Flag({ hidden: true }) trace = false;
    },
    ['--help', { printed: expect.stringMatching(/Output:\n +--zip/) }],
    ['--help', { printed: expect.not.stringContaining('--trace') }],
    ['--trace', { trace: true }],
  );
  same(
    '`defaultText`',
    {
      commander: (it) => it.addOption(new Option('--jobs <n>').default(4, 'one a core')),
      yargs: (it) => it.default('jobs', 4, 'one a core'),
    },
    class {
      @Param({ defaultText: 'one a core' }) jobs = 4;
    },
    ['--help', { printed: expect.stringContaining('default: one a core') }],
    ['', { jobs: 4 }],
  );
  same(
    '`helpNames`, `versionNames`',
    {
      commander: (it) => it.helpOption('-H, --help').version('1.2.0', '-v, --version'),
      yargs: (it) => it.version('1.2.0').alias('help', 'H').alias('version', 'v'),
    },
    @Command({ version: '1.2.0', helpNames: ['H', 'help'], versionNames: ['v', 'version'] })
    class {},
    ['-H', { printed: expect.stringContaining('-v, --version') }],
    ['-v', printedVersion],
  );

  row('`parseInto`', ['commander', 'yargs'], async () => {
    const program = new Program().exitOverride().configureOutput({ writeErr: () => undefined });
    expect(() => program.parse(['--odd'], { from: 'user' })).toThrow('odd');
    const parser = yargs(['--odd']).exitProcess(false).strict().fail(false);
    expect(() => parser.parseSync()).toThrow('odd');
    expect(() => parseInto(new Plain(), '--odd')).toThrow(UsageError);
  });
  row('[`completion`](completion.md), also for fish and PowerShell', ['yargs'], async () => {
    @Command({ name: 'tool', plugins: [completion()] })
    class Tool {}
    const [before] = await parseWithPeers(
      { yargs: (it) => it.completion() },
      { commandLine: 'completion', env: { SHELL: 'bash' } },
    );
    for (const outcome of [before, parseWithArgclass(Tool, { commandLine: '--completion bash' })])
      expect(outcome).toEqual({ printed: expect.stringMatching(/complete .*-F \S+ .*tool/) });
    expect(parseWithArgclass(Tool, { commandLine: '--completion fish' }).printed).toContain('complete ');
    expect(parseWithArgclass(Tool, { commandLine: '--completion powershell' }).printed).toContain(
      'Register-ArgumentCompleter',
    );
  });

  same(
    '`@Param()` on an array',
    inCommander((it) => it.option('--tag <tag>', '', collect, [])),
    Plain,
    ['--tag a --tag b', { tag: ['a', 'b'] }],
  );
  same(
    "`separator: ','`",
    inCommander((it) => it.option('--tag <tags>', '', (text) => text.split(','))),
    class {
      @Param({ separator: ',' }) tag: string[] = [];
    },
    ['--tag a,b', { tag: ['a', 'b'] }],
  );
  same(
    "`@Alias('best', { value: 9 })`",
    inCommander((it) => it.option('--level <n>', '', Number, 6).addOption(new Option('--best').implies({ level: 9 }))),
    class {
      @Param() @Alias('best', { value: 9 }) level = 6;
    },
    ['--best', { level: 9 }],
    ['', { level: 6 }],
  );
  same(
    '`@Flag({ choices })`',
    inCommander((it) => ['json', 'csv'].map((format) => it.addOption(new Option(`--${format}`).implies({ format })))),
    class {
      @Flag({ choices: ['json', 'csv'] }) format?: 'json' | 'csv';
    },
    ['--json', { format: 'json' }],
    ['--csv', { format: 'csv' }],
    ['', { format: undefined }],
  );

  function parseName(text: string): string {
    if (!/^\w+$/.test(text)) throw new InvalidArgumentError('use letters');
    return text;
  }
  same(
    'Any error thrown by `type` or `validate`',
    inCommander((it) => it.option('--user <name>', '', parseName).option('--group <name>', '', parseName)),
    class {
      @Param({ type: parseName }) user = '';
      @Param({ validate: (text: string) => Boolean(parseName(text)) }) group = '';
    },
    ['--user a --group b', { user: 'a', group: 'b' }],
    ['--user ?', rejected],
    ['--group ?', rejected],
  );
  row('An async `validate`, under `run` or `parseIntoAsync`', ['yargs'], async () => {
    const exists = async ({ user }: { user: string }): Promise<true> => {
      if (user !== 'root') throw new Error('no such user');
      return true;
    };
    @Command({ validate: exists })
    class Tool {
      @Param() user = '';
    }
    const parsers = [
      async (args: string[]) => yargs(args).default('user', '').check(exists).fail(false).parseAsync(),
      (args: string[]) => parseIntoAsync(new Tool(), args),
    ];
    for (const parse of parsers) {
      await expect(parse(['--user=root'])).resolves.toMatchObject({ user: 'root' });
      await expect(parse(['--user=x'])).rejects.toThrow('no such user');
    }
  });

  same('`@Positional()` on an array', { commander: (it) => it.allowExcessArguments(), yargs: (it) => it }, Variadic, [
    'a b',
    { args: ['a', 'b'] },
  ]);
  same(
    '`arity: { min: 2, max: 3 }` and `required` on that array',
    { yargs: (it) => it.demandCommand(2, 3) },
    class {
      @Positional({ required: true, arity: { min: 2, max: 3 } }) args: string[] = [];
    },
    ['a b', { args: ['a', 'b'] }],
    ['', rejected],
    ['a', rejected],
    ['a b c d', rejected],
  );
  row('`@Unknown({ values: true })`', ['commander'], async () => {
    class Tool {
      @Unknown({ values: true }) unknown: string[] = [];
      @Positional() operands: string[] = [];
    }
    const args = ['a', '--depth', '3'];
    for (const result of [new Program().parseOptions(args), parseInto(new Tool(), args)])
      expect(result).toMatchObject({ operands: ['a'], unknown: ['--depth', '3'] });
  });
  same(
    '`@Alias()` on a subcommand',
    inCommander((it) => it.command('go').alias('g')),
    class {
      @Subcommand(Go) @Alias('g') go?: Go;
    },
    ['g', { command: 'go' }],
  );
  same(
    'The default',
    inCommander((it) => it.enablePositionalOptions().option('--force').command('go')),
    Plain,
    ['--force go', { force: true, command: 'go' }],
    ['go --force', rejected],
  );

  row('`configFile({ packageKey, search: true })`', ['yargs'], async () => {
    @Command({ plugins: [configFile({ packageKey: 'tool', search: true })] })
    class Tool {
      @Param() out = '';
    }
    write({ 'package.json': '{ "tool": { "out": "x" } }', 'src/index.js': '' });
    const cwd = resolve('src');
    expect([yargs([]).pkgConf('tool', cwd).parseSync().out, parseInto(new Tool(), [], { cwd }).out]).toEqual([
      'x',
      'x',
    ]);
  });
  row('`merge: true`, which puts config values first', ['yargs'], async () => {
    class Tool {
      @Param({ merge: true }) tag: string[] = [];
    }
    const input = { commandLine: '--tag a', config: { tag: ['b'] } };
    const [peer] = await parseWithPeers(
      { yargs: (it) => it.array('tag').parserConfiguration({ 'combine-arrays': true }) },
      input,
    );
    expect([peer.tag, parseWithArgclass(Tool, input).tag]).toEqual([
      ['a', 'b'],
      ['b', 'a'],
    ]);
  });
  same(
    'A [plugin](plugins.md) with a `config` hook',
    inCommander((it) => it.option('--out <file>').setOptionValueWithSource('out', 'x', 'config')),
    @Command({ plugins: [definePlugin({ name: 'saved', config: () => ({ config: { out: 'x' } }) })] })
    class extends Plain {},
    ['', { out: 'x' }],
    ['--out y', { out: 'y' }],
  );

  const helpMatching = (pattern: RegExp): [string, Outcome] => ['--help', { printed: expect.stringMatching(pattern) }];
  same(
    '`name`, `description`',
    {
      commander: (it) => it.name('zip').description('Pack files'),
      yargs: (it) => it.scriptName('zip').usage('$0: Pack files'),
    },
    @Command({ name: 'zip', description: 'Pack files' })
    class {},
    helpMatching(/zip/),
    helpMatching(/Pack files/),
  );
  same(
    '`description` on `@Subcommand`',
    inCommander((it) => it.command('go').summary('Start it')),
    class {
      @Subcommand(Go, { description: 'Start it' }) go?: Go;
    },
    helpMatching(/go +Start it/),
  );
  same(
    '`epilog`',
    { commander: (it) => it.addHelpText('after', 'Goodbye'), yargs: (it) => it.epilog('Goodbye') },
    @Command({ epilog: 'Goodbye' })
    class {},
    helpMatching(/Goodbye\n$/),
  );
  same(
    '[`editHelp`](help.md)',
    inCommander((it) =>
      it.option('--zip').option('--all').addHelpText('before', 'Banner').configureHelp({ sortOptions: true }),
    ),
    @Command({
      editHelp(page) {
        for (const { rows } of page.sections) rows.sort((a, b) => String(a.names).localeCompare(String(b.names)));
        return { ...page, description: 'Banner' };
      },
    })
    class {
      @Flag() zip = false;
      @Flag() all = false;
    },
    helpMatching(/^Banner\n[^]*--all[^]*--zip/),
  );
  same(
    '`help: false`',
    inCommander((it) => it.helpOption(false)),
    @Command({ help: false })
    class {},
    ['--help', rejected],
  );
  row('`helpText(instance)`, which you print', ['commander'], async () => {
    for (const text of [new Program('tool').option('--force').helpInformation(), helpText(new Plain())])
      expect(text).toMatch(/^Usage: tool [^]*--force/);
  });
  row('`throw new UsageError(message)` in `run`', ['commander'], async () => {
    const [program, output] = captureProgram();
    expect(() => program.error('too short')).toThrow(expect.objectContaining({ exitCode: 1 }));
    expect(output).toEqual(['too short\n']);
    @Command()
    class Tool {
      run(): void {
        throw new UsageError('too short');
      }
    }
    expect(await runCaptured(new Tool(), [])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('too short'),
    });
  });
  row('`settings.stdout`, `settings.stderr`', ['commander'], async () => {
    const [program, output] = captureProgram();
    expect(() => program.parse(['--help'], fromUser)).toThrow();
    const stream = { write: (text: string) => output.push(text) };
    await run(new Plain(), '--help', { stdout: stream, stderr: stream });
    expect(output).toEqual([expect.stringContaining('Usage:'), expect.stringContaining('Usage:')]);
  });
});

describe('what changes for users', () => {
  differs('a usage error exits with 1', {
    ...nested,
    input: 'go --odd',
    before: { exit: 1 },
    now: [Plain, { exit: 2 }],
    kept:
      @Command({ usageExitCode: 1 })
      class extends Plain {},
  });
  differs("a parent's options work after a subcommand", {
    ...nested,
    input: 'go --force',
    before: { force: true, command: 'go' },
    now: [Plain, rejected],
    kept: class extends Plain {
      @Flag({ global: true }) override force = false;
    },
  });
  differs('`--version` works after a subcommand', {
    ...nested,
    input: 'go --version',
    before: { printed: expect.stringContaining('1.2.0') },
    now: [Plain, rejected],
    kept:
      @Command({ globalVersion: true })
      class extends Plain {},
  });
  differs('`--version` prints only the version', {
    ...nested,
    input: '--version',
    before: { printed: '1.2.0\n' },
    now: [Plain, { printed: 'tool 1.2.0\n' }],
    kept:
      @Command({ versionText: '1.2.0' })
      class extends Plain {},
  });
  differs('a variadic option takes several arguments', {
    ...variadic,
    input: '--tag a b',
    before: { tag: ['a', 'b'] },
    now: [
      class extends Variadic {
        @Param() override tag: string[] = [];
      },
      { tag: ['a'], args: ['b'] },
    ],
    kept: Variadic,
  });
  differs("an array's environment variable is one value", {
    ...plain,
    input: { commandLine: '', env: { TOOL_TAG: 'a,b' } },
    before: { tag: ['a,b'] },
    now: [Plain, { tag: ['a', 'b'] }],
    kept: class extends Plain {
      @Param({ envSeparator: false }) override tag: string[] = [];
    },
  });
  differs("an empty environment variable gives `''`", {
    ...plain,
    input: { commandLine: '', env: { TOOL_OUT: '' } },
    before: { out: '' },
    now: [Plain, { out: 'a.out' }],
  });
  differs('an environment variable that conflicts with an argument is an error', {
    ...exclusive,
    input: { commandLine: '--table', env: { TOOL_JSON: 'true' } },
    before: rejected,
    now: [Exclusive, { json: false, table: true }],
  });

  const { commander } = plain;
  differs(
    '`--out --force` sets `out`',
    {
      commander,
      input: '--out --force',
      before: { out: '--force' },
      now: [Plain, rejected],
      kept:
        @Command({ syntax: { greedyValues: true } })
        class extends Plain {},
    },
    {
      commander,
      input: '--out --help',
      before: { out: '--help' },
      now: [Plain, printedHelp],
      kept: class extends Plain {
        @Param({ greedyValues: true }) override out = 'a.out';
      },
    },
  );
  differs('`-o=x` gives `=x`', {
    commander,
    input: '-o=x',
    before: { out: '=x' },
    now: [Plain, { out: 'x' }],
    kept:
      @Command({ syntax: { shortEquals: false } })
      class extends Plain {},
  });
  const onlyFirst = { tag: ['a'], args: ['b'] };
  differs(
    'a variadic `-ta b` takes only `a`',
    { commander: variadic.commander, input: '-ta b', before: onlyFirst, now: [Variadic, { tag: ['a', 'b'] }] },
    { commander: variadic.commander, input: '--tag=a b', before: onlyFirst, now: [Variadic, onlyFirst] },
  );

  const flagVariable = (peers: PeerDeclarations, force: boolean, texts: string[]) =>
    texts.map((TOOL_FORCE): Change => ({
      ...peers,
      input: { commandLine: '', env: { TOOL_FORCE } },
      before: { force },
      now: [Plain, { force: !force }],
    })) as [Change];
  differs('any value turns a flag on, even `false`', ...flagVariable({ commander }, true, ['false', '0', 'no', 'off']));
  differs('only `true` turns a flag on', ...flagVariable({ yargs: plain.yargs }, false, ['1', 'yes', 'on']));

  const peers = { yargs: plain.yargs };
  differs('unknown options and extra arguments are accepted', {
    ...peers,
    input: 'a --odd',
    before: { args: ['a'] },
    now: [Plain, rejected],
    kept: class extends Plain {
      @Unknown() unknown: string[] = [];
      @Positional() args: string[] = [];
    },
  });
  differs('unknown config keys are accepted', {
    ...peers,
    input: { commandLine: '', config: { odd: 1, out: 'x' } },
    before: { out: 'x' },
    now: [Plain, rejected],
    kept:
      @Command({ unknownConfigKeys: 'ignore' })
      class extends Plain {},
  });
  differs('`--dryRun` works for `--dry-run`', {
    ...peers,
    input: '--dryRun',
    before: { dryRun: true },
    now: [Plain, rejected],
    kept:
      @Command({ syntax: { looseNames: true } })
      class extends Plain {},
  });
  class WithArgs extends Plain {
    @Positional() args: string[] = [];
  }
  differs('`--force false` clears the flag', {
    ...peers,
    input: '--force false a',
    before: { force: false, args: ['a'] },
    now: [WithArgs, { force: true, args: ['false', 'a'], warned: true }],
    kept:
      @Command({ syntax: { spacedFlagValues: true } })
      class extends WithArgs {},
  });
  differs("`--out` with no value gives `''`", {
    ...peers,
    input: '--out --force',
    before: { out: '', force: true },
    now: [Plain, rejected],
    kept: class extends Plain {
      @Param({ arity: 'optional', implicit: '' }) override out = 'a.out';
    },
  });
  differs("an array's `--tag` with no value gives `[]`", {
    ...peers,
    input: '--tag',
    before: { tag: [] },
    now: [Variadic, rejected],
    kept: class {
      @Param({ arity: { min: 0 } }) tag = ['a'];
    },
  });
  differs("an array's `--tag=a b` takes both values", {
    ...peers,
    input: '--tag=a b',
    before: { tag: ['a', 'b'] },
    now: [Variadic, onlyFirst],
  });
  class OldDb {
    @Param({ env: 'TOOL_DB__HOST' }) host = '';
  }
  differs('`--db.host` reads `TOOL_DB__HOST`', {
    ...peers,
    input: { commandLine: '', env: { TOOL_DB__HOST: 'a', TOOL_DB_HOST: 'b' } },
    before: { db: { host: 'a' } },
    now: [Dotted, { db: { host: 'b' } }],
    kept: class extends Dotted {
      @Group({ prefix: 'db.' }) override db = new OldDb();
    },
  });
  differs("a command may follow the default command's options", {
    yargs: site.yargs,
    input: '--port 1 preview',
    before: { command: 'preview', port: 1 },
    now: [Site, { command: 'dev', args: ['preview'], warned: true }],
    kept: class extends Site {
      @Subcommand(Dev, { default: true, yields: true }) override dev?: Dev = undefined;
    },
  });
  differs('`--no-json` conflicts as `--json` does', {
    yargs: exclusive.yargs,
    input: '--no-json --table',
    before: rejected,
    now: [Exclusive, { table: true }],
  });

  const Strict =
    @Command({ syntax: { flagValues: false } })
    class extends Plain {};
  differs(
    '`--no-force` and `--force=false` are errors',
    { commander, input: '--no-force', before: rejected, now: [Plain, { force: false }], kept: Strict },
    { commander, input: '--force=false', before: rejected, now: [Plain, { force: false }], kept: Strict },
  );

  const noColor = inCommander((it) => it.addOption(new Option('--no-color').env('PLAIN')));
  class Color {
    @Flag({ env: 'PLAIN' }) color = true;
  }
  class NoColor {
    @Flag({ env: 'PLAIN' }) noColor = false;
  }
  differs('`--no-color` alone does not add `--color`', {
    ...noColor,
    input: '--color',
    before: rejected,
    now: [Color, { color: true }],
    kept: NoColor,
  });
  row('the variable of `--no-color` turns `color` off (kept)', ['commander'], async () => {
    const input = { commandLine: '', env: { PLAIN: '1' } };
    expect([
      ...(await parseWithPeers(noColor, input)),
      parseWithArgclass(Color, input),
      parseWithArgclass(NoColor, input),
    ]).toMatchObject([{ color: false }, { color: true }, { noColor: true }]);
  });
  class WithDigit extends Variadic {
    @Flag({ name: '1' }) oneColumn = false;
  }
  differs('`-5` is an unknown option if `-1` is declared', {
    commander: (it) => it.option('-1').argument('[args...]'),
    input: '-5',
    before: rejected,
    now: [WithDigit, { args: ['-5'] }],
    kept:
      @Command({ syntax: { negativeNumbers: false } })
      class extends WithDigit {},
  });
  differs('`—force`, with an em dash, is a positional argument', {
    commander: (it) => it.option('--force').argument('[args...]'),
    input: '—force',
    before: { args: ['—force'] },
    now: [WithArgs, rejected],
  });
  class OptionalValue extends Plain {
    @Param({ arity: 'optional' }) color?: string | boolean;
  }
  differs('`true` for an optional value is a string', {
    commander: (it) => it.addOption(new Option('--color [when]').env('TOOL_COLOR')),
    input: { commandLine: '', env: { TOOL_COLOR: 'true' } },
    before: { color: 'true' },
    now: [OptionalValue, { color: true }],
  });

  row('the parent gets an option that both commands declare (kept)', ['commander'], async () => {
    const program = new Program().option('--port <n>');
    const dev = program.command('dev').option('--port <n>');
    program.parse(['dev', '--port=1'], fromUser);
    expect([program.opts(), dev.opts()]).toEqual([{ port: '1' }, {}]);
    class Tool {
      @Param({ global: true }) port = 0;
      @Subcommand(Dev) dev?: Dev;
      @Subcommand(Go) go?: Go;
    }
    expect(parseInto(new Tool(), 'dev --port=1')).toMatchObject({ port: 0, dev: { port: 1 } });
    expect(parseInto(new Tool(), 'go --port=1').port).toBe(1);
  });
  const withGo = { commander: nested.commander };
  differs('a missing subcommand is an error', {
    ...withGo,
    input: '--force',
    before: rejected,
    now: [Plain, { force: true }],
    kept:
      @Command({ subcommandRequired: true })
      class extends Plain {},
  });
  test('`run` prints help and fails when the subcommand is missing', async () => {
    expect(await runCaptured(new Plain(), [], { env: {} })).toMatchObject({ exitCode: 2, stderr: printedHelp.printed });
  });
  const withAction = (syntax: string): PeerDeclarations =>
    inCommander((it) =>
      it
        .argument(syntax)
        .option('--color [when]')
        .option('--tag <tags...>')
        .action(() => undefined)
        .command('go'),
    );
  differs('only the first positional argument can be a subcommand', {
    ...withAction('[args...]'),
    input: 'a go',
    before: { args: ['a', 'go'], command: undefined },
    now: [WithArgs, { args: ['a'], command: 'go' }],
    kept:
      @Command({ subcommandAt: 0 })
      class extends WithArgs {},
  });
  class WithFile extends Plain {
    @Positional(true) file!: string;
  }
  differs("a subcommand does not need its parent's required arguments", {
    ...withAction('<file>'),
    input: 'go',
    before: { command: 'go' },
    now: [WithFile, rejected],
    kept:
      @Command({ subcommandAt: 0 })
      class extends WithFile {},
  });
  differs(
    "a variadic or optional value may be a subcommand's name",
    {
      ...withAction('[args...]'),
      input: '--color go',
      before: { color: 'go' },
      now: [OptionalValue, { color: true, command: 'go' }],
    },
    { ...withAction('[args...]'), input: '--color=go', before: { color: 'go' }, now: [OptionalValue, { color: 'go' }] },
    {
      ...withAction('[args...]'),
      input: '--tag a go',
      before: { tag: ['a', 'go'] },
      now: [
        class extends Variadic {
          @Subcommand(Go) go?: Go;
        },
        { tag: ['a'], command: 'go' },
      ],
    },
  );
  differs('`-- go` runs the subcommand `go`', {
    ...withGo,
    input: '-- go',
    before: { command: 'go' },
    now: [WithArgs, { args: ['go'], command: undefined }],
  });

  differs('`--help --version` prints the version', {
    ...withGo,
    input: '--help --version',
    before: printedVersion,
    now: [Plain, printedHelp],
  });
  differs(
    '`version` and `go help` are errors',
    { ...withGo, input: 'version', before: rejected, now: [Plain, printedVersion] },
    { ...withGo, input: 'go help', before: rejected, now: [Plain, printedHelp] },
  );
  differs(
    '`help` is a positional argument if the root has an action',
    { ...withAction('[args...]'), input: 'help', before: { args: ['help'] }, now: [WithArgs, printedHelp] },
    { ...withAction('[args...]'), input: '-- help', before: { args: ['help'] }, now: [WithArgs, { args: ['help'] }] },
  );
  differs(
    '`-help` and `--help=x` are errors',
    { commander, input: '-help', before: rejected, now: [Plain, printedHelp] },
    { commander, input: '--help=x', before: rejected, now: [Plain, printedHelp] },
  );
  differs("`--help` after a default subcommand's option shows the root's help", {
    commander: site.commander,
    input: '--port 1 --help',
    before: { printed: expect.stringContaining('preview') },
    now: [Site, { printed: expect.stringMatching(/^Usage: \S+ dev/) }],
  });
  differs('help starts with the usage', {
    commander: (it) => it.description('Pack files'),
    input: '--help',
    before: { printed: expect.stringMatching(/^Usage:[^]*Pack files/) },
    now: [
      @Command({ description: 'Pack files' })
      class {},
      { printed: expect.stringMatching(/^Pack files[^]*Usage:/) },
    ],
  });
  differs("a subcommand's help omits its parent's options", {
    ...withGo,
    input: 'go --help',
    before: { printed: expect.not.stringContaining('--force') },
    now: [
      class extends Plain {
        @Flag({ global: true }) override force = false;
      },
      { printed: expect.stringContaining('--force') },
    ],
  });
  row('only the first error is reported', ['commander'], async () => {
    const [program, output] = captureProgram();
    expect(() => program.parse(['--one', '--two'], fromUser)).toThrow();
    expect(output).toEqual(["error: unknown option '--one'\n"]);
    expect(() => parseInto(new Plain(), '--one --two')).toThrow(/option '--one'[^]*option '--two'[^]*Usage:/);
  });
});

describe('what changes in code', () => {
  differs('an absent flag is `undefined`', {
    ...plain,
    input: '',
    before: { force: undefined },
    now: [Plain, { force: false }],
    kept: class {
      @Flag({ optional: true }) force?: boolean;
    },
  });
  differs('a default value satisfies a required option', {
    commander: (it) => it.requiredOption('--out <file>', '', 'a.out'),
    yargs: (it) => it.default('out', 'a.out').demandOption('out'),
    input: '',
    before: { out: 'a.out' },
    now: [
      class {
        @Param(true) out = 'a.out';
      },
      rejected,
    ],
    kept: Plain,
  });
  differs('a default value satisfies `.implies()`', {
    yargs: (it) => it.boolean('force').default('out', 'a.out').implies('force', 'out'),
    input: '--force',
    before: { force: true },
    now: [
      class extends Plain {
        @Flag({ requires: ['out'] }) override force = false;
      },
      rejected,
    ],
    kept: Plain,
  });
  differs('`parseInt` accepts `5px`', {
    commander: (it) => it.option('--jobs <n>', '', (text) => parseInt(text)),
    input: '--jobs 5px',
    before: { jobs: 5 },
    now: [
      class {
        @Param({ type: 'integer' }) jobs = 1;
      },
      rejected,
    ],
    kept: class {
      @Param({ type: (text) => parseInt(text) }) jobs = 1;
    },
  });

  const echo = (...given: unknown[]): string => JSON.stringify(given);
  differs('a parser also gets the previous value', {
    commander: (it) => it.option('--out <file>', '', echo, 'a'),
    input: '--out b',
    before: { out: '["b","a"]' },
    now: [
      class {
        @Param({ type: echo }) out = 'a';
      },
      { out: '["b"]' },
    ],
  });
  differs('`--no-cache` has its own description', {
    commander: (it) => it.option('--no-cache', 'Keep nothing'),
    input: '--help',
    before: { printed: expect.stringMatching(/\n +--no-cache +Keep nothing/) },
    now: [
      class {
        @Flag({ description: 'Keep results' }) cache = true;
      },
      { printed: expect.stringMatching(/--cache, --no-cache +Keep results/) },
    ],
  });
  differs('`.coerce()` gets a whole array', {
    yargs: (it) => it.array('tag').coerce('tag', echo),
    input: '--tag a --tag b',
    before: { tag: '[["a","b"]]' },
    now: [
      class {
        @Param({ type: echo }) tag: string[] = [];
      },
      { tag: ['["a"]', '["b"]'] },
    ],
  });
  const later = async (text: string): Promise<string> => text;
  differs('`.coerce()` may be async', {
    yargs: (it) => it.coerce('out', later),
    input: '--out a',
    before: { out: 'a' },
    now: [
      class {
        @Param({ type: later }) out?: unknown;
      },
      { schemaError: expect.stringMatching(/^SchemaError.*synchronous/) },
    ],
  });
  differs('a repeated option becomes an array', {
    yargs: plain.yargs,
    input: '--out a --out b',
    before: { out: ['a', 'b'] },
    now: [Plain, { out: 'b' }],
    kept: class {
      @Param() out: string[] = [];
    },
  });
  differs(
    'a number accepts `0x10`, and invalid text gives `NaN`',
    { ...plain, input: '--jobs 0x10', before: { jobs: 16 }, now: [Plain, rejected] },
    { ...plain, input: '--jobs many', before: { jobs: NaN }, now: [Plain, rejected] },
  );

  differs('`--dryRun` and `-C` are named as written', {
    commander: (it) => it.option('--dryRun').option('-C'),
    input: '--dryRun -C',
    before: { dryRun: true, C: true },
    now: [
      class {
        @Flag() dryRun = false;
        @Flag() C = false;
      },
      rejected,
    ],
    kept: class {
      @Flag({ name: 'dryRun' }) dryRun = false;
      @Flag({ name: 'C' }) C = false;
    },
  });
  const { commander } = plain;
  differs('`<file>` names the value in help', {
    commander,
    input: '--help',
    before: { printed: expect.stringContaining('--out <file>') },
    now: [Plain, { printed: expect.stringContaining('--out <out>') }],
    kept: class {
      @Param({ placeholder: 'file' }) out = '';
    },
  });
  differs("`.usage()` follows the program's name", {
    commander: (it) => it.usage('FILE'),
    input: '--help',
    before: { printed: expect.stringContaining('Usage: tool FILE') },
    now: [
      @Command({ usage: 'FILE' })
      class extends Plain {},
      { printed: expect.stringContaining('Usage: FILE') },
    ],
    kept:
      @Command({ usage: 'tool FILE' })
      class extends Plain {},
  });
  differs('an absent variadic option is `undefined`', {
    commander,
    input: '',
    before: { tag: undefined },
    now: [
      class {
        @Param({ arity: { min: 1 } }) tag?: string[];
      },
      { tag: [] },
    ],
  });
  differs('`--tag [tags...]` with no value gives `true`', {
    commander: (it) => it.option('--tag [tags...]'),
    input: '--tag',
    before: { tag: true },
    now: [
      class {
        @Param({ arity: { min: 0 } }) tag: string[] = [];
      },
      { tag: [] },
    ],
  });
  differs('`<file>` makes an argument required', {
    commander: (it) => it.argument('<file>'),
    input: '',
    before: rejected,
    now: [
      class {
        @Positional() file!: string;
      },
      { file: undefined },
    ],
    kept: class {
      @Positional(true) file!: string;
    },
  });
  differs('a value is a string, even if the default is a number', {
    commander: (it) => it.addOption(new Option('--jobs <n>').default(1)),
    input: '--jobs 2',
    before: { jobs: '2' },
    now: [Plain, { jobs: 2 }],
    kept: class {
      @Param({ type: 'string' }) jobs: string | number = 1;
    },
  });
  differs('a collecting parser appends to the default value', {
    commander: (it) => it.option('--tag <tag>', '', collect, ['a']),
    input: '--tag b',
    before: { tag: ['a', 'b'] },
    now: [
      class {
        @Param() tag = ['a'];
      },
      { tag: ['b'] },
    ],
  });
  differs('unknown options stay in order among the arguments', {
    commander: (it) => it.allowUnknownOption().argument('[args...]'),
    input: '-x a --depth 3',
    before: { args: ['-x', 'a', '--depth', '3'] },
    now: [
      class extends Variadic {
        @Unknown() unknown: string[] = [];
      },
      { args: ['a', '3'], unknown: ['-x', '--depth'] },
    ],
    kept: class {
      @Positional({ passthrough: 'all' }) args: string[] = [];
    },
  });

  row('`.parse(array)` skips `node` and the script (kept)', ['commander'], async () => {
    const argv = ['node', 'tool.js', 'a'];
    expect(new Program().argument('[args...]').parse(argv).args).toEqual(['a']);
    expect(parseInto(new Variadic(), argv).args).toEqual(argv);
    expect(parseInto(new Variadic(), argv.slice(2)).args).toEqual(['a']);
  });
  row('each `.parse()` starts from the default values (kept)', ['commander'], async () => {
    expect(new Program().option('--force').parse(['--force'], fromUser).parse([], fromUser).opts()).toEqual({});
    const tool = parseInto(new Plain(), '--force', { env: {} });
    expect([tool, new Plain()].map((instance) => parseInto(instance, [], { env: {} }).force)).toEqual([true, false]);
  });
  row('`.exitOverride()` prints, then throws (kept)', ['commander'], async () => {
    const [program, output] = captureProgram();
    expect(() => program.parse(['--odd'], fromUser)).toThrow();
    expect(output).toEqual([expect.stringContaining('--odd')]);
    const stderr = { write: jest.fn() };
    expect(() => parseInto(new Plain(), '--odd', { stderr })).toThrow("unknown option '--odd'");
    expect(stderr.write).not.toHaveBeenCalled();
  });
  row("an action's return value is ignored (kept)", ['commander'], async () => {
    const action = jest.fn().mockReturnValue(3);
    expectOutcome((await parseWithPeers({ commander: (it) => it.action(action) }, { commandLine: '' }))[0], {});
    expect(action).toHaveBeenCalled();
    expect((await runCaptured(Object.assign(new Go(), { run: action }), [])).exitCode).toBe(3);
    expect((await runCaptured(Object.assign(new Go(), { run: jest.fn() }), [])).exitCode).toBe(0);
  });
  row('`postAction` is skipped if the action throws', ['commander'], async () => {
    const fail = (): Promise<void> => Promise.reject(new Error('failed'));
    const after = jest.fn();
    await expect(new Program().hook('postAction', after).action(fail).parseAsync([], fromUser)).rejects.toThrow(
      'failed',
    );
    expect(after).not.toHaveBeenCalled();
    await expect(runCaptured(Object.assign(new Go(), { run: fail, after }), [])).rejects.toThrow('failed');
    expect(after).toHaveBeenCalled();
  });
  row('a subcommand without an action does nothing (kept)', ['commander'], async () => {
    const action = jest.fn();
    await parseWithPeers({ commander: (it) => it.action(action).command('go') }, { commandLine: 'go' });
    @Command()
    class Idle {
      run = jest.fn();
    }
    class Tool {
      @Subcommand(Go) go?: Go;
      @Subcommand(Idle) idle?: Idle;
      run = action;
    }
    await runCaptured(new Tool(), 'idle');
    expect(action).not.toHaveBeenCalled();
    await runCaptured(new Tool(), 'go');
    expect(action).toHaveBeenCalled();
  });
});

test('the suggested settings parse variadic, optional and negated options as commander does', async () => {
  @Command({ usageExitCode: 1, syntax: { greedyValues: true, shortEquals: false, flagValues: false } })
  class Tool {
    @Flag({ optional: true }) q?: boolean;
    @Flag({ negatable: true }) color = true;
    @Param({ arity: { min: 1 } }) x = ['tmp'];
    @Param({ arity: 'optional' }) c?: string | boolean;
    @Positional() args: string[] = [];
  }
  const peers = inCommander((it) =>
    it
      .option('-q')
      .option('--no-color')
      .option('-x <names...>', '', ['tmp'])
      .option('-c [value]')
      .argument('[args...]'),
  );
  for (const commandLine of ['-c -q', '-c a b', '-c=a', '-x -q a', '-x a -q', '-x -- a', '-x', '--no-color', '-q=1']) {
    const [expected] = await parseWithPeers(peers, { commandLine });
    expectOutcome(parseWithArgclass(Tool, { commandLine }), expected);
  }
});

test('each row of the guide is run, against each library that it names', () => {
  const cells = tokensOf(join(root, 'docs/guide/migrating-from-commander.md'))
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'td_open')
    .map(({ content }) => content);
  const written: string[] = [];
  while (cells.length) {
    const [first = '', second, last] = cells.splice(0, 3);
    const [, who, before] = /^(Both|commander|yargs): (.*)/.exec(first) ?? [];
    if (who) written.push(`${who.replace('Both', 'commander, yargs')}: ${before}${last ? ' (kept)' : ''}`);
    else written.push(`${[first && 'commander', second && 'yargs'].filter(Boolean).join(', ')}: ${last}`);
  }
  expect(written.sort()).toEqual(tested.sort());
});
