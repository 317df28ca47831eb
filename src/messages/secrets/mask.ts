// Masks known secrets in a text, even where the text has shortened, escaped or encoded them.
import { MASK } from '../../text/quote.js';

/** A text that shares this many consecutive characters with a secret is assumed to quote it. */
const FRAGMENT_LENGTH = 4;

/** If the secrets have more characters than this, the whole text is masked without searching it. */
const MAX_SECRET_LENGTH = 500_000;

/** Returns the result of `action`, or `fallback` if it throws. */
export function attempt<Result>(action: () => Result, fallback: Result): Result {
  try {
    return action();
  } catch {
    return fallback;
  }
}

/** Replaces each match of `byte` with the character that has that code. */
function decodeBytes(text: string, byte: RegExp, radix: number): string {
  return text.replace(byte, (digits) => String.fromCharCode(parseInt(digits.replace(/^(%|\\x|\\u|0x)/i, ''), radix)));
}

/** A secret as it is, escaped for JSON and for a URL, and as the UTF-8 bytes that hex and base64 decode to. */
function spellingsOf(secret: string): string[] {
  const inUrl = attempt(() => encodeURIComponent(secret), '');
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    inUrl,
    decodeBytes(inUrl, /%../g, 16),
    attempt(() => decodeURIComponent(secret), ''),
  ];
}

function decodeBase64(text: string): string {
  const standard = text.replace(/-/g, '+').replace(/_/g, '/').replace(/=+$/, '');
  // One character after the last group of four holds no whole byte, and `atob` would throw.
  return attempt(() => atob(standard.replace(/^((?:.{4})*).$/, '$1')), '');
}

/** Patterns for base64, hex and lists of bytes. A match may start inside a byte, so each alignment is decoded. */
const ENCODINGS: [pattern: RegExp, decode: (text: string) => string[]][] = [
  [/[\w+/-]{6,}=*/g, (text) => [0, 1, 2, 3].map((skip) => decodeBase64(text.slice(skip)))],
  [
    /(?:%|\\x|\\u00|0x|(?<![\da-f]))[\da-f]{2}(?:[ :]?(?:%|\\x|\\u00|0x)?[\da-f]{2}){3,}[\da-f]?/gi,
    (text) => [0, 1].map((skip) => decodeBytes(text.replace(/%|\\x|\\u00|0x|[ :]/gi, '').slice(skip), /../g, 16)),
  ],
  [/\d+(?:,\s*\d+){3,}/g, (text) => [decodeBytes(text, /\d+,?\s*/g, 10)]],
];

/** Every stretch of `FRAGMENT_LENGTH` characters in the secrets, in lower case. A shorter secret is one fragment. */
function fragmentsOf(secrets: readonly string[]): Set<string> {
  const fragments = new Set<string>();
  for (const spelling of new Set(secrets.flatMap(spellingsOf).map((each) => each.toLowerCase())))
    for (let start = 0; spelling && start <= Math.max(0, spelling.length - FRAGMENT_LENGTH); start++)
      fragments.add(spelling.slice(start, start + FRAGMENT_LENGTH));
  return fragments;
}

/** The length of the fragment at `start` in a text, or 0. A short secret such as `42` counts only as a whole word. */
function fragmentLengthAt(fragments: ReadonlySet<string>, text: string, start: number): number {
  for (let length = FRAGMENT_LENGTH; length; length--) {
    const candidate = text.slice(start, start + length);
    const counts = length === FRAGMENT_LENGTH || !/[a-z\d]/i.test(text.charAt(start - 1) + text.charAt(start + length));
    if (candidate.length === length && counts && fragments.has(candidate.toLowerCase())) return length;
  }
  return 0;
}

/** Replaces each series of overlapping fragments with one mask. */
function maskFragments(fragments: ReadonlySet<string>, text: string): string {
  let masked = '';
  let maskEnd = -1;
  for (let offset = 0; offset < text.length; offset++) {
    const length = fragmentLengthAt(fragments, text, offset);
    if (length && offset > maskEnd) masked += MASK;
    if (length) maskEnd = Math.max(maskEnd, offset + length);
    if (offset >= maskEnd) masked += text[offset];
  }
  return masked;
}

/** Returns a function that masks every part of these secrets in a text, whatever its case or encoding. */
export function maskerFor(secrets: readonly string[]): (text: string) => string {
  if (!secrets.length) return String;
  if (secrets.reduce((sum, { length }) => sum + length, 0) > MAX_SECRET_LENGTH) return () => MASK;
  const fragments = fragmentsOf(secrets);
  const revealsSecret = (text: string): boolean =>
    fragments.has(text.toLowerCase()) ||
    [...text].some((_, start) => fragmentLengthAt(fragments, text, start) === FRAGMENT_LENGTH);
  return (text) => {
    let masked = text;
    for (const [pattern, decode] of ENCODINGS)
      masked = masked.replace(pattern, (encoded) => (decode(encoded).some(revealsSecret) ? MASK : encoded));
    return maskFragments(fragments, masked);
  };
}
