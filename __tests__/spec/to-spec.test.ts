import { z } from 'zod';
import {
  Alias,
  Command,
  Flag,
  Group,
  Opt,
  Param,
  Positional,
  Rest,
  SchemaError,
  Subcommand,
  Unknown,
  decorate,
  helpText,
  parseInto,
} from 'argclass';
import { completion } from 'argclass/completion';
import { fromSpec, toSpec, type Spec } from 'argclass/spec';
import { fitsSchema } from './schema.js';

/** Returns the spec, after checking that it is plain JSON, matches the schema and round-trips through `fromSpec`. */
async function specOf(instance: object): ReturnType<typeof toSpec> {
  const spec = await toSpec(instance);
  const stored = JSON.stringify(spec);
  expect(JSON.parse(stored)).toStrictEqual(spec);
  expect(fitsSchema(spec)).toBe(true);
  expect(JSON.stringify(await toSpec(new (fromSpec(JSON.parse(stored)))()))).toBe(stored);
  return spec;
}
const parse = (spec: Spec, commandLine = '') => parseInto(new (fromSpec(spec))(), commandLine, { env: {} });

test('a class is written with its kinds, options, aliases, resolved types and initial values', async () => {
  class Db {
    @Param({ type: Number }) port = 5432;
  }
  @Command({ description: 'Write a note' })
  class Add {
    @Positional(true) title!: string;
    @Rest() rest: string[] = [];
    @Unknown() others!: string[];
  }
  @Command({ name: 'notes', version: '1.0.0', syntax: { abbreviations: true }, rules: [{ anyOf: ['dryRun', 'tag'] }] })
  class Opts {
    @Flag({ description: 'Do nothing' }) @Alias('-n') dryRun = false;
    @Param({ name: '--label', complete: 'file' }) tag: string[] = ['a'];
    @Param({ name: false, env: 'MODE', choices: [1, 2] }) mode = 1;
    @Group({ prefix: 'db' }) db = new Db();
    @Subcommand(async () => Add, { default: true }) @Alias('a') add?: Add;
  }
  expect(await specOf(new Opts())).toEqual({
    spec: 1,
    name: 'notes',
    version: '1.0.0',
    syntax: { abbreviations: true },
    rules: [{ anyOf: ['dryRun', 'tag'] }],
    fields: {
      dryRun: { kind: 'flag', aliases: ['n'], description: 'Do nothing', initial: false },
      tag: { kind: 'param', name: 'label', type: 'string', multiple: true, complete: 'file', initial: ['a'] },
      mode: { kind: 'param', name: false, env: 'MODE', type: 'number', choices: [1, 2], initial: 1 },
      db: {
        kind: 'group',
        prefix: 'db',
        command: { fields: { port: { kind: 'param', type: 'number', initial: 5432 } } },
      },
      add: {
        kind: 'subcommand',
        aliases: ['a'],
        default: true,
        command: {
          description: 'Write a note',
          fields: {
            title: { kind: 'positional', required: true, type: 'string' },
            rest: { kind: 'rest', initial: [] },
            others: { kind: 'unknown' },
          },
        },
      },
    },
  });
});

test('values that JSON lacks are written as text and read back unchanged', async () => {
  class Opts {
    @Param({ min: -1n, max: 2n ** 64n }) big = 2n ** 63n + 1n;
    @Param() when = new Date('2026-03-01T00:00:00Z');
    @Param() site = new URL('https://example.org/a?b');
    @Param({ type: 'number', max: Infinity, arity: { min: 1, max: Infinity } }) odd = [
      Infinity,
      -Infinity,
      NaN,
      -0,
      1e300,
    ];
    @Param({ type: 'bigint' }) sizes = new Map([
      ['__proto__', 1n],
      ['constructor', 2n],
    ]);
  }
  const spec = await specOf(new Opts());
  expect(spec.fields).toMatchObject({
    big: { min: '-1', max: '18446744073709551616', initial: '9223372036854775809' },
    when: { type: 'date', initial: '2026-03-01T00:00:00.000Z' },
    site: { type: 'url', initial: 'https://example.org/a?b' },
    odd: { initial: ['Infinity', '-Infinity', 'NaN', '-0', 1e300] },
  });
  expect(JSON.stringify(spec.fields.sizes)).toContain('{"__proto__":"1","constructor":"2"}');
  expect({ ...parse(spec) }).toEqual({ ...new Opts() });
  expect(parse(spec, '--big 18446744073709551616').big).toBe(2n ** 64n);
  expect(() => parse(spec, '--big 18446744073709551617')).toThrow('from -1 to 18446744073709551616');
});

test("an initial value that is not of the field's type is kept as it is", async () => {
  class Opts {
    @Param({ type: 'integer' }) jobs: number | 'auto' = 'auto';
    @Param({ type: 'url' }) site: URL | '' = '';
    @Param({ type: 'string' }) nothing: string | null = null;
  }
  const spec = await specOf(new Opts());
  expect(spec.fields.jobs).toEqual({ kind: 'param', type: 'integer', initial: 'auto', looseInitial: true });
  expect({ ...parse(spec) }).toEqual({ jobs: 'auto', site: '' });
  expect(parse(spec, '--jobs 3').jobs).toBe(3);
});

