import { Alias, Command, Flag, Group, Param, Subcommand, parseInto } from 'argclass';
import { accepts, rejects } from '../support/parsing.js';

@Command({ rules: [{ allOrNoneOf: ['user', 'password'] }] })
class Database {
  @Param() @Alias('H') host = 'localhost';
  @Flag() tls = true;
  @Param() user?: string;
  @Param() password?: string;
}

class Logging {
  @Flag() @Alias('q') quiet = false;
}

class Start {}

class Server {
  @Group({ prefix: 'db' }) db = new Database();
  @Group({ prefix: 'replica' }) replica = new Database();
  @Group({ global: true }) log = new Logging();
  @Subcommand(Start) start?: Start;
}

describe('prefix and global', () => {
  accepts(Server, [
    ['', { db: { host: 'localhost' }, log: { quiet: false } }],
    ['--db-host a --replica-host b', { db: { host: 'a' }, replica: { host: 'b' } }],
    ['--no-db-tls', { db: { tls: false }, replica: { tls: true } }],
    ['start -q', { log: { quiet: true } }],
  ]);
  rejects(Server, [
    ['-H a', 'unknown-option'],
    ['--host a', 'unknown-option'],
    ['start --db-host a', 'unknown-option'],
    ['--db-host', { code: 'missing-value', field: 'db.host' }],
  ]);
});

describe("a group's rules apply to each use of it", () => {
  accepts(Server, [['--db-user u --db-password p', { db: { user: 'u' } }]]);
  rejects(Server, [
    ['--db-user u', { code: 'broken-rule', message: "'--db-user' cannot be used without '--db-password'" }],
    ['--db-user u --replica-password p', ['broken-rule', 'broken-rule']],
  ]);
});

describe('nested groups', () => {
  class Cluster {
    @Group({ prefix: 'db' }) db = new Database();
    @Group log = new Logging();
  }
  class Deploy {
    @Group({ prefix: 'eu' }) europe = new Cluster();
  }
  accepts(Deploy, [['--eu-db-host h --eu-quiet', { europe: { db: { host: 'h' }, log: { quiet: true } } }]]);
  accepts(Cluster, [['-q', { log: { quiet: true } }]]);
});

test("the group's own instance is filled", () => {
  const server = new Server();
  const { db } = server;
  expect(parseInto(server, '--db-host h').db).toBe(db);
  expect(db.host).toBe('h');
});

describe('a field with only a short name', () => {
  class Point {
    @Param() x = 0;
  }
  class Line {
    @Group({ prefix: 'from' }) from = new Point();
  }
  accepts(Line, [['--from-x 1', { from: { x: 1 } }]]);
});
