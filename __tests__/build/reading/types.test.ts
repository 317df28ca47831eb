import { DERIVE, expectSameCommand, PLAIN, trials, tsconfig, type Files } from '../project.js';

const trial = trials();

const SHARED = `
enum Level { Quiet, /** All of it */ VeryLoud }
const enum Bits { A = 1 << 0, B = 1 << 1, Both = A | Bits.B, Next, Below = -1 }
const PREFIX = 'x';
enum Color { Red = 'red', Odd = \`\${PREFIX}-\${1 + 1}\` }
enum Merged { A } enum Merged { B = 5 }
const LIST = ['a', /** The second */ 'b'] as const;
const MORE = [...LIST, 'c'] as const satisfies readonly string[];
const LOOSE = ['a', 'b'];
const CHECKED = ['dev', 'prod'] satisfies Mode[]; let changing = 'a';
const TABLE = { a: 1, /** Quoted */ 'b-c'() {}, [PREFIX]: 3 };
const SIZES = Object.freeze({ Small: 1, ExtraLarge: 2 });
const TYPED: Record<'p' | 'q', number> = { p: 1, q: 2 };
type Mode = 'dev' | 'prod';
type Maybe<T = number> = T | undefined;
type ValueOf<T> = T[keyof T];
interface Base { mode: Mode } interface Config extends Base { port?: number }
namespace Outer.Inner { export type Id = bigint; export enum Side { Left = 'l' } }
const START: Mode = 'dev'; const USUAL = Level.Quiet;
function pick(): Mode { return 'dev'; }
const half = (text: string) => text.length / 2;`;

const LEVEL = "choices: [{ value: 0, name: 'quiet' }, { value: 1, name: 'very-loud', description: 'All of it' }]";
const MODE = "choices: ['dev', 'prod']";
const LIST = "choices: ['a', { value: 'b', description: 'The second' }]";

describe.each([
  ['x?: string', "type: 'string'"],
  ['x?: number', "type: 'number'"],
  ['x?: bigint', "type: 'bigint'"],
  ['x?: boolean', "type: 'boolean'"],
  ['x?: true | false', "type: 'boolean'"],
  ['x?: Date', "type: 'date'"],
  ['x?: URL', "type: 'url'"],
  ['x!: number', "type: 'number', required: true"],
  ['x!: number | undefined', "type: 'number'"],
  ['x: number | null = null', "type: 'number'"],
  ['x!: Maybe', "type: 'number'"],
  ['x?: Maybe<Maybe<Date>>', "type: 'date'"],
  ['x?: (("dev") | `prod`)', MODE],
  ['x?: -1 | 0.5', 'choices: [-1, 0.5]'],
  ['x?: 1n | 2n', "type: 'bigint', choices: [1, 2]"],
  ["x?: 'a' | (string & {})", "type: 'string'"],
  [
    "x?:\n/** One */\n| 'a'\n| /** Two */ 'b'",
    "choices: [{ value: 'a', description: 'One' }, { value: 'b', description: 'Two' }]",
  ],
  ["x?: Mode | 'dev' | 'test'", "choices: ['dev', 'prod', 'test']"],
  ["x?: Exclude<Mode | 1, number | 'dev'>", "choices: ['prod']"],
  ['x?: `${Mode}-${1 | 2}`', "choices: ['dev-1', 'dev-2', 'prod-1', 'prod-2']"],
  ['x?: Level', LEVEL],
  ['x = Level.Quiet', LEVEL],
  ["x = Level['Quiet']", LEVEL],
  ['x = USUAL', LEVEL],
  ['x = Math.PI > 3 ? Level.Quiet : Level.VeryLoud', LEVEL],
  ['x?: Level.Quiet', "choices: [{ value: 0, name: 'quiet' }]"],
  ['x?: Bits', 'choices: { A: 1, B: 2, Both: 3, Next: 4, Below: -1 }'],
  ['x = Color.Red', "choices: ['red', 'x-2']"],
  ['x?: `${Color}`', "choices: ['red', 'x-2']"],
  ['x?: keyof typeof Color', "choices: ['Red', 'Odd']"],
  ['x?: Merged', 'choices: Merged'],
  ['x?: (typeof LIST)[number]', LIST],
  ['x?: typeof MORE[number]', "choices: ['a', { value: 'b', description: 'The second' }, 'c']"],
  ['x?: (typeof CHECKED)[number]', MODE],
  ['x?: typeof changing', "type: 'string'"],
  ['x?: (typeof LOOSE)[number]', "type: 'string'"],
  ['x?: keyof typeof TABLE', "choices: ['a', { value: 'b-c', description: 'Quoted' }, 'x']"],
  ['x?: keyof typeof TYPED', "choices: ['p', 'q']"],
  ['x?: ValueOf<typeof SIZES>', 'choices: SIZES'],
  ["x?: Config['mode']", MODE],
  ["x!: Config['port']", "type: 'number'"],
  ['x?: Outer.Inner.Id', "type: 'bigint'"],
  ['x?: Outer.Inner.Side', "choices: ['l']"],
  ['x = START', MODE],
  ['x = pick()', MODE],
  ["x = 'dev' as Mode", MODE],
  ['x = process.env.ARGCLASS_UNSET', "type: 'string'"],
  ['x = 60 * 1000', ''],
  ['x = Math.max(1, 2)', ''],
  ['x: number[] = []', "type: 'number'"],
  ['x = [1, 2]', "type: 'number'"],
  ['x = [] as Mode[]', MODE],
  ['x = [Level.Quiet]', LEVEL],
  ['x!: readonly Date[]', "type: 'date', multiple: true, required: true"],
  ['x!: [number, ...number[]]', "type: 'number', multiple: true, required: true"],
  ['x?: Array<Mode>', `${MODE}, multiple: true`],
  ['x?: ReadonlyArray<URL>', "type: 'url', multiple: true"],
  ['x?: Readonly<number[]>', "type: 'number', multiple: true"],
  ['x?: ReadonlySet<Level>', `${LEVEL}, set: true`],
  ['x = new Set<number>()', "type: 'number'"],
  ['x = new Set([1])', "type: 'number'"],
  ['x = new Set()', ''],
  ['x?: ReadonlyMap<string, boolean>', "type: 'boolean', map: true"],
  ['x = new Map<string, Mode>()', MODE],
  ["x = new Map([['a', 1]])", "type: 'number'"],
  ['x?: readonly [name: string, size: number]', "type: ['string', 'number']"],
  ['x: [number, number] = [1, 2]', "type: ['number', 'number']"],
])('%s', (field, options) => {
  const derived = trial(`${DERIVE}${SHARED}\nexport class Main { @Param ${field} }`);
  const plain = trial(`${PLAIN}${SHARED}\nexport class Main { @Param({ ${options} }) ${field} }`);
  test(`is { ${options} }`, () => expectSameCommand(derived(), plain()));
});

