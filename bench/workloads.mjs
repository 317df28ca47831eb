// The command lines, and what every parser must make of them.
export const SUBCOMMANDS = 200;
export const OPTIONS = 20;

const none = { verbose: false, force: false, quiet: false, output: undefined, jobs: undefined, tag: [], files: [] };
const files = Array.from({ length: 20 }, (_, at) => `src/file${at}.ts`);

/** `small` is the headline; the other small lines guard against tuning for it alone. */
export const lines = {
  small: {
    argv: '-v --force --output dist/app.js --jobs=8 -t web --tag prod src/a.ts src/b.ts src/c.ts'.split(' '),
    result: {
      ...none,
      verbose: true,
      force: true,
      output: 'dist/app.js',
      jobs: 8,
      tag: ['web', 'prod'],
      files: ['src/a.ts', 'src/b.ts', 'src/c.ts'],
    },
  },
  clusters: {
    argv: '-vfq -j 4 -o out a'.split(' '),
    result: { ...none, verbose: true, force: true, quiet: true, jobs: 4, output: 'out', files: ['a'] },
  },
  joined: {
    argv: '--output=out --jobs=16 --tag=a --tag=b --tag=c'.split(' '),
    result: { ...none, output: 'out', jobs: 16, tag: ['a', 'b', 'c'] },
  },
  files: { argv: ['-q', ...files], result: { ...none, quiet: true, files } },
  large: {
    argv: 'cmd150 --flag3 --param7 seven'.split(' '),
    result: { command: 'cmd150', flag3: true, param7: 'seven' },
  },
};

/** Each parser's name, the package to import, and the file in parsers/ that declares the workloads with it. */
export const parsers = {
  argclass: { from: 'argclass', file: './dist/standard/argclass.js' },
  'argclass, legacy': { from: 'argclass', file: './dist/legacy/argclass.js' },
  commander: { from: 'commander', file: './parsers/commander.mjs' },
  yargs: { from: 'yargs', file: './parsers/yargs.mjs' },
  clipanion: { from: 'clipanion', file: './parsers/clipanion.mjs' },
  cac: { from: 'cac', file: './parsers/cac.mjs' },
  arg: { from: 'arg', file: './parsers/arg.mjs' },
  mri: { from: 'mri', file: './parsers/mri.mjs' },
  'util.parseArgs': { from: 'node:util', file: './parsers/parse-args.mjs' },
  loop: { from: 'empty-package', file: './parsers/loop.mjs' },
};

/** The keys of the expected result, read from a parser's own. */
export function comparable(parsed, line, read = (value) => value) {
  const given = read(parsed);
  const expected = lines[line].result;
  const valueOf = (key) =>
    Array.isArray(expected[key])
      ? [given[key] ?? []].flat()
      : typeof expected[key] === 'boolean'
        ? !!given[key]
        : given[key];
  return Object.fromEntries(Object.keys(expected).map((key) => [key, valueOf(key)]));
}
