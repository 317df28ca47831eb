import { Alias, Flag, Param, Positional, Subcommand, decorate, parseInto, toArgv } from 'argclass';
import { accepts, rejects } from '../support/parsing.js';

describe("a field's name", () => {
  class Sub {}
  class Tool {
    @Flag() dryRun = false;
    @Flag() no_backup = false;
    @Param() baseURL = '';
    @Param() s3Bucket = '';
    @Param() HTTPProxy = '';
    @Flag() v = false;
    @Flag() größe = false;
    @Subcommand(Sub) setUp?: Sub;
  }
  accepts(Tool, [
    ['--dry-run --no-backup', { dryRun: true, no_backup: true }],
    ['--base-url u --s3-bucket b --http-proxy p', { baseURL: 'u', s3Bucket: 'b', HTTPProxy: 'p' }],
    ['-v --größe', { v: true, größe: true }],
    ['set-up', { setUp: expect.any(Sub) }],
  ]);
  rejects(Tool, [
    ['--dryRun', { code: 'unknown-option', suggestions: ['--dry-run'] }],
    ['--v', 'unknown-option'],
    ['setUp', { code: 'unknown-subcommand', suggestions: ['set-up'] }],
  ]);
});

describe('name and @Alias', () => {
  class Tool {
    @Alias('ñ') @Flag() @Alias('🚀', '--goFast') launch = false;
    @Flag({ name: '1' }) one = false;
    @Param({ name: 'Output' }) @Alias('-o') out?: string;
    @Positional() files: string[] = [];
  }
  accepts(Tool, [
    ['-ñ', { launch: true }],
    ['--goFast', { launch: true }],
    ['-🚀ofile', { launch: true, out: 'file' }],
    ['-1 -2', { one: true, files: ['-2'] }],
    ['--Output x', { out: 'x' }],
  ]);
  rejects(Tool, [
    ['--out x', 'unknown-option'],
    ['--go-fast', 'unknown-option'],
  ]);
});

describe('the bare hyphen', () => {
  describe('as a flag', () => {
    class Cat {
      @Flag() @Alias('') stdin = false;
      @Positional() files: string[] = [];
    }
    accepts(Cat, [
      ['-', { stdin: true, files: [] }],
      ['-- -', { stdin: false, files: ['-'] }],
    ]);
  });

  describe('as a param', () => {
    class Head {
      @Flag() q = false;
      @Param() @Alias('') lines = 10;
      @Positional() files: string[] = [];
    }
    accepts(Head, [
      ['-20 - a', { lines: 20, files: ['-', 'a'] }],
      ['-.5', { lines: 0.5 }],
      ['-q', { q: true, lines: 10 }],
    ]);
    rejects(Head, [
      ['-2x', 'invalid-value'],
      ['-x2', 'unknown-option'],
    ]);
  });
});

describe("the names of Object's own members", () => {
  class Tool {
    @Flag() a = false;
  }
  rejects(Tool, [['--toString --constructor --__proto__=x', ['unknown-option', 'unknown-option', 'unknown-option']]]);

  class Odd {
    @Param({ name: '__proto__' }) proto = '';
    @Flag({ name: 'constructor' }) make = false;
  }
  accepts(Odd, [['--__proto__ x --constructor', { proto: 'x', make: true }]]);
});

describe('a name with a dot', () => {
  class Tool {
    @Param({ name: 'db.host' }) host = '';
  }
  accepts(Tool, [['--db.host h', { host: 'h' }]]);
});

test('a field may be named constructor', () => {
  const Tool = decorate(class {}, { constructor: Flag() } as never);
  expect(Object.entries(parseInto(new Tool(), []))).toEqual([['constructor', false]]);
  expect(toArgv(parseInto(new Tool(), '--constructor'))).toEqual(['--constructor']);
});
