import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useScratchDirectory, write } from '../files/scratch.js';
import { parseTranscript, runTranscript } from '../manual/samples.js';
import { ROOT, node } from '../program/process/launch.js';
import { tsc } from '../support/typescript.js';

const BUILT = join(ROOT, 'examples', 'dist');

const example =
  (name: string, env?: Record<string, string>) =>
  (...args: string[]) =>
    node([join(BUILT, `${name}.js`), ...args], { cwd: process.cwd(), env });
const printed = (stdout: string) => ({ code: 0, stdout, stderr: '' });
const failed = (code: number, text: string) => ({ code, stdout: '', stderr: expect.stringContaining(text) });

useScratchDirectory();

beforeAll(() => expect(tsc(join(ROOT, 'examples'))).toBe(''));

describe('the short examples', () => {
  // These have tests of their own, or are shared code. Every other file must start with a question and a transcript.
  const OTHERS = ['common', 'folio', 'notes', 'serve', 'snap', 'testrun', 'withenv'];
  const names = readdirSync(join(ROOT, 'examples'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -'.ts'.length))
    .filter((name) => !OTHERS.includes(name));
  const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

  test.each(names)('%s prints what its opening comment shows', async (name) => {
    const comment = /^(\/\/.*\n)*/.exec(read(`examples/${name}.ts`))?.[0] ?? '';
    const lines = comment.replace(/^\/\/ ?/gm, '').split('\n');
    expect(lines[0]).toMatch(/\?$/);
    expect(comment).toContain(`node ${name}.js`);
    const start = lines.findIndex((line) => line.startsWith('$ '));
    const steps = parseTranscript(lines.slice(start).join('\n'), start);

    symlinkSync(join(BUILT, `${name}.js`), `${name}.js`);
    const outputs = await runTranscript({ directory: process.cwd(), modules: [], steps });
    expect(steps.map(({ command }, index) => [command, outputs[index]?.trimEnd()])).toEqual(
      steps.map(({ command, output }) => [command, output.trimEnd()]),
    );
  });

  test('are all listed in the index', () => {
    const index = read('examples/README.md');
    expect(names.filter((name) => !index.includes(`](${name}.ts)`))).toEqual([]);
  });

  test('are all linked from the manual', () => {
    const manual = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.md'))
      .map((path) => read(`docs/${path}`))
      .join('\n');
    expect(names.filter((name) => !manual.includes(`/examples/${name}.ts)`))).toEqual([]);
  });
});

describe('notes', () => {
  const notes = example('notes');

  test('adds, tags, finds and removes notes', async () => {
    expect(await notes('add', '-t', 'home', 'Buy milk', 'two', 'litres')).toEqual(printed("Added 'Buy milk'\n"));
    await notes('add', 'Agenda');
    expect(await notes('tag', 'add', 'Agenda', 'work', 'home')).toEqual(printed('Agenda  #work  #home\n'));
    expect(await notes('tag', 'ls')).toEqual(printed('#home  2\n#work  1\n'));
    expect(await notes('tag', 'rm', 'Agenda', 'home')).toEqual(printed('Agenda  #work\n'));
    expect(await notes('ls', '-v', 'LITRES')).toEqual(printed('Buy milk  #home\n    two litres\n'));
    expect(await notes('ls', '--sort', 'title', '-n1')).toEqual(printed('Agenda  #work\n'));
    expect(await notes('ls', '--since', '9999-01-01')).toEqual(printed(''));
    expect(await notes('rm', 'Buy milk')).toEqual(printed("Removed 'Buy milk'\n"));
    expect(JSON.parse((await notes('ls', '--json')).stdout)).toMatchObject([{ title: 'Agenda', tags: ['work'] }]);
  });

  test('overwrites a note only with --force', async () => {
    const stored = example('notes', { NOTES_STORE: 'mine.json' });
    await stored('add', 'a', 'old');
    expect(await stored('add', 'a', 'new')).toEqual(failed(1, '--force'));
    await stored('add', '-f', 'a', 'new');
    expect(JSON.parse(readFileSync('mine.json', 'utf8'))).toMatchObject([{ title: 'a', text: 'new' }]);
  });

  test('leaves a file that is no notebook alone', async () => {
    write({ 'other.json': '{"name": "x"}' });
    expect(await notes('add', 'a', '--store', 'other.json')).toEqual(failed(1, 'does not hold a list of notes'));
    expect(readFileSync('other.json', 'utf8')).toBe('{"name": "x"}');
  });

  test('suggests a subcommand two levels deep', async () => {
    expect(await notes('tag', 'lsit')).toEqual(failed(2, "did you mean 'list'?"));
  });
});

