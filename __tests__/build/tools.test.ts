// The ways to turn the step on. The matrix tries each real tool; these are the edges.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { argclass, repository, start, workspace } from '../bin/workspace.js';
import { DERIVE, node, project, registered, tsconfig, write } from './project.js';

const MAIN = `${DERIVE} import { run } from 'argclass/derive';
import type { Mode } from './mode.js';
@Command({
  validate: (main) => !console.log(new Error().stack.split('\\n')[1]),
})
class Main {
  /** How
   * to run */
  @Param({
    validate: () => !console.log(new Error().stack.split('\\n')[1]),
  })
  mode?: Mode;
  run() { console.log(new Error().stack.split('\\n')[1], this.mode); }
}
void run(new Main());
`;
const FILES = { 'main.ts': MAIN, 'mode.ts': "export type Mode = 'dev';" };
const LINES = /main\.ts:10:\d+.*\n.*main\.ts:4:\d+.*\n.*main\.ts:13:23\)? dev\n$/;
const BROKEN = `${DERIVE}\nclass A { @Param a?: object; @Param b?: symbol }`;

/** Runs a script in a project, and gives the JSON that it prints. */
function evaluate(folder: string, script: string): unknown {
  write(folder, { 'script.js': script });
  const { stdout, stderr } = node(folder, 'script.js');
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe('transform', () => {
  const folder = project({ ...FILES, 'stripped.ts': `${DERIVE} class A { @Param mode: 'a' | 'b' = 'a' }` });
  let seen: Record<string, unknown> & { result: { code: string; map: object; dependencies: string[] } };
  beforeAll(() => {
    seen = evaluate(
      folder,
      `import { readFileSync } from 'node:fs'; import { createRequire } from 'node:module';
      import { transform } from 'argclass/build';
      const require = createRequire(import.meta.url);
      const message = (act) => { try { act(); } catch (error) { return error.message; } };
      const idle = [transform('class { @@', 'a.ts'), transform("import 'argclass'; @A class B {}", 'a.css')];
      const isParserLoaded = Object.keys(require.cache).some((path) => path.includes('oxc-parser'));
      const others = [
        "import { Param } from 'other'; import 'argclass/derive'; class A { @Param a?: object }",
        "import { Param } from 'argclass/derive'; (Param) => class { @Param a?: object }",
        "// import { Param } from 'argclass/derive'\\nclass A { @Param a?: object }",
      ].map((text) => transform(text, 'a.ts'));
      console.log(JSON.stringify({
        idle, isParserLoaded, others,
        result: require('argclass/build').transform(readFileSync('main.ts', 'utf8'), 'main.ts'),
        foreign: transform("import { Flag } from 'argclass'; class A { @Other() @Flag a = false }", 'a.ts').code,
        stripped: message(() => transform(${JSON.stringify(`${DERIVE} class A { @Param mode = 'a' }`)}, 'stripped.ts')),
        misused: message(() => transform('')),
      }));`,
    ) as typeof seen;
  });

  test('does not even load the parser for a file that does not mention argclass', () => {
    expect(seen).toMatchObject({ idle: [null, null], isParserLoaded: false });
  });
  test('leaves alone what only looks like its own', () => expect(seen.others).toEqual([null, null, null]));
  test("keeps other libraries' decorators", () => expect(seen.foreign).toMatch(/^(?!.*@Flag).*@Other\(\)/));
  test('gives a map and the files that it read', () => {
    expect(seen.result).toMatchObject({
      map: { version: 3, sourcesContent: [MAIN] },
      dependencies: [join(folder, 'mode.ts')],
    });
  });
  test('keeps code on its line', () => {
    const linesOf = (text: string): boolean[] => text.split('\n').map((line) => line.includes('new Error'));
    expect(linesOf(seen.result.code)).toEqual(linesOf(MAIN));
  });
  test('refuses a text whose types were stripped', () =>
    expect(seen.stripped).toMatch(/stripped the type of mode.*argclass\/register/));
  test('refuses a call without a path', () => expect(seen.misused).toMatch(/text and its path/));
});

describe('argclass/register', () => {
  const folder = project({
    ...FILES,
    'broken.ts': BROKEN,
    'common/package.json': '{ "type": "commonjs" }',
    'common/main.ts': `import { E } from './enum.js'; console.log(require.main === module, E.A);`,
    'common/enum.ts': 'export enum E { A = 7 }',
    'no #type %/package.json': '{}',
    'no #type %/main.ts': "console.log((await import('../common/enum.js')).E.A);",
  });

  test('keeps the lines of stack traces', () =>
    expect(registered(folder, 'main.ts', '--mode=dev').stdout).toMatch(LINES));
  test('runs CommonJS', () =>
    expect(registered(folder, 'common/main.ts')).toEqual({ status: 0, stdout: 'true 7\n', stderr: '' }));
  test('runs a module in a package of no type', () =>
    expect(registered(folder, 'no #type %/main.ts').stdout).toBe('7\n'));
  test('ends with the errors of a file', () => {
    expect(registered(folder, 'broken.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/broken\.ts:2:22[^]*broken\.ts:2:41/),
    });
  });

  const edited = project(FILES);
  test('sees a change in another file at the next run, and outlives a damaged cache', () => {
    expect(registered(edited, 'main.ts', '-h').stdout).toContain('dev');
    write(edited, { 'mode.ts': "export type Mode = 'changed';" });
    expect(registered(edited, 'main.ts', '-h').stdout).toContain('changed');
    const cache = join(edited, 'node_modules/.cache/argclass');
    expect(readdirSync(cache)).toHaveLength(1);
    write(cache, { [readdirSync(cache)[0] as string]: '{ "inp' });
    expect(registered(edited, 'main.ts', '-h').stdout).toContain('changed');
  });

  const bare = workspace({ 'package.json': '{ "type": "module" }', ...FILES });
  test('names the command that installs a missing peer', () => {
    for (const path of ['package.json', 'dist'])
      cpSync(join(repository, path), join(bare, 'node_modules/argclass', path), { recursive: true });
    expect(registered(bare, 'main.ts').stderr).toContain('npm install --save-dev oxc-parser esbuild');
    expect(node(bare, 'node_modules/argclass/dist/bin.js', 'build', 'main.ts', '-o', 'a.js')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: .*npm install --save-dev esbuild oxc-parser\n$/),
    });
  });
});

