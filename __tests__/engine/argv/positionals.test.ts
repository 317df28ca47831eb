import { Alias, Command, Flag, Positional, Rest, Subcommand, Unknown, dialects, sourceOf } from 'argclass';
import { accepts, parse, rejects } from '../../support/parsing.js';

describe('single positionals', () => {
  class Head {
    @Positional(true) file!: string;
    @Positional lines = 10;
  }
  accepts(Head, [
    ['a', { file: 'a', lines: 10 }],
    ['a -3', { file: 'a', lines: -3 }],
    ['-', { file: '-' }],
    [[''], { file: '' }],
    ['-- --help', { file: '--help' }],
    ['-- --', { file: '--' }],
  ]);
  rejects(Head, [
    ['', { code: 'missing-required', field: 'file' }],
    ['a many', { code: 'invalid-value', field: 'lines', index: 1 }],
    ['a 1 b', { code: 'unexpected-argument', index: 2 }],
    ['a --file', 'unknown-option'],
  ]);
});

describe('a list before a single positional', () => {
  class Copy {
    @Flag() @Alias('f') force = false;
    @Positional({ required: true, multiple: true }) sources!: string[];
    @Positional(true) target!: string;
  }
  accepts(Copy, [
    ['a b', { sources: ['a'], target: 'b' }],
    ['a b -f c', { sources: ['a', 'b'], target: 'c', force: true }],
    ['a -- -f b', { sources: ['a', '-f'], target: 'b', force: false }],
  ]);
  rejects(Copy, [
    ['a', { code: 'missing-required', field: 'target' }],
    ['', ['missing-required', 'missing-required']],
  ]);
});

describe('@Rest', () => {
  class Test {
    @Flag() k = false;
    @Positional() files: string[] = [];
    @Rest forward: string[] = [];
  }
  accepts(Test, [
    ['a', { files: ['a'], forward: [] }],
    ['a --', { forward: [] }],
    ['a -- -k -- b', { k: false, files: ['a'], forward: ['-k', '--', 'b'] }],
  ]);

  class Script {
    @Positional(true) name!: string;
    @Rest() forward: string[] = [];
  }
  rejects(Script, [['-- build', 'missing-required']]);
});

describe('@Unknown', () => {
  class Proxy {
    @Flag() k = false;
    @Positional() files: string[] = [];
    @Unknown extra: string[] = [];
  }
  accepts(Proxy, [
    ['', { extra: [] }],
    ['--x=1 --y v', { extra: ['--x=1', '--y'], files: ['v'] }],
    ['-kzq', { k: true, extra: ['-zq'] }],
    ['-zk', { k: false, extra: ['-zk'] }],
    ['-5 -- --x', { extra: [], files: ['-5', '--x'] }],
  ]);
});

describe('passthrough', () => {
  class Add {
    @Positional(true) title!: string;
  }
  class Wrapper {
    @Flag() @Alias('v') verbose = false;
    @Subcommand(Add) add?: Add;
    @Positional({ passthrough: true }) external?: string[];
  }
  accepts(Wrapper, [
    ['-v lint -v --help -- add', { verbose: true, add: undefined, external: ['lint', '-v', '--help', '--', 'add'] }],
    ['add t', { add: { title: 't' }, external: [] }],
    ['-- -v --', { verbose: false, external: ['-v', '--'] }],
  ]);
  rejects(Wrapper, [['--bogus', 'unknown-option']]);

  describe("'all'", () => {
    class Exec {
      @Flag() @Alias('q') quiet = false;
      @Positional({ passthrough: 'all' }) args: string[] = [];
    }
    accepts(Exec, [
      ['-q --bar -q', { quiet: true, args: ['--bar', '-q'] }],
      ['-- -q --', { quiet: false, args: ['-q', '--'] }],
    ]);
  });

  describe('after a single positional', () => {
    class Ssh {
      @Flag() t = false;
      @Positional(true) host!: string;
      @Positional({ passthrough: true }) command: string[] = [];
    }
    accepts(Ssh, [['box -t ls -t', { host: 'box', t: true, command: ['ls', '-t'] }]]);
  });
});

describe('an optional list before a required positional', () => {
  class Link {
    @Positional() sources: string[] = [];
    @Positional(true) target!: string;
  }
  accepts(Link, [
    ['a', { sources: [], target: 'a' }],
    ['a b c', { sources: ['a', 'b'], target: 'c' }],
  ]);
});

test("a list's source is its first argument", () => {
  class Cat {
    @Flag() number = false;
    @Positional() files: string[] = [];
  }
  expect(sourceOf(parse(Cat, '--number a b --number c'), 'files')).toEqual({ from: 'argv', index: 1 });
});

describe('a positional before a passthrough list', () => {
  class Ssh {
    @Flag() quiet = false;
    @Positional() host = '';
    @Positional({ passthrough: true }) command: string[] = [];
  }
  accepts(Ssh, [['box --quiet ls --quiet', { host: 'box', quiet: true, command: ['ls', '--quiet'] }]]);
});

describe('the terminator', () => {
  @Command({ syntax: dialects.posix })
  class Ssh {
    @Positional() host = '';
    @Positional({ passthrough: true }) command: string[] = [];
  }
  accepts(Ssh, [['host -- ls -- a', { command: ['ls', '--', 'a'] }]]);

  @Command({ syntax: { terminator: 'keep' } })
  class Forward {
    @Rest() words: string[] = [];
  }
  accepts(Forward, [['-- b', { words: ['b'] }]]);

  @Command({ subcommandRequired: true })
  class Root {
    @Subcommand(Forward) add?: Forward;
  }
  rejects(Root, [['-- add', 'unexpected-argument']]);
});
