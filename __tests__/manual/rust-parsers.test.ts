// One test for each Rust crate of docs/guide/migrating-from-rust.md, doing what that crate's users do.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { compileFunction, createContext } from 'node:vm';
import {
  Alias,
  Command,
  EarlyExit,
  Flag,
  Group,
  Opt,
  Param,
  Positional,
  Rest,
  Subcommand,
  Unknown,
  UsageError,
  commandOf,
  decorate,
  dialects,
  helpText,
  parseInto,
  type Context,
  type Settings,
} from 'argclass';
import { markdown } from 'argclass/docs';
import { argFiles } from 'argclass/files';
import { Args, Lexer, getopt, scan, splitArgs } from 'argclass/raw';
import { fromSpec, toSpec } from 'argclass/spec';
import { runCaptured } from 'argclass/testing';
import { trace, tracing } from 'argclass/trace';
import { project, registered } from '../build/project.js';

const dist = resolve(__dirname, '../../dist');

function parse<Instance extends object>(Class: new () => Instance, commandLine: string, settings?: Settings): Instance {
  return parseInto(new Class(), commandLine, { env: {}, ...settings });
}

/** Returns the codes of the problems that `step` throws, the kind of its early exit, or 'accepted'. */
function outcomeOf(step: () => unknown): string {
  try {
    step();
  } catch (error) {
    if (error instanceof UsageError) return error.problems.map(({ code }) => code).join(' ');
    if (error instanceof EarlyExit) return error.kind;
    throw error;
  }
  return 'accepted';
}

let directory: string;
beforeAll(() => {
  directory = mkdtempSync(join(tmpdir(), 'argclass-crates-'));
});
afterAll(() => rmSync(directory, { recursive: true }));

test('cliargs: options from cfg strings, from a table, and from nothing', () => {
  @Command({ name: 'tool', syntax: dialects.cliargs })
  class Tool {
    @Opt('f,foo-bar', { description: 'Turn foo on' }) fooBar = false;
    @Opt('b,baz=123', { type: 'integer', validate: (baz: number) => baz < 200 }) baz = 0;
    @Opt('q=/[a/b]') qux: string[] = [];
    @Unknown() others: string[] = [];
    @Positional() files: string[] = [];
  }
  expect(parse(Tool, '')).toMatchObject({ fooBar: false, baz: 123, qux: ['a', 'b'] });
  expect({ ...parse(Tool, '-fb=7 -q x --corge=1 in') }).toEqual({
    fooBar: true,
    baz: 7,
    qux: ['x'],
    others: ['--corge=1'],
    files: ['in'],
  });
  expect(outcomeOf(() => parse(Tool, '--baz 200'))).toBe('invalid-value');
  expect(outcomeOf(() => parse(Tool, '-b 1 -b 2'))).toBe('repeated-option');
  expect(outcomeOf(() => parse(Tool, 'caf\uFFFD'))).toBe('invalid-unicode');
  expect(helpText(new Tool(), { margins: [4, 2] })).toMatch(/^ {4}Usage: tool [^]*^ {6}-f, --foo-bar +Turn foo on$/m);

  const Table = fromSpec({ spec: 1, fields: { baz: { kind: 'param', aliases: ['b'], type: 'integer' } } });
  expect(parse(Table, '-b=5').baz).toBe(5);
  const { options, positionals } = scan('--foo-bar hoge -ab=1', { syntax: dialects.cliargs });
  expect([Object.fromEntries(options), positionals]).toEqual([{ 'foo-bar': [], a: [], b: ['1'] }, ['hoge']]);

  @Command({ syntax: dialects.cliargs })
  class Parent {
    @Subcommand(Tool) tool?: Tool;
    @Positional() args: string[] = [];
  }
  expect(parse(Parent, '-- tool')).toMatchObject({ tool: undefined, args: ['tool'] });
});

test('cliargs: validators on a table, and a check of option names', () => {
  const table = [{ name: 'baz', validate: (text: string) => text !== 'bad' }];
  const Table = decorate(
    class {
      others: string[] = [];
    },
    { ...Object.fromEntries(table.map(({ name, validate }) => [name, Param({ validate })])), others: Unknown() },
    {
      syntax: dialects.cliargs,
      validate: ({ others }) => others.every((arg) => /^--?[a-z][a-z\d-]*(=|$)/i.test(arg)),
    },
  );
  const commandLines = ['--baz ok --odd-1=_', '--baz bad', '--odd_one'];
  expect(commandLines.map((commandLine) => outcomeOf(() => parse(Table, commandLine)))).toEqual([
    'accepted',
    'invalid-value',
    'broken-rule',
  ]);
  expect([...scan('--odd_one', { syntax: dialects.cliargs }).options.keys()]).toEqual(['odd_one']);
});

