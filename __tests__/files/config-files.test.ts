import { Command, EarlyExit, Group, Opt, Param, SchemaError, parseInto, sourceOf } from 'argclass';
import { argFiles, configFile, type ConfigFileOptions } from 'argclass/files';
import { errorOf, useScratchDirectory, write } from './scratch.js';
import { parseWith } from './tool.js';

const plugins = [configFile({ option: 'config', paths: ['none.json', 'tool.json', 'last.json'] })];

function read(content: string, argv: string[] = []) {
  write({ 'tool.json': content });
  return parseWith(plugins, argv);
}

useScratchDirectory();

describe('which file is read', () => {
  beforeEach(() => write({ 'tool.json': '{"jobs": 2}', 'last.json': '{"keep": true}', 'my.json': '{"out": "m"}' }));

  test('only the first of paths that exists', () => {
    const tool = parseWith(plugins);
    expect(tool).toMatchObject({ jobs: 2, keep: false });
    expect(sourceOf(tool, 'jobs')).toEqual({ from: 'config', path: 'tool.json' });
    expect(parseWith([configFile({ paths: ['none.json', 'my.json/x'] })]).jobs).toBe(1);
  });

  test('the one that the option names, from any source', () => {
    write({ saved: '--config my.json' });
    const expected = { jobs: 1, out: 'm', config: 'my.json' };
    expect(parseWith(plugins, ['--config', 'my.json'], { env: { TOOL_CONFIG: 'gone' } })).toMatchObject(expected);
    expect(parseWith(plugins, [], { env: { TOOL_CONFIG: 'my.json' } })).toMatchObject(expected);
    expect(parseWith(plugins, [], { config: { config: 'my.json' } })).toMatchObject(expected);
    expect(parseWith([...plugins, argFiles()], ['@saved'])).toMatchObject(expected);
  });

  test("the one in the field's initial value, which must exist too", () => {
    @Command({ plugins })
    class Tool {
      @Param() config = 'my.json';
      @Param() out = '';
    }
    @Command({ plugins })
    class Short extends Tool {
      @Opt('c=my.json') config = '';
    }
    expect([parseInto(new Tool(), []).out, parseInto(new Short(), []).out]).toEqual(['m', 'm']);
    const moved = Object.assign(new Tool(), { config: 'gone' });
    expect(errorOf(() => parseInto(moved, [])).problems).toMatchObject([{ code: 'bad-file', field: 'config' }]);
  });

  test('the one that a field of a group names', () => {
    class Common {
      @Param() config?: string;
    }
    @Command({ plugins: [configFile({ option: 'common.config' })] })
    class Tool {
      @Group() common = new Common();
      @Param() out = '';
    }
    expect(parseInto(new Tool(), '--config my.json').out).toBe('m');
    expect(parseInto(new Tool(), [], { config: { common: { config: 'my.json' } } }).out).toBe('m');
  });

  test('the one in the home directory that settings.env gives', () => {
    const env = { HOME: process.cwd(), USERPROFILE: process.cwd() };
    expect(parseWith([configFile({ paths: ['~/my.json'] })], [], { env }).out).toBe('m');
  });

  test('one for each plugin, the earlier winning', () => {
    write({ 'user.json': '{"jobs": 9, "out": "u"}' });
    expect(parseWith([...plugins, configFile({ paths: ['user.json'] })])).toMatchObject({ jobs: 2, out: 'u' });
  });

  test.each([
    [['-k', '--config', 'gone'], {}, { index: 2, message: "cannot read the config file 'gone': it does not exist" }],
    [['--config=gone', 'gone'], {}, { index: 0 }],
    [['--config', 'config'], {}, { index: 1 }],
    [['--config', ''], {}, { index: 1 }],
    [['--config', '.'], {}, { message: expect.stringContaining('it is a directory') }],
    [[], { TOOL_CONFIG: 'gone' }, { message: expect.stringContaining('the variable TOOL_CONFIG') }],
  ])('%j with %j names no file', (argv, env, problem) => {
    expect(errorOf(() => parseWith(plugins, argv, { env })).problems).toMatchObject([{ code: 'bad-file', ...problem }]);
  });

  test('none, when the option has no value or help is asked for', () => {
    write({ 'tool.json': '{' });
    expect(errorOf(() => parseWith(plugins, ['--config'])).problems).toMatchObject([{ code: 'missing-value' }]);
    expect(() => parseWith(plugins, ['--config', 'gone', '--help'])).toThrow(EarlyExit);
    expect(() => parseWith(plugins, ['--help'])).toThrow(EarlyExit);
  });
});

