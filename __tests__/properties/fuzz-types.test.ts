import assert from 'node:assert';
import fc from 'fast-check';
import { Param, UsageError, decorate, parseInto, toArgv } from 'argclass';
import { bytes, duration, json, path, type ReadyType } from 'argclass/types';
import { assertPrintable, holds, refusalOf } from './trials.js';

const textOf = (...pieces: string[]): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
const amount = fc.oneof(
  fc.nat().map(String),
  fc.tuple(fc.nat(2000), fc.stringMatching(/^\d{1,25}$/)).map((parts) => parts.join('.')),
  textOf('0', '1', '500', '.', ',', '-', 'e', '9007199254740993', ' '),
);
const amountsIn = (most: number, ...units: string[]): fc.Arbitrary<string> =>
  fc
    .array(fc.tuple(amount, fc.constantFrom(...units)), { minLength: 1, maxLength: most })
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
  ['path of a folder', path({ kind: 'directory', exists: true, dash: true }), paths],
  ['json', json, jsons],
])('%s gives a value that it can write back, or a refusal whose suggestions it accepts', (name, type, texts) => {
  const Tool = decorate(
    class {
      it: unknown;
    },
    { it: Param({ type }) },
  );
  const valueOf = (text: string): unknown => parseInto(new Tool(), [`--it=${text}`]).it;
  const inputs = fc.oneof({ arbitrary: texts, weight: 5 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 });
  const counts = holds(`The type ${name}`, [500, 50_000], inputs, (text, count) => {
    const [tool, argv] = [new Tool(), [`--it=${text}`]];
    const error = refusalOf(tool, argv);
    count(error ? 'refusals' : 'values');
    if (error instanceof UsageError) {
      assertPrintable(error, argv);
      // A type that crashed would be reported too, but not in these words.
      assert.match(error.problems[0]?.message ?? '', /^'--it' takes /);
      return error.problems[0]?.suggestions?.forEach(valueOf);
    }
    assert.deepStrictEqual(valueOf(type.format(tool.it)), tool.it);
    // To `toArgv`, `null` is no value.
    if (tool.it !== null) assert.deepStrictEqual(parseInto(new Tool(), toArgv(tool)), tool);
  });
  expect(Math.min(counts.values ?? 0, counts.refusals ?? 0)).toBeGreaterThan(20);
});
