import { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand } from 'argclass';
import type { Deploy } from './deploy.ts';
import { report } from './report.ts';

class Db {
  @Param() host = 'localhost';
  @Param({ type: 'integer' }) accessor port = 5432;
}

class Add {
  @Positional({ required: true, type: 'string' }) name!: string;
  @Positional url = new URL('https://example.com/');
  @Alias('t') @Param() tag: string[] = [];
}

class Remote {
  @Subcommand(Add) @Alias('new') add?: Add;
}

@Command({ name: 'base', version: '1.2.3', envPrefix: 'TOOL' })
class Base {
  @Flag({ count: true, global: true }) @Alias('v') verbose = 0;
  @Param() level = 'low';
}

// A class with no decorator of its own has no metadata of its own.
class Middle extends Base {}

@Command({ name: 'tool', rules: [{ atMostOneOf: ['dryRun', 'force'] }] })
class Tool extends Middle {
  @Flag accessor dryRun = false;
  @Flag() force = false;
  @Param({ choices: ['low', 'high'] }) override level: 'low' | 'high' = 'high';
  @Opt('j,jobs=4') jobs = 0;
  @Group({ prefix: 'db' }) db = new Db();
  @Rest() rest: string[] = [];
  @Subcommand(() => Remote) remote?: Remote;
  @Subcommand(async () => (await import('./deploy.ts')).Deploy) deploy?: Deploy;
}

class Untyped {
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment -- an error under standard decorators only
  // @ts-ignore Tools that check no types run it all the same.
  @Param() port?: number;
}

void report(Tool, Base, Untyped);