test('a file has lower precedence than the command line and the environment, and higher than settings.config', () => {
  write({ 'tool.json': '{"out": "file", "jobs": 2, "tag": ["file"]}' });
  const settings = { env: { TOOL_JOBS: '3' }, config: { tag: ['object'], keep: true } };
  expect(parseWith(plugins, ['-oargv'], settings)).toMatchObject({ out: 'argv', jobs: 3, tag: ['file'], keep: true });
});

describe('JSON', () => {
  test('may have comments, trailing commas and nested objects', () => {
    const content = `/* a */ { "$schema": "x", "dry-run": true, // b
      "out": "http://c /* d */", "tag": ["e",], "db": { "port": 1 }, "push": { "refs": "main" }, }`;
    expect(read(content, ['push'])).toMatchObject({
      dryRun: true,
      out: 'http://c /* d */',
      tag: ['e'],
      db: { host: 'localhost', port: 1 },
      push: { refs: ['main'] },
    });
  });

  test.each(['', ' \n', '// nothing yet\n', '{}'])('%j is an empty config', (content) => {
    expect(read(content).jobs).toBe(1);
  });

  test('keeps every digit of a large number, or rejects it', () => {
    expect(read('{"id": 9007199254740993}').id).toBe(9007199254740993n);
    for (const number of ['9007199254740993', '1e999'])
      expect(errorOf(() => read(`{"jobs": ${number}}`)).problems).toMatchObject([{ code: 'invalid-value' }]);
  });

  test('has __proto__ as a key like any other', () => {
    expect(read('{"define": {"__proto__": "a"}}').define).toEqual(new Map([['__proto__', 'a']]));
    const { problems } = errorOf(() => read('{"__proto__": {"jobs": 2}, "db": {"constructor": {"prototype": {}}}}'));
    expect(problems).toMatchObject([{ code: 'unknown-option' }, { code: 'unknown-option' }]);
    expect({}).not.toHaveProperty('jobs');
  });

  test('gives the line of each bad key', () => {
    expect(errorOf(() => read('{\n"port": 1,\n"db": {\n"port": "x" } }')).problems).toMatchObject([
      { code: 'unknown-option', message: expect.stringMatching(/^tool\.json:2: /) },
      { code: 'invalid-value', field: 'db.port', message: expect.stringMatching(/^tool\.json:4: /) },
    ]);
  });

  test.each([
    ['{"token": "hunter2"\n"jobs": 1}', ":2: invalid JSON: expected ',' at column 1"],
    ['{\n"token": hunter2}', ':2: invalid JSON: unexpected text at column 10'],
    ["{'token': 'hunter2'}", ':1: invalid JSON: unexpected text'],
    ['{"token": "hunter2\n}', ':1: invalid JSON: a quote that is never closed'],
    ['{"token": "hunter2\\q"}', ':1: invalid JSON: an unknown escape'],
    ['{"token": "hunter2",\n"tag": [', ":2: invalid JSON: expected ']' before the file ends"],
    ['{} /* hunter2', ':1: invalid JSON: a comment that is never closed'],
    ['{}\n{"token": "hunter2"}', ':2: invalid JSON: expected the end of the file'],
    ['{"token": "hunter2",\n\n"token": "hunter3"}', ":3: the key 'token' is already on line 1"],
    ['["hunter2"]', "': it contains a list"],
    ['"hunter2"', "': it contains a single value"],
    ['null', "': it contains a single value"],
    ['['.repeat(100_000), ':1: values nest more than 500 deep'],
  ])('case %#: a malformed file reports its position and none of its values', (content, cause) => {
    const { problems, message } = errorOf(() => read(content));
    expect(problems).toEqual([{ code: 'bad-file', message: expect.stringContaining(`tool.json${cause}`) }]);
    expect(message).not.toContain('hunter');
  });
});

test('maxBytes is the largest size that is read', () => {
  write({ f: '{"jobs":2}' });
  const parse = (maxBytes: number) => parseWith([configFile({ paths: ['f'], maxBytes })]);
  expect(parse(10).jobs).toBe(2);
  expect(errorOf(() => parse(9)).message).toContain("'f': it is larger than the limit of 9 bytes");
});

describe('schema errors', () => {
  test.each(['confg', 'keep', 'jobs', 'tag', 'db', 'push'])('option: %j, even with --help', (option) => {
    const parse = () => parseWith([configFile({ option })], ['--help']);
    expect(parse).toThrow(SchemaError);
    expect(parse).toThrow(new RegExp(`^Tool.*${option}`));
  });

  test.each([{ paths: 'a' }, { path: ['a'] }, { parse: 'yaml' }, { option: 1 }])('configFile(%j)', (options) => {
    expect(() => configFile(options as ConfigFileOptions)).toThrow(SchemaError);
  });
});
