import { Command, Param, parseInto } from 'argclass';
import { configFile } from 'argclass/files';
import { json } from 'argclass/types';
import { errorOf, useScratchDirectory, write } from './scratch.js';

@Command({ plugins: [configFile({ paths: ['c.json'] })] })
class Tool {
  @Param({ type: 'bigint' }) id = 0n;
  @Param({ type: 'number' }) ratio = 1;
  @Param({ type: json }) data?: unknown;
}

const parse = (...argv: string[]) => parseInto(new Tool(), argv, { env: {} });

useScratchDirectory();

test('a whole number keeps 10,000 digits', () => {
  const digits = `-${'9'.repeat(10_000)}`;
  write({ 'c.json': `{"id": ${digits}}` });
  expect(String(parse().id)).toBe(digits);
});

test.each(['id', 'ratio', 'data'])('a longer one for %s is an error that names the limit', (key) => {
  write({ 'c.json': `{\n"${key}": ${'9'.repeat(10_001)}}` });
  expect(errorOf(parse).problems).toEqual([
    { code: 'bad-file', message: 'c.json:2: a whole number on this line has more than 10000 digits' },
  ]);
});

test('no message calls a long whole number Infinity', () => {
  for (const length of [400, 10_001]) {
    expect(errorOf(() => parse('--data', '9'.repeat(length))).message).toMatch(/^(?![^]*Infinity)[^]*too large/);
  }
  write({ 'c.json': `{"ratio": ${'9'.repeat(400)}}` });
  expect(errorOf(parse).message).not.toContain('Infinity');
});

test('wherever a file changes between UTF-8 and UTF-16 outside a string, the error names the encoding', () => {
  const tokens = ['{', '\n', '  ', '"id"', ':', ' ', '1', ',', '\n', '  ', '"ratio"', ': ', '2', '\n', '}', '\n'];
  const utf8 = (text: string) => Buffer.from(text);
  const little = (text: string) => Buffer.from(text, 'utf16le');
  const big = (text: string) => little(text).swap16();
  const unexplained: string[] = [];
  for (const [first, second] of [
    [utf8, little],
    [utf8, big],
    [little, utf8],
    [big, utf8],
  ] as const) {
    for (const mark of ['', '\uFEFF']) {
      for (let count = 2; count < tokens.length - 1; count++) {
        const [head, tail] = [tokens.slice(0, count).join(''), tokens.slice(count).join('')];
        write({ 'c.json': Buffer.concat([first(mark + head), second(tail)]) });
        const { message } = errorOf(parse);
        if (!/UTF-(8|16)/.test(message)) unexplained.push(`${first.name} ${second.name} ${count}: ${message}`);
      }
    }
  }
  expect(unexplained).toEqual([]);
});

test('a special space in a UTF-16 file still gets its own tip', () => {
  write({ 'c.json': Buffer.from('\uFEFF{\n\u00a0"id": 1}', 'utf16le') });
  expect(errorOf(parse).message).toContain('no-break');
});
