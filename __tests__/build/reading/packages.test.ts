import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DERIVE, PLAIN, project, registered, trials, type Files } from '../project.js';
import { outcomes, withMember } from './outcomes.js';

const outcome = outcomes();
const trial = trials();

const installed = (declarations: string, others: Files = {}): Files => ({
  'node_modules/kinds/package.json': '{ "name": "kinds", "types": "index.d.ts" }',
  'node_modules/kinds/index.d.ts': declarations,
  ...Object.fromEntries(Object.entries(others).map(([path, text]) => [`node_modules/${path}`, text])),
});

const MODE = "type Mode = 'dev' | 'prod';";
const NAMED = "import { Mode } from 'kinds';";
const LIBRARY = `declare function lib(): void; declare namespace lib { ${MODE} } export = lib;`;

describe.each<[string, string, string, Files?]>([
  [NAMED, 'x?: Mode', `export declare ${MODE}`],
  [NAMED, 'x?: Mode', `${MODE} export declare const other: 1;`],
  [NAMED, 'x?: Mode', "type M = 'dev' | 'prod'; export { type M as Mode };"],
  [NAMED, 'x = Mode.Dev', "export declare const enum Mode { Dev = 'dev', Prod = 'prod' }"],
  [
    NAMED,
    'x?: Mode',
    "declare const ALL: readonly ['dev', 'prod']; export type Mode = (typeof ALL)[number]; export {};",
  ],
  [NAMED, 'x?: Mode', LIBRARY],
  [NAMED, 'x?: Mode', `declare module 'kinds' { ${MODE} }`],
  [NAMED, 'x?: Mode', `declare module 'kinds' { ${LIBRARY} }`],
  [NAMED, 'x?: Mode', "export * from './lib/mode.js';", { 'kinds/lib/mode.d.ts': `export ${MODE}` }],
  [NAMED, 'x?: Mode', "import inner = require('./inner'); export = inner;", { 'kinds/inner.d.ts': LIBRARY }],
  [NAMED, 'x?: Mode', `declare namespace A { ${MODE} } export import Mode = A.Mode;`],
  [
    NAMED,
    'x?: Mode',
    "export type * from 'other';",
    { 'other/package.json': '{}', 'other/index.d.ts': `export ${MODE}` },
  ],
  ["import lib from 'kinds';", 'x?: lib.Mode', LIBRARY],
  ["import * as lib from 'kinds';", 'x?: lib.Mode', LIBRARY],
  ["import lib = require('kinds');", 'x?: lib.Mode', LIBRARY],
  ['', "x?: import('kinds').A.B.Mode", `export declare namespace A.B { ${MODE} }`],
  ["import type { Options } from 'kinds';", "x?: Options['mode']", `${MODE} export interface Options { mode?: Mode }`],
  ["import { usual } from 'kinds';", 'x = usual', `${MODE} export declare const usual: Mode;`],
  ["import { pick } from 'kinds';", 'x = pick()', `${MODE} export declare function pick(): Mode;`],
  ["import { Mode } from 'plain';", 'x?: Mode', '', { '@types/plain/index.d.ts': `export ${MODE}` }],
])('%s %s', (imports, field, declarations, others) => {
  const result = outcome(withMember(imports, `@Param ${field}`), installed(declarations, others));
  test(`is read from ${declarations}`, () => {
    expect(result()).toEqual({ steps: [['x', 1, [], { choices: ['dev', 'prod'] }]], warnings: [] });
  });
});

describe.each([
  ['@Param x = value', 'export declare const value: string | number;'],
  ['@Param x = value', 'export declare const value: 80;'],
  ['@Param x = value.port', 'export declare const value: { readonly port: 80 };'],
  ['@Param x = value', "export declare const value: string & { brand: 'id' };"],
  ['@Param x = value()', 'export declare function value(): ReturnType<typeof other>;'],
  ['@Param x = value', 'export declare const other: 1;'],
  ['@Param x = value', 'export = = 1'],
  ['@Flag x?: value', 'export type value = boolean | string;'],
  ['@Param({ type: String }) x?: value', 'export = = 1'],
])('%s', (member, declarations) => {
  const result = outcome(withMember("import { value } from 'kinds';", member), installed(declarations));
  test(`works without the package's types, so ${declarations} is only a warning`, () => {
    expect(result().error).toBeUndefined();
    expect(result().warnings).toHaveLength(1);
    expect(result().steps[0]?.[3] || {}).not.toHaveProperty('choices');
  });
});

describe("a package's", () => {
  const hidden = outcome(withMember(NAMED, '@Param x?: Mode'), installed(`${MODE} export {};`));
  test('type that is not exported is an error', () =>
    expect(hidden().error).toMatch(/'kinds' exports no type named Mode/));

  const subcommand = trial(
    {
      'main.ts': `${DERIVE} import type { Add } from 'kinds'; export class Main { @Subcommand add?: Add }`,
      ...installed('export declare class Add { count: number }', {
        'kinds/package.json': '{ "type": "module", "exports": { "types": "./index.d.ts", "default": "./lib.js" } }',
        'kinds/lib.js': `${PLAIN} export const Add = decorate(class {}, { count: Positional({ type: 'number' }) });`,
      }),
    },
    'add 2',
  );
  test('class is imported by the name of the package, and not from beside its types', () =>
    expect(subcommand().parses).toEqual([{ add: { count: 2 } }]));
});

describe('a linked workspace package', () => {
  const directory = project({
    'packages/kinds/package.json': '{ "type": "module", "exports": "./index.ts" }',
    'packages/kinds/index.ts': 'export enum Level { Quiet, VeryLoud }',
    'main.ts': `${DERIVE} import { parseInto } from 'argclass'; import { Level } from 'kinds';
      class Main { @Param level = Level.Quiet } console.log(parseInto(new Main(), ['--level', 'very-loud']).level);`,
  });
  symlinkSync(join(directory, 'packages/kinds'), join(directory, 'node_modules/kinds'), 'junction');
  test('is read from its source', () =>
    expect(registered(directory, 'main.ts')).toMatchObject({ stdout: '1\n', stderr: '' }));
});
