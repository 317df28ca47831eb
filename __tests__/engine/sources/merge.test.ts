import { Command, Flag, Param, Positional, Subcommand, helpText, parseIntoAsync, sourceOf, toArgv } from 'argclass';
import { decorate } from 'argclass';
import { definePlugin } from 'argclass/plugin';
import { prompts } from 'argclass/prompt';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import { trace } from 'argclass/trace';
import { accepts, expectSchemaError, failure, parse, rejects } from '../../support/parsing.js';

@Command({ envPrefix: 'T' })
class Options {
  @Param({ merge: true, negatable: true }) tag: string[] = ['initial'];
  @Param({ merge: true, set: true, separator: ',' }) feature = new Set<string>();
  @Param({ merge: true }) define = new Map<string, string>();
  @Param({ merge: true, type: 'integer' }) port: number[] = [];
  @Flag({ conflicts: ['port'] }) offline = false;
  @Flag({ implies: { tag: ['implied'] } }) tagged = false;
}

const weaker = { env: { T_TAG: 'b' }, config: { tag: ['a'] } };

accepts(Options, [
  ['', { tag: ['initial'] }],
  ['--tag c', { tag: ['c'] }],
  ['--tag c --tag a', { tag: ['a', 'b', 'c', 'a'] }, weaker],
  ['--no-tag', { tag: [] }, weaker],
  ['--tag x --no-tag --tag c', { tag: ['c'] }, weaker],
  ['--tag c', { tag: ['c'] }, { ...weaker, env: { T_TAG: 'false' } }],
  ['--tag c', { tag: ['c'] }, { ...weaker, env: { T_TAG: '[]' } }],
  ['--feature b,c', { feature: new Set(['a', 'b', 'c']) }, { config: { feature: ['a', 'b'] } }],
  ['--feature= --feature c', { feature: new Set(['c']) }, { config: { feature: ['a'] } }],
  ['--define b=3', { define: new Map(Object.entries({ a: '1', b: '3' })) }, { config: { define: { a: '1', b: '2' } } }],
  ['--offline', { port: [] }, { env: { T_PORT: '1' }, config: { port: ['x'] } }],
  ['--tagged', { tag: ['a', 'b'] }, weaker],
  ['--tagged', { tag: ['implied'] }],
]);

rejects(Options, [
  ['--port 1', ['invalid-value', 'invalid-value'], { env: { T_PORT: 'x' }, config: { port: ['y'] } }],
  ['--port 1 --offline', 'broken-rule', { config: { port: [2] } }],
]);

test('sourceOf gives the strongest source', () => {
  expect(sourceOf(parse(Options, '--tag c', weaker), 'tag')).toEqual({ from: 'argv', index: 0 });
  expect(sourceOf(parse(Options, '', weaker), 'tag')).toEqual({ from: 'env', name: 'T_TAG' });
});

test("every layer of a plugin is a source, and the caller's config is not changed", () => {
  const config = () => [{ config: { tag: 'project' } }, { config: { tag: Object.freeze(['user']) } }];
  @Command({ plugins: [definePlugin({ name: 'layers', env: () => ({ T_TAG: 'dotenv' }), config })] })
  class Tool extends Options {}
  expect(parse(Tool, '--tag c', weaker).tag).toEqual(['a', 'user', 'project', 'dotenv', 'b', 'c']);
});

test('two keys for one field in one config are still an error', () => {
  class Tool {
    @Param({ merge: true }) extraTag: string[] = [];
  }
  const { problems } = failure(Tool, '--extra-tag c', { config: { extraTag: 'a', 'extra-tag': 'b' } });
  expect(problems).toMatchObject([{ code: 'repeated-option' }]);
});

describe('a shared global option', () => {
  class Common {
    @Param({ merge: true, global: true, negatable: true, env: 'TAG' }) tag: string[] = [];
  }
  class Up extends Common {}
  class Tool extends Common {
    @Subcommand(Up) up?: Up;
  }
  const settings = { env: { TAG: 'env' }, config: { up: { tag: ['up'] }, tag: ['root'] } };
  const both = (...tag: string[]) => ({ tag, up: { tag } });

  accepts(Tool, [
    ['--tag a up --tag b', both('root', 'up', 'env', 'a', 'b'), settings],
    ['up --no-tag --tag b', both('b'), settings],
    ['up', both('up'), { config: { tag: [], up: { tag: ['up'] } } }],
    ['up', both(), { config: { tag: ['root'], up: { tag: [] } } }],
  ]);
});

test('a merged field that a source gives is not asked for', async () => {
  @Command({ plugins: [prompts()] })
  class Tool {
    @Param({ merge: true, required: true }) tag: string[] = [];
  }
  const settings = { answers: { tag: ['typed'] } };
  expect((await parseIntoAsync(new Tool(), [], { ...settings, config: { tag: 'a' } })).tag).toEqual(['a']);
  expect((await parseIntoAsync(new Tool(), [], settings)).tag).toEqual(['typed']);
});

test('toArgv empties the field first where it can, so that the same sources add nothing twice', () => {
  const settings = { ...weaker, config: { tag: ['a'], feature: ['x'] } };
  const options = parse(Options, '--tag c --feature y', settings);
  expect(parse(Options, toArgv(options), settings)).toEqual(options);
  expect(toArgv(parse(Options, '--port 1'))).toEqual(['--port=1']);
});

test('a trace has a step for each source', async () => {
  const { steps } = await trace(new Options(), '--tag c', weaker);
  expect(steps).toMatchObject([
    { index: 0, value: 'c' },
    { source: { from: 'config' }, value: ['a'] },
    { source: { from: 'env' }, value: ['b'] },
  ]);
});

test('help says so', () => {
  expect(helpText(new Options(), { width: 200 })).toMatch(/--port .*adds to configured values/);
});

test('a spec keeps it, and a change is breaking', async () => {
  const spec = await toSpec(new Options());
  expect(parse(fromSpec(spec), '--tag c', weaker)).toMatchObject({ tag: ['a', 'b', 'c'] });
  const before = await toSpec(new (decorate(class {}, { tag: Param({ multiple: true }) } as never))());
  const after = await toSpec(new (decorate(class {}, { tag: Param({ multiple: true, merge: true }) } as never))());
  for (const changes of [diffSpecs(before, after), diffSpecs(after, before)])
    expect(changes).toMatchObject([{ breaking: true, message: expect.stringContaining('merged') }]);
});

test('only a list, set or map param can merge', () => {
  class Single {
    // @ts-expect-error -- The field holds one value.
    @Param({ merge: true }) host = '';
  }
  class Files {
    // @ts-expect-error -- A positional has no such option.
    @Positional({ merge: true }) files: string[] = [];
  }
  expectSchemaError(Single, 'Single.host', /add multiple: true/);
  expectSchemaError(Files, 'Files.files', /no option 'merge'/);
});
