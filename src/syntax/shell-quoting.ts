// @lazy-chunk extras
import { UsageError } from '../errors.js';

/**
 * Splits a line as a POSIX shell does, with quotes and backslashes but no expansion or comments.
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

/** Hands each word to `take` with the offset where it starts, or that of a quote left open to `unclosed`. */
export function tokenizeShellText(
  text: string,
  take: (word: string, offset: number) => void,
  unclosed: (offset: number) => void,
): void {
  const special = /[ \t\n'"\\]/g;
  const specialInQuotes = /"|\\["\\$`\n]/g;
  let word: string | undefined;
  let start = 0;
  let at = 0;
  const append = (part: string): void => {
    if (word === undefined) start = at;
    word = (word ?? '') + part;
  };
  while (at < text.length) {
    special.lastIndex = at;
    const stop = special.exec(text)?.index ?? text.length;
    if (stop > at) append(text.slice(at, stop));
    at = stop;
    const mark = text[at];
    if (mark === '\\') {
      // Before a line break it joins the lines; at the very end it is itself.
      if (text[at + 1] !== '\n') append(text[at + 1] ?? mark);
      at++;
    } else if (mark === "'") {
      const end = text.indexOf(mark, at + 1);
      if (end < 0) return unclosed(stop);
      append(text.slice(at + 1, end));
      at = end;
    } else if (mark === '"') {
      append('');
      specialInQuotes.lastIndex = at + 1;
      for (let found; found?.[0] !== mark;) {
        found = specialInQuotes.exec(text);
        if (!found) return unclosed(stop);
        append(text.slice(at + 1, found.index) + found[0].slice(1).replace('\n', ''));
        at = specialInQuotes.lastIndex - 1;
      }
    } else if (word !== undefined) {
      take(word, start);
      word = undefined;
    }
    at++;
  }
  if (word !== undefined) take(word, start);
}

/** The inverse of `splitArgs`: one line that is safe to paste into a shell. */
export function joinArgs(words: readonly string[]): string {
  // zsh expands a leading `=`, and a shell takes a first word such as `A=1` for an assignment.
  const isPlain = (word: string, at: number): boolean =>
    /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) && (at > 0 || !/^\w+\+?=/.test(word));
  return words.map((word, at) => (isPlain(word, at) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}
