// Rewrites a file in the format 'shell' so that a shell's quoting rules give what its author meant, for example by
// escaping the backslashes in `C:\Users`. Line numbers do not change.

/** Where a path can start inside an argument: `C:\`, `--out=C:\`, `-IC:\`. */
const PATH_START = String.raw`(?<=^|[\s=,;@\uFEFF]|(?:^|\s)-[a-z])`;
const WINDOWS_PATH = String.raw`${PATH_START}(?:[a-z]:\\|\\\\[\w.$-]+\\(?=\w)|\.\.?\\(?=\w))`;

/** What needs a closer look: a quote, a byte-order mark, an escape, or the start of a comment line. */
const SPECIAL = String.raw`['"\uFEFF]|\\[^]|(?<![^\n])[ \t]*#(?![^ \t\n#-])`;
const QUOTED_PATH = new RegExp(`${PATH_START}[a-z]:\\\\(?!\\\\)`, 'i');

/** The offset after the quote that closes the one at `start`, or the text's length if there is none. */
function endOfQuote(text: string, start: number): number {
  const quoteOrEscape = text[start] === "'" ? /'/g : /\\[^]|"/g;
  quoteOrEscape.lastIndex = start + 1;
  for (let match = quoteOrEscape.exec(text); match; match = quoteOrEscape.exec(text)) {
    if (match[0].length === 1) return quoteOrEscape.lastIndex;
  }
  return text.length;
}

/** What `pattern` matches at an offset. */
function matchAt(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0] ?? '';
}

/** A piece of the text, and what to replace it with. */
type Replacement = [original: string, replacement: string];

function rewriteDoubleQuoted(text: string, start: number): Replacement {
  const opening = matchAt(/"[^"\n]*/y, text, start);
  const hasPath = QUOTED_PATH.test(opening.slice(1));
  // In `"C:\My Files\"`, the last backslash is part of the path and does not escape the quote.
  const endsInBackslash = hasPath && /[^\\\s]\\$/.test(opening) && !!matchAt(/"(?!\S)/y, text, start + opening.length);
  const original = endsInBackslash ? `${opening}"` : text.slice(start, endOfQuote(text, start));
  if (!hasPath) return [original, original];
  const replacement = original.replace(/\\[^]/g, (pair) => (pair === '\\$' ? '\\\\$' : pair));
  return [original, endsInBackslash ? `${replacement.slice(0, -1)}\\"` : replacement];
}

function rewriteWindowsPath(text: string, start: number): Replacement {
  // `C:\\My\ Files` is already escaped for a shell, so only a backslash that escapes nothing is doubled.
  if (matchAt(/.:\\\\/y, text, start)) {
    const original = matchAt(/(?:\\[^]|[^ \t\n'"\\]+){1,4096}/y, text, start);
    return [original, original.replace(/\\[^]/g, (pair) => (/[\p{L}\d_.]/u.test(pair) ? `\\${pair}` : pair))];
  }
  const original = matchAt(/(?:[^ \t\n'"]+|"[^"\n]*"|'[^'\n]*'){1,4096}/y, text, start);
  return [
    original,
    original.replace(/"[^"]*"|'[^']*'|\\/g, (part) => (part[0] === "'" ? part : part.replaceAll('\\', '\\\\'))),
  ];
}

function rewriteAt(text: string, start: number, token: string, isPath: boolean): Replacement {
  if (isPath) return rewriteWindowsPath(text, start);
  if (token === '"') return rewriteDoubleQuoted(text, start);
  if (token === '\uFEFF') return [token, ''];
  if (token[0] !== '\\' && token.endsWith('#')) return [matchAt(/[^\n]*/y, text, start), ''];
  const original = token === "'" ? text.slice(start, endOfQuote(text, start)) : token;
  return [original, original];
}

/** Drops comment lines and byte-order marks, and escapes the backslashes of Windows paths. */
export function normalizeShellText(text: string): string {
  const tokens = new RegExp(`(${WINDOWS_PATH})|${SPECIAL}`, 'gi');
  let result = '';
  let copied = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [original, replacement] = rewriteAt(text, match.index, match[0], !!match[1]);
    tokens.lastIndex = match.index + original.length;
    if (replacement === original) continue;
    result += text.slice(copied, match.index) + replacement;
    copied = tokens.lastIndex;
  }
  return result + text.slice(copied);
}
