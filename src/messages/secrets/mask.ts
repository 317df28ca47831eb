// Masks some secrets in a text, however it has dressed them.
import { MASK } from '../../text/quote.js';

/** Text that shares this many characters in a row with a secret is taken to quote it. */
const TELLING_RUN = 4;
/** Past this many characters of secrets, all text is taken to quote one. */
const MOST_CHARACTERS = 500_000;

/** What `act` gives, or `otherwise` if it throws. */
export function attempt<Result>(act: () => Result, otherwise: Result): Result {
  try {
    return act();
  } catch {
    return otherwise;
  }
}

/** A secret as it is, escaped as JSON and in a URL, and as the bytes that hex and base64 hold. */
function formsOf(secret: string): string[] {
  const inUrl = attempt(() => encodeURIComponent(secret), '');
  return [
    secret,
    JSON.stringify(secret).slice(1, -1),
    inUrl,
    bytesOf(inUrl, /%../g, 16),
    attempt(() => decodeURIComponent(secret), ''),
  ];
}

const bytesOf = (text: string, byte: RegExp, radix: number): string =>
  text.replace(byte, (digits) => String.fromCharCode(parseInt(digits.replace(/^(%|\\x|\\u|0x)/i, ''), radix)));

/** What a stretch of text may be a code for. */
const CODES: [stretch: RegExp, decode: (text: string) => string[]][] = [
  [
    /[\w+/-]{6,}=*/g,
    (text) =>
      [0, 1, 2, 3].map((skip) =>
        attempt(
          () =>
            atob(
              text
                .slice(skip)
                .replace(/-/g, '+')
                .replace(/_/g, '/')
                .replace(/=+$/, '')
                .replace(/^((?:.{4})*).$/, '$1'),
            ),
          '',
        ),
      ),
  ],
  [
    /(?:%|\\x|\\u00|0x|(?<![\da-f]))[\da-f]{2}(?:[ :]?(?:%|\\x|\\u00|0x)?[\da-f]{2}){3,}[\da-f]?/gi,
    (text) => [0, 1].map((skip) => bytesOf(text.replace(/%|\\x|\\u00|0x|[ :]/gi, '').slice(skip), /../g, 16)),
  ],
  [/\d+(?:,\s*\d+){3,}/g, (text) => [bytesOf(text, /\d+,?\s*/g, 10)]],
];

/** Returns the function that masks every part of these secrets in a text, whatever its case or encoding. */
export function maskerFor(secrets: readonly string[]): (text: string) => string {
  if (!secrets.length) return String;
  if (secrets.reduce((sum, { length }) => sum + length, 0) > MOST_CHARACTERS) return () => MASK;
  const runs = new Set<string>();
  for (const form of new Set(secrets.flatMap(formsOf).map((each) => each.toLowerCase())))
    for (let index = 0; form && index <= Math.max(0, form.length - TELLING_RUN); index++)
      runs.add(form.slice(index, index + TELLING_RUN));

  /** How many characters from `at` on are a run of a secret. A shorter secret counts only as a word of its own. */
  const runAt = (text: string, index: number): number => {
    for (let length = TELLING_RUN; length; length--) {
      const run = text.slice(index, index + length);
      const isWhole = length === TELLING_RUN || !/[a-z\d]/i.test(text.charAt(index - 1) + text.charAt(index + length));
      if (run.length === length && isWhole && runs.has(run.toLowerCase())) return length;
    }
    return 0;
  };
  const isTelling = (text: string): boolean =>
    [...text].some((_, index) => runAt(text, index) === TELLING_RUN) || runs.has(text.toLowerCase());

  return (given) => {
    const text = CODES.reduce(
      (soFar, [stretch, decode]) => soFar.replace(stretch, (code) => (decode(code).some(isTelling) ? MASK : code)),
      given,
    );
    let masked = '';
    for (let index = 0, end = -1; index < text.length; index++) {
      const length = runAt(text, index);
      if (length && index > end) masked += MASK;
      if (length) end = Math.max(end, index + length);
      if (index >= end) masked += text[index];
    }
    return masked;
  };
}
