// Programs and helpers that the tests of every host share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { DERIVE, node, write } from '../project.js';

/** Prints a stack frame from three places, and then the value of `--mode`. */
export const MAIN = `${DERIVE} import { run } from 'argclass/derive';
import type { Mode } from './mode.js';
@Command({
  validate: (main) => !console.log(new Error().stack.split('\\n')[1]),
})
class Main {
  /** How
   * to run */
  @Param({
    validate: () => !console.log(new Error().stack.split('\\n')[1]),
  })
  mode?: Mode;
  run() { console.log(new Error().stack.split('\\n')[1], this.mode); }
}
void run(new Main());
`;
export const FILES = { 'main.ts': MAIN, 'mode.ts': "export type Mode = 'dev';" };

/** What `MAIN` prints for `--mode=dev` if its source map is right. */
export const STACK_FRAMES = /main\.ts:10:\d+.*\n.*main\.ts:4:\d+.*\n.*main\.ts:13:23\)? dev\n$/;

/** Has two errors on its second line. */
export const BROKEN = `${DERIVE}\nclass A { @Param a?: object; @Param b?: symbol }`;

/** Has a warning on its second line, since the type of the initial value cannot be read. */
export const UNSURE = `${DERIVE} const { jobs } = JSON.parse('{ "jobs": 1 }');\nexport class A { @Param jobs = jobs }`;

/** Runs a script in a project, and returns the JSON that it prints. */
export function evaluate(directory: string, script: string): unknown {
  write(directory, { 'script.js': script });
  const { stdout, stderr } = node(directory, 'script.js');
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** Waits until a watcher prints something. With `files`, it saves them first. */
type WaitFor = (expected: string, files?: Record<string, string>) => Promise<void>;

/** Starts Node as a watcher, runs `steps` against it, and stops it. */
export async function watch(cwd: string, args: string[], steps: (waitFor: WaitFor) => Promise<void>): Promise<void> {
  const child = spawn(process.execPath, args, { cwd, env: { PATH: process.env.PATH }, timeout: 100_000 });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const waitFor: WaitFor = async (expected, files = {}) => {
    for (let tick = 0; !output.includes(expected) && child.exitCode === null && !child.killed; tick++) {
      // A watcher may miss a change that is made just as it starts, so the files are saved again now and then.
      if (tick % 80 === 2) write(cwd, files);
      await setTimeout(50);
    }
    expect(output).toContain(expected);
    output = '';
  };
  try {
    await steps(waitFor);
  } finally {
    child.kill();
    await exited;
  }
}

/** Changes only the file that supplies a type: to another type, to an error, and back. */
export async function expectTypeChangesSeen(waitFor: WaitFor): Promise<void> {
  await waitFor('dev');
  await waitFor('changed', { 'mode.ts': "export type Mode = 'changed';" });
  await waitFor('Main.mode', { 'mode.ts': 'export type Mode = object;' });
  await waitFor('repaired', { 'mode.ts': "export type Mode = 'repaired';" });
}
