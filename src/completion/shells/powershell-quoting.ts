// Reads and writes one argument in PowerShell's syntax. Nothing in it is evaluated.
import { isPrintable } from './shell.js';

// PowerShell also takes curly quotes for quotes.
const SINGLE = "['\u2018-\u201b]";
const DOUBLE = '["\u201c-\u201e]';
const quotedBy = (quote: string, escape = ''): string => `${quote}((?:${escape}${quote}{2}|(?!${quote})[^])*)${quote}?`;
/** A single-quoted string, a double-quoted string, or one character. The last quote may still be open. */
const PIECE = new RegExp(`${quotedBy(SINGLE)}|${quotedBy(DOUBLE, '`[^]|')}|(\`u\\{\\w+\\}|\`?[^])`, 'g');

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** An argument that needs no quotes. PowerShell would split a single-dash one such as `-o.x` or `-o:x`. */
const BARE = /^(-\w[\w=-]*|(--)?[\p{L}\d_./\\][\p{L}\d_./\\:=+-]*)$/u;

/** One argument on the command line. */
export interface PowerShellWord {
  value: string;
  /** The start of `value` that Tab leaves alone. PowerShell replaces only the `b` of an unquoted `a,b` or `-o:b`. */
  kept: string;
  /** The source text that Tab replaces. */
  replaced: string;
  /** Whether it has a variable or an expression, whose value is unknown. */
  isDynamic: boolean;
}

function decodeBackticks(text: string): string {
  return text.replace(/`(?:u\{([\da-f]{1,5})\}|([^]))/gi, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
  );
}

const undouble = (text: string, quote: string): string => text.replace(new RegExp(`${quote}(${quote})`, 'g'), '$1');

/** Parses the source text of an argument. In a list such as `a,b,c`, it stops after the element at `cursor`. */
export function parseWord(source: string, cursor = source.length): PowerShellWord {
  const word = { value: '', kept: '', replaced: '', isDynamic: /^([({]|@[\w({])/.test(source) };
  for (const { 0: piece, 1: single, 2: double, index } of source.matchAll(PIECE)) {
    if (piece === ',' && index >= cursor) break;
    if (single !== undefined) word.value += undouble(single, SINGLE);
    else {
      word.value += decodeBackticks(double === undefined ? piece : undouble(double, DOUBLE));
      word.isDynamic ||= piece.replace(/`[^]/g, '').includes('$');
    }
    word.replaced += piece;
    if (piece === ',' || (piece === ':' && /^-\w[^:]*:$/.test(source.slice(0, index + 1)))) {
      word.kept = word.value;
      word.replaced = '';
    }
  }
  return word;
}

/** Whether text can be typed without quotes. */
export const isBare = (text: string): boolean => BARE.test(text);

/** The source text for a constant string. */
export function quoteWord(text: string): string {
  if (isBare(text)) return text;
  if (isPrintable(text)) return `'${text.replace(new RegExp(SINGLE, 'g'), '$&$&')}'`;
  const escaped = Array.from(text.replace(new RegExp(`[\`$]|${DOUBLE}`, 'g'), '`$&'), (character) =>
    isPrintable(character) ? character : `\`u{${character.codePointAt(0)?.toString(16)}}`,
  );
  return `"${escaped.join('')}"`;
}
