// `number | 'auto'` and choices in tuples, through every part of argclass that reads or shows a value.
import { DERIVE, trials } from '../project.js';

const trial = trials();

const HEAD = `${DERIVE} import { helpText, parseInto, toArgv } from 'argclass';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
enum Level { Quiet, VeryLoud }
const attempt = (Class: any, argv: string[], settings = {}) => {
  try { return parseInto(new Class(), argv, { env: {}, ...settings }); } catch (error: any) { return { error: error.message }; }
};`;

const rejected = (pattern: RegExp) => ({ error: expect.stringMatching(pattern) });

describe.each<[string, string, object | RegExp]>([
  ["@Param x: number | 'auto' = 1", '-x auto', { x: 'auto' }],
  ["@Param x: number | 'auto' = 'auto'", '-x -1.5', { x: -1.5 }],
  ["@Param x: number | 'auto' = 'auto'", '-x many', /takes a number or auto, not 'many'/],
  ["@Param x?: number | 'auto' | 'all'", '-x atuo', /takes a number, auto or all[^]*did you mean 'auto'/],
  ["@Param x?: number | 'auto'", '-x AUTO', /a number or auto/],
  ["@Param({ ignoreCase: true }) x?: number | 'auto'", '-x AUTO', { x: 'auto' }],
  ["@Param x: (bigint | 'all')[] = [1n, 'all']", '-x 2 -x all', { x: ['2n', 'all'] }],
  [
    "@Param x = new Map<string, number | 'max'>()",
    '-x a=max -x b=1',
    {
      x: {
        Map: [
          ['a', 'max'],
          ['b', 1],
        ],
      },
    },
  ],
  ["@Param({ type: 'integer', min: 1 }) x?: number | 'auto'", '-x 0', /a number of at least 1 or auto/],
  ["@Param({ type: 'integer', min: 1 }) x?: number | 'auto'", '-x auto', { x: 'auto' }],
  ["@Param({ arity: 'optional' }) x: number | 'auto' | boolean = false", '-x auto', { x: 'auto' }],
  ["@Positional x!: number | 'last'", 'last', { x: 'last' }],
  ["@Opt('x=auto') x!: number | 'auto'", '', { x: 'auto' }],
  ["@Param x?: [string, 'up' | 'down']", '-x age up', { x: ['age', 'up'] }],
  ["@Param x?: [string, 'up' | 'down']", '-x age sideways', /takes up or down, not 'sideways'/],
  ['@Param x: [Level, 1 | 2] = [Level.Quiet, 1]', '-x very-loud 2', { x: [1, 2] }],
  ['@Param x: [Level, 1 | 2] = [Level.Quiet, 1]', '-x 1 2', /takes quiet or very-loud/],
  ["@Param({ separator: ':', ignoreCase: true }) x: [string, 'up'][] = []", '-x a:UP', { x: [['a', 'up']] }],
  ["@Param({ min: 1 }) x: [number | 'auto', number] = ['auto', 1]", '-x auto 2', { x: ['auto', 2] }],
])('%s', (field, commandLine, expected) => {
  const report = trial(
    `${HEAD} export class Main { ${field} }
    export const seen = async () => {
      const argv = '${commandLine}'.split(' ').filter(Boolean), spec = JSON.parse(JSON.stringify(await toSpec(new Main())));
      const Copy = fromSpec(spec), parsed: any = attempt(Main, argv);
      return {
        viaSpec: attempt(Copy, argv),
        help: helpText(new Copy(), { width: 100, env: {} }),
        initials: [attempt(Main, []), attempt(Copy, [])],
        changes: diffSpecs(spec, await toSpec(new Copy())),
        viaArgv: parsed.error ? parsed : attempt(Main, toArgv(parsed)),
      };
    };`,
    commandLine,
  );
  test(`reads '${commandLine}', also through a spec and toArgv`, () => {
    const result = expected instanceof RegExp ? rejected(expected) : expected;
    expect(report().error).toBeUndefined();
    expect(report().parses).toEqual([result]);
    const { initials, ...seen } = report().seen as { initials: unknown[] };
    expect(seen).toEqual({ viaSpec: result, viaArgv: result, help: report().help, changes: [] });
    expect(initials[1]).toEqual(initials[0]);
  });
});

describe.each<[string, string, object | RegExp]>([
  ["@Param({ type: (text) => text.length }) x?: number | 'auto'", '-x auto', { x: 4 }],
  ["@Param({ choices: [1, 2] }) x?: number | 'auto'", '-x auto', /takes 1 or 2/],
  ["@Param({ type: 'integer', validate: (n) => n > 0 }) x?: number | 'auto'", '-x auto', { x: 'auto' }],
  ["@Param({ validate: (x) => x !== 'auto' || 'not now' }) x?: number | 'auto'", '-x auto', /not now/],
  ["@Param({ type: ['string', () => 'up' as const] }) x?: [string, 'up' | 'down']", '-x a b', { x: ['a', 'up'] }],
  ["@Param({ secret: true }) x?: number | 'auto'", '-x many', /takes a number, not/],
])('%s', (field, commandLine, expected) => {
  const report = trial(`${HEAD} export class Main { ${field} }`, commandLine);
  test(`reads '${commandLine}' by its explicit options`, () =>
    expect(report().parses).toEqual([expected instanceof RegExp ? rejected(expected) : expected]));
});

describe('literals and the choices in a tuple', () => {
  const report = trial(`${HEAD} import { complete } from 'argclass/completion';
    export class Main {
      @Param({ env: 'JOBS' }) jobs: number | /** One for each core */ 'auto' = 1;
      @Param({ env: 'SORT' }) sort?: [string, 'up' | 'down'];
    }
    class Before { @Param({ env: 'JOBS' }) jobs: number | 'all' = 1; @Param({ env: 'SORT' }) sort?: [string, 'up' | 'left'] }
    export const seen = async () => ({
      sources: [
        attempt(Main, [], { env: { JOBS: 'auto', SORT: 'a,up' } }),
        attempt(Main, [], { config: { jobs: 'auto', sort: ['a', 'up'] } }),
        attempt(Main, [], { config: { jobs: true, sort: ['a', 'left'] } }),
      ],
      completions: [await complete(new Main(), ['--jobs', '']), await complete(new Main(), ['--sort', 'a', 'd'])],
      changes: diffSpecs(await toSpec(new Before()), await toSpec(new Main())),
    });`);
  const seen = () => report().seen as Record<string, unknown>;

  test('are in help', () => {
    expect(report().error).toBeUndefined();
    expect(report().help).toMatch(/--jobs <\w+> +\[a number or auto\][^]*- auto: One for each core/);
    expect(report().help).toContain('--sort <text> <up|down>');
  });
  test('come from the environment and from config', () => {
    const values = { jobs: 'auto', sort: ['a', 'up'] };
    expect(seen().sources).toEqual([values, values, rejected(/a number or auto[^]*up or down/)]);
  });
  test('are completed', () => expect(JSON.stringify(seen().completions)).toMatch(/"auto".*One for each core.*"down"/));
  test('break a program that loses one', () => {
    const breaking = (seen().changes as { breaking: boolean }[]).filter((change) => change.breaking);
    expect(JSON.stringify(breaking)).toMatch(/'all'.* was removed.*'left'.* was removed/);
  });
});
