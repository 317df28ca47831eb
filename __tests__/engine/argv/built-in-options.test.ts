import { Alias, Command, Flag, Param, Positional, Subcommand, Unknown } from 'argclass';
import { accepts, earlyExit, rejects } from '../../support/parsing.js';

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
  ])('%s describes %s', (line, command) => {
    expect(earlyExit(Tool, line, { env: { JOBS: 'junk' }, config: { junk: 1 } })).toMatchObject({
      kind: 'help',
      text: expect.stringContaining(`Usage: ${command} [options]`),
    });
  });
  accepts(Tool, [['--jobs 1 remote add help', { remote: { add: { title: 'help' } } }]]);
  rejects(Tool, [['help remtoe', { code: 'unknown-subcommand', suggestions: ['remote'] }]]);
});

describe('version', () => {
  test.each(['-V', '--version', 'version', '--bogus -V'])('%s prints it', (line) => {
    expect(earlyExit(Tool, line)).toMatchObject({ kind: 'version', text: 'tool 1.2.3\n' });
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
  test('and the other name stays', () => expect(earlyExit(Client, '--help').text).toMatch(/^ +--help/m));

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

test('help: true brings help back below help: false', () => {
  @Command({ help: true })
  class Helpful {}
  @Command({ name: 'tool', help: false })
  class Bare {
    @Subcommand(Helpful) ask?: Helpful;
  }
  expect(earlyExit(Bare, 'ask -h').text).toContain('Usage: tool ask');
});

describe('among words that a field would take', () => {
  class Proxy {
    @Unknown() extra: string[] = [];
    @Param({ arity: { min: 1 } }) pick: string[] = [];
    @Positional({ passthrough: 'all' }) args: string[] = [];
  }
  test.each(['--help', '--pick a -h', '—pick --help'])('%s asks for help', (line) => {
    expect(earlyExit(Proxy, line).kind).toBe('help');
  });
  accepts(Proxy, [['a --help', { args: ['a', '--help'] }]]);
});
