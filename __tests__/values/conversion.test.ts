import { Param, Positional, decorate, type ValueType } from 'argclass';
import * as v from 'valibot';
import { z } from 'zod';
import { accepts, expectSchemaError, failure, parse, rejects } from '../support/parsing.js';

const createClassWithType = (type: ValueType) =>
  decorate(
    class {
      value: unknown;
    },
    { value: Param({ type }) },
  );

function describeType(type: ValueType, valid: Record<string, unknown>, invalid: string[]): void {
  describe(`type: ${typeof type === 'function' ? type.name : String(type)}`, () => {
    const Class = createClassWithType(type);
    const rows = Object.entries(valid);
    accepts(
      Class,
      rows.map(([text, value]) => [[`--value=${text}`], { value }]),
    );
    rejects(
      Class,
      invalid.map((text) => [[`--value=${text}`], { code: 'invalid-value', field: 'value', index: 0 }]),
    );
  });
}

describeType('string', { '': '', ' a\t': ' a\t', '007': '007', true: 'true', '"q"': '"q"' }, []);
describeType(
  'number',
  { '-1.5': -1.5, '+5': 5, '.5': 0.5, '1e3': 1000, '007': 7, ' 4\r': 4, '1e21': 1e21, '9007199254740991': 2 ** 53 - 1 },
  ['', ' ', 'NaN', 'Infinity', '1e999', '0x1f', '1,5', '1_000', '5px', '.', '9007199254740992', '-9007199254740993'],
);
describeType('integer', { '-12': -12, '+7': 7, ' 010 ': 10 }, ['', '1.5', '1.0', '2e1', '9007199254740992']);
describeType('bigint', { '9007199254740993': 9007199254740993n, ' -1 ': -1n, '+2': 2n }, ['', '0x1', '1.5', '1n']);
describeType(
  'boolean',
  { true: true, YES: true, ' On ': true, 1: true, False: false, no: false, OFF: false, 0: false },
  ['', 'y', '2', 'truthy'],
);
describeType(
  'date',
  {
    '2026-03-01': new Date(2026, 2, 1),
    ' 2024-02-29 ': new Date(2024, 1, 29),
    '2026-03-01T14:30': new Date(2026, 2, 1, 14, 30),
    '2026-03-01 14:30:05.25': new Date(2026, 2, 1, 14, 30, 5, 250),
    '2026-03-01T10:00Z': new Date(Date.UTC(2026, 2, 1, 10)),
    '2026-03-01 10:00+02:00': new Date(Date.UTC(2026, 2, 1, 8)),
  },
  ['', '5', '2026-02-30', '2026-02-29', '2026-13-01', '2026-03-01T25:00', '03/01/2026', 'March 1, 2026'],
);
describeType('url', { ' https://example.org/a?b ': new URL('https://example.org/a?b') }, ['', 'example.org', '/a']);

describeType(String, { ' a': ' a' }, []);
describeType(Number, { 2: 2 }, ['', '0x1f']);
describeType(BigInt, { 2: 2n }, ['']);
describeType(Boolean, { false: false }, ['maybe']);
describeType(Date, { '2026-03-01': new Date(2026, 2, 1) }, ['soon']);
describeType(URL, { 'file:///a': new URL('file:///a') }, ['a']);

describe('a function as type', () => {
  test('gets the text alone, untrimmed', () => {
    const type = jest.fn((text: string) => text.length);
    expect(parse(createClassWithType(type), ['--value', ' a ']).value).toBe(3);
    expect(type.mock.calls).toEqual([[' a ']]);
  });

  test("rejects a value by throwing, and the error's message is the reason", () => {
    const Class = createClassWithType(() => {
      throw new Error('no such colour');
    });
    expect(failure(Class, '--value x').problems).toMatchObject([
      { code: 'invalid-value', message: expect.stringContaining('no such colour') },
    ]);
  });
});

describe('a Standard Schema as type', () => {
  class Mail {
    @Param({ type: z.coerce.number().int().max(5, 'five at most') }) retries = 0;
    @Param({ type: v.pipe(v.string(), v.email('no address'), v.toLowerCase()) }) to: string[] = [];
  }
  accepts(Mail, [['--retries 2 --to A@example.org', { retries: 2, to: ['a@example.org'] }]]);
  rejects(Mail, [
    ['--retries 6', { code: 'invalid-value', message: expect.stringContaining('five at most') }],
    ['--to x', { code: 'invalid-value', message: expect.stringContaining('no address') }],
  ]);

  test('is used as a schema even if it is a function too', () => {
    const type = Object.assign(() => 'called', { '~standard': { validate: () => ({ value: 'validated' }) } });
    expect(parse(createClassWithType(type), '--value x').value).toBe('validated');
  });

  test('must be synchronous', () => {
    class Tool {
      @Param({ type: z.string().refine(async () => true) }) name = '';
    }
    expectSchemaError(Tool, 'Tool.name', /promise|synchronous/, '--name x');
  });
});

