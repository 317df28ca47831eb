import { spawn } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..', '..');
export const TOOL = join(__dirname, 'fixtures', 'tool.mjs');
export const DRIVERS = ['run', 'parseOrExit'];

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface LaunchOptions {
  env?: Record<string, string>;
  cwd?: string;
  input?: string | Buffer;
}

/** Runs a program until it exits. Its environment has only PATH and `env`. */
export function launch(
  program: string,
  args: string[],
  { env, cwd = ROOT, input }: LaunchOptions = {},
): Promise<Outcome> {
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...env }, timeout: 100_000 });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  // The program need not read its input.
  child.stdin.on('error', () => undefined).end(input);
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, ...output })),
  );
}

/** Runs Node. */
export const node = (args: string[], options?: LaunchOptions): Promise<Outcome> =>
  launch(process.execPath, args, options);

/** Runs a shell script in which `tool` is the Node script at `path`. A shell's pipes are real ones; Node's are sockets. */
export const shell = (script: string, path: string, options: LaunchOptions = {}): Promise<Outcome> =>
  launch('sh', ['-c', `tool() { "$NODE" "$TOOL" "$@"; }; ${script}`], {
    ...options,
    env: { NODE: process.execPath, TOOL: path, ...options.env },
  });
