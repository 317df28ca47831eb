// Takes secrets out of text that the program wrote: a validator's reason, or the message of an error.
import type { Walk } from '../../engine/walk.js';
import { heldIn, holderOf } from '../../table/table.js';
import { textsOfValue } from '../../table/value-texts.js';
import { escapeLines, MASK, shorten } from '../../text/quote.js';
import { isMap, tagOf } from '../../values/value-type.js';

const LONGEST_REASON = 1000;
/** Text that shares this many characters in a row with a secret is taken to quote it. */
const TELLING_RUN = 4;
/** Past this many characters of secrets, all text is taken to quote one. */
const MOST_CHARACTERS = 500_000;

/** Every text inside a value: the elements of a list, the values of a map or object, the parts of a URL. */
function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return [String(value)];
  if (typeof value !== 'object' || !value || seen.has(value) || seen.add(value).size > 10_000) return [];
  if (ArrayBuffer.isView(value)) return [String(value)];
  if (tagOf(value) === 'URL') return [String(value), (value as URL).password, ...(value as URL).searchParams.values()];
  const parts = isMap(value) || tagOf(value) === 'Set' ? [...(value as Set<unknown>).values()] : Object.values(value);
  return parts.flatMap((part) => textsIn(part, seen));
}

function secretsOf({ levels, secretAt, words }: Walk): string[] {
  const typed = Array.from(secretAt ?? [], ([at, offset]) => words[at]?.slice(offset) ?? '');
  const held = levels.flatMap(({ scope, values, instance }) =>
    scope.table.fields
      .filter((field) => field.secret)
      .flatMap((field) =>
        [values[field.slot], heldIn(holderOf(instance, field), field.key)].flatMap((value) => [
          ...textsIn(value),
          ...attempt(
            () => textsOfValue(field, value).filter((text) => !/^(true|false|\[object \w+\])$/.test(text)),
            [],
          ),
        ]),
      ),
  );
  return [...new Set([...typed, ...held])].filter(Boolean);
}

function attempt<Result>(act: () => Result, otherwise: Result): Result {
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
function maskerFor(secrets: readonly string[]): (text: string) => string {
  if (!secrets.length) return String;
  if (secrets.reduce((sum, { length }) => sum + length, 0) > MOST_CHARACTERS) return () => MASK;
  const runs = new Set<string>();
  for (const form of new Set(secrets.flatMap(formsOf).map((each) => each.toLowerCase())))
    for (let at = 0; form && at <= Math.max(0, form.length - TELLING_RUN); at++)
      runs.add(form.slice(at, at + TELLING_RUN));

  /** How many characters from `at` on are a run of a secret. A shorter secret counts only as a word of its own. */
  const runAt = (text: string, at: number): number => {
    for (let length = TELLING_RUN; length; length--) {
      const run = text.slice(at, at + length);
      const isWhole = length === TELLING_RUN || !/[a-z\d]/i.test(text.charAt(at - 1) + text.charAt(at + length));
      if (run.length === length && isWhole && runs.has(run.toLowerCase())) return length;
    }
    return 0;
  };
  const isTelling = (text: string): boolean =>
    [...text].some((_, at) => runAt(text, at) === TELLING_RUN) || runs.has(text.toLowerCase());

  return (given) => {
    const text = CODES.reduce(
      (soFar, [stretch, decode]) => soFar.replace(stretch, (code) => (decode(code).some(isTelling) ? MASK : code)),
      given,
    );
    let masked = '';
    for (let at = 0, end = -1; at < text.length; at++) {
      const length = runAt(text, at);
      if (length && at > end) masked += MASK;
      if (length) end = Math.max(end, at + length);
      if (at >= end) masked += text[at];
    }
    return masked;
  };
}

/** Returns the function that masks a walk's secrets in any text. */
export function maskerOf(walk: Walk): (text: string) => string {
  return maskerFor(secretsOf(walk));
}

/** Returns the function that makes a validator's words safe to print, given the secret that it refused, if any. */
export function scrubber(walk: Walk): (reason: string, refused?: string) => string {
  let mask: ((text: string) => string) | undefined;
  return (reason, refused) => {
    // Masked before it is cut, so that the cut leaves no stub of a secret.
    const text = reason.slice(0, LONGEST_REASON * 2);
    const masked = (mask ??= maskerOf(walk))(refused ? maskerFor([refused, refused.trim()])(text) : text);
    return escapeLines(shorten(masked, LONGEST_REASON));
  };
}
