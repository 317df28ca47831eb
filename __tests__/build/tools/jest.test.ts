import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../../bin/workspace.js';
import { node, project, tsconfig, write } from '../project.js';
import { BROKEN, evaluate, FILES, UNSURE } from './fixtures.js';

const directory = project(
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
const runJest = (): string => node(directory, join(repository, 'node_modules/jest/bin/jest.js'), '--no-color').stderr;

const odd = project({ 'a$$b/other.json': tsconfig() });
test('finds a tsconfig under <rootDir>, whatever that directory is called', () => {
  const script = `import { createTransformer } from 'argclass/jest';
    const transformer = createTransformer({ tsconfig: '<rootDir>/other.json' });
    const rootDir = ${JSON.stringify(join(odd, 'a$$b'))};
    try { transformer.process(${JSON.stringify(BROKEN)}, rootDir + '/broken.ts', { config: { rootDir } }); }
    catch (error) { console.log(JSON.stringify(error.message)); }`;
  expect(evaluate(odd, script)).toContain('broken.ts:2:22: A.a');
});

// ts-jest loads a whole compiler for each run.
(process.env.ARGCLASS_LONG ? test : test.skip)(
  'keeps positions, sees a change in another file, and reports type errors',
  () => {
    expect(runJest()).toMatch(/dev[^]*a\.test\.ts:4:32/);
    write(directory, { 'mode.ts': "export type Mode = 'dev' | 'changed';" });
    expect(runJest()).toContain('changed');
    write(directory, {
      'a.test.ts': `${readFileSync(join(directory, 'a.test.ts'), 'utf8')}\nexport const n: number = '';`,
    });
    expect(runJest()).toMatch(/a\.test\.ts.*5.*TS2322/);
  },
);

describe('with isolated modules', () => {
  const isolated = project({
    'package.json': JSON.stringify({
      jest: { cacheDirectory: '<rootDir>/cache', transform: { '\\.ts$': ['argclass/jest', {}] } },
    }),
    'tsconfig.json': tsconfig({ module: 'CommonJS', moduleResolution: 'bundler', isolatedModules: true }),
    'mode.ts': FILES['mode.ts'],
    'unsure.ts': UNSURE,
  });

  test('reads UTF-16, and with a warm cache still warns and sees a type change in another file', () => {
    const source = `\uFEFFimport { Param, helpText } from 'argclass/derive'; import type { Mode } from './mode'; import './unsure';
      class Main { @Param mode?: Mode }
      test('it', () => { throw new Error(helpText(new Main())); });`;
    writeFileSync(join(isolated, 'a.test.ts'), source, 'utf16le');
    const run = (): string => node(isolated, join(repository, 'node_modules/jest/bin/jest.js'), '--no-color').stderr;
    expect(run()).toMatch(/unsure\.ts:2:\d+: A\.jobs[^]*choices: dev/);
    write(isolated, { 'mode.ts': "export type Mode = 'changed';" });
    expect(run()).toMatch(/unsure\.ts:2:\d+: A\.jobs[^]*choices: changed/);
  });
});
