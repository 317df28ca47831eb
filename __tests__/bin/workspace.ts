import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const repository = join(__dirname, '../..');

/** A folder that is removed after the file's tests. */
export function workspace(files: Record<string, string | Buffer> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-bin-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs a program to its end. What `npm test` puts into the environment would steer an inner npm. */
export function start(command: string, words: string[], options: SpawnSyncOptions) {
  // Extra certificates nearly double the time that Node takes to start, and only `npm install` has a use for them.
  const unwanted = words[0] === 'install' ? /^(npm_|FORCE_COLOR)/ : /^(npm_|FORCE_COLOR|NODE_EXTRA_CA_CERTS)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !unwanted.test(name)));
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    env,
    timeout: 100_000,
    ...options,
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs the built `argclass` program. */
export const argclass = (words: string[], options: SpawnSyncOptions) =>
  start(process.execPath, [join(repository, 'dist/bin.js'), ...words], options);
