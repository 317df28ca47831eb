import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repository, workspace } from '../../bin/workspace.js';
import { node, project, registered, write } from '../project.js';
import { BROKEN, expectTypeChangesSeen, FILES, STACK_FRAMES, UNSURE, watch } from './fixtures.js';

const directory = project({
  ...FILES,
  'broken.ts': BROKEN,
  'common/package.json': '{ "type": "commonjs" }',
  'common/main.ts': `import { E } from './enum.js'; console.log(require.main === module, E.A);`,
  'common/enum.ts': 'export enum E { A = 7 }',
  'no #type %/package.json': '{}',
  'no #type %/main.ts': "console.log((await import('../common/enum.js')).E.A);",
});

test('keeps the lines of stack traces', () =>
  expect(registered(directory, 'main.ts', '--mode=dev').stdout).toMatch(STACK_FRAMES));
test('runs CommonJS', () =>
  expect(registered(directory, 'common/main.ts')).toEqual({ status: 0, stdout: 'true 7\n', stderr: '' }));
test('runs a module in a package without a type', () =>
  expect(registered(directory, 'no #type %/main.ts').stdout).toBe('7\n'));
test('exits with all the errors of a file', () => {
  expect(registered(directory, 'broken.ts')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/broken\.ts:2:22[^]*broken\.ts:2:41/),
  });
});

const edited = project(FILES);
test('sees a change in another file at the next run, and survives a damaged cache', () => {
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

describe.each(['module', 'commonjs'])('in a package of type %s', (type) => {
  const files = { 'package.json': JSON.stringify({ type }), ...FILES };
  const unsure = project({ ...files, 'unsure.ts': UNSURE, 'exits.ts': "import './unsure.js'; process.exit(0);" });

  test('prints a warning once, from the cache too, even if the program exits at once', () => {
    for (const { status, stderr } of [registered(unsure, 'exits.ts'), registered(unsure, 'exits.ts')]) {
      expect(status).toBe(0);
      expect(stderr.match(/ArgclassWarning: .*unsure\.ts:2:\d+: /g)).toHaveLength(1);
      expect(stderr).not.toMatch(/\n +at /);
    }
  });
  test('--no-warnings hides it', () => expect(registered(unsure, '--no-warnings', 'exits.ts').stderr).toBe(''));

  const watched = project(files);
  test(
    'node --watch restarts when a type changes in another file',
    () => watch(watched, ['--watch', '--import', 'argclass/register', 'main.ts', '-h'], expectTypeChangesSeen),
    110_000,
  );
});
