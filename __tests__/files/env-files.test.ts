import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, Param, SchemaError, parseInto, sourceOf, type Settings } from 'argclass';
import { configFile, envFile, type EnvFileOptions } from 'argclass/files';
import { errorOf, useScratchDirectory, write } from './scratch.js';

let warnings: string[];

useScratchDirectory();
beforeEach(() => {
  warnings = [];
});

function parse(argv: string[] = [], options: EnvFileOptions = {}, settings: Settings = {}) {
  @Command({ envPrefix: 'APP', plugins: [configFile({ option: 'config' }), envFile({ option: 'dotenv', ...options })] })
  class App {
    @Param() config?: string;
    @Param({ negatable: true }) dotenv?: string;
    @Param({ type: 'integer' }) port = 80;
    @Param() host = 'localhost';
    @Param({ secret: true }) token?: string;
    @Param({ secret: true, type: 'integer' }) pin?: number;
  }
  return parseInto(new App(), argv, { env: {}, warn: (text) => warnings.push(text), ...settings });
}

const messagesOf = (...args: Parameters<typeof parse>) =>
  errorOf(() => parse(...args)).problems.map(({ message }) => message);

test('variables rank below the environment and above config, and the earlier file wins', () => {
  write({
    '.env.local': 'APP_HOST=local',
    '.env': 'APP_HOST=shared\nAPP_PORT=2\nAPP_CONFIG=c.json',
    'c.json': '{"host": "config", "token": "t"}',
  });
  const app = parse([], { paths: ['gone', '.env.local', '.env'] }, { env: { APP_PORT: '1' } });
  expect(app).toMatchObject({ host: 'local', port: 1, token: 't' });
  expect(sourceOf(app, 'host')).toEqual({ from: 'env', name: 'APP_HOST', path: '.env.local' });
  expect(process.env.APP_HOST).toBeUndefined();
});

test('a missing file and a directory are passed over', () => {
  expect(parse().port).toBe(80);
  write({ '.env/bin/python': '' });
  expect(parse().port).toBe(80);
});

test('a named file is the only one read, and must exist', () => {
  write({ '.env': 'APP_HOST=a', ci: 'APP_PORT=1' });
  expect(parse(['--dotenv', 'ci'])).toMatchObject({ port: 1, host: 'localhost' });
  expect(parse(['--no-dotenv']).host).toBe('localhost');
  expect(errorOf(() => parse(['--dotenv', 'gone'])).problems).toEqual([
    { code: 'bad-file', field: 'dotenv', index: 1, message: "cannot read the env file 'gone': it does not exist" },
  ]);
  expect(messagesOf([], {}, { env: { APP_DOTENV: '.' } })).toEqual([
    "cannot read the env file '.' (from the variable APP_DOTENV): it is a directory",
  ]);
});

test('paths follow settings.cwd and settings.env', () => {
  write({ 'app/.env': 'APP_PORT=1', 'home/.env': 'APP_HOST=home', '.env': 'APP_PORT=2' });
  const app = parse([], { paths: ['.env', '~/.env'] }, { cwd: 'app', env: { HOME: resolve('home') } });
  expect(app).toMatchObject({ port: 1, host: 'home' });
});

const TEXT = '# local\nAPP_PORT=1\nAPP_HOST="résumé\n2"\n';

test.each([
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['UTF-16LE', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE and no mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('a file with %s reads as a clean one', (_, content) => {
  write({ '.env': content });
  expect(parse()).toMatchObject({ port: 1, host: 'résumé\n2' });
});

describe('errors', () => {
  test('name the line of the last assignment, and no secret', () => {
    write({ '.env': 'APP_PORT=1\nAPP_HOST="a\nb"\n\n  APP_PORT=x\nAPP_PIN=hunter2' });
    expect(messagesOf()).toEqual([
      ".env:5: the variable APP_PORT takes a whole number, not 'x'",
      expect.stringMatching(/^\.env:6: the variable APP_PIN(?!.*hunter2)/),
    ]);
  });

  test('are reported for a file that exists and cannot be read', () => {
    symlinkSync('loop', 'loop');
    write({ latin: Buffer.from('A=1\nAPP_TOKEN=hunter2é\n', 'latin1'), big: 'A='.padEnd(100, 'x') });
    expect(messagesOf([], { paths: ['loop', 'latin', 'big'], maxBytes: 50 })).toEqual([
      "cannot read the env file 'loop': its symbolic links form a cycle",
      'latin:2: this line is not valid UTF-8',
      "cannot read the env file 'big': it is larger than the limit of 50 bytes",
    ]);
  });

  test('in the options are schema errors', () => {
    expect(() => envFile({ path: '.env' } as EnvFileOptions)).toThrow(SchemaError);
    expect(() => parse([], { option: 'gone' })).toThrow(/envFile's option 'gone' names no field/);
    expect(() => parse([], { option: 'port' })).toThrow(/envFile's option must be one path/);
  });
});

describe('warnings', () => {
  test.each([
    ['hunter2#x', 'hunter2', /cut at a '#'.*quotes/],
    ['#hunter2', undefined, /cut at a '#'/],
    ['${hunter2}/x', '${hunter2}/x', /not expanded/],
    ['"${hunter2:-a}"', '${hunter2:-a}', /not expanded/],
    ['"hunter2', '"hunter2', /never closed/],
  ])('are given for %s, without the value', (written, token, warning) => {
    write({ '.env': `\nAPP_TOKEN=${written}\n` });
    expect(parse().token).toBe(token);
    expect(warnings).toEqual([expect.stringMatching(warning)]);
    expect(warnings[0]).toMatch(/\.env:2: the value of APP_TOKEN(?!.*hunter2)/);
  });

  test.each(['a # b', '"a#b"', '"a"#b', "'${A}'", '$A', '"a" b', ' # none'])('are not given for %s', (written) => {
    write({ '.env': `APP_TOKEN=${written}` });
    parse();
    expect(warnings).toEqual([]);
  });

  test('are not given for a value that no field takes', () => {
    write({ '.env': 'OTHER=a#b\nAPP_HOST=a#b' });
    expect([parse(['--host', 'h']).host, warnings]).toEqual(['h', []]);
  });
});
