// Parses the grammar of the dotenv package, which the tests compare it with. That package cannot stand in here: it gives
// no line numbers, does not tell where it cut a value, and ships as one bundle together with its file loader.
import { BadFile, createLineCounter } from '../bad-file.js';

/** The value that a file gives a variable. */
export interface Assignment {
  value: string;
  line: number;
  /** The quote character that surrounded the value. */
  quote: string | undefined;
  /** As in `COLOR=#fff` or `TOKEN=ab#cd`: a comment starts with no space before it. */
  isCutAtHash: boolean;
}

/** `NAME=`, `export NAME =` or `NAME: `. */
const NAME = /(?:export\s+)?([\w.-]+)(?:\s*=|:\s)/y;
const SPACE = /\s*/y;
/** All that may follow a closing quote. */
const END_OF_VALUE = /[^\S\n]*(?:[#\n]|$)/y;
const UNQUOTED_VALUE = /[^#\n]*/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

const skip = (pattern: RegExp, text: string, offset: number): number =>
  offset + (matchAt(pattern, text, offset)?.[0].length ?? 0);

/** The variables in a text with `\n` line ends. The last assignment to a name wins, and other lines are ignored. */
export function parseDotenv(text: string, maxVariables: number): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  const lineOf = createLineCounter(text);
  let offset = skip(SPACE, text, 0);
  while (offset < text.length) {
    const match = matchAt(NAME, text, offset);
    if (match) {
      const valueStart = offset + match[0].length;
      const quotedEnd = findEndOfQuotedValue(text, valueStart);
      const valueEnd = quotedEnd ?? skip(UNQUOTED_VALUE, text, valueStart);
      const raw = text.slice(valueStart, valueEnd);
      const isCutAtHash = !quotedEnd && text[valueEnd] === '#' && /\S/.test(text.charAt(valueEnd - 1));
      assignments.set(match[1] as string, { ...unquote(raw.trim()), line: lineOf(offset), isCutAtHash });
      if (assignments.size > maxVariables) throw new BadFile(`it has more than ${maxVariables} variables`);
      offset = valueEnd;
    }
    const nextLine = text.indexOf('\n', offset) + 1 || text.length;
    offset = skip(SPACE, text, nextLine);
  }
  return assignments;
}

/**
 * The offset after the closing quote, if the value is quoted. It may span lines. The first quote with no backslash closes
 * it, if only a comment follows. Failing that, an earlier one with a backslash does, as in `'C:\temp\'`.
 */
function findEndOfQuotedValue(text: string, valueStart: number): number | undefined {
  const opening = skip(SPACE, text, valueStart);
  const quote = text.charAt(opening);
  if (!/['"`]/.test(quote)) return undefined;
  let end: number | undefined;
  for (let index = text.indexOf(quote, opening + 1); index >= 0; index = text.indexOf(quote, index + 1)) {
    if (matchAt(END_OF_VALUE, text, index + 1)) end = index + 1;
    if (text[index - 1] !== '\\') break;
  }
  return end;
}

/** Removes surrounding quotes. After a double quote, `\n` and `\r` are the only escapes. */
function unquote(raw: string): Pick<Assignment, 'value' | 'quote'> {
  const first = raw.charAt(0);
  const isQuoted = raw.length > 1 && /['"`]/.test(first) && raw.endsWith(first);
  const inner = isQuoted ? raw.slice(1, -1) : raw;
  const value = first === '"' ? inner.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : inner;
  return { value, quote: isQuoted ? first : undefined };
}
