import type { Key } from 'node:readline';
import type { Writable } from 'node:stream';
import { log, multiselect, password, select, text, type CommonOptions, type Option } from '@clack/prompts';
import { drainInput, waitForInput } from './input.js';
import type { MenuItem, Prompter, PrompterOptions } from './prompter.js';

type Keypress = [text: string | undefined, key: Key];

// eslint-disable-next-line no-control-regex
const COLOR_CODE = /\x1b\[[349]\dm/g;

/** Wraps the output for clack, which does not respect `NO_COLOR` everywhere, and fails on a terminal of size 0. */
function wrapOutput({ output, hasColor }: PrompterOptions): Writable {
  const wrapper = {
    write: (frame: string) => output.write(hasColor ? frame : frame.replace(COLOR_CODE, '')),
    on: output.on.bind(output),
    off: output.off.bind(output),
    get columns() {
      return output.columns || undefined;
    },
    get rows() {
      return output.rows || undefined;
    },
  };
  return wrapper as unknown as Writable;
}

const toClackOptions = (items: readonly MenuItem[]): Option<number>[] =>
  items.map((item, index) => ({ ...item, value: index }));

/** Draws questions with @clack/prompts, in a terminal that can move its cursor. */
export class ClackPrompter implements Prompter {
  readonly #options: PrompterOptions;
  readonly #output: Writable;
  /** Keys that arrived with the last answer, as the rest of a paste does. They go to the next question. */
  #typedAhead: Keypress[] = [];

  constructor(options: PrompterOptions) {
    this.#options = options;
    this.#output = wrapOutput(options);
  }

  text(message: string, placeholder: string): Promise<string> {
    return this.#ask('line', (common) => text({ ...common, message, placeholder }));
  }

  async password(message: string): Promise<string> {
    const answer = await this.#ask('line', (common) => password({ ...common, message }));
    // The next question would show the other lines of a pasted key.
    this.#typedAhead = [];
    return answer;
  }

  select(message: string, items: readonly MenuItem[], initialValue: number): Promise<number> {
    return this.#ask('menu', (common) => select({ ...common, message, options: toClackOptions(items), initialValue }));
  }

  multiselect(message: string, items: readonly MenuItem[], initialValues: number[]): Promise<number[]> {
    const options = toClackOptions(items);
    return this.#ask('menu', (common) => multiselect({ ...common, message, options, initialValues, required: false }));
  }

  async showError(reason: string): Promise<void> {
    this.#typedAhead = [];
    log.error(reason, { output: this.#output });
  }

  discardInput(): Promise<void> {
    this.#typedAhead = [];
    return drainInput(this.#options);
  }

  #ask<Answer>(
    kind: 'line' | 'menu',
    draw: (common: CommonOptions) => Promise<Answer>,
  ): Promise<Exclude<Answer, symbol>> {
    const input = process.stdin;
    return waitForInput(this.#options, ({ signal, cancel, listen }) => {
      let isAnswered = false;
      // On Ctrl-D, readline closes and only pauses the input. Coming back from Ctrl-Z pauses too, but in raw mode.
      listen(input, 'pause', () => setImmediate(() => isAnswered || (input.isRaw ? input.resume() : cancel())));
      const answer = draw({ input, output: this.#output, signal });
      listen(input, 'keypress', (...[typed, key]: Keypress) => {
        // clack leaves raw mode as soon as it has its answer.
        if (!input.isRaw) this.#typedAhead.push([typed, key]);
        // Keys pressed in a menu fill readline's hidden line, in which Ctrl-D would only delete a character.
        else if (kind === 'menu' && key.ctrl && key.name === 'd') setImmediate(cancel);
      });
      for (const keypress of this.#typedAhead.splice(0)) input.emit('keypress', ...keypress);
      return answer.finally(() => (isAnswered = true));
    });
  }
}
