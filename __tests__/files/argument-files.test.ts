import { symlinkSync, truncateSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, EarlyExit, Param, Positional, SchemaError, parseInto, sourceOf, toArgv } from 'argclass';
import { argFiles, type ArgFilesOptions } from 'argclass/files';
import { errorOf, useScratchDirectory, write } from './scratch.js';
import { parseWith } from './tool.js';

const parse = (argv: string[], options?: ArgFilesOptions) => parseWith([argFiles(options)], argv);
const problemsOf = (argv: string[], options?: ArgFilesOptions) => errorOf(() => parse(argv, options)).problems;
const badFile = (text: string) => [
  expect.objectContaining({ code: 'bad-file', message: expect.stringContaining(text) }),
];

useScratchDirectory();

describe('@path', () => {
  test('is replaced in place, and argv is not changed', () => {
    write({ a: '--jobs 2\n--out mid\nsecond' });
    const argv = ['first', '--out', 'early', '@a', '--jobs', '3', '@@third'];
    const tool = parse(Object.freeze(argv) as string[]);
    expect(tool).toMatchObject({ jobs: 3, out: 'mid', files: ['first', 'second', '@third'] });
    expect(sourceOf(tool, 'out')).toEqual({ from: 'argv', index: 3 });
    expect(sourceOf(tool, 'jobs')).toEqual({ from: 'argv', index: 4 });
  });

  test("is text as an option's value, after -- and alone", () => {
    write({ a: '-k', b: '--tag\n@a\n--tag @a\n@@a' });
    expect(parse(['--out', '@a', '@b', '@', '@@@a', '--', '@a', '@@a'])).toMatchObject({
      keep: false,
      out: '@a',
      tag: ['@a', '@a'],
      files: ['@a', '@', '@@a', '@a', '@@a'],
    });
  });

  test('ends the optional values of a param, as an option would', () => {
    write({ a: '-k', b: '--many\none two\nthree\n--jobs 2' });
    expect(parse(['--many', 'x', '@a'])).toMatchObject({ many: ['x'], keep: true });
    expect(parse(['@b'])).toMatchObject({ many: ['one two', 'three'], jobs: 2 });
  });

  test('inside a file is relative to that file, even if it is reached through a symlink', () => {
    write({
      'real/d/a': `@b\n@../c\n@"${resolve('e f')}"`,
      'real/d/b': 'b',
      'real/c': 'c',
      'e f': 'e',
      b: '-',
      c: '-',
    });
    symlinkSync('real/d', 'folder');
    symlinkSync('real/d/a', 'link');
    for (const arg of ['@real/d/a', '@folder/a', '@link']) expect(parse([arg]).files).toEqual(['b', 'c', 'e']);
  });

  test('may name a file twice, or an empty one', () => {
    write({ a: '-v', empty: '', b: '@a\n@empty\n@a' });
    expect(parse(['@b', '@a']).verbose).toBe(3);
  });

  test('is escaped by toArgv', () => {
    @Command({ plugins: [argFiles()] })
    class Mention {
      @Positional() names: string[] = [];
    }
    const mention = Object.assign(new Mention(), { names: ['@ann', '@', '@@bo'] });
    expect(parseInto(new Mention(), toArgv(mention))).toEqual(mention);
  });
});

