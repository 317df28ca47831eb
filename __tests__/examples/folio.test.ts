import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseInto, toArgv } from 'argclass';
import { checkSchema, runCaptured } from 'argclass/testing';
import { Folio } from '../../examples/folio/commands.js';
import { useScratchDirectory, write } from '../files/scratch.js';
import { ROOT } from '../program/process/launch.js';

const folio = (line: string) => runCaptured(new Folio(), line);
const parse = (line: string | string[]): Folio => parseInto(new Folio(), line, { env: {} });
const read = (path: string): string => readFileSync(path, 'utf8');

useScratchDirectory();
beforeEach(() =>
  write({
    'index.txt': 'Hello, {{who}}\n\n1 < 2\n\nBye',
    '_idea.txt': 'Idea',
    'log/day one.md': 'Day',
    'node_modules/a.txt': 'A',
  }),
);

test('has no schema error in any command', () => expect(checkSchema(new Folio())).resolves.toBeUndefined());

test.each([
  ['list', 'index.html'],
  ['ls --ext md,txt --ext md', 'index.html,log/day one.html'],
  ['--drafts --no-skip list', '_idea.html,index.html,node_modules/a.html'],
  ['list --drafts false', 'index.html'],
  ['list --drafts -P', 'index.html'],
  ['list log --ext md', 'day one.html'],
])('%s names %s', async (line, pages) => expect((await folio(line)).stdout.trim().split('\n').join()).toBe(pages));

describe('build', () => {
  test('writes pages, with what was defined and in the theme', async () => {
    expect(await folio('-D who=you --theme NIGHT build --outDir www --manifest')).toEqual({
      exitCode: 0,
      stdout: 'Pages written to www: 1\n',
      stderr: '',
    });
    expect(read('www/index.html')).toMatch(/#111[^]*<h1>Hello, you<\/h1>\n<p>1 &#60; 2<\/p>\n<p>Bye<\/p>/);
    expect(read('www/pages.json')).toBe('["index.html"]');
  });

  test('--release implies production, which needs a site', async () => {
    expect((await folio('build --release')).stderr).toContain("'--site' is required");
    expect((await folio('build -q --release --ext md --site https://example.org/me')).stdout).toBe('');
    expect(read('site/sitemap.txt')).toBe('https://example.org/me/log/day%20one.html\n');
    expect(read('site/log/day one.html')).not.toContain('\n');
  });

  test('takes settings from folio.json, and an old name with a warning', async () => {
    write({ 'folio.json': '{ "logLevel": "debug", "build": { "theme": "plain", "drafts": true } }' });
    expect(await folio('build --dest old')).toMatchObject({
      stdout: expect.stringContaining(join('old', '_idea.html')),
      stderr: "warning: '--dest' is deprecated: use '--out-dir'\n",
    });
  });

  test('writes nothing if a file is too large', async () => {
    expect(await folio('build --max-size 10B')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('index.txt'),
    });
    expect(readdirSync('.')).not.toContain('site');
  });
});

test('--show-themes starts no server', async () =>
  expect((await folio('--show-themes')).stdout).toMatch(/^paper: .*\nnight: .*\n$/));

test.each(['-p 1 --fallback -H a 1 -H b 2', '--cache.max-age 1h preview', 'build -l debug --no-skip --ext a,b'])(
  '%s survives a round trip through toArgv',
  (line) => expect(parse(toArgv(parse(line)))).toEqual(parse(line)),
);

test.each([
  ['biuld', "tip: did you mean the command 'build'?"],
  ['-H x-one', "tip: write '-H <name> <value>'"],
  ['--delay 5', 'tip: add a unit'],
  ['-l 2', 'takes silent, info or debug'],
  ['preview', "run 'folio build' first"],
])('%s says what to do', async (line, advice) => expect((await folio(line)).stderr).toContain(advice));

test('its help fits 80 columns, and -h leaves the details out', async () => {
  const [short, long] = [(await folio('-h')).stdout, (await folio('--help')).stdout];
  expect(long).toMatch(/- night: Light on dark[^]*--port <port>[^]*picks a free one/);
  expect(short).not.toMatch(/Light on dark|picks a free one/);
  expect(long).not.toMatch(/^.{81}|plain|--dest/m);
});

test('dev serves pages as they are edited, and preview what was built', async () => {
  const start = async (...args: string[]) => {
    const child = spawn(process.execPath, ['--import', 'argclass/register', 'examples/folio.ts', ...args], {
      cwd: ROOT,
      env: {},
      stdio: ['ignore', 'pipe', 'inherit'],
      timeout: 100_000,
    });
    const closed = once(child, 'close');
    const [line] = await Promise.race([once(child.stdout, 'data'), closed]);
    return { url: new URL(String(line).replace('Listening on ', '')), stop: () => (child.kill(), closed) };
  };
  await folio('build');
  const dev = await start(resolve('.'), '-p0', '-H', 'x-one', '1', '--cache.max-age', '1h', '--cache.private');
  // The port is taken, so it gets another.
  const preview = await start('--port', dev.url.port, '--fallback', '--out-dir', resolve('site'), 'preview');
  try {
    write({ 'index.txt': 'Edited' });
    const page = await fetch(dev.url);
    expect(Object.fromEntries(page.headers)).toMatchObject({ 'x-one': '1', 'cache-control': 'private, max-age=3600' });
    expect(await page.text()).toContain('<h1>Edited</h1>');
    expect((await fetch(`${dev.url}_idea.html`)).status).toBe(200);
    expect((await fetch(`${dev.url}gone`)).status).toBe(404);
    expect(await (await fetch(`${preview.url}gone`)).text()).toContain('<h1>Hello');
    expect((await folio(`--port ${dev.url.port} --strict-port`)).stderr).toContain('cannot listen');
  } finally {
    await Promise.all([dev.stop(), preview.stop()]);
  }
});
