import { Alias, Command, Flag, Group, Opt, Param, Positional, Subcommand, dialects, helpText, toArgv } from 'argclass';
import { accepts, earlyExit, expectSchemaError, failure, parse, rejects } from './support/parsing.js';

function warningsOf(Class: new () => object, line: string, config?: object): string[] {
  const warnings: string[] = [];
  parse(Class, line, { config, warn: (message) => warnings.push(message) });
  return warnings;
}

describe('aliases with options', () => {
  @Command()
  class Remove {}
  class Tool {
    @Param() @Alias('n') @Alias('net', { hidden: true }) @Alias('link', { deprecated: true }) network = '';
    @Flag() @Alias('C', 'plain', { negates: true }) cheese = true;
    @Param({ negatable: true }) @Alias('T', { negates: true }) tag = ['a'];
    @Subcommand(Remove) @Alias('del', { deprecated: 'use remove' }) remove?: Remove;
  }
  accepts(Tool, [
    ['--net a -C', { network: 'a', cheese: false }],
    ['-TCn a', { network: 'a', cheese: false, tag: [] }],
    ['--plain --cheese', { cheese: true }],
    ['', { network: 'a' }, { config: { net: 'a' } }],
    ['del', { remove: {} }],
  ]);
  rejects(Tool, [
    ['--no-plain', 'unknown-option'],
    ['--plain=true', 'unexpected-value'],
    ['', 'unknown-option', { config: { plain: true } }],
  ]);

  test('hidden and deprecated ones are never shown or suggested', () => {
    const shown = [helpText(new Tool()), ...['--lnk a', '--nett a', 'dell'].map((line) => failure(Tool, line).message)];
    expect(shown.join()).not.toMatch(/--net\b|--link|\bdel\b/);
    expect(shown[0]).toContain('--cheese, -C, --plain, --no-cheese');
  });

  test('a deprecated one warns once, and names its heir', () => {
    expect(warningsOf(Tool, '--link a --link b del')).toEqual([
      "'--link' is deprecated: use '--network'",
      "the command 'del' is deprecated: use remove",
    ]);
    expect(warningsOf(Tool, '', { link: 'a' })).toEqual(["the config key 'link' is deprecated: use 'network'"]);
    expect(warningsOf(Tool, '--net a')).toEqual([]);
  });

  test('only what can be negated has a negating alias', () => {
    class Plain {
      @Param() @Alias('O', { negates: true }) out = '';
    }
    expectSchemaError(Plain, 'Plain.out', 'negatable: true');
  });
});

describe('an optional value and a negation', () => {
  class Tool {
    @Param({ arity: 'optional', negatable: true }) open?: string | boolean;
    @Param({ arity: 'optional', type: 'integer' }) inspect: number | boolean = false;
    @Param({ arity: 'optional', implicit: 'always' }) color = 'auto';
    @Param({ negatable: true }) define = new Map([['a', '1']]);
    @Opt('p,proxy', { negatable: true, type: 'string' }) proxy?: string | false;
    @Flag({ optional: true }) watch?: boolean;
    @Positional() files: string[] = [];
  }
  accepts(Tool, [
    ['', { open: undefined, inspect: false, watch: undefined }],
    ['--open --inspect --color --watch', { open: true, inspect: true, color: 'always', watch: true }],
    ['--open /a b --inspect 9 --color never', { open: '/a', files: ['b'], inspect: 9, color: 'never' }],
    ['--open /a --no-open --no-proxy', { open: false, proxy: false }],
    ['--no-open --open=/a', { open: '/a' }],
    ['--open -- a', { open: true, files: ['a'] }],
    ['--define b=2 --no-define --define c=3', { define: new Map([['c', '3']]) }],
    ['', { open: true, color: 'always', define: new Map() }, { config: { open: true, color: true, define: false } }],
  ]);
  rejects(Tool, [
    ['--no-open=a', 'unexpected-value'],
    ['--no-color', 'unknown-option'],
    ['--inspect x', 'invalid-value'],
  ]);

  test.each(['a --open', '--no-open --no-define --no-watch', '--open true --inspect', '--inspect=3 --no-proxy'])(
    'toArgv says %s again',
    (line) => {
      const tool = parse(Tool, line);
      expect(parse(Tool, toArgv(tool))).toEqual(tool);
    },
  );

  test("a variable's true and false are the bare use and the negation, where the param has them", () => {
    @Command({ envPrefix: 'T' })
    class Served extends Tool {}
    const env = { T_OPEN: 'false', T_INSPECT: 'True', T_COLOR: 'false', T_PROXY: 'true', T_DEFINE: 'false' };
    expect(parse(Served, '', { env })).toMatchObject({
      open: false,
      inspect: true,
      color: 'false',
      proxy: 'true',
      define: new Map(),
    });
  });

  test('help shows both forms', () => expect(helpText(new Tool())).toContain('--open [open], --no-open'));
});