test('functions are left out, and a custom type takes any text', async () => {
  @Command({ validate: () => false })
  class Opts {
    @Param({ type: (text: string) => parseInt(text), format: (seconds: number) => `${seconds}s`, min: 1 }) wait = 30;
    @Param({ type: z.coerce.number(), validate: () => false, complete: () => [] }) level = 3;
    @Param({ type: (text: string) => JSON.parse(text) as object }) shape: object = { a: 1 };
  }
  const spec = await specOf(new Opts());
  expect(spec).toEqual({
    spec: 1,
    fields: {
      wait: { kind: 'param', customType: true, min: 1, initial: '30s' },
      level: { kind: 'param', customType: true, initial: 3 },
      shape: { kind: 'param', customType: true },
    },
  });
  expect(parse(spec, '--wait 2m')).toMatchObject({ wait: '2m', level: 3 });
});

test("a secret's initial value, choices and implicit text are left out, and its syntax is kept", async () => {
  class Opts {
    @Param({ secret: true, choices: ['sesame1', 'sesame2'], implicit: 'sesame2' }) token = 'sesame1';
    @Opt('keys=[sesame3]', { secret: true }) keys: string[] = [];
    @Positional() file = '';
  }
  const spec = await specOf(new Opts());
  expect(JSON.stringify(spec)).not.toContain('sesame');
  expect(parse(spec, '--token x --keys a')).toMatchObject({ file: 'x', keys: ['a'] });
});

test('@Opt is written as its flag or param, and help keeps the order of its names', async () => {
  @Command({ name: 'tool', plugins: [completion()] })
  class Opts {
    @Opt('force,f') force = false;
    @Opt('n,num=[-4,5]', { type: 'integer' }) numbers: number[] = [];
    @Opt('out-file,o=a.out') out = '';
  }
  const spec = await specOf(new Opts());
  expect(spec.fields).toEqual({
    force: { kind: 'flag', aliases: ['f'], keepNameOrder: true, initial: false },
    numbers: { kind: 'param', name: 'n', aliases: ['num'], type: 'integer', multiple: true, initial: [-4, 5] },
    out: { kind: 'param', name: 'out-file', aliases: ['o'], keepNameOrder: true, type: 'string', initial: 'a.out' },
  });
  expect(helpText(new (fromSpec(spec))())).toBe(helpText(new Opts()));
  expect(() => parse(spec, '--completion bash')).toThrow(/belongs to a plugin/);
});

test('fields keep their order where a key is a number', async () => {
  class Opts {}
  decorate(Opts, { first: Positional() } as never);
  decorate(Opts, { 2: Positional() } as never);
  decorate(Opts, { 1: Positional() } as never);
  const spec = await specOf(new Opts());
  expect(spec.order).toEqual(['first', '2', '1']);
  expect(parse(spec, 'a b c')).toMatchObject({ first: 'a', 2: 'b', 1: 'c' });
});

test('two groups of one class keep their own initial values', async () => {
  class Db {
    @Param() port: number;
    constructor(port: number) {
      this.port = port;
    }
  }
  class Opts {
    @Group({ prefix: 'main' }) main = new Db(1);
    @Group({ prefix: 'copy' }) copy = new Db(2);
  }
  expect(parse(await specOf(new Opts()))).toMatchObject({ main: { port: 1 }, copy: { port: 2 } });
});

test('what a parse has put into an instance is not an initial value', async () => {
  class Opts {
    @Param({ env: 'PLACE' }) place = 'home';
  }
  const parsed = parseInto(new Opts(), [], { env: { PLACE: 'private' } });
  expect(await toSpec(parsed)).toEqual(await toSpec(new Opts()));
});

test('a class that contains itself is rejected, and one that is used twice is not', async () => {
  class Loop {
    @Subcommand(() => Loop) again?: object;
  }
  await expect(toSpec(new Loop())).rejects.toThrow(SchemaError);
  await expect(toSpec(new Loop())).rejects.toThrow('Loop.again: its class contains itself');
  const endless = (): new () => object => decorate(class {}, { more: Subcommand(endless) } as never);
  await expect(toSpec(new (endless())())).rejects.toThrow('contains itself');

  class Leaf {}
  class Twice {
    @Subcommand(Leaf) a?: Leaf;
    @Subcommand(Leaf) b?: Leaf;
  }
  expect(Object.keys((await specOf(new Twice())).fields)).toEqual(['a', 'b']);
});

test('distinct classes nest 250 deep, and deeper ones are not reported as a cycle', async () => {
  const chain = (depth: number): new () => object =>
    decorate(class {}, (depth ? { on: Subcommand(chain(depth - 1)) } : {}) as never, {});
  const spec = await toSpec(new (chain(250))());
  expect(await toSpec(new (fromSpec(spec))())).toEqual(spec);
  await expect(toSpec(new (chain(251))())).rejects.toThrow('.on: a spec can nest subcommands at most 250 deep');
});

test('a spec shares nothing with the class that it came from, nor with the one made from it', async () => {
  class Opts {
    @Param({ choices: ['a'] }) tag: 'a'[] = ['a'];
    @Param() pairs = new Map([['k', 'v']]);
    @Param() when = new Date(0);
  }
  const spec = await toSpec(new Opts());
  const Class = fromSpec(spec);
  (spec.fields.tag as unknown as { choices: string[] }).choices.push('b');
  expect(() => parseInto(new Opts(), '--tag b')).toThrow("not 'b'");
  expect(() => parseInto(new Class(), '--tag b')).toThrow("not 'b'");

  const first = new Class() as unknown as Opts;
  first.tag.pop();
  first.pairs.clear();
  first.when.setTime(1);
  expect({ ...new Class() }).toEqual({ ...new Opts() });
});
