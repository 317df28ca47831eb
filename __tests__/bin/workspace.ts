import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const repository = join(__dirname, '../..');

/** Creates a directory with these files, which is removed after the file's tests. */
export function workspace(files: Record<string, string | Buffer> = {}): string {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-bin-')));
  afterAll(() => rmSync(directory, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
  return directory;
}

/** Runs a program to its end, without the `npm_` environment variables that would configure a nested npm. */
export function start(command: string, args: string[], options: SpawnSyncOptions) {
  // Extra certificates nearly double the time that Node takes to start, and only `npm install` has a use for them.
  const unwanted = args[0] === 'install' ? /^(npm_|FORCE_COLOR)/ : /^(npm_|FORCE_COLOR|NODE_EXTRA_CA_CERTS)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !unwanted.test(name)));
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    env,
    timeout: 100_000,
    ...options,
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs the built `argclass` program. */
export const argclass = (args: string[], options: SpawnSyncOptions) =>
  start(process.execPath, [join(repository, 'dist/bin.js'), ...args], options);
