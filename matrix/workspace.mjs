// A project outside the checkout that has the packed library installed, and the tools to run in it.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync } from 'node:fs';
import { realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** The root of the repository. */
export const checkout = dirname(import.meta.dirname);
/** The directory of the programs that the cells build and run. */
export const programs = join(import.meta.dirname, 'programs');
/** This process's temporary directory. */
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-matrix-')));
/** Where the packed library is put. */
export const tarball = join(scratch, 'argclass.tgz');
/** The path of the Node that runs the matrix. */
export const node = process.execPath;

const modules = join(import.meta.dirname, 'node_modules');
const project = join(scratch, 'project');
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The path of a tool's executable. */
export const bin = (name) => join(modules, '.bin', name);

/** All versions of TypeScript claim `.bin/tsc`, so each is called by its path. */
export const typescripts = ['5.9', '6', '7'].map((version) => ({
  version,
  tsc: join(modules, `typescript-${version}/bin/tsc`),
}));

const env = {
  ...process.env,
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
  DENO_DIR: join(scratch, 'deno'),
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

/** Runs a program and returns what it printed; throws with its output if it fails. */
export function exec(cwd, [program, ...args], options) {
  const run = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 600_000, ...options });
  if (run.status === 0) return run.stdout;
  const output = run.error?.message ?? `${run.stdout}${run.stderr}`;
  throw new Error(`${[program, ...args].join(' ')}: exit ${run.status ?? run.signal}\n${output}`);
}

/** Writes files into a directory; an object is written as JSON. */
export function write(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return directory;
}

/** Creates a directory in the project with these files, on top of a copy of the directory `from` if one is given. */
export function createCellDirectory(files, from) {
  const directory = mkdtempSync(join(project, 'cell-'));
  if (from) cpSync(from, directory, { recursive: true });
  return write(directory, files);
}

/** Installs the tools, unless they are already installed from this lock file. */
export function installTools() {
  const stamp = join(modules, '.installed');
  const lock = readFileSync(join(import.meta.dirname, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  exec(import.meta.dirname, ['npm', 'ci', '--include=dev']);
  writeFileSync(stamp, hash);
}

/** Builds and packs the library, and returns the tarball's path. */
export function packLibrary() {
  if (!existsSync(join(checkout, 'node_modules'))) exec(checkout, ['npm', 'ci', '--include=dev']);
  const packed = mkdtempSync(join(scratch, 'packed-'));
  exec(checkout, ['npm', 'pack', '--pack-destination', packed]);
  return join(packed, readdirSync(packed)[0]);
}

/** Installs a packed library in this process's project. */
export function installLibrary(packed = packLibrary()) {
  cpSync(packed, tarball);
  exec(write(project, { 'package.json': { type: 'module' } }), ['npm', 'install', tarball]);
  const libraries = ['zod', 'valibot', 'arktype', 'class-validator', 'tsyringe'];
  for (const name of [...libraries, 'reflect-metadata-0.1', 'reflect-metadata-0.2']) {
    symlinkSync(join(modules, name), join(project, 'node_modules', name), 'junction');
  }
}
