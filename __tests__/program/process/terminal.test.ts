import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DRIVERS, TOOL, launch, node } from './launch.js';

const ESCAPE = '\x1b[';
const widthOf = (text: string): number => Math.max(...text.split('\n').map((line) => line.length));

/** What a terminal of that width shows after a shell script in which `tool` is the program. */
async function onScreen(script: string, columns: number, env: Record<string, string>) {
  const directory = mkdtempSync(join(tmpdir(), 'argclass-'));
  const tmux = (...args: string[]) =>
    launch('tmux', ['-S', join(directory, 'socket'), '-f', '/dev/null', ...args], {
      env: { NODE: process.execPath, TOOL, ...env },
    });
  try {
    const wrappedScript = `tool() { "$NODE" "$TOOL" "$@"; }; ${script}; echo FINISHED; tmux wait-for -S end; read _`;
    const start = ['new-session', '-d', '-x', String(columns), '-y', '100', 'sh', '-c', wrappedScript];
    // Lines that the terminal had to break are joined again, so that they count as too wide.
    const capture = ['capture-pane', '-p', '-J', ';', 'capture-pane', '-p', '-e'];
    // The script may signal its end before its last output is drawn.
    for (let args = [...start, ';', 'wait-for', 'end', ';', ...capture]; ; args = capture) {
      const { code, stdout } = await tmux(...args);
      expect(code).toBe(0);
      const [plain = '', coloured = '', after] = stdout.split('FINISHED');
      if (after !== undefined) return { text: plain.replace(/ +$/gm, ''), hasColour: coloured.includes(ESCAPE) };
    }
  } finally {
    await tmux('kill-session');
    rmSync(directory, { recursive: true });
  }
}

describe.each(DRIVERS)('%s', (DRIVER) => {
  describe('into a pipe', () => {
    test.concurrent.each([
      [{}, false],
      [{ TERM: 'xterm-256color' }, false],
      [{ FORCE_COLOR: '0' }, false],
      [{ FORCE_COLOR: '1' }, true],
    ])('with %j, colour is %s', async (variables, hasColour) => {
      const env = { DRIVER, ...variables };
      const [help, error] = await Promise.all([node([TOOL, '-h'], { env }), node([TOOL, '--nope'], { env })]);
      expect([help.code, error.code]).toEqual([0, 2]);
      expect([help.stdout.includes(ESCAPE), error.stderr.includes(ESCAPE)]).toEqual([hasColour, hasColour]);
    });

    test.concurrent.each([
      [{}, 80],
      [{ COLUMNS: '50' }, 50],
    ])('with %j, help is %i wide', async (variables, width) => {
      const { stdout } = await node([TOOL, '-h'], { env: { DRIVER, ...variables } });
      expect(widthOf(stdout)).toBeLessThanOrEqual(width);
      expect(widthOf(stdout)).toBeGreaterThan(width - 12);
    });
  });

  (spawnSync('tmux', ['-V'], { timeout: 100_000 }).error ? describe.skip : describe)('in a terminal', () => {
    test.concurrent.each([
      ['tool -h', true],
      ['tool --nope', true],
      ['tool --old', true],
      ['NO_COLOR=1 tool -h', false],
      ['TERM=dumb tool --nope', false],
      ['FORCE_COLOR=0 tool -h', false],
      // Each stream is checked separately.
      ['tool -h | cat', false],
      ['tool --nope >/dev/null', true],
    ])('after `%s`, colour is %s', async (script, hasColour) => {
      const screen = await onScreen(script, 80, { DRIVER });
      expect(screen).toEqual({ text: expect.stringMatching(/Usage:|warning:/), hasColour });
    });

    test.concurrent.each([
      [30, 30],
      [160, 100],
    ])('of %i columns, help and errors are %i wide, whatever COLUMNS says', async (columns, width) => {
      const script = 'export COLUMNS=60; tool -h; tool --code 1 --fail "none of those at all"';
      const { text } = await onScreen(script, columns, { DRIVER });
      expect(text).toContain('error:');
      expect(widthOf(text)).toBeLessThanOrEqual(width);
      expect(widthOf(text)).toBeGreaterThan(width - 12);
    });
  });
});
