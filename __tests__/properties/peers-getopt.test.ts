// `dialects.gnu`, `dialects.posix` and `getopt` beside util-linux getopt(1), on random tables and lines.
import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { Alias, Flag, Param, Positional, UsageError, decorate, dialects, parseInto } from 'argclass';
import { getopt } from 'argclass/raw';

const isLong = process.env.ARGCLASS_LONG === '1';
const TABLES = isLong ? 1000 : 20;
const LINES_PER_TABLE = 20;
const SEED = 20_260_301;

interface Option {
  short: string | undefined;
  long: string | undefined;
  colons: '' | ':' | '::';
}

interface Trial {
  table: Option[];
  lines: string[][];
}

/** The values of each option's uses, in the table's order, and the other words; or the first problem's code. */
type Outcome = { uses: string[][]; args: string[] } | string;

// Many are prefixes of others, so that abbreviations are often ambiguous.
const LONGS = 'in input include out output color colour col no-color dry-run dry help version v2'.split(' ');
const SHORTS = [...'abcionhV15'];
const VALUES = ['x', 'y', 'file', '', ' ', 'a b', "it's", 'a=b', '=', '=x', '-', '5', 'true', 'é🚀', 'a\nb', 'help'];
const AWKWARD = ['--', '--', '---', '--=', '--=x', '-=', '-5', '-1.5', '-a-', '-z', '--zz', '---in', '--no-in', '-in'];

function tableOf(hasLongs: boolean): fc.Arbitrary<Option[]> {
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
      shapes.map(({ names, colons }, at) => ({
        short: names === 'long' ? undefined : shorts[at],
        long: names === 'short' ? undefined : longs[at],
        colons,
      })),
    );
}

function wordOf(table: Option[]): fc.Arbitrary<string> {
  const value = fc.constantFrom(...VALUES);
  const words = [
    { weight: 8, arbitrary: value },
    { weight: 2, arbitrary: fc.constantFrom(...AWKWARD) },
  ];
  const shorts = table.flatMap(({ short }) => short ?? []);
  const longs = table.flatMap(({ long }) => long ?? []);
  if (shorts.length) {
    const letters = fc.array(fc.constantFrom(...shorts), { minLength: 1, maxLength: 3 });
    const cluster = letters.map((each) => `-${each.join('')}`);
    words.push({ weight: 7, arbitrary: cluster });
    words.push({ weight: 1, arbitrary: fc.tuple(cluster, value).map((parts) => parts.join('')) });
  }
  if (longs.length) {
    const name = fc.tuple(fc.constantFrom(...longs), fc.integer({ min: 1, max: 8 }));
    const long = name.map(([whole, length]) => `--${whole.slice(0, length)}`);
    words.push({ weight: 6, arbitrary: long });
    words.push({ weight: 2, arbitrary: fc.tuple(long, value).map((parts) => parts.join('=')) });
  }
  return fc.oneof(...words);
}

function trialsOf(hasLongs: boolean, seed: number): Trial[] {
  const trial = tableOf(hasLongs).chain((table) => {
    const line = fc.array(wordOf(table), { minLength: 1, maxLength: 7 });
    const lines = fc.array(line, { minLength: LINES_PER_TABLE, maxLength: LINES_PER_TABLE });
    return fc.record({ table: fc.constant(table), lines });
  });
  return fc.sample(trial, { seed, numRuns: TABLES, unbiased: true });
}

const optstringOf = (table: Option[], lead: string): string =>
  lead + table.map(({ short, colons }) => (short ? short + colons : '')).join('');

const COMPLAINTS = {
  'unknown-option': /invalid option|unrecognized option/,
  'ambiguous-option': /is ambiguous/,
  'missing-value': /requires an argument/,
  'unexpected-value': /doesn't allow an argument/,
};

