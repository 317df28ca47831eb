// Detects a file that is partly UTF-16 and partly UTF-8, as PowerShell's `>>` leaves it. Any two ASCII bytes are also a
// valid UTF-16 character, most often a Chinese one, so each pattern here is something that real text does not contain.

// These patterns match the raw bytes, read as Latin-1.
const LONG_OPTION = /--[a-z][\w\s=]/i;
const LOWER_CASE_LINE = /(?<![^\0\n])(?:-[a-z][a-z\d ./=:_-]*|[a-z\d ./=:"_-]{5,})\r?\n/g;
const LOWER_CASE_END = /(?<![^\0\n])[a-z\d ./=:"_-]{8,}$/g;
const KANA = /[a-z]0|0[a-z]/;
const ONE_BYTE_TEXT = /[\t -\xff]{3}\n|[ -~]{2}\n|\r\n|[ -~]{4}$/;
const TWO_BYTE_TEXT = /(?:[ -~]\0){2}[\t-~]|[^\0]\0\n\0|[^\n]\n\0$|^\xff\xfe|^\xfe\xff|\n\xff\xfe|\n\xfe\xff/;

// These match the decoded text.
/** A line in the other byte order. */
const BYTE_SWAPPED_LINE = /(?<![^\n])[^\0-\xff]{2,}\u0a00/;
/** In big-endian order, a Latin character looks like the start of ASCII text, and the bracket U+300A like `0\n`. */
const FALSE_POSITIVES = /[\0-\xff]|\u300a(?=[^\u300a\n]*\u300b)/g;
/** A one-byte `\n` decodes as half of a letter of an Indian script, which is then alone or follows another script. */
const ONE_BYTE_LINE_END = {
  'utf-16le': [
    /(?<![^\n])[\u0900-\ud7ff\ue000-\uffff]*?(?:\u0a0d|[\u2020-\ud7ff\ue000-\uffff][\u0a20-\u0aff](?![\u0a00-\u0aff]))/,
    /^[\u0a20-\u0a7e][!-~]|(?:\n|[\u2020-\u7e7e]{2})[\u0a0d\u0a20-\u0a7e]$/,
  ],
  'utf-16be': [/(?<![^\n])[\u2020-\ud7ff\ue000-\uffff]+\u0d0a(?![\u0d00-\u0d7f])/],
};

/** Whether bytes spell lower-case ASCII only by coincidence, because they are Japanese kana or one repeated character. */
const isCoincidence = (run: string): boolean => KANA.test(run) || /^(..)\1\1/.test(run);

const hasAsciiRun = (raw: string, pattern: RegExp): boolean =>
  raw.match(pattern)?.some((run) => !isCoincidence(run)) ?? false;

/** Whether bytes that decode as UTF-16, to `text`, have a part that was written in UTF-8 or the other byte order. */
export function hidesOtherEncoding(encoding: keyof typeof ONE_BYTE_LINE_END, bytes: Buffer, text: string): boolean {
  if (!/[^\0-\xff]/.test(text)) return false;
  const raw = bytes.toString('latin1');
  if (
    LONG_OPTION.test(raw) ||
    [BYTE_SWAPPED_LINE, ...ONE_BYTE_LINE_END[encoding]].some((pattern) => pattern.test(text))
  )
    return true;
  if (encoding === 'utf-16le') return hasAsciiRun(raw, LOWER_CASE_END);
  const nonLatin = Buffer.from(text.replace(FALSE_POSITIVES, '\0'), 'utf16le').swap16().toString('latin1');
  return hasAsciiRun(nonLatin, LOWER_CASE_END) || hasAsciiRun(nonLatin, LOWER_CASE_LINE);
}

/** Whether bytes that cannot be decoded mix two encodings. This only picks the message, so weaker evidence is enough. */
export function hasTwoEncodings(bytes: Buffer): boolean {
  const raw = bytes.toString('latin1');
  return !raw.includes('\0\0\0') && ONE_BYTE_TEXT.test(raw) && TWO_BYTE_TEXT.test(raw);
}

/** Whether a line of UTF-16 has, outside quotes, a character that is really two ASCII bytes, or one in the other order. */
export function looksGarbled(line: string): boolean {
  const nonLatin = line.replace(/"[^"]*"|[\0-\xff\u3000]/g, '');
  return /^(?:[^]{2})*?[\0\t\n\r -~]{2}/.test(Buffer.from(nonLatin.slice(0, 1000), 'utf16le').toString('latin1'));
}