describe('serve', () => {
  test('takes options over environment variables over its config file', async () => {
    write({ 'serve.json': '{ "root": "a", "port": 1, "token": "hunter2" }', 'b/x': '', saved: '--root b' });
    expect(await example('serve', { SERVE_PORT: '2', SERVE_ROOT: 'c' })('@saved', '--explain')).toEqual(
      printed('root = b (argv)\nport = 2 (SERVE_PORT)\ntoken = *** (serve.json)\n'),
    );
  });

  test('names the line of a bad setting', async () => {
    write({ 'serve.json': '{\n"port": 70000 }' });
    expect(await example('serve')()).toEqual(failed(2, 'serve.json:2: '));
  });

  test('serves its directory and nothing else, until it is told to stop', async () => {
    write({
      'serve.json': '{ "root": "site", "header": { "X-Site": "one" }, "log": { "format": "json" } }',
      'site/index.html': 'hello',
      'site/.env': 'hidden',
    });
    symlinkSync('../serve.json', 'site/link');
    const server = spawn(process.execPath, [join(BUILT, 'serve.js'), '-p0'], {
      env: { SERVE_TOKEN: 'key' },
      timeout: 100_000,
    });
    const closed = once(server, 'close');
    let log = '';
    server.stdout.on('data', (text) => (log += text));
    try {
      await Promise.race([once(server.stdout, 'data'), closed]);
      expect(log).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\/\n$/);
      const url = log.slice('Listening on '.length, -1);
      const get = (path: string) => fetch(url + path, { headers: { authorization: 'Bearer key' } });
      const page = await get('');
      expect([await page.text(), page.headers.get('x-site')]).toEqual(['hello', 'one']);
      expect((await fetch(url)).status).toBe(401);
      for (const path of ['gone', '.env', 'link', '..%2fserve.json']) expect((await get(path)).status).toBe(404);
    } finally {
      server.kill();
    }
    expect(await closed).toEqual([null, 'SIGTERM']);
    expect(log).toContain('{"method":"GET","url":"/","status":200}\n');
  });
});

describe('withenv', () => {
  const withenv = example('withenv', { KEPT: '1', DROPPED: '2' });

  test('prints the changed environment', async () => {
    expect(await withenv('-u', 'DROPPED', '-uPATH', '-s', 'A=b=c')).toEqual(printed('KEPT=1\nA=b=c\n'));
    expect(await withenv('-is', 'A=1')).toEqual(printed('A=1\n'));
  });

  test('passes arguments and the exit code through', async () => {
    const outcome = await withenv('-sA=1', 'sh', '-c', 'echo "$A $*"; exit 7', 'sh', '--help', '--', '-i');
    expect(outcome).toEqual({ code: 7, stdout: '1 --help -- -i\n', stderr: '' });
  });

  test('exits with 127 for a command that does not exist', async () => {
    expect(await withenv('./absent')).toEqual(failed(127, "cannot find './absent'"));
  });
});

