import { escapeControls } from '../text/quote.js';

/** An error or a warning of the build step, with its position in a file. */
export interface Diagnostic {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1. */
  column: number;
  /** The text of that line. */
  lineText: string;
  /** What is wrong, and how to fix it. */
  message: string;
}

/** Every way to run the build step, for an error that asks for it. */
export const WAYS_TO_BUILD = '(argclass/register, argclass build, or a plugin from argclass/build)';

const MAX_EXCERPT_WIDTH = 160;

/** The offset at which each line starts. A file may have thousands of diagnostics, so this is worked out once. */
const lineStarts = new WeakMap<object, number[]>();

function findLineStarts(text: string): number[] {
  const afterLineBreaks = [...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length);
  return [text.startsWith('\uFEFF') ? 1 : 0, ...afterLineBreaks];
}

/** Makes a diagnostic for an offset in a file's text. */
export function diagnosticAt(source: { path: string; text: string }, offset: number, message: string): Diagnostic {
  const { path, text } = source;
  const starts = lineStarts.get(source) ?? findLineStarts(text);
  lineStarts.set(source, starts);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] as number) <= offset) low = middle;
    else high = middle - 1;
  }
  const start = starts[low] as number;
  const lineText = text.slice(start, starts[low + 1]).replace(/[\r\n]+$/, '');
  return { file: path, line: low + 1, column: Math.max(offset - start, 0) + 1, lineText, message };
}

/** Formats a diagnostic as a compiler does: the position, the message, and the line with a caret under it. */
export function formatDiagnostic({ file, line, column, lineText, message }: Diagnostic): string {
  const from = column > MAX_EXCERPT_WIDTH ? column - MAX_EXCERPT_WIDTH / 2 : 0;
  const excerpt = (end: number): string => escapeControls(lineText.slice(from, end).replaceAll('\t', '  '));
  const heading = escapeControls(`${file}:${line}:${column}: ${message}`);
  const caret = `${' '.repeat(excerpt(column - 1).length)}^`;
  return `${heading}\n  ${excerpt(from + MAX_EXCERPT_WIDTH * 1.5)}\n  ${caret}`;
}

/** Why a file cannot be built. */
export class BuildError extends Error {
  // These are private, so that Node prints only the message of an uncaught error.
  readonly #diagnostics: readonly Diagnostic[];
  readonly #dependencies: string[];

  constructor(cause: string | readonly Diagnostic[], dependencies: string[] = []) {
    super(typeof cause === 'string' ? cause : cause.map(formatDiagnostic).join('\n\n'));
    this.#diagnostics = typeof cause === 'string' ? [] : cause;
    this.#dependencies = dependencies;
    // The build step's own stack is of no use to whoever fixes the file.
    this.stack = `${this.name}: ${this.message}`;
  }

  override get name(): string {
    return 'BuildError';
  }

  /** Each error that has a position. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#diagnostics;
  }

  /** The other files that were read, since the fix may be made in one of them. */
  get dependencies(): string[] {
    return this.#dependencies;
  }
}
