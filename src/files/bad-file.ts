import type { ParseIssue } from '../engine/issue.js';

/** Why a file cannot be used. It is caught and reported as an issue. It never quotes a value, which might be secret. */
export class BadFile extends Error {
  /** The line number, from 1. An error about the whole file has none. */
  line: number | undefined;
  tip: string | undefined;
  /** Nothing exists at the path. */
  isMissing: boolean;
  /** A limit on all files together has been reached. */
  isOverLimit: boolean;

  constructor(cause: string, details: Partial<Pick<BadFile, 'line' | 'tip' | 'isMissing' | 'isOverLimit'>> = {}) {
    super(cause);
    this.line = details.line;
    this.tip = details.tip;
    this.isMissing = details.isMissing ?? false;
    this.isOverLimit = details.isOverLimit ?? false;
  }
}

/** The issue for a bad file. `role` is what the message calls it, such as "config file", and `via` says what named it. */
export function toIssue({ message, line, tip }: BadFile, role: string, path: string, via = ''): ParseIssue<'bad-file'> {
  return { kind: 'bad-file', text: path, role, via, cause: message, line, tip };
}

/** The number of the line that an offset is on, from 1. */
export function lineAt(text: string, offset: number): number {
  const lineEnds = /\r\n?|\n/g;
  let line = 1;
  while ((lineEnds.exec(text)?.index ?? offset) < offset) line++;
  return line;
}

/** Returns a faster `lineAt` for many offsets in increasing order, in a text with `\n` line ends. */
export function createLineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    return line;
  };
}

/** The text of a line, or `''` if there is no such line. */
export function textOfLine(text: string, line: number | undefined): string {
  return (line && text.split('\n', line)[line - 1]) || '';
}

/** A tip for a line that was pasted from a web page or a chat. The parser's own message would not explain these. */
export function pastingTip(text: string, line: number | undefined): string | undefined {
  const content = textOfLine(text, line);
  if (content.trimStart().startsWith('```')) return "remove the lines of Markdown's code fence";
  const unquoted = content.replace(/"[^"]*"/g, '');
  return /[\u00a0\u2000-\u200b\u202f\u3000]/.test(unquoted)
    ? 'the line has a no-break or other special space; retype its spaces'
    : undefined;
}
