// A file that one program wrote in UTF-16 and another in UTF-8, as PowerShell's `>>` leaves it. Any two bytes of ASCII
// are also a character in UTF-16, most often a Chinese one, so each sign here is one that no real text shows.

// In the bytes, each taken as one character.
const LONG_OPTION = /--[a-z][\w\s=]/i;
const LOWER_CASE_LINE = /(?<![^\0\n])(?:-[a-z][a-z\d ./=:_-]*|[a-z\d ./=:"_-]{5,})\r?\n/g;
const LOWER_CASE_END = /(?<![^\0\n])[a-z\d ./=:"_-]{8,}$/g;
const KANA = /[a-z]0|0[a-z]/;
const NARROW_TEXT = /[\t -\xff]{3}\n|[ -~]{2}\n|\r\n|[ -~]{4}$/;
const WIDE_TEXT = /(?:[ -~]\0){2}[\t-~]|[^\0]\0\n\0|[^\n]\n\0$|^\xff\xfe|^\xfe\xff|\n\xff\xfe|\n\xfe\xff/;

// In the text as UTF-16: a line in the other byte order.
const SWAPPED = /(?<![^\n])[^\0-\xff]{2,}\u0a00/;
// In big-endian order, a Latin character would pass for the start of a run, and a title's opening mark for `0` and a line end.
const INNOCENT = /[\0-\xff]|\u300a(?=[^\u300a\n]*\u300b)/g;
// A one-byte line end makes a letter of an Indian script, which then ends a line of foreign ones, or stands alone.
const STRANDED = {
  'utf-16le': [
    /(?<![^\n])[\u0900-\ud7ff\ue000-\uffff]*?(?:\u0a0d|[\u2020-\ud7ff\ue000-\uffff][\u0a20-\u0aff](?![\u0a00-\u0aff]))/,
    /^[\u0a20-\u0a7e][!-~]|(?:\n|[\u2020-\u7e7e]{2})[\u0a0d\u0a20-\u0a7e]$/,
  ],
  'utf-16be': [/(?<![^\n])[\u2020-\ud7ff\ue000-\uffff]+\u0d0a(?![\u0d00-\u0d7f])/],
};

/** Whether bytes that happen to be lower case are so by chance: they are kana, or one character over and over. */
const isChance = (run: string): boolean => KANA.test(run) || /^(..)\1\1/.test(run);

const hasRun = (raw: string, pattern: RegExp): boolean => raw.match(pattern)?.some((run) => !isChance(run)) ?? false;

/** Whether bytes that decode as UTF-16, to `text`, have a part that was written in UTF-8 or the other byte order. */
export function hidesOtherEncoding(encoding: keyof typeof STRANDED, bytes: Buffer, text: string): boolean {
  if (!/[^\0-\xff]/.test(text)) return false;
  const raw = bytes.toString('latin1');
  if (LONG_OPTION.test(raw) || [SWAPPED, ...STRANDED[encoding]].some((sign) => sign.test(text))) return true;
  if (encoding === 'utf-16le') return hasRun(raw, LOWER_CASE_END);
  const foreign = Buffer.from(text.replace(INNOCENT, '\0'), 'utf16le').swap16().toString('latin1');
  return hasRun(foreign, LOWER_CASE_END) || hasRun(foreign, LOWER_CASE_LINE);
}

/** Whether bytes that are text in no one encoding have parts in two. They are refused anyway, so less is proof. */
export function hasTwoEncodings(bytes: Buffer): boolean {
  const raw = bytes.toString('latin1');
  return !raw.includes('\0\0\0') && NARROW_TEXT.test(raw) && WIDE_TEXT.test(raw);
}
