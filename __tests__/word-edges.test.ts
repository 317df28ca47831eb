// Words whose reading turns on two syntax keys at once, or on a letter outside ASCII.
import { Alias, Command, Flag, Param, Positional, Subcommand, dialects, type Syntax } from 'argclass';
import { accepts, earlyExit, rejects } from './support/parsing.js';

class Tool {
  @Flag() @Alias('k') keep = false;
  @Flag() é = false;
  @Param() @Alias('o') out = '';
  @Param() order = '';
  @Param({ implicit: 'on', arity: { min: 0, max: 1 } }) @Alias('c') color = '';
  @Positional() files: string[] = [];
}
const under = (syntax: Partial<Syntax>) => ({ syntax });

describe('separators and prefixes', () => {
  accepts(Tool, [
    ['--out:=a --order:=b', { out: 'a', order: 'b' }, under({ separator: ':=' })],
    ['-o=a', { out: '=a' }, under({ shortEquals: false })],
    // As a long name, `o` would fit both `out` and `order`.
    ['-o=a', { out: 'a' }, under({ longPrefix: '-', abbreviations: true })],
    ['--k -out a', { keep: true, out: 'a' }, under({ longPrefix: '-', shortPrefix: '--' })],
    ['--out a', { out: 'a' }, under({ separator: undefined })],
  ]);
});

describe('clusters', () => {
  accepts(Tool, [
    ['-ck a', { color: 'on', keep: true, files: ['a'] }, under({ shortValue: 'none' })],
    ['-ck a', { color: 'a', keep: true, files: [] }, under({ shortValue: 'none', stacking: true })],
    ['--out -kk', { out: '-kk' }, under({ clusters: false })],
    ['-oé a', { out: 'a', é: true }, under(dialects.clargs)],
    ['-o€', { out: '€' }, under(dialects.clargs)],
  ]);
  rejects(Tool, [['--out -k', 'missing-value', under({ clusters: false })]]);

  test('the first built-in in one wins', () => {
    @Command({ version: '1.0.0' })
    class Versioned extends Tool {}
    expect(['-hV', '-Vh'].map((line) => earlyExit(Versioned, line).kind)).toEqual(['help', 'version']);
  });
});

describe('assignments', () => {
  accepts(Tool, [['out=a', { out: 'a' }, under({ assignments: true, longValue: 'next' })]]);
  class Dd {
    @Param() input = '';
    @Param() index = '';
  }
  const ambiguous = { code: 'ambiguous-option', suggestions: ['input', 'index'] } as const;
  rejects(Dd, [['in=a', ambiguous, under({ assignments: true, abbreviations: true })]]);
});

describe('pasted dashes', () => {
  rejects(Tool, [
    ['\u2014often', { code: 'lookalike-dash', suggestions: ['-often'] }],
    ['\u2013o5', { code: 'lookalike-dash', suggestions: ['-o5'] }],
    ['a \u2013keep', { code: 'lookalike-dash', index: 1 }],
  ]);
});

describe('at the edge of a subcommand', () => {
  class Parent {
    @Subcommand(Tool, { default: true }) tool?: Tool;
  }
  accepts(Parent, [['-- -k', { tool: { keep: false, files: ['-k'] } }]]);

  class Placed {
    @Positional() place = '';
    @Subcommand(Tool) tool?: Tool;
  }
  accepts(Placed, [['here tool -k', { tool: { keep: true } }, under({ interleave: false })]]);
  rejects(Placed, [['here tool \uFFFD', { code: 'invalid-unicode', index: 2 }, under({ invalidUnicode: 'error' })]]);
});
