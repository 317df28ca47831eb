// Runs under Windows. `node checks.mjs <topic>` throws if a check of that topic fails.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

assert.equal(process.platform, 'win32');

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

const runNode = (args, { env, input, cwd } = {}) =>
  spawnSync(process.execPath, args, {
    env: { ...process.env, ...env },
    input,
    cwd,
    encoding: 'utf8',
    timeout: 100_000,
  });

/** Checks the exit code of a run, and what it printed to either stream. */
function assertOutput(args, status, pattern, options) {
  const run = runNode(args, options);
  assert.match(run.stdout + run.stderr, pattern);
  assert.equal(run.status, status, run.stderr);
}

/** Checks the fields that `tool.mjs` parses from these arguments. */
function assertFields(args, expected, options) {
  const { stdout, stderr } = runNode([resolve('tool.mjs'), ...args], options);
  assert.equal(stderr, '');
  const values = JSON.parse(stdout);
  assert.deepEqual(values, { ...values, ...expected });
}

const home = { env: { USERPROFILE: resolve('home') } };
const argclass = 'node_modules\\argclass\\dist\\bin.js';

const topics = {
  'help and exit codes'() {
    assertOutput(['.\\tool.mjs', '--help'], 0, /^Usage: tool(\.mjs)? [^]*Where to write/);
    assertOutput(['tool.mjs', '--ouy'], 2, /unknown option '--ouy'[^]*did you mean '--out'/);
    assertOutput(['tool.mjs', '--exit', '7'], 7, /"exit":7/);
    assertFields(['a "b"\\', '東京'], { files: ['a "b"\\', '東京'] });
    assertOutput(
      ['tool.mjs', '--argclass-tab-request', 'fish', '--out=node_modules\\argc'],
      0,
      /node_modules\\argclass\//,
    );
  },
  'environment variables'() {
    assertFields([], { out: 'C:\\a b', dryRun: true }, { env: { Tool_Out: 'C:\\a b', tool_dry_run: '1' } });
    assertOutput(['tool.mjs'], 2, /TOOL_EXIT/, { env: { TOOL_EXIT: 'x' } });
  },
  'argument files'() {
    write({
      'args/a.txt': utf16('--out C:\\new\\x\r\n@more\\b.txt\r\n'),
      'args/more/b.txt': 'my file\r\n',
      'args/loop.txt': '@LOOP.TXT',
      'args/mixed.txt': Buffer.concat([Buffer.from('--out ab\r\n'), Buffer.from('--dry-run\r\n', 'utf16le')]),
      'home/shell.txt': '# saved\r\n--out C:\\Users\\me "D:\\My Files\\"\r\n',
    });
    assertFields([`@${resolve('args/a.txt')}`], { out: 'C:\\new\\x', files: ['my file'] });
    assertFields(
      ['@~\\shell.txt'],
      { out: 'C:\\Users\\me', files: ['D:\\My Files\\'] },
      { env: { ...home.env, FORMAT: 'shell' } },
    );
    assertFields(['@/dev/stdin'], { dryRun: true }, { input: '--dry-run\r\n' });
    assertOutput(
      ['tool.mjs', '@args\\loop.txt', '@args', '@gone', '@args\\mixed.txt'],
      2,
      /cycle[^]*a directory[^]*not exist[^]*encoding/,
    );
  },
  'config files'() {
    write({ 'home/tool.json': utf16('{\r\n"out": "é"\r\n}\r\n'), 'etc/bad.json': '{\r\n"ouy": 1\r\n}' });
    assertFields([], { out: 'é' }, home);
    assertOutput(['tool.mjs', '--config', 'etc\\bad.json'], 2, /etc\\bad\.json:2: unknown config key 'ouy'/);
    assertOutput(['tool.mjs', '--config', 'etc'], 2, /it is a directory/);
  },
  'the config search'() {
    write({
      'find/.toolrc': '{"out": "above home"}',
      'find/me/code/src/index.js': '',
      'find/me/app/package.json': '\uFEFF{\r\n"tool": {"out": "package"}\r\n}',
      'find/me/app/src/.toolrc/index.js': '',
      'find/me/.config/tool/config.json': '{"files": "dot config"}',
      'find/roaming/tool/config.json': utf16('{"out": "user", "files": "roaming"}'),
      'find/xdg/tool/config.json': '{"files": "xdg"}',
    });
    const from = (cwd, env) => ({
      cwd,
      env: {
        SEARCH: '1',
        USERPROFILE: resolve('find/me'),
        APPDATA: resolve('find/roaming'),
        XDG_CONFIG_HOME: '',
        ...env,
      },
    });
    assertFields([], { out: 'package', files: ['roaming'] }, from('find\\me\\app\\src'));
    assertFields([], { files: ['xdg'] }, from('find\\me', { XDG_CONFIG_HOME: resolve('find/xdg') }));
    assertFields([], { files: ['dot config'] }, from('find\\me', { APPDATA: '' }));
    // The search ends at USERPROFILE, however it is spelled.
    for (const USERPROFILE of [resolve('find/me'), `${resolve('find/me').toUpperCase()}\\`])
      assertFields([], { out: 'user' }, from('find\\me\\code\\src', { USERPROFILE }));
    assertFields([], { out: 'above home' }, from('find\\xdg'));
    // Outside it, the search ends after the root of the drive.
    assertFields([], { out: 'user' }, from('derived'));
    write({ 'C:\\.toolrc': '{"out": "root"}' });
    try {
      for (const cwd of ['derived', 'C:\\']) assertFields([], { out: 'root' }, from(cwd));
    } finally {
      rmSync('C:\\.toolrc');
    }
  },
  '.env files'() {
    write({ 'env-home/.env': utf16('# saved\r\nTOOL_OUT=C:\\new\\x\r\nTOOL_DRY_RUN=1\r\n') });
    const USERPROFILE = resolve('env-home');
    assertFields([], { out: 'C:\\new\\x', dryRun: true }, { env: { USERPROFILE } });
    assertFields([], { out: 'real' }, { env: { USERPROFILE, Tool_Out: 'real' } });
  },
  path() {
    write({ 'set/up.json': '{"data": "in\\\\a.txt", "log": "D:\\\\x.log"}', 'set/in/a.txt': '', 'home/b.txt': '' });
    assertFields(['--config', 'set\\up.json'], { data: resolve('set/in/a.txt'), log: 'D:\\x.log' });
    assertFields(['--data', '~\\B.TXT'], { data: resolve('home/B.TXT') }, home);
    assertOutput(['tool.mjs', '--data', 'C:\\', '--log', 'new\\'], 2, /a directory is there[^]*names a directory/);
    assertOutput(['tool.mjs', '--data', 'a<b>?'], 2, /takes a file that exists/);
  },
  async 'the transform'() {
    const { transform } = await import('argclass/build');
    const main = resolve('derived/main.ts');
    const source = readFileSync(main, 'utf8').replaceAll('\n', '\r\n');
    const needed = ['derived/shared/level.ts', 'derived/commands/deploy.ts', 'derived/tsconfig.json'].map((path) =>
      resolve(path),
    );
    for (const path of [main, main.replaceAll('\\', '/'), 'derived\\main.ts', pathToFileURL(main).href]) {
      const { code, dependencies } = transform(source, path);
      assert.match(code, /import\(["']\.\/commands\/deploy\.[jt]s["']\)/);
      assert.deepEqual(
        needed.filter((each) => !dependencies.includes(each)),
        [],
        dependencies.join('\n'),
      );
    }
    assert.throws(() => transform(source.replace('?: Level', '?: symbol'), main), /derived\\main\.ts:\d+:\d+/);
  },
  'register and build'() {
    assertOutput([argclass, 'build', 'derived\\main.ts', '--out', 'out\\main.mjs'], 0, /^/);
    for (const program of [['--import', 'argclass/register', 'derived\\main.ts'], ['out\\main.mjs']]) {
      assertOutput([...program, '--help'], 0, /Send it off[^]*How much to print/);
      assertOutput([...program, '--level', 'loud', 'deploy', 'north'], 0, /^north 1/);
    }
  },
  'the argclass program'() {
    assertOutput([argclass, 'init', 'new/My Tool'], 0, /^ {2}cd "new\\My Tool"$/m);
    assert(existsSync('new\\My Tool\\src\\cli.ts'));
    assertOutput([argclass, 'init', '$cash'], 0, /in the directory '\$cash':\n\n {2}npm install/);
    const spec = runNode([argclass, 'spec', resolve('tool.mjs')]).stdout;
    write({ 'spec.json': utf16(spec.replaceAll('\n', '\r\n')), 'bare.json': '{"spec":1}' });
    assertOutput([argclass, 'diff', 'spec.json', '.\\tool.mjs'], 0, /^no changes/);
    assertOutput([argclass, 'diff', '-', 'bare.json'], 1, /breaking/, { input: spec });
    assertOutput([argclass, 'docs', '.\\spec.json'], 0, /^# spec\n/);
  },
};

await topics[process.argv[2]]();
