import { Alias, Flag, Positional, dialects } from 'argclass';
import { accepts, failure, rejects } from '../../support/parsing.js';

describe('a boolean flag', () => {
  class Sync {
    @Flag() @Alias('k') keep = false;
    @Alias('n') @Flag() dryRun = false;
    @Flag quiet?: boolean;
    @Positional() files: string[] = [];
  }
  accepts(Sync, [
    ['', { keep: false, dryRun: false, quiet: false }],
    ['a -k b --dry-run --quiet', { keep: true, dryRun: true, quiet: true, files: ['a', 'b'] }],
    ['-kn', { keep: true, dryRun: true }],
    ['-k -k', { keep: true }],
    ['--keep=false', { keep: false }],
    ['--keep=YES', { keep: true }],
    ['-k -k=off', { keep: false }],
    ['-nk=0', { dryRun: true, keep: false }],
    ['--keep false', { keep: true, files: ['false'] }],
  ]);
  rejects(Sync, [
    ['--keep=maybe', { code: 'invalid-value', field: 'keep', index: 0 }],
    ['--keep=', 'invalid-value'],
    ['--dry', 'unknown-option'],
    ['--k', 'unknown-option'],
    ['---keep', 'unknown-option'],
    ['--KEEP', 'unknown-option'],
    ['--=x', 'unknown-option'],
  ]);
});

describe('count', () => {
  class Log {
    @Flag({ count: true }) @Alias('v') verbose?: number;
    @Flag({ count: true, max: 3 }) @Alias('l') level = 1;
  }
  accepts(Log, [
    ['', { verbose: 0, level: 1 }],
    ['-vvv --verbose', { verbose: 4 }],
    ['-ll', { level: 3 }],
    ['--verbose=3', { verbose: 3 }],
    ['-vv --verbose=5 -v', { verbose: 6 }],
    ['--level=0', { level: 0 }],
  ]);
  rejects(Log, [
    ['--verbose=lots', 'invalid-value'],
    ['--verbose=1.5', 'invalid-value'],
    ['-lll', 'invalid-value'],
    ['--no-verbose', 'unknown-option'],
  ]);
});

describe('toggle', () => {
  class View {
    @Flag({ toggle: true }) @Alias('x') flip = false;
    @Flag({ toggle: true }) @Alias('w') wrap = true;
  }
  accepts(View, [
    ['', { flip: false, wrap: true }],
    ['-xw', { flip: true, wrap: false }],
    ['-xx -ww', { flip: false, wrap: true }],
    ['-x --flip -x', { flip: true }],
  ]);
});

describe('negation', () => {
  class Build {
    @Flag() @Alias('colour', 'c') color = true;
    @Flag({ negatable: true }) cache?: boolean;
    @Flag({ negatable: false }) once = false;
    @Flag() watch = false;
    @Flag() reload = true;
    @Flag() noReload = false;
  }
  accepts(Build, [
    ['', { color: true, cache: undefined }],
    ['--no-color --no-cache', { color: false, cache: false }],
    ['--no-colour', { color: false }],
    ['--no-cache --cache', { cache: true }],
    ['--watch --no-watch', { watch: false }],
    ['--no-reload', { noReload: true, reload: true }],
    ['--no-cache', { cache: false }, { syntax: { flagValues: false } }],
  ]);
  rejects(Build, [
    ['--no-once', 'unknown-option'],
    ['--no-c', 'unknown-option'],
    ['--no-color=true', 'unexpected-value'],
    ['--no-watch', 'unknown-option', { syntax: { flagValues: false } }],
  ]);
});

describe('a required flag', () => {
  class Connect {
    @Flag({ required: true }) tls = true;
  }
  accepts(Connect, [
    ['--tls', { tls: true }],
    ['--no-tls', { tls: false }],
  ]);
  rejects(Connect, [['', { code: 'missing-required', field: 'tls' }]]);
});

describe('validate on a flag', () => {
  class Tool {
    @Flag({ validate: (isOn: boolean) => isOn || 'it cannot be turned off' }) tls = true;
  }
  accepts(Tool, [['--tls', { tls: true }]]);
  rejects(Tool, [['--no-tls', { code: 'invalid-value', message: expect.stringContaining('turned off') }]]);
});

describe('a count above its max gives one problem for each argument', () => {
  class Tool {
    @Flag({ count: true, max: 1 }) v = 0;
  }
  rejects(Tool, [['-vvvv -v', [0, 1].map((index) => ({ code: 'invalid-value', index }))]]);
});

describe('abbreviated and mistyped negations', () => {
  class Paint {
    @Flag({ negatable: true }) color?: boolean;
    @Flag() notes = false;
    @Flag({ negatable: false }) open = false;
  }
  rejects(Paint, [['--no', 'ambiguous-option', { syntax: dialects.gnu }]]);
  accepts(Paint, [['--no-c --not', { color: false, notes: true }, { syntax: dialects.gnu }]]);

  test('a negation that is not allowed does not suggest its opposite', () => {
    expect(failure(Paint, '--no-open').problems[0]?.suggestions).toBeUndefined();
  });
});
