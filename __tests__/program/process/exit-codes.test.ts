import { DRIVERS, TOOL, node } from './launch.js';

describe.each(DRIVERS)('%s', (DRIVER) => {
  const tool = (...args: string[]) => node([TOOL, ...args], { env: { DRIVER } });

  test("reads the process's own arguments", async () => {
    expect(await tool('a b', '', '--', '-é')).toEqual({ code: 0, stdout: '["a b","","-é"]\n', stderr: '' });
  });

  test('prints help to stdout, even after bad input', async () => {
    const { stdout, ...rest } = await tool('--nope', '--help');
    expect(rest).toEqual({ code: 0, stderr: '' });
    expect(stdout).toContain('Usage: tool.mjs [options]');
    expect(stdout).not.toContain('[]');
  });

  test('prints the version to stdout', async () => {
    expect(await tool('-V')).toEqual({ code: 0, stdout: 'tool.mjs 1.2.3\n', stderr: '' });
  });

  test('prints bad input to stderr, with code 2 and no stack', async () => {
    const { stderr, ...rest } = await tool('--code', 'x');
    expect(rest).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(/^error: '--code' takes a whole number, not 'x'\n[^]*Try 'tool.mjs --help' for more\.\n$/);
  });

  test('prints a warning to stderr and continues', async () => {
    const stderr = "warning: '--old' is deprecated: drop it\n";
    expect(await tool('--old')).toEqual({ code: 0, stdout: '[]\n', stderr });
  });
});

describe('run', () => {
  const tool = (...args: string[]) => node([TOOL, ...args], { env: { DRIVER: 'run', AFTERWARDS: '1' } });

  test.each([3, 255])('exits with the returned code %i, once the script has ended', async (code) => {
    expect(await tool(`--code=${code}`)).toEqual({ code, stdout: '[]\nafterwards\n', stderr: '' });
  });

  test('does not let 256 pass as success', async () => {
    expect(await tool('--code=256')).toMatchObject({ code: 1, stderr: expect.stringContaining('0 to 255') });
  });

  test('prints a thrown UsageError with the usage', async () => {
    const stderr = expect.stringMatching(/^error: that will not do\n\nUsage: /);
    expect(await tool('--fail=usage')).toEqual({ code: 2, stdout: 'afterwards\n', stderr });
  });

  test('prints only the message of an error with an exitCode', async () => {
    expect(await tool('--fail=coded')).toEqual({
      code: 74,
      stdout: 'afterwards\n',
      stderr: 'error: the disk is full\n',
    });
  });

  test('leaves any other error to Node, with its stack', async () => {
    const stderr = expect.stringMatching(/TypeError: a bug in the tool\n +at /);
    expect(await tool('--fail=bug')).toEqual({ code: 1, stdout: '', stderr });
  });
});
