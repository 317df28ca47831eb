import { Flag, Group, Param, Positional, SchemaError, Subcommand, sourceOf } from 'argclass';
import { accepts, failure, parse, rejects } from '../../support/parsing.js';

class Db {
  @Param() host = 'localhost';
}
class Add {
  @Positional(true) title!: string;
}
class Server {
  @Param({ type: 'integer', min: 1, env: 'PORT' }) port = 80;
  @Flag({ env: 'DRY' }) dryRun = false;
  @Param({ name: 'output' }) out = '';
  @Param() tag = ['base'];
  @Param({ type: 'integer' }) limit = new Map<string, number>();
  @Param({ type: 'date' }) since?: Date;
  @Param({ type: (text) => parseInt(text, 8) }) mode = 0;
  @Group({ prefix: 'db' }) db = new Db();
  @Subcommand(Add) add?: Add;
}

describe('keys', () => {
  accepts(Server, [
    ['', { dryRun: true, out: 'a' }, { config: { dryRun: true, out: 'a' } }],
    ['', { dryRun: true, out: 'a' }, { config: { 'dry-run': true, output: 'a' } }],
    ['add', { db: { host: 'h' }, add: { title: 't' } }, { config: { db: { host: 'h' }, add: { title: 't' } } }],
    ['', { add: undefined }, { config: { add: { junk: 1 } } }],
    ['', { port: 80 }, { config: { $schema: 'x', port: null, db: null } }],
  ]);
  rejects(Server, [
    ['', { code: 'unknown-option', suggestions: ['port'] }, { config: { prot: 1 } }],
    ['', { code: 'unknown-option', message: expect.stringContaining('db.hots') }, { config: { db: { hots: 'h' } } }],
    ['add t', 'unknown-option', { config: { add: { junk: 1 } } }],
    ['', 'unknown-option', { config: { help: true } }],
    ['', 'unknown-option', { config: JSON.parse('{ "__proto__": { "port": 1 } }') }],
    ['', 'invalid-value', { config: { db: 'h' } }],
    ['', 'invalid-value', { config: [] }],
  ]);
});

describe('values', () => {
  const limit = new Map(Object.entries({ a: 1, b: 2 }));
  accepts(Server, [
    ['', { port: 5, tag: ['a', 'b'], limit }, { config: { port: 5, tag: ['a', 'b'], limit: { a: 1, b: '2' } } }],
    ['', { port: 5, dryRun: true, mode: 8 }, { config: { port: '5', dryRun: 'yes', mode: '10' } }],
    ['', { since: new Date(2026, 2, 1) }, { config: { since: '2026-03-01' } }],
    ['', { tag: ['a,b'] }, { config: { tag: 'a,b' } }],
    ['', { since: new Date(5) }, { config: { since: new Date(5) } }],
    ['', { tag: [] }, { config: { tag: [] } }],
  ]);
  rejects(Server, [
    ['', { code: 'invalid-value', field: 'port' }, { config: { port: true } }],
    ['', 'invalid-value', { config: { port: 1.5 } }],
    ['', 'invalid-value', { config: { port: 0 } }],
    ['', 'invalid-value', { config: { port: [1] } }],
    ['', 'invalid-value', { config: { out: 5 } }],
    ['', 'invalid-value', { config: { tag: ['a', 5] } }],
    ['', 'invalid-value', { config: { mode: 10 } }],
  ]);

  test('a list is copied', () => {
    const config = { tag: ['a'] };
    parse(Server, '', { config }).tag.push('b');
    expect(config.tag).toEqual(['a']);
  });
});

describe('precedence', () => {
  accepts(Server, [
    ['--port 1', { port: 1 }, { env: { PORT: '2' }, config: { port: 3 } }],
    ['', { port: 2 }, { env: { PORT: '2' }, config: { port: 3 } }],
    ['', { port: 3 }, { env: { PORT: '' }, config: { port: 3 } }],
    ['', { dryRun: false }, { env: { DRY: '0' }, config: { dryRun: true } }],
    ['', { port: 2 }, { env: { PORT: '2' }, config: { port: 'junk' } }],
    ['--tag c --limit c=3', { tag: ['c'], limit: new Map([['c', 3]]) }, { config: { tag: ['a'], limit: { a: 1 } } }],
  ]);
});

