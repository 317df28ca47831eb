import { Alias, Command, Flag, Param, Positional, Subcommand, UsageError } from 'argclass';
import { runCaptured } from 'argclass/testing';
import { failure } from '../../support/parsing.js';

const SECRET = 'Zq7hunter"K9/x';
const bytes = Buffer.from(SECRET);

const encodings: [string, string][] = [
  ['as it is', SECRET],
  ['in part', SECRET.slice(-5)],
  ['in upper case', SECRET.toUpperCase()],
  ['as JSON', JSON.stringify(SECRET).slice(1, -1)],
  ['in a URL', encodeURIComponent(SECRET)],
  ['as hex', bytes.toString('hex')],
  ['as spaced hex', bytes.toString('hex').replace(/..(?!$)/g, '$& ')],
  ['as bytes', bytes.join(',')],
  ['as base64', bytes.toString('base64')],
  ['after a user, as base64url', Buffer.from(`ada:${SECRET}`).toString('base64url')],
];

describe.each(encodings)('a secret %s', (_, encoded) => {
  test("is masked in the reason of a command's validate", () => {
    @Command({ validate: () => `bad ${encoded} here` })
    class Tool {
      @Param({ secret: true }) token = '';
    }
    expect(failure(Tool, ['--token', SECRET]).problems[0]?.message).toBe('bad *** here');
  });

  test.each([
    (text: string) => new UsageError(text),
    (text: string) => Object.assign(new Error(text), { exitCode: 3 }),
  ])('is masked in what a hook throws, %#', async (errorOf) => {
    class Tool {
      @Param({ secret: true, env: 'TOKEN' }) token = '';
      run(): void {
        throw errorOf(`bad ${encoded} here`);
      }
    }
    expect((await runCaptured(new Tool(), [], { env: { TOKEN: SECRET } })).stderr).toMatch(/^error: bad \*\*\* here\n/);
  });
});

test('a part of a list, map, URL or object is a secret too', () => {
  @Command({ validate: (it) => [it.list[1], it.map.get('a'), it.url?.password, it.json.key].join(' and ') })
  class Tool {
    @Param({ secret: true, separator: ',' }) list: string[] = [];
    @Param({ secret: true }) map = new Map<string, string>();
    @Param({ secret: true, type: 'url' }) url?: URL;
    @Param({ secret: true, type: JSON.parse }) json = { key: '' };
  }
  const config = { list: 'x,q1', map: { a: 'q2' }, url: 'https://u:q3@h/', json: '{"key":"q4"}' };
  expect(failure(Tool, '', { config }).problems[0]?.message).toBe('*** and *** and *** and ***');
});

describe('a secret that was not assigned to a field', () => {
  class Tool {
    @Param({ secret: true }) apiKey = '';
    @Param({ secret: true, name: false }) password = '';
    @Param() jobs = 1;
  }
  class Unlock {
    @Flag() @Alias('v') verbose = false;
    @Param() j = 1;
    @Positional({ secret: true, required: true }) phrase!: string;
  }

  test.each(['api-key sesame', 'apiKey sesame', 'api_key = sesame', 'password sesame'])(
    'is masked in %s',
    (commandLine) => expect(failure(Tool, commandLine).message).not.toContain('esame'),
  );

  test.each([
    { 'apiKey:sesame': null },
    { 'api-key sesame': null },
    { 'password=sesame': 1 },
    { jobs: '4 api-key:sesame' },
  ])('is masked in the config %j', (config) =>
    expect(JSON.stringify(failure(Tool, '', { config }).problems)).not.toContain('esame'),
  );

  test.each(['-sesame', '--sesame', '-vsesame', '-jsesame', '--Sesame9 other'])(
    'is masked as the positional %s',
    (commandLine) => {
      const { message } = failure(Unlock, commandLine);
      expect(message).not.toMatch(/esame|'-s'/);
    },
  );

  test('a mistyped option beside a secret positional is shown', () =>
    expect(failure(Unlock, '--verbos').message).toContain("option '--verbos'"));
});

describe('nothing is masked where no secret could be meant', () => {
  class Login {
    @Param({ secret: true }) @Alias('p') password = '';
    @Flag() passwordStdin = false;
    @Param() user = '';
  }
  class Start {
    @Param() @Alias('p') publish = '';
    @Param() memory = '';
  }
  @Command({ name: 'dock' })
  class Dock {
    @Subcommand(Login) login?: Login;
    @Subcommand(() => Start) start?: Start;
  }

  test.each([
    'start -p 80:80 --memroy 512m',
    'start -p80:80 --bogus 1',
    'login --pasword-stdin',
    'login --usr ada',
    'strat --memory 1g',
  ])('%s', (commandLine) => expect(failure(Dock, commandLine).message).toContain(`  dock ${commandLine}\n`));

  test.each(['start --password sesame', '-p sesame login', 'logn -p sesame', 'login --bogus sesame'])(
    'but the secret is masked in %s',
    (commandLine) => expect(failure(Dock, commandLine).message).not.toContain('sesame'),
  );
});
