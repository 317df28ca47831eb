// Reads a bash or zsh line that stops at the cursor. Nothing in it is expanded or run.

/** A quote that is still open. */
export type Quote = '' | "'" | '"' | "$'";

/** A line up to the cursor. */
export interface UnfinishedLine {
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
  for (let found; (found = marks.exec(line));) {
    if (found[0] === '(' || found[0] === '{') depth++;
    else if ((found[0] === ')' || found[0] === '}') && !--depth) return marks.lastIndex;
  }
  return line.length;
}

/** Splits a line into the words that its command would get, were each expansion one word of plain text. */
export function readUnfinishedLine(line: string): UnfinishedLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote: Quote = '';
  let isRedirected = false;
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(line);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const append = (text = ''): void => void (word = (word ?? '') + text);
  const endWord = (): void => {
    if (word === undefined) return;
    if (!isRedirected) words.push(word);
    isRedirected = false;
    word = undefined;
  };
  while (at < line.length) {
    let found;
    if (take(/\\\n/y)) continue;
    if (take(/[ \t\n]+/y)) endWord();
    else if (take(/(?=[$<>]\(|\$\{)/y)) append(line.slice(at, (at = endOfExpansion(line, at))));
    else if (take(word === undefined ? /(?:\d*|&)[<>]+[&|]?/y : /&?[<>]+[&|]?/y)) {
      endWord();
      isRedirected = true;
    } else if ((found = take(/'([^']*)(')?/y))) {
      append(found[1]);
      if (!found[2]) quote = "'";
    } else if ((found = take(/\$'((?:\\[^]?|[^'\\])*)(')?/y))) {
      append(decodeEscapes(found[1] as string));
      if (!found[2]) quote = "$'";
    } else if ((found = take(/"((?:\\[^]?|[^"\\])*)(")?/y))) {
      append(found[1]?.replace(/\\(?:(["\\$`])|\n|$)/g, '$1'));
      if (!found[2]) quote = '"';
    } else if ((found = take(/\\([^]?)|(`[^`]*`?|[^])/y))) append(found[1] ?? found[2]);
  }
  return { words: [...words, word ?? ''], quote, isRedirected };
}
