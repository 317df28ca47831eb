import { Command, Group, Param, Subcommand } from 'argclass';
import { definePlugin } from 'argclass/plugin';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import { accepts, expectSchemaError, parse, rejects, warningsOf } from '../../support/parsing.js';

class Database {
  @Param() host = '';
}
class Up {
  @Param() speed = 1;
}
@Command({ unknownConfigKeys: 'error' })
class Strict {}
class Options {
  @Param() port = 80;
  @Param({ secret: true }) token = '';
  @Group({ prefix: 'db' }) db = new Database();
  @Subcommand(Up) up?: Up;
  @Subcommand(Strict) strict?: Strict;
}
@Command({ unknownConfigKeys: 'ignore' })
class Ignoring extends Options {}
@Command({ unknownConfigKeys: 'warn' })
class Warning extends Options {}

const config = { port: 1, theme: 'x', db: { hots: 'a' }, up: { sped: 2 } };

describe.each([Ignoring, Warning])('%p', (Class) => {
  accepts(Class, [['up', { port: 1, up: { speed: 1 } }, { config }]]);
  rejects(Class, [
    ['--theme', 'unknown-option'],
    ['', 'invalid-value', { config: { port: 'x', theme: 'x' } }],
    ['strict', 'unknown-option', { config: { theme: 'x', strict: { theme: 'x' } } }],
  ]);
});

test("'ignore' gives no warning", () => {
  expect(warningsOf(Ignoring, 'up', { config })).toEqual([]);
});

test("'warn' gives each key's message and tip", () => {
  expect(warningsOf(Warning, 'up', { config: { ...config, $schema: '' } })).toEqual([
    "unknown config key 'theme'",
    "unknown config key 'db.hots'; did you mean 'host'?",
    "unknown config key 'up.sped'; did you mean 'speed'?",
  ]);
});

test('a warning names the file, and shows no secret', () => {
  const rc = definePlugin({ name: 'rc', config: () => ({ config: { 'token=zq81xw7k': true }, filepath: '/rc' }) });
  @Command({ plugins: [rc] })
  class Tool extends Warning {}
  expect(warningsOf(Tool, '')).toEqual([expect.stringMatching(/^\/rc: unknown config key 'token=\*\*\*'/)]);
});

test('a spec keeps it, and only a change to errors is breaking', async () => {
  const [strict, warning, ignoring] = await Promise.all(
    [Options, Warning, Ignoring].map((Class) => toSpec(new Class())),
  );
  expect(parse(fromSpec(ignoring), 'up', { config })).toMatchObject({ port: 1 });
  const breaks = (...[before, after]: Parameters<typeof diffSpecs>) =>
    diffSpecs(before, after).map(({ breaking }) => breaking);
  expect([breaks(strict, warning), breaks(warning, ignoring), breaks(ignoring, strict)]).toEqual([
    [false],
    [false],
    [true],
  ]);
});

test('any other value is a SchemaError', () => {
  // @ts-expect-error -- There is no such value.
  @Command({ unknownConfigKeys: 'allow' })
  class Tool {}
  expectSchemaError(Tool, 'Tool', /'error' or 'warn' or 'ignore'/);
});
