import fc from 'fast-check';
import { UsageError } from 'argclass';
import { argFiles, configFile } from 'argclass/files';
import { errorOf, useScratchFolder, write } from './scratch.js';
import { parseWith } from './tool.js';

const utf16le = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf16be = (text: string): Buffer => utf16le(text).swap16();
const utf32le = (text: string): Buffer => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0) ?? 0).buffer);

const SAVED: Record<string, (text: string) => string | Buffer> = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\uFEFF${text}`,
  'UTF-8 with two marks': (text) => `\uFEFF\uFEFF${text}`,
  'UTF-16LE': utf16le,
  'UTF-16BE': utf16be,
  'UTF-16LE with a mark': (text) => utf16le(`\uFEFF${text}`),
  'UTF-16BE with a mark': (text) => utf16be(`\uFEFF${text}`),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last line end': (text) => text.trimEnd(),
  'stray spaces': (text) => text.replaceAll('\n', ' \t\n  '),
  'Ctrl-Z': (text) => `${text}\x1a`,
};

useScratchFolder();

describe.each([
  { name: 'argFiles', plugin: argFiles(), argv: ['@f'], textOf: (out: string) => `# saved\n--out ${out}\n--jobs 3\n` },
  {
    name: 'configFile',
    plugin: configFile({ paths: ['f'] }),
    argv: [],
    textOf: (out: string) => `{ // saved\n"out": "${out}",\n"jobs": 3 }\n`,
  },
])('$name', ({ plugin, argv, textOf }) => {
  const read = (content: string | Buffer) => {
    write({ f: content });
    return parseWith([plugin], argv);
  };

  test.each(Object.entries(SAVED))('reads %s, and counts its lines', (_, save) => {
    // The bytes of 一 in one order are those of N in the other.
    for (const out of ['résumé 🎉', '一'.repeat(60), '\uFFFD'])
      expect(read(save(textOf(out)))).toMatchObject({ out, jobs: 3 });
    expect(errorOf(() => read(save(textOf('a').replace('3', '[]')))).message).toContain('f:3: ');
    expect(read(save('')).jobs).toBe(1);
  });

  test.each([
    ['Latin-1', Buffer.from(textOf('résumé'), 'latin1'), /^f:2: this line is not valid UTF-8$/],
    ['Latin-1 after a mark', Buffer.from(`\xef\xbb\xbf${textOf('é')}`, 'latin1'), /^f:2: .*not valid UTF-8/],
    ['UTF-32LE', utf32le(textOf('a')), /UTF-32/],
    ['UTF-32BE', utf32le(textOf('a')).swap32(), /UTF-32/],
    ['UTF-32LE with a mark', utf32le(`\uFEFF${textOf('a')}`), /UTF-32/],
    ['UTF-32BE with a mark', utf32le(`\uFEFF${textOf('a')}`).swap32(), /UTF-32/],
    ['UTF-8 cut short', Buffer.from(`${textOf('a')}漢`).subarray(0, -1), /^f:4: .*cut short/],
    ['UTF-16 cut short', utf16le(textOf('a')).subarray(0, -1), /^f:3: .*cut short/],
    ['half a surrogate pair', utf16le(`\uFEFF${textOf('\ud83c')}`), /^f:2: .*not valid UTF-16/],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /not text/],
    ['zeros', Buffer.alloc(64), /NUL/],
    ['a stray NUL', `${textOf('a')}\0\n`, /^f:4: .*NUL/],
    ['a stray NUL, one byte on', `${textOf('ab')}\0\n`, /^f:4: .*NUL/],
    ['words that end in NUL', 'one\0three\0', /NUL/],
  ])('refuses %s', (_, content, cause) => {
    const { problems, message } = errorOf(() => read(content));
    expect(problems).toMatchObject([{ code: 'bad-file', message: expect.stringMatching(cause) }]);
    expect(message).toContain('save it as UTF-8 or UTF-16');
  });

  test('any content is read or refused with a UsageError', () => {
    const pieces = [
      '--out',
      '-k',
      '-o',
      '--',
      ' ',
      '=',
      '\n',
      '"',
      '@f',
      '{',
      '}',
      '[',
      ']',
      ':',
      ',',
      '"db"',
      '1',
      '//',
    ];
    const texts = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
    const contents = fc.oneof(texts, fc.uint8Array().map(Buffer.from));
    const isHandled = (content: string | Buffer): boolean => {
      try {
        return !!read(content);
      } catch (error) {
        return error instanceof UsageError;
      }
    };
    fc.assert(fc.property(contents, isHandled), { seed: 1, numRuns: 500 });
  });
});