describe('sourceOf', () => {
  const settings = { env: { DRY: '1' }, config: { tag: ['c'] } };

  test('names the source that won', () => {
    const server = parse(Server, '--port=1 --port 2', settings);
    expect(sourceOf(server, 'port')).toEqual({ from: 'argv', index: 1 });
    expect(sourceOf(server, 'dryRun')).toEqual({ from: 'env', name: 'DRY' });
    expect(sourceOf(server, 'tag')).toEqual({ from: 'config' });
    expect(sourceOf(server, 'out')).toEqual({ from: 'default' });
  });

  test('takes the instance of a group or subcommand', () => {
    const { db, add } = parse(Server, '--port 80 --db-host h add t');
    expect(sourceOf(db, 'host')).toEqual({ from: 'argv', index: 2 });
    expect(sourceOf(add as Add, 'title')).toEqual({ from: 'argv', index: 5 });
  });

  test('answers for each instance on its own', () => {
    const first = parse(Server, '--port 80');
    parse(Server, '');
    expect(sourceOf(first, 'port')).toEqual({ from: 'argv', index: 0 });
    expect(sourceOf(new Server(), 'port')).toEqual({ from: 'default' });
  });

  test('rejects a name that is no field', () => {
    expect(() => sourceOf(new Server(), 'prot' as never)).toThrow(SchemaError);
  });
});

describe('which field a key names', () => {
  class Tls {
    @Param() cert = '';
  }
  class Pool {
    @Param() size = 1;
    @Group() tls = new Tls();
  }
  class Tool {
    @Param({ name: 'from' }) input = '';
    @Param({ name: 'input' }) format = '';
    @Flag({ hidden: true }) debug = false;
    @Group() pool = new Pool();
    @Subcommand(Add) add?: Add;
    @Subcommand(Db) connect?: Db;
  }
  accepts(Tool, [
    ['', { input: 'a', format: '' }, { config: { input: 'a' } }],
    ['', { format: '', pool: { size: 1, tls: { cert: 'c' } } }, { config: { pool: { tls: { cert: 'c' } } } }],
    ['connect', { connect: { host: 'localhost' } }, { config: { add: { host: 'h', title: 't' } } }],
  ]);
  rejects(Tool, [['', { code: 'unknown-option', suggestions: ['connect'] }, { config: { conect: {} } }]]);

  test('a hidden option is not suggested', () => {
    expect(failure(Tool, '', { config: { debgu: true } }).message).not.toContain('debug');
  });
});

describe('a key that names both an option and a subcommand', () => {
  class Tool {
    @Flag() checkAll = false;
    @Subcommand(Db, { name: 'check-all' }) checker?: Db;
  }
  accepts(Tool, [
    ['', { checkAll: true }, { config: { 'check-all': true } }],
    ['check-all', { checkAll: true }, { config: { 'check-all': true } }],
    ['check-all', { checkAll: false, checker: { host: 'h' } }, { config: { 'check-all': { host: 'h' } } }],
  ]);
});

describe('lists and maps', () => {
  accepts(Server, [['', { limit: new Map([['a', 1]]) }, { config: { limit: new Map([['a', '1']]) } }]]);
  rejects(Server, [
    ['', { code: 'invalid-value', message: expect.stringContaining('an object, not 5') }, { config: { limit: 5 } }],
    ['', { code: 'invalid-value', message: expect.stringContaining('not null') }, { config: { tag: [null] } }],
  ]);
});

test('sourceOf a subcommand is the argument that named it', () => {
  expect(sourceOf(parse(Server, '--port 1 add t'), 'add')).toEqual({ from: 'argv', index: 2 });
  expect(sourceOf(parse(Server, ''), 'add')).toEqual({ from: 'default' });
});

describe('a mistyped key gets a suggestion in its own style', () => {
  class Tool {
    @Flag() dryRun = false;
  }
  rejects(Tool, [
    ['', { code: 'unknown-option', suggestions: ['dry-run'] }, { config: { 'dry-rn': true } }],
    ['', { code: 'unknown-option', suggestions: ['dryRun'] }, { config: { dryRn: true } }],
  ]);
});
