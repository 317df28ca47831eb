import { escapeControls } from '../text/quote.js';

/** One thing that the build step cannot read. */
export interface Fault {
  file: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
  lineText: string;
  /** What is wrong, then the mend. */
  text: string;
}

/** Every way to run the build step, for an error that asks for it. */
export const WAYS_TO_BUILD = '(argclass/register, argclass build, or a plugin from argclass/build)';

const WIDEST_EXCERPT = 160;

/** The fault at an offset in a file's text. */
export function faultAt({ path, text: source }: { path: string; text: string }, offset: number, text: string): Fault {
  const before = source
    .slice(0, offset)
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/);
  const start = before.at(-1) as string;
  const lineText = start + (/^[^\r\n]*/.exec(source.slice(offset)) as RegExpExecArray)[0];
  return { file: path, line: before.length, column: start.length + 1, lineText, text };
}

/** A fault as a compiler prints it: the place, the sentence, and the line with a mark under it. */
function faultText({ file, line, column, lineText, text }: Fault): string {
  const from = column > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
  const shown = (end: number): string => escapeControls(lineText.slice(from, end).replaceAll('\t', '  '));
  const mark = `${' '.repeat(shown(column - 1).length)}^`;
  return `${escapeControls(`${file}:${line}:${column}: ${text}`)}\n  ${shown(from + WIDEST_EXCERPT * 1.5)}\n  ${mark}`;
}

/** Why a file cannot be built. */
export class BuildError extends Error {
  // Private, so that Node prints the message of an uncaught one and no more.
  readonly #faults: readonly Fault[];
  readonly #dependencies: string[];

  constructor(cause: string | readonly Fault[], dependencies: string[] = []) {
    super(typeof cause === 'string' ? cause : cause.map(faultText).join('\n\n'));
    this.#faults = typeof cause === 'string' ? [] : cause;
    this.#dependencies = dependencies;
    // Where the step itself stood is of no use to whoever mends the file.
    this.stack = `${this.name}: ${this.message}`;
  }

  override get name(): string {
    return 'BuildError';
  }

  /** Each place at fault. */
  get faults(): readonly Fault[] {
    return this.#faults;
  }

  /** The other files that were read, since the mend may be made in one of them. */
  get dependencies(): string[] {
    return this.#dependencies;
  }
}