describe('snap', () => {
  const snap = example('snap');

  beforeAll(async () => {
    const args = ['dist/bin.js', 'build', 'examples/snap.ts', '--out', join(BUILT, 'snap.js')];
    expect(await node(args)).toEqual(printed(''));
  });

  test('takes snapshots and reads them back', async () => {
    write({ 'w/a.txt': 'one', 'w/b.txt': '', 'w/build/out': '' });
    expect(await snap('-C', 'w', 'ci', '-m', 'First', '-x', 'build')).toEqual(printed('Snapshot 1\n'));
    process.chdir('w');
    expect(await snap('commit', '-m', 'Again', '-x', 'build/')).toEqual(failed(1, 'nothing has changed'));
    writeFileSync('a.txt', 'two');
    rmSync('b.txt');
    expect(await snap('stat')).toEqual(printed('changed  a.txt\ndeleted  b.txt\nadded  build/out\n'));
    await snap('commit', '-m', 'Second');
    expect(JSON.parse((await snap('log', '-n1', '--json')).stdout)).toMatchObject([{ number: 2, message: 'Second' }]);
    expect(await snap('show', '1', 'a.txt')).toEqual(printed('one'));
  });

  test.each(['log', 'status'])("applies a shared group's rule in %s", async (command) => {
    expect(await snap(command, '--json', '--count')).toEqual(failed(2, 'cannot be used together'));
  });

  test('asks for a message only at a terminal', async () => {
    expect(await snap('commit')).toEqual(failed(2, "missing '--message'"));
    expect((await snap('commit', '--help')).stdout).toContain('--no-input');
  });

  test('loads only the subcommand that is chosen', async () => {
    for (const path of ['snap.ts', 'snap', 'common.ts'])
      cpSync(join(ROOT, 'examples', path), join('copy', path), { recursive: true });
    mkdirSync('node_modules');
    symlinkSync(ROOT, 'node_modules/argclass');
    write({
      'package.json': '{ "type": "module" }',
      'copy/snap/commit.ts': `${readFileSync('copy/snap/commit.ts', 'utf8')}process.exit(99);`,
    });
    const copy = (...args: string[]) =>
      node(['--import', 'argclass/register', 'copy/snap.ts', ...args], { cwd: process.cwd() });
    expect(await copy('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('Take a snapshot') });
    expect(await copy('log', '--count')).toEqual(printed('0\n'));
    expect(await copy('commit')).toMatchObject({ code: 99 });
  });
});

test("the README's pictures show what its first sample and the notes example print", async () => {
  const pictures = join(ROOT, 'docs', 'pictures');
  expect(await node([join(pictures, 'draw.mjs'), join(BUILT, 'notes.js'), process.cwd()])).toEqual(printed(''));
  for (const file of ['help.svg', 'error.svg']) {
    expect(readFileSync(file, 'utf8')).toBe(readFileSync(join(pictures, file), 'utf8'));
  }
});

describe('testrun', () => {
  const testrun = (args: string[], env?: Record<string, string>, cwd = 'home/app') =>
    node([join(BUILT, 'testrun.js'), ...args], { cwd, env: { HOME: join(process.cwd(), 'home'), ...env } });
  const announce = (name: string) => `console.log('${name}');`;

  beforeEach(() =>
    write({
      'home/app/test/a.test.mjs': `
        export const adds = () => {};
        export const greets = (env) => { if (env.GREETING !== 'hi') throw new Error('no greeting'); };
        export const hangs = () => new Promise(() => {});`,
      'home/app/src/index.js': '',
    }),
  );

  test('reports failures and time-outs, and stops at the first with --bail', async () => {
    expect(await testrun(['--timeout', '10ms'])).toEqual({
      code: 1,
      stdout: 'ok    adds\nFAIL  greets: no greeting\nFAIL  hangs: timed out after 10 ms\n1 passed, 2 failed\n',
      stderr: '',
    });
    expect((await testrun(['-bq'])).stdout).toBe('FAIL  greets: no greeting\n1 passed, 1 failed\n');
  });

  test("merges --require from the user's file, an rc file in a parent, .env and the arguments", async () => {
    write({
      'home/.config/testrun/config.json': '{"require": "user.mjs", "quiet": true, "grep": "hangs"}',
      'home/.config/testrun/user.mjs': announce('user'),
      'home/app/.testrunrc.yaml': 'require: [project.mjs]\nfiles: [test]\ngrep: greets\n',
      'home/app/project.mjs': announce('project'),
      'home/app/src/.env': 'GREETING=hi\nTESTRUN_REQUIRE=dotenv.mjs\n',
      'home/app/src/dotenv.mjs': announce('dotenv'),
      'home/app/src/my options.mjs': announce('options'),
      'home/app/src/typed.mjs': announce('typed'),
    });
    expect(await testrun(['-r', 'typed.mjs'], { TESTRUN_OPTIONS: '-r "my options.mjs"' }, 'home/app/src')).toEqual(
      printed('user\nproject\ndotenv\noptions\ntyped\n1 passed, 0 failed\n'),
    );
  });

  test('reads its key in package.json, unless --no-config is given', async () => {
    write({ 'home/app/package.json': '{"name": "app", "testrun": {"grep": "adds"}}' });
    expect(await testrun([])).toEqual(printed('ok    adds\n1 passed, 0 failed\n'));
    expect(await testrun(['--no-config', '--bail'])).toMatchObject({ code: 1, stderr: '' });
  });

  test('names the file and line of a typo', async () => {
    write({ 'home/app/.testrunrc.yml': 'grep: a\nbial: true\n' });
    expect(await testrun([])).toEqual(failed(2, ".testrunrc.yml:2: unknown config key 'bial'"));
  });
});
