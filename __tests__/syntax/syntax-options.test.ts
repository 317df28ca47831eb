import { Alias, Command, Flag, Param, Positional, Subcommand, type Syntax } from 'argclass';
import { accepts, expectSchemaError, rejects } from '../support/parsing.js';

class Tool {
  @Flag() @Alias('k') keep = false;
  @Flag() @Alias('w') wide = false;
  @Flag() @Alias('colour') color = false;
  @Param() @Alias('o') out?: string;
  @Param() @Alias('i') input?: string;
  @Flag() in = false;
  @Param() @Alias('t') tag: string[] = [];
  @Positional() files: string[] = [];
}

function under(syntax: Partial<Syntax>, good: Parameters<typeof accepts>[1], bad: Parameters<typeof rejects>[1] = []) {
  describe(JSON.stringify(syntax), () => {
    @Command({ syntax })
    class Changed extends Tool {}
    accepts(Changed, good);
    rejects(Changed, bad);
  });
}

under({ longPrefix: '++', shortPrefix: '+', separator: ':' }, [
  ['++out:a:b +kib --x', { out: 'a:b', keep: true, input: 'b', files: ['--x'] }],
  ['+o:a', { out: 'a' }],
]);
under(
  { longPrefix: ['--', '-'] },
  [
    ['-keep -wo x -input=y', { keep: true, wide: true, out: 'x', input: 'y' }],
    ['-in', { in: true, input: undefined }],
  ],
  [['-o -keep', 'missing-value']],
);
under({ shortPrefix: false }, [['-k --wide', { keep: false, wide: true, files: ['-k'] }]]);
under({ longPrefix: false, shortPrefix: false, assignments: true }, [
  ['out=a --keep', { out: 'a', keep: false, files: ['--keep'] }],
]);
under({ longValue: 'joined' }, [['--out=a -i b', { out: 'a', input: 'b' }]], [['--out a', 'missing-value']]);
under({ longValue: 'next' }, [['--out a -i=b', { out: 'a', input: 'b' }]], [['--out=a', 'unexpected-value']]);
under({ clusters: false }, [['-k -ofile', { keep: true, out: 'file' }]], [['-kw', 'unknown-option']]);
under(
  { shortValue: 'non-letter' },
  [
    ['-ko5x', { keep: true, out: '5x' }],
    ['-o a', { out: 'a' }],
  ],
  [
    ['-ok', 'missing-value'],
    ['-k7', 'unexpected-value'],
  ],
);
under({ shortValue: 'none' }, [['-ko a -i=b', { keep: true, out: 'a', input: 'b' }]], [['-ok a', 'missing-value']]);
under({ shortEquals: false }, [['-o=a --input=b', { out: '=a', input: 'b' }]]);
under(
  { shortValue: 'none', stacking: true },
  [['-iko a b c', { input: 'a', keep: true, out: 'b', files: ['c'] }]],
  [['-io a', { code: 'missing-value', field: 'out' }]],
);
under({ stacking: true }, [['-io a', { input: 'o', files: ['a'] }]]);
under({ sharedNames: true }, [['--k --o=a', { keep: true, out: 'a' }]], [['--kw', 'unknown-option']]);
under({ assignments: true }, [
  ['out=a=b input= tag=x tag=y', { out: 'a=b', input: '', tag: ['x', 'y'] }],
  ['ou=a keep=true dir/x=y out', { out: undefined, keep: false, files: ['ou=a', 'keep=true', 'dir/x=y', 'out'] }],
  ['-- out=a', { files: ['out=a'] }],
]);
under({ assignments: true, abbreviations: true }, [['inp=a', { input: 'a' }]]);
under(
  { abbreviations: true },
  [
    ['--ke --inp=x', { keep: true, input: 'x' }],
    ['--in x', { in: true, files: ['x'] }],
    ['--col', { color: true }],
    ['-k --no-ke', { keep: false }],
  ],
  [['--i', { code: 'ambiguous-option', suggestions: expect.arrayContaining(['--in', '--input']) }]],
);
under(
  { greedyValues: true },
  [
    ['--out --keep', { out: '--keep', keep: false }],
    ['-o -- -k', { out: '--', keep: true }],
    ['--out --help', { out: '--help' }],
  ],
  [['--out', 'missing-value']],
);
under({ flagValues: false }, [], [['--keep=true', 'unexpected-value']]);
under({ negativeNumbers: true }, [['-2 -.5 -.5e3', { files: ['-2', '-.5', '-.5e3'] }]], [['-5px', 'unknown-option']]);
under({ negativeNumbers: false }, [['-o -5', { out: '-5' }]], [['-5', 'unknown-option']]);
under({ interleave: false }, [
  ['-k a -w --', { keep: true, wide: false, files: ['a', '-w', '--'] }],
  ['-o a -k -- -w', { out: 'a', keep: true, files: ['-w'] }],
]);
under({ terminator: 'drop' }, [['a -- -k -- --out', { keep: false, files: ['a', '-k', '--', '--out'] }]]);
under({ terminator: 'keep' }, [['a -- -k --', { keep: false, files: ['a', '--', '-k', '--'] }]]);
under({ terminator: false }, [['-- -k', { keep: true, files: ['--'] }]]);
under(
  { repeats: 'error' },
  [['-t a -t b -kk', { tag: ['a', 'b'], keep: true }]],
  [['-o a --out a', { code: 'repeated-option', index: 2 }]],
);
under({ invalidUnicode: 'keep' }, [['caf\uFFFD', { files: ['caf\uFFFD'] }]]);
under(
  { invalidUnicode: 'error' },
  [['café', { files: ['café'] }]],
  [
    ['-o caf\uFFFD', { code: 'invalid-unicode', index: 1 }],
    ['--caf\uFFFD', 'invalid-unicode'],
  ],
);

describe('pasted dashes', () => {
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

describe('layers of syntax', () => {
  @Command({ syntax: { interleave: false } })
  class Exec extends Tool {}

  @Command({ syntax: { abbreviations: true } })
  class Root {
    @Flag() verbose = false;
    @Subcommand(Exec) exec?: Exec;
  }
  accepts(Root, [
    ['exec --ke a -w', { exec: { keep: true, files: ['a', '-w'] } }],
    ['/verb exec /ke', { verbose: true, exec: { keep: true } }, { syntax: { longPrefix: '/' } }],
    ['exec a -w', { exec: { files: ['a', '-w'] } }, { syntax: { interleave: true } }],
    ['--verb', { verbose: true }],
  ]);
  rejects(Root, [['--verb', 'unknown-option', { syntax: { abbreviations: false } }]]);
  rejects(Exec, [['--ke', 'unknown-option']]);
});

test.each([
  [{ abreviations: true }, 'abreviations'],
  [{ longValue: 'both' }, 'longValue'],
  [{ separator: '' }, 'separator'],
])('%j is a mistake', (syntax, key) => {
  @Command({ syntax: syntax as never })
  class Odd {}
  expectSchemaError(Odd, 'Odd', key);
});