describe('dotted, loose and spaced', () => {
  class Coverage {
    @Flag() enabled = false;
  }
  @Command({ syntax: dialects.gnu })
  class Strict {
    @Flag() dryRun = false;
  }
  @Command({ syntax: { looseNames: true, spacedFlagValues: true } })
  class Tool {
    @Param() outDir = '';
    @Flag() @Alias('r') rawMode = false;
    @Flag() @Alias('q') rawmode = false;
    @Flag({ count: true }) verbose = 0;
    @Group({ prefix: 'coverage.' }) coverage = new Coverage();
    @Positional() files: string[] = [];
    @Subcommand(Strict) strict?: Strict;
  }
  accepts(Tool, [
    ['--outDir a --coverage.enabled', { outDir: 'a', coverage: { enabled: true } }],
    ['--OUT_DIR=a --rawmode', { outDir: 'a', rawmode: true, rawMode: false }],
    ['--coverage.enabled --noCoverage.enabled', { coverage: { enabled: false } }],
    ['', { outDir: 'a' }, { config: { OUT_DIR: 'a' } }],
    ['-qr false a', { rawmode: true, rawMode: false, files: ['a'] }],
    ['-r 1 --verbose true --no-rawmode true', { rawMode: true, files: ['1', 'true', 'true'] }],
  ]);
  rejects(Tool, [
    ['--rawMode', 'ambiguous-option'],
    ['strict --dryRun', 'unknown-option'],
  ]);

  test('toArgv keeps a positional true from a flag', () => {
    const tool = parse(Tool, 'true -r');
    expect(parse(Tool, toArgv(tool))).toEqual(tool);
  });
});

describe('the built-in options', () => {
  @Command()
  class Go {}
  @Command({
    versionText: 'v1.2.3',
    helpNames: ['?', 'help'],
    versionNames: ['v', 'version'],
    globalVersion: true,
    usageExitCode: 64,
  })
  class Tool {
    @Flag() @Alias('h') human = false;
    @Subcommand(Go) go?: Go;
  }

  test('take other names, here and in subcommands', () => {
    expect(['-v', 'go -v', 'version'].map((line) => earlyExit(Tool, line).text)).toEqual(Array(3).fill('v1.2.3\n'));
    expect(earlyExit(Tool, 'go -?').kind).toBe('help');
    expect(parse(Tool, '-h').human).toBe(true);
  });

  test.each(['-V', 'go -h', "'open"])('%s is bad input, with the exit code asked for', (line) =>
    expect(failure(Tool, line).exitCode).toBe(64),
  );

  test('their names are free', () => {
    @Command({ version: '1', versionNames: ['v'] })
    class Taken {
      @Flag() @Alias('v') verbose = false;
    }
    @Command({ globalVersion: true })
    class Unversioned {}
    expectSchemaError(Taken, 'Taken.verbose', 'versionNames');
    expectSchemaError(Unversioned, 'Unversioned', 'needs a version');
  });
});
