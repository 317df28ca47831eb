import { Command, Flag, Group, Param } from 'argclass';
import { accepts, failure, rejects } from '../../support/parsing.js';

describe('stray whitespace, duplicate keys and lost precision', () => {
  class Db {
    @Param() host = '';
  }
  @Command({ envPrefix: 'T' })
  class Tool {
    @Flag() dryRun = false;
    @Param() title = 'none';
    @Param() host = ['first'];
    @Param({ type: 'integer' }) limit = new Map<string, number>();
    @Param() id = 0n;
    @Group({ prefix: 'db' }) db = new Db();
  }
  accepts(Tool, [
    ['', { title: ' x ', dryRun: false }, { env: { T_TITLE: ' x \r', T_DRY_RUN: '\r' } }],
    [
      '',
      {
        host: ['a', 'b'],
        limit: new Map([
          ['a', 1],
          ['b', 2],
        ]),
      },
      { env: { T_HOST: 'a, b,,\r', T_LIMIT: 'a=1, b=2' } },
    ],
    ['', { host: [] }, { env: { T_HOST: ',' } }],
    ['', { dryRun: true }, { config: { dryRun: true, 'dry-run': null } }],
  ]);
  rejects(Tool, [
    [
      '',
      { code: 'repeated-option', message: "the config key 'dry-run' sets the same option as 'dryRun'" },
      { config: { dryRun: true, 'dry-run': true } },
    ],
    ['', 'repeated-option', { config: { 'db-host': 'b', db: { host: 'a' } } }],
    [
      '',
      { code: 'invalid-value', message: expect.stringContaining("the config key 'limit.b'") },
      { config: { limit: { a: 1, b: 'x' } } },
    ],
  ]);

  test('the error for a rounded big integer says to quote it', () => {
    expect(failure(Tool, '', { config: { id: 2 ** 64 } }).message).toMatch(/lost digits\n +tip: put it in quotes/);
  });
});
