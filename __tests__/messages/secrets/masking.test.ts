import {
  Alias,
  Command,
  Flag,
  Group,
  Opt,
  Param,
  Positional,
  SchemaError,
  Subcommand,
  dialects,
  helpText,
  type Settings,
} from 'argclass';
import { earlyExit, failure, parse, thrown, type CommandLine } from '../../support/parsing.js';

class Unlock {
  @Param({ secret: true }) phrase = '';
  @Positional({ secret: true, type: 'integer' }) pin = 0;
}

@Command({ name: 'login', validate: (login: Login) => login.home !== 'moon' || `${login.token} is no good there` })
class Login {
  @Param({ secret: true, env: 'TOKEN', deprecated: true, validate: (text) => text.length > 8 || `${text} is short` })
  @Alias('t')
  token = 'sesame-initial';
  @Param({ secret: true, type: JSON.parse }) key: unknown;
  @Param({ env: 'PLACE' }) home = '';
  @Param() jobs = 1;
  @Subcommand(Unlock) unlock?: Unlock;
}

test('a secret reaches its field', () => expect(parse(Login, '-t sesame-long').token).toBe('sesame-long'));

test.each<[string, Settings?]>([
  ['--token sesame'],
  ['--token=sesame'],
  ['-tsesame'],
  ['-t sesame-long --bogus'],
  ['--tokne sesame'],
  ['--tokne=sesame'],
  ['--tokensesame'],
  ['-token sesame'],
  ['—token=sesame'],
  ['--token= sesame'],
  ['--token open-it-now sesame'],
  ['--jobs --token sesame'],
  ['-- --token sesame'],
  ['--key {sesame'],
  ['--token sesame-long --home moon'],
  ['unlock --token sesame'],
  ['--phrase sesame unlock'],
  ['unlcok --phrase sesame'],
  ['unlock sesame'],
  ['unlock 1 --phrase open sesame'],
  ["--token 'sesame"],
  ['--token sesame', { syntax: { longValue: 'joined' } }],
  ['--token=sesame', { syntax: { longValue: 'next' } }],
  ['--tok sesame', { syntax: { abbreviations: true } }],
  ['token=sesame', { syntax: { assignments: true } }],
  ['', { env: { TOKEN: 'sesame' } }],
  ['', { config: { token: 'sesame' } }],
  ['', { config: { tokne: 'sesame' } }],
])('a secret appears nowhere in the error for row %#, %j', (...[commandLine, settings]) => {
  const { message, problems, stack } = failure(Login, commandLine, settings);
  expect(JSON.stringify([message, problems, stack])).not.toContain('sesame');
});

test('the echoed command line masks a secret and keeps the other arguments', () => {
  expect(failure(Login, '-t sesame-long --jobs x').message).toContain('  login -t *** --jobs x\n');
});

test("help shows neither a secret's initial value nor the value of any environment variable", () => {
  const env = { TOKEN: 'sesame-long', PLACE: 'sesame-street' };
  for (const text of [earlyExit(Login, '--help', { env }).text, helpText(parse(Login, '', { env }))]) {
    expect(text).toContain('TOKEN');
    expect(text).not.toContain('sesame');
  }
});

test('a warning names the option only', () => {
  const warn = jest.fn();
  parse(Login, '--token=sesame-long', { warn });
  expect(warn.mock.calls).toEqual([["'--token' is deprecated"]]);
});

describe('a secret list, map or choice', () => {
  class Vault {
    @Param({ secret: true, type: 'integer', separator: ',' }) pins: number[] = [];
    @Param({ secret: true, type: 'integer' }) keys = new Map<string, number>();
    @Param({ secret: true, arity: 2 }) pair: string[] = [];
    @Param({ secret: true, choices: ['sesame-a', 'sesame-b'] }) word?: string;
  }
  test.each([
    '--pins 1,sesame',
    '--keys a=sesame',
    '--keys sesame',
    '--pair sesame sesame -z',
    '--pair sesame',
    '--pari sesame sesame',
    '--word sesame-c',
    '--word',
  ])('%s', (commandLine) => {
    const { message, problems } = failure(Vault, commandLine);
    expect(JSON.stringify([message, problems])).not.toContain('sesame');
  });
  test('its choices stay out of help', () => expect(helpText(new Vault())).not.toContain('sesame'));
});

test.each<[CommandLine]>([
  ['--token = sesame'],
  [['--jobs', '2 --token sesame']],
  ['--toknsesame'],
  ['--bogus:sesame=x'],
  ['unlcok sesame'],
  ['unlock -sesame'],
  ['unlock 1 -xsesame'],
  ['-- -tsesame'],
])('an argument that may contain a secret is masked in %j', (commandLine) => {
  const { message, problems } = failure(Login, commandLine);
  expect(JSON.stringify([message, problems])).not.toContain('esame');
});

describe('a secret next to positionals, which take any stray argument', () => {
  @Command({ name: 'tool' })
  class Tool {
    @Param({ secret: true }) passphrase = '';
    @Positional() files: string[] = [];
  }
  test.each<[string, string, Settings?]>([
    ['--passphrase = sesame -z', '--passphrase *** *** -z'],
    ['--p=sesame', '--p=***', { syntax: { longValue: 'next', abbreviations: true } }],
  ])('%s is echoed as %s', (...[commandLine, echo, settings]) => {
    expect(failure(Tool, commandLine, settings).message).toContain(`  tool ${echo}\n`);
  });
});

test('a secret positional that starts with a hyphen is masked from its first letter', () => {
  expect(failure(Login, 'unlock -sesame').message).toContain('  login unlock -***\n');
});

test("a validator's reason is left out if it quotes part of a secret", () => {
  class Tool {
    @Param({ secret: true, validate: (text) => `no key starts with ${text.slice(0, 4).toUpperCase()}` }) key = '';
  }
  expect(failure(Tool, '--key sesame').message).not.toMatch(/sesa/i);
});

describe('a secret of a subcommand that was not reached', () => {
  class Keys {
    @Param({ secret: true }) key = '';
  }
  class Grouped {
    @Group() keys = new Keys();
  }
  class Short {
    @Opt('pass,p', { secret: true }) word = '';
  }
  test.each<[new () => object, string]>([
    [Grouped, 'sned --key sesame'],
    [Short, '-- -p sesame'],
  ])('%p, %s', (Send, commandLine) => {
    class Tool {
      @Subcommand(Send) send?: object;
    }
    expect(failure(Tool, commandLine).message).not.toContain('sesame');
  });
});

test('a default of @Opt that does not convert stays out of the SchemaError', () => {
  class Tool {
    @Opt('pin=sesame', { secret: true }) pin = 0;
  }
  expect(thrown(SchemaError, () => parse(Tool, '')).message).toMatch(/^Tool\.pin(?!.*sesame).*its default/s);
});

describe('in a cluster with an unknown option', () => {
  class Pack {
    @Flag() @Alias('z') zip = false;
    @Param({ required: true, type: 'string' }) @Alias('f') file!: string;
    @Param({ secret: true }) @Alias('t') token = '';
    @Positional() paths: string[] = [];
  }
  test.each(['-qt', '-zqt', '-qtz'])('%s masks the secret after it', (arg) => {
    const syntaxes = arg.endsWith('t') ? [{}, dialects.clargs, dialects.cliargs] : [dialects.clargs];
    for (const syntax of syntaxes) expect(failure(Pack, [arg, 'sesame'], { syntax }).message).not.toContain('sesame');
  });
});
