// @lazy-chunk extras
import { UsageError } from '../errors.js';

/**
 * Splits a command line as a POSIX shell does, with quotes and backslashes but no expansion or comments.
 * Throws a `UsageError` with the code `unclosed-quote`.
 */
export function splitArgs(text: string): string[] {
  const words: string[] = [];
  tokenizeShellText(
    text,
    (word) => words.push(word),
    (offset) => {
      const message = `the quote ${text.charAt(offset)} at character ${offset + 1} is never closed`;
      throw new UsageError([{ code: 'unclosed-quote', message, index: words.length }]);
    },
  );
  return words;
}

/** A part of a shell word without its quotes or backslash, and the offset after it. */
interface WordPart {
  content: string;
  end: number;
}

/** Calls `onWord` with each word and its offset. If a quote is never closed, it calls `onUnclosedQuote` and stops. */
export function tokenizeShellText(
  text: string,
  onWord: (word: string, offset: number) => void,
  onUnclosedQuote: (offset: number) => void,
): void {
  let word: string | undefined;
  let wordStart = 0;
  let offset = 0;
  while (offset < text.length) {
    if (text.startsWith('\\\n', offset)) {
      // A backslash before a line break joins the two lines.
      offset += 2;
    } else if (' \t\n'.includes(text.charAt(offset))) {
      if (word !== undefined) onWord(word, wordStart);
      word = undefined;
      offset++;
    } else {
      const part = readWordPart(text, offset);
      if (!part) return onUnclosedQuote(offset);
      if (word === undefined) wordStart = offset;
      word = (word ?? '') + part.content;
      offset = part.end;
    }
  }
  if (word !== undefined) onWord(word, wordStart);
}

/** Reads the quoted, escaped or plain text at `start`. Returns `undefined` for a quote that is never closed. */
function readWordPart(text: string, start: number): WordPart | undefined {
  switch (text[start]) {
    case '\\':
      // At the very end, a backslash has nothing to escape and is kept.
      return { content: text[start + 1] ?? '\\', end: start + 2 };
    case "'": {
      const close = text.indexOf("'", start + 1);
      return close < 0 ? undefined : { content: text.slice(start + 1, close), end: close + 1 };
    }
    case '"':
      return readDoubleQuoted(text, start);
    default: {
      const special = /[ \t\n'"\\]/g;
      special.lastIndex = start;
      const end = special.exec(text)?.index ?? text.length;
      return { content: text.slice(start, end), end };
    }
  }
}

function readDoubleQuoted(text: string, start: number): WordPart | undefined {
  const quoteOrEscape = /"|\\["\\$`\n]/g;
  let content = '';
  let end = start + 1;
  quoteOrEscape.lastIndex = end;
  for (let match = quoteOrEscape.exec(text); match; match = quoteOrEscape.exec(text)) {
    content += text.slice(end, match.index);
    end = quoteOrEscape.lastIndex;
    if (match[0] === '"') return { content, end };
    if (match[0] !== '\\\n') content += match[0].slice(1);
  }
  return undefined;
}

/** The inverse of `splitArgs`: one command line that is safe to paste into a shell. */
export function joinArgs(words: readonly string[]): string {
  // zsh expands a leading `=`, and a shell takes a first word such as `A=1` for an assignment.
  const needsNoQuotes = (word: string, index: number): boolean =>
    /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) && (index > 0 || !/^\w+\+?=/.test(word));
  return words
    .map((word, index) => (needsNoQuotes(word, index) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
