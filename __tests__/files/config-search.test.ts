import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, EarlyExit, Param, SchemaError, parseInto, sourceOf } from 'argclass';
import type { Plugin } from 'argclass';
import { configFile, type ConfigFileOptions } from 'argclass/files';
import { tracing } from 'argclass/trace';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { errorOf, useScratchDirectory, write } from './scratch.js';

const APP = 'home/code/app';
const USER = 'home/.config/site';
const formats = { yaml: (text: string) => parseYaml(text), TOML: (text: string) => parseToml(text) };

interface Setup {
  argv?: string[];
  env?: Record<string, string>;
  cwd?: string;
  plugins?: Plugin[];
}

let warnings: string[];

useScratchDirectory();
beforeEach(() => {
  mkdirSync(`${APP}/src`, { recursive: true });
  warnings = [];
});
afterEach(() => jest.restoreAllMocks());

function parse(options: ConfigFileOptions = {}, { argv = [], env, cwd = `${APP}/src`, plugins = [] }: Setup = {}) {
  @Command({ plugins: [configFile({ name: 'site', option: 'config', ...options }), ...plugins] })
  class Site {
    @Param({ negatable: true }) config?: string;
    @Param({ type: 'integer' }) port = 80;
    @Param() host = 'localhost';
    @Param({ merge: true }) tag: string[] = [];
  }
  const warn = (text: string) => warnings.push(text);
  return parseInto(new Site(), argv, { cwd, env: { HOME: resolve('home'), ...env }, warn });
}

/** The messages of a parse that fails, with the scratch directory left out. */
const messagesOf = (...args: Parameters<typeof parse>) =>
  errorOf(() => parse(...args)).problems.map(({ message }) => message.replaceAll(`${process.cwd()}/`, ''));

