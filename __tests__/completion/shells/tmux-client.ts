// One connection to a tmux server, in control mode. A process for each look at the screen would cost more than the shell does.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const LIFETIME_MS = 1_800_000;
const LONGEST_PAUSE_MS = 20;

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
    // The end of its output reports a client that has gone.
    this.#process.stdin.on('error', () => undefined);
    const lines = createInterface(this.#process.stdout).on('line', (line) => {
      if (!line.startsWith('%output ')) return;
      this.#hasDrawn = true;
      this.#wake?.();
    });
    this.#lines = lines[Symbol.asyncIterator]();
  }

  /** Runs a command and gives what it printed. Await each before the next. */
  async ask(command: string): Promise<string> {
    this.#process.stdin.write(`${command}\n`);
    // An answer stands between two lines with one stamp, which ends in 1 for a command from this client.
    let stamp: string | undefined;
    while (!stamp) stamp = /^%begin( \d+ \d+ 1)$/.exec(await this.#nextLine())?.[1];
    const answer: string[] = [];
    for (let line; (line = await this.#nextLine()) !== `%end${stamp}`; answer.push(line))
      if (line === `%error${stamp}`) throw new Error(`tmux refused '${command}': ${answer.join('\n')}`);
    return answer.join('\n');
  }

  /** Waits until something has been drawn since the last call, or for a moment: not all that is awaited draws. */
  async change(): Promise<void> {
    if (!this.#hasDrawn) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => (timer = setTimeout((this.#wake = resolve), LONGEST_PAUSE_MS)));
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
