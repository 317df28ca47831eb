import { DERIVE, LEGACY, METADATA, PLAIN, trials, tsconfig, type Files } from '../project.js';

const trial = trials();
const FIELDS = '/** Où 😀 */ @Param({ validate: (n) => n > 0 }) @Alias("p") port!: number';
const MAIN = `export class Main { ${FIELDS} }`;
const OTHER =
  'const marks: unknown[] = []; const Mark = (_: unknown, key?: any): any => void marks.push(key?.name ?? key);';

describe.each([
  ['standard', {}],
  ['legacy', LEGACY],
  ['legacy with metadata', METADATA],
])('under %s decorators', (standard, options) => {
  const inProject = (files: Files | string, ...lines: string[]) =>
    trial(
      { ...(typeof files === 'string' ? { 'main.ts': files } : files), 'tsconfig.json': tsconfig(options) },
      ...lines,
    );

  describe.each<[string, Files | string]>([
    [
      'renamed imports',
      `import { Param as P, Alias as A } from "argclass/derive"; ${MAIN.replace('@Param', '@P').replace('@Alias', '@A')}`,
    ],
    ['a namespace import', `import * as cli from 'argclass/derive'; ${MAIN.replaceAll('@', '@cli.')}`],
    [
      'names taken from a namespace',
      `import * as cli from 'argclass/derive'; const { Param } = cli, Alias = cli.Alias; ${MAIN}`,
    ],
    ['a dynamic import', `const { Param, Alias } = await import('argclass/derive'); ${MAIN}`],
    ['an import after the class', `${MAIN}\n${DERIVE}`],
    [
      'decorators from both entries',
      `import { Param } from 'argclass/derive'; import { Alias } from 'argclass'; ${MAIN}`,
    ],
    [
      'a default export',
      { 'main.ts': "export { default as Main } from './a.js'", 'a.ts': `${DERIVE} export default class { ${FIELDS} }` },
    ],
    [
      'an abstract, generic base',
      `${DERIVE} abstract class Base<T> { ${FIELDS}; abstract t: T } export class Main extends Base<1> {}`,
    ],
    [
      'a mixin',
      `${DERIVE} const mix = (Base: any) => class extends Base { ${FIELDS} }; export const Main = mix(Object)`,
    ],
    [
      'a class in a class',
      `${DERIVE} class Outer { @Flag x = false; static Inner = class { ${FIELDS} } } export const Main = Outer.Inner`,
    ],
    [
      'a class in a decorator',
      `${DERIVE} let Main; class Outer { @Subcommand(Main = class { ${FIELDS} }) x?: object } export { Main }`,
    ],
    ['a class after return', `${DERIVE} export const Main = (() => { return @Command()\nclass { ${FIELDS} } })()`],
    ['its own name in an argument', `${DERIVE} ${MAIN.replace('n > 0', 'n > Main.length')}`],
    [
      'an import of JSON',
      { 'main.ts': `${DERIVE} import min from './min.json'; ${MAIN.replace('> 0', '> min')}`, 'min.json': '0' },
    ],
    ['a class in a switch', `${DERIVE} export let Main; switch (1) { case 1: class A { ${FIELDS} } Main = A }`],
    ['.mts', { 'main.mts': `${DERIVE} ${MAIN} const cast = <number>1;` }],
    ['.tsx', { 'main.tsx': `${DERIVE} ${MAIN} export const view = () => <a b="@Param">@Flag</a>;` }],
    ['.cts', { 'main.cts': `${DERIVE} ${MAIN}` }],
    ['.cts with import =', { 'main.cts': `import cli = require('argclass/derive'); ${MAIN.replaceAll('@', '@cli.')}` }],
    [
      '.cts with require',
      {
        'main.ts': "import all from './a.cjs'; export const { Main } = all;",
        'a.cts': `'use strict'\nconst { Param, Alias } = require('argclass/derive')\nclass Main { ${FIELDS} }\nmodule.exports = { Main }`,
      },
    ],
    [
      'CRLF, a byte-order mark and #!',
      `\uFEFF#!/usr/bin/env node\r\n${DERIVE}\r\n${MAIN.replaceAll(' @', '\r\n@')}\r\n`,
    ],
    [
      'no semicolons',
      `${DERIVE.slice(0, -1)}\nexport class Main {\n static a = 1\n ${FIELDS}\n static b = 2\n}\n[1].map(String)`,
    ],
    ['no space at all', `${DERIVE}@Command({name:String(1)})export class Main{${FIELDS}}class B{@Flag b=false}`],
    [
      'comments and brackets in arguments',
      `${DERIVE} ${MAIN.replace('({', '/* ( */(/* , */({').replace('})', '}), // end\n)')}`,
    ],
    ['a name that the step would use', `${DERIVE} const __argclass = 1; ${MAIN}`],
    ['a quoted key', `${DERIVE} ${MAIN.replace(' port', ' "port"')}`],
    ['a declared field', `${DERIVE} ${MAIN.replace('port!', 'declare port').replace('({', '({ required: true,')}`],
    [
      'other decorators around',
      `${DERIVE} ${OTHER} @Mark ${MAIN.replace('@Param', '@Mark @Param').replace(' port', ' @Mark port')}`,
    ],
  ])('%s', (_title, files) => {
    const report = inProject(files, '-p 80', '-p 0', '');
    test('is read', () => {
      expect(report().error).toBeUndefined();
      const errors = [/invalid value/, /missing/].map((pattern) => ({ error: expect.stringMatching(pattern) }));
      expect(report().parses).toEqual([{ port: 80 }, ...errors]);
      expect(report().help).toContain('Où 😀');
    });
  });

  const mixed = inProject(
    `import * as plain from 'argclass'; ${DERIVE}
    class Db { @Param port?: number }
    class Base { /** Unread */ @plain.Param({ type: 'string' }) title!: string; @plain.Group({ prefix: 'db' }) db = new Db() }
    export class Main extends Base { @Param size?: number; @Param gone?: number; @Param changed?: number }
    decorate(Main, { gone: null, changed: Param(), added: [plain.Flag(), Alias('a')] });`,
    '--db-port 1 --size 2 --changed 3 -a',
    '--gone 1',
  );
  test('classes mix with plain ones and with decorate', () => {
    expect(mixed().parses).toEqual([
      { db: { port: 1 }, size: 2, changed: '3', added: true },
      { error: expect.stringContaining('unknown option') },
    ]);
    expect(mixed().help).not.toContain('Unread');
  });

  const wrapped = inProject(
    `${PLAIN} ${OTHER} const Second = () => Positional({ type: 'number' }), Short = () => Alias('v'), Named = () => Command({ name: 'n' });
    @Named() @Command({ version: '1' }) export class Main {
      @Positional() a = ''; @Second() @Mark b = 0; @Positional() c = ''; @Short() @Flag() verbose = false;
    }
    export const seen = () => marks;`,
    'x 2 y -v',
  );
  test("other decorators run, and those that wrap argclass's keep their order", () => {
    expect(wrapped().parses).toEqual([{ a: 'x', b: 2, c: 'y', verbose: true }]);
    expect(wrapped()).toMatchObject({ seen: ['b'], spec: { name: 'n', version: '1' } });
  });

  const evaluated = inProject(
    `${PLAIN} let text = 'early', calls = 0;
    const maker = { name: 'own', async make(_: string) {
      return class { @Flag({ description: text, heading: String(++calls) }) a = false;
        @Flag({ description: [this.name, arguments[0]].join() }) b = false; @Flag({ description: await 'awaited' }) c = false };
    } };
    export const Main = await maker.make('given'); text = 'late';
    export const seen = () => [calls, Reflect.ownKeys(Main).map(String).sort()];`,
  );
  test('arguments are evaluated once, with the class and in its scope, and leave nothing on it', () => {
    expect(Object.values(evaluated().spec.fields).map((field) => field.description)).toEqual([
      'early',
      'own,given',
      'awaited',
    ]);
    expect(evaluated().seen).toEqual([1, ['length', 'name', 'prototype']]);
  });

  const accessor = inProject(
    `${DERIVE} export class Main { @Positional a?: number; @Positional public accessor b: number = 0; toJSON() { return [this.b, Object.keys(this)] } }`,
    '1 2',
  );
  test('an accessor stays one', () => expect(accessor().parses).toEqual([[2, ['a']]]));

  const untyped = inProject(
    `${PLAIN} export class Main { @Param() port?: number; @Param() tag?: string[] }`,
    '--port 1 --tag a',
  );
  test('a plain field with only an annotation means what it does under tsc', () => {
    if (standard === 'legacy') expect(untyped().error).toMatch(/^SchemaError: Main.port: its type cannot be inferred/);
    else
      expect(untyped().parses).toEqual([standard === 'standard' ? { port: '1', tag: 'a' } : { port: 1, tag: ['a'] }]);
  });

  describe.each([
    ['@Flag() static x = false', /Main.x: it is static/],
    ['@Flag() x() {}', /Main.x: it is not a field/],
    ['@Flag() @Param() x = false', /declared both/],
    ['@Flag({ cuont: true }) x = 0', /did you mean 'count'/],
  ])('%s', (member, pattern) => {
    const report = inProject(`${PLAIN} export class Main { ${member} }`);
    test('is the same schema error as without the step', () => expect(report().error).toMatch(pattern));
  });
});

describe('a legacy decorator', () => {
  const report = trial({
    'main.ts': `${PLAIN} @Command({ version: Main.VERSION }) export class Main { @Param({ choices: Main.MODES }) mode = 'a'; static MODES = ['a']; static VERSION = '2' }`,
    'tsconfig.json': tsconfig(LEGACY),
  });
  test('may use its own class', () =>
    expect(report()).toMatchObject({ spec: { version: '2', fields: { mode: { choices: ['a'] } } } }));
});

describe('JavaScript', () => {
  const report = trial({ 'main.js': `${PLAIN} export class Main { @Param jobs = 1 }` }, '--jobs 2');
  test('may have plain decorators', () => expect(report().parses).toEqual([{ jobs: 2 }]));
});