describe("the format 'shell'", () => {
  const { raw } = String;

  test('splits as splitArgs does', () => {
    write({ a: `-k --out 'x y' \\\r\n"two\r\nlines" #1 @b`, b: 'a\\ b' });
    expect(parse(['@a'], { format: 'shell' })).toMatchObject({ out: 'x y', files: ['two\nlines', '#1', 'a b'] });
  });

  test.each<[string, string[]]>([
    ["# it's off\n#\n## a\n#--keep\n  #\tb \\\nc", ['c']],
    ["#1 a # b\n'x\n# y'", ['#1', 'a', '#', 'b', 'x\n# y']],
    ['a \\\n# b \\\nc', ['a', 'c']],
    ['\uFEFFa\n\uFEFF# b\nc \uFEFFd "\uFEFF"', ['a', 'c', 'd', '\uFEFF']],
    [raw`C:\Users\me a\ b d:\ x=E:\new\,F:\$x`, [raw`C:\Users\me`, 'a b', 'd:\\', raw`x=E:\new\,F:\$x`]],
    ['C:\\dir\\\nnext', ['C:\\dir\\', 'next']],
    [raw`"C:\My Files\" "C:\$Bin" C:\"a b"\c 'C:\d'`, ['C:\\My Files\\', raw`C:\$Bin`, raw`C:\a b\c`, raw`C:\d`]],
    [raw`C:\\My\ Files\\a\b "C:\\c" "C:\d\\"`, [raw`C:\My Files\a\b`, raw`C:\c`, 'C:\\d\\']],
    [raw`"C:\t.exe \"a\" b"`, [raw`C:\t.exe "a" b`]],
    [raw`\\host\share .\a\b ..\c`, [raw`\\host\share`, raw`.\a\b`, raw`..\c`]],
    [raw`note:\ a .\* \\n`, ['note: a', '.*', raw`\n`]],
  ])('reads comments, marks and Windows paths: %j', (content, files) => {
    write({ a: content });
    expect(parse(['@a'], { format: 'shell' }).files).toEqual(files);
  });

  test('keeps a drive path that is joined to its option, and counts comment lines', () => {
    write({ a: raw`-oC:\a --tag=D:\b`, b: '# one\n--jobs x' });
    expect(parse(['@a'], { format: 'shell' })).toMatchObject({ out: raw`C:\a`, tag: [raw`D:\b`] });
    expect(problemsOf(['@b'], { format: 'shell' })).toMatchObject([{ message: expect.stringMatching(/^b:2: /) }]);
  });

  test('gives the line of an invalid argument and of an unclosed quote', () => {
    write({ a: '"x\ny"\n--jobs\nz', b: '-k\n--token "hunter2\n-v' });
    expect(problemsOf(['@a', '@b'], { format: 'shell' })).toMatchObject([
      { code: 'invalid-value', message: expect.stringMatching(/^a:4: /) },
      { code: 'bad-file', message: 'b:2: a " on this line is never closed', index: 1 },
    ]);
  });
});

describe('a defaults file', () => {
  test('is read first, if it exists', () => {
    expect(parse([], { defaults: 'rc' }).jobs).toBe(1);
    write({ rc: '--jobs 2\n-k' });
    const tool = parseWith([argFiles({ defaults: 'rc' })], ['--jobs', '5'], { syntax: { repeats: 'error' } });
    expect(tool).toMatchObject({ jobs: 5, keep: true });
    expect(sourceOf(tool, 'keep')).toEqual({ from: 'config', path: 'rc' });
  });

  test('has problems with a line and no index', () => {
    write({ rc: '\n--jobs x\n@gone' });
    expect(problemsOf([], { defaults: 'rc' })).toEqual([
      { code: 'invalid-value', field: 'jobs', message: expect.stringMatching(/^rc:2: /) },
      { code: 'bad-file', message: "rc:3: cannot read the argument file 'gone': it does not exist" },
    ]);
  });

  test('is passed over if it is a directory', () => {
    write({ 'rc/a': '' });
    expect(parse(['-k'], { defaults: 'rc' }).keep).toBe(true);
  });

  test('that exists must be readable', () => {
    write({ rc: Buffer.from([0xff, 0, 0, 1, 2]) });
    expect(problemsOf([], { defaults: 'rc' })).toEqual(badFile("defaults file 'rc'"));
  });
});