describe('plugins', () => {
  const folder = project({ ...FILES, 'broken.ts': BROKEN }, ['esbuild', 'rollup']);

  test('esbuild gets each error with its place', () => {
    const script = `import { build } from 'esbuild'; import { esbuildPlugin } from 'argclass/build';
      const { errors } = await build({ entryPoints: ['broken.ts'], write: false, logLevel: 'silent', plugins: [esbuildPlugin()] }).catch((error) => error);
      console.log(JSON.stringify(errors.map(({ location }) => [location.line, location.column])));`;
    expect(evaluate(folder, script)).toEqual([
      [2, 21],
      [2, 40],
    ]);
  });

  test('rollup needs no other plugin, and watches the files that were read', () => {
    const script = `import { rollup } from 'rollup'; import { rollupPlugin } from 'argclass/build';
      const bundle = await rollup({ input: 'main.ts', external: /^argclass/, plugins: [rollupPlugin()] });
      await bundle.write({ file: 'out.js', sourcemap: true });
      console.log(JSON.stringify(bundle.watchFiles));`;
    expect(evaluate(folder, script)).toContain(join(folder, 'mode.ts'));
    expect(node(folder, '--enable-source-maps', 'out.js', '--mode=dev').stdout).toMatch(LINES);
  });
});

describe('argclass/jest', () => {
  const folder = project(
    {
      'package.json': JSON.stringify({
        jest: { cacheDirectory: '<rootDir>/cache', transform: { '\\.ts$': ['argclass/jest', {}] } },
      }),
      'tsconfig.json': tsconfig({
        module: 'CommonJS',
        moduleResolution: 'bundler',
        lib: ['ES2022'],
        types: ['jest', 'node'],
        skipLibCheck: true,
        noUnusedLocals: true,
      }),
      'mode.ts': FILES['mode.ts'],
      'add.ts': 'export class Add {}',
      'a.test.ts': `import { Param, Subcommand, helpText } from 'argclass/derive';
        import type { Add } from './add.js'; import type { Mode } from './mode.js';
        class Main { @Param mode?: Mode; @Subcommand add?: Add }
        test('it', () => { throw new Error(helpText(new Main())); });`,
    },
    ['@types'],
  );
  const jest = (): string => node(folder, join(repository, 'node_modules/jest/bin/jest.js'), '--no-color').stderr;

  const odd = project({ 'a$$b/other.json': tsconfig() });
  test('finds a tsconfig under <rootDir>, whatever that folder is called', () => {
    const script = `import { createTransformer } from 'argclass/jest';
      const transformer = createTransformer({ tsconfig: '<rootDir>/other.json' });
      const rootDir = ${JSON.stringify(join(odd, 'a$$b'))};
      try { transformer.process(${JSON.stringify(BROKEN)}, rootDir + '/broken.ts', { config: { rootDir } }); }
      catch (error) { console.log(JSON.stringify(error.message)); }`;
    expect(evaluate(odd, script)).toContain('broken.ts:2:22: A.a');
  });

  // ts-jest loads a whole compiler for each run.
  (process.env.ARGCLASS_LONG ? test : test.skip)(
    'keeps places, sees a change in another file, and reports type errors',
    () => {
      expect(jest()).toMatch(/dev[^]*a\.test\.ts:4:34/);
      write(folder, { 'mode.ts': "export type Mode = 'dev' | 'changed';" });
      expect(jest()).toContain('changed');
      write(folder, {
        'a.test.ts': `${readFileSync(join(folder, 'a.test.ts'), 'utf8')}\nexport const n: number = '';`,
      });
      expect(jest()).toMatch(/a\.test\.ts.*5.*TS2322/);
    },
  );
});

