import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { argclass, repository, start, workspace } from './workspace.js';

const cwd = workspace({
  'taken/src/cli.ts': 'mine',
  'taken/README.md': 'mine',
  'blocked/vendor': 'mine',
  'consumer/package.json': '{}',
  'shared/notes.txt': 'mine',
});
const QUIET = ['--no-audit', '--no-fund'];
const init = (directory: string) => argclass(['init', '--', directory], { cwd });
const read = (...path: string[]) => readFileSync(join(cwd, ...path), 'utf8');
const listing = (directory: string) => readdirSync(join(cwd, directory), { recursive: true }).sort();

function succeed(directory: string, command: string, ...args: string[]): string {
  const result = start(command, args, { cwd: join(cwd, directory) });
  expect(result).toMatchObject({ status: 0 });
  return result.stdout;
}

/** Only CI asks the registry for the tools; elsewhere the project borrows this repository's. */
function install(directory: string): void {
  if (process.env.CI) {
    succeed(directory, 'npm', 'install', '--prefer-offline', ...QUIET);
    return;
  }
  const manifest = read(directory, 'package.json');
  const { argclass: vendored, ...tools } = JSON.parse(manifest).devDependencies;
  writeFileSync(join(cwd, directory, 'package.json'), JSON.stringify({ devDependencies: { argclass: vendored } }));
  succeed(directory, 'npm', 'install', '--offline', ...QUIET);
  writeFileSync(join(cwd, directory, 'package.json'), manifest);
  mkdirSync(join(cwd, directory, 'node_modules/@types'));
  for (const name of [...Object.keys(tools), '.bin/tsc']) {
    const target = name === '.bin/tsc' ? 'typescript/bin/tsc' : name;
    symlinkSync(join(repository, 'node_modules', target), join(cwd, directory, 'node_modules', name));
  }
}

test('the project installs, builds, passes its test and runs; its argclass writes the same project', () => {
  const directory = 'deep/My Tool';
  expect(init(directory)).toMatchObject({ status: 0, stdout: expect.stringContaining("cd 'deep/My Tool'\n") });
  install(directory);
  expect(succeed(directory, 'npm', 'test')).toMatch(/pass 2\b/);
  expect(succeed(directory, process.execPath, 'dist/main.js', 'Ada', '-l')).toBe('HELLO, ADA!\n');
  expect(succeed(directory, 'npm', 'run', '-s', 'dev', '--', '--help')).toMatch(/^Greet someone[^]*choices: Hello, Hi/);
  expect(read(directory, 'node_modules/argclass/dist/index.js')).toBe(
    readFileSync(join(repository, 'dist/index.js'), 'utf8'),
  );

  const installed = join(cwd, directory, 'node_modules/.bin/argclass');
  succeed(directory, installed, 'build', 'src/cli.ts', '--out', 'dist/cli.js');
  expect(succeed(directory, installed, 'docs', 'dist/cli.js')).toMatch(/^# my-tool\n/);
  succeed('.', installed, 'init', 'second');
  const tarball = (project: string) =>
    read(project, JSON.parse(read(project, 'package.json')).devDependencies.argclass.slice('file:'.length));
  expect(tarball('second') === tarball(directory)).toBe(true);
});

describe('the tarball from npm install && npm pack', () => {
  const tarball = join(cwd, 'shipped-0.1.0.tgz');
  // An empty cache shows that the tarball needs no other package.
  const offline = ['--offline', '--cache', join(cwd, 'empty-cache'), ...QUIET];

  beforeAll(() => {
    expect(init('shipped').status).toBe(0);
    install('shipped');
    rmSync(join(cwd, 'shipped/dist'), { recursive: true, force: true });
    succeed('shipped', 'npm', 'pack');
    renameSync(join(cwd, 'shipped/shipped-0.1.0.tgz'), tarball);
    rmSync(join(cwd, 'shipped'), { recursive: true });
  });

  test('holds the built program, and no source or copy of argclass', () => {
    const paths = succeed('.', 'tar', '-tzf', tarball).trim().split('\n');
    expect(paths.sort()).toEqual(['package/README.md', 'package/dist/main.js', 'package/package.json']);
  });

  test('installs in a project, where its command parses, and prints help and errors', () => {
    succeed('consumer', 'npm', 'install', tarball, ...offline);
    const command = join(cwd, 'consumer/node_modules/.bin/shipped');
    expect(succeed('.', command, 'Ada', '-l')).toBe('HELLO, ADA!\n');
    expect(succeed('.', command, '--help')).toMatch(/^Greet someone[^]*Usage: shipped /);
    expect(start(command, ['--lod'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("'--loud'"),
    });
  });

  test('installs globally', () => {
    succeed('.', 'npm', 'install', '--global', '--prefix', join(cwd, 'global'), tarball, ...offline);
    expect(succeed('.', join(cwd, 'global/bin/shipped'), '--version')).toBe('shipped 0.1.0\n');
  });

  test('runs with npx', () => {
    expect(succeed('.', 'npx', '--yes', ...offline, `file:${tarball}`, 'Ada')).toBe('Hello, Ada!\n');
  });
});

test('it writes nothing if one of its files exists', () => {
  expect(init('taken')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already has README.md and src/cli.ts'),
  });
  expect(listing('taken')).toEqual(['README.md', 'src', join('src', 'cli.ts')]);
  expect(read('taken/src/cli.ts')).toBe('mine');
});

test('it does not write through a broken symbolic link', () => {
  mkdirSync(join(cwd, 'linked'));
  symlinkSync('elsewhere', join(cwd, 'linked/package.json'));
  expect(init('linked').status).toBe(2);
  expect(listing('linked')).toEqual(['package.json']);
});

test('it removes what it wrote when the last write fails', () => {
  expect(init('blocked')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not a directory; nothing was left behind'),
  });
  expect(listing('blocked')).toEqual(['vendor']);
});

test('it removes what it wrote when a file exceeds the size limit', () => {
  const program = [process.execPath, join(repository, 'dist/bin.js'), 'init', 'cramped'];
  expect(start('sh', ['-c', 'ulimit -f 32; exec "$@"', 'sh', ...program], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: cannot write .*larger than files may be; nothing was left behind\n$/),
  });
  expect(readdirSync(cwd)).not.toContain('cramped');
});

test('it shares a directory with other files', () => {
  expect(init('shared').status).toBe(0);
  expect(listing('shared')).toEqual(expect.arrayContaining(['notes.txt', 'package.json']));
});

test.each([
  ["-It's Café ${x}", 'it-s-cafe-x'],
  ['日本', 'cli'],
  ['argclass', 'argclass-cli'],
])('the directory %s gives the name %s', (directory, name) => {
  expect(init(directory).status).toBe(0);
  expect(JSON.parse(read(directory, 'package.json'))).toMatchObject({ name, bin: { [name]: 'dist/main.js' } });
});