describe('the search', () => {
  test.each([
    ['.siterc', '{"port": 1}'],
    ['.siterc.json', '{"port": 1}'],
    ['.siterc.jsonc', '{"port": 1, /* mine */}'],
    ['.siterc.yaml', 'port: 1'],
    ['site.config.toml', 'port = 1'],
    ['package.json', '{"name": "app", "site": {"port": 1}}'],
  ])('finds %s in a parent directory', (name, content) => {
    write({ [`${APP}/${name}`]: content });
    const site = parse({ formats });
    expect([site.port, sourceOf(site, 'port')]).toEqual([1, { from: 'config', path: resolve(APP, name) }]);
  });

  test('reads only the first match in the nearest directory', () => {
    write({ [`${APP}/package.json`]: '{"site": {"port": 1}}', 'home/code/.siterc': '{"host": "far"}' });
    expect(parse()).toMatchObject({ port: 1, host: 'localhost' });
    write({ [`${APP}/site.config.json`]: '{"host": "near"}' });
    expect(parse()).toMatchObject({ port: 80, host: 'near' });
  });

  test('passes over directories and broken links', () => {
    write({ [`${APP}/.siterc/x`]: '', [`${APP}/package.json/x`]: '', 'home/.siterc': '{"port": 1}' });
    symlinkSync('gone', `${APP}/.siterc.json`);
    expect(parse().port).toBe(1);
  });

  test('ends after the home directory, however that is spelled', () => {
    write({ '.siterc': '{"port": 1}', 'elsewhere/x': '' });
    symlinkSync('home', 'link');
    for (const HOME of [resolve('home'), `${resolve('home')}/`, resolve('link')])
      expect(parse({}, { env: { HOME } }).port).toBe(80);
    expect(parse({}, { cwd: 'link/code' }).port).toBe(80);
    expect(parse({}, { cwd: 'elsewhere' }).port).toBe(1);
  });

  test('tries an absolute path before or after the parents, as it is listed', () => {
    write({ 'home/mine.json': '{"port": 1}', [`${APP}/a.json`]: '{"port": 2}' });
    expect(parse({ paths: ['a.json', '~/mine.json'] }).port).toBe(2);
    expect(parse({ paths: ['~/mine.json', 'a.json'] }).port).toBe(1);
    expect(parse({ paths: ['b.json', '~/mine.json'] }).port).toBe(1);
  });

  test('can be turned off, and is off without a name', () => {
    write({ [`${APP}/.siterc`]: '{"port": 1}' });
    expect(parse({ search: false }).port).toBe(80);
    expect(parse({ name: undefined, paths: ['.siterc'] }).port).toBe(80);
    expect(parse({ name: undefined, paths: ['.siterc'] }, { cwd: APP }).port).toBe(1);
    expect(parse({ name: undefined, paths: ['.siterc'], search: true }).port).toBe(1);
  });

  test('reports a loop of symbolic links, and uses no other file in its place', () => {
    write({ 'home/.siterc': '{"prot": 1}' });
    symlinkSync('.siterc', `${APP}/.siterc`);
    expect(messagesOf()).toEqual([expect.stringMatching(/\.siterc': its symbolic links form a cycle$/)]);
  });

  test('is listed by --trace-args', () => {
    write({ [`${APP}/src/package.json`]: '{}', [`${APP}/.siterc`]: '{"port": 1}' });
    let text = '';
    try {
      parse({ paths: ['.siterc'] }, { argv: ['--trace-args'], plugins: [tracing()] });
    } catch (error) {
      if (!(error instanceof EarlyExit)) throw error;
      text = error.text.replaceAll(`${process.cwd()}/`, '');
    }
    expect(text.split('Files:\n')[1]?.trimEnd().split('\n')).toEqual([
      `  not found  ${APP}/src/.siterc`,
      `  no key     ${APP}/src/package.json`,
      `  read       ${APP}/.siterc`,
      `  not found  ${USER}/config.json`,
      `  not found  ${USER}/config.jsonc`,
    ]);
  });
});

describe('a directory that everyone may write to', () => {
  const actAsAnotherUser = () => jest.spyOn(process, 'getuid').mockReturnValue(123_456);

  beforeEach(() => {
    write({ [`${APP}/.siterc`]: '{"port": 1}', 'home/.siterc': '{"port": 2}' });
    chmodSync(APP, 0o1777);
  });

  test("has another user's file skipped, with a warning", () => {
    actAsAnotherUser();
    expect(parse().port).toBe(2);
    expect(warnings).toEqual([expect.stringMatching(/app\/\.siterc': it belongs to another user/)]);
  });

  test("has the user's own file read", () => {
    expect([parse().port, warnings]).toEqual([1, []]);
  });

  test('is trusted as the working directory, and for a file that is named', () => {
    actAsAnotherUser();
    expect([parse({}, { cwd: APP }).port, parse({}, { argv: ['--config', '../.siterc'] }).port]).toEqual([1, 1]);
    expect(warnings).toEqual([]);
  });
});

describe('package.json', () => {
  test.each(['{"name": "app"}', '{"site": null}', '', '{"a": 1, "a": 2, "b": {"site": {"port": 2}}}'])(
    'is passed over if it is %j',
    (content) => {
      write({ [`${APP}/package.json`]: content, 'home/.siterc': '{"port": 1}' });
      expect(parse().port).toBe(1);
    },
  );

  test.each([
    ['{\n"token": "hunter2"\n"site": {}}', /package\.json:3: invalid JSON: expected ',' at column 1$/],
    ['{\n"site": "hunter2"}', /package\.json:2: the key 'site' contains a single value, not an object of options$/],
    ['{"site": {\n"port": 1,\n"port": 2}}', /package\.json:3: the key 'port' is already on line 2$/],
    ['{"port": 1,\n"site": {\n"port": "x"}}', /package\.json:3: the config key 'port' takes a whole number/],
    ['[]', /package\.json': it contains a list/],
  ])('%j is an error', (content, message) => {
    write({ [`${APP}/package.json`]: content });
    expect(messagesOf()).toEqual([expect.stringMatching(message)]);
  });

  test('can have another key, or be ignored', () => {
    write({ [`${APP}/package.json`]: '{"site": {"port": 1}, "web": {"port": 2}}' });
    expect([parse({ packageKey: 'web' }).port, parse({ packageKey: false }).port]).toEqual([2, 80]);
    expect(parse({ packageKey: 'constructor' }).port).toBe(80);
  });

  test('gives only its key when it is the named file', () => {
    const argv = ['--config', '../package.json'];
    write({ [`${APP}/package.json`]: '{"name": "app", "site": {"port": 1}}' });
    expect(parse({}, { argv }).port).toBe(1);
    expect(messagesOf({ packageKey: 'web' }, { argv })).toEqual([expect.stringMatching(/it has no key 'web'$/)]);
  });
});

describe("the user's file", () => {
  beforeEach(() => write({ [`${USER}/config.json`]: '{"port": 2, "host": "mine", "tag": "user"}' }));

  test("ranks below the project's, key by key", () => {
    write({ [`${APP}/.siterc`]: '{"port": 1, "tag": "project"}' });
    expect(parse()).toMatchObject({ port: 1, host: 'mine', tag: ['user', 'project'] });
  });

  test('is under XDG_CONFIG_HOME only if that is absolute', () => {
    write({ 'xdg/site/config.yaml': 'port: 3' });
    expect(parse({ formats }, { env: { XDG_CONFIG_HOME: resolve('xdg') } })).toMatchObject({ port: 3, tag: [] });
    expect(parse({ formats }, { env: { XDG_CONFIG_HOME: 'xdg', APPDATA: resolve('xdg') } }).port).toBe(2);
  });

  test('is not read beside a named file, or after --no-config', () => {
    write({ [`${APP}/ci.json`]: '{"port": 1}' });
    expect(parse({}, { argv: ['--config', '../ci.json'] })).toMatchObject({ port: 1, host: 'localhost' });
    expect(parse({}, { argv: ['--no-config'] })).toMatchObject({ port: 80, host: 'localhost' });
  });

  test("counts once if it is also the project's file", () => {
    symlinkSync(resolve(USER, 'config.json'), 'home/.siterc');
    expect(parse().tag).toEqual(['user']);
  });

  test("has its errors reported together with the project's", () => {
    write({ [`${APP}/.siterc`]: '{', [`${USER}/config.json`]: '{"prot": 1}' });
    expect(messagesOf()).toEqual([expect.stringContaining('.siterc:1'), expect.stringContaining('config.json:1')]);
  });
});

describe('formats', () => {
  test('match an extension in any case, and get the text alone', () => {
    write({ [`${APP}/src/CI.Yaml`]: 'port: 1\r\n' });
    const yaml = jest.fn(formats.yaml);
    expect(parse({ formats: { yaml } }, { argv: ['--config', 'CI.Yaml'] }).port).toBe(1);
    expect(yaml.mock.calls).toEqual([['port: 1\n']]);
  });

  test('leave other files to parse, except for JSON', () => {
    write({ [`${APP}/.siterc`]: 'port = 1', [`${USER}/config.json`]: '{"host": "mine"}' });
    expect(parse({ formats, parse: formats.TOML })).toMatchObject({ port: 1, host: 'mine' });
  });

  test('are suggested for a file with no extension that is not JSON', () => {
    write({ [`${APP}/.siterc`]: 'port: 1' });
    expect(errorOf(() => parse({ formats })).message).toMatch(/end its name in\s+\.yaml\s+or\s+\.toml/);
  });

  test('have their errors reported with a line and no value', () => {
    write({ [`${APP}/.siterc.yaml`]: 'port: 1\nhost: hunter2: x\n' });
    expect(messagesOf({ formats })).toEqual([expect.stringMatching(/^(?!.*hunter2).*\.siterc\.yaml:2: /)]);
  });
});

test.each<object>([
  { name: '' },
  { name: '@acme/site' },
  { search: 'yes' },
  { packageKey: true },
  { formats: { '.yaml': parseYaml } },
  { formats: { yaml: undefined } },
  { formats: [parseYaml] },
])('configFile(%j) is a schema error', (options) => {
  expect(() => configFile(options)).toThrow(SchemaError);
});