describe('choices', () => {
  class Tool {
    @Param({ choices: ['fast', 'safe'] }) mode: 'fast' | 'safe' = 'fast';
    @Param({ choices: [1, 2] }) level?: 1 | 2;
    @Positional({ choices: ['up', 'down'] }) moves: ('up' | 'down')[] = [];
  }
  accepts(Tool, [['--mode safe --level 02 up up', { mode: 'safe', level: 2, moves: ['up', 'up'] }]]);
  rejects(Tool, [
    ['--mode sfae', { code: 'invalid-value', suggestions: ['safe'] }],
    ['--mode SAFE', { code: 'invalid-value', suggestions: ['safe'] }],
    ['--level 3', { code: 'invalid-value', message: expect.stringContaining('1 or 2') }],
    ['up left', { code: 'invalid-value', index: 1 }],
  ]);
});

describe('min and max are inclusive', () => {
  class Tool {
    @Param({ type: 'integer', min: -128, max: 127 }) n = 0;
    @Param({ min: 1n }) big = 1n;
  }
  accepts(Tool, [
    ['-n -128 --big 1', { n: -128, big: 1n }],
    ['-n 127', { n: 127 }],
  ]);
  rejects(Tool, [
    ['-n 128', 'invalid-value'],
    ['-n -129', 'invalid-value'],
    ['--big 0', 'invalid-value'],
    ['-n x -n 2', { code: 'invalid-value', index: 1 }],
  ]);
});

describe('validate', () => {
  const noSpaces = (text: string): undefined => {
    if (text.includes(' ')) throw new Error('it has a space');
  };
  class Tool {
    @Param({ type: 'integer', validate: (n) => n % 2 === 0 || 'it must be even' }) even: number[] = [];
    @Param({ validate: (n: number) => n > 0 }) positive = 0;
    @Param({ validate: noSpaces }) word = '';
    @Param({ validate: (async () => true) as never }) late = '';
  }
  accepts(Tool, [
    ['', { positive: 0 }],
    ['--even 2 --even 4 --positive 1 --word a', { even: [2, 4], positive: 1, word: 'a' }],
  ]);
  rejects(Tool, [
    ['--even 2 --even 3', { code: 'invalid-value', index: 3, message: expect.stringContaining('it must be even') }],
    ['--positive 0', 'invalid-value'],
    ['--word "a b"', { code: 'invalid-value', message: expect.stringContaining('it has a space') }],
  ]);
  test('may not return a promise', () => expectSchemaError(Tool, 'Tool.late', /promise|synchronous/, '--late x'));
});

describe('edge cases of the built-in types', () => {
  class Tool {
    @Param({ type: 'date' }) since?: Date;
    @Param({ type: 'integer' }) offset = 1;
    @Param({ type: 'integer', choices: [1, 2] }) level = 1;
  }
  accepts(Tool, [
    ['--since 2026-03-01T10:00-03:30', { since: new Date('2026-03-01T13:30Z') }],
    ['--offset=-0', { offset: 0 }],
  ]);
  rejects(Tool, [['--level x', { code: 'invalid-value', message: "'--level' takes 1 or 2, not 'x'" }]]);
});

describe('a URL', () => {
  class Tool {
    @Param({ type: 'url' }) url?: URL;
  }
  rejects(
    Tool,
    ['localhost:8080', 'db:5432/app', 'example.org:443?q', 'C:\\data', 'c:/data'].map((text) => [
      ['--url', text],
      'invalid-value',
    ]),
  );
  accepts(
    Tool,
    ['tel:110', 'mailto:a@example.org', 'redis://db:6379', 'urn:isbn:1'].map((text) => [
      ['--url', text],
      { url: new URL(text) },
    ]),
  );
});

describe('a Standard Schema with a transform', () => {
  const json = z.string().transform((text): unknown => JSON.parse(text));
  class Tool {
    @Param({ type: json.pipe(z.object({ db: z.object({ host: z.string() }) })) }) to?: object;
  }
  rejects(Tool, [
    ['--to {', { code: 'invalid-value', message: expect.stringContaining('JSON') }],
    [['--to', '{"db":{}}'], { code: 'invalid-value', message: expect.stringContaining('db.host: ') }],
  ]);

  test('is still a SchemaError if it is async', () => {
    class Slow {
      @Param({ type: z.string().transform(async (text) => text) }) to = '';
    }
    expectSchemaError(Slow, 'Slow.to', 'synchronous', '--to x');
  });
});
