import { Alias, Command, Flag, Param, Positional, dialects } from 'argclass';
import { accepts, failure, rejects } from '../../support/parsing.js';

class Tool {
  @Flag() @Alias('k') keep = false;
  @Param() @Alias('o') out?: string;
  @Positional() files: string[] = [];
}

describe('a typographic dash in place of a hyphen', () => {
  accepts(Tool, [
    ['—hello', { files: ['—hello'] }],
    ['--out —keep -- —keep', { out: '—keep', keep: false, files: ['—keep'] }],
  ]);
  rejects(Tool, [
    ['a —keep', { code: 'lookalike-dash', index: 1, suggestions: ['--keep'] }],
    ['–k', { code: 'lookalike-dash', suggestions: ['-k'] }],
    ['\u2212out=a', { code: 'lookalike-dash', suggestions: ['--out=a'] }],
  ]);
});

describe('a typographic dash before a short option with a value', () => {
  rejects(Tool, [
    ['\u2014often', { code: 'lookalike-dash', suggestions: ['-often'] }],
    ['\u2013o5', { code: 'lookalike-dash', suggestions: ['-o5'] }],
    ['a \u2013keep', { code: 'lookalike-dash', index: 1 }],
  ]);
});

describe('the suggestion keeps an attached value', () => {
  class Open {
    @Param() @Alias('f') file = '';
  }
  rejects(Open, [['\u2013fout', { code: 'lookalike-dash', suggestions: ['-fout'] }]]);
});

test("the suggestion uses the command's own syntax", () => {
  @Command({ syntax: dialects.singleDash })
  class Tool {
    @Flag() list = false;
  }
  expect(failure(Tool, '\u2014list').problems).toMatchObject([{ code: 'lookalike-dash', suggestions: ['-list'] }]);
});