describe('argclass build', () => {
  const folder = project({
    ...FILES,
    'broken.ts': BROKEN,
    'tsconfig.json': tsconfig({ paths: { '@/*': ['./*'] } }),
    'uses.ts':
      "#!/usr/bin/env -S node --no-warnings\nimport { name } from 'other'; import own from '@/own.cjs'; console.log(name, own);",
    'own.cjs': "module.exports = require('node:path').basename(__filename);",
    'node_modules/other/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/other/index.js': "export const name = 'left outside';",
  });
  const build = (...words: string[]) => argclass(['build', ...words], { cwd: folder });
  const elsewhere = workspace();

  test('writes one executable file, with argclass inside', () => {
    const out = join(elsewhere, 'new/tool.mjs');
    expect(build('main.ts', '--out', out)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readdirSync(join(elsewhere, 'new'))).toEqual(['tool.mjs']);
    expect(start(out, ['--help'], {}).stdout).toMatch(/How to run.*dev/);
    expect(node(elsewhere, '--enable-source-maps', out, '--mode=dev').stdout).toMatch(LINES);
  });

  test('leaves packages outside, and takes aliases, CommonJS and its own #! line in', () => {
    expect(build('uses.ts', '-o', 'uses.mjs').status).toBe(0);
    expect(readFileSync(join(folder, 'uses.mjs'), 'utf8')).toMatch(/^#!.*--no-warnings\n(?![^]*(#!|left outside))/);
    expect(node(folder, 'uses.mjs').stdout).toBe('left outside uses.mjs\n');
  });

  test('leaves the earlier file when it fails', () => {
    write(folder, { 'kept.js': 'earlier' });
    expect(build('broken.ts', '-o', 'kept.js')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .*broken\.ts:2:22: A\.a[^]*\nerror: .*broken\.ts:2:41: A\.b/),
    });
    expect(readFileSync(join(folder, 'kept.js'), 'utf8')).toBe('earlier');
  });

  test.each([
    ['none.ts', 'a.js', 'no such file'],
    ['main.ts', 'main.ts', 'end its name in .js'],
    ['own.mjs', 'own.mjs', "program's own files"],
    ['main.ts', 'node_modules', 'it is a folder'],
  ])('refuses %s --out %s', (entry, out, cause) => {
    write(folder, { 'own.mjs': '' });
    expect(build(entry, '--out', out)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(statSync(join(folder, 'own.mjs')).size).toBe(0);
  });

  (process.platform === 'win32' ? test.skip : test)('writes through a link, and leaves a pipe in its place', () => {
    write(folder, { 'linked.js': 'earlier' });
    symlinkSync('linked.js', join(folder, 'link.js'));
    expect(build('main.ts', '-o', 'link.js').status).toBe(0);
    expect(readFileSync(join(folder, 'linked.js'), 'utf8')).toMatch(/^#!/);
    start('mkfifo', [join(folder, 'pipe')], {});
    expect(build('main.ts', '-o', 'pipe')).toMatchObject({ status: 2, stderr: expect.stringContaining('a pipe') });
    expect(statSync(join(folder, 'pipe')).isFIFO()).toBe(true);
  });

  const watched = project(FILES);
  test('--watch builds again when a type changes in another file, after an error too', async () => {
    const words = [join(repository, 'dist/bin.js'), 'build', 'main.ts', '-o', 'out.js', '--watch'];
    const child = spawn(process.execPath, words, { cwd: watched, env: { PATH: process.env.PATH }, timeout: 100_000 });
    const exited = once(child, 'exit');
    const reports = child.stderr.setEncoding('utf8')[Symbol.asyncIterator]();
    const next = async (): Promise<string> => (await reports.next()).value as string;
    try {
      expect(await next()).toContain('Built');
      write(watched, { 'mode.ts': 'export type Mode = object;' });
      expect(await next()).toContain('Main.mode');
      write(watched, { 'mode.ts': "export type Mode = 'mended';" });
      expect(await next()).toContain('Built');
      expect(node(watched, 'out.js', '-h').stdout).toContain('mended');
    } finally {
      child.kill();
      await exited;
    }
  });
});
