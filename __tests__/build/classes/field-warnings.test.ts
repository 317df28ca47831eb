import { outcomes, withMember } from '../reading/outcomes.js';
import { DERIVE, trials, type Files } from '../project.js';

const outcome = outcomes();
const trial = trials();

const SHARED = [
  "import os, { availableParallelism, homedir } from 'node:os'; import { join } from 'path'; import { env } from 'node:process';",
  "type Mode = 'dev' | 'prod'; interface Point { x: number } class Range {} const ids = () => [1]; const parse = (text: string) => text;",
  'declare const saved: Partial<{ ports: number[]; mode: Mode }>, mode: Mode | undefined, modes: Mode[] | undefined, text: string;',
  "const ALL = ['png', 'webp'] as const, DEFAULTS = { port: 80 } as const, { HOME } = process.env; export interface Themes { light: 1 }",
].join(' ');

describe.each<[string, RegExp, Files?]>([
  [
    '@Param x = availableParallelism()',
    /^3:25: Main.x: cannot be sure .*; annotate it, as in x: number = availableParallelism\(\)$/,
  ],
  ['@Opt("j") x = availableParallelism()', /annotate it/],
  ['@Param x = saved.ports ?? []', /only one side of it can be read; annotate it, as in x: number\[\] = /],
  ["@Param x = saved.mode ?? 'dev'", /only one side/],
  ['@Param x = [...ALL]', /keeps the literal types of a constant; annotate it, as in x: string\[\] = /],
  ['@Param x = DEFAULTS.port', /as in x: number = DEFAULTS.port/],
  ['@Param x = new Set(ids())', /as in x: Set<number> = /],
  ["@Param x = isMode(text) ? text : 'dev'", /the condition may narrow text/],
  ["@Param readonly x = text ? 'a' : 'b'", /readonly/],
  ['@Param x = env.PORT ?? 3000', /only one side/],
  ["@Param({ type: 'integer' }) x?: ReturnType<typeof ids>", /one value or several; add multiple: false/],
  ["@Param({ type: 'integer' }) x = saved.ports", /one value or several; annotate the field/],
  ["@Param x?: 'a'[] | 'b'[]", /could be mixed/],
  ['@Param x?: true', /both true and false/],
  [
    '@Param x?: keyof Themes',
    /dark\.ts adds to Themes with declare module; write the type out, or give choices/,
    {
      'tsconfig.json': '{}',
      'main.ts': '',
      'themes/dark.ts': "export {}; declare module '../main.js' { interface Themes { dark: 1 } }",
    },
  ],
])('%s', (member, pattern, files) => {
  const result = outcome(withMember(SHARED, member), files);
  test('builds with one warning', () => {
    expect(result().error).toBeUndefined();
    expect(result().warnings).toEqual([expect.stringMatching(pattern)]);
  });
});

describe.each<[string, object | undefined]>([
  ["@Param x = process.env.HOST ?? 'localhost'", { type: 'string' }],
  ["@Param x = process.env['HOST'] || env.HOST || HOME", { type: 'string' }],
  ["@Param x = process.env.TAGS?.split(',') ?? []", { type: 'string', multiple: true }],
  ["@Param x = process.env.CI === 'true' ? 1 : 4", { type: 'number' }],
  ['@Param x = process.cwd()', { type: 'string' }],
  ["@Param x = join(homedir(), '.cache')", { type: 'string' }],
  ['@Param x = os.tmpdir()', { type: 'string' }],
  ['@Param x = import.meta.dirname', { type: 'string' }],
  ['@Param x = Number(process.env.JOBS ?? 3)', { type: 'number' }],
  ['@Param x = Math.max(1, availableParallelism() - 1)', { type: 'number' }],
  ['@Param x = availableParallelism() * 2', { type: 'number' }],
  ['@Param x = Infinity', { type: 'number' }],
  ['@Param x = process.stdout.columns ?? 80', { type: 'number' }],
  ['@Param x = BigInt(text)', { type: 'bigint' }],
  ["@Param x = mode ?? 'dev'", { choices: ['dev', 'prod'] }],
  ["@Param x = modes ?? ['dev']", { choices: ['dev', 'prod'], multiple: true }],
  ['@Param x: number = availableParallelism()', { type: 'number' }],
  ['@Param readonly x = 4', undefined],
  ['@Flag x = ids().length > 0', undefined],
  ['@Param({ type: parse }) x?: Point', undefined],
  ['@Param({ type: parse }) x?: Range | RegExp', undefined],
  ['@Param({ type: parse }) x?: ReturnType<typeof parse>', undefined],
  ['@Param({ type: Number, multiple: true }) x?: ReturnType<typeof ids>', undefined],
  ['@Param({ type: Number }) x: ReturnType<typeof ids> = []', undefined],
  ['@Param x?: keyof Themes', { choices: ['light'] }],
])('%s', (member, options) => {
  const result = outcome(withMember(SHARED, member));
  test('needs no warning', () => {
    expect(result()).toMatchObject({ warnings: [], steps: [expect.anything()] });
    expect(result().steps[0]?.[3] || undefined).toEqual(options);
  });
});

describe('name!: T | null', () => {
  const report = trial(
    `${DERIVE} type Maybe<T> = T | null; export class Main {
      @Param a!: string | null
      @Param b!: Maybe<number[]>; @Flag c!: boolean | null; @Param d!: string | null | undefined; @Opt('e=4') e!: number | null;
      @Positional f!: 'x' | null // no semicolon
      *[Symbol.iterator]() {}
    }`,
    '',
    '-a 1 -b 2 -c x',
  );
  test('is null until something sets it', () => {
    expect(report().parses).toEqual([
      { a: null, b: null, c: null, e: 4, f: null },
      { a: '1', b: [2], c: true, e: 4, f: 'x' },
    ]);
  });
});

describe("an abstract class's comment", () => {
  const BASE = `${DERIVE}\n/** Shared options\n\nAt length\n@example a */\nexport abstract class Base { @Flag quiet = false }`;
  const direct = trial(`${BASE} export class Main extends Base {}`);
  const lazy = trial({
    'main.ts': `${DERIVE} import type { Add } from './add.js'; export class Main { @Subcommand({ lazy: true }) add?: Add }`,
    'add.ts': `${BASE} export class Add extends Base {}`,
  });
  test('does not describe its subclasses', () => {
    expect(direct().help).toContain('--quiet');
    expect(lazy().help).toContain('add');
    expect(direct().help + lazy().help).not.toMatch(/Shared|length|Example/);
  });
});
