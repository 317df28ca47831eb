import { Command, Flag, Group, Param, Positional, Subcommand, helpText, sourceOf, toArgv } from 'argclass';
import { accepts, failure, parse, rejects } from '../../support/parsing.js';

describe('a global option from a common base class', () => {
  class Base {
    @Flag({ global: true }) dryRun = false;
    @Flag({ global: true, count: true }) v = 0;
    @Param({ global: true, required: true, env: 'JOBS' }) jobs = 1;
    @Param({ global: true }) tag: string[] = [];
    @Flag() local = false;
  }
  class Push extends Base {}
  class Own {
    @Flag() dryRun = false;
  }
  @Command({ envPrefix: 'SHIP' })
  class Ship extends Base {
    @Subcommand(Push) push?: Push;
    @Subcommand(Own) own?: Own;
  }
  const both = (fields: object) => ({ ...fields, push: fields });

  accepts(Ship, [
    ['--dry-run -v --tag a push -v --jobs 2 --tag b', both({ dryRun: true, v: 2, jobs: 2, tag: ['a', 'b'] })],
    ['push', both({ dryRun: true, jobs: 3 }), { env: { SHIP_DRY_RUN: '1', JOBS: '3' } }],
    ['push', both({ dryRun: true, jobs: 3 }), { env: { SHIP_PUSH_DRY_RUN: '1' }, config: { jobs: 3 } }],
    ['--jobs 2 push', both({ dryRun: true, jobs: 2 }), { config: { push: { dryRun: true, jobs: 'unread' } } }],
    ['--jobs 2 --local push', { local: true, push: { local: false } }],
    ['--jobs 2 --dry-run own', { dryRun: true, own: { dryRun: false } }],
  ]);
  rejects(Ship, [
    ['push', 'missing-required'],
    ['push', 'invalid-value', { env: { JOBS: 'x' } }],
  ]);

  test('has one source, one row in help, and is written back once', () => {
    const ship = parse(Ship, '--jobs 2 --tag a push');
    expect(sourceOf(ship.push as Push, 'jobs')).toEqual({ from: 'argv', index: 0 });
    expect(ship.push?.tag).not.toBe(ship.tag);
    expect(helpText(ship, { command: 'push' }).match(/--dry-run/g)).toHaveLength(1);
    expect(toArgv(ship)).toEqual(['--jobs=2', '--tag=a', 'push']);
  });
});

describe('a global option from one group class', () => {
  class Common {
    @Flag() dryRun = false;
  }
  class Push {
    @Group() common = new Common();
    @Group({ prefix: 'hook' }) hook = new Common();
  }
  class Ship {
    @Group({ global: true }) common = new Common();
    @Subcommand(Push) push?: Push;
  }
  const expected = { common: { dryRun: true }, push: { common: { dryRun: true }, hook: { dryRun: false } } };
  accepts(Ship, [
    ['--dry-run push', expected],
    ['push --dry-run', expected],
  ]);
});

describe('standalone and implies on a shared option', () => {
  class Base {
    @Param({ global: true }) level = 'info';
    @Flag({ global: true, standalone: true }) list = false;
    @Flag() timed = false;
    @Flag({ global: true, implies: { level: 'debug', timed: true } }) debug = false;
  }
  class Push extends Base {
    @Flag({ implies: { level: 'quiet' } }) ci = false;
    @Flag({ implies: { debug: true } }) slow = false;
    @Positional(true) remote = '';
  }
  class Ship extends Base {
    @Flag({ conflicts: ['level'] }) mute = false;
    @Subcommand(Push) push?: Push;
  }
  const both = (fields: object) => ({ ...fields, push: fields });

  accepts(Ship, [
    ['--list push', both({ list: true })],
    ['push --list', both({ list: true })],
    ['--debug push a', both({ level: 'debug', timed: true })],
    ['push a --slow', both({ debug: true, level: 'debug', timed: true })],
    ['--debug push a --ci', both({ level: 'quiet' })],
    ['push a --ci --debug', both({ level: 'debug' })],
    ['push a --ci', both({ level: 'quiet' }), { config: { debug: true } }],
    ['push a --slow', both({ level: 'debug' }), { config: { push: { ci: true } } }],
  ]);
  test('a violated rule names what implied the option in another command', () => {
    expect(failure(Ship, '--mute push a --ci').message).toContain("'--level' (implied by '--ci')");
    expect(sourceOf(parse(Ship, 'push a --ci'), 'level')).toEqual({ from: 'default', impliedBy: 'ci' });
  });
});
