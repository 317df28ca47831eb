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

/** Makes a diagnostic for an offset in a file's text. */
export function diagnosticAt(
  { path, text }: { path: string; text: string },
  offset: number,
  message: string,
): Diagnostic {
  const linesBefore = text
    .slice(0, offset)
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/);
  const lineStart = linesBefore.at(-1) as string;
  const lineText = lineStart + (/^[^\r\n]*/.exec(text.slice(offset)) as RegExpExecArray)[0];
  return { file: path, line: linesBefore.length, column: lineStart.length + 1, lineText, message };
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
