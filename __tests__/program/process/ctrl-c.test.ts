import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CTRL_C, JOB, describeWithTmux, runInTerminal, waitUntil } from '../../prompt/process/run-in-terminal.js';
import { launch } from './launch.js';

describeWithTmux('in a terminal', () => {
  test.concurrent('Ctrl-C under signalOf cleans up, and stops the loop of a shell', async () => {
    const loop = `for round in 1 2; do "$NODE" "$JOB" --wait run step; echo "went on"; done`;
    const { screen } = await runInTerminal(`trap : INT; bash -c '${loop}'`, [['waiting', CTRL_C]]);
    expect(screen).toMatch(/step\.after\nafter\n+exit 130/);
  });

  test.concurrent.each([
    ['an idle program', '"$PARENT"', 'throws'],
    ['a busy program', '"$PARENT"', 'computes'],
    ['a busy program with two such parents', '"$PARENT" "$PARENT"', 'computes'],
  ])('one Ctrl-C that a parent passes on counts once for %s', async (_, parents, how) => {
    const job = `"$NODE" ${parents} "$JOB" --wait run --how ${how} --receipt receipt step`;
    const { screen } = await runInTerminal(`trap : INT; ${job}; cat receipt`, [[/waiting|computing/, CTRL_C]]);
    expect(screen).toContain('cleaned up');
  });

  test.concurrent.each(['', '"$PARENT"'])('a second Ctrl-C ends the process, with the parent %j', async (parent) => {
    const { screen } = await runInTerminal(`trap : INT; "$NODE" ${parent} "$JOB" --wait run --how lingers step`, [
      ['waiting', CTRL_C],
      ['still here', CTRL_C],
    ]);
    expect(screen).toContain('exit 130');
    expect(screen).not.toContain('after');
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
