import { Alias, Command, Flag, Param, Positional, Subcommand, dialects, type Syntax } from 'argclass';
import { accepts, earlyExit, failure, rejects } from '../support/parsing.js';

function createTool(syntax: Partial<Syntax>) {
  @Command({ name: 'tool', syntax })
  class Tool {
    @Flag() @Alias('k') keep = false;
    @Flag() @Alias('w') wide = false;
    @Param() @Alias('o') out?: string;
    @Param() @Alias('i') input?: string;
    @Positional() files: string[] = [];
  }
  return Tool;
}

test('each dialect is the default syntax with its own changes', () => {
  const base: Syntax = {
    longPrefix: '--',
    shortPrefix: '-',
    separator: '=',
    longValue: 'either',
    clusters: true,
    shortValue: 'rest',
    shortEquals: true,
    stacking: false,
    sharedNames: false,
    assignments: false,
    abbreviations: false,
    subcommandAbbreviations: false,
    greedyValues: false,
    flagValues: true,
    negativeNumbers: true,
    interleave: true,
    terminator: 'drop',
    repeats: 'last',
    invalidUnicode: 'keep',
  };
  const strict = { ...base, greedyValues: true, flagValues: false, negativeNumbers: false };
  const gnu = { ...strict, abbreviations: true, shortEquals: false };
  const unclustered = { ...base, shortValue: 'none', clusters: false };
  expect(dialects).toEqual({
    gnu,
    posix: { ...gnu, interleave: false },
    clargs: { ...gnu, shortValue: 'non-letter', stacking: true, sharedNames: true },
    cliargs: { ...strict, shortValue: 'none', repeats: 'error', invalidUnicode: 'error', sharedNames: true },
    singleDash: { ...unclustered, longPrefix: ['-', '--'], greedyValues: true, sharedNames: true },
    windows: { ...unclustered, longPrefix: '/', shortPrefix: '/', separator: ':' },
  });
});

describe('gnu', () => {
  const Tool = createTool(dialects.gnu);
  accepts(Tool, [
    ['-o=v --ke', { out: '=v', keep: true }],
    ['--inp --keep', { input: '--keep', keep: false }],
  ]);
  rejects(Tool, [
    ['--keep=true', 'unexpected-value'],
    ['-k=1', 'unknown-option'],
    ['--no-keep', 'unknown-option'],
    ['-5', 'unknown-option'],
  ]);
  accepts(createTool({ ...dialects.gnu, negativeNumbers: true }), [['-5 -o=v', { files: ['-5'], out: '=v' }]]);
});

describe('posix', () => {
  accepts(createTool(dialects.posix), [['-k a -w --', { keep: true, wide: false, files: ['a', '-w', '--'] }]]);
});

describe('clargs', () => {
  const Tool = createTool(dialects.clargs);
  accepts(Tool, [
    ['-kwo v', { keep: true, wide: true, out: 'v' }],
    ['-ko495', { keep: true, out: '495' }],
    ['-o./a.txt', { out: './a.txt' }],
    ['-o=v', { out: '=v' }],
    ['-okiw a -k', { out: 'a', input: '-k', keep: true, wide: true }],
    ['-okwi495 a b', { out: 'a', input: '495', files: ['b'] }],
    ['--k --ou=x', { keep: true, out: 'x' }],
    ['out=x -', { out: undefined, files: ['out=x', '-'] }],
  ]);
  rejects(Tool, [
    ['-oi a', 'missing-value'],
    ['-oz', 'unknown-option'],
    ['-k7', 'unexpected-value'],
  ]);
});

describe('cliargs', () => {
  const Tool = createTool(dialects.cliargs);
  accepts(Tool, [
    ['-ko=a=b', { keep: true, out: 'a=b' }],
    ['-o=', { out: '' }],
    ['-o -- x', { out: '--', files: ['x'] }],
    ['--k -k', { keep: true }],
  ]);
  rejects(Tool, [
    ['-ofile', 'missing-value'],
    ['-k=', 'unexpected-value'],
    ['--out=a -o b', { code: 'repeated-option', index: 1 }],
    ['caf\uFFFD', 'invalid-unicode'],
  ]);
});

describe('singleDash', () => {
  const Tool = createTool(dialects.singleDash);
  accepts(Tool, [
    ['-keep -out a --input=b -w', { keep: true, out: 'a', input: 'b', wide: true }],
    ['-out=a -i=b', { out: 'a', input: 'b' }],
    ['-out -keep', { out: '-keep' }],
  ]);
  rejects(Tool, [
    ['-kw', 'unknown-option'],
    ['-ofile', 'unknown-option'],
    ['-kepe', { code: 'unknown-option', suggestions: ['-keep'] }],
  ]);
  test('spells help with the first prefix', () => expect(earlyExit(Tool, '-help').text).toContain('-k, -keep'));
});

describe('windows', () => {
  const Tool = createTool(dialects.windows);
  accepts(Tool, [
    [['/keep', '/out:C:\\a', '/i', 'b', '/w', '-x'], { keep: true, out: 'C:\\a', input: 'b', files: ['-x'] }],
    ['/o:x', { out: 'x' }],
  ]);
  rejects(Tool, [
    ['/kw', 'unknown-option'],
    ['/out /keep', { code: 'missing-value', suggestions: ['/out:/keep'] }],
  ]);
  test('spells help and errors with slashes', () => {
    expect(earlyExit(Tool, '/h').text).toContain('/k, /keep');
    expect(failure(Tool, '/kepe').message).toMatch(/did you mean '\/keep'[^]*Try 'tool \/help'/);
  });
});

describe("a subcommand's dialect inherits no key", () => {
  const Old = createTool(dialects.posix);
  @Command({ syntax: { repeats: 'error' } })
  class Root {
    @Flag({ global: true }) quiet = false;
    @Subcommand(Old) old?: InstanceType<typeof Old>;
  }
  accepts(Root, [['old --qui -oa -ob', { quiet: true, old: { out: 'b' } }]]);
});
