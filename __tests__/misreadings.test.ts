import {
  Command,
  Flag,
  Group,
  Param,
  Positional,
  decorate,
  dialects,
  helpText,
  parseInto,
  toArgv,
  type Rule,
} from 'argclass';
import { z } from 'zod';
import { accepts, expectSchemaError, failure, parse, rejects } from './support/parsing.js';

describe('variables and config', () => {
  class Db {
    @Param() host = '';
  }
  @Command({ envPrefix: 'T' })
  class Tool {
    @Flag() dryRun = false;
    @Param() title = 'none';
    @Param() host = ['first'];
    @Param({ type: 'integer' }) limit = new Map<string, number>();
    @Param() id = 0n;
    @Group({ prefix: 'db' }) db = new Db();
  }
  accepts(Tool, [
    ['', { title: ' x ', dryRun: false }, { env: { T_TITLE: ' x \r', T_DRY_RUN: '\r' } }],
    [
      '',
      {
        host: ['a', 'b'],
        limit: new Map([
          ['a', 1],
          ['b', 2],
        ]),
      },
      { env: { T_HOST: 'a, b,,\r', T_LIMIT: 'a=1, b=2' } },
    ],
    ['', { host: [] }, { env: { T_HOST: ',' } }],
    ['', { dryRun: true }, { config: { dryRun: true, 'dry-run': null } }],
  ]);
  rejects(Tool, [
    [
      '',
      { code: 'repeated-option', message: "the config key 'dry-run' sets the same option as 'dryRun'" },
      { config: { dryRun: true, 'dry-run': true } },
    ],
    ['', 'repeated-option', { config: { 'db-host': 'b', db: { host: 'a' } } }],
    [
      '',
      { code: 'invalid-value', message: expect.stringContaining("the config key 'limit.b'") },
      { config: { limit: { a: 1, b: 'x' } } },
    ],
  ]);

  test('a big integer that was rounded is to be quoted', () => {
    expect(failure(Tool, '', { config: { id: 2 ** 64 } }).message).toMatch(/lost digits\n +tip: put it in quotes/);
  });
});

describe('an empty word', () => {
  class Tool {
    @Param({ separator: ',' }) skip = ['tmp'];
    @Param() tag: string[] = [];
    @Positional({ separator: ',', type: 'integer' }) ids = [1];
  }
  accepts(Tool, [
    ["--skip a --skip '' --tag= ''", { skip: [], tag: [''], ids: [] }],
    ["--skip , 2 '' 3", { skip: ['', ''], ids: [2, 3] }],
    ['', { skip: [] }, { config: { skip: '' } }],
  ]);

  test.each(["--skip= ''", '--skip ,a'])('toArgv says %s again', (line) => {
    const tool = parse(Tool, line);
    expect(parse(Tool, toArgv(tool))).toEqual(tool);
  });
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

  test('in help is not cut if a line can hold it', () => {
    const url = `https://example.org/${'long-path/'.repeat(5)}`;
    class Documented {
      @Param({ description: `${url} says more` }) timestampStyle = '';
    }
    const lines = helpText(new Documented(), { width: 80 }).split('\n');
    expect(lines.filter((line) => line.includes(url))).toHaveLength(1);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
  });
});

describe('a schema', () => {
  const json = z.string().transform((text): unknown => JSON.parse(text));
  class Tool {
    @Param({ type: json.pipe(z.object({ db: z.object({ host: z.string() }) })) }) to?: object;
  }
  rejects(Tool, [
    ['--to {', { code: 'invalid-value', message: expect.stringContaining('JSON') }],
    [['--to', '{"db":{}}'], { code: 'invalid-value', message: expect.stringContaining('db.host: ') }],
  ]);

  test('that is async is still a mistake', () => {
    class Slow {
      @Param({ type: z.string().transform(async (text) => text) }) to = '';
    }
    expectSchemaError(Slow, 'Slow.to', 'synchronous', '--to x');
  });
});

test("a pasted dash is mended in the command's own syntax", () => {
  @Command({ syntax: dialects.singleDash })
  class Tool {
    @Flag() list = false;
  }
  expect(failure(Tool, '\u2014list').problems).toMatchObject([{ code: 'lookalike-dash', suggestions: ['-list'] }]);
});

test('a field may be named constructor', () => {
  const Tool = decorate(class {}, { constructor: Flag() } as never);
  expect(Object.entries(parseInto(new Tool(), []))).toEqual([['constructor', false]]);
  expect(toArgv(parseInto(new Tool(), '--constructor'))).toEqual(['--constructor']);
});

test('a rule that nests too deep is a mistake', () => {
  let rule: Rule = 'a';
  for (let depth = 0; depth < 10_000; depth++) rule = { not: rule };
  expectSchemaError(decorate(class Deep {}, { a: Flag() } as never, { rules: [rule] } as never), 'Deep', 'nests more than');
});

test.each([
  ['alias', '@Alias'],
  ['short', '@Alias'],
  ['default', 'initial value'],
])("the option '%s' names its mend", (key, mend) => {
  expectSchemaError(decorate(class Tool {}, { port: Param({ [key]: 'p' }) } as never), 'Tool.port', mend);
});
