// A control-mode connection to a tmux server. Starting a process for each screen capture would be too slow.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const LIFETIME_MS = 1_800_000;
const MAX_WAIT_MS = 20;

/** A client of the one session of a server. */
export class TmuxClient {
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;
  readonly #closed: Promise<unknown>;
  #hasDrawn = false;
  #wake?: () => void;

  constructor(options: readonly string[], env: NodeJS.ProcessEnv) {
    this.#process = spawn('tmux', [...options, '-C', 'attach-session'], { env, timeout: LIFETIME_MS });
    this.#closed = once(this.#process, 'close');
    // If the client has exited, `#nextLine` reports it.
    this.#process.stdin.on('error', () => undefined);
    const lines = createInterface(this.#process.stdout).on('line', (line) => {
      if (!line.startsWith('%output ')) return;
      this.#hasDrawn = true;
      this.#wake?.();
    });
    this.#lines = lines[Symbol.asyncIterator]();
  }

  /** Runs a tmux command and returns its output. Await each call before making the next. */
  async run(command: string): Promise<string> {
    this.#process.stdin.write(`${command}\n`);
    // A response is enclosed by `%begin` and `%end` lines with the same stamp, which ends in 1 for this client's commands.
    let stamp: string | undefined;
    while (!stamp) stamp = /^%begin( \d+ \d+ 1)$/.exec(await this.#nextLine())?.[1];
    const response: string[] = [];
    for (let line = await this.#nextLine(); line !== `%end${stamp}`; line = await this.#nextLine()) {
      if (line === `%error${stamp}`) throw new Error(`tmux rejected '${command}': ${response.join('\n')}`);
      response.push(line);
    }
    return response.join('\n');
  }

  /** Waits for new output, or for a short time, because not every awaited event changes the screen. */
  async waitForOutput(): Promise<void> {
    if (!this.#hasDrawn) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, MAX_WAIT_MS);
      });
      clearTimeout(timer);
    }
    this.#hasDrawn = false;
  }

  async close(): Promise<void> {
    this.#process.stdin.end();
    while (!(await this.#lines.next()).done);
    await this.#closed;
  }

  async #nextLine(): Promise<string> {
    const { done, value } = await this.#lines.next();
    if (done) throw new Error('tmux has ended');
    return value;
  }
}
