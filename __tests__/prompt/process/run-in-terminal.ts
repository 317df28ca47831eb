// Runs a bash script in a private tmux server, and types into it.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { TmuxClient } from '../../completion/shells/tmux-client.js';
import { launch } from '../../program/process/launch.js';

export const TOOL = join(__dirname, 'fixtures', 'prompting.mjs');
export const JOB = join(__dirname, '../../program/process/fixtures/job.mjs');
const PARENT = join(__dirname, '../../program/process/fixtures/forwarding-parent.mjs');
export const [DOWN, CTRL_C, CTRL_D] = ['\x1b[B', '\x03', '\x04'];
const TIMEOUT_MS = 60_000;

/** The text to wait for, and then the keys to type or a function to call. */
export type Step = [shown: string | RegExp, keys: string | ((directory: string) => unknown)];

export async function waitUntil(
  isDone: () => boolean | Promise<boolean>,
  describe: () => string,
  pause = () => setTimeout(10),
): Promise<void> {
  for (const deadline = Date.now() + TIMEOUT_MS; !(await isDone()); await pause())
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${describe()}`);
}

/** Runs a script in a terminal and performs the steps. Returns the final screen and the raw output. */
export async function runInTerminal(script: string, steps: readonly Step[] = []) {
  const directory = mkdtempSync(join(tmpdir(), 'argclass-'));
  const options = ['-u', '-f', '/dev/null', '-S', join(directory, 'socket')];
  const env = { NODE: process.execPath, TOOL, JOB, PARENT, LANG: 'C.UTF-8' };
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
        const isShown = typeof text === 'string' ? screen.includes(text) : text.test(screen);
        if (!isShown && screen.includes('FINISHED')) throw new Error(`the script ended before '${text}':\n${screen}`);
        return isShown;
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

/** Sends SIGTERM to the program that the script started as `tool`. */
export const terminate = (directory: string): boolean =>
  process.kill(Number(readFileSync(join(directory, 'pid'), 'utf8')));

/** `describe`, for tests that need tmux. Without it they are skipped, except in CI. */
export const describeWithTmux =
  !process.env.CI && spawnSync('tmux', ['-V'], { timeout: 100_000 }).error ? describe.skip : describe;
