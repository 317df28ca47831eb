// Decodes UTF-8 and UTF-16, with or without a byte-order mark. Any other encoding is an error, and is never guessed.
import { BadFile, lineAt } from './bad-file.js';
import { hasTwoEncodings, hidesOtherEncoding, looksGarbled } from './mixed-encodings.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const tip = 'save it as UTF-8 or UTF-16';
const MIXED = 'part of it is in UTF-16, and part in another encoding';
const MIXED_TIP = "appending does that, as with '>>' in PowerShell; retype the garbled lines, and save it as UTF-8";
const SAMPLE_BYTES = 4096;
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

/** The text, or `undefined` if the bytes are not in that encoding. `mayBeTruncated` lets them end inside a character. */
function decodeAs(encoding: Encoding, bytes: Buffer, mayBeTruncated = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: mayBeTruncated });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_ENCODING_INVALID_ENCODED_DATA') return undefined;
    throw new BadFile('it is too large to read as text');
  }
}

function isUtf32(bytes: Buffer): boolean {
  if (bytes.length < 4) return false;
  // A file that a crash has filled with zeros is not UTF-32.
  const isCharacter = (unit: number): boolean => unit > 0 && unit <= 0xffff;
  return isCharacter(bytes.readUInt32LE()) || isCharacter(bytes.readUInt32BE());
}

/** Scores how much the start of a file looks like UTF-16 in one byte order. 0 means not at all. */
function scoreEncoding(encoding: Encoding, sample: Buffer): number {
  const text = decodeAs(encoding, sample, true);
  if (!text || BINARY.test(text)) return 0;
  const ascii = text.replace(/[^\t-~]/g, '');
  const syntaxCharacters = ascii.replace(/[^\s#@/{-]/g, '').length;
  const isMostlyAscii = ascii.length * 2 > text.length || /^[\t-\r #@/{-]/.test(text);
  // ASCII with a stray NUL is also valid UTF-16, of mostly Chinese characters.
  const isStrayNul = !isMostlyAscii && /^[\0\t-\r -~]*$/.test(sample.toString('latin1'));
  return isMostlyAscii || (/[\r\n]/.test(ascii) && !isStrayNul) ? ascii.length + syntaxCharacters * 8 : 0;
}

function detectEncoding(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  // Text in UTF-8 has no zero byte, and text in UTF-16 has one in each ASCII character.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return 'utf-8';
  const little = scoreEncoding('utf-16le', sample);
  const big = scoreEncoding('utf-16be', sample);
  if (big > little) return 'utf-16be';
  return little ? 'utf-16le' : 'utf-8';
}

function decodingError(encoding: Encoding, bytes: Buffer): BadFile {
  const text = new TextDecoder(encoding).decode(bytes);
  if (BINARY.test(text)) return new BadFile('it is not text in UTF-8 or UTF-16', { tip });
  const name = encoding === 'utf-8' ? 'UTF-8' : 'UTF-16';
  const orTruncated = decodeAs(encoding, bytes, true) === undefined ? '' : ', or the file is cut short';
  return new BadFile(`this line is not valid ${name}${orTruncated}`, {
    line: lineAt(text, text.indexOf('\uFFFD')),
    tip,
  });
}

/** The text of a file, with `\n` for every line end. Throws a `BadFile`. */
export function decode(bytes: Buffer): string {
  if (isUtf32(bytes)) throw new BadFile('it seems to be in UTF-32, not UTF-8 or UTF-16', { tip });
  const encoding = detectEncoding(bytes);
  const text = decodeAs(encoding, bytes);
  const nul = text?.indexOf('\0') ?? -1;
  const isMixed =
    text === undefined || nul >= 0
      ? hasTwoEncodings(bytes)
      : encoding !== 'utf-8' && hidesOtherEncoding(encoding, bytes, text);
  if (isMixed) throw new BadFile(MIXED, { tip: MIXED_TIP });
  if (text === undefined) throw decodingError(encoding, bytes);
  if (nul >= 0)
    throw new BadFile('this line contains a NUL character, so it is not text in UTF-8 or UTF-16', {
      line: lineAt(text, nul),
      tip,
    });
  // Concatenating files leaves byte-order marks on later lines, and `copy` on Windows leaves a Ctrl-Z at the end.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\uFEFF+/gm, '').replace(/\r\n?/g, '\n');
}

/** A tip for a line that did not parse. `decode` lets a little UTF-8 inside UTF-16 through, since that could be Chinese. */
export function garbledLineTip(bytes: Buffer, line: string): string | undefined {
  if (detectEncoding(bytes) === 'utf-8' || !looksGarbled(line)) return undefined;
  return 'part of the file seems to be in UTF-16, and part in another encoding; retype this line, and save the file as UTF-8';
}