test('clargs: --name=value without --flag', () => {
  @Command({ syntax: { ...dialects.clargs, longValue: 'joined', sharedNames: false } })
  class Tool {
    @Param() input = '';
    @Flag({ name: 'c' }) color = false;
    @Flag() long = false;
  }
  expect(parse(Tool, '--input=a -c --long')).toMatchObject({ input: 'a', color: true, long: true });
  const commandLines = ['--input a', '--color', '--c'];
  expect(commandLines.map((commandLine) => outcomeOf(() => parse(Tool, commandLine)))).toEqual([
    'missing-value',
    'unknown-option',
    'unknown-option',
  ]);
});

test('clargs: flags, params, aliases and subcommands, with each syntax switched on', () => {
  class Push {
    @Flag() force = false;
  }
  @Command({ syntax: { ...dialects.clargs, assignments: true }, subcommandAt: 1, subcommandRequired: true })
  class Tool {
    @Flag() @Alias('colour', 'c') color = false;
    @Param(true) @Alias('i') input!: string;
    @Param() @Alias('o') output = '';
    @Param() @Alias('') lines = 10;
    @Positional() repo = '';
    @Subcommand(Push) push?: Push;
  }
  expect(parse(Tool, '-ioc a b -20 push push --f')).toMatchObject({
    input: 'a',
    output: 'b',
    color: true,
    lines: 20,
    repo: 'push',
    push: { force: true },
  });
  expect(parse(Tool, 'in=a -o./b --col x=y push')).toMatchObject({
    input: 'a',
    output: './b',
    color: true,
    repo: 'x=y',
  });
  expect(parse(Tool, '--i a output=b push', { syntax: { assignments: false } }).repo).toBe('output=b');
  expect(outcomeOf(() => parse(Tool, 'repo push'))).toBe('missing-required');
  expect(outcomeOf(() => parse(Tool, '-i a repo'))).toBe('missing-subcommand');
});

test('clargs: a subcommand that gets its arguments unparsed, and no duplicates', () => {
  @Command({ help: false, syntax: { longPrefix: false, shortPrefix: false, terminator: false, assignments: false } })
  class Exec {
    @Positional() args: string[] = [];
  }
  @Command({ version: '1.0.0', syntax: { ...dialects.clargs, assignments: true, repeats: 'error' } })
  class Tool {
    @Param() input = '';
    @Subcommand(Exec) exec?: Exec;
  }
  for (const commandLine of ['-- -x --help', '--help', 'help', '--version --input a input=b -- -'])
    expect(parse(Tool, `--input x exec ${commandLine}`)).toMatchObject({
      input: 'x',
      exec: { args: splitArgs(commandLine) },
    });
  expect(outcomeOf(() => parse(Tool, '--input a --input b'))).toBe('repeated-option');
});

test('arg: typed positionals, toggles and nested commands, from one string', () => {
  class Resize {
    @Positional({ required: true, type: 'integer' }) width!: number;
    @Positional() labels: string[] = [];
  }
  class Image {
    @Subcommand(Resize) resize?: Resize;
  }
  class Tool {
    @Flag({ toggle: true }) @Alias('c') cache = true;
    @Subcommand(Image) image?: Image;
  }
  const tool = parse(Tool, `-c image resize 640 "a b" c' 'd`);
  expect(tool).toMatchObject({ cache: false, image: { resize: { width: 640, labels: ['a b', 'c d'] } } });
  expect(commandOf(tool)).toEqual(['image', 'resize']);
  expect(parse(Tool, '-c -c').cache).toBe(true);
  expect(outcomeOf(() => parse(Tool, 'image resize wide'))).toBe('invalid-value');
  expect(outcomeOf(() => parse(Tool, 'help image'))).toBe('help');
});

const commented = project({
  'tool.ts': `import { Flag, parseOrExit } from 'argclass/derive';
    /** Resize images */
    class Tool {
      /** Keep the originals */
      @Flag keep = false;
    }
    parseOrExit(new Tool());`,
});