describe('problems', () => {
  test('name the file and line, and point at the @path', () => {
    write({ 'd/a': '# one\n\n@b', 'd/b': '-k\n--jbos 2' });
    expect(problemsOf(['-v', '@d/a'])).toEqual([
      { code: 'unknown-option', index: 1, message: "d/b:2: unknown option '--jbos'", suggestions: ['--jobs'] },
    ]);
  });

  test.each([
    ['gone', "'gone': it does not exist"],
    ['d/a/b', 'it does not exist'],
    ['nul\0', "'nul\\x00': it does not exist"],
    ['d', 'it is a directory'],
    ['x'.repeat(5000), 'its name is too long'],
    ['loop', 'symbolic links form a cycle'],
    ['d/a', "d/b:1: cannot read the argument file 'd/a': it includes itself"],
    ['self', 'it includes itself'],
  ])('case %#: a file that cannot be read gives its cause', (path, cause) => {
    write({ 'd/a': '@b', 'd/b': '@a', self: '@here/self\n@here/self' });
    symlinkSync('loop', 'loop');
    symlinkSync('.', 'here');
    expect(problemsOf([`@${path}`])).toEqual(badFile(cause));
  });

  test('include no missing option that the file may have contained', () => {
    @Command({ plugins: [argFiles()] })
    class Strict {
      @Param(true) out!: string;
    }
    expect(errorOf(() => parseInto(new Strict(), ['@gone'])).problems).toEqual(badFile('gone'));
    const afterTypo = errorOf(() => parseInto(new Strict(), ['--otu', '@value']));
    expect(afterTypo.problems).toMatchObject([{ code: 'unknown-option' }]);
  });

  test('are not reported with --help', () => {
    write({ rc: Buffer.from([0xe9, 0x20]), a: '--help' });
    expect(() => parse(['@gone', '--help'], { defaults: 'rc' })).toThrow(EarlyExit);
    expect(() => parse(['@gone', '@a'])).toThrow(EarlyExit);
  });

  test.each([
    '--tokne hunter2',
    '--tokne = hunter2',
    '--tokne\nhunter2',
    '--tokne @hunter2',
    '--tokne\n@hunter2',
    '--token:hunter2',
    '–token hunter2',
    '--out\n--token hunter2',
    '--jobs 2 --token hunter2',
    '--jobs\n2 --token hunter2',
    '-k --token hunter2',
    '--keep yes --token=hunter2',
    '--password hunter2',
    '--jobs 2 push --password hunter2',
  ])('show no secret from %j', (content) => {
    write({ a: content });
    const { message, problems } = errorOf(() => parse(['@a']));
    expect(message + JSON.stringify(problems)).not.toContain('hunter');
  });
});

describe('limits', () => {
  test('files nest 16 deep and no deeper', () => {
    for (let depth = 1; depth < 17; depth++) write({ [`f${depth}`]: `@f${depth + 1}` });
    write({ f17: '-k' });
    expect(parse(['@f2']).keep).toBe(true);
    expect(problemsOf(['@f1'])).toEqual(badFile('more than 16 deep'));
  });

  test('maxBytes counts all files of one parse', () => {
    write({ a: 'x'.repeat(50), b: 'y' });
    const plugins = [argFiles({ maxBytes: 100 })];
    for (let time = 0; time < 2; time++) expect(parseWith(plugins, ['@a', '@a']).files).toHaveLength(2);
    expect(errorOf(() => parseWith(plugins, ['@a', '@a', '@b', '@b'])).problems).toEqual(badFile('100 bytes'));
  });

  test('a file too large for any buffer is rejected without being read', () => {
    write({ huge: '' });
    truncateSync('huge', 2 ** 36);
    expect(problemsOf(['@huge'])).toEqual(badFile('larger than the limit of 64 MiB'));
  });

  test('small files that include each other very many times hit a limit', () => {
    for (let depth = 0; depth < 8; depth++) write({ [`f${depth}`]: `@f${depth + 1}\n`.repeat(100) });
    write({ f8: '' });
    expect(problemsOf(['@f0'])).toEqual(badFile('more than 100000 times'));
  });

  test('a long list is read, but not one that would exhaust memory', () => {
    write({ long: 'x\n'.repeat(150_000), endless: 'x\n'.repeat(2_000_001) });
    expect(parse(['@long']).files).toHaveLength(150_000);
    expect(problemsOf(['@endless'])).toEqual(badFile('at most 2000000 arguments'));
  });
});

test.each([{ format: 'json' }, { maxBytes: -1 }, { maxBytes: NaN }, { defaults: ['a'] }, { default: 'a' }, 'rc', null])(
  'argFiles(%j) is a schema error',
  (options) => expect(() => argFiles(options as ArgFilesOptions)).toThrow(SchemaError),
);