/** Reads what getopt(1) printed: its complaints, then ` -a --out 'x' -- 'file'`. */
function readAnswer(table: Option[], answer: string): Outcome {
  if (answer.startsWith('getopt:')) {
    const [first = ''] = answer.split('\ngetopt:');
    return Object.entries(COMPLAINTS).find(([, pattern]) => pattern.test(first))?.[0] ?? first;
  }
  const words = answer.match(/(?:'[^']*'|\\'|[^\s'])+/g) ?? [];
  const unquote = (word: string): string => word.slice(1, -1).replaceAll("'\\''", "'");
  const uses = table.map((): string[] => []);
  for (let name; (name = words.shift() ?? '--') !== '--';) {
    const at = table.findIndex(({ short, long }) => name === `-${short}` || name === `--${long}`);
    uses[at].push(table[at].colons ? unquote(words.shift() as string) : '');
  }
  return { uses, args: words.map(unquote) };
}

/** What getopt(1) makes of each line of each trial, from one run of sh. */
function askPeer(trials: Trial[], lead: string): Outcome[][] {
  const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
  const script = trials.flatMap(({ table, lines }) => {
    const longs = table.flatMap(({ long, colons }) => (long ? ['-l', long + colons] : []));
    const call = ['-o', optstringOf(table, lead), ...longs, '--'];
    return lines.map((line) => `getopt ${[...call, ...line].map(quote).join(' ')} 2>&1; printf '\\0'\n`);
  });
  const env = { PATH: process.env.PATH, LC_ALL: 'C' };
  const limits = { timeout: isLong ? 1_500_000 : 100_000, maxBuffer: 2 ** 30 };
  const answers = execFileSync('sh', { input: script.join(''), env, encoding: 'utf8', ...limits }).split('\0');
  let next = 0;
  return trials.map(({ table, lines }) => lines.map(() => readAnswer(table, answers[next++])));
}

function attempt(parse: () => Outcome): Outcome {
  try {
    return parse();
  } catch (error) {
    if (error instanceof UsageError) return error.problems[0].code;
    throw error;
  }
}

function classParser(table: Option[], syntax: typeof dialects.gnu): (line: string[]) => Outcome {
  const fields = table.map(({ short, long, colons }, at) => {
    const name = long ?? short;
    // getopt(1) prints an optional value that is absent as an empty one.
    const implicit = colons === '::' ? { implicit: '' } : {};
    const decorator = colons ? Param({ name, multiple: true, ...implicit }) : Flag({ name, count: true });
    return [`option${at}`, short && long ? [decorator, Alias(short)] : decorator];
  });
  const decorators = Object.fromEntries([...fields, ['args', Positional({ multiple: true })]]);
  const Tool = decorate(class {}, decorators, { syntax, help: false });
  return (line) => {
    const filled = parseInto(new Tool(), line, { env: {} }) as Record<string, string[] | number>;
    const uses = table.map((_, at) => filled[`option${at}`]);
    return {
      uses: uses.map((use) => (typeof use === 'number' ? Array<string>(use).fill('') : use)),
      args: filled.args as string[],
    };
  };
}

function getoptParser(table: Option[], lead: string): (line: string[]) => Outcome {
  return (line) => {
    const { options, args } = getopt(line, optstringOf(table, lead), { strict: true });
    const values = table.map(({ short }) => options.get(short as string));
    return { uses: values.map((value) => (value === undefined ? [] : [value === true ? '' : value])), args };
  };
}

const lastUses = (outcome: Outcome): Outcome =>
  typeof outcome === 'string' ? outcome : { ...outcome, uses: outcome.uses.map((values) => values.slice(-1)) };

const SUBJECTS = [
  { title: 'dialects.gnu', lead: '', syntax: dialects.gnu },
  { title: 'dialects.posix', lead: '+', syntax: dialects.posix },
  { title: 'getopt', lead: '', syntax: undefined },
  { title: 'getopt with a leading +', lead: '+', syntax: undefined },
].map((subject, at) => ({ ...subject, seed: SEED + at }));

// Only the getopt of util-linux answers `-T` with 4; that of macOS has no long options.
const withPeer = spawnSync('getopt', ['-T'], { timeout: 100_000 }).status === 4 ? describe : describe.skip;

withPeer('beside util-linux getopt', () => {
  test.each(SUBJECTS)(
    '$title gives the same options, words and first problem',
    ({ title, lead, syntax, seed }) => {
      const counts: Record<string, number> = {};
      const trials = trialsOf(!!syntax, seed);
      const answers = askPeer(trials, lead);
      const disagreements = trials.flatMap(({ table, lines }, trial) => {
        const parse = syntax ? classParser(table, syntax) : getoptParser(table, lead);
        return answers[trial].flatMap((answer, at) => {
          const theirs = syntax ? answer : lastUses(answer);
          const ours = attempt(() => parse(lines[at]));
          const kind = typeof theirs === 'string' ? theirs : 'accepted';
          counts[kind] = (counts[kind] ?? 0) + 1;
          const agrees = JSON.stringify(ours) === JSON.stringify(theirs);
          return agrees ? [] : JSON.stringify({ table, line: lines[at], ours, theirs });
        });
      });
      const total = TABLES * LINES_PER_TABLE;
      if (isLong) console.info(`${title}: ${disagreements.length} disagreements in ${total} lines`, counts);
      expect(disagreements.slice(0, 5)).toEqual([]);
      // Agreeing only on refusals, or never meeting one, would show little.
      expect(counts.accepted).toBeGreaterThan(total / 3);
      expect(counts['unknown-option']).toBeGreaterThan(0);
      expect(counts['missing-value']).toBeGreaterThan(0);
    },
    1_800_000,
  );
});

test('as in glibc, the empty name of --=x is a prefix of every long name', () => {
  const option = (long: string): Option => ({ short: undefined, long, colons: ':' });
  const outcomeUnder = (table: Option[]): Outcome => attempt(() => classParser(table, dialects.gnu)(['--=x']));
  expect(outcomeUnder([option('out')])).toEqual({ uses: [['x']], args: [] });
  expect(outcomeUnder([option('out'), option('in')])).toBe('ambiguous-option');
});
