// Compares `dialects.gnu`, `dialects.posix` and `getopt` with util-linux getopt(1), on random options and command lines.
import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { Alias, Flag, Param, Positional, UsageError, decorate, dialects, parseInto } from 'argclass';
import { getopt } from 'argclass/raw';
import { isLong } from './check-property.js';

const TABLES = isLong ? 1000 : 20;
const COMMAND_LINES_PER_TABLE = 20;
const SEED = 20_260_301;

interface Option {
  short: string | undefined;
  long: string | undefined;
  colons: '' | ':' | '::';
}

interface TestCase {
  table: Option[];
  commandLines: string[][];
}

/** The values of each option's occurrences, in table order, and the positionals; or the first problem's code. */
type Outcome = { occurrences: string[][]; args: string[] } | string;

// Many are prefixes of others, so that abbreviations are often ambiguous.
const LONGS = 'in input include out output color colour col no-color dry-run dry help version v2'.split(' ');
const SHORTS = [...'abcionhV15'];
const VALUES = ['x', 'y', 'file', '', ' ', 'a b', "it's", 'a=b', '=', '=x', '-', '5', 'true', 'é🚀', 'a\nb', 'help'];
const EDGE_CASES = [
  '--',
  '--',
  '---',
  '--=',
  '--=x',
  '-=',
  '-5',
  '-1.5',
  '-a-',
  '-z',
  '--zz',
  '---in',
  '--no-in',
  '-in',
];

function optionTable(hasLongs: boolean): fc.Arbitrary<Option[]> {
  const shape = fc.record({
    names: hasLongs ? fc.constantFrom('short', 'long', 'both', 'both') : fc.constant('short'),
    colons: fc.constantFrom<Option['colons']>('', '', ':', ':', '::'),
  });
  const six = { minLength: 6, maxLength: 6 };
  return fc
    .tuple(
      fc.array(shape, { minLength: 1, maxLength: 6 }),
      fc.shuffledSubarray(SHORTS, six),
      fc.shuffledSubarray(LONGS, six),
    )
    .map(([shapes, shorts, longs]) =>
      shapes.map(({ names, colons }, index) => ({
        short: names === 'long' ? undefined : shorts[index],
        long: names === 'short' ? undefined : longs[index],
        colons,
      })),
    );
}

function argumentFor(table: Option[]): fc.Arbitrary<string> {
  const value = fc.constantFrom(...VALUES);
  const choices = [
    { weight: 8, arbitrary: value },
    { weight: 2, arbitrary: fc.constantFrom(...EDGE_CASES) },
  ];
  const shorts = table.flatMap(({ short }) => short ?? []);
  const longs = table.flatMap(({ long }) => long ?? []);
  if (shorts.length) {
    const letters = fc.array(fc.constantFrom(...shorts), { minLength: 1, maxLength: 3 });
    const cluster = letters.map((each) => `-${each.join('')}`);
    choices.push({ weight: 7, arbitrary: cluster });
    choices.push({ weight: 1, arbitrary: fc.tuple(cluster, value).map((parts) => parts.join('')) });
  }
  if (longs.length) {
    const name = fc.tuple(fc.constantFrom(...longs), fc.integer({ min: 1, max: 8 }));
    const long = name.map(([fullName, length]) => `--${fullName.slice(0, length)}`);
    choices.push({ weight: 6, arbitrary: long });
    choices.push({ weight: 2, arbitrary: fc.tuple(long, value).map((parts) => parts.join('=')) });
  }
  return fc.oneof(...choices);
}

function generateCases(hasLongs: boolean, seed: number): TestCase[] {
  const testCase = optionTable(hasLongs).chain((table) => {
    const argv = fc.array(argumentFor(table), { minLength: 1, maxLength: 7 });
    const commandLines = fc.array(argv, { minLength: COMMAND_LINES_PER_TABLE, maxLength: COMMAND_LINES_PER_TABLE });
    return fc.record({ table: fc.constant(table), commandLines });
  });
  return fc.sample(testCase, { seed, numRuns: TABLES, unbiased: true });
}

const optstringOf = (table: Option[], modePrefix: string): string =>
  modePrefix + table.map(({ short, colons }) => (short ? short + colons : '')).join('');

const ERROR_PATTERNS = {
  'unknown-option': /invalid option|unrecognized option/,
  'ambiguous-option': /is ambiguous/,
  'missing-value': /requires an argument/,
  'unexpected-value': /doesn't allow an argument/,
};

