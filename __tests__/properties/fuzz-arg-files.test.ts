import assert from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Alias, Command, Flag, Param, Positional, Subcommand, UsageError } from 'argclass';
import { argFiles } from 'argclass/files';
import { joinArgs } from 'argclass/raw';
import fc from 'fast-check';
import { classOf } from './random-classes.js';
import { lineOf, manySteps } from './random-lines.js';
import { plans } from './random-plans.js';
import { write } from '../files/scratch.js';
import { assertPrintable, holds, pictureOf, problemsOf, refusalOf } from './trials.js';

const folder = mkdtempSync(join(tmpdir(), 'argclass-fuzz-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file, and returns the word that names it. */
function written(name: string, content: string | Uint8Array): string {
  write({ [join(folder, name)]: content });
  return `@${join(folder, name)}`;
}

class Add {
  @Param({ type: 'integer' }) jobs = 1;
}

@Command({ name: 'tool', plugins: [argFiles()] })
class Lines {
  @Flag() @Alias('k') keep = false;
  @Param() @Alias('o') out: string[] = [];
  @Positional() files: string[] = [];
  @Subcommand(Add) add?: Add;
}

@Command({ plugins: [argFiles({ format: 'shell' })] })
class Shell extends Lines {}

const encoders = {
  utf8: (text: string) => Buffer.from(text),
  utf16le: (text: string) => Buffer.from(text, 'utf16le'),
  utf16be: (text: string) => Buffer.from(text, 'utf16le').swap16(),
};
const encodings = fc.record({
  name: fc.constantFrom(...(Object.keys(encoders) as (keyof typeof encoders)[])),
  mark: fc.constantFrom('', '\ufeff'),
});
const textOf = (...pieces: string[]): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((each) => each.join(''));

test('any bytes give a result or an error that can be printed', () => {
  const pieces = [
    '--out',
    '-o',
    '-k',
    '--keep',
    '--jobs',
    'add',
    '--',
    '-h',
    '@a',
    '@b',
    '@',
    '=',
    '"',
    "'",
    '#',
    '\\',
  ];
  const content = fc
    .record({
      text: textOf(...pieces, '\n', '\n', '\n', '\r', ' ', '\t', 'x', '1', 'é', '漢', '😀', '\x1b', '\0', '\ufeff'),
      encoding: encodings,
      damage: fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.nat(255), { maxLength: 3 })), { maxLength: 2 }),
    })
    .map(({ text, encoding: { name, mark }, damage }) => {
      const bytes = [...encoders[name](mark + text)];
      for (const [at, removed, added] of damage) bytes.splice(at % (bytes.length + 1), removed, ...added);
      // Without these, no path in a file can lead out of the folder.
      return bytes.filter((byte) => !'/~.'.includes(String.fromCharCode(byte)));
    });
  const counts = holds('Damaged argument files', [400, 15_000], fc.tuple(content, content), ([a, b], count) => {
    written('b', Uint8Array.from(b));
    const argv = [written('a', Uint8Array.from(a))];
    for (const Class of [Lines, Shell]) {
      const instance = new Class();
      const error = refusalOf(instance, argv);
      if (error) assert.equal(pictureOf(instance), pictureOf(new Class()));
      if (error instanceof UsageError) assertPrintable(error, argv);
      count(error?.name ?? 'results');
    }
  });
  expect(Object.keys(counts)).toEqual(expect.arrayContaining(['UsageError', 'results']));
});

test('a value comes back exactly, in any encoding, with any line ends, in each form of a line', () => {
  const entry = fc.record({
    form: fc.constantFrom('--out ', '--out=', '--out = ', '\t--out\t', '-o ', '-o='),
    value: textOf('x', ' ', ' ', '-', '--keep', '=', '#', '@', '"', "'", '\\', 'é', '漢', '\u4e00', '\u0a00', '😀'),
    after: fc.constantFrom('', '  ', '\n', '\n# --out no'),
  });
  const inputs = fc.tuple(
    fc.array(entry, { minLength: 1, maxLength: 4 }),
    encodings,
    fc.constantFrom('\n', '\r\n', '\r'),
  );
  const counts = holds('Sound argument files', [400, 15_000], inputs, ([entries, { name, mark }, lineEnd], count) => {
    const lines = entries.map(({ form, value, after }) => {
      const quote = value.includes('"') ? "'" : '"';
      const needsQuotes = !value || /^[ ="']| $/.test(value);
      // There are no escapes, so a value that has both marks may have no spelling.
      fc.pre(!needsQuotes || !value.includes(quote));
      return `${form}${needsQuotes ? quote + value + quote : value}${after}\n`;
    });
    const instance = new Lines();
    const error = refusalOf(instance, [written('a', encoders[name](mark + lines.join('').replaceAll('\n', lineEnd)))]);
    assert.equal(error?.message, undefined);
    assert.equal(pictureOf(instance.out), pictureOf(entries.map(({ value }) => value)));
    entries.forEach(() => count('values'));
  });
  expect(counts.values).toBeGreaterThan(400);
});

test('words in a file mean what they mean on the command line', () => {
  const counts = holds('Lines moved to a file', [30, 500], fc.tuple(plans, manySteps), ([plan, lines], count) => {
    const Class = classOf(plan, { plugins: [argFiles({ format: 'shell' })] });
    const outcomeOf = (argv: string[]): string => {
      const instance = new Class();
      const codes = problemsOf(instance, argv).map(({ code }) => code);
      return `${codes.sort().join()} ${pictureOf(instance)}`;
    };
    for (const steps of lines) {
      // No text file holds a NUL or half a surrogate pair, and a path in one is relative to it.
      const argv = lineOf(plan, steps).filter((word) => !/^@|\0|\p{Cs}/u.test(word));
      assert.equal(outcomeOf([written('a', joinArgs(argv))]), outcomeOf(argv), JSON.stringify(argv));
      count('lines');
    }
  });
  expect(counts.lines).toBeGreaterThan(100);
});
