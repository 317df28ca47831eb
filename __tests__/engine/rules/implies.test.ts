import { Flag, Group, Param, sourceOf } from 'argclass';
import { accepts, expectSchemaError, parse, rejects, roundTrips } from '../../support/parsing.js';

describe('implies', () => {
  class Logs {
    @Flag({ implies: { level: 'all', tags: ['x'] } }) debug = false;
    @Param({ env: 'LEVEL', required: true }) level!: string;
    @Param() tags: string[] = [];
  }
  class Tool {
    @Flag({ implies: { debug: true }, env: 'DEV' }) dev = false;
    @Flag({ implies: { level: 'all' } }) debug = false;
    @Flag({ implies: { level: 'none' } }) silent = false;
    @Flag({ conflicts: ['debug'] }) fast = false;
    @Param({ env: 'L', choices: ['none', 'few', 'all'] }) level = 'few';
  }
  accepts(Tool, [
    ['--dev', { debug: true, level: 'all' }],
    ['--dev --no-debug', { debug: false, level: 'few' }],
    ['--debug', { level: 'none' }, { env: { L: 'none' } }],
    ['--debug --silent', { level: 'none' }],
    ['--silent --debug', { level: 'all' }],
  ]);
  rejects(Tool, [
    [
      '--dev --fast',
      { code: 'broken-rule', message: "'--fast' and '--debug' (implied by '--dev') cannot be used together" },
    ],
  ]);
  roundTrips(Tool, ['--dev', '--dev --no-debug', '--debug --level few']);

  test('sourceOf names the field that implied it', () => {
    expect(sourceOf(parse(Tool, '--dev'), 'level')).toEqual({ from: 'default', impliedBy: 'debug' });
  });

  test('an argument overrides what an environment variable implies, directly or indirectly', () => {
    expect(parse(Tool, '--fast', { env: { DEV: '1' } })).toMatchObject({ fast: true, debug: false, level: 'few' });
  });

  test('satisfies required, works in a group, and gives each instance its own list', () => {
    class Outer {
      @Group({ prefix: 'log' }) log = new Logs();
    }
    parse(Outer, '--log-debug').log.tags.push('changed');
    expect(parse(Outer, '--log-debug').log).toEqual({ debug: true, level: 'all', tags: ['x'] });
  });

  test('must name a value that the field accepts', () => {
    class Wrong {
      @Flag({ implies: { level: 'loud' } }) debug = false;
      @Param({ choices: ['few', 'all'] }) level = 'few';
    }
    expectSchemaError(Wrong, 'Wrong.debug', 'few or all');
  });
});