/** Reads what getopt(1) printed: its error messages, then ` -a --out 'x' -- 'file'`. */
function parseOutput(table: Option[], output: string): Outcome {
  if (output.startsWith('getopt:')) {
    const [first = ''] = output.split('\ngetopt:');
    return Object.entries(ERROR_PATTERNS).find(([, pattern]) => pattern.test(first))?.[0] ?? first;
  }
  const words = output.match(/(?:'[^']*'|\\'|[^\s'])+/g) ?? [];
  const unquote = (word: string): string => word.slice(1, -1).replaceAll("'\\''", "'");
  const occurrences = table.map((): string[] => []);
  for (let name = words.shift(); name && name !== '--'; name = words.shift()) {
    const index = table.findIndex(({ short, long }) => name === `-${short}` || name === `--${long}`);
    occurrences[index].push(table[index].colons ? unquote(words.shift() as string) : '');
  }
  return { occurrences, args: words.map(unquote) };
}

/** Runs getopt(1) on every command line of every case, in a single sh process. */
function runSystemGetopt(cases: TestCase[], modePrefix: string): Outcome[][] {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const script = cases.flatMap(({ table, commandLines }) => {
    const longs = table.flatMap(({ long, colons }) => (long ? ['-l', long + colons] : []));
    const call = ['-o', optstringOf(table, modePrefix), ...longs, '--'];
    return commandLines.map((argv) => `getopt ${[...call, ...argv].map(quote).join(' ')} 2>&1; printf '\\0'\n`);
  });
  const env = { PATH: process.env.PATH, LC_ALL: 'C' };
  const limits = { timeout: isLong ? 1_500_000 : 100_000, maxBuffer: 2 ** 30 };
  const outputs = execFileSync('sh', { input: script.join(''), env, encoding: 'utf8', ...limits }).split('\0');
  let next = 0;
  return cases.map(({ table, commandLines }) => commandLines.map(() => parseOutput(table, outputs[next++])));
}

function resultOrCode(parse: () => Outcome): Outcome {
  try {
    return parse();
  } catch (error) {
    if (error instanceof UsageError) return error.problems[0].code;
    throw error;
  }
}

function classParser(table: Option[], syntax: typeof dialects.gnu): (argv: string[]) => Outcome {
  const fields = table.map(({ short, long, colons }, index) => {
    const name = long ?? short;
    // getopt(1) prints an optional value that is absent as an empty one.
    const implicit = colons === '::' ? { implicit: '' } : {};
    const decorator = colons ? Param({ name, multiple: true, ...implicit }) : Flag({ name, count: true });
    return [`option${index}`, short && long ? [decorator, Alias(short)] : decorator];
  });
  const decorators = Object.fromEntries([...fields, ['args', Positional({ multiple: true })]]);
  const Tool = decorate(class {}, decorators, { syntax, help: false });
  return (argv) => {
    const filled = parseInto(new Tool(), argv, { env: {} }) as Record<string, string[] | number>;
    const occurrences = table.map((_, index) => filled[`option${index}`]);
    return {
      occurrences: occurrences.map((occurrence) =>
        typeof occurrence === 'number' ? Array<string>(occurrence).fill('') : occurrence,
      ),
      args: filled.args as string[],
    };
  };
}

function getoptParser(table: Option[], modePrefix: string): (argv: string[]) => Outcome {
  return (argv) => {
    const { options, args } = getopt(argv, optstringOf(table, modePrefix), { strict: true });
    const values = table.map(({ short }) => options.get(short as string));
    return { occurrences: values.map((value) => (value === undefined ? [] : [value === true ? '' : value])), args };
  };
}

const lastOccurrences = (outcome: Outcome): Outcome =>
  typeof outcome === 'string'
    ? outcome
    : { ...outcome, occurrences: outcome.occurrences.map((values) => values.slice(-1)) };

const SUBJECTS = [
  { title: 'dialects.gnu', modePrefix: '', syntax: dialects.gnu },
  { title: 'dialects.posix', modePrefix: '+', syntax: dialects.posix },
  { title: 'getopt', modePrefix: '', syntax: undefined },
  { title: 'getopt with a leading +', modePrefix: '+', syntax: undefined },
].map((subject, index) => ({ ...subject, seed: SEED + index }));

// Only the getopt of util-linux exits with 4 for `-T`; that of macOS has no long options.
const describeWithGetopt = spawnSync('getopt', ['-T'], { timeout: 100_000 }).status === 4 ? describe : describe.skip;

describeWithGetopt('compared with util-linux getopt', () => {
  test.each(SUBJECTS)(
    '$title gives the same options, positionals and first problem',
    ({ title, modePrefix, syntax, seed }) => {
      const counts: Record<string, number> = {};
      const cases = generateCases(!!syntax, seed);
      const outputs = runSystemGetopt(cases, modePrefix);
      const disagreements = cases.flatMap(({ table, commandLines }, caseIndex) => {
        const parse = syntax ? classParser(table, syntax) : getoptParser(table, modePrefix);
        return outputs[caseIndex].flatMap((output, index) => {
          const theirs = syntax ? output : lastOccurrences(output);
          const ours = resultOrCode(() => parse(commandLines[index]));
          const kind = typeof theirs === 'string' ? theirs : 'accepted';
          counts[kind] = (counts[kind] ?? 0) + 1;
          const agrees = JSON.stringify(ours) === JSON.stringify(theirs);
          return agrees ? [] : JSON.stringify({ table, argv: commandLines[index], ours, theirs });
        });
      });
      const total = TABLES * COMMAND_LINES_PER_TABLE;
      if (isLong) console.info(`${title}: ${disagreements.length} disagreements in ${total} command lines`, counts);
      expect(disagreements.slice(0, 5)).toEqual([]);
      // The comparison means little unless it covers both valid and invalid command lines.
      expect(counts.accepted).toBeGreaterThan(total / 3);
      expect(counts['unknown-option']).toBeGreaterThan(0);
      expect(counts['missing-value']).toBeGreaterThan(0);
    },
    1_800_000,
  );
});

test('as in glibc, the empty name of --=x is a prefix of every long name', () => {
  const option = (long: string): Option => ({ short: undefined, long, colons: ':' });
  const outcomeUnder = (table: Option[]): Outcome => resultOrCode(() => classParser(table, dialects.gnu)(['--=x']));
  expect(outcomeUnder([option('out')])).toEqual({ occurrences: [['x']], args: [] });
  expect(outcomeUnder([option('out'), option('in')])).toBe('ambiguous-option');
});