test('arg: doc comments as help', async () => {
  expect((await registered(commented, 'tool.ts', '--help')).stdout).toMatch(
    /^Resize images\n[^]*--keep +Keep the originals/,
  );
});

test('arg: environment variables, and what replaces the debug output', async () => {
  @Command({ envPrefix: 'ARG', plugins: [tracing()] })
  class Tool {
    @Param({ type: 'integer', merge: true }) gps: number[] = [];
  }
  expect(parse(Tool, '--gps 2', { env: { ARG_GPS: '1' } }).gps).toEqual([1, 2]);
  expect((await toSpec(new Tool())).fields).toMatchObject({ gps: { kind: 'param', type: 'integer' } });
  expect((await runCaptured(new Tool(), '--gps 2 --trace-args', { env: {} })).stdout).toMatch(/--gps +gps \+= 2/);
});

test('argparsnip: help and the version in every command, and a second use', () => {
  class Draw {
    @Param({ type: ['number', 'number'] }) at?: [number, number];
    @Param({ arity: { min: 1, max: 2 } }) pen: string[] = [];
  }
  class Open {
    @Positional() file = '';
  }
  @Command({ version: '2.0.0', globalVersion: true })
  class Plot {
    @Subcommand(Draw) draw?: Draw;
    @Subcommand(Open) open?: Open;
  }
  const commandLines = ['help open', 'draw help', 'version', 'draw --version', 'draw version'];
  expect(commandLines.map((commandLine) => outcomeOf(() => parse(Plot, commandLine)))).toEqual([
    'help',
    'help',
    'version',
    'version',
    'unexpected-argument',
  ]);
  expect(parse(Plot, 'open help').open?.file).toBe('help');

  class Polygon {
    @Positional({ arity: { min: 3 } }) corners: string[] = [];
  }
  expect(['a b', 'a b c'].map((commandLine) => outcomeOf(() => parse(Polygon, commandLine)))).toEqual([
    'missing-value',
    'accepted',
  ]);

  const twice = '--at 1 2 --at 3 4';
  expect(parse(Draw, `${twice} --pen a b --pen c`)).toMatchObject({ at: [3, 4], pen: ['a', 'b', 'c'] });
  expect(outcomeOf(() => parse(Draw, twice, { syntax: { repeats: 'error' } }))).toBe('repeated-option');
});

test('argparsnip: value counts, filters and handlers, a schema as data, and no host', async () => {
  @Command({ name: 'plot', version: '2.0.0', rules: [{ anyOf: ['point', { allOf: ['verbose', { not: 'quiet' }] }] }] })
  class Plot {
    @Param({ arity: { min: 2, max: 3 }, type: 'number' }) point: number[] = [];
    @Flag({ count: true }) @Alias('v') verbose = 0;
    @Flag() quiet = false;
    @Unknown() unknown: string[] = [];

    run({ stdout }: Context): void {
      stdout.write(JSON.stringify([this.point, this.verbose, this.unknown]));
    }
  }
  expect((await runCaptured(new Plot(), '--point 1 -2 3 -vv --odd')).stdout).toBe('[[1,-2,3],2,["--odd"]]');
  expect((await runCaptured(new Plot(), '--version')).stdout).toContain('2.0.0');
  for (const Class of [Plot, fromSpec(JSON.parse(JSON.stringify(await toSpec(new Plot()))))]) {
    const commandLines = ['-v', '-v --quiet', '--point 1', '--help'];
    const outcomes = commandLines.map((commandLine) => outcomeOf(() => parse<object>(Class, commandLine)));
    expect(outcomes).toEqual(['accepted', 'broken-rule', 'missing-value', 'help']);
  }

  // As in a browser: no `process`, and no module but the package's own.
  const parsingContext = createContext({ URL });
  const loaded = new Map<string, { exports: object }>();
  const load = (path: string): object => {
    if (!loaded.has(path)) {
      const module = { exports: {} };
      loaded.set(path, module);
      const source = readFileSync(join(dist, path), 'utf8');
      compileFunction(source, ['module', 'exports', 'require'], { parsingContext })(module, module.exports, load);
    }
    return loaded.get(path)?.exports as object;
  };
  const bare = load('./index.cjs') as typeof import('argclass');
  const Bare = bare.decorate(
    class {
      verbose = 0;
    },
    { verbose: bare.Flag({ count: true, name: 'v' }) },
  );
  expect(bare.parseInto(new Bare(), '-vvv').verbose).toBe(3);
});

