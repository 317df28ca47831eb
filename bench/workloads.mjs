// The command lines, and the result that every parser must give.

/** How many subcommands the large workload has. */
export const SUBCOMMANDS = 200;
/** How many options each of those subcommands has. */
export const OPTIONS = 20;

const defaults = { verbose: false, force: false, quiet: false, output: undefined, jobs: undefined, tag: [], files: [] };
const files = Array.from({ length: 20 }, (_, index) => `src/file${index}.ts`);

/** `small` gives the headline figure. The other short command lines guard against tuning for it alone. */
export const commandLines = {
  small: {
    argv: '-v --force --output dist/app.js --jobs=8 -t web --tag prod src/a.ts src/b.ts src/c.ts'.split(' '),
    result: {
      ...defaults,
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
    result: { ...defaults, verbose: true, force: true, quiet: true, jobs: 4, output: 'out', files: ['a'] },
  },
  joined: {
    argv: '--output=out --jobs=16 --tag=a --tag=b --tag=c'.split(' '),
    result: { ...defaults, output: 'out', jobs: 16, tag: ['a', 'b', 'c'] },
  },
  files: { argv: ['-q', ...files], result: { ...defaults, quiet: true, files } },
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

/** Converts a parser's result to the keys and types of the expected result. */
export function comparable(parsed, workload, read = (value) => value) {
  const actual = read(parsed);
  const expected = commandLines[workload].result;
  function valueOf(key) {
    if (Array.isArray(expected[key])) return [actual[key] ?? []].flat();
    return typeof expected[key] === 'boolean' ? !!actual[key] : actual[key];
  }
  return Object.fromEntries(Object.keys(expected).map((key) => [key, valueOf(key)]));
}
