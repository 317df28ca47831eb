import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { argclass, repository, start, workspace } from './workspace.js';

const cwd = workspace({
  'taken/src/cli.ts': 'mine',
  'taken/README.md': 'mine',
  'blocked/vendor': 'mine',
  'shared/notes.txt': 'mine',
});
const init = (folder: string) => argclass(['init', '--', folder], { cwd });
const read = (...path: string[]) => readFileSync(join(cwd, ...path), 'utf8');
const listing = (folder: string) => readdirSync(join(cwd, folder), { recursive: true }).sort();

function succeed(folder: string, command: string, ...words: string[]): string {
  const result = start(command, words, { cwd: join(cwd, folder) });
  expect(result).toMatchObject({ status: 0 });
  return result.stdout;
}

/** Only CI asks the registry for the tools; elsewhere the project borrows this repository's. */
function install(folder: string): void {
  const quiet = ['--no-audit', '--no-fund'];
  if (process.env.CI) return void succeed(folder, 'npm', 'install', '--prefer-offline', ...quiet);
  const { devDependencies, ...manifest } = JSON.parse(read(folder, 'package.json'));
  writeFileSync(join(cwd, folder, 'package.json'), JSON.stringify(manifest));
  succeed(folder, 'npm', 'install', '--offline', ...quiet);
  mkdirSync(join(cwd, folder, 'node_modules/@types'));
  for (const name of [...Object.keys(devDependencies), '.bin/tsc']) {
    const target = name === '.bin/tsc' ? 'typescript/bin/tsc' : name;
    symlinkSync(join(repository, 'node_modules', target), join(cwd, folder, 'node_modules', name));
  }
}

test('the project installs, builds, passes its test and runs; its argclass writes the same project', () => {
  const folder = 'deep/My Tool';
  expect(init(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("cd 'deep/My Tool'\n") });
  install(folder);
  expect(succeed(folder, 'npm', 'test')).toMatch(/pass 2\b/);
  expect(succeed(folder, process.execPath, 'dist/main.js', 'Ada', '-l')).toBe('HELLO, ADA!\n');
  expect(succeed(folder, 'npm', 'run', '-s', 'dev', '--', '--help')).toMatch(/^Greet someone[^]*choices: Hello, Hi/);
  expect(read(folder, 'node_modules/argclass/dist/index.js')).toBe(
    readFileSync(join(repository, 'dist/index.js'), 'utf8'),
  );

  const installed = join(cwd, folder, 'node_modules/.bin/argclass');
  succeed(folder, installed, 'build', 'src/cli.ts', '--out', 'dist/cli.js');
  expect(succeed(folder, installed, 'docs', 'dist/cli.js')).toMatch(/^# my-tool\n/);
  succeed('.', installed, 'init', 'second');
  const tarball = (project: string) =>
    read(project, JSON.parse(read(project, 'package.json')).dependencies.argclass.slice('file:'.length));
  expect(tarball('second') === tarball(folder)).toBe(true);
});

test('it overwrites nothing, and then writes nothing', () => {
  expect(init('taken')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already has README.md and src/cli.ts'),
  });
  expect(listing('taken')).toEqual(['README.md', 'src', join('src', 'cli.ts')]);
  expect(read('taken/src/cli.ts')).toBe('mine');
});

test('it does not write through a link that leads nowhere', () => {
  mkdirSync(join(cwd, 'linked'));
  symlinkSync('elsewhere', join(cwd, 'linked/package.json'));
  expect(init('linked').status).toBe(2);
  expect(listing('linked')).toEqual(['package.json']);
});

test('it takes everything back when the last write fails', () => {
  expect(init('blocked')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not a folder; nothing was left behind'),
  });
  expect(listing('blocked')).toEqual(['vendor']);
});

test('it takes everything back when a file has no room', () => {
  const program = [process.execPath, join(repository, 'dist/bin.js'), 'init', 'cramped'];
  expect(start('sh', ['-c', 'ulimit -f 32; exec "$@"', 'sh', ...program], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: cannot write .*larger than files may be; nothing was left behind\n$/),
  });
  expect(readdirSync(cwd)).not.toContain('cramped');
});

test('it shares a folder with other files', () => {
  expect(init('shared').status).toBe(0);
  expect(listing('shared')).toEqual(expect.arrayContaining(['notes.txt', 'package.json']));
});

test.each([
  ["-It's Café ${x}", 'it-s-cafe-x'],
  ['日本', 'cli'],
  ['argclass', 'argclass-cli'],
])('the folder %s gives the name %s', (folder, name) => {
  expect(init(folder).status).toBe(0);
  expect(JSON.parse(read(folder, 'package.json'))).toMatchObject({ name, bin: { [name]: 'dist/main.js' } });
});
