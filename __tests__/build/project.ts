// Projects on disk that use the built package. The build step loads native code, so it only runs in a process of its own.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repository, start, workspace } from '../bin/workspace.js';

/** Texts by path. */
export type Files = Record<string, string>;

const NAMES = 'Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown, decorate';

/** The import line for argclass/derive, and the one for plain argclass. */
export const DERIVE = `import { ${NAMES} } from 'argclass/derive';`;
export const PLAIN = `import { ${NAMES} } from 'argclass';`;

/** A tsconfig with these options beside the usual ones. */
export const tsconfig = (options: object = {}): string =>
  JSON.stringify({ compilerOptions: { target: 'ES2022', module: 'NodeNext', strict: true, ...options } });

export const LEGACY = { experimentalDecorators: true };
export const METADATA = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** Writes files into a directory. */
export function write(directory: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
}

/** A project with argclass and these other packages installed, which is removed after the file's tests. */
export function project(files: Files = {}, packages: string[] = []): string {
  const directory = workspace({ 'package.json': '{ "type": "module" }', 'tsconfig.json': tsconfig(), ...files });
  mkdirSync(join(directory, 'node_modules'), { recursive: true });
  symlinkSync(repository, join(directory, 'node_modules/argclass'), 'junction');
  for (const name of packages) {
    symlinkSync(join(repository, 'node_modules', name), join(directory, 'node_modules', name), 'junction');
  }
  return directory;
}

/** Runs Node in a directory. */
export const node = (cwd: string, ...args: string[]) => start(process.execPath, args, { cwd, maxBuffer: 2 ** 30 });

/** The same, under `argclass/register`. */
export const registered = (cwd: string, ...args: string[]) => node(cwd, '--import', 'argclass/register', ...args);

/** What the class `Main` of a trial did; or the error that kept it from loading. */
export interface Report {
  parses: Record<string, unknown>[];
  help: string;
  spec: { fields: Record<string, Record<string, unknown>> } & Record<string, unknown>;
  /** What the module's function `seen` gave. */
  seen: unknown;
  error?: string;
}

/** Gives a function that adds a trial: some files, of which the first exports `Main`, and command lines to parse. All run in one process. */
export function trials(): (files: Files | string, ...commandLines: string[]) => () => Report {
  const directory = project();
  const all: { path: string; commandLines: string[] }[] = [];
  let reports: Report[];
  beforeAll(() => {
    write(directory, { 'trials.json': JSON.stringify(all) });
    cpSync(join(__dirname, 'driver.mjs'), join(directory, 'driver.mjs'));
    const { stdout, stderr } = registered(directory, '--no-warnings', 'driver.mjs');
    expect(stderr).toBe('');
    reports = JSON.parse(stdout) as Report[];
  }, 1_800_000);
  return (given, ...commandLines) => {
    const files = typeof given === 'string' ? { 'main.ts': given } : given;
    const index = all.length;
    write(join(directory, String(index)), files);
    all.push({ path: join(directory, String(index), Object.keys(files)[0] as string), commandLines });
    return () => reports[index] as Report;
  };
}

/** Asserts that two classes have the same spec and help, and that both loaded. */
export function expectSameCommand(derived: Report, plain: Report): void {
  expect([derived.error, plain.error]).toEqual([undefined, undefined]);
  expect(derived.spec).toEqual(plain.spec);
  expect(derived.help).toBe(plain.help);
}
