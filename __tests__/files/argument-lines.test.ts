import { Command, Param, Positional, Subcommand, Unknown, dialects, parseInto, type Syntax } from 'argclass';
import { argFiles } from 'argclass/files';
import { errorOf, useScratchDirectory, write } from './scratch.js';
import { parseWith } from './tool.js';

function read(content: string, syntax?: Partial<Syntax>) {
  write({ a: content });
  return parseWith([argFiles()], ['@a'], { syntax });
}

useScratchDirectory();

test.each([
  ['--out a  b', { out: 'a  b' }],
  ['\t--out\t=\ta b\u00a0', { out: 'a b' }],
  ['--out= a=b', { out: 'a=b' }],
  ['--out == a', { out: '= a' }],
  ['--out =', { out: '' }],
  ['--out ""', { out: '' }],
  ['--out " a "', { out: ' a ' }],
  [`--out='"a"'`, { out: '"a"' }],
  ['--out "a" or "b"', { out: '"a" or "b"' }],
  ['--out "say "hi" twice"', { out: 'say "hi" twice' }],
  ['--out "a', { out: '"a' }],
  ['--out a # b', { out: 'a # b' }],
  ['--out --keep', { out: '--keep', keep: false }],
  ['--out\n# skipped\n"C:\\new x"', { out: 'C:\\new x' }],
  ['-o a b', { out: 'a b' }],
  ['-o = a', { out: 'a' }],
  ['-oa b', { out: 'a b' }],
  ['-o"a b"', { out: 'a b' }],
  ['-kvo a', { keep: true, verbose: 1, out: 'a' }],
  ['-Da=b c\n-D d=e', { define: new Map(Object.entries({ a: 'b c', d: 'e' })) }],
  ['--color never', { color: 'never', files: [] }],
  ['--keep = yes\n--verbose 3', { keep: true, verbose: 3 }],
  ['-k\n--keep false', { keep: false }],
  ['a = b\n"#1"\n""\n-\n-5', { files: ['a = b', '#1', '', '-', '-5'] }],
  ['push\n--remote up stream\nmain', { push: { remote: 'up stream', refs: ['main'] } }],
  ['--\n--out a\n"b c"\n@a', { out: undefined, files: ['--out a', 'b c', '@a'] }],
])('%j', (content, expected) => {
  expect(read(content)).toMatchObject(expected);
});

describe.each(
  Object.entries<Partial<Syntax>>({
    ...dialects,
    joined: { longValue: 'joined' },
    next: { longValue: 'next' },
    plus: { longPrefix: '++', shortPrefix: '+', separator: ':=' },
  }),
)('in the syntax %s', (_, syntax) => {
  const long = [syntax.longPrefix ?? '--'].flat()[0];
  const short = syntax.shortPrefix ?? '-';
  const separator = syntax.separator ?? '=';

  test.each([' ', ' = ', '=', separator, ` ${separator} `])('%j joins a long name to its value', (joiner) => {
    const content = `${long}out${joiner}C:\\a b=c\n${long}color${joiner}never\n${long}tag${joiner}""\n${long}keep`;
    expect(read(content, syntax)).toMatchObject({ out: 'C:\\a b=c', color: 'never', tag: [''], keep: true, files: [] });
  });

  test.each([' ', ' = '])('%j joins a short name to its value', (joiner) => {
    const content = `${short}o${joiner}a b\n${short}t${joiner}""\n${short}t${joiner}@a\n${short}t${joiner}"=5"`;
    expect(read(content, syntax)).toMatchObject({ out: 'a b', tag: ['', '@a', '=5'], files: [] });
  });
});

test('a short name keeps its own rule for =, and a long one its abbreviations', () => {
  expect(read('-o=a\n--jo = 2', dialects.gnu)).toMatchObject({ out: '=a', jobs: 2 });
  expect(read('-ko=a', dialects.gnu)).toMatchObject({ out: '=a', keep: true });
});

test('assignments may have spaces too', () => {
  expect(read('out = "a b"\nother = c', { assignments: true })).toMatchObject({ out: 'a b', files: ['other = c'] });
});

test.each([
  ['-k -v', {}],
  ['--keep --out a', {}],
  ['-k a', dialects.gnu],
  ['--keep a', dialects.gnu],
])('what follows the flag in %j is not lost', (content, syntax) => {
  expect(errorOf(() => read(content, syntax)).problems).toMatchObject([{ code: 'unexpected-value', field: 'keep' }]);
});

test('a line is read in the syntax of the subcommand that it reaches', () => {
  @Command({ syntax: { longValue: 'next' } })
  class Build {
    @Param({ name: 'j' }) jobs = 1;
    @Param() target = '';
  }
  @Command({ plugins: [argFiles()] })
  class Make {
    @Subcommand(Build, { default: true }) build?: Build;
  }
  write({ long: '--target = a b\n-j 2', short: '-j 2\n--target=a b' });
  for (const argv of ['@long', '@short', 'build @long'])
    expect(parseInto(new Make(), argv).build).toEqual({ jobs: 2, target: 'a b' });
});

test('an undeclared option keeps its value', () => {
  @Command({ plugins: [argFiles()] })
  class Lenient {
    @Unknown() others: string[] = [];
    @Positional() words: string[] = [];
  }
  write({ a: '--depth = 2\n--name "a b"\n-z 3' });
  expect(parseInto(new Lenient(), '@a')).toEqual({ others: ['--depth=2', '--name=a b', '-z'], words: ['3'] });
});

test('lines that pass through are one argument each', () => {
  @Command({ plugins: [argFiles()] })
  class Wrapper {
    @Positional({ passthrough: true }) command: string[] = [];
  }
  write({ a: 'grep\n-e a\n@b' });
  expect(parseInto(new Wrapper(), '@a @c').command).toEqual(['grep', '-e a', '@b', '@c']);
});
