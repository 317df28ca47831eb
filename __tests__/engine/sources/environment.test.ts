import { Alias, Command, Flag, Group, Param, Positional, Subcommand } from 'argclass';
import { accepts, parse, rejects } from '../../support/parsing.js';

describe('env', () => {
  class Add {
    @Positional({ required: true, env: 'TITLE' }) title!: string;
  }
  class Server {
    @Param({ env: 'PORT', max: 9999 }) port = 80;
    @Flag({ env: 'DRY' }) dryRun = false;
    @Flag({ env: 'LOUD', count: true }) verbose = 0;
    @Param({ env: 'TAGS' }) tag = ['base'];
    @Param({ env: 'DIRS', separator: ':' }) dir: string[] = [];
    @Param({ env: 'LIMITS', type: 'integer' }) limit = new Map<string, number>();
    @Param({ env: 'TOKEN', name: false }) token?: string;
    @Subcommand(Add) add?: Add;
  }
  accepts(Server, [
    ['', { port: 2, dryRun: true, verbose: 3 }, { env: { PORT: ' 2 ', DRY: 'Yes', LOUD: '3' } }],
    ['', { port: 80, dryRun: false, tag: ['base'] }, { env: { PORT: '', DRY: '', TAGS: '' } }],
    ['', { tag: ['a', 'b'], dir: ['a,b', 'c'] }, { env: { TAGS: 'a,b', DIRS: 'a,b:c' } }],
    ['', { limit: new Map(Object.entries({ a: 1, b: 2 })) }, { env: { LIMITS: 'a=1,b=2' } }],
    ['', { token: 'a,b' }, { env: { TOKEN: 'a,b' } }],
    ['--port 1 --no-dry-run', { port: 1, dryRun: false }, { env: { PORT: 'junk', DRY: '1' } }],
    ['--tag c --verbose', { tag: ['c'], verbose: 1 }, { env: { TAGS: 'a,b', LOUD: '3' } }],
    ['add', { add: { title: 'e' } }, { env: { TITLE: 'e' } }],
    ['', { add: undefined }, { env: { TITLE: 'e' } }],
  ]);
  rejects(Server, [
    ['', { code: 'invalid-value', field: 'port', message: expect.stringContaining('PORT') }, { env: { PORT: 'x' } }],
    ['', 'invalid-value', { env: { PORT: '10000' } }],
    ['', 'invalid-value', { env: { DRY: 'maybe' } }],
    ['add', 'missing-required', { env: { TITLE: '' } }],
    ['--token t', 'unknown-option'],
  ]);

  test('only declared environment variables are read', () => {
    const read = new Set<string | symbol>();
    parse(Server, '', { env: new Proxy({}, { get: (_, name) => void read.add(name) }) });
    expect([...read].sort()).toEqual(['DIRS', 'DRY', 'LIMITS', 'LOUD', 'PORT', 'TAGS', 'TOKEN']);
  });
});

describe('envPrefix', () => {
  class Db {
    @Param() host = '';
  }
  class SetUrl {
    @Flag() force = false;
  }
  @Command({ envPrefix: 'NOTES' })
  class Notes {
    @Flag() dryRun = false;
    @Flag() @Alias('quiet') q = false;
    @Flag({ env: false }) local = false;
    @Param({ env: 'EDITOR' }) editor = '';
    @Param({ name: false }) apiKey = '';
    @Positional() file = '';
    @Group({ prefix: 'db' }) db = new Db();
    @Subcommand(SetUrl) setUrl?: SetUrl;
  }
  accepts(Notes, [
    ['', { dryRun: true, q: true, apiKey: 'k' }, { env: { NOTES_DRY_RUN: '1', NOTES_QUIET: '1', NOTES_API_KEY: 'k' } }],
    ['', { local: false, file: '' }, { env: { NOTES_LOCAL: '1', NOTES_FILE: 'f', NOTES_OTHER: 'x' } }],
    ['', { editor: 'vi' }, { env: { EDITOR: 'vi', NOTES_EDITOR: 'ed' } }],
    ['', { db: { host: 'h' } }, { env: { NOTES_DB_HOST: 'h', NOTES_HELP: '1' } }],
    ['set-url', { setUrl: { force: true } }, { env: { NOTES_SET_URL_FORCE: 'true' } }],
  ]);
});

describe("a subcommand's own envPrefix, and an environment variable that two fields share", () => {
  @Command({ envPrefix: 'SYNC' })
  class Sync {
    @Flag() force = false;
    @Param({ env: 'EDITOR' }) editor = '';
  }
  @Command({ envPrefix: 'NOTES' })
  class Notes {
    @Param({ env: 'EDITOR' }) editor = '';
    @Subcommand(Sync) sync?: Sync;
  }
  accepts(Notes, [
    ['sync', { editor: 'vi', sync: { force: true, editor: 'vi' } }, { env: { SYNC_FORCE: '1', EDITOR: 'vi' } }],
    ['sync', { sync: { force: false } }, { env: { NOTES_SYNC_FORCE: '1' } }],
  ]);
});

test('the warning for a deprecated option names its environment variable', () => {
  class Tool {
    @Flag({ env: 'OLD', deprecated: true }) old = false;
  }
  const warn = jest.fn();
  parse(Tool, '', { env: { OLD: '1' }, warn });
  expect(warn.mock.calls).toEqual([["'--old' (from OLD) is deprecated"]]);
});

describe('arity also applies to environment variables and config', () => {
  class Draw {
    @Param({ arity: 2, type: 'number', env: 'SIZE' }) size: number[] = [];
  }
  accepts(Draw, [['', { size: [3, 4] }, { env: { SIZE: '3,4' } }]]);
  rejects(Draw, [
    ['', 'invalid-value', { env: { SIZE: '3' } }],
    ['', 'invalid-value', { config: { size: [1, 2, 3] } }],
  ]);
});

describe('an empty envPrefix', () => {
  @Command({ envPrefix: '' })
  class Tool {
    @Flag() dryRun = false;
  }
  accepts(Tool, [['', { dryRun: true }, { env: { DRY_RUN: '1' } }]]);
});
