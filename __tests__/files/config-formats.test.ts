import { parse as parseToml } from 'smol-toml';
import * as v from 'valibot';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';
import { Command, Param, SchemaError, parseInto } from 'argclass';
import { configFile } from 'argclass/files';
import { errorOf, useScratchDirectory, write } from './scratch.js';
import { parseWith } from './tool.js';

const PARSERS = {
  yaml: (text: string): unknown => parseYaml(text, { logLevel: 'error' }),
  toml: (text: string): unknown => parseToml(text),
  json: (text: string): unknown => JSON.parse(text),
};

function read(parse: (text: string, path: string) => unknown, content: string | Buffer) {
  write({ f: content });
  return parseWith([configFile({ paths: ['f'], parse })]);
}

useScratchDirectory();

describe.each([
  ['yaml', '# jobs: 0\njobs: 2\ndry-run: true\ntag: [é, b]\ndefine:\n  a: b\ndb:\n  port: 77\n'],
  ['toml', '# jobs = 0\njobs = 2\ndry-run = true\ntag = ["é", "b"]\n[define]\na = "b"\n[db]\nport = 77\n'],
] as const)('%s', (format, content) => {
  test('fills fields of each kind, however it was saved', () => {
    const expected = { jobs: 2, dryRun: true, tag: ['é', 'b'], define: new Map([['a', 'b']]), db: { port: 77 } };
    expect(read(PARSERS[format], content)).toMatchObject(expected);
    expect(read(PARSERS[format], Buffer.from(content.replaceAll('\n', '\r'), 'utf16le'))).toMatchObject(expected);
  });

  test('may hold comments alone', () => {
    expect(read(PARSERS[format], '# nothing yet\n').jobs).toBe(1);
  });

  test('gives the line of each bad value', () => {
    const { problems } = errorOf(() => read(PARSERS[format], content.replace('2', '"x"').replace('77', '"y"')));
    expect(problems.map(({ message }) => message.slice(0, 4))).toEqual(['f:2:', 'f:8:']);
  });
});

test('gives no line rather than a wrong one', () => {
  const { problems } = errorOf(() => read(PARSERS.yaml, 'db:\n  port: 1\nport: 2\n'));
  expect(problems).toMatchObject([{ message: "f: unknown config key 'port'" }]);
});

test.each([
  ['yaml', 'jobs: 1\ntoken: hunter2: x\n', /^f:2: Nested mappings are not allowed/],
  ['yaml', 'token: hunter2\ntoken: hunter2\n', /^f:2: Map keys must be unique$/],
  ['yaml', 'token: "hunter2\n', /^f:\d: Missing closing/],
  ['yaml', 'token: *hunter2\n', /'f': Unresolved alias .*\*\*\*$/],
  ['yaml', 'token: |hunter2\n', /^f:1: Block scalar header/],
  ['yaml', 'token hunter2\n', /'f': it contains a single value/],
  ['toml', 'jobs = 1\ntoken = hunter2\n', /^f:2: Invalid TOML document: /],
  ['toml', 'token = "hunter2"\njobs = \n', /^f:2: Invalid TOML document: /],
  ['json', '{"jobs": 1,\n"token": "hunter2" x}', /^f:2: Expected/],
  ['json', '{"token": hunter2hunter2hunter2}', /Unexpected/],
] as const)('malformed %s %j gives its cause and none of its values', (format, content, cause) => {
  const error = errorOf(() => read(PARSERS[format], content));
  expect(error.problems).toEqual([{ code: 'bad-file', message: expect.stringMatching(cause) }]);
  expect(error.message).not.toContain('hunt');
  expect(error).not.toHaveProperty('cause');
});

test.each(['hunter2', 'k9', 'пароль', '!$%&', 'two words'])(
  "the secret %j is cut from a parser's message",
  (secret) => {
    const parse = (text: string): never => {
      throw new Error(`cannot understand '${text.slice('token '.length)}' here`);
    };
    expect(errorOf(() => read(parse, `token ${secret}`)).problems).toMatchObject([
      { message: "cannot read the config file 'f': cannot understand *** here" },
    ]);
  },
);

test('parse gets the text and the path, unless the file is empty', () => {
  const parse = jest.fn(() => ({ jobs: 4 }));
  expect([read(parse, ' \n').jobs, read(parse, '\uFEFFa\r\n').jobs]).toEqual([1, 4]);
  expect(parse.mock.calls).toEqual([['a\n', 'f']]);
});

test('an async parse is a schema error', () => {
  expect(() => read(() => Promise.reject(new Error('late')), 'a')).toThrow(SchemaError);
});

describe.each([
  [
    'zod',
    z
      .string()
      .regex(/^\d+s$/, 'write seconds as 5s')
      .transform(parseFloat),
  ],
  ['valibot', v.pipe(v.string(), v.regex(/^\d+s$/, 'write seconds as 5s'), v.transform(parseFloat))],
])('a %s schema as type', (_, seconds) => {
  @Command({ plugins: [configFile({ paths: ['f'], parse: PARSERS.yaml })] })
  class Poll {
    @Param({ type: seconds }) every = 1;
    @Param({ type: seconds }) retry: number[] = [];
  }

  test('converts text from a file', () => {
    write({ f: 'every: 30s\nretry: [1s, 2s]' });
    expect(parseInto(new Poll(), [])).toEqual({ every: 30, retry: [1, 2] });
  });

  test('rejects with its own reason, and gets text only', () => {
    write({ f: 'every: soon\nretry: [5]' });
    expect(errorOf(() => parseInto(new Poll(), [])).problems).toMatchObject([
      { code: 'invalid-value', field: 'every', message: expect.stringMatching(/^f:1: .*write seconds as 5s/) },
      { code: 'invalid-value', field: 'retry', message: expect.stringMatching(/^f:2: .*takes text/) },
    ]);
  });
});

test.each([
  [undefined, '```json\n{}\n```', 'code fence'],
  [undefined, '{\n\u00a0 "jobs": 1 }', 'no-break'],
  [undefined, '{ "jobs": NaN }', 'in digits'],
  [undefined, '{ "keep": True }', 'true, false or null'],
  ['toml', '```toml\njobs = 1\n```', 'code fence'],
  ['toml', 'jobs =\u00a01', 'no-break'],
  ['yaml', 'jobs:\u00a01\nout: a b', 'need to be on a single line'],
] as const)('pasted %s %j is explained', (format, content, advice) => {
  write({ f: content });
  const plugin = configFile({ paths: ['f'], parse: format && PARSERS[format] });
  expect(errorOf(() => parseWith([plugin])).message).toContain(advice);
});