describe.each([
  ["@Param({ type: 'integer' }) x?: number", '-x 1.5', /whole number/],
  ['@Param({ required: false }) x!: number', '', {}],
  ['@Param(false) x!: number', '', {}],
  ['@Param(true) x?: number', '', /missing/],
  ['@Param({ type: undefined }) x?: number', '-x 1', { x: 1 }],
  ["@Param({ choices: ['dev'] }) x?: Mode", '-x prod', /takes dev/],
  ['@Param({ choices: Level }) x?: number', '-x very-loud', { x: 1 }],
  ['@Param({ type: half }) x = Level.Quiet', '-x ab', { x: 1 }],
  ['@Param({ type: half }) x?: Config[]', '-x ab -x abcd', { x: [1, 2] }],
  ['@Param({ type: (text) => [...text], multiple: false }) x: string[] = []', '-x ab', { x: ['a', 'b'] }],
  ['@Param({ type: (text) => [text, 1] }) x: [string, number] = ["", 0]', '-x a', { x: ['a', 1] }],
  ["@Param({ type: 'integer' }) x?: [number, number]", '-x 1 2', { x: [1, 2] }],
  ["@Param({ type: 'number', arity: { min: 1, max: 2 } }) x?: [number, number?]", '-x 1', { x: [1] }],
  ["@Param({ type: (text) => [text, 1] }) x: [Mode, 1] = ['dev', 1]", '-x prod', { x: ['prod', 1] }],
  ['@Param({ multiple: true }) x?: Set<number>', '-x 1', { x: { Set: [1] } }],
  ['@Param({ arity: 2 }) x?: [string, number]', '-x a 2', { x: ['a', 2] }],
  ["@Param({ separator: ',' }) x?: Set<number>", '-x 1,1,2', { x: { Set: [1, 2] } }],
  ['@Param({ ...{ type: half } }) x?: Config', '-x ab', { x: 1 }],
  ['@Param(Object.assign({ type: half })) x?: Config', '-x ab', { x: 1 }],
  ["@Param({ arity: 'optional', negatable: true }) x?: number | boolean", '-x 3', { x: 3 }],
  ["@Param({ arity: 'optional' }) x: string | boolean = false", '-x no', { x: 'no' }],
  ["@Param({ arity: 'optional', type: 'boolean' }) x = true", '-x no', { x: false }],
  [`@Param(JSON.parse('{"arity":"optional"}')) x = true`, '-x no', { x: false }],
  ["@Opt('color', { negatable: true }) x = true", '--no-color', { x: false }],
  ["@Param x?: 'auto' | 1 | 2", '-x 2', { x: 2 }],
  ["@Param x?: 'auto' | 1 | 2", '-x auto', { x: 'auto' }],
  ['@Flag x?: boolean', '', {}],
  ['@Flag x: boolean | undefined', '', {}],
  ['@Flag x?: boolean = true', '', { x: true }],
  ['@Flag x: boolean', '', { x: false }],
  ['@Flag({ count: true }) x?: number', '-xx', { x: 2 }],
  ['@Positional x!: number[]', '', /missing <x/],
  ['@Opt("j,jobs=4") x!: number', '', { x: 4 }],
  ['@Opt("f") x?: boolean', '', {}],
  ['@Opt("f") x?: boolean', '-f', { x: true }],
  ['@Opt("v", { count: true }) x: number = 0', '-vv', { x: 2 }],
  ['@Opt("m") x?: Mode[]', '-m dev', { x: ['dev'] }],
  ['@Rest x!: string[]', '-- a', { x: ['a'] }],
])('%s', (field, commandLine, expected) => {
  const report = trial(`${DERIVE}${SHARED}\nexport class Main { ${field} }`, commandLine);
  test(`reads '${commandLine}'`, () => {
    expect(report().error).toBeUndefined();
    expect(report().parses[0]).toEqual(
      expected instanceof RegExp ? { error: expect.stringMatching(expected) } : expected,
    );
  });
});

