// Runs the README's first example as someone would who has just installed the package.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkout, exec, node, scratch, tarball, typescripts, write } from '../workspace.mjs';

/** Copies the working tree, committed or not, into a new repository and returns its URL. */
function createGitRepository() {
  const repository = mkdtempSync(join(scratch, 'repository-'));
  const listed = exec(checkout, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listed.split('\0').filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(repository, file));
  }
  const git = ['git', '-c', 'user.name=matrix', '-c', 'user.email=matrix@example.com', '-c', 'commit.gpgSign=false'];
  for (const args of [['init'], ['add', '.'], ['commit', '--message', 'Copy']]) exec(repository, [...git, ...args]);
  return `git+${pathToFileURL(repository)}`;
}

function assertExampleRuns(source) {
  const example = readFileSync(join(checkout, '__tests__/type-checks/cases/readme-example.ts'), 'utf8');
  const program = `${example}\nconsole.log(JSON.stringify([opts, parseInto(new Opts())]));`;
  const directory = write(mkdtempSync(join(scratch, 'user-')), {
    'package.json': {},
    'tsconfig.json': { compilerOptions: { target: 'ES2022', module: 'NodeNext', strict: true } },
    'notes.mts': program,
    'notes.cts': program,
  });
  exec(directory, ['npm', 'install', source]);
  exec(directory, [node, typescripts[1].tsc]);
  for (const file of ['notes.mjs', 'notes.cjs']) {
    assert.deepEqual(JSON.parse(exec(directory, [node, file, '--store=x', '--jobs', '2', 'add', '-f', 'Call home'])), [
      { verbose: 2, store: 'db', jobs: 4, add: { force: false, tag: ['home'], title: 'Buy milk' } },
      { verbose: 0, store: 'x', jobs: 2, add: { force: true, tag: [], title: 'Call home' } },
    ]);
  }
}

export const cells = [
  ['the README example from the tarball, as ESM and CommonJS', () => assertExampleRuns(tarball)],
  ['the README example from a git URL, as ESM and CommonJS', () => assertExampleRuns(createGitRepository())],
];
