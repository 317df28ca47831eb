// `argclass build`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { argclass, repository, start, workspace } from '../../bin/workspace.js';
import { node, project, tsconfig, write } from '../project.js';
import { BROKEN, FILES, STACK_FRAMES } from '../tools/fixtures.js';

const directory = project({
  ...FILES,
  'broken.ts': BROKEN,
  'tsconfig.json': tsconfig({ paths: { '@/*': ['./*'] } }),
  'uses.ts':
    "#!/usr/bin/env -S node --no-warnings\nimport { name } from 'other'; import own from '@/own.cjs'; console.log(name, own);",
  'own.cjs': "module.exports = require('node:path').basename(__filename);",
  'node_modules/other/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/other/index.js': "export const name = 'left outside';",
});
const build = (...args: string[]) => argclass(['build', ...args], { cwd: directory });
const elsewhere = workspace();

test('writes one executable file, with argclass inside', () => {
  const out = join(elsewhere, 'new/tool.mjs');
  expect(build('main.ts', '--out', out)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readdirSync(join(elsewhere, 'new'))).toEqual(['tool.mjs']);
  expect(start(out, ['--help'], {}).stdout).toMatch(/How to run.*dev/);
  expect(node(elsewhere, '--enable-source-maps', out, '--mode=dev').stdout).toMatch(STACK_FRAMES);
});

test('leaves packages outside, and takes aliases, CommonJS and its own #! line in', () => {
  expect(build('uses.ts', '-o', 'uses.mjs').status).toBe(0);
  expect(readFileSync(join(directory, 'uses.mjs'), 'utf8')).toMatch(/^#!.*--no-warnings\n(?![^]*(#!|left outside))/);
  expect(node(directory, 'uses.mjs').stdout).toBe('left outside own.cjs\n');
});

test('leaves the earlier file when it fails', () => {
  write(directory, { 'kept.js': 'earlier' });
  expect(build('broken.ts', '-o', 'kept.js')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*broken\.ts:2:22: A\.a[^]*\nerror: .*broken\.ts:2:41: A\.b/),
  });
  expect(readFileSync(join(directory, 'kept.js'), 'utf8')).toBe('earlier');
});

test.each([
  ['none.ts', 'a.js', 'no such file'],
  ['main.ts', 'main.ts', 'end its name in .js'],
  ['own.mjs', 'own.mjs', "program's own files"],
  ['main.ts', 'node_modules', 'it is a directory'],
])('rejects %s --out %s', (entry, out, cause) => {
  write(directory, { 'own.mjs': '' });
  expect(build(entry, '--out', out)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(statSync(join(directory, 'own.mjs')).size).toBe(0);
});

(process.platform === 'win32' ? test.skip : test)('writes through a link, and leaves a pipe in its place', () => {
  write(directory, { 'linked.js': 'earlier' });
  symlinkSync('linked.js', join(directory, 'link.js'));
  expect(build('main.ts', '-o', 'link.js').status).toBe(0);
  expect(readFileSync(join(directory, 'linked.js'), 'utf8')).toMatch(/^#!/);
  start('mkfifo', [join(directory, 'pipe')], {});
  expect(build('main.ts', '-o', 'pipe')).toMatchObject({ status: 2, stderr: expect.stringContaining('a pipe') });
  expect(statSync(join(directory, 'pipe')).isFIFO()).toBe(true);
});

const watched = project(FILES);
test('--watch builds again when a type changes in another file, after an error too', async () => {
  const args = [join(repository, 'dist/bin.js'), 'build', 'main.ts', '-o', 'out.js', '--watch'];
  const child = spawn(process.execPath, args, { cwd: watched, env: { PATH: process.env.PATH }, timeout: 100_000 });
  const exited = once(child, 'exit');
  const reports = child.stderr.setEncoding('utf8')[Symbol.asyncIterator]();
  const next = async (): Promise<string> => (await reports.next()).value as string;
  try {
    expect(await next()).toContain('Built');
    write(watched, { 'mode.ts': 'export type Mode = object;' });
    expect(await next()).toContain('Main.mode');
    write(watched, { 'mode.ts': "export type Mode = 'fixed';" });
    expect(await next()).toContain('Built');
    expect(node(watched, 'out.js', '-h').stdout).toContain('fixed');
  } finally {
    child.kill();
    await exited;
  }
});
