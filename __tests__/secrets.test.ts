import { Alias, Command, Param, Positional, Subcommand, helpText, type Settings } from 'argclass';
import { earlyExit, failure, parse } from './support/parsing.js';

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
])('it shows nowhere in the error for row %#, %j', (...[line, settings]) => {
  const { message, problems, stack } = failure(Login, line, settings);
  expect(JSON.stringify([message, problems, stack])).not.toContain('sesame');
});

test('the echoed line masks it and keeps the other words', () => {
  expect(failure(Login, '-t sesame-long --jobs x').message).toContain('  login -t *** --jobs x\n');
});

test("help shows neither its initial value nor any variable's", () => {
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

describe('of any shape', () => {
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
  ])('%s', (line) => {
    const { message, problems } = failure(Vault, line);
    expect(JSON.stringify([message, problems])).not.toContain('sesame');
  });
  test('its choices stay out of help', () => expect(helpText(new Vault())).not.toContain('sesame'));
});
