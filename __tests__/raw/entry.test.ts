// The built `argclass/raw`, in real processes.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { tsc } from '../support/typescript.js';

let directory: string;
beforeAll(() => {
  directory = mkdtempSync(join(tmpdir(), 'argclass-raw-'));
  mkdirSync(join(directory, 'node_modules'));
  symlinkSync(resolve(__dirname, '../..'), join(directory, 'node_modules/argclass'), 'junction');
});
afterAll(() => rmSync(directory, { recursive: true }));

/** Runs a script that has `raw` and `report(value)`, and gives what it reported. */
function reportOf(format: 'mjs' | 'cjs', script: string, argv: string[] = []): unknown {
  const load = format === 'mjs' ? "import * as raw from 'argclass/raw';" : "const raw = require('argclass/raw');";
  const path = join(directory, `script.${format}`);
  writeFileSync(path, `${load}\nconst report = (value) => console.log(JSON.stringify(value));\n${script}`);
  // A script that searched argv again for each argument would need hours, so it is stopped.
  return JSON.parse(execFileSync(process.execPath, [path, ...argv], { env: {}, encoding: 'utf8', timeout: 100_000 }));
}

describe.each(['mjs', 'cjs'] as const)('from a .%s file', (format) => {
  test('it exports six names, and loads reflect-metadata only once the root entry does', () => {
    const script = `
      const hasMetadata = () => 'getOwnMetadata' in Reflect;
      const before = hasMetadata();
      import('argclass').then(() => report([Object.keys(raw).sort(), before, hasMetadata()]));`;
    const names = ['Args', 'Lexer', 'getopt', 'joinArgs', 'scan', 'splitArgs'];
    expect(reportOf(format, script)).toEqual([names, false, true]);
  });

  test("it reads the process's own arguments, and throws the root entry's UsageError", () => {
    const script = `
      const lexer = new raw.Lexer();
      const error = lexer.unexpected(lexer.next());
      const argv = [lexer.rest(), new raw.Args(process.argv).finish(), raw.scan().positionals, raw.getopt(undefined, 'k').args];
      import('argclass').then(({ UsageError }) => report([...argv, error instanceof UsageError]));`;
    expect(reportOf(format, script, ['-k', 'a b'])).toEqual([['a b'], ['-k', 'a b'], ['a b'], ['a b'], true]);
  });
});

test('none of the files that it loads contains a decorator, a table or the engine', () => {
  const script = `
    const paths = Object.keys(require.cache).filter((path) => path !== __filename);
    report(paths.map((path) => require('node:fs').readFileSync(path, 'utf8')));`;
  const code = (reportOf('cjs', script) as string[]).join('\n');
  // The code is minified, but property names survive.
  expect(code).toContain('longPrefix');
  const coreOnly = /\.declarations\b|maxPositionals|pendingPositionals|defineMetadata/;
  expect(code).not.toMatch(coreOnly);
  expect(readFileSync(join(__dirname, '../../dist/index.cjs'), 'utf8')).toMatch(coreOnly);
});

test('each result has the type that was asked for', () => {
  const source = `
    import { Args, Lexer } from 'argclass/raw';
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    declare function is<Expected>(): <Actual>(value: Actual, isSame: Same<Expected, Actual>) => void;
    const [lexer, args] = [new Lexer(), new Args()];
    is<string>()(lexer.value(), true);
    is<number>()(lexer.value('integer'), true);
    is<Date[]>()(lexer.values(Date), true);
    is<URL | undefined>()(lexer.optionalValue(URL), true);
    is<string[]>()(lexer.value((text) => text.split(',')), true);
    is<number[]>()(args.allValues('x', (text) => text.length), true);
    is<string | undefined>()(args.valueIfGiven('x'), true);
    is<boolean>()(args.value('x', Boolean), true);
    is<bigint>()(args.free(BigInt), true);
    is<number | undefined>()(args.freeIfGiven(parseFloat), true);
    // @ts-expect-error
    const jobs: number = args.value('jobs');
    // @ts-expect-error
    args.free('int');`;
  writeFileSync(join(directory, 'types.mts'), source);
  const compilerOptions = { noEmit: true, strict: true, module: 'nodenext', skipLibCheck: true };
  writeFileSync(join(directory, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['types.mts'] }));
  expect(tsc(directory)).toBe('');
});

describe('large input', () => {
  const setup = `
    const { Args, Lexer, getopt, joinArgs, scan, splitArgs } = raw;
    const makeArgv = (make) => Array.from({ length: 400000 }, (_, index) => make(index));
    const cluster = ['-' + 'ab'.repeat(500000)];
    const count = (ask) => { let times = 0; while (ask(times)) times++; return times; };
    const drain = (argv, ask) => { const args = new Args(argv); return count((times) => ask(args, times)); };`;
  const countsOf = (calls: string[]): unknown => reportOf('mjs', `${setup}\nreport([${calls.join(', ')}]);`);

  test('Args answers one query for each of 400,000 arguments', () => {
    const calls = [
      `drain(makeArgv(() => 'x'), (args) => !args.flag('k') && args.freeIfGiven())`,
      `drain(makeArgv((index) => '--n' + index), (args, times) => args.flag('n' + (399999 - times)))`,
      `drain(makeArgv(() => '-vj8'), (args) => args.flag('v') && args.value('j'))`,
    ];
    expect(countsOf(calls)).toEqual([400_000, 400_000, 400_000]);
  });

  test('a cluster of 1,000,000 letters', () => {
    const calls = [
      `drain(cluster, (args) => args.flag('b') || args.flag('a'))`,
      `((lexer) => count(() => lexer.next()))(new Lexer(cluster))`,
      `scan(cluster).options.size`,
      `getopt(cluster, 'ab').options.size`,
    ];
    expect(countsOf(calls)).toEqual([1_000_000, 1_000_000, 2, 2]);
  });

  test('400,000 arguments in one call', () => {
    const calls = [
      `new Lexer(makeArgv(() => 'x')).values().length`,
      `scan(makeArgv(() => '-tx'), { params: ['t'] }).options.get('t').length`,
      `getopt(makeArgv(() => '-z'), 'a').args.length`,
      `splitArgs(joinArgs(makeArgv(() => "it's"))).length`,
    ];
    expect(countsOf(calls)).toEqual([400_000, 400_000, 400_000, 400_000]);
  });
});
