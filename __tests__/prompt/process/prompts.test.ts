import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { TmuxClient } from '../../completion/shells/tmux-client.js';
import { ROOT, launch, shell } from '../../program/process/launch.js';

const TOOL = join(__dirname, 'fixtures', 'prompting.mjs');
const JOB = join(__dirname, '../../program/process/fixtures/job.mjs');
const [DOWN, CTRL_C, CTRL_D] = ['\x1b[B', '\x03', '\x04'];
const PATIENCE_MS = 60_000;

/** A text to wait for, and the keys to type then, or what to do. */
type Turn = [shown: string | RegExp, keys: string | ((folder: string) => unknown)];

async function until(
  isDone: () => boolean | Promise<boolean>,
  describe: () => string,
  pause = () => setTimeout(10),
): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; !(await isDone()); await pause())
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${describe()}`);
}

/** Runs a script in a terminal, and takes the turns. Gives the last screen and all that was written, once it has ended. */
async function converse(script: string, turns: readonly Turn[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
  const options = ['-u', '-f', '/dev/null', '-S', join(folder, 'socket')];
  const env = { NODE: process.execPath, TOOL, JOB, LANG: 'C.UTF-8' };
  const whole = `read _; tool() { sh -c 'echo $$ >pid; exec "$NODE" "$TOOL" "$@"' tool "$@"; }; modes=$(stty -g)
    ${script}; echo "exit $?"; [ "$modes" = "$(stty -g)" ] || echo BROKEN; echo FINISHED; read _`;
  await launch('tmux', [...options, 'new-session', '-d', '-x', '100', '-y', '90', '-c', folder, 'bash', '-c', whole], {
    env,
  });
  const client = new TmuxClient(options, { PATH: process.env.PATH });
  const type = (keys: string) =>
    client.ask(`send-keys -H ${Array.from(Buffer.from(keys), (byte) => byte.toString(16)).join(' ')}`);
  let screen = '';
  const shows = (text: Turn[0]) =>
    until(
      async () => {
        screen = await client.ask('capture-pane -p');
        return typeof text === 'string' ? screen.includes(text) : text.test(screen);
      },
      () => `'${String(text)}'; the screen:\n${screen}`,
      () => client.change(),
    );
  try {
    const log = join(folder, 'written');
    await client.ask(`pipe-pane 'cat > "${log}"'`);
    await type('\r');
    for (const [shown, keys] of turns) {
      await shows(shown);
      await (typeof keys === 'string' ? type(keys) : keys(folder));
    }
    await shows('FINISHED');
    const written = (): string => (existsSync(log) ? readFileSync(log, 'utf8') : '');
    await until(
      () => written().includes('FINISHED'),
      () => 'the log',
    );
    // However it ended, the terminal has its modes and its cursor again.
    expect([screen.includes('BROKEN'), await client.ask("display-message -p '#{cursor_flag}'")]).toEqual([false, '1']);
    return { screen, written: written() };
  } finally {
    await launch('tmux', [...options, 'kill-server']);
    await client.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

const terminate = (folder: string): boolean => process.kill(Number(readFileSync(join(folder, 'pid'), 'utf8')));

test.concurrent.each(['echo Ada | tool', 'tool <&-'])('without a terminal, `%s` is the usual error', async (script) => {
  const { code, stderr } = await shell(script, TOOL, { env: { FIELDS: 'name' } });
  expect([code, stderr]).toEqual([2, expect.stringContaining("missing '--name'")]);
});

(spawnSync('tmux', ['-V'], { timeout: 100_000 }).error ? describe.skip : describe)('in a terminal', () => {
  test.concurrent('asks each kind of question on standard error, and again after a refusal', async () => {
    // Between a refusal and the next question, which ◆ marks, the terminal is not raw and would change the keys.
    const { screen, written } = await converse('FIELDS=name,age,odd,mode,fast,tags,days,token tool >out; cat out', [
      ['Who you are (--name)', '\r'],
      [/an answer is needed[^]*◆/, 'Ada\r'],
      ['How old?', '1,000\r'],
      [/tip: leave out thousands separators[^]*◆/, '\r'],
      ['b\\x1b[2J', '\r'],
      ['a\\x1b[2J', DOWN + DOWN],
      ['prod (For real)', '\r'],
      ['--fast', 'y'],
      ['one at a time', 'x\r'],
      // As a paste does, this brings several answers at once.
      [/not 'x'[^]*◆/, '1\r2\r\r'],
      ['wed', ` ${DOWN}${DOWN} \r`],
      ['--token', 'hunter\r'],
      [/\*\*\* is short[^]*◆/, 'hunter22\r'],
    ]);
    const values = ['Ada', 30, 'b\x1b[2J', 'prod', true, [1, 2], ['mon', 'wed'], 'hunter22'];
    expect(screen).toContain(`before\ngot ${JSON.stringify(values)}\nafter\nexit 0`);
    expect(written.slice(0, written.indexOf('before'))).not.toMatch(/hunter|\bold\b(?!\?)/);
    expect(written).not.toContain('\x1b[2J');
  });

  test.concurrent.each([
    ['Ctrl-C', 'name', `Ad${CTRL_C}`, 130],
    ['Ctrl-D', 'token', CTRL_D, 130],
    ['Ctrl-D', 'days', ` ${CTRL_D}`, 130],
    ['SIGTERM', 'days', terminate, 143],
  ])('%s at the question for %s runs no hook', async (_, field, keys, code) => {
    const { screen } = await converse(`FIELDS=${field} tool`, [[`--${field}`, keys]]);
    expect(screen).toContain(`exit ${code}`);
    expect(screen).not.toMatch(/before|after|error/i);
  });

  test.concurrent('nothing waits in a pipe, under CI or after --no-input', async () => {
    const ways = ['echo x | tool', 'tool <&-', 'tool 2>&1 | cat', 'CI=1 tool', 'tool --no-input'];
    const { screen } = await converse(`export FIELDS=name; ${ways.join('; ')}; FIELDS=age CI=1 tool`);
    expect(screen.match(/missing '--name'/g)).toHaveLength(ways.length);
    expect(screen).toContain('got [30]');
  });

  test.concurrent.each([
    ['y', '', 'y', /got \[true\]\nafter\nexit 0/],
    ['Enter', '', '\r', /got \[false\]\nafter\nexit 0/],
    ['Ctrl-C', '', CTRL_C, /\nafter\nexit 130/],
    ['SIGTERM, with signalOf', 'LISTEN=1', terminate, /\nafter\n(.*Terminated.*\n)?exit 143/],
  ])('confirm takes %s', async (_, variables, keys, ending) => {
    const { screen, written } = await converse(`${variables} NO_COLOR=1 CONFIRM=1 tool`, [['Sure?', keys]]);
    expect(screen).toMatch(ending);
    expect(written).not.toMatch(/\[3\dm|rror/);
  });

  test.concurrent.each(['require', 'bundle'])('asks after a %s as CommonJS', async (way) => {
    const contents = `const { Param, decorate, parseIntoAsync } = require('argclass');
      const Tool = decorate(class {}, { name: Param(true) }, { plugins: [require('argclass/prompt').prompts()] });
      parseIntoAsync(new Tool(), []).then(({ name }) => console.log('got', name));`;
    const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
    const outfile = join(folder, 'tool.cjs');
    buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: way === 'bundle', platform: 'node', outfile });
    // The bundle has no package beside it.
    const script = way === 'bundle' ? `"$NODE" "${outfile}"` : `cd "${ROOT}"; "$NODE" -e "$(cat "${outfile}")"`;
    const { screen } = await converse(script, [['--name', 'Ada\r']]).finally(() => rmSync(folder, { recursive: true }));
    expect(screen).toContain('got Ada\nexit 0');
  });

  test.concurrent('Ctrl-C under signalOf cleans up, and stops the loop of a shell', async () => {
    const loop = `for round in 1 2; do "$NODE" "$JOB" --wait run step; echo "went on"; done`;
    const { screen } = await converse(`trap : INT; bash -c '${loop}'`, [['waiting', CTRL_C]]);
    expect(screen).toMatch(/step\.after\nafter\n+exit 130/);
  });

  test.concurrent('the copy of Ctrl-C that npm passes on is no second signal', async () => {
    const job = '"$NODE" "$JOB" --wait run --how repeats --receipt receipt step';
    const { screen } = await converse(`trap : INT; npm_lifecycle_event=start ${job}; cat receipt`, [
      ['waiting', CTRL_C],
    ]);
    expect(screen).toContain('cleaned up');
  });

  test.concurrent('a hook that writes to a closed terminal still gets to its end', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'argclass-'));
    const tmux = (...words: string[]) => launch('tmux', ['-f', '/dev/null', '-S', join(folder, 'socket'), ...words]);
    const receipt = join(folder, 'receipt');
    try {
      await tmux('new-session', '-d', process.execPath, JOB, '--wait', 'run', '--receipt', receipt, 'step');
      await until(
        async () => (await tmux('capture-pane', '-p')).stdout.includes('waiting'),
        () => 'the job',
      );
      await tmux('kill-server');
      await until(
        () => existsSync(receipt) && readFileSync(receipt, 'utf8') === 'cleaned up',
        () => 'the receipt',
      );
    } finally {
      await tmux('kill-server');
      rmSync(folder, { recursive: true, force: true });
    }
  });
});
