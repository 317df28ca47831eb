import type { ParseIssue } from '../engine/issue.js';

/** Why a file cannot be used. It never reaches the caller of a parse, and never quotes a value from the file. */
export class BadFile extends Error {
  /** The line at fault, from 1; none if the fault is with the whole file. */
  line: number | undefined;
  tip: string | undefined;
  /** Nothing is at that path. */
  isMissing: boolean;
  /** A limit on all files together is used up. */
  isOverLimit: boolean;

  constructor(cause: string, details: Partial<Pick<BadFile, 'line' | 'tip' | 'isMissing' | 'isOverLimit'>> = {}) {
    super(cause);
    this.line = details.line;
    this.tip = details.tip;
    this.isMissing = details.isMissing ?? false;
    this.isOverLimit = details.isOverLimit ?? false;
  }
}

/** The finding for a bad file. `role` is what the sentence calls the file, and `via` says what named it. */
export function findingOf(
  { message, line, tip }: BadFile,
  role: string,
  path: string,
  via = '',
): ParseIssue<'bad-file'> {
  return { kind: 'bad-file', text: path, role, via, cause: message, line, tip };
}

/** The line that an offset is on, from 1. */
export function lineAt(text: string, offset: number): number {
  const lineEnds = /\r\n?|\n/g;
  let line = 1;
  while ((lineEnds.exec(text)?.index ?? offset) < offset) line++;
  return line;
}

/** Advice on what pasting leaves on a line. A parser's own message makes no sense of either. */
export function pastingTip(text: string, line: number | undefined): string | undefined {
  const content = (line && text.split('\n', line)[line - 1]) || '';
  if (content.trimStart().startsWith('```')) return "remove the lines of Markdown's code fence";
  const unquoted = content.replace(/"[^"]*"/g, '');
  return /[\u00a0\u2000-\u200b\u202f\u3000]/.test(unquoted)
    ? 'the line has a no-break or other special space; type its spaces anew'
    : undefined;
}
