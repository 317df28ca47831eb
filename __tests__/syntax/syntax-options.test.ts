import { Alias, Command, Flag, Group, Param, Positional, Subcommand, dialects, toArgv, type Syntax } from 'argclass';
import { accepts, expectSchemaError, parse, rejects } from '../support/parsing.js';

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

function describeSyntax(
  syntax: Partial<Syntax>,
  valid: Parameters<typeof accepts>[1],
  invalid: Parameters<typeof rejects>[1] = [],
) {
  describe(JSON.stringify(syntax), () => {
    @Command({ syntax })
    class Changed extends Tool {}
    accepts(Changed, valid);
    rejects(Changed, invalid);
  });
}

describeSyntax({ longPrefix: '++', shortPrefix: '+', separator: ':' }, [
  ['++out:a:b +kib --x', { out: 'a:b', keep: true, input: 'b', files: ['--x'] }],
  ['+o:a', { out: 'a' }],
]);
describeSyntax(
  { longPrefix: ['--', '-'] },
  [
    ['-keep -wo x -input=y', { keep: true, wide: true, out: 'x', input: 'y' }],
    ['-in', { in: true, input: undefined }],
  ],
  [['-o -keep', 'missing-value']],
);
describeSyntax({ shortPrefix: false }, [['-k --wide', { keep: false, wide: true, files: ['-k'] }]]);
describeSyntax({ longPrefix: false, shortPrefix: false, assignments: true }, [
  ['out=a --keep', { out: 'a', keep: false, files: ['--keep'] }],
]);
describeSyntax({ longValue: 'joined' }, [['--out=a -i b', { out: 'a', input: 'b' }]], [['--out a', 'missing-value']]);
describeSyntax({ longValue: 'next' }, [['--out a -i=b', { out: 'a', input: 'b' }]], [['--out=a', 'unexpected-value']]);
describeSyntax({ clusters: false }, [['-k -ofile', { keep: true, out: 'file' }]], [['-kw', 'unknown-option']]);
describeSyntax(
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
describeSyntax(
  { shortValue: 'none' },
  [['-ko a -i=b', { keep: true, out: 'a', input: 'b' }]],
  [['-ok a', 'missing-value']],
);
describeSyntax({ shortEquals: false }, [['-o=a --input=b', { out: '=a', input: 'b' }]]);
describeSyntax(
  { shortValue: 'none', stacking: true },
  [['-iko a b c', { input: 'a', keep: true, out: 'b', files: ['c'] }]],
  [['-io a', { code: 'missing-value', field: 'out' }]],
);
describeSyntax({ stacking: true }, [['-io a', { input: 'o', files: ['a'] }]]);
describeSyntax({ sharedNames: true }, [['--k --o=a', { keep: true, out: 'a' }]], [['--kw', 'unknown-option']]);
describeSyntax({ assignments: true }, [
  ['out=a=b input= tag=x tag=y', { out: 'a=b', input: '', tag: ['x', 'y'] }],
  ['ou=a keep=true dir/x=y out', { out: undefined, keep: false, files: ['ou=a', 'keep=true', 'dir/x=y', 'out'] }],
  ['-- out=a', { files: ['out=a'] }],
]);
describeSyntax({ assignments: true, abbreviations: true }, [['inp=a', { input: 'a' }]]);
describeSyntax(
  { abbreviations: true },
  [
    ['--ke --inp=x', { keep: true, input: 'x' }],
    ['--in x', { in: true, files: ['x'] }],
    ['--col', { color: true }],
    ['-k --no-ke', { keep: false }],
  ],
  [['--i', { code: 'ambiguous-option', suggestions: expect.arrayContaining(['--in', '--input']) }]],
);
describeSyntax(
  { greedyValues: true },
  [
    ['--out --keep', { out: '--keep', keep: false }],
    ['-o -- -k', { out: '--', keep: true }],
    ['--out --help', { out: '--help' }],
  ],
  [['--out', 'missing-value']],
);
describeSyntax({ flagValues: false }, [], [['--keep=true', 'unexpected-value']]);
describeSyntax(
  { negativeNumbers: true },
  [['-2 -.5 -.5e3', { files: ['-2', '-.5', '-.5e3'] }]],
  [['-5px', 'unknown-option']],
);
describeSyntax({ negativeNumbers: false }, [['-o -5', { out: '-5' }]], [['-5', 'unknown-option']]);
describeSyntax({ interleave: false }, [
  ['-k a -w --', { keep: true, wide: false, files: ['a', '-w', '--'] }],
  ['-o a -k -- -w', { out: 'a', keep: true, files: ['-w'] }],
]);
describeSyntax({ terminator: 'drop' }, [['a -- -k -- --out', { keep: false, files: ['a', '-k', '--', '--out'] }]]);
describeSyntax({ terminator: 'keep' }, [['a -- -k --', { keep: false, files: ['a', '--', '-k', '--'] }]]);
describeSyntax({ terminator: false }, [['-- -k', { keep: true, files: ['--'] }]]);
describeSyntax(
  { repeats: 'error' },
  [['-t a -t b -kk', { tag: ['a', 'b'], keep: true }]],
  [['-o a --out a', { code: 'repeated-option', index: 2 }]],
);
describeSyntax({ invalidUnicode: 'keep' }, [['caf\uFFFD', { files: ['caf\uFFFD'] }]]);
describeSyntax(
  { invalidUnicode: 'error' },
  [['café', { files: ['café'] }]],
  [
    ['-o caf\uFFFD', { code: 'invalid-unicode', index: 1 }],
    ['--caf\uFFFD', 'invalid-unicode'],
  ],
);

describe('syntax from the settings, the parent and the subcommand', () => {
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
])('%j is a SchemaError', (syntax, key) => {
  @Command({ syntax: syntax as never })
  class Odd {}
  expectSchemaError(Odd, 'Odd', key);
});

describe('looseNames, spacedFlagValues and a dotted prefix', () => {
  class Coverage {
    @Flag() enabled = false;
  }
  @Command({ syntax: dialects.gnu })
  class Strict {
    @Flag() dryRun = false;
  }
  @Command({ syntax: { looseNames: true, spacedFlagValues: true } })
  class Tool {
    @Param() outDir = '';
    @Flag() @Alias('r') rawMode = false;
    @Flag() @Alias('q') rawmode = false;
    @Flag({ count: true }) verbose = 0;
    @Group({ prefix: 'coverage.' }) coverage = new Coverage();
    @Positional() files: string[] = [];
    @Subcommand(Strict) strict?: Strict;
  }
  accepts(Tool, [
    ['--outDir a --coverage.enabled', { outDir: 'a', coverage: { enabled: true } }],
    ['--OUT_DIR=a --rawmode', { outDir: 'a', rawmode: true, rawMode: false }],
    ['--coverage.enabled --noCoverage.enabled', { coverage: { enabled: false } }],
    ['', { outDir: 'a' }, { config: { OUT_DIR: 'a' } }],
    ['-qr false a', { rawmode: true, rawMode: false, files: ['a'] }],
    ['-r 1 --verbose true --no-rawmode true', { rawMode: true, files: ['1', 'true', 'true'] }],
  ]);
  rejects(Tool, [
    ['--rawMode', 'ambiguous-option'],
    ['strict --dryRun', 'unknown-option'],
  ]);

  test("toArgv does not let a flag take the positional 'true' as its value", () => {
    const tool = parse(Tool, 'true -r');
    expect(parse(Tool, toArgv(tool))).toEqual(tool);
  });
});

describe('separators and prefixes', () => {
  class Tool {
    @Flag() @Alias('k') keep = false;
    @Param() @Alias('o') out = '';
    @Param() order = '';
    @Positional() files: string[] = [];
  }
  accepts(Tool, [
    ['--out:=a --order:=b', { out: 'a', order: 'b' }, { syntax: { separator: ':=' } }],
    ['-o=a', { out: '=a' }, { syntax: { shortEquals: false } }],
    // As a long name, `o` would fit both `out` and `order`.
    ['-o=a', { out: 'a' }, { syntax: { longPrefix: '-', abbreviations: true } }],
    ['--k -out a', { keep: true, out: 'a' }, { syntax: { longPrefix: '-', shortPrefix: '--' } }],
    ['--out a', { out: 'a' }, { syntax: { separator: undefined } }],
  ]);
});

describe('assignments with other syntax options', () => {
  accepts(Tool, [['out=a', { out: 'a' }, { syntax: { assignments: true, longValue: 'next' } }]]);
  class Dd {
    @Param() input = '';
    @Param() index = '';
  }
  const ambiguous = { code: 'ambiguous-option', suggestions: ['input', 'index'] } as const;
  rejects(Dd, [['in=a', ambiguous, { syntax: { assignments: true, abbreviations: true } }]]);
});
