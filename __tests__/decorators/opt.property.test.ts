import assert from 'node:assert';
import { decorate, helpText, Opt, parseInto, SchemaError, toArgv } from 'argclass';
import fc from 'fast-check';
import { checkProperty } from '../properties/check-property.js';
import { serialize } from '../properties/parse-results.js';

const piece = fc.oneof(
  {
    weight: 20,
    arbitrary: fc.constantFrom(
      'f',
      'x',
      'foo',
      'h',
      'no-',
      '__proto__',
      '1',
      '2',
      ',',
      ',',
      '=',
      '[',
      ']',
      '/',
      ' ',
      '-',
    ),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom('=[', '=/[', '=😀[', '😀', '\ud83d', '\n', '"', '\0', '\u00a0', '\\', '$&', '.'),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
);
const pieces = fc.array(piece, { maxLength: 6 }).map((each) => each.join(''));
const strings = fc.oneof(
  pieces,
  fc.tuple(pieces, pieces).map((parts) => parts.join('=')),
  fc
    .tuple(pieces, fc.constantFrom('', '/', ',', '😀', ']'), pieces)
    .map(([names, separator, list]) => `${names}=${separator}[${list}]`),
);

const initialValues = { flag: false, text: 'initial', bigint: 0n, list: ['initial'] };
type Kind = keyof typeof initialValues;

/** Parses a default such as `a`, `[a,b]` or `/[a/b]`. */
function parseListDefault(text: string): string[] {
  const [, separator, inside] = /^([^[]?)\[(.*)\]$/su.exec(text) ?? [];
  if (inside === undefined) return [text];
  return inside ? inside.split(separator || ',') : [];
}

/** An independent implementation of the `@Opt` grammar. Returns `undefined` where a `SchemaError` is expected. */
function expectedFor(optString: string, kind: Kind): { names: string[]; value: unknown } | undefined {
  const [, left = '', text] = /^([^=]*)(?:=(.*))?$/s.exec(optString) ?? [];
  const written = left.split(',').flatMap((name) => name.trim() || []);
  if (written.some((name) => /[\s"'`\p{Cc}]/u.test(name))) return undefined;
  const names = written.length ? written.map((name) => name.replace(/^-*/, '')) : ['field'];
  if (text === undefined) return { names, value: initialValues[kind] };
  if (kind === 'flag') return undefined;
  if (kind === 'bigint') return /^\s*[+-]?\d+\s*$/.test(text) ? { names, value: BigInt(text) } : undefined;
  return { names, value: kind === 'list' ? parseListDefault(text) : text };
}

test('an @Opt string gives the names and default that it declares, or a SchemaError', () => {
  const kinds = fc.constantFrom(...(Object.keys(initialValues) as Kind[]));
  const counts = checkProperty(
    '@Opt strings',
    [1500, 100_000],
    fc.tuple(strings, kinds),
    ([optString, kind], count) => {
      class Fuzzed {
        field: unknown = initialValues[kind];
      }
      const parse = (argv: string[]): Fuzzed => parseInto(new Fuzzed(), argv, { env: {} });
      decorate(Fuzzed, { field: Opt(optString) } as never, { name: 'tool' });
      const expected = expectedFor(optString, kind);
      if (!expected) {
        assert.throws(
          () => parse([]),
          (error) => error instanceof SchemaError && /^Fuzzed\.field: \P{Cc}+$/u.test(error.message),
        );
        return count('schemaErrors');
      }
      assert.equal(serialize(parse([]).field), serialize(expected.value));
      assert.doesNotMatch(helpText(new Fuzzed()), /(?!\n)\p{Cc}/u);
      for (const name of expected.names) {
        const arg = ([...name].length > 1 ? '--' : '-') + name;
        const withValue = name ? `${arg}=7` : '-7';
        const instance = parse([kind === 'flag' ? arg : withValue]);
        assert.equal(serialize(instance.field), serialize({ flag: true, text: '7', bigint: 7n, list: ['7'] }[kind]));
        assert.equal(serialize(parse(toArgv(instance))), serialize(instance));
      }
      count('classes');
    },
  );
  expect(Object.keys(counts).sort()).toEqual(['classes', 'schemaErrors']);
});
