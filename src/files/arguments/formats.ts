// Splits the text of an argument file into arguments.
import { tokenizeShellText } from '../../syntax/shell-quoting.js';
import { BadFile, createLineCounter, lineAt } from '../bad-file.js';
import { normalizeShellText } from './shell-text.js';

/** Receives each argument. If `isWholeLine`, it may still turn out to be an option with its value, as in `--out a b`. */
type OnArg = (arg: string, line: number, isWholeLine: boolean) => void;

/** A format of argument files. */
export type Splitter = (text: string, onArg: OnArg) => void;

/** Removes a pair of quotes around the text. `"a" or "b"` is left alone, since neither pair is around all of it. */
export function unquote(text: string): string {
  const quote = text[0];
  if ((quote !== '"' && quote !== "'") || text.length < 2 || !text.endsWith(quote)) return text;
  const inner = text.slice(1, -1);
  const closesEarly = /\s/.test(inner.charAt(inner.indexOf(quote) + 1));
  const opensAgain = /\s/.test(inner.charAt(inner.lastIndexOf(quote) - 1));
  return closesEarly && opensAgain ? text : inner;
}

/** The format `'lines'`: one argument on each line. */
export function splitLines(text: string, onArg: OnArg): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const trimmed = text.slice(start, end).trim();
    start = end;
    if (!trimmed || trimmed[0] === '#') continue;
    const arg = trimmed[0] === '@' ? `@${unquote(trimmed.slice(1))}` : unquote(trimmed);
    onArg(arg, line, arg === trimmed);
  }
}

/** The format `'shell'`: split as a shell would, except for comment lines and Windows paths. */
export function splitShell(original: string, onArg: OnArg): void {
  const text = normalizeShellText(original);
  const lineOf = createLineCounter(text);
  tokenizeShellText(
    text,
    (arg, offset) => onArg(arg, lineOf(offset), false),
    (offset) => {
      throw new BadFile(`a ${text.charAt(offset)} on this line is never closed`, { line: lineAt(text, offset) });
    },
  );
}
