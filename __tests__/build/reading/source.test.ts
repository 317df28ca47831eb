// Source files and tsconfig.json files in the encodings that people save them in.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { argclass } from '../../bin/workspace.js';
import { DERIVE, project, registered, trials, tsconfig } from '../project.js';
import { evaluate } from '../tools/fixtures.js';

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE without a byte-order mark': (text) => Buffer.from(text, 'utf16le'),
};
const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

const MAIN = `${DERIVE}\r\nimport type { Drink } from '@/drink.js';\r\nexport class Main { /** Où */ @Param drink?: Drink }`;
const FILES = {
  'main.ts': MAIN,
  'lib/drink.ts': "export type Drink = 'café' | 'thé';",
  'tsconfig.json': '{ "extends": "./base.json", /* é */ }',
  'base.json': tsconfig({ paths: { '@/*': ['./lib/*'] } }),
};

const trial = trials();
/** A trial of `FILES`, with some of them replaced. */
const trialWith = (files: Record<string, string | Buffer>) => trial({ ...FILES, ...files } as Record<string, string>);

describe.each(Object.entries(ENCODINGS))('%s', (_, encode) => {
  const report = trialWith(Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, encode(text)])));
  test('reads as UTF-8 does', () => expect(report().help).toContain('Où [choices: café, thé]'));
});

describe.each<[string, Record<string, string | Buffer>]>([
  ['Windows-1252 in a comment that is not help', { 'main.ts': latin1(`/** © */\n${MAIN.replace('Où', 'Go')} // é`) }],
  ['Windows-1252 in a comment of tsconfig.json', { 'tsconfig.json': latin1(FILES['tsconfig.json']) }],
  [
    'a repeated key and a no-break space in tsconfig.json',
    { 'tsconfig.json': '{\u00a0"extends": "x", "extends": "./base.json" }' },
  ],
  ['a replacement character that is meant', { 'main.ts': MAIN.replace('Où', '\uFFFD') }],
  ['NUL characters in a string', { 'main.ts': `${MAIN}; '\0\0\0\0'` }],
])('%s', (_, files) => {
  const report = trialWith(files);
  test('is accepted', () => expect(report().help).toContain('[choices: café, thé]'));
});

describe.each<[Record<string, string | Buffer>, RegExp]>([
  [{ 'lib/drink.ts': latin1(FILES['lib/drink.ts']) }, /drink\.ts:1:25: .*Windows-1252; save it as UTF-8/],
  [{ 'main.ts': latin1(MAIN) }, /main\.ts:3:26: .*Windows-1252/],
  [{ 'main.ts': latin1("console.log('é');") }, /main\.ts:1:14: .*Windows-1252/],
  [{ 'main.ts': Buffer.from('\uFEFF\0/\0/\0', 'utf16le') }, /main\.ts: .*UTF-32/],
  [{ 'tsconfig.json': '{\n"compilerOptions": {"target" "ES2022"' }, /tsconfig\.json:2: .*expected ':'/],
  [{ 'base.json': '{\n\n"a": 1' }, /base\.json:3: .*expected '}'/],
  [{ 'tsconfig.json': '[]' }, /tsconfig\.json: .*JSON object/],
  [{ 'tsconfig.json': '{ "extends": "./none.json" }' }, /tsconfig\.json: .*none\.json' not found/],
])('a file that cannot be read', (files, expected) => {
  const report = trialWith(files);
  test(`is reported as ${expected}`, () => expect(report().error).toMatch(expected));
});

describe('a bundler', () => {
  const directory = project({}, ['esbuild', 'rollup']);
  const files = {
    ...FILES,
    'main.ts': `${MAIN}\nexport { other } from '@/other.js';`,
    'other.ts': 'export const other = 424242;',
  };

  beforeAll(() => {
    for (const [path, text] of Object.entries(files))
      writeFileSync(join(directory, path.replace('lib/', '')), text.replace('lib/', ''), 'utf16le');
  });

  test('argclass build reads source and tsconfig.json in UTF-16', () => {
    expect(argclass(['build', 'main.ts', '--out', 'out.js'], { cwd: directory }).stderr).toBe('');
    expect(readFileSync(join(directory, 'out.js'), 'utf8')).toContain('424242');
  });

  test.each([
    [
      'esbuild',
      "(await host.build({ entryPoints: ['main.ts'], bundle: true, packages: 'external', write: false, plugins: [esbuildPlugin()] })).outputFiles[0].text",
    ],
    [
      'rollup',
      "(await (await host.rollup({ input: 'main.ts', external: /^argclass/, plugins: [rollupPlugin()] })).generate({})).output[0].code",
    ],
  ])('%s gets source and tsconfig.json in UTF-16', (host, build) => {
    const script = `import * as host from '${host}'; import { esbuildPlugin, rollupPlugin } from 'argclass/build';
      console.log(JSON.stringify(${build}));`;
    const code = evaluate(directory, script);
    expect(code).toContain('424242');
    expect(code).toContain('caf');
  });
});

const empty = project({ 'tsconfig.json': '', 'main.ts': 'console.log(1 as number);' });
test('an empty tsconfig.json is accepted, as by TypeScript', () =>
  expect(registered(empty, 'main.ts').stdout).toBe('1\n'));