test('argparsnip: a log of how each argument was read', async () => {
  class Plot {
    @Flag({ count: true }) v = 0;
    @Positional() file = '';
  }
  expect((await trace(new Plot(), '-v in', { env: {} })).steps).toMatchObject([
    { kind: 'flag', name: '-v', index: 0 },
    { kind: 'positional', field: 'file', value: 'in', index: 1 },
  ]);
});

test('sarge: environment variables, environment-only options, comma lists and custom types', () => {
  class Tool {
    @Flag({ env: 'DEBUG' }) debug = false;
    @Param({ name: false, env: 'TOKEN' }) token = '';
    @Param({ separator: ',', type: 'integer', env: 'PORTS' }) ports: number[] = [];
    @Param({ type: (text: string) => new RegExp(text) }) match?: RegExp;
  }
  const env = { DEBUG: '1', TOKEN: 't', PORTS: '1,2' };
  expect(parse(Tool, '', { env })).toMatchObject({ debug: true, token: 't', ports: [1, 2] });
  expect(parse(Tool, '--ports 80,443 --match a+', { env })).toMatchObject({ ports: [80, 443], match: /a+/ });
  expect(outcomeOf(() => parse(Tool, '--token=t'))).toBe('unknown-option');
  expect(outcomeOf(() => parse(Tool, "--match '('"))).toBe('invalid-value');
  expect(outcomeOf(() => parse(Tool, '', { env: { DEBUG: 'maybe' } }))).toBe('invalid-value');
});

test('sarge: an error for each argument', () => {
  class Strict {
    @Param() width = 1;
    @Param() height = 1;
    @Param() title = '';
  }
  const commandLine = '--width a --height b --title c';
  const strict = new Strict();
  const problems = ['width', 'height'].map((field) => expect.objectContaining({ code: 'invalid-value', field }));
  expect(() => parseInto(strict, commandLine)).toThrow(expect.objectContaining({ problems }));
  expect(strict.title).toBe('');

  const toResult = (text: string): { value?: number; error?: string } =>
    /^\d+$/.test(text) ? { value: Number(text) } : { error: 'not a number' };
  class Lenient {
    @Param({ type: toResult }) width?: { value?: number; error?: string };
    @Param({ type: (text: string) => toResult(text).value }) height?: number;
    @Param() title = '';
  }
  expect({ ...parse(Lenient, commandLine) }).toEqual({
    width: { error: 'not a number' },
    height: undefined,
    title: 'c',
  });

  const args = new Args(commandLine);
  expect(outcomeOf(() => args.value('width', 'number'))).toBe('invalid-value');
  expect(args.value('title')).toBe('c');
});

test('lexopt: a pull loop, external subcommands and shared options', () => {
  const read = (commandLine: string): object => {
    const lexer = new Lexer(commandLine);
    let jobs = 1;
    for (const token of lexer) {
      if (token.kind === 'value') return { jobs, command: token.value, position: lexer.position, args: lexer.rest() };
      if (token.name !== 'j' && token.name !== 'jobs') throw lexer.unexpected(token);
      jobs = lexer.value('integer');
    }
    return { jobs };
  };
  expect(read('-j 4 lint --fix -- -a')).toEqual({ jobs: 4, command: 'lint', position: 3, args: ['--fix', '--', '-a'] });
  expect(read('--jobs=2')).toEqual({ jobs: 2 });
  expect(outcomeOf(() => read('--job 2'))).toBe('unknown-option');

  class Logging {
    @Flag() quiet = false;
  }
  class Launcher {
    @Group() logging = new Logging();
    @Positional({ passthrough: true }) external: string[] = [];
  }
  class Builder extends Logging {
    @Flag() release = false;
  }
  expect(parse(Launcher, '--quiet lint --help')).toMatchObject({
    logging: { quiet: true },
    external: ['lint', '--help'],
  });
  expect(parse(Builder, '--release --quiet')).toMatchObject({ quiet: true, release: true });
});

