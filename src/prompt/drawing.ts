// Questions on the screen. With @clack/prompts inside, this is a file of its own, so it imports nothing of the package.
import type { Key } from 'node:readline';
import type { Writable } from 'node:stream';
import { confirm, log, multiselect, password, select, text, type CommonOptions, type Option } from '@clack/prompts';

/** What a terminal needs. */
export interface Setup {
  output: NodeJS.WriteStream;
  hasColour: boolean;
  signal: AbortSignal | undefined;
  /** Makes the error for a question that got no answer. */
  cancellation(): Error;
}

/** A line of a menu. */
export interface Entry {
  label: string;
  hint?: string | undefined;
}

type Keypress = [text: string | undefined, key: Key];

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const STREAM_ENDINGS = ['end', 'close', 'error'] as const;
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[349]\dm/g;

/** The stream as the library should see it: it heeds neither `NO_COLOR` everywhere, nor a terminal that has no size. */
function screenOf({ output, hasColour }: Setup): Writable {
  const screen = {
    write: (drawn: string) => output.write(hasColour ? drawn : drawn.replace(COLOUR, '')),
    on: output.on.bind(output),
    off: output.off.bind(output),
    get columns() {
      return output.columns || undefined;
    },
    get rows() {
      return output.rows || undefined;
    },
  };
  return screen as unknown as Writable;
}

const optionsOf = (entries: readonly Entry[]): Option<number>[] => entries.map((entry, value) => ({ ...entry, value }));

/** Asks one question after another. All text that it is given must be free of control characters. */
export class Terminal {
  readonly #setup: Setup;
  readonly #screen: Writable;
  /** Keys that came with the last answer, as the rest of a paste does. They go to the next question. */
  readonly #ahead: Keypress[] = [];

  constructor(setup: Setup) {
    this.#setup = setup;
    this.#screen = screenOf(setup);
  }

  line(message: string, placeholder: string): Promise<string> {
    return this.#ask((common) => text({ ...common, message, placeholder }), true);
  }

  async secret(message: string): Promise<string> {
    const answer = await this.#ask((common) => password({ ...common, message }), true);
    // The next question would show the other lines of a pasted key.
    this.#ahead.length = 0;
    return answer;
  }

  async yesOrNo(message: string, initialValue: boolean): Promise<boolean> {
    const answer = await this.#ask((common) => confirm({ ...common, message, initialValue }));
    // `y` needs no Enter, so one that comes with it answers nothing else.
    if (this.#ahead[0]?.[1].name === 'return') this.#ahead.shift();
    return answer;
  }

  /** Gives the place of the entry chosen. */
  oneOf(message: string, entries: readonly Entry[], initialValue: number): Promise<number> {
    return this.#ask((common) => select({ ...common, message, options: optionsOf(entries), initialValue }));
  }

  /** Gives the places of the entries chosen. */
  someOf(message: string, entries: readonly Entry[], initialValues: number[]): Promise<number[]> {
    const options = optionsOf(entries);
    return this.#ask((common) => multiselect({ ...common, message, options, initialValues, required: false }));
  }

  /** Says why the last answer will not do. What was typed ahead was meant for another question. */
  refuse(reason: string): void {
    this.#ahead.length = 0;
    log.error(reason, { output: this.#screen });
  }

  /** Runs a prompt, and cancels it at the end of input or on a signal, where it would never settle by itself. */
  async #ask<Answer>(
    draw: (common: CommonOptions) => Promise<Answer>,
    isLine = false,
  ): Promise<Exclude<Answer, symbol>> {
    const { signal, output, cancellation } = this.#setup;
    const input = process.stdin;
    if (signal?.aborted || !input.readable) throw cancellation();
    const stop = new AbortController();
    const undo: (() => void)[] = [];
    const listen = (emitter: NodeJS.EventEmitter, event: string, listener: (...parts: Keypress) => void): void => {
      emitter.on(event, listener);
      undo.push(() => emitter.off(event, listener));
    };
    let isSettled = false;
    let fatal: NodeJS.Signals | undefined;
    const cancel = (): void => void (isSettled || stop.abort());

    signal?.addEventListener('abort', cancel);
    undo.push(() => signal?.removeEventListener('abort', cancel));
    for (const name of SIGNALS) {
      // Where the signal would have ended the process, it still does, but with the cursor shown again.
      if (!process.listenerCount(name)) listen(process, name, () => ((fatal = name), cancel()));
    }
    for (const event of STREAM_ENDINGS) listen(input, event, cancel);
    listen(output, 'error', cancel);
    // Ctrl-D closes the line editor and tells nobody. Coming back from Ctrl-Z pauses too, but in raw mode.
    listen(input, 'pause', () => setImmediate(() => isSettled || (input.isRaw ? input.resume() : cancel())));

    try {
      const asked = draw({ input, output: this.#screen, signal: stop.signal });
      const keep = (...[typed, key]: Keypress): void => {
        if (!input.isRaw) this.#ahead.push([typed, key]);
        // The keys of a menu fill an unseen line, in which Ctrl-D would only delete.
        else if (!isLine && key.ctrl && key.name === 'd') setImmediate(cancel);
      };
      input.prependListener('keypress', keep);
      undo.push(() => input.off('keypress', keep));
      for (const keypress of this.#ahead.splice(0)) input.emit('keypress', ...keypress);
      const answer = await asked;
      if (typeof answer === 'symbol') throw cancellation();
      return answer as Exclude<Answer, symbol>;
    } finally {
      isSettled = true;
      for (const step of undo) step();
      if (fatal) process.kill(process.pid, fatal);
    }
  }
}
