import { Command, Flag, Positional, Subcommand, decorate, helpText, parseIntoAsync, toArgv } from 'argclass';
import { complete } from 'argclass/completion';
import { prompts } from 'argclass/prompt';
import { accepts, expectSchemaError, failure, parse, rejects } from '../../support/parsing.js';

describe('a list with a range', () => {
  @Command({ name: 'diff', plugins: [prompts()] })
  class Diff {
    @Flag() quiet = false;
    @Positional({ arity: { min: 2, max: 3 }, env: 'FILES', prompt: true }) files: string[] = [];
  }
  accepts(Diff, [
    ['', { files: [] }],
    ['a --quiet b', { files: ['a', 'b'] }],
    ['a -- -b c', { files: ['a', '-b', 'c'] }],
    ['', { files: ['a', 'b'] }, { env: { FILES: 'a,b' } }],
  ]);
  rejects(Diff, [
    [
      '--quiet a',
      { code: 'missing-value', index: 1, field: 'files', message: '<files> needs at least 2 values, not 1' },
    ],
    ['a b c d', { code: 'unexpected-argument', index: 3 }],
    ['', 'invalid-value', { env: { FILES: 'a' } }],
    [
      '',
      { code: 'invalid-value', message: "the config key 'files' takes 2 to 3 values, not 4" },
      { config: { files: ['a', 'b', 'c', 'd'] } },
    ],
  ]);

  test('help and the tip give the count', () => {
    expect(helpText(new Diff())).toMatch(/\[files\.\.\.] +\[2 to 3 values]/);
    expect(failure(Diff, 'a b c d').message).toContain('tip: <files> takes 2 to 3 values');
  });

  test('an answer to a prompt is counted too', async () => {
    await expect(parseIntoAsync(new Diff(), '', { answers: { files: ['a'] } })).rejects.toThrow('2 to 3 values');
  });

  test('toArgv writes the values, and rejects a list that no command line gives', () => {
    expect(toArgv(parse(Diff, 'a b'))).toEqual(['a', 'b']);
    expect(() => toArgv(Object.assign(new Diff(), { files: ['a'] }))).toThrow('Diff.files');
  });
});

describe('a list between other positionals', () => {
  class Plot {
    @Positional({ required: true, type: 'string' }) title!: string;
    @Positional({ arity: 2, type: 'integer' }) point: number[] = [];
    @Positional({ required: true, type: 'string' }) out!: string;
  }
  accepts(Plot, [
    ['t o', { title: 't', point: [], out: 'o' }],
    ['t 1 2 o', { title: 't', point: [1, 2], out: 'o' }],
  ]);
  rejects(Plot, [
    ['t 1 o', { code: 'missing-value', message: '<point> needs 2 values, not 1' }],
    ['t 1 x o', { code: 'invalid-value', index: 2 }],
    ['t 1 2 o p', { code: 'unexpected-argument', index: 4 }],
  ]);
});

describe('a list before a subcommand', () => {
  @Command({})
  class Show {}
  class Tool {
    @Positional({ arity: 2, required: true }) pair = new Set<string>();
    @Subcommand(Show) show?: Show;
  }
  accepts(Tool, [['a b show', { pair: new Set(['a', 'b']), show: {} }]]);
  rejects(Tool, [
    ['a show', 'missing-value'],
    ['show', 'missing-required'],
  ]);
});

describe('a passthrough list', () => {
  class Exec {
    @Positional({ passthrough: true, arity: { min: 2 } }) command: string[] = [];
  }
  accepts(Exec, [['ls -l', { command: ['ls', '-l'] }]]);
  rejects(Exec, [['ls', 'missing-value']]);
});

test.each([
  [{ arity: 0 }, 'whole number above 0'],
  [{ arity: { min: 3, max: 2 } }, 'min up to max'],
  [{ arity: 'rest' }, "'arity' must be"],
  [{ arity: 2, separator: ',' }, 'remove separator or arity'],
  [{ arity: 2, passthrough: true }, 'arity: { min: 2 }'],
  [{ arity: 2, multiple: false }, 'remove multiple: false'],
])('%j is an error', (options, fix) => {
  const Wrong = decorate(class Wrong {}, { files: Positional(options as never) } as never);
  expectSchemaError(Wrong, 'Wrong.files', fix);
});

describe('a list of two before another positional', () => {
  @Command({ plugins: [prompts()] })
  class Plot {
    @Positional({ arity: 2, required: true, choices: ['x', 'y'] }) axes: string[] = [];
    @Positional({ required: true, choices: ['svg'] }) format!: string;
  }
  test.each([
    ['x ', ['x', 'y', 'svg']],
    ['x y ', ['svg']],
    ['x y svg ', []],
  ])('Tab after %j offers only what there is room for', async (line, expected) => {
    const values = (await complete(new Plot(), line.split(' '))).map(({ value }) => value);
    expect(values.filter((value) => !value.startsWith('-'))).toEqual(expected);
  });
  test('an answer of the wrong length is quoted in the error', async () => {
    const parsing = parseIntoAsync(new Plot(), [], { answers: { axes: ['x', 'y', 'x'], format: 'svg' } });
    await expect(parsing).rejects.toThrow("takes 2 values, not 'x y x'");
  });
});
