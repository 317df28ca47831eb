import { parseInto, SchemaError } from 'argclass';
import * as derive from 'argclass/derive';
import { DERIVE, trials, type Files } from '../project.js';

const trial = trials();

describe.each<[string, string, RegExp, Files?]>([
  ['interface Point { x: number }', '@Param at?: Point', /4:15: Main.at: .* the type Point; give @Param a type/],
  ['', '@Positional at: Date[][] = []', /Main.at: .*give @Positional a type/],
  ['', '@Param at?: string | number', /union of different kinds/],
  ['', '@Param at?: string | boolean', /union of different kinds/],
  ['', '@Param at?: (string | number)[]', /choose string or number/],
  ['', '@Param at?: string | true', /add arity: 'optional'/],
  ['', '@Param at?: string | false', /add negatable: true/],
  ['', '@Flag at?: string | boolean', /use @Param\(\{ arity: 'optional' \}\)/],
  ['', '@Param at?: string | string[]', /keep only the array type/],
  ['', '@Param at?: { [key: string]: number }', /write Map<string, T>/],
  ['', '@Param at?: { host: string }', /use @Group/],
  ['', '@Param at?: Number', /write number in lower case/],
  ['', '@Param at?: unknown', /as in at\?: string/],
  ['', '@Param at?: number[][]', /a list of tuples/],
  ['', '@Param at?: [string, ...number[]]', /arity: \{ min, max \}/],
  ['', '@Param at = process.env.PORT ?? 3000', /@Param\(\{ env: 'PORT' \}\) at = 3000/],
  ['', '@Param at?: any', /the type any/],
  ['', "@Param at?: string & { brand: 'id' }", /Main.at: cannot tell/],
  ['', '@Param at?: Record<string, string>', /Main.at: cannot tell .*write Map<string, T>/],
  ['', '@Param at = new Map<number, string>()', /keys of a map/],
  ['', '@Param at?: [string, number?]', /Main.at: cannot tell/],
  ['', '@Param at?: [string | number, number]', /each part of a tuple/],
  ['', '@Param at = [1, 2] as const', /each part of a tuple/],
  ['', "@Param at?: Date | 'now'", /union of different kinds/],
  ['', '@Param at?: Missing', /Missing is not declared/],
  ['', '@Param at', /Main.at: it has no type to read; annotate it/],
  ['', '@Param at = null', /it has no type to read/],
  ['', '@Param({ min: 1 }) at?: T', /T is a type parameter/],
  ['type A = B | "a"; type B = A;', '@Param at?: A', /A refers to itself/],
  ['type A<T> = A<T[]>;', '@Param at?: A<1>', /A refers to itself/],
  ['const A = [...A] as const;', '@Param at?: (typeof A)[number]', /A refers to itself/],
  ["enum E { A = 'abc'.length }", '@Param at = E.A', /E.A is not a constant/],
  ["import { Level } from 'logger';", '@Param at?: Level', /from the package 'logger'/],
  ["import { Level } from 'logger';", '@Param at = Level.Info', /from the package 'logger'/],
  ["import type { A } from './none.js';", '@Param at?: A', /no file for '.\/none.js'/],
  [
    "import type { A } from './a.js';",
    '@Param at?: A',
    /exports no type named A/,
    { 'a.ts': "export * from './a.js'" },
  ],
  ["import type { A } from './a.js';", '@Param at?: A', /a.ts has a syntax error/, { 'a.ts': 'export type A = = 1' }],
  ['', "@Param({ arity: 'optional' }) at = false", /Main.at: .*annotate it, as in at: string \| boolean = false/],
  ['', '@Param({ negatable: true }) at = true', /as in at: string \| boolean = true, or use @Flag/],
  [
    'const isOn = () => true;',
    "@Param({ arity: 'optional' }) at = isOn()",
    /isOn\(\) does not show what the field takes/,
  ],
  ['', '@Flag at?: string', /a flag is a boolean/],
  ['', '@Flag at?: number', /count: true/],
  ['', '@Flag static at = false', /it is static/],
  ['', '@Flag #at = false', /#private/],
  ['', '@Flag at() {}', /not a field/],
  ['', '@Flag [Symbol.iterator] = false', /plain name/],
  ['interface Add {}', '@Subcommand add?: Add', /Main.add: .*not a class/],
  ['abstract class Add {}', '@Subcommand add?: Add', /it is abstract/],
  ['class A {} class B {}', '@Subcommand add?: A | B', /no single class/],
  ['type A = A;', '@Subcommand add?: A', /no single class/],
  ['', '@Subcommand add', /no type to read/],
  ['class A {}', '@Subcommand({ lazy: Math.PI > 3 }) add?: A', /write lazy: true/],
  [
    "import type { A } from './a.js';",
    '@Subcommand add?: A',
    /does not export it/,
    { 'a.ts': 'class A {} export type { A }' },
  ],
  ['', '@Param at?: = 1', /4:\d+: Unexpected token/],
])('%s %s', (before, member, pattern, files) => {
  const report = trial({ 'main.ts': `${DERIVE}\n${before}\nexport class Main<T> {\n  ${member}\n}`, ...files });
  test('fails the build, with its position and source line', () => {
    expect(report().error).toMatch(pattern);
    expect(report().error).toMatch(/main\.ts:4:\d+: /);
    expect(report().error).toContain(`\n    ${member}\n`);
  });
});

describe('a file', () => {
  const several = trial(
    `\uFEFF${DERIVE}\r\nclass A {\r\n\t/* é😀 */ @Param a?: object }\r\nclass B { @Param b?: symbol }`,
  );
  test('has all its errors at once, each with a caret', () => {
    const [first, second] = several().error?.split('\n\n') ?? [];
    expect(first).toMatch(/main\.ts:3:23: A\.a: .*\n {4}\/\* é😀 \*\/ @Param a\?: object \}\n {25}\^$/);
    expect(second).toMatch(/main\.ts:4:22: B\.b: /);
  });

  const script = trial({ 'main.js': `${DERIVE} export class Main { @Param mode = 'dev' }` });
  test('of JavaScript has no types to derive from', () =>
    expect(script().error).toMatch(/has none.*argclass\/register/));

  const open = trial(`${DERIVE}\nexport class Main { @Param(JSON.parse('{}')) at?: object }`, '');
  test('whose options are only known at run time gets its error then', () => {
    expect(open().error).toMatch(/^SchemaError: main\.ts:2:\d+: Main\.at: cannot tell/);
  });

  const unset = trial(`${DERIVE}\nexport class Main { @Param at = [1].at(5) }`);
  test('whose initial value is undefined at run time is a SchemaError', () =>
    expect(unset().error).toMatch(/^SchemaError: Main\.at: its type/));

  const passedOn = trial({
    'main.ts': "import { Param } from './kit.js'; export class Main { @Param port?: number }",
    'kit.ts': "export * from 'argclass/derive';",
  });
  test('that takes its decorators from another file is a SchemaError', () => {
    expect(passedOn().error).toMatch(/^SchemaError: .*imported from 'argclass\/derive'/);
  });
});

describe('without the build step', () => {
  const message = /port: @Param from argclass\/derive .*argclass\/register.*argclass build/;

  test('a standard decorator is a SchemaError that says how to turn it on', () => {
    const declare = (): unknown =>
      class {
        @derive.Param port = 80;
      };
    expect(declare).toThrow(SchemaError);
    expect(declare).toThrow(message);
  });

  test('so is a legacy one', () => {
    class Main {}
    expect(() => (derive.Param() as unknown as PropertyDecorator)(Main.prototype, 'port')).toThrow(message);
  });

  test('decorate works, since it has no source to read', () => {
    class Main {
      port = 80;
    }
    derive.decorate(Main, { port: [derive.Param(), derive.Alias('p')] });
    expect(parseInto(new Main(), ['-p', '1']).port).toBe(1);
  });
});
