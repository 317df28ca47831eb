// The options whose form in a spec differs from that in a class.
import { Alias, Command, Flag, Param, Positional, helpText, parseInto, type ReusableType } from 'argclass';
import { markdown } from 'argclass/docs';
import { diffSpecs, fromSpec, toSpec, type ParamSpec } from 'argclass/spec';
import { failure, parse } from '../support/parsing.js';
import { fitsSchema } from './schema.js';

enum Level {
  Quiet,
  VeryLoud,
}

const seconds: ReusableType<number> = {
  parse: (text) => parseFloat(text) * 1000,
  format: (ms) => `${ms / 1000}s`,
  placeholder: 'time',
};

/** A class's spec and the class made from it, which must have the same spec and the same help. */
async function stored(Class: new () => object) {
  const spec = await toSpec(new Class());
  const Opened = fromSpec(spec);
  expect(fitsSchema(spec)).toBe(true);
  expect(await toSpec(new Opened())).toEqual(spec);
  expect(diffSpecs(spec, spec)).toEqual([]);
  return { spec, fields: spec.fields as Record<string, ParamSpec>, Opened };
}

test('choices stay a list of values, and aliases a list of plain names', async () => {
  class Tool {
    @Param({ choices: Level }) @Alias('l') @Alias('lvl', { deprecated: true }) level: Level = Level.Quiet;
  }
  const { fields, Opened } = await stored(Tool);
  expect(fields.level).toEqual({
    kind: 'param',
    aliases: ['l'],
    markedAliases: [{ name: 'lvl', deprecated: true }],
    type: 'number',
    choices: [0, 1],
    choiceDetails: [{ name: 'quiet' }, { name: 'very-loud' }],
    initial: 0,
  });
  expect(parse(Opened, '-l very-loud').level).toBe(1);
});

test('a reusable type is written as help shows it', async () => {
  class Tool {
    @Param({ type: seconds, min: 1000, max: 90_000 }) wait = 30_000;
    @Param({ type: seconds, choices: [1000, 2000] }) step = new Set([2000]);
    @Param({ type: ['date', seconds] }) span: [Date, number] = [new Date(0), 500];
    @Flag({ implies: { wait: 2000, step: '1s' } }) quick = false;
  }
  const { spec, fields, Opened } = await stored(Tool);
  expect(fields).toMatchObject({
    wait: { customType: true, placeholder: 'time', min: 1000, minText: '1s', maxText: '90s', initial: '30s' },
    step: { choices: ['1s', '2s'], multiple: true, set: true, initial: ['2s'] },
    span: { tuple: ['date', { placeholder: 'time' }], initial: ['1970-01-01T00:00:00.000Z', '0.5s'] },
    quick: { implies: { wait: '2s', step: ['1s'] } },
  });
  expect(helpText(new Opened())).toBe(helpText(new Tool()));
  expect(markdown(spec)).toContain('- `--wait <time>` (1s to 90s; default: 30s)\n');
  expect(markdown(spec)).toContain('- `--span <date> <time>` (default: 1970-01-01T00:00:00.000Z 0.5s)\n');
});

test('implies and equals keep values that JSON lacks', async () => {
  const implies = { when: new Date(0), big: 2n ** 64n, pairs: new Map([['a', 1]]), tags: false, size: [1, 2] };
  @Command({ rules: [{ not: { equals: ['jobs', 'auto'] } }, { not: { equals: ['big', 7n] } }] })
  class Tool {
    @Flag({ implies }) all = false;
    @Param({ type: 'date' }) when?: Date;
    @Param({ type: 'bigint' }) big?: bigint;
    @Param({ type: 'integer' }) pairs = new Map<string, number>();
    @Param({ negatable: true }) tags = ['a'];
    @Param({ type: ['integer', 'integer'] }) size?: [number, number];
    @Param({ type: 'integer' }) jobs: number | 'auto' = 'auto';
  }
  const { spec, Opened } = await stored(Tool);
  expect(spec).not.toHaveProperty('rules');
  expect({ ...parse(Opened, '--all --jobs 1') }).toEqual({ ...parse(Tool, '--all --jobs 1') });
  for (const commandLine of ['', '--jobs 1 --big 7'])
    expect(failure(Opened, commandLine).problems).toEqual(failure(Tool, commandLine).problems);
});

test("no option leaks a secret's value", async () => {
  @Command({ rules: ['token', { if: { not: { equals: ['token', 'sesame'] } }, then: 'dev' }] })
  class Tool {
    @Flag({ implies: { token: 'sesame', user: 'me' } }) dev = false;
    @Param({ secret: true, defaultText: 'sesame' }) token = 'sesame';
    @Param({ secret: true, choices: { Sesame: 4711 }, ignoreCase: true }) pin?: number;
    @Param({ secret: true, type: ['string', 'integer'] }) pair: [string, number] = ['sesame', 4711];
    @Param() user = '';
  }
  const { spec } = await stored(Tool);
  expect(JSON.stringify(spec)).not.toMatch(/sesame|4711/i);
  expect(spec).toMatchObject({ rules: ['token'], fields: { dev: { implies: { user: 'me' } } } });
});

test('defaultText replaces the value', async () => {
  class Tool {
    @Positional({ defaultText: 'the working directory' }) directory = process.cwd();
  }
  const { fields } = await stored(Tool);
  expect(fields.directory).toEqual({ kind: 'positional', type: 'string', defaultText: 'the working directory' });
});

test('editHelp is code, and is left out', async () => {
  @Command({ editHelp: () => 'edited' })
  class Tool {}
  expect((await stored(Tool)).spec).toEqual({ spec: 1, fields: {} });
});

test('a handwritten spec may give arity, complete and rules as a class does', async () => {
  const spec = {
    spec: 1,
    rules: [{ if: 'open', then: { equals: ['open', true] } }],
    fields: { open: { kind: 'param', type: 'string', arity: 'optional', complete: 'none', initial: false } },
  };
  expect(fitsSchema(spec)).toBe(true);
  const Opened = fromSpec(spec);
  expect(parseInto(new Opened(), '--open').open).toBe(true);
  expect(await toSpec(new Opened())).toMatchObject({
    moreRules: spec.rules,
    fields: { open: { optionalValue: true, noCompletion: true } },
  });
});
