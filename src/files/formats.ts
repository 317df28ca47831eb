// The text of an argument file, as words.
import { tokenizeShellText } from '../syntax/shell-quoting.js';
import { BadFile, lineAt } from './bad-file.js';
import { asShellText } from './shell-text.js';

/** Takes each word. `isWholeLine` says that it may yet prove to be an option with its value. */
export type Take = (word: string, line: number, isWholeLine: boolean) => void;

/** Drops a pair of quotes around the text. `"a" or "b"` has two pairs, and neither is around it. */
export function unquote(text: string): string {
  const mark = text[0];
  if ((mark !== '"' && mark !== "'") || text.length < 2 || !text.endsWith(mark)) return text;
  const inner = text.slice(1, -1);
  const closesEarly = /\s/.test(inner.charAt(inner.indexOf(mark) + 1));
  const opensAgain = /\s/.test(inner.charAt(inner.lastIndexOf(mark) - 1));
  return closesEarly && opensAgain ? text : inner;
}

/** One word a line. */
export function readLines(text: string, take: Take): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const trimmed = text.slice(start, end).trim();
    start = end;
    if (!trimmed || trimmed[0] === '#') continue;
    const word = trimmed[0] === '@' ? `@${unquote(trimmed.slice(1))}` : unquote(trimmed);
    take(word, line, word === trimmed);
  }
}

/** Words as a shell splits them, but for comment lines and Windows paths. */
export function readShell(saved: string, take: Take): void {
  const text = asShellText(saved);
  let line = 1;
  let lineEnd = text.indexOf('\n');
  tokenizeShellText(
    text,
    (word, offset) => {
      for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
      take(word, line, false);
    },
    (offset) => {
      throw new BadFile(`a ${text.charAt(offset)} on this line is never closed`, { line: lineAt(text, offset) });
    },
  );
}
