import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { configSchema, manPage, markdown } from 'argclass/docs';
import { argclass, repository, start, workspace } from './workspace.js';

const spec = { spec: 1, name: 'tool', fields: { force: { kind: 'flag' } } };
const declare = `const Tool = lib.decorate(class { run() { fs.writeFileSync('ran', ''); } }, { force: lib.Flag() }, { name: 'tool' });`;
const esm = (rest: string) => `import * as lib from 'argclass'; import fs from 'node:fs'; ${declare} ${rest}`;
const cjs = (rest: string) => `const lib = require('argclass'); ${declare} ${rest}`;

const cwd = workspace({
  'class #1.mjs': esm('export default Tool;'),
  'instance.mjs': esm('export default new Tool();'),
  'named.mjs': esm('export { Tool };'),
  'noisy.mjs': esm('console.log("noise"); setInterval(() => {}, 1000); export default Tool;'),
  'runs.mjs': esm('await lib.run(new Tool()); export default Tool;'),
  'exits.mjs': esm('lib.parseOrExit(new Tool()); export default Tool;'),
  'throws.mjs': 'throw new Error("no database");',
  'bare.mjs': 'export default class Bare {}',
  'whole.cjs': cjs('module.exports = Tool;'),
  'compiled.cjs': cjs('Object.defineProperty(exports, "__esModule", { value: true }); exports.default = Tool;'),
  'named.cjs': cjs('module.exports = Object.assign({}, { Tool });'),
  'source.ts': '@Command() export default class Tool {}',
  'tool.json': JSON.stringify(spec),
  'utf16.json': Buffer.from(`\ufeff${JSON.stringify(spec)}`, 'utf16le'),
  utf16be: Buffer.from(JSON.stringify(spec), 'utf16le').swap16(),
  'latin1.json': Buffer.from('{"spec":1,"name":"café"}', 'latin1'),
  'mixed.json': Buffer.concat([Buffer.from('{"spec":1,\r\n'), Buffer.from('"name":"a"}\r\n', 'utf16le')]),
  'twice.json': '{"spec":1,"name":"a",\n"name":"b"}',
  'empty.json': '',
  'large.json': JSON.stringify({ spec: 1, fields: { size: { kind: 'param', type: 'number', max: 1e20 } } }),
  'deep.json': `{"spec":1,${'"fields":{"go":{"kind":"subcommand","command":{'.repeat(200)}${'}}}'.repeat(200)}}`,
  'unnamed.json': '{"spec":1}',
  'later.json': '{"spec":2}',
  'broken.json': '{"spec":',
});
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(repository, join(cwd, 'node_modules/argclass'));
const runArgclass = (...args: string[]) => argclass(args, { cwd });

test.each(
  [
    ['class #1.mjs'],
    ['instance.mjs'],
    ['named.mjs', '--export', 'Tool'],
    ['noisy.mjs'],
    ['runs.mjs'],
    ['whole.cjs'],
    ['compiled.cjs'],
    ['named.cjs', '-e', 'Tool'],
    ['utf16.json'],
    ['utf16be'],
  ].map((args) => [args]),
)('spec reads %j, and does not run the command', (args) => {
  expect(runArgclass('spec', ...args)).toEqual({ status: 0, stdout: `${JSON.stringify(spec, null, 2)}\n`, stderr: '' });
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test.each([
  ['missing.mjs', "cannot read 'missing.mjs': there is no such file"],
  ['node_modules', "cannot read 'node_modules': it is a directory"],
  ['named.mjs', "'named.mjs': it has no class as its default export; give --export one of 'Tool'"],
  ['exits.mjs', "'exits.mjs': it parses or exits while it is imported"],
  ['throws.mjs', "'throws.mjs': it cannot be imported: no database"],
  ['bare.mjs', "'bare.mjs': Bare: it declares nothing"],
  ['source.ts', 'build it, and name the built file'],
  ['later.json', "'later.json': invalid spec at spec: version 2"],
  ['broken.json', "'broken.json', line 1: invalid JSON"],
  ['latin1.json', "'latin1.json', line 1: this line is not valid UTF-8"],
  ['mixed.json', 'another encoding'],
  ['twice.json', "line 2: the key 'name' is already on line 1"],
  ['empty.json', "'empty.json': it is empty"],
])('%s is rejected with exit code 2, since 1 means a breaking change', (path, cause) => {
  expect(runArgclass('diff', 'tool.json', path)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('a large number in a spec stays a number', () => {
  expect(JSON.parse(runArgclass('spec', 'large.json').stdout).fields.size.max).toBe(1e20);
});

test('a spec may nest deeper than a config file', () => {
  expect(runArgclass('diff', 'deep.json', 'deep.json')).toEqual({ status: 0, stdout: 'no changes\n', stderr: '' });
});

test('docs writes either format, from a module, a file or standard input', () => {
  expect(runArgclass('docs', 'class #1.mjs', '--format', 'man').stdout).toBe(manPage(spec));
  expect(runArgclass('docs', 'tool.json', '--format', 'markdown').stdout).toBe(markdown(spec));
  expect(JSON.parse(runArgclass('docs', 'tool.json', '--format', 'json-schema').stdout)).toEqual(configSchema(spec));
  expect(argclass(['docs', '-'], { input: JSON.stringify(spec) }).stdout).toBe(markdown(spec));
  expect(runArgclass('docs', 'unnamed.json').stdout).toMatch(/^# unnamed\n/);
});

test('diff exits with 1 only on a breaking change', () => {
  expect(runArgclass('diff', 'tool.json', 'instance.mjs')).toEqual({ status: 0, stdout: 'no changes\n', stderr: '' });
  expect(runArgclass('diff', 'unnamed.json', 'tool.json')).toMatchObject({
    status: 0,
    stdout: "compatible  '--force' was added\n",
  });
  expect(runArgclass('diff', 'tool.json', 'unnamed.json')).toMatchObject({
    status: 1,
    stdout: "breaking    '--force' was removed\n",
  });
  expect(JSON.parse(runArgclass('diff', '--json', 'tool.json', 'unnamed.json').stdout)).toEqual([
    { breaking: true, command: [], message: "'--force' was removed" },
  ]);
});

(existsSync('/dev/full') ? test : test.skip)(
  'a full disk gives a one-line error, and an exit code that no diff result has',
  () => {
    const program = [process.execPath, join(repository, 'dist/bin.js'), 'diff', 'tool.json', 'unnamed.json'];
    expect(start('sh', ['-c', 'exec "$@" > /dev/full', 'sh', ...program], { cwd })).toMatchObject({
      status: 74,
      stderr: expect.stringMatching(/^error: .*no space.*\n$/),
    });
  },
);

test("it has the package's version, and its own completion", () => {
  const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  expect(runArgclass('--version').stdout).toBe(`argclass ${version}\n`);
  expect(runArgclass('--completion', 'fish').stdout).toMatch(/complete .*argclass/);
});
