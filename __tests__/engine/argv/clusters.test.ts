import { Alias, Command, Flag, Param, Positional, dialects } from 'argclass';
import { accepts, earlyExit, rejects } from '../../support/parsing.js';

describe('clusters under other syntax options', () => {
  class Tool {
    @Flag() @Alias('k') keep = false;
    @Flag() é = false;
    @Param() @Alias('o') out = '';
    @Param() order = '';
    @Param({ implicit: 'on', arity: { min: 0, max: 1 } }) @Alias('c') color = '';
    @Positional() files: string[] = [];
  }
  accepts(Tool, [
    ['-ck a', { color: 'on', keep: true, files: ['a'] }, { syntax: { shortValue: 'none' } }],
    ['-ck a', { color: 'a', keep: true, files: [] }, { syntax: { shortValue: 'none', stacking: true } }],
    ['--out -kk', { out: '-kk' }, { syntax: { clusters: false } }],
    ['-oé a', { out: 'a', é: true }, { syntax: dialects.clargs }],
    ['-o€', { out: '€' }, { syntax: dialects.clargs }],
  ]);
  rejects(Tool, [['--out -k', 'missing-value', { syntax: { clusters: false } }]]);

  test('the first built-in option in a cluster wins', () => {
    @Command({ version: '1.0.0' })
    class Versioned extends Tool {}
    expect(['-hV', '-Vh'].map((commandLine) => earlyExit(Versioned, commandLine).kind)).toEqual(['help', 'version']);
  });
});

describe('a cluster with a required param', () => {
  class Pack {
    @Flag() @Alias('z') zip = false;
    @Param({ required: true, type: 'string' }) @Alias('f') file!: string;
    @Positional() paths: string[] = [];
  }

  rejects(Pack, [['-zqf out', 'unknown-option']]);

  test('help wins over a stacked param that lacks its value', () => {
    expect(earlyExit(Pack, '-fh', { syntax: dialects.clargs }).kind).toBe('help');
  });
});
