import assert from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Alias, Command, Flag, Param, Positional, Subcommand, UsageError } from 'argclass';
import { argFiles } from 'argclass/files';
import { joinArgs } from 'argclass/raw';
import fc from 'fast-check';
import { write } from './scratch.js';
import { checkProperty } from '../properties/check-property.js';
import { textFrom } from '../properties/generator/arbitraries.js';
import { buildClass } from '../properties/generator/build-class.js';
import { actionLists, buildArgv } from '../properties/generator/command-lines.js';
import { commandModels } from '../properties/generator/commands.js';
import { assertWellFormed, findProblems, serialize, tryParse } from '../properties/parse-results.js';

const directory = mkdtempSync(join(tmpdir(), 'argclass-fuzz-'));
afterAll(() => rmSync(directory, { recursive: true }));

/** Writes a file, and returns the `@path` argument for it. */
function writeArgFile(name: string, content: string | Uint8Array): string {
  write({ [join(directory, name)]: content });
  return `@${join(directory, name)}`;
}

class Add {
  @Param({ type: 'integer' }) jobs = 1;
}

@Command({ name: 'tool', plugins: [argFiles()] })
class LineFormat {
  @Flag() @Alias('k') keep = false;
  @Param() @Alias('o') out: string[] = [];
  @Positional() files: string[] = [];
  @Subcommand(Add) add?: Add;
}

@Command({ plugins: [argFiles({ format: 'shell' })] })
class ShellFormat extends LineFormat {}

const encoders = {
  utf8: (text: string) => Buffer.from(text),
  utf16le: (text: string) => Buffer.from(text, 'utf16le'),
  utf16be: (text: string) => Buffer.from(text, 'utf16le').swap16(),
};
const encodings = fc.record({
  name: fc.constantFrom(...(Object.keys(encoders) as (keyof typeof encoders)[])),
  bom: fc.constantFrom('', '\ufeff'),
});
const textOf = (...pieces: string[]): fc.Arbitrary<string> => textFrom(pieces, 12);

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
      corruptions: fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.nat(255), { maxLength: 3 })), { maxLength: 2 }),
    })
    .map(({ text, encoding: { name, bom }, corruptions }) => {
      const bytes = [...encoders[name](bom + text)];
      for (const [offset, removed, added] of corruptions) bytes.splice(offset % (bytes.length + 1), removed, ...added);
      // Without these, no path in a file can lead out of the directory.
      return bytes.filter((byte) => !'/~.'.includes(String.fromCharCode(byte)));
    });
  const counts = checkProperty(
    'Corrupted argument files',
    [400, 15_000],
    fc.tuple(content, content),
    ([a, b], count) => {
      writeArgFile('b', Uint8Array.from(b));
      const argv = [writeArgFile('a', Uint8Array.from(a))];
      for (const Class of [LineFormat, ShellFormat]) {
        const instance = new Class();
        const error = tryParse(instance, argv);
        if (error) assert.equal(serialize(instance), serialize(new Class()));
        if (error instanceof UsageError) assertWellFormed(error, argv);
        count(error?.name ?? 'results');
      }
    },
  );
  expect(Object.keys(counts)).toEqual(expect.arrayContaining(['UsageError', 'results']));
});

test('a value is read back exactly, in any encoding, with any line ending and in each line format', () => {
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
  const counts = checkProperty(
    'Valid argument files',
    [400, 15_000],
    inputs,
    ([entries, { name, bom }, lineEnd], count) => {
      const lines = entries.map(({ form, value, after }) => {
        const quote = value.includes('"') ? "'" : '"';
        const needsQuotes = !value || /^[ ="']| $/.test(value);
        // There are no escapes, so a value that contains both kinds of quote cannot always be written.
        fc.pre(!needsQuotes || !value.includes(quote));
        return `${form}${needsQuotes ? quote + value + quote : value}${after}\n`;
      });
      const instance = new LineFormat();
      const error = tryParse(instance, [
        writeArgFile('a', encoders[name](bom + lines.join('').replaceAll('\n', lineEnd))),
      ]);
      assert.equal(error?.message, undefined);
      assert.equal(serialize(instance.out), serialize(entries.map(({ value }) => value)));
      entries.forEach(() => count('values'));
    },
  );
  expect(counts.values).toBeGreaterThan(400);
});

test('arguments mean the same in a file as on the command line', () => {
  const counts = checkProperty(
    'Command lines moved to a file',
    [30, 500],
    fc.tuple(commandModels, actionLists),
    ([model, commandLines], count) => {
      const Class = buildClass(model, { plugins: [argFiles({ format: 'shell' })] });
      const describeParse = (argv: string[]): string => {
        const instance = new Class();
        const codes = findProblems(instance, argv).map(({ code }) => code);
        return `${codes.sort().join()} ${serialize(instance)}`;
      };
      for (const actions of commandLines) {
        // A text file cannot contain a NUL or a lone surrogate, and an `@path` in a file is relative to that file.
        const argv = buildArgv(model, actions).filter((arg) => !/^@|\0|\p{Cs}/u.test(arg));
        assert.equal(describeParse([writeArgFile('a', joinArgs(argv))]), describeParse(argv), JSON.stringify(argv));
        count('command lines');
      }
    },
  );
  expect(counts['command lines']).toBeGreaterThan(100);
});
