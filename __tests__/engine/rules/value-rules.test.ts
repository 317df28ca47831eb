import { Command, Param, type Rule } from 'argclass';
import { duration } from 'argclass/types';
import { accepts, failure, parse, rejects } from '../../support/parsing.js';

describe('rules on values', () => {
  @Command({
    rules: [
      { if: { equals: ['mode', 'prod'] }, then: 'key' },
      { if: { equals: ['tag', 'tls'] }, then: { not: { equals: ['port', 80] } } },
      { if: { not: 'key' }, then: { equals: ['port', 80] } },
    ],
  })
  class Tool {
    @Param() mode = 'prod';
    @Param({ type: 'string' }) key?: string;
    @Param() port = 80;
    @Param() tag: string[] = [];
  }
  accepts(Tool, [
    ['--mode dev', { mode: 'dev' }],
    ['--key k --tag tls --port 443', { port: 443 }],
  ]);
  rejects(Tool, [
    ['', { code: 'broken-rule', message: "'--key' is required when '--mode' is 'prod'" }],
    [
      '--key k --tag a --tag tls',
      { code: 'broken-rule', message: "'--port' set to '80' is not allowed when '--tag' is 'tls'" },
    ],
    ['--mode dev --port 1', { code: 'broken-rule', message: "'--port' must be '80' when '--key' is not given" }],
  ]);
});

describe('equals', () => {
  class Fields {
    @Param({ arity: 'optional', negatable: true }) open?: string | boolean;
    @Param({ secret: true }) key = '';
    @Param({ type: duration }) wait = 0;
    @Param({ type: (text: string) => ({ text }) }) own?: { text: string };
    @Param({ negatable: true }) tag = ['a'];
    @Param() only = new Set<string>();
    @Param() define = new Map<string, string>();
  }
  const withRule = (rule: Rule) => {
    @Command({ rules: [rule as never] })
    class Ruled extends Fields {}
    return Ruled;
  };

  test.each<[[string, unknown], string, string]>([
    [['open', false], '--no-open', '--no-open --open'],
    [['open', true], '--open', '--open true'],
    [['key', 'sesame'], '--key sesame', '--key other'],
    [['wait', '1m'], '--wait 60s', '--wait 1s'],
    [['wait', 1000], '--wait 1s', ''],
    [['own', { text: 'a' }], '--own a', '--own b'],
    [['tag', 'a'], '', '--no-tag'],
    [['tag', ['a', 'b']], '--tag a --tag b', '--tag b --tag a'],
    [['only', new Set(['a', 'b'])], '--only b --only a', '--only a --only b --only c'],
    [['define', { a: '1', b: '2' }], '--define b=2 --define a=1', '--define b=1 --define a=2'],
  ])('%j passes for %j, and fails for %j', (equals, valid, invalid) => {
    const Ruled = withRule({ equals });
    expect(() => parse(Ruled, valid)).not.toThrow();
    const { problems, message } = failure(Ruled, invalid);
    expect(problems).toMatchObject([{ code: 'broken-rule' }]);
    expect(message).not.toMatch(/sesame|other/);
  });
});
