import { parseInto } from 'argclass';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import { fitsSchema, schema, versionOne } from './schema.js';

type Node = Record<string, unknown>;

test('it parses as it did when it was written', () => {
  const line = '-vv --store-u https://example.net ++label a=b -s 1 2 --only x,y up a:b c bucket --color -- z';
  expect(parseInto(new (fromSpec(versionOne()))(), line, { env: { DEPOT_KEY: 'k' } })).toMatchObject({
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

test('it is written back unchanged', async () => {
  const written = await toSpec(new (fromSpec(versionOne()))());
  expect(written).toEqual({ ...versionOne(), $schema: undefined });
  expect(diffSpecs(versionOne(), written)).toEqual([]);
});

test('it fits the schema, and uses every key of it', () => {
  expect(fitsSchema(versionOne())).toBe(true);
  const used = new Set<string>();
  const note = (noun: unknown, node: unknown) => Object.keys(node ?? {}).forEach((key) => used.add(`${noun}.${key}`));
  const visit = (command: Node): void => {
    note('command', command);
    note('syntax', command.syntax);
    for (const field of Object.values(command.fields as Record<string, Node>)) {
      note(field.kind, field);
      if (field.command) visit(field.command as Node);
    }
  };
  visit(versionOne());
  const { definitions } = schema;
  const nouns = ['command', 'syntax', ...definitions.field.properties.kind.enum];
  const keys = nouns.flatMap((noun) =>
    Object.keys((definitions[noun].anyOf?.[0] ?? definitions[noun]).properties).map((key) => `${noun}.${key}`),
  );
  expect([...used].sort()).toEqual(keys.sort());
});
