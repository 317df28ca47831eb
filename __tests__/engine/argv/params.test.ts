import { Alias, Command, Flag, Opt, Param, Positional, helpText } from 'argclass';
import { accepts, earlyExit, parse, rejects, roundTrips } from '../../support/parsing.js';

class Pack {
  @Flag() @Alias('k') keep = false;
  @Flag() @Alias('n') dryRun = false;
  @Param @Alias('o') out?: string;
  @Positional() files: string[] = [];
}

describe('spellings of a value', () => {
  accepts(Pack, [
    ['', { out: undefined }],
    ['--out x', { out: 'x', files: [] }],
    ['--out=a=b', { out: 'a=b' }],
    ['--out= a', { out: '', files: ['a'] }],
    [['--out', ''], { out: '' }],
    [['--out', ' a\n'], { out: ' a\n' }],
    ['-o x', { out: 'x' }],
    ['-ox', { out: 'x' }],
    ['-o=x', { out: 'x' }],
    ['-o==x', { out: '=x' }],
    ['-o=', { out: '' }],
    ['-kofile', { keep: true, out: 'file' }],
    ['-ko file', { keep: true, out: 'file' }],
    ['-ok v', { out: 'k', keep: false, files: ['v'] }],
    ['-o a --out b', { out: 'b' }],
    ['--out 007 0x1F 1e3', { out: '007', files: ['0x1F', '1e3'] }],
  ]);
  rejects(Pack, [['--no-out', 'unknown-option']]);
});

describe('a following argument that starts with a dash', () => {
  accepts(Pack, [
    ['--out -', { out: '-' }],
    ['--out -5', { out: '-5' }],
    ['--out -x', { out: '-x' }],
    ['--out -kz', { out: '-kz', keep: false }],
    ['--out=--keep', { out: '--keep', keep: false }],
  ]);
  rejects(Pack, [
    ['--out', { code: 'missing-value', field: 'out', index: 0 }],
    ['--out --dry-run', { code: 'missing-value', suggestions: ['--out=--dry-run'] }],
    ['-o -k', 'missing-value'],
    ['-o -kn', 'missing-value'],
    ['--out --dry-rn', ['missing-value', 'unknown-option']],
    ['--out -- x', 'missing-value'],
  ]);
  test.each(['--out -h', '--out --help'])('%s asks for help', (commandLine) => {
    expect(earlyExit(Pack, commandLine).kind).toBe('help');
  });
});

describe('required', () => {
  class Store {
    @Param(true) path!: string;
    @Param({ required: true }) mode = 'fast';
    @Param(false) note?: string;
  }
  accepts(Store, [['--path= --mode fast', { path: '', mode: 'fast', note: undefined }]]);
  rejects(Store, [
    ['--mode m', { code: 'missing-required', field: 'path' }],
    ['--path p', { code: 'missing-required', field: 'mode' }],
  ]);
});

describe('implicit', () => {
  class List {
    @Flag() @Alias('k') keep = false;
    @Param({ implicit: 'always' }) @Alias('c') color = 'auto';
    @Param({ type: 'integer', implicit: '1', arity: { min: 0, max: 1 } }) depth = 0;
    @Positional() files: string[] = [];
  }
  accepts(List, [
    ['', { color: 'auto', depth: 0 }],
    ['--color f', { color: 'always', files: ['f'] }],
    ['-c f', { color: 'always', files: ['f'] }],
    ['--color=never', { color: 'never' }],
    ['-cnever', { color: 'never' }],
    ['--color=', { color: '' }],
    ['--depth', { depth: 1 }],
    ['--depth 3 f', { depth: 3, files: ['f'] }],
    ['--depth -k', { depth: 1, keep: true }],
    ['--depth -- 3', { depth: 1, files: ['3'] }],
  ]);
});

describe('an optional value and a negation', () => {
  class Tool {
    @Param({ arity: 'optional', negatable: true }) open?: string | boolean;
    @Param({ arity: 'optional', type: 'integer' }) inspect: number | boolean = false;
    @Param({ arity: 'optional', implicit: 'always' }) color = 'auto';
    @Param({ negatable: true }) define = new Map([['a', '1']]);
    @Opt('p,proxy', { negatable: true, type: 'string' }) proxy?: string | false;
    @Flag({ optional: true }) watch?: boolean;
    @Positional() files: string[] = [];
  }
  accepts(Tool, [
    ['', { open: undefined, inspect: false, watch: undefined }],
    ['--open --inspect --color --watch', { open: true, inspect: true, color: 'always', watch: true }],
    ['--open /a b --inspect 9 --color never', { open: '/a', files: ['b'], inspect: 9, color: 'never' }],
    ['--open /a --no-open --no-proxy', { open: false, proxy: false }],
    ['--no-open --open=/a', { open: '/a' }],
    ['--open -- a', { open: true, files: ['a'] }],
    ['--define b=2 --no-define --define c=3', { define: new Map([['c', '3']]) }],
    ['', { open: true, color: 'always', define: new Map() }, { config: { open: true, color: true, define: false } }],
  ]);
  rejects(Tool, [
    ['--no-open=a', 'unexpected-value'],
    ['--no-color', 'unknown-option'],
    ['--inspect x', 'invalid-value'],
  ]);

  roundTrips(Tool, ['a --open', '--no-open --no-define --no-watch', '--open true --inspect', '--inspect=3 --no-proxy']);

  test('true and false in an environment variable mean the bare option and its negation, if the param has those', () => {
    @Command({ envPrefix: 'T' })
    class Served extends Tool {}
    const env = { T_OPEN: 'false', T_INSPECT: 'True', T_COLOR: 'false', T_PROXY: 'true', T_DEFINE: 'false' };
    expect(parse(Served, '', { env })).toMatchObject({
      open: false,
      inspect: true,
      color: 'false',
      proxy: 'true',
      define: new Map(),
    });
  });

  test('help shows both forms', () => expect(helpText(new Tool())).toContain('--open [open], --no-open'));
});