const KINDS = "export type Mode = 'dev' | 'prod';";

describe.each<[string, string, Files]>([
  ["import type { Mode as M } from './kinds.js'", 'M', { 'kinds.ts': KINDS }],
  ["import type { Mode } from './kinds.ts'", 'Mode', { 'kinds.ts': KINDS }],
  ["import type { Mode } from './kinds'", 'Mode', { 'kinds/index.tsx': KINDS }],
  ["import type { Mode } from './kinds.mjs'", 'Mode', { 'kinds.mts': KINDS }],
  ["import type { Mode } from './kinds.cjs'", 'Mode', { 'kinds.d.cts': KINDS }],
  ["import type { Mode } from './a.b'", 'Mode', { 'a.b.ts': KINDS, 'a.b.js': '' }],
  ["import type * as kinds from './kinds.js'", 'kinds.Mode', { 'kinds.ts': KINDS }],
  ["import type kinds = require('./kinds.js')", 'kinds.Mode', { 'kinds.ts': KINDS }],
  ['', "import('./kinds.js').Mode", { 'kinds.ts': KINDS }],
  ["import type M from './kinds.js'", 'M', { 'kinds.ts': `${KINDS} export default Mode;` }],
  [
    "import type list from './list.js'",
    '(typeof list)[number]',
    { 'list.ts': "export default ['dev', 'prod'] as const" },
  ],
  ["import type table from './table.json'", 'keyof typeof table', { 'table.json': '{ "dev": 1, "prod": 2 }' }],
  ["import type { all } from './a.js'", 'all.Mode', { 'a.ts': "export * as all from './kinds.js'", 'kinds.ts': KINDS }],
  [
    "import type { M } from './a.js'",
    'M',
    {
      'a.ts': "export * from 'some-package'; export * from './b.js'; type M = number;",
      'b.ts': "export * from './a.js'; export type { Mode as M } from './c.js';",
      'c.ts': "import { type Mode } from './kinds.js'; export { Mode };",
      'kinds.ts': `\uFEFF${KINDS} throw new Error('it ran');`,
    },
  ],
  [
    "import type { Mode } from '@/kinds'",
    'Mode',
    {
      'tsconfig.json': '{ // a comment\n "extends": "./config/base.json", }',
      'config/base.json': tsconfig({ paths: { '@/*': ['../missing/*', '../src/*'] } }),
      'src/kinds.ts': KINDS,
    },
  ],
  [
    "import type { Mode } from '~kinds'",
    'Mode',
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': tsconfig({ paths: { '~kinds': ['./kinds.ts'] } }),
      'kinds.ts': KINDS,
    },
  ],
  [
    "import type { Mode } from '#lib/kinds.js'",
    'Mode',
    {
      'package.json': '{ "type": "module", "imports": { "#lib/*": "./dist/lib/*" } }',
      'tsconfig.json': tsconfig({ rootDir: '.', outDir: 'dist' }),
      'lib/kinds.ts': KINDS,
    },
  ],
])('%s', (line, type, files) => {
  const report = trial({ 'main.ts': `${DERIVE}\n${line}\nexport class Main { @Param x?: ${type} }`, ...files });
  test(`leads to ${type}`, () => {
    expect(report().error).toBeUndefined();
    expect(report().spec.fields.x?.choices).toEqual(['dev', 'prod']);
  });
});

describe('the nearest declaration of a name is used', () => {
  const report = trial(
    `${DERIVE} import { URL } from 'node:url'; type T = string; type Date = 'today';
    function make() { type T = number; return class { @Param a?: T; @Param b?: Date; @Param c?: URL }; }
    export const Main = make();`,
    '-a 1 -b today -c HTTP://example.org',
  );
  test('in a function, and over a global', () => {
    expect(report().parses).toEqual([{ a: 1, b: 'today', c: 'http://example.org/' }]);
  });
});
