import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from './launch.js';

const JOB = join(__dirname, 'fixtures', 'job.mjs');
const ALL = ['before', 'step.before', 'run', 'step.after', 'after'];

/** Runs the job, and sends each signal once the program has printed its key as a line. */
async function interrupt(commandLine: string, signals: Record<string, NodeJS.Signals>, env = {}) {
  const args = [JOB, ...commandLine.split(' ').filter(Boolean), 'step'];
  const child = spawn(process.execPath, args, { cwd: ROOT, env, timeout: 100_000, killSignal: 'SIGKILL' });
  const pending = Object.entries(signals);
  let [stdout, stderr] = ['', ''];
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    stdout += text;
    if (pending[0] && stdout.includes(`${pending[0][0]}\n`)) child.kill(pending.shift()?.[1]);
  });
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  return { end: signal ?? code, lines: stdout.split('\n').filter((each) => each && each !== 'waiting'), stderr };
}

test.concurrent.each<[string, NodeJS.Signals, string[]]>([
  ['--wait before', 'SIGINT', ['before', 'after']],
  ['--wait step.before --how returns', 'SIGTERM', ['before', 'step.before', 'step.after', 'after']],
  ['--wait run', 'SIGHUP', ALL],
  ['--wait run --how returns', 'SIGINT', ALL],
  ['--wait step.after', 'SIGTERM', ALL],
  ['--wait run --how repeats', 'SIGINT', ALL],
  ['--wait run --how repeats', 'SIGTERM', ALL],
])('with %s, %s lets only the after hooks start, and then ends the process', async (commandLine, signal, lines) => {
  expect(await interrupt(commandLine, { waiting: signal })).toEqual({ end: signal, lines, stderr: '' });
});

test.concurrent('a hook that ignores the abort is awaited, until a second signal', async () => {
  expect(await interrupt('--wait run --how ignores', { waiting: 'SIGINT', ignored: 'SIGTERM' })).toEqual({
    end: 'SIGTERM',
    lines: ['before', 'step.before', 'run', 'ignored'],
    stderr: '',
  });
});

test.concurrent.each([
  ['before', ['before', 'after']],
  ['after', ALL],
])('a signal is not lost while %s blocks', async (hook, lines) => {
  expect(await interrupt(`--wait ${hook} --how blocks`, {})).toEqual({ end: 'SIGINT', lines, stderr: '' });
});

test.concurrent('a signal that arrives after the error of the child that it ended is not lost', async () => {
  expect(await interrupt('--wait after --how lags', {})).toEqual({ end: 'SIGINT', lines: ALL, stderr: '' });
});

test.concurrent('a signal that ends only a child is reported as its error', async () => {
  expect(await interrupt('--wait after --how lags', {}, { CHILD_ONLY: '1' })).toEqual({
    end: 1,
    lines: ALL,
    stderr: expect.stringContaining('Command failed'),
  });
});

test.concurrent('an error other than the abort is still printed', async () => {
  expect(await interrupt('--wait run --how fails', { waiting: 'SIGINT' })).toEqual({
    end: 'SIGINT',
    lines: ALL,
    stderr: expect.stringMatching(/^Error: the disk is full\n +at /),
  });
});

test.concurrent('output that is still buffered is not lost', async () => {
  const { end, lines } = await interrupt('--wait run --how floods', { waiting: 'SIGTERM' });
  expect([end, lines[3]?.length, lines.at(-1)]).toEqual(['SIGTERM', 1_000_000, 'after']);
});

test.concurrent('a run inside a hook lets the outer run end the process', async () => {
  const { end, lines } = await interrupt('--wait run --how nests', { 'inner run': 'SIGINT' });
  expect([end, ...lines.slice(-3)]).toEqual(['SIGINT', 'inner after', 'step.after', 'after']);
});

test.concurrent(
  "the program's own listener receives the signal once, and does not keep the process alive",
  async () => {
    const { end, lines } = await interrupt('--wait run', { waiting: 'SIGINT' }, { OWN_LISTENER: '1' });
    expect([end, lines.filter((line) => line === 'heard').length]).toEqual(['SIGINT', 1]);
  },
);

test.concurrent('no listener is left once run ends', async () => {
  expect(await interrupt('', {})).toEqual({ end: 0, lines: [...ALL, 'listeners 0 0 0'], stderr: '' });
});

test.concurrent('without signalOf, a signal ends the process at once', async () => {
  expect(await interrupt('--no-listen --wait run', { waiting: 'SIGINT' })).toEqual({
    end: 'SIGINT',
    lines: ['before', 'step.before', 'run'],
    stderr: '',
  });
});
