import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { DRIVERS, TOOL, node, shell } from './launch.js';

/** Passes one byte on, so that the writer has started, then lets the pipe fill. */
const SLOW_READER = '{ dd bs=1 count=1 2>/dev/null; sleep 0.3; cat; }';

describe.each(DRIVERS)('%s', (DRIVER) => {
  const env = { DRIVER, BULK: '1' };
  /** The tool's exit code goes to the shell's stderr. */
  const piped = (command: string, reader: string) =>
    shell(`{ ${command}; echo "code $?" >&2; } | ${reader}`, TOOL, { env });

  test.concurrent.each([
    ['help', '--help', 0],
    ['an error', '--nope', 2],
  ])('200 kB of %s arrives complete through a slow pipe', async (_, arg, code) => {
    const direct = await node([TOOL, arg], { env });
    const whole = direct.stdout + direct.stderr;
    expect(whole.length).toBeGreaterThan(200_000);
    expect(whole).toMatch(/^ *3999 .*end$/m);
    const { stdout, stderr } = await piped(`tool ${arg} 2>&1`, SLOW_READER);
    expect(stderr).toBe(`code ${code}\n`);
    expect(stdout.length).toBe(whole.length);
    expect(stdout === whole).toBe(true);
  });

  test.concurrent.each([
    ['help', 'tool --help', 0],
    ['an error', 'tool --nope 2>&1', 2],
  ])('a reader that closes during %s does not change the exit code', async (_, command, code) => {
    const { stdout, stderr } = await piped(command, 'head -n 1');
    expect(stdout.split('\n')).toHaveLength(2);
    expect(stderr).toBe(`code ${code}\n`);
  });

  test.concurrent('a reader that has closed before the first write is no error', async () => {
    const child = spawn(process.execPath, [TOOL, '--help'], { env, timeout: 100_000 });
    child.stdout.destroy();
    const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ code, stderr: stderr.join('') }).toEqual({ code: 0, stderr: '' });
  });

  (existsSync('/dev/full') ? test : test.skip)('a full disk is not mistaken for a closed pipe', async () => {
    const { code, stderr } = await shell('tool --help >/dev/full', TOOL, { env });
    expect({ code, stderr }).toEqual({ code: 74, stderr: 'error: cannot write the output: no space left on device\n' });
  });
});

describe("a command's own output", () => {
  const env = { DRIVER: 'run', BULK: '1' };

  test.concurrent('arrives complete through a slow pipe', async () => {
    const { stdout, stderr } = await shell(`tool last | ${SLOW_READER}`, TOOL, { env });
    expect(stderr).toBe('');
    expect(stdout.split('\n')).toHaveLength(4002);
    expect(stdout.endsWith('["last"]\n')).toBe(true);
  });

  test.concurrent('is dropped quietly once the reader has closed', async () => {
    const { stderr } = await shell('{ tool --code 5; echo "code $?" >&2; } | head -n 1', TOOL, { env });
    expect(stderr).toBe('code 5\n');
  });
});
