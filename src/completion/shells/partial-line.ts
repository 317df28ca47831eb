// Parses a bash or zsh command line that ends at the cursor. Nothing in it is expanded or run.

/** A quote that is still open. */
export type Quote = '' | "'" | '"' | "$'";

/** A line up to the cursor. */
export interface PartialLine {
  /** Unquoted and without redirections. The last is the one being typed, perhaps empty. */
  words: string[];
  quote: Quote;
  /** The last word is the target of a redirection. */
  isRedirected: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

function decodeEscapes(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|[0-7]{1,3}|[^]?)/g, (_, code: string) => {
    if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
    return code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code);
  });
}

/** The offset after the `$(…)`, `<(…)` or `${…}` at `start`. */
function endOfExpansion(line: string, start: number): number {
  const marks = /\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*"|[(){}]/g;
  marks.lastIndex = start;
  let depth = 0;
  for (const { 0: mark, index } of line.matchAll(marks)) {
    if (mark === '(' || mark === '{') depth++;
    if (mark !== ')' && mark !== '}') continue;
    depth--;
    if (!depth) return index + 1;
  }
  return line.length;
}

/** A part of a word: quoted text, an expansion or one character. */
interface WordPart {
  text: string;
  /** The offset after it. */
  end: number;
  openQuote?: Quote;
}

/** Each quote's pattern captures its text, and the closing quote if that has been typed. */
const QUOTES: readonly [quote: Quote, pattern: RegExp, decode: (text: string) => string][] = [
  ["'", /'([^']*)(')?/y, (text) => text],
  ["$'", /\$'((?:\\[^]?|[^'\\])*)(')?/y, decodeEscapes],
  ['"', /"((?:\\[^]?|[^"\\])*)(")?/y, (text) => text.replace(/\\(?:(["\\$`])|\n|$)/g, '$1')],
];

function matchAt(pattern: RegExp, line: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(line);
}

const EXPANSION_START = /[$<>]\(|\$\{/y;

function readWordPart(line: string, offset: number): WordPart {
  if (matchAt(EXPANSION_START, line, offset)) {
    const end = endOfExpansion(line, offset);
    return { text: line.slice(offset, end), end };
  }
  for (const [quote, pattern, decode] of QUOTES) {
    const [source, text = '', closingQuote] = matchAt(pattern, line, offset) ?? [];
    if (source) return { text: decode(text), end: offset + source.length, openQuote: closingQuote ? '' : quote };
  }
  const [source, escaped] = matchAt(/\\([^]?)|`[^`]*`?|[^]/y, line, offset) as RegExpExecArray;
  return { text: escaped ?? source, end: offset + source.length };
}

/** The blanks or the redirection operator at `offset`. A number belongs to `2>` only at the start of a word. */
function readSeparator(line: string, offset: number, isInWord: boolean): string | undefined {
  if (matchAt(EXPANSION_START, line, offset)) return undefined;
  return matchAt(isInWord ? /[ \t\n]+|&?[<>]+[&|]?/y : /[ \t\n]+|(?:\d*|&)[<>]+[&|]?/y, line, offset)?.[0];
}

/** Splits a line into the words that its command would get if each expansion were one word of plain text. */
export function parsePartialLine(line: string): PartialLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote: Quote = '';
  let isRedirected = false;
  let offset = 0;
  while (offset < line.length) {
    const separator = readSeparator(line, offset, word !== undefined);
    if (line.startsWith('\\\n', offset)) offset += 2;
    else if (separator) {
      if (word !== undefined && !isRedirected) words.push(word);
      // After `>` and a space, the target is still to come.
      isRedirected = /[<>]/.test(separator) || (isRedirected && word === undefined);
      word = undefined;
      offset += separator.length;
    } else {
      const part = readWordPart(line, offset);
      word = (word ?? '') + part.text;
      quote = part.openQuote ?? '';
      offset = part.end;
    }
  }
  return { words: [...words, word ?? ''], quote, isRedirected };
}
