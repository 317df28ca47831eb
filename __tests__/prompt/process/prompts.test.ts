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
const TIMEOUT_MS = 60_000;

/** The text to wait for, and then the keys to type or a function to call. */
type Step = [shown: string | RegExp, keys: string | ((directory: string) => unknown)];

async function waitUntil(
  isDone: () => boolean | Promise<boolean>,
  describe: () => string,
  pause = () => setTimeout(10),
): Promise<void> {
  for (const deadline = Date.now() + TIMEOUT_MS; !(await isDone()); await pause())
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${describe()}`);
}

/** Runs a script in a terminal and performs the steps. Returns the final screen and the raw output. */
async function runInTerminal(script: string, steps: readonly Step[] = []) {
  const directory = mkdtempSync(join(tmpdir(), 'argclass-'));
  const options = ['-u', '-f', '/dev/null', '-S', join(directory, 'socket')];
  const env = { NODE: process.execPath, TOOL, JOB, LANG: 'C.UTF-8' };
  const wrappedScript = `read _; tool() { sh -c 'echo $$ >pid; exec "$NODE" "$TOOL" "$@"' tool "$@"; }; modes=$(stty -g)
    ${script}; echo "exit $?"; [ "$modes" = "$(stty -g)" ] || echo BROKEN; echo FINISHED; read _`;
  await launch(
    'tmux',
    [...options, 'new-session', '-d', '-x', '100', '-y', '90', '-c', directory, 'bash', '-c', wrappedScript],
    {
      env,
    },
  );
  const client = new TmuxClient(options, { PATH: process.env.PATH });
  const type = (keys: string) =>
    client.run(`send-keys -H ${Array.from(Buffer.from(keys), (byte) => byte.toString(16)).join(' ')}`);
  let screen = '';
  const waitForText = (text: Step[0]) =>
    waitUntil(
      async () => {
        screen = await client.run('capture-pane -p');
        return typeof text === 'string' ? screen.includes(text) : text.test(screen);
      },
      () => `'${String(text)}'; the screen:\n${screen}`,
      () => client.waitForOutput(),
    );
  try {
    const log = join(directory, 'written');
    await client.run(`pipe-pane 'cat > "${log}"'`);
    await type('\r');
    for (const [shown, keys] of steps) {
      await waitForText(shown);
      await (typeof keys === 'string' ? type(keys) : keys(directory));
    }
    await waitForText('FINISHED');
    const written = (): string => (existsSync(log) ? readFileSync(log, 'utf8') : '');
    await waitUntil(
      () => written().includes('FINISHED'),
      () => 'the log',
    );
    // However the program ended, it must have restored the terminal's modes and the cursor.
    expect([screen.includes('BROKEN'), await client.run("display-message -p '#{cursor_flag}'")]).toEqual([false, '1']);
    return { screen, written: written() };
  } finally {
    await launch('tmux', [...options, 'kill-server']);
    await client.close();
    rmSync(directory, { recursive: true, force: true });
  }
}

const terminate = (directory: string): boolean => process.kill(Number(readFileSync(join(directory, 'pid'), 'utf8')));

test.concurrent.each(['echo Ada | tool', 'tool <&-'])('without a terminal, `%s` is the usual error', async (script) => {
  const { code, stderr } = await shell(script, TOOL, { env: { FIELDS: 'name' } });
  expect([code, stderr]).toEqual([2, expect.stringContaining("missing '--name'")]);
});

(spawnSync('tmux', ['-V'], { timeout: 100_000 }).error ? describe.skip : describe)('in a terminal', () => {
  test.concurrent('asks each kind of question on standard error, and asks again after an invalid answer', async () => {
    // Wait for ◆, which marks the next question. Before it, the terminal is not in raw mode and would alter the keys.
    const { screen, written } = await runInTerminal(
      'FIELDS=name,age,odd,mode,fast,tags,days,token tool >out; cat out',
      [
        ['Who you are (--name)', '\r'],
        [/an answer is needed[^]*◆/, 'Ada\r'],
        ['How old?', '1,000\r'],
        [/tip: leave out thousands separators[^]*◆/, '\r'],
        ['b\\x1b[2J', '\r'],
        ['a\\x1b[2J', DOWN + DOWN],
        ['prod (For real)', '\r'],
        ['--fast', 'y'],
        ['one at a time', 'x\r'],
        // Like a paste, this sends several answers at once.
        [/not 'x'[^]*◆/, '1\r2\r\r'],
        ['wed', ` ${DOWN}${DOWN} \r`],
        ['--token', 'hunter\r'],
        [/\*\*\* is short[^]*◆/, 'hunter22\r'],
      ],
    );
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
    const { screen } = await runInTerminal(`FIELDS=${field} tool`, [[`--${field}`, keys]]);
    expect(screen).toContain(`exit ${code}`);
    expect(screen).not.toMatch(/before|after|error/i);
  });

  test.concurrent('does not prompt in a pipe, under CI or after --no-input', async () => {
    const commands = ['echo x | tool', 'tool <&-', 'tool 2>&1 | cat', 'CI=1 tool', 'tool --no-input'];
    const { screen } = await runInTerminal(`export FIELDS=name; ${commands.join('; ')}; FIELDS=age CI=1 tool`);
    expect(screen.match(/missing '--name'/g)).toHaveLength(commands.length);
    expect(screen).toContain('got [30]');
  });

  test.concurrent.each([
    ['y', '', 'y', /got \[true\]\nafter\nexit 0/],
    ['Enter', '', '\r', /got \[false\]\nafter\nexit 0/],
    ['Ctrl-C', '', CTRL_C, /\nafter\nexit 130/],
    ['SIGTERM, with signalOf', 'LISTEN=1', terminate, /\nafter\n(.*Terminated.*\n)?exit 143/],
  ])('confirm takes %s', async (_, envPrefix, keys, ending) => {
    const { screen, written } = await runInTerminal(`${envPrefix} NO_COLOR=1 CONFIRM=1 tool`, [['Sure?', keys]]);
    expect(screen).toMatch(ending);
    expect(written).not.toMatch(/\[3\dm|rror/);
  });

  test.concurrent.each(['require', 'bundle'])('asks after a %s as CommonJS', async (format) => {
    const contents = `const { Param, decorate, parseIntoAsync } = require('argclass');
      const Tool = decorate(class {}, { name: Param(true) }, { plugins: [require('argclass/prompt').prompts()] });
      parseIntoAsync(new Tool(), []).then(({ name }) => console.log('got', name));`;
    const directory = mkdtempSync(join(tmpdir(), 'argclass-'));
    const outfile = join(directory, 'tool.cjs');
    buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: format === 'bundle', platform: 'node', outfile });
    // The bundle has no package beside it.
    const script = format === 'bundle' ? `"$NODE" "${outfile}"` : `cd "${ROOT}"; "$NODE" -e "$(cat "${outfile}")"`;
    const { screen } = await runInTerminal(script, [['--name', 'Ada\r']]).finally(() =>
      rmSync(directory, { recursive: true }),
    );
    expect(screen).toContain('got Ada\nexit 0');
  });

  test.concurrent('Ctrl-C under signalOf cleans up, and stops the loop of a shell', async () => {
    const loop = `for round in 1 2; do "$NODE" "$JOB" --wait run step; echo "went on"; done`;
    const { screen } = await runInTerminal(`trap : INT; bash -c '${loop}'`, [['waiting', CTRL_C]]);
    expect(screen).toMatch(/step\.after\nafter\n+exit 130/);
  });

  test.concurrent('the copy of Ctrl-C that npm passes on does not count as a second signal', async () => {
    const job = '"$NODE" "$JOB" --wait run --how repeats --receipt receipt step';
    const { screen } = await runInTerminal(`trap : INT; npm_lifecycle_event=start ${job}; cat receipt`, [
      ['waiting', CTRL_C],
    ]);
    expect(screen).toContain('cleaned up');
  });

  test.concurrent('a hook that writes to a closed terminal still finishes', async () => {
    const directory = mkdtempSync(join(tmpdir(), 'argclass-'));
    const tmux = (...args: string[]) => launch('tmux', ['-f', '/dev/null', '-S', join(directory, 'socket'), ...args]);
    const receipt = join(directory, 'receipt');
    try {
      await tmux('new-session', '-d', process.execPath, JOB, '--wait', 'run', '--receipt', receipt, 'step');
      await waitUntil(
        async () => (await tmux('capture-pane', '-p')).stdout.includes('waiting'),
        () => 'the job',
      );
      await tmux('kill-server');
      await waitUntil(
        () => existsSync(receipt) && readFileSync(receipt, 'utf8') === 'cleaned up',
        () => 'the receipt',
      );
    } finally {
      await tmux('kill-server');
      rmSync(directory, { recursive: true, force: true });
    }
  });
});
