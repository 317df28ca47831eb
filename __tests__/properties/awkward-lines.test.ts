import assert from 'node:assert';
import {
  Alias,
  Command,
  Flag,
  Param,
  parseInto,
  Positional,
  Rest,
  Subcommand,
  toArgv,
  Unknown,
  UsageError,
  type Syntax,
} from 'argclass';
import { awkwardWords } from './awkward-words.js';
import { namedSyntaxes } from './random-plans.js';
import { assertPrintable, isLong, pictureOf, printCounts, refusalOf, type Counts } from './trials.js';

/** One command that refuses most words, and one that takes most. */
function commandsIn(syntax: Partial<Syntax>): (new () => object)[] {
  @Command({ name: 'tool', syntax })
  class Base {
    @Flag({ global: true }) @Alias('k') keep = false;
    @Param() @Alias('o') out = '';
  }
  class Add {
    @Positional() title = '';
  }
  class Strict extends Base {
    @Subcommand(Add) add?: Add;
  }
  class Lenient extends Base {
    @Positional() files: string[] = [];
    @Rest() rest: string[] = [];
    @Unknown() unknown: string[] = [];
  }
  return [Strict, Lenient];
}

function* linesUpTo(length: number): Generator<string[]> {
  yield [];
  if (length) for (const rest of linesUpTo(length - 1)) for (const word of awkwardWords) yield [word, ...rest];
}

const length = isLong ? 3 : 2;
const counts: Counts = { lines: 0, results: 0, EarlyExit: 0, UsageError: 0, 'round trips': 0 };
const count = (name: string): void => void (counts[name] = (counts[name] ?? 0) + 1);

afterAll(() => printCounts('Awkward lines', counts));

test.each(Object.entries(namedSyntaxes))(
  `every line of up to ${length} awkward words ends well in the syntax %s`,
  (_, syntax) => {
    const outcomes = new Set<string>();
    for (const Class of commandsIn(syntax)) {
      const untouched = pictureOf(new Class());
      for (const argv of linesUpTo(length)) {
        const instance = new Class();
        const error = refusalOf(instance, argv);
        count('lines');
        count(error?.name ?? 'results');
        outcomes.add(error?.name ?? 'result');
        if (error instanceof UsageError) assertPrintable(error, argv);
        if (error) assert.equal(pictureOf(instance), untouched, JSON.stringify(argv));
        // `-k-` leaves `--` as an unknown option, which no word of its own can say.
        else if (!('unknown' in instance && (instance.unknown as string[]).includes('--'))) {
          assert.equal(pictureOf(parseInto(new Class(), toArgv(instance))), pictureOf(instance), JSON.stringify(argv));
          count('round trips');
        }
      }
    }
    expect([...outcomes].sort()).toEqual(['EarlyExit', 'UsageError', 'result']);
  },
);
