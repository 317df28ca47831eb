// Runs each row of docs/guide/migrating-from-commander.md against commander and yargs.
import { join } from 'node:path';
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
  parseInto,
  sourceOf,
  type Context,
} from 'argclass';
import { completion } from 'argclass/completion';
import { configFile } from 'argclass/files';
import { runCaptured } from 'argclass/testing';
import { root, tokensOf } from './pages.js';
import { useScratchDirectory, write } from '../files/scratch.js';
import {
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
const inputOf = (input: string | Input): Input => (typeof input === 'string' ? { line: input } : input);
const rejected = { exit: expect.any(Number) };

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
  @Positional() words: string[] = [];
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
  @Positional() words: string[] = [];
}
class Exclusive {
  @Flag({ conflicts: ['table'], env: 'TOOL_JSON' }) json = false;
  @Flag() table = false;
}
class Site {
  @Subcommand(Dev, { default: true }) dev?: Dev;
  @Subcommand(Preview) preview?: Preview;
}

const variadic: Required<PeerDeclarations> = {
  commander: (it) => it.option('-t, --tag <tags...>').argument('[words...]'),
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
  same('`arity: { min: 1 }`', variadic, Variadic, ['w --tag a b -t c', { tag: ['a', 'b', 'c'], words: ['w'] }]);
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
      { line: '', env: { TOOL_OUT: 'x', TOOL_FORCE: 'true' } },
      { out: 'x', force: true },
    ],
    [{ line: '--out y', env: { TOOL_OUT: 'x' } }, { out: 'y' }],
  );

  row('[`configFile`](config-files.md), `settings.config`', ['yargs'], async () => {
    @Command({ plugins: [configFile({ option: 'config' })] })
    class Tool {
      @Param() config?: string;
      @Param() out = '';
      @Param() jobs = 1;
    }
    write({ 'tool.json': '{ "out": "x" }' });
    const input = { line: '--config tool.json', config: { out: 'y', jobs: 2 } };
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
    [{ line: '', config: { db: { host: 'a' } } }, { db: { host: 'a' } }],
    [{ line: '', config: { 'db.host': 'a' } }, { db: { host: 'a' } }],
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
      { line: '--host a go' },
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
      commander: (it) => it.allowUnknownOption().argument('[words...]'),
      yargs: (it) => it.parserConfiguration({ 'unknown-options-as-args': true }),
    },
    class {
      @Unknown() words: string[] = [];
    },
    ['--odd=1 -x', { words: ['--odd=1', '-x'] }],
  );
  same(
    '`syntax: { interleave: false }`',
    {
      commander: (it) => it.passThroughOptions().option('-v').argument('[words...]'),
      yargs: (it) => it.boolean('v').parserConfiguration({ 'halt-at-non-option': true }),
    },
    @Command({ syntax: { interleave: false } })
    class {
      @Flag({ optional: true }) v?: boolean;
      @Positional() words: string[] = [];
    },
    ['image -v --help', { v: undefined, words: ['image', '-v', '--help'] }],
    ['-v image ls -- -l', { v: true, words: ['image', 'ls', '--', '-l'] }],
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
    ['-v', { printed: expect.stringMatching(/1\.2\.0\n$/) }],
  );

  row('`parseInto`', ['commander', 'yargs'], async () => {
    const program = new Program().exitOverride().configureOutput({ writeErr: () => undefined });
    expect(() => program.parse(['--odd'], { from: 'user' })).toThrow('odd');
    const parser = yargs(['--odd']).exitProcess(false).strict().fail(false);
    expect(() => parser.parseSync()).toThrow('odd');
    expect(() => parseInto(new Plain(), '--odd')).toThrow(UsageError);
  });
  row('[`completion`](completion.md)', ['yargs'], async () => {
    @Command({ name: 'tool', plugins: [completion()] })
    class Tool {}
    const [before] = await parseWithPeers(
      { yargs: (it) => it.completion() },
      { line: 'completion', env: { SHELL: 'bash' } },
    );
    for (const outcome of [before, parseWithArgclass(Tool, { line: '--completion bash' })])
      expect(outcome).toEqual({ printed: expect.stringMatching(/complete .*-F \S+ .*tool/) });
  });
});

