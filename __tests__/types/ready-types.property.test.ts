import assert from 'node:assert';
import fc from 'fast-check';
import { Param, UsageError, decorate, parseInto, toArgv } from 'argclass';
import { bytes, duration, json, path, type ReadyType } from 'argclass/types';
import { checkProperty } from '../properties/check-property.js';
import { textFrom } from '../properties/generator/arbitraries.js';
import { assertWellFormed, tryParse } from '../properties/parse-results.js';

const textOf = (...pieces: string[]): fc.Arbitrary<string> => textFrom(pieces, 6);
const amount = fc.oneof(
  fc.nat().map(String),
  fc.tuple(fc.nat(2000), fc.stringMatching(/^\d{1,25}$/)).map((parts) => parts.join('.')),
  textOf('0', '1', '500', '.', ',', '-', 'e', '9007199254740993', ' '),
);
const amountsIn = (maxLength: number, ...units: string[]): fc.Arbitrary<string> =>
  fc
    .array(fc.tuple(amount, fc.constantFrom(...units)), { minLength: 1, maxLength })
    .map((parts) => parts.flat().join(''));

const times = amountsIn(3, '', 'ms', 's', 'S', 'm', 'M', 'h ', ' days', 'w', 'y');
const durations = fc.tuple(fc.constantFrom('', '', 'P', 'PT', 'P1DT'), times).map((parts) => parts.join(''));
const paths = textOf('~', '/', '.', '..', '-', 'a', ' ', '\0', '\n', 'x'.repeat(300), __dirname, __filename);
const jsons = fc.oneof(
  fc.json(),
  textOf('[', ']', '{', '}', '"', '\\', ':', ',', '-0', '1e400', '9'.repeat(17), 'null'),
);

test.each<[string, ReadyType<unknown>, fc.Arbitrary<string>]>([
  ['duration', duration, durations],
  ['duration in seconds', duration({ unit: 's' }), durations],
  ['bytes', bytes, amountsIn(1, '', 'B', 'k', 'kB', ' MiB', 'gi', 'T', 'PB', 'x')],
  ['path', path, paths],
  ['path of a directory', path({ kind: 'directory', exists: true, dash: true }), paths],
  ['json', json, jsons],
])(
  '%s gives a value that it can format and parse again, or an error whose suggestions are valid',
  (name, type, texts) => {
    const Tool = decorate(
      class {
        it: unknown;
      },
      { it: Param({ type }) },
    );
    const parseValue = (text: string): unknown => parseInto(new Tool(), [`--it=${text}`]).it;
    const inputs = fc.oneof({ arbitrary: texts, weight: 5 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 });
    const counts = checkProperty(`The type ${name}`, [500, 50_000], inputs, (text, count) => {
      const [tool, argv] = [new Tool(), [`--it=${text}`]];
      const error = tryParse(tool, argv);
      count(error ? 'errors' : 'values');
      if (error instanceof UsageError) {
        assertWellFormed(error, argv);
        // An exception inside a type is also reported as a problem, but with a different message.
        assert.match(error.problems[0]?.message ?? '', /^'--it' takes /);
        return error.problems[0]?.suggestions?.forEach(parseValue);
      }
      assert.deepStrictEqual(parseValue(type.format(tool.it)), tool.it);
      // `toArgv` treats `null` as unset.
      if (tool.it !== null) assert.deepStrictEqual(parseInto(new Tool(), toArgv(tool)), tool);
    });
    expect(Math.min(counts.values ?? 0, counts.errors ?? 0)).toBeGreaterThan(20);
  },
);
