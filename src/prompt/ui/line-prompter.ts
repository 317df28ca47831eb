import { afterSignalCopies } from '../../program/signal-copies.js';
import { CTRL_C, drainInput, readInput, waitForInput, type InputWait } from './input.js';
import type { MenuItem, Prompter, PrompterOptions } from './prompter.js';

const [CTRL_D, CTRL_U, ESCAPE] = ['\x04', '\x15', '\x1b'];

/** What an arrow or function key sends. */
// eslint-disable-next-line no-control-regex
const ESCAPE_SEQUENCE = /\x1b(\[[\d;]*|O)[A-Z~]/g;

/** Applies the editing keys that the terminal left in a line: all of them in raw mode, or the other Backspace code. */
function applyEditingKeys(line: string): string {
  const characters: string[] = [];
  for (const character of line) {
    if (character === '\b' || character === '\x7f') characters.pop();
    else if (character === CTRL_U) characters.length = 0;
    else characters.push(character);
  }
  return characters.join('');
}

/** Items have numbers unless a label is itself a number, when `2` could mean two things. */
const isNumbered = (items: readonly MenuItem[]): boolean => !items.some(({ label }) => /^\d+$/.test(label));

/** The index of the item with that label or number, or -1. */
function findItem(items: readonly MenuItem[], typed: string): number {
  const index = items.findIndex(({ label }) => label.trim() === typed);
  return index < 0 && isNumbered(items) ? items.findIndex((_, each) => String(each + 1) === typed) : index;
}

/** The index of each item in a list such as `mon, tue` or `1 3`. A label may contain a comma or a space itself. */
function findItems(items: readonly MenuItem[], typed: string): number[] {
  const index = findItem(items, typed);
  const separator = [/\s*,\s*/, /\s+/].find((pattern) => pattern.test(typed));
  if (index >= 0 || !separator) return [index];
  return typed.split(separator).flatMap((part) => findItems(items, part));
}

/** As `waitForInput`, but SIGINT cancels the question and does not end the process: outside raw mode, it is Ctrl-C. */
async function withCancelOnSigint(
  options: PrompterOptions,
  read: (wait: InputWait) => Promise<string | symbol>,
): Promise<string> {
  const interrupted = new AbortController();
  const onSigint = (): void => interrupted.abort();
  const stopListening = (): unknown => process.off('SIGINT', onSigint);
  process.on('SIGINT', onSigint);
  try {
    return await waitForInput(options, (wait) => {
      interrupted.signal.addEventListener('abort', wait.cancel);
      return read(wait);
    });
  } finally {
    // A parent's copy of the signal must not end the process during the `after` hooks.
    if (interrupted.signal.aborted) afterSignalCopies(stopListening);
    else stopListening();
  }
}

/** Asks line by line and writes no escape sequence, for `TERM=dumb`. The terminal itself echoes and edits the line. */
export class LinePrompter implements Prompter {
  readonly #options: PrompterOptions;
  readonly #decoder = new TextDecoder();
  /** Input that no question has taken yet. */
  #unread = '';

  constructor(options: PrompterOptions) {
    this.#options = options;
  }

  text(message: string, placeholder: string): Promise<string> {
    return this.#readLine(placeholder ? `${message} [${placeholder}]` : message, false);
  }

  async password(message: string): Promise<string> {
    const answer = await this.#readLine(message, true);
    // The next question would take the other lines of a pasted key.
    await this.discardInput();
    return answer;
  }

  async select(message: string, items: readonly MenuItem[], initialIndex: number): Promise<number> {
    this.#printMenu(message, items);
    for (;;) {
      const typed = (await this.text('Choose one', items[initialIndex]?.label ?? '')).trim();
      const index = typed ? findItem(items, typed) : initialIndex;
      if (index >= 0) return index;
      await this.showError('that is not one of the choices');
    }
  }

  async multiselect(message: string, items: readonly MenuItem[], initialIndexes: number[]): Promise<number[]> {
    this.#printMenu(message, items);
    const initialLabels = initialIndexes.map((index) => items[index]?.label).join(', ');
    for (;;) {
      const typed = (await this.text("Choose any, with commas between them, or '-' for none", initialLabels)).trim();
      const indexes = typed ? findItems(items, typed) : initialIndexes;
      if (!indexes.includes(-1)) return indexes;
      if (typed === '-') return [];
      await this.showError('those are not all among the choices');
    }
  }

  async showError(reason: string): Promise<void> {
    await this.discardInput();
    this.#options.output.write(`${reason}\n`);
  }

  discardInput(): Promise<void> {
    this.#unread = '';
    return drainInput(this.#options);
  }

  #printMenu(message: string, items: readonly MenuItem[]): void {
    const hasNumbers = isNumbered(items);
    const lines = items.map(
      ({ label, hint }, index) => `  ${hasNumbers ? `${index + 1}) ` : ''}${label}${hint ? ` (${hint})` : ''}\n`,
    );
    this.#options.output.write(`${message}\n${lines.join('')}`);
  }

  async #readLine(message: string, isHidden: boolean): Promise<string> {
    const { output } = this.#options;
    let isNewlineEchoed = false;
    try {
      const line = await withCancelOnSigint(this.#options, (wait) =>
        // Raw mode is Node's only way to turn the echo off.
        readInput<string>(wait, isHidden, (finish) => {
          output.write(`${message}: `);
          this.#waitForLine(wait, finish);
        }),
      );
      isNewlineEchoed = !isHidden;
      return line;
    } finally {
      if (!isNewlineEchoed) output.write('\n');
    }
  }

  #waitForLine({ cancel, listen }: InputWait, finish: (line: string) => void): void {
    let hasLine = false;
    const onData = (chunk: Buffer | string): void => {
      this.#unread += typeof chunk === 'string' ? chunk : this.#decoder.decode(chunk, { stream: true });
      if (hasLine) return;
      const [line = '', ...rest] = this.#unread.replace(ESCAPE_SEQUENCE, '').split(/\r\n?|\n/);
      if ([CTRL_C, CTRL_D, ESCAPE].some((key) => line.includes(key))) return cancel();
      if (!rest.length) return;
      hasLine = true;
      this.#unread = rest.join('\n');
      finish(applyEditingKeys(line));
    };
    listen(process.stdin, 'data', onData);
    // The line may have arrived with the previous one.
    onData('');
  }
}
