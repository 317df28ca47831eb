import { mkdirSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { z } from 'zod';
import { Command, Param, SchemaError, helpText, parseInto, toArgv, type Settings } from 'argclass';
import { complete } from 'argclass/completion';
import { configFile } from 'argclass/files';
import { bytes, duration, json, path } from 'argclass/types';
import { errorOf, useScratchDirectory, write } from '../files/scratch.js';

useScratchDirectory();

@Command({ name: 'tool', plugins: [configFile({ paths: ['etc/tool.json'] })] })
class Tool {
  @Param({ type: duration }) wait = 90_000;
  @Param({ type: duration({ unit: 's' }) }) every?: number;
  @Param({ type: bytes() }) size?: number;
  @Param({ type: bytes, min: 6 * 2 ** 20 }) memory?: number;
  @Param({ type: path }) to?: string;
  @Param({ type: path({ kind: 'file', exists: true, dash: true }) }) input?: string;
  @Param({ type: path({ kind: 'file' }) }) log?: string;
  @Param({ type: path({ kind: 'directory' }) }) into: string[] = [];
  @Param({ type: path({ exists: false }) }) fresh?: string;
  @Param({ type: json }) extra?: unknown;
  @Param({ type: json(z.object({ db: z.object({ port: z.number() }) })) }) zod?: { db: { port: number } };
  @Param({ type: json(v.array(v.string())), multiple: false }) valibot?: string[];
}

const parse = (argv: string[], settings?: Settings): Tool => parseInto(new Tool(), argv, settings);
const valueOf = (key: keyof Tool, text: string): unknown => parse([`--${key}=${text}`])[key];

function errorMessageOf(key: keyof Tool, text: string): string {
  const { problems, message } = errorOf(() => valueOf(key, text));
  expect(problems).toMatchObject([{ code: 'invalid-value', field: key }]);
  return message.replace(/\s+/g, ' ');
}

describe('duration', () => {
  test.each(
    Object.entries({
      '250ms': 250,
      '30s': 30_000,
      '1.1s': 1100,
      '.5m': 30_000,
      '1.5h': 5_400_000,
      '1h30m': 5_400_000,
      ' 1h 30m ': 5_400_000,
      '1H30M': 5_400_000,
      '2 days': 172_800_000,
      '1 Hour 1 sec': 3_601_000,
      '1w': 604_800_000,
      '0.25ms': 0.25,
      '0': 0,
      PT30S: 30_000,
      PT1M: 60_000,
      P1DT2H: 93_600_000,
      P2W: 1_209_600_000,
      'pt0,5s': 500,
    }),
  )('%j is %d ms', (text, milliseconds) => {
    expect(valueOf('wait', text)).toBe(milliseconds);
  });

  test.each([
    ['30', /'--wait' takes a duration, not '30'.*30ms, 30s or 30m/],
    ...['', '1x', 's', '1:30', '1e3s', '1h and', 'P', 'PT', 'PT1D', 'P1H', 'PT5MS'].map((text) => [text, /as in 30s/]),
    ['1h30', /each number its unit/],
    ['1m1m', /each unit once/],
    ['1M', /could be months/],
    ...['2 months', '1y', 'P1M'].map((text) => [text, /no fixed length/]),
    ['1,5h', /1\.5h/],
    ['1,500ms', /1\.500ms or 1500ms/],
    ['-5s', /0 or more/],
    ['99999999999w', /less than/],
  ] as [string, RegExp][])('%j is rejected with %p', (text, expectedMessage) => {
    expect(errorMessageOf('wait', text)).toMatch(expectedMessage);
  });

  test('unit says what a bare number counts, in config too', () => {
    expect(['30', '0.5', '2m'].map((text) => valueOf('every', text))).toEqual([30_000, 500, 120_000]);
    expect(parse([], { config: { every: 1.5, wait: 0 } })).toMatchObject({ every: 1500, wait: 0 });
    expect(errorOf(() => parse([], { config: { wait: 30 } })).message).toContain('add a unit');
    expect(errorOf(() => parse([], { config: { wait: true } })).message).toContain('takes a duration');
  });

  test('is written in its own units', () => {
    expect([0, 250, 1500, 90_000, 86_400_001, 1e-7].map(duration.format)).toEqual([
      '0s',
      '250ms',
      '1.5s',
      '1m30s',
      '1d1ms',
      '0.0000001ms',
    ]);
  });
});

describe('bytes', () => {
  test.each(
    Object.entries({
      '512': 512,
      '512B': 512,
      '2 bytes': 2,
      '10kB': 10_000,
      '10KB': 10_000,
      '1.5 GB': 1.5e9,
      '4.35mb': 4_350_000,
      '4KiB': 4096,
      '4kib': 4096,
      '4Ki': 4096,
      '512m': 2 ** 29,
      '1.5K': 1536,
      '1.1KiB': 1126,
      '1p': 2 ** 50,
      '0': 0,
    }),
  )('%j is %d', (text, size) => {
    expect(valueOf('size', text)).toBe(size);
  });

  test.each([
    ...['', 'k', '1x', '1e3', '1kbit', '1m2k'].map((text) => [text, /takes a size.*as in 512/]),
    ...['1.5', '1.000', '0.0001k'].map((text) => [text, /a whole number of bytes/]),
    ['-1k', /0 or more/],
    ['1,5G', /1\.5G/],
    ['1,024', /comma: 1024/],
    ['8PiB', /less than/],
  ] as [string, RegExp][])('%j is rejected with %p', (text, expectedMessage) => {
    expect(errorMessageOf('size', text)).toMatch(expectedMessage);
  });

  test('a number in config is bytes, and a bound is shown in units', () => {
    expect(parse([], { config: { size: 2048 } }).size).toBe(2048);
    expect(errorMessageOf('memory', '1m')).toContain('6MiB');
    expect([0, 999, 1000, 1536, 1.5e9, 2 ** 30 + 1].map(bytes.format)).toEqual([
      '0B',
      '999B',
      '1kB',
      '1.5KiB',
      '1.5GB',
      '1073741825B',
    ]);
  });
});

describe('path', () => {
  beforeEach(() => {
    write({ 'a.txt': '' });
    mkdirSync('docs');
    symlinkSync('nowhere', 'dead');
    symlinkSync('loop', 'loop');
  });

  test('stays as typed, except that ~ is expanded', () => {
    const argv = ['--to=~/x', '--input=./a.txt', '--log=new.log', '--into=docs/', '--into=~new', '--fresh=b.txt'];
    expect(parse(argv)).toMatchObject({
      to: `${homedir()}/x`,
      input: './a.txt',
      log: 'new.log',
      into: ['docs/', '~new'],
    });
    expect(['-', '/dev/null'].map((text) => valueOf('input', text))).toEqual(['-', '/dev/null']);
  });

  test.each<[keyof Tool, string, RegExp]>([
    ['input', 'gone', /takes a file that exists, not 'gone'/],
    ['input', 'dead', /that exists/],
    ['input', 'a.txt/b', /that exists/],
    ['input', 'loop', /form a cycle/],
    ['input', 'docs', /takes a file, not 'docs'.*a directory is there/],
    ['log', 'new/', /names a directory/],
    ['into', 'a.txt', /takes a directory/],
    ['fresh', 'docs', /does not exist yet/],
    ['fresh', 'dead', /does not exist yet/],
    ['to', '-', /'\.\/-'/],
    ['to', '', /working directory/],
    ['to', 'a\0', /NUL/],
  ])('%s rejects %j', (key, text, expectedMessage) => {
    expect(errorMessageOf(key, text)).toMatch(expectedMessage);
  });

  test('in a config file, a relative path is resolved against that file', () => {
    write({ 'etc/tool.json': '{"input": "in.txt", "into": ["../docs", "/srv"], "to": "~"}', 'etc/in.txt': '' });
    expect(parse(['--log=x'])).toMatchObject({
      input: resolve('etc/in.txt'),
      into: [resolve('docs'), '/srv'],
      to: homedir(),
      log: 'x',
    });
    write({ 'etc/tool.json': '{"input": "a.txt"}' });
    expect(errorOf(() => parse([])).message).toContain(join('etc', 'a.txt'));
    write({ 'etc/tool.json': '' });
    expect(parse([], { config: { input: 'a.txt' } }).input).toBe('a.txt');
  });

  test('completes on Tab', async () => {
    expect(await complete(new Tool(), ['--into', ''])).toEqual([{ value: 'docs/' }]);
    expect(await complete(new Tool(), ['--to', 'a'])).toEqual([{ value: 'a.txt' }]);
  });
});

describe('json', () => {
  test.each(['[1]', 'null', 'false', '"a\\"1e999"', '{"__proto__":{"a":-0}}', '100000000000000000000'])(
    'reads %s',
    (text) => {
      expect(valueOf('extra', text)).toEqual(JSON.parse(text));
    },
  );

  test.each<[keyof Tool, string, RegExp]>([
    ['extra', '{a:1}', /takes JSON, not '\{a:1\}'.*double quotes/],
    ['extra', '', /takes JSON/],
    ['extra', '[1,]', /leave out the comma/],
    ['extra', '{"id":9007199254740993}', /too large/],
    ['extra', '[1e999]', /too large/],
    ['extra', '['.repeat(501) + ']'.repeat(501), /500 deep/],
    ['zod', '{"db":{"port":"x"}}', /db\.port.*number/],
    ['valibot', '[1]', /string/],
  ])('%s rejects bad input: %#', (key, text, expectedMessage) => {
    expect(errorMessageOf(key, text)).toMatch(expectedMessage);
  });

  test('takes a config value as it is, and checks it', () => {
    write({ 'etc/tool.json': '{"extra": {"a": [1, null]}, "valibot": ["a"], "zod": {"db": {"port": 1}}}' });
    const { extra, valibot, zod } = parse([]);
    expect([extra, valibot, zod]).toStrictEqual([{ a: [1, null] }, ['a'], { db: { port: 1 } }]);
    write({ 'etc/tool.json': '{\n"valibot": [1]}' });
    expect(errorOf(() => parse([])).message).toMatch(/tool\.json:2: /);
  });
});

test('help shows each with its placeholder, and toArgv writes them back', () => {
  expect(helpText(new Tool(), { width: 100 })).toMatch(
    /--wait <duration>.*default: 1m30s[^]*<size>[^]*<path>[^]*<file>[^]*<json>/,
  );
  const tool = parse(['--wait=1.5h', '--size=4k', '--to=a b', '--extra={"a": [1]}', '--valibot=["b"]']);
  expect(parse(toArgv(tool))).toEqual(tool);
});

test.each([
  () => duration({ unit: 'sec' as never }),
  () => duration('s' as never),
  () => path({ exist: true } as never),
  () => path({ kind: 'dir' as never }),
  () => json({} as never),
  () => {
    class AsyncSchema {
      @Param({
        type: json(
          v.pipeAsync(
            v.number(),
            v.checkAsync(async () => true),
          ),
        ),
      })
      it?: number;
    }
    parseInto(new AsyncSchema(), '--it 1');
  },
  () => (bytes as (options: object) => unknown)({ unit: 'k' }),
])('invalid options for a type are a SchemaError: %#', (make) => {
  expect(make).toThrow(SchemaError);
});
