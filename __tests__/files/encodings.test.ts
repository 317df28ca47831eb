import fc from 'fast-check';
import { UsageError } from 'argclass';
import { argFiles, configFile } from 'argclass/files';
import { errorOf, useScratchDirectory, write } from './scratch.js';
import { parseWith } from './tool.js';

const utf16le = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf16be = (text: string): Buffer => utf16le(text).swap16();
const utf32le = (text: string): Buffer => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0) ?? 0).buffer);

const ENCODERS: Record<string, (text: string) => string | Buffer> = {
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

useScratchDirectory();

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

  test.each(Object.entries(ENCODERS))('reads %s, and counts its lines', (_, save) => {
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
  ])('rejects %s', (_, content, cause) => {
    const { problems, message } = errorOf(() => read(content));
    expect(problems).toMatchObject([{ code: 'bad-file', message: expect.stringMatching(cause) }]);
    expect(message).toContain('save it as UTF-8 or UTF-16');
  });

  test('rejects a file that was appended to in another encoding', () => {
    const narrow = ['--out ab', '--out abc', '-k', '-o a', 'my file', 'a.TXT', 'jobs: 3', '# é', '--out 東京', '-j 4'];
    const wide = ['--jobs 80\r\n', '\uFEFF--jobs 80\r\n', '\uFEFF-k\n', '--out 中文\r\n'];
    const pairs = wide.flatMap((text) => [
      ...narrow.flatMap((line) => [`${line}\n`, `${line}\r\n`].map((ended) => [utf16le(text), Buffer.from(ended)])),
      ...['--out ab\n', '-k\r\n', 'my file\n', '--out a\n'].map((line) => [utf16be(text), Buffer.from(line)]),
      [utf16le(text), Buffer.from('--out é\r\n', 'latin1')],
    ]);
    const contents = [
      ...pairs.flatMap(
        ([a, b]) =>
          [
            [a, b],
            [b, a],
            [a, b, a],
          ] as Buffer[][],
      ),
      ...['--out ab', 'notes.md', 'port: 8080'].map((end) => [utf16le('\uFEFF-k\r\n'), Buffer.from(end)]),
      [utf16le('\uFEFF-k\n'), utf16be('-v\n')],
      [Buffer.from(`\uFEFF${'# a comment\n'.repeat(500)}`), utf16le('-k\r\n')],
    ].map((parts) => Buffer.concat(parts));
    const missed = contents.filter((content) => {
      try {
        return read(content);
      } catch (error) {
        return !/another encoding[^]*PowerShell/.test((error as Error).message);
      }
    });
    expect(missed.map((content) => content.toString('latin1'))).toEqual([]);
  });

  test('any content is read or rejected with a UsageError', () => {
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

test.each([utf16le, utf16be])('real text whose bytes look like ASCII is read: %p', (save) => {
  const chinese = ['上海', '海上', '中', '中传', '不上不下', '整数', '来来来来', '《周刊》', '深渊', '来此'];
  const others = [
    'などには',
    'ありがとう',
    '東京の山田',
    'ㅡㅡㅡㅡ',
    '안녕',
    'ਪੰਜਾਬ',
    'ਸ਼ਹਿਰ',
    'ગુજરાત',
    'ഊര',
    'भारत',
    'ⵜⴰⵎⴰⵣⵉⵖⵜ',
  ];
  for (const word of [...chinese, ...others]) {
    for (const text of [`\uFEFF${word}`, `\uFEFF${word}\r\n`, `-k\n${word}`, `-k\r\n${word}\r\n-v\r\n`]) {
      write({ f: save(text) });
      expect(parseWith([argFiles()], ['@f']).files).toEqual([word]);
    }
  }
});

test.each(['x 漢《', 'x 漢漢《周刊》', 'x-愊', 'x 漢漢\u0a00'])(
  'ASCII next to such text is no sign of an appended line: %s',
  (word) => {
    write({ f: utf16be(`\uFEFF${word}\n-k\n`) });
    expect(parseWith([argFiles()], ['@f']).files).toEqual([word]);
  },
);