test('getargs: a stream of options with typed values and Unicode names', () => {
  const lexer = new Lexer('-aé -日2.5 --until=2026-03-01T00:00Z -- -x');
  const seen: unknown[] = [];
  for (const token of lexer) {
    if (token.kind === 'value') seen.push(token.value);
    else if (token.name === '日') seen.push(lexer.value('number'));
    else if (token.name === 'until') seen.push(lexer.value('date'));
    else seen.push(token.name);
  }
  expect(seen).toEqual(['a', 'é', 2.5, new Date(Date.UTC(2026, 2, 1)), '-x']);
  expect([...new Lexer('-a run -b', { interleave: false })].map(({ kind }) => kind)).toEqual([
    'short',
    'value',
    'value',
  ]);
});

test('pico-args: ask for each option, and take what is left', () => {
  const args = new Args('draw --width=10 in.svg -I a -Ib -qv --odd');
  expect({
    command: args.subcommand(),
    width: args.value('--width', 'integer'),
    height: args.valueIfGiven('--height', 'integer') ?? 5,
    includes: args.allValues('-I'),
    verbose: args.flag(['-v', '--verbose']),
    input: args.free(),
    left: args.finish(),
  }).toEqual({
    command: 'draw',
    width: 10,
    height: 5,
    includes: ['a', 'b'],
    verbose: true,
    input: 'in.svg',
    left: ['-q', '--odd'],
  });
});

test('pico-args: arguments after --', () => {
  const commandLine = '--odd -- -v x';
  const args = new Args(commandLine);
  expect([args.flag('v'), args.finish()]).toEqual([false, ['--odd', '-v', 'x']]);
  expect(scan(commandLine).rest).toEqual(['-v', 'x']);
});

test('argrust: counted values, consumed arguments, and options that change at run time', () => {
  class Tool {
    @Param({ arity: 2 }) rename: string[] = [];
    @Param({ arity: { min: 1 } }) files: string[] = [];
    @Param({ arity: 'rest' }) exec: string[] = [];
    trace = false;
  }
  expect(parse(Tool, '--files a b c --rename x y --exec ls --files')).toMatchObject({
    files: ['a', 'b', 'c'],
    rename: ['x', 'y'],
    exec: ['ls', '--files'],
  });
  expect(outcomeOf(() => parse(Tool, '--trace'))).toBe('unknown-option');
  decorate(Tool, { trace: Flag(), exec: null });
  expect(parse(Tool, '--trace').trace).toBe(true);
  expect(outcomeOf(() => parse(Tool, '--exec'))).toBe('unknown-option');

  const args = new Args('--trace');
  expect([args.has('trace'), args.flag('trace'), args.has('trace')]).toEqual([true, true, false]);
});

test('argrust: surplus values and unknown options', () => {
  class Strict {
    @Param({ arity: 2 }) a: string[] = [];
  }
  class Lenient extends Strict {
    @Positional({ hidden: true }) surplus: string[] = [];
    @Unknown() unknown: string[] = [];
  }
  expect(outcomeOf(() => parse(Strict, '-a 1 2 3'))).toBe('unexpected-argument');
  expect(parse(Lenient, '-a 1 2 3 --odd')).toMatchObject({ a: ['1', '2'], surplus: ['3'], unknown: ['--odd'] });
});

test('argust: other prefixes and separators, with a class and without', () => {
  const syntax = { longPrefix: '++', shortPrefix: '+', separator: ':', longValue: 'joined' } as const;
  @Command({ syntax })
  class Tool {
    @Param() size = 0;
    @Flag() f = false;
  }
  expect(parse(Tool, '++size:2 +f')).toMatchObject({ size: 2, f: true });
  expect(outcomeOf(() => parse(Tool, '++size 2'))).toBe('missing-value');
  const { options, positionals } = scan('go ++size:2 +f --x', { syntax });
  expect([Object.fromEntries(options), positionals]).toEqual([{ size: ['2'], f: [] }, ['go', '--x']]);

  expect([...new Lexer('+f ++f', syntax)]).toMatchObject([
    { kind: 'short', name: 'f' },
    { kind: 'long', name: 'f' },
  ]);
  expect([...scan('+f ++f', { syntax }).options.keys()]).toEqual(['f']);
});

