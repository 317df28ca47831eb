// A test runner: each function that a test file exports is a test. Its configuration is all declared in `plugins`.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Alias, Command, Flag, Param, Positional, run, type Context } from 'argclass';
import { configFile, envFile } from 'argclass/files';
import { definePlugin } from 'argclass/plugin';
import { splitArgs } from 'argclass/raw';
import { tracing } from 'argclass/trace';
import { duration, path } from 'argclass/types';
import { parse } from 'yaml';
import { Failure, printable } from './common.js';

/** A test gets the environment variables, including those from `.env`, and fails by throwing. */
type Test = (env: Context['env']) => unknown;

const yaml = (text: string): unknown => parse(text, { logLevel: 'error' });
const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

@Command({
  name: 'testrun',
  description: 'Run each function that the test files export',
  examples: ['testrun --require ./setup.mjs --grep login', "TESTRUN_OPTIONS='--bail' testrun"],
  envPrefix: 'TESTRUN',
  plugins: [
    definePlugin({ name: 'options', args: (args, { env }) => [...splitArgs(env.TESTRUN_OPTIONS ?? ''), ...args] }),
    envFile({ option: 'dotenv' }),
    // Finds .testrunrc.yaml, the key "testrun" in package.json and so on, and reads ~/.config/testrun/config.yaml too.
    configFile({ name: 'testrun', option: 'config', formats: { yaml, yml: yaml } }),
    tracing(),
  ],
})
class TestRun {
  @Param({ type: path({ kind: 'file', exists: true }), merge: true, negatable: true, description: 'Import this first' })
  @Alias('r')
  require: string[] = [];
  @Param({ placeholder: 'text', description: 'Run only the tests whose names contain this' }) @Alias('g') grep = '';
  @Param({ type: duration, min: 1, max: 2 ** 31 - 1, description: 'The time limit of each test' }) timeout = 2000;
  @Flag({ negatable: true, description: 'Stop at the first failure' }) @Alias('b') bail = false;
  @Flag({ negatable: true, description: 'Print only the failures and the totals' }) @Alias('q') quiet = false;
  @Param({ negatable: true, placeholder: 'file', description: 'Read only this config file' }) config?: string | false;
  @Param({ negatable: true, placeholder: 'file', description: 'Read this file in place of .env' }) dotenv?:
    string | false;
  @Positional({ type: path({ exists: true }), description: 'Test files, or directories of *.test.js files' })
  files: string[] = ['test'];

  async run({ env, stdout }: Context): Promise<number> {
    const tests = await this.loadTests();
    if (!tests.length) throw new Failure('found no tests');
    let [passed, failed] = [0, 0];
    for (const [name, test] of tests) {
      try {
        await withTimeout(() => test(env), this.timeout);
        passed++;
        if (!this.quiet) stdout.write(printable(`ok    ${name}\n`));
      } catch (error) {
        failed++;
        stdout.write(printable(`FAIL  ${name}: ${messageOf(error)}\n`));
        if (this.bail) break;
      }
    }
    stdout.write(`${passed} passed, ${failed} failed\n`);
    return failed ? 1 : 0;
  }

  private async loadTests(): Promise<[string, Test][]> {
    for (const file of this.require) await importFile(file);
    const tests: [string, Test][] = [];
    for (const file of this.files.flatMap(listTestFiles)) {
      for (const [name, value] of Object.entries(await importFile(file))) {
        if (typeof value === 'function' && name.includes(this.grep)) tests.push([name, value as Test]);
      }
    }
    return tests;
  }
}

function listTestFiles(fileOrDirectory: string): string[] {
  if (!existsSync(fileOrDirectory)) return [];
  if (!statSync(fileOrDirectory).isDirectory()) return [fileOrDirectory];
  const names = readdirSync(fileOrDirectory).filter((name) => /\.test\.m?js$/.test(name));
  return names.sort().map((name) => join(fileOrDirectory, name));
}

async function importFile(file: string): Promise<object> {
  try {
    return await import(pathToFileURL(resolve(file)).href);
  } catch (error) {
    throw new Failure(printable(`cannot import ${file}: ${messageOf(error)}`));
  }
}

async function withTimeout(work: () => unknown, milliseconds: number): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`timed out after ${milliseconds} ms`)), milliseconds);
  });
  try {
    await Promise.race([work(), timeout]);
  } finally {
    clearTimeout(timer);
  }
}

await run(new TestRun());
