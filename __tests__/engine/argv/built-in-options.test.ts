import { Alias, Command, Flag, Param, Positional, Subcommand, Unknown } from 'argclass';
import { accepts, earlyExit, expectSchemaError, failure, parse, rejects } from '../../support/parsing.js';

class Add {
  @Positional(true) title!: string;
}

@Command({ name: 'ignored', version: '9.9.9' })
class Remote {
  @Subcommand(Add) @Alias('a') add?: Add;
}

@Command({ name: 'tool', version: '1.2.3' })
class Tool {
  @Flag() v = false;
  @Param({ type: 'integer', required: true, env: 'JOBS' }) jobs!: number;
  @Subcommand(Remote) remote?: Remote;
}

describe('help', () => {
  test.each([
    ['-h', 'tool'],
    ['-vh', 'tool'],
    ['help', 'tool'],
    ['remote --help', 'tool remote'],
    ['remote add -h', 'tool remote add'],
    ['help remote a', 'tool remote add'],
    ['remote help add', 'tool remote add'],
    ['--bogus --jobs x remote --help', 'tool remote'],
    ['--help --bogus', 'tool'],
    ['remtoe --help', 'tool'],
    ['remote add a b c --help', 'tool remote add'],
  ])('%s describes %s', (commandLine, command) => {
    expect(earlyExit(Tool, commandLine, { env: { JOBS: 'junk' }, config: { junk: 1 } })).toMatchObject({
      kind: 'help',
      text: expect.stringContaining(`Usage: ${command} [options]`),
    });
  });
  accepts(Tool, [['--jobs 1 remote add help', { remote: { add: { title: 'help' } } }]]);
  rejects(Tool, [['help remtoe', { code: 'unknown-subcommand', suggestions: ['remote'] }]]);
});

describe('version', () => {
  test.each(['-V', '--version', 'version', '--bogus -V'])('%s prints it', (commandLine) => {
    expect(earlyExit(Tool, commandLine)).toMatchObject({ kind: 'version', text: 'tool 1.2.3\n' });
  });
  rejects(Tool, [['--jobs 1 remote --version', 'unknown-option']]);
});

describe('a declared name wins', () => {
  class Client {
    @Param() @Alias('h') host = '';
  }
  accepts(Client, [['-h x', { host: 'x' }]]);
  rejects(Client, [
    ['--version', 'unknown-option'],
    ['help', 'unexpected-argument'],
  ]);
  test('and the other built-in name still works', () => expect(earlyExit(Client, '--help').text).toMatch(/^ +--help/m));

  @Command({ version: '1.0.0' })
  class Install {
    @Param() version = '';
    @Subcommand(Add) help?: Add;
  }
  accepts(Install, [['--version 2 help me', { version: '2', help: { title: 'me' } }]]);
});

describe('help: false', () => {
  @Command({ help: false })
  class Bare {
    @Subcommand(Remote) remote?: Remote;
  }
  rejects(Bare, [
    ['-h', 'unknown-option'],
    ['help', 'unknown-subcommand'],
    ['remote --help', 'unknown-option'],
  ]);
});

test('help: true restores help in a subcommand of a command with help: false', () => {
  @Command({ help: true })
  class Helpful {}
  @Command({ name: 'tool', help: false })
  class Bare {
    @Subcommand(Helpful) ask?: Helpful;
  }
  expect(earlyExit(Bare, 'ask -h').text).toContain('Usage: tool ask');
});

describe('help among arguments that a field would collect', () => {
  class Proxy {
    @Unknown() extra: string[] = [];
    @Param({ arity: { min: 1 } }) pick: string[] = [];
    @Positional({ passthrough: 'all' }) args: string[] = [];
  }
  test.each(['--help', '--pick a -h', '—pick --help'])('%s asks for help', (commandLine) => {
    expect(earlyExit(Proxy, commandLine).kind).toBe('help');
  });
  accepts(Proxy, [['a --help', { args: ['a', '--help'] }]]);
});

describe('customized built-in options', () => {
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
    expect(['-v', 'go -v', 'version'].map((commandLine) => earlyExit(Tool, commandLine).text)).toEqual(
      Array(3).fill('v1.2.3\n'),
    );
    expect(earlyExit(Tool, 'go -?').kind).toBe('help');
    expect(parse(Tool, '-h').human).toBe(true);
  });

  test.each(['-V', 'go -h', "'open"])('%s is bad input, with the exit code asked for', (commandLine) =>
    expect(failure(Tool, commandLine).exitCode).toBe(64),
  );

  test('their names must not be taken, and globalVersion needs a version', () => {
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
