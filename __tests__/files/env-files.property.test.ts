// Compares envFile with the dotenv package, whose grammar it follows.
import assert from 'node:assert';
import { Command, parseInto } from 'argclass';
import { envFile } from 'argclass/files';
import { definePlugin } from 'argclass/plugin';
import { parse as parseWithDotenv } from 'dotenv';
import fc from 'fast-check';
import { checkProperty } from '../properties/check-property.js';
import { useScratchDirectory, write } from './scratch.js';

useScratchDirectory();

let seen: object;

@Command({ plugins: [envFile(), definePlugin({ name: 'spy', config: ({ env }) => void (seen = env) })] })
class Tool {}

const textOf = (parts: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((chosen) => chosen.join(''));
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((chosen) => chosen.join(''));

const NAMES = ['A', 'b_1', 'a.b-c', 'export', 'constructor'];
const VALUE_PARTS = [
  'x',
  'é',
  '東',
  ' ',
  '\t',
  '\u00a0',
  '#',
  '=',
  ':',
  '"',
  "'",
  '`',
  '\\',
  '\\n',
  '\\r',
  '${A}',
  '\n',
];

const value = textOf(VALUE_PARTS, 6);
const quotedValue = fc.tuple(fc.constantFrom('"', "'", '`'), value).map(([quote, text]) => quote + text + quote);
const line = joined(
  fc.constantFrom('', '', '', '  ', 'export ', '# ', 'set '),
  fc.constantFrom(...NAMES),
  fc.constantFrom('=', '=', ' = ', ': ', ':', ' '),
  fc.oneof(value, quotedValue),
  fc.constantFrom('', '', ' ', ' # why', '#"'),
  fc.constantFrom('\n', '\n\n', '\r\n', '\r'),
);

test.each([
  ['assignments', fc.array(line, { maxLength: 8 }).map((lines) => lines.join(''))],
  ['arbitrary text', textOf([...NAMES, ...VALUE_PARTS, '\nA=', '\nB="', "\nC='", '\r\n'], 40)],
])('files of %s give the variables that dotenv gives', (kind, files) => {
  const counts = checkProperty(`.env files of ${kind}`, [1000, 100_000], files, (text, count) => {
    write({ '.env': text });
    parseInto(new Tool(), [], { env: {} });
    const expected = Object.entries(parseWithDotenv(text));
    assert.equal(JSON.stringify(Object.entries(seen).sort()), JSON.stringify(expected.sort()));
    for (const [, each] of expected) count(each.includes('\n') ? 'multi-line values' : 'values');
  });
  expect(counts.values).toBeGreaterThan(500);
  expect(counts['multi-line values']).toBeGreaterThan(20);
});
