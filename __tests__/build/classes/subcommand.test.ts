import { DERIVE, PLAIN, trials, tsconfig, type Files } from '../project.js';

const trial = trials();
const BODY = '{ @Positional count!: number }';
const ADD = `/** Write a note\n\nAt length */ class Add ${BODY}`;
const EXPORTED = `${DERIVE}\n${ADD.replace('class', 'export class')}`;

describe.each<[string, string, string, Files?]>([
  ['declared before', ADD, '@Subcommand add?: Add'],
  ['declared after', `\0${ADD}`, '@Subcommand() add: Add | undefined'],
  ['named, and declared after', `\0${ADD}`, '@Subcommand(() => Add) add?: unknown'],
  ['named, with options', ADD, '@Subcommand(Add, { heading: "Notes" }) add?: Add'],
  ['behind an alias', `${ADD} type A = Add | undefined;`, '@Subcommand add: A'],
  ['in a namespace', `namespace A.B {\n${ADD.replace('class', 'export class')} }`, '@Subcommand add?: A.B.Add'],
  ['an expression', `/** Write a note */ const Add = class ${BODY};`, '@Subcommand add?: InstanceType<typeof Add>'],
  ['given by a function', `${ADD} const load = async () => Add;`, '@Subcommand(load) add?: Add'],
  ['given with shared options', `${ADD} const shared: object = { heading: 'Notes' };`, '@Subcommand(shared) add?: Add'],
  ['generic', `/** Write a note */ class Add<T> ${BODY}`, '@Subcommand add?: Add<string>'],
  ['lazy, in the same file', ADD, '@Subcommand({ lazy: true }) add?: Add'],
  ['imported', "import { Add } from './add.js';", '@Subcommand add?: Add', { 'add.ts': EXPORTED }],
  ['imported as a type', "import type { Add as A } from './add.js';", '@Subcommand add?: A', { 'add.ts': EXPORTED }],
  ['in a namespace import', "import type * as all from './add';", '@Subcommand add?: all.Add', { 'add.ts': EXPORTED }],
  ['in an import type', '', "@Subcommand({ lazy: true }) add?: import('./add.js').Add", { 'add.ts': EXPORTED }],
  [
    'a default export',
    "import type Add from './add.js';",
    '@Subcommand({ lazy: true }) add?: Add',
    { 'add.ts': `${DERIVE}\n/** Write a note */ export default class ${BODY}` },
  ],
  [
    'passed on as a type only',
    "import type { A } from '@all';",
    '@Subcommand add?: A',
    {
      'tsconfig.json': tsconfig({ paths: { '@all': ['./all/index.ts'] } }),
      'all/index.ts': "export type { Renamed as A } from './add.mjs';",
      'all/add.mts': `${DERIVE}\n${ADD} export { Add as Renamed };`,
    },
  ],
  [
    'imported in a cycle',
    "import { Add } from './add.js';",
    '@Subcommand add?: Add',
    { 'add.ts': `import { Main } from './main.js'; export const parent = () => Main; ${EXPORTED}` },
  ],
  [
    'of plain argclass',
    "import type { Add } from './add.js';",
    '@Subcommand add?: Add',
    { 'add.ts': `${PLAIN}\n/** Write a note */ export class Add { @Positional({ type: 'number' }) count!: number }` },
  ],
  [
    'lazy, with a description of its own',
    "import type { Add } from './add.js';",
    '@Subcommand({ lazy: true }) add?: Add',
    { 'add.ts': `${DERIVE}\n/** Unused */ @Command({ description: 'Write a note\\nMore' }) export class Add ${BODY}` },
  ],
  [
    'loaded by a function',
    "import type { Add } from './add.js';",
    "@Subcommand(async () => (await import('./add.js')).Add) add?: Add",
    { 'add.ts': EXPORTED },
  ],
  [
    'from a package',
    "import type { Add } from 'notes';",
    '/** Write a note */ @Subcommand add?: Add',
    {
      'node_modules/notes/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/notes/index.js': `${PLAIN} export const Add = decorate(class {}, { count: Positional({ type: 'number' }) });`,
    },
  ],
])('a class that is %s', (_title, around, field, files) => {
  const [before, after = ''] = around.split('\0');
  const main = `${DERIVE}\n${before}\nexport class Main { ${field} }\n${after}`;
  const report = trial({ 'main.ts': main, ...files }, 'add 2', 'add --help');
  test('is a subcommand, with its comment', () => {
    expect(report().error).toBeUndefined();
    expect(report().parses).toEqual([{ add: { count: 2 } }, { error: expect.stringContaining('Write a note') }]);
    expect(report().help).toMatch(/add +Write a note\n/);
  });
});

describe('a lazy class', () => {
  const report = trial(
    {
      'main.ts': `${DERIVE} import { helpText, parseIntoAsync } from 'argclass'; import { Ship } from './ship.js';
        export class Main { @Subcommand({ lazy: true }) ship?: Ship; @Flag x = false }
        helpText(new Main()); await parseIntoAsync(new Main(), ['-x']);
        const early = 'shipLoaded' in globalThis;
        export const seen = () => [early, 'shipLoaded' in globalThis];`,
      'ship.ts':
        'globalThis.shipLoaded = true;\n/** Send it\n\nFar away\n@example ship now\n@deprecated walk */\nexport class Ship {}',
    },
    'ship --help',
  );
  test('loads only when it is chosen', () => expect(report().seen).toEqual([false, true]));
  test('has its comment, even in a file that does not mention argclass', () => {
    expect(report().parses[0]?.error).toMatch(/Send it\n\nFar away[^]*ship now/);
    expect(report().help).toMatch(/ship +Send it.*deprecated: walk/);
  });
});

describe('subcommands', () => {
  const nested = trial(
    `${DERIVE} export class Main { @Param n?: number; @Subcommand again?: Main }`,
    'again again -n 1',
  );
  test('may hold their own class', () => expect(nested().parses).toEqual([{ again: { again: { n: 1 } } }]));

  const required = trial(`${DERIVE} class A {} export class Main { @Subcommand add!: A }`, '');
  test('are required by !', () => expect(required().parses[0]?.error).toMatch(/missing a command/));

  const own = trial(`${DERIVE}\n${ADD} export class Main { /** Mine */ @Subcommand add?: Add }`);
  test("take the field's comment over the class's", () => expect(own().help).toMatch(/add +Mine\n/));
});
