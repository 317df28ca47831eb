import assert from 'node:assert';
import { decorate, helpText, Opt, parseInto, SchemaError, toArgv } from 'argclass';
import fc from 'fast-check';
import { holds, pictureOf } from './trials.js';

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
    .map(([names, lead, list]) => `${names}=${lead}[${list}]`),
);

const initials = { flag: false, text: 'initial', whole: 0n, list: ['initial'] };
type Kind = keyof typeof initials;

/** The rules for the string, written a second time. `undefined` stands for a mistake. */
function modelOf(cfg: string, kind: Kind): { names: string[]; value: unknown } | undefined {
  const [, left = '', text] = /^([^=]*)(?:=(.*))?$/s.exec(cfg) ?? [];
  const written = left.split(',').flatMap((name) => name.trim() || []);
  if (written.some((name) => /[\s"'`\p{Cc}]/u.test(name))) return undefined;
  const names = written.length ? written.map((name) => name.replace(/^-*/, '')) : ['field'];
  if (text === undefined) return { names, value: initials[kind] };
  if (kind === 'flag') return undefined;
  if (kind === 'whole') return /^\s*[+-]?\d+\s*$/.test(text) ? { names, value: BigInt(text) } : undefined;
  const [, lead, inside] = (kind === 'list' && /^([^[]?)\[(.*)\]$/su.exec(text)) || [];
  const list = inside === undefined ? [text] : inside ? inside.split(lead || ',') : [];
  return { names, value: kind === 'list' ? list : text };
}

test('an @Opt string gives the names and default that it spells, or a SchemaError', () => {
  const kinds = fc.constantFrom(...(Object.keys(initials) as Kind[]));
  const counts = holds('@Opt strings', [1500, 100_000], fc.tuple(strings, kinds), ([cfg, kind], count) => {
    class Fuzzed {
      field: unknown = initials[kind];
    }
    const parse = (argv: string[]): Fuzzed => parseInto(new Fuzzed(), argv, { env: {} });
    decorate(Fuzzed, { field: Opt(cfg) } as never, { name: 'tool' });
    const model = modelOf(cfg, kind);
    if (!model) {
      assert.throws(
        () => parse([]),
        (error) => error instanceof SchemaError && /^Fuzzed\.field: \P{Cc}+$/u.test(error.message),
      );
      return count('mistakes');
    }
    assert.equal(pictureOf(parse([]).field), pictureOf(model.value));
    assert.doesNotMatch(helpText(new Fuzzed()), /(?!\n)\p{Cc}/u);
    for (const name of model.names) {
      const word = ([...name].length > 1 ? '--' : '-') + name;
      const instance = parse([kind === 'flag' ? word : name ? `${word}=7` : '-7']);
      assert.equal(pictureOf(instance.field), pictureOf({ flag: true, text: '7', whole: 7n, list: ['7'] }[kind]));
      assert.equal(pictureOf(parse(toArgv(instance))), pictureOf(instance));
    }
    count('classes');
  });
  expect(Object.keys(counts).sort()).toEqual(['classes', 'mistakes']);
});