describe('what changes for users', () => {
  differs('bad input exits with 1', {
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
  differs('`--version` prints the version alone', {
    ...nested,
    input: '--version',
    before: { printed: '1.2.0\n' },
    now: [Plain, { printed: 'tool 1.2.0\n' }],
    kept:
      @Command({ versionText: '1.2.0' })
      class extends Plain {},
  });
  differs('a list option takes several words', {
    ...variadic,
    input: '--tag a b',
    before: { tag: ['a', 'b'] },
    now: [
      class extends Variadic {
        @Param() override tag: string[] = [];
      },
      { tag: ['a'], words: ['b'] },
    ],
    kept: Variadic,
  });
  differs("a list's variable is one value", {
    ...plain,
    input: { line: '', env: { TOOL_TAG: 'a,b' } },
    before: { tag: ['a,b'] },
    now: [Plain, { tag: ['a', 'b'] }],
    kept: class extends Plain {
      @Param({ envSeparator: false }) override tag: string[] = [];
    },
  });
  differs("an empty variable gives `''`", {
    ...plain,
    input: { line: '', env: { TOOL_OUT: '' } },
    before: { out: '' },
    now: [Plain, { out: 'a.out' }],
  });
  differs('a variable that conflicts with a word is an error', {
    ...exclusive,
    input: { line: '--table', env: { TOOL_JSON: 'true' } },
    before: rejected,
    now: [Exclusive, { json: false, table: true }],
  });

  const { commander } = plain;
  differs('`--out --force` sets `out`', {
    commander,
    input: '--out --force',
    before: { out: '--force' },
    now: [Plain, rejected],
    kept:
      @Command({ syntax: { greedyValues: true } })
      class extends Plain {},
  });
  differs('`-o=x` gives `=x`', {
    commander,
    input: '-o=x',
    before: { out: '=x' },
    now: [Plain, { out: 'x' }],
    kept:
      @Command({ syntax: { shortEquals: false } })
      class extends Plain {},
  });
  const onlyFirst = { tag: ['a'], words: ['b'] };
  differs(
    'a variadic `-ta b` takes only `a`',
    { commander: variadic.commander, input: '-ta b', before: onlyFirst, now: [Variadic, { tag: ['a', 'b'] }] },
    { commander: variadic.commander, input: '--tag=a b', before: onlyFirst, now: [Variadic, onlyFirst] },
  );

  const flagVariable = (peers: PeerDeclarations, force: boolean, texts: string[]) =>
    texts.map((TOOL_FORCE): Change => ({
      ...peers,
      input: { line: '', env: { TOOL_FORCE } },
      before: { force },
      now: [Plain, { force: !force }],
    })) as [Change];
  differs(
    "a flag's variable turns it on, even as `false`",
    ...flagVariable({ commander }, true, ['false', '0', 'no', 'off']),
  );
  differs(
    "a flag's variable turns it on only as `true`",
    ...flagVariable({ yargs: plain.yargs }, false, ['1', 'yes', 'on']),
  );

  const peers = { yargs: plain.yargs };
  differs('undeclared options and extra words are accepted', {
    ...peers,
    input: 'a --odd',
    before: { words: ['a'] },
    now: [Plain, rejected],
    kept: class extends Plain {
      @Unknown() unknown: string[] = [];
      @Positional() words: string[] = [];
    },
  });
  differs('undeclared config keys are accepted', {
    ...peers,
    input: { line: '', config: { odd: 1 } },
    before: { odd: 1 },
    now: [Plain, rejected],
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
  class WithWords extends Plain {
    @Positional() words: string[] = [];
  }
  differs('`--force false` clears the flag', {
    ...peers,
    input: '--force false a',
    before: { force: false, words: ['a'] },
    now: [WithWords, { force: true, words: ['false', 'a'], warned: true }],
    kept:
      @Command({ syntax: { spacedFlagValues: true } })
      class extends WithWords {},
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
  differs("an array's `--tag=a b` takes both words", {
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
    input: { line: '', env: { TOOL_DB__HOST: 'a', TOOL_DB_HOST: 'b' } },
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
    now: [Site, { command: 'dev', words: ['preview'], warned: true }],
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
  differs('a default satisfies a required option', {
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
  differs('a default satisfies `.implies()`', {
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
  differs('`parseInt` lets `5px` through', {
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
  differs('a function also gets the previous value', {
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
  differs('`--no-cache` has a description of its own', {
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
    'a number takes `0x10`, and bad text gives `NaN`',
    { yargs: plain.yargs, input: '--jobs 0x10', before: { jobs: 16 }, now: [Plain, rejected] },
    { yargs: plain.yargs, input: '--jobs many', before: { jobs: NaN }, now: [Plain, rejected] },
  );
});

test('each row of the guide is run, against each library that it names', () => {
  const cells = tokensOf(join(root, 'docs/guide/migrating-from-commander.md'))
    .filter((_, at, tokens) => tokens[at - 1]?.type === 'td_open')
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