test('dia-args: boolean values, arguments after --, argument files, docs and a template', async () => {
  @Command({ name: 'serve', plugins: [argFiles()] })
  class Serve {
    @Flag() cache = true;
    @Param({ implicit: 'true', arity: { min: 0, max: 1 } }) debug = false;
    @Param({ description: 'Where to listen' }) port = 80;
    @Rest() rest: string[] = [];
  }
  expect(parse(Serve, '--cache=false --debug -- -x')).toMatchObject({ cache: false, debug: true, rest: ['-x'] });
  expect(parse(Serve, '--debug --debug false').debug).toBe(false);

  const path = join(directory, 'serve.args');
  writeFileSync(path, '# local settings\n--port = 8080\n--debug\n');
  expect(parseInto(new Serve(), [`@${path}`])).toMatchObject({ port: 8080, debug: true });
  expect(markdown(await toSpec(new Serve()))).toMatch(/--port[^]*Where to listen/);

  execFileSync(process.execPath, [join(dist, 'bin.js'), 'init', 'starter'], {
    cwd: directory,
    stdio: 'pipe',
    timeout: 100_000,
  });
  expect(readdirSync(join(directory, 'starter'))).toEqual(expect.arrayContaining(['package.json', 'tsconfig.json']));
});

test('miniarg: -key value, from a command line in one string', () => {
  @Command({ syntax: dialects.singleDash })
  class Boot {
    @Param() kernel = '';
    @Param() module: string[] = [];
  }
  const commandLine = `-kernel "my kernel" -module a -module '-b c'`;
  expect(splitArgs(commandLine)).toEqual(['-kernel', 'my kernel', '-module', 'a', '-module', '-b c']);
  expect(parse(Boot, commandLine)).toMatchObject({ kernel: 'my kernel', module: ['a', '-b c'] });
  expect(splitArgs('a"b c"')).toEqual(['ab c']);
  expect(splitArgs(String.raw`C:\dir 'C:\dir'`)).toEqual(['C:dir', 'C:\\dir']);
  expect(outcomeOf(() => parse(Boot, '-initrd=x'))).toBe('unknown-option');
});

test('miniarg: the program name, a last key with no value, errors, spellings and order', () => {
  @Command({ syntax: dialects.singleDash })
  class Boot {
    @Param() kernel = '';
    @Param() logLevel = '';
    @Param({ name: 'initRd' }) initRd = '';
    @Param({ arity: 'optional', implicit: '' }) debug?: string;
  }
  const commandLine = 'boot -log-level 1 -initRd a -debug';
  expect(outcomeOf(() => parse(Boot, commandLine))).toBe('unexpected-argument');
  expect(parseInto(new Boot(), splitArgs(commandLine).slice(1))).toMatchObject({
    logLevel: '1',
    initRd: 'a',
    debug: '',
  });
  expect(outcomeOf(() => parse(Boot, 'stray -odd=1 -kernel'))).toBe('unexpected-argument unknown-option missing-value');
  expect(outcomeOf(() => parse(Boot, '-kernel "a'))).toBe('unclosed-quote');
  expect([parse(Boot, '--kernel a').kernel, parse(Boot, '-kernel=a').kernel]).toEqual(['a', 'a']);

  const lexer = new Lexer('-module a -kernel -b -module c', dialects.singleDash);
  const pairs: string[] = [];
  for (const token of lexer) if (token.kind !== 'value') pairs.push(`${token.name}: ${lexer.value()}`);
  expect(pairs).toEqual(['module: a', 'kernel: -b', 'module: c']);
});

test('getopt2: an option string, lenient or strict', () => {
  const { options, args } = getopt('one -a -b two -z -c three', 'ab:c::', { spacedOptional: true });
  expect([Object.fromEntries(options), args]).toEqual([{ a: true, b: 'two', c: 'three' }, ['one', '-z']]);
  expect(Object.fromEntries(getopt('-ac -bvalue', 'ab:c').options)).toEqual({ a: true, c: true, b: 'value' });
  expect(getopt('-? one -a', '+:a')).toEqual({ options: new Map([['?', true]]), args: ['one', '-a'] });
  expect(outcomeOf(() => getopt('-z -b', 'b:', { strict: true }))).toBe('unknown-option missing-value');
});

test('pargs: commands, flags and options by category', () => {
  const { commands, options } = scan('deploy -h -j=4 --target prod', { commands: ['deploy'], params: ['j', 'target'] });
  expect([commands, Object.fromEntries(options)]).toEqual([['deploy'], { h: [], j: ['4'], target: ['prod'] }]);
});
