import { parseInto } from 'argclass';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import { fitsSchema, fixtures, nodesIn, laterKeys, schema, versionOne } from './schema.js';

test('it parses as it did when it was written', () => {
  const commandLine = '-vv --store-u https://example.net ++label a=b -s 1 2 --only x,y up a:b c bucket --color -- z';
  expect(parseInto(new (fromSpec(versionOne()))(), commandLine, { env: { DEPOT_KEY: 'k' } })).toMatchObject({
    verbose: 2,
    quiet: false,
    json: undefined,
    legacy: true,
    color: 'always',
    token: 'k',
    quota: 9007199254740993n,
    limit: Infinity,
    jobs: 'auto',
    since: new Date(Date.UTC(2026, 2, 1)),
    timeout: '30s',
    label: new Map([['a', 'b']]),
    size: [1, 2],
    only: ['x', 'y'],
    cache: true,
    store: { url: new URL('https://example.net') },
    upload: { files: ['a', 'b', 'c'], 0: 'bucket', extra: ['z'], others: [] },
  });
});

test('so does the one with the later keys', () => {
  const Site = fromSpec(laterKeys());
  expect(parseInto(new Site(), '--debug -C --Open --wait 5s 3x4 1k FAST', { env: { CAPS: 'a,b:c' } })).toMatchObject({
    debug: true,
    colour: false,
    level: 1,
    open: true,
    wait: '5s',
    caps: new Set(['a,b', 'c']),
    mounts: [['tmp', 1]],
    dev: { size: [3, '4'], limit: '1k', sync: new Set(['fast']) },
  });
  expect(parseInto(new Site(), '--level ALL', { env: {} })).toMatchObject({
    level: Infinity,
    open: false,
    mounts: [
      ['src', 2],
      ['lib', 3],
    ],
  });
});

test.each(fixtures())('$name is written back unchanged', async (spec) => {
  const written = await toSpec(new (fromSpec(spec))());
  expect(written).toEqual({ ...spec, $schema: undefined });
  expect(diffSpecs(spec, written)).toEqual([]);
});

test('they fit the schema, and use every key of it', () => {
  expect(fixtures().filter((spec) => !fitsSchema(spec))).toEqual([]);
  const holders = fixtures().flatMap(nodesIn);
  const used = new Set(holders.flatMap(([definition, node]) => Object.keys(node).map((key) => `${definition}.${key}`)));
  const { definitions } = schema;
  const nouns = ['command', 'syntax', ...definitions.field.properties.kind.enum];
  const keys = nouns.flatMap((definition) =>
    Object.keys((definitions[definition].anyOf?.[0] ?? definitions[definition]).properties).map(
      (key) => `${definition}.${key}`,
    ),
  );
  expect([...used].sort()).toEqual(keys.sort());
});
