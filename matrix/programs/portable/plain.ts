// decorated.ts without decorator syntax.
import { Alias, Flag, Group, Opt, Param, Positional, Rest, Subcommand, decorate } from 'argclass';
import type { Deploy } from './plain-deploy.ts';
import { report } from './report.ts';

class Db {
  host = 'localhost';
  port = 5432;
}
decorate(Db, { host: Param(), port: Param({ type: 'integer' }) });

class Add {
  name!: string;
  url = new URL('https://example.com/');
  tag: string[] = [];
}
decorate(Add, { name: Positional(true), url: Positional(), tag: [Alias('t'), Param()] });

class Remote {
  add?: Add;
}
decorate(Remote, { add: [Subcommand(Add), Alias('new')] });

class Base {
  verbose = 0;
  level = 'low';
}
decorate(
  Base,
  { verbose: [Flag({ count: true, global: true }), Alias('v')], level: Param() },
  { name: 'base', version: '1.2.3', envPrefix: 'TOOL' },
);

class Middle extends Base {}

class Tool extends Middle {
  dryRun = false;
  force = false;
  override level: 'low' | 'high' = 'high';
  jobs = 0;
  db = new Db();
  rest: string[] = [];
  remote?: Remote;
  deploy?: Deploy;
}
decorate(
  Tool,
  {
    dryRun: Flag(),
    force: Flag(),
    level: Param({ choices: ['low', 'high'] }),
    jobs: Opt('j,jobs=4'),
    db: Group({ prefix: 'db' }),
    rest: Rest(),
    remote: Subcommand(() => Remote),
    deploy: Subcommand(async () => (await import('./plain-deploy.ts')).Deploy),
  },
  { name: 'tool', rules: [{ atMostOneOf: ['dryRun', 'force'] }] },
);

class Untyped {
  port?: number;
}
// @ts-expect-error With nothing to infer from, `decorate` takes a string.
decorate(Untyped, { port: Param() });

void report(Tool, Base, Untyped);
