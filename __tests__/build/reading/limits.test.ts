// Each of these would take years, or overflow the stack, if it were read naively. bench/growth.mjs measures the growth.
import { outcomes, withMember } from './outcomes.js';

const outcome = outcomes();

const times = (count: number, line: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => line(index));

/** Declarations 0 to `count`. In `next`, `#` is a declaration's number and `%` that of the one before. */
const chain = (count: number, first: string, next: string): string =>
  [first, ...times(count, (index) => next.replaceAll('#', String(index + 1)).replaceAll('%', String(index)))].join(
    '; ',
  );

const files = (count: number, text: (index: number) => string): Record<string, string> =>
  Object.fromEntries(times(count, String).map((name, index) => [`m${name}.ts`, text(index)]));

const IMPORT = "import type { T } from './m0.js';";

describe.each<[string, string, string, Record<string, string>?]>([
  ['generics that double', chain(60, "type T0<A> = A | 'a'", 'type T#<A> = T%<A> | T%<A>'), "T60<'a'>"],
  ['generics that nest', chain(60, "type T0<A> = A | 'a'", 'type T#<A> = T%<T%<A>>'), "T60<'a'>"],
  ['properties that double', chain(60, "interface T0 { a: 'a' }", "interface T# { a: T%['a'] | T%['a'] }"), "T60['a']"],
  [
    'tuples that double',
    chain(60, "const t0 = ['a'] as const", 'const t# = [...t%, ...t%] as const'),
    'typeof t60[number]',
  ],
  ['240 aliases', chain(240, "type T0 = 'a'", "type T# = T% | 'a'"), 'T240'],
  ['490 plain aliases', chain(490, "type T0 = 'a'", 'type T# = T%'), 'T490'],
  [
    'index files that export each other',
    IMPORT,
    'T',
    files(
      40,
      (own) =>
        times(40, (other) => `export * from './m${other}.js';`).join('') + (own === 39 ? "export type T = 'a';" : ''),
    ),
  ],
  [
    'a chain of 600 index files',
    IMPORT,
    'T',
    files(600, (own) => (own < 599 ? `export * from './m${own + 1}.js'` : "export type T = 'a'")),
  ],
])('%s', (_title, declarations, type, others) => {
  const result = outcome(withMember(declarations, `@Param x?: ${type}`), others);
  test('can be read', () => expect(result()).toEqual({ steps: [['x', 1, [], { choices: ['a'] }]], warnings: [] }));
});

const TOO_MANY_BRACKETS = /main\.ts:3:\d+: brackets are nested more than 1000 levels deep/;
const TOO_DEEP = /main\.ts:3:\d+: Main\.x: .*nested more than 500 levels deep/;

describe.each<[string, string, string, RegExp, Record<string, string>?]>([
  ['aliases', chain(5000, "type T0 = 'a'", 'type T# = T%'), 'x?: T5000', TOO_DEEP],
  ['generics', chain(5000, 'type T0<A> = A', 'type T#<A> = T%<A>'), "x?: T5000<'a'>", TOO_DEEP],
  ['interfaces', chain(5000, 'interface T0 { a: 1 }', "interface T# { a: T%['a'] }"), "x?: T5000['a']", TOO_DEEP],
  ['constants', chain(5000, "const t0 = 'a'", 'const t# = t%'), 'x?: typeof t5000', TOO_DEEP],
  ['spreads', chain(5000, "const t0 = ['a']", 'const t# = [...t%]'), 'x = t5000', TOO_DEEP],
  ['arrays', '', `x?: string${'[]'.repeat(2000)}`, TOO_DEEP],
  ['type arguments', '', `x?: ${'Array<'.repeat(990)}1${'>'.repeat(990)}`, TOO_DEEP],
  ['angle brackets', '', `x?: ${'Array<'.repeat(50_000)}1${'>'.repeat(50_000)}`, TOO_MANY_BRACKETS],
  ['parentheses', '', `x = ${'('.repeat(50_000)}1${')'.repeat(50_000)}`, TOO_MANY_BRACKETS],
  ['re-exports', IMPORT, 'x?: T', TOO_DEEP, files(600, (own) => `export { T } from './m${own + 1}.js'`)],
  [
    'generics that keep growing',
    chain(60, 'type T0<A> = A[]', 'type T#<A> = T%<T%<A>>'),
    'x?: T60<1>',
    /Main\.x: cannot tell/,
  ],
  ['strings that double', chain(60, "type T0 = 'a'", 'type T# = `${T%}${T%}`'), 'x?: T60', /Main\.x: cannot tell/],
])('too many %s', (_title, declarations, field, pattern, others) => {
  const result = outcome(withMember(declarations, `@Param ${field}`), others);
  test('are an error with a position', () => expect(result().error).toMatch(pattern));
});

describe('brackets that open nothing', () => {
  const result = outcome(withMember(`let a = 1; ${"a<a; '('; /* [ */ /\\(/;".repeat(2000)}`, '@Param x?: string'));
  test('are not counted', () => expect(result().steps).toHaveLength(1));
});

describe('a very deep expression outside the class', () => {
  const result = outcome(withMember(`const sum = ${'1 + '.repeat(5000)}1;`, '@Param x?: string'));
  test('does no harm', () => expect(result().steps).toHaveLength(1));
});
