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

export interface Launch {
  env?: Record<string, string>;
  cwd?: string;
  input?: string | Buffer;
}

/** Runs a program to its end, with no variable but PATH and those given. */
export function launch(program: string, words: string[], { env, cwd = ROOT, input }: Launch = {}): Promise<Outcome> {
  const child = spawn(program, words, { cwd, env: { PATH: process.env.PATH, ...env }, timeout: 100_000 });
  const texts = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (texts.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (texts.stderr += text));
  // The program need not read its input.
  child.stdin.on('error', () => undefined).end(input);
  return new Promise((resolve, reject) => child.on('error', reject).on('close', (code) => resolve({ code, ...texts })));
}

/** Runs Node. */
export const node = (words: string[], options?: Launch): Promise<Outcome> => launch(process.execPath, words, options);

/** Runs a shell script in which `tool` is the Node script at `path`. A shell's pipes are real ones; Node's are sockets. */
export const shell = (script: string, path: string, options: Launch = {}): Promise<Outcome> =>
  launch('sh', ['-c', `tool() { "$NODE" "$TOOL" "$@"; }; ${script}`], {
    ...options,
    env: { NODE: process.execPath, TOOL: path, ...options.env },
  });
