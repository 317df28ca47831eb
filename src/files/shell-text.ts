// The format 'shell' as people write it, turned into text that a shell's rules read rightly. Lines keep their numbers.

/** Where a path can start inside a word: `C:\`, `--out=C:\`, `-IC:\`. */
const PATH_PLACE = String.raw`(?<=^|[\s=,;@\uFEFF]|(?:^|\s)-[a-z])`;
const WINDOWS_PATH = String.raw`${PATH_PLACE}(?:[a-z]:\\|\\\\[\w.$-]+\\(?=\w)|\.\.?\\(?=\w))`;

const STOPS = String.raw`['"\uFEFF]|\\[^]|(?<![^\n])[ \t]*#(?![^ \t\n#-])`;
const QUOTED_PATH = new RegExp(`${PATH_PLACE}[a-z]:\\\\(?!\\\\)`, 'i');

/** The offset after the quote that closes the one at `start`, else the text's length. */
function endOfQuote(text: string, start: number): number {
  const marks = text[start] === "'" ? /'/g : /\\[^]|"/g;
  marks.lastIndex = start + 1;
  for (let found; (found = marks.exec(text));) if (found[0].length === 1) return marks.lastIndex;
  return text.length;
}

/** What `pattern` matches at an offset. */
function matchAt(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0] ?? '';
}

/** A piece of the text, and what stands for it. */
type Piece = [saved: string, mended: string];

function doubleQuoted(text: string, start: number): Piece {
  const opening = matchAt(/"[^"\n]*/y, text, start);
  const hasPath = QUOTED_PATH.test(opening.slice(1));
  // In `"C:\My Files\"`, the last backslash is the folder's.
  const isFolder = hasPath && /[^\\\s]\\$/.test(opening) && !!matchAt(/"(?!\S)/y, text, start + opening.length);
  const saved = isFolder ? `${opening}"` : text.slice(start, endOfQuote(text, start));
  if (!hasPath) return [saved, saved];
  const mended = saved.replace(/\\[^]/g, (pair) => (pair === '\\$' ? '\\\\$' : pair));
  return [saved, isFolder ? `${mended.slice(0, -1)}\\"` : mended];
}

function windowsPath(text: string, start: number): Piece {
  // `C:\\My\ Files` was written for a shell; only a backslash that escapes nothing is the path's own.
  if (matchAt(/.:\\\\/y, text, start)) {
    const saved = matchAt(/(?:\\[^]|[^ \t\n'"\\]+){1,4096}/y, text, start);
    return [saved, saved.replace(/\\[^]/g, (pair) => (/[\p{L}\d_.]/u.test(pair) ? `\\${pair}` : pair))];
  }
  const saved = matchAt(/(?:[^ \t\n'"]+|"[^"\n]*"|'[^'\n]*'){1,4096}/y, text, start);
  return [
    saved,
    saved.replace(/"[^"]*"|'[^']*'|\\/g, (part) => (part[0] === "'" ? part : part.replaceAll('\\', '\\\\'))),
  ];
}

function pieceAt(text: string, start: number, stop: string, isPath: boolean): Piece {
  if (isPath) return windowsPath(text, start);
  if (stop === '"') return doubleQuoted(text, start);
  if (stop === '\uFEFF') return [stop, ''];
  if (stop[0] !== '\\' && stop.endsWith('#')) return [matchAt(/[^\n]*/y, text, start), ''];
  const saved = stop === "'" ? text.slice(start, endOfQuote(text, start)) : stop;
  return [saved, saved];
}

/** Drops comment lines and byte-order marks, and escapes the backslashes of Windows paths. */
export function asShellText(text: string): string {
  const stops = new RegExp(`(${WINDOWS_PATH})|${STOPS}`, 'gi');
  let result = '';
  let copied = 0;
  for (let found; (found = stops.exec(text));) {
    const [saved, mended] = pieceAt(text, found.index, found[0], !!found[1]);
    stops.lastIndex = found.index + saved.length;
    if (mended === saved) continue;
    result += text.slice(copied, found.index) + mended;
    copied = stops.lastIndex;
  }
  return result + text.slice(copied);
}
