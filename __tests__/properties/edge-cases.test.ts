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
import { createCounter, isLong, printCounts } from './check-property.js';
import { edgeCaseArgs } from './generator/edge-case-args.js';
import { namedSyntaxes } from './generator/syntaxes.js';
import { assertWellFormed, serialize, tryParse } from './parse-results.js';

/** Creates one command that rejects most arguments, and one that accepts most. */
function createCommands(syntax: Partial<Syntax>): (new () => object)[] {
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

function* commandLinesUpTo(length: number): Generator<string[]> {
  yield [];
  if (length) for (const rest of commandLinesUpTo(length - 1)) for (const arg of edgeCaseArgs) yield [arg, ...rest];
}

const length = isLong ? 3 : 2;
const { counts, count } = createCounter();

afterAll(() => printCounts('Edge cases', counts));

test.each(Object.entries(namedSyntaxes))(
  `every command line of up to ${length} edge-case arguments is handled safely in the syntax %s`,
  (_, syntax) => {
    const outcomes = new Set<string>();
    for (const Class of createCommands(syntax)) {
      const initialState = serialize(new Class());
      for (const argv of commandLinesUpTo(length)) {
        const instance = new Class();
        const error = tryParse(instance, argv);
        count('command lines');
        count(error?.name ?? 'results');
        outcomes.add(error?.name ?? 'result');
        if (error instanceof UsageError) assertWellFormed(error, argv);
        if (error) assert.equal(serialize(instance), initialState, JSON.stringify(argv));
        // `-k-` leaves `--` as an unknown option, which `toArgv` cannot write as an argument.
        else if (!('unknown' in instance && (instance.unknown as string[]).includes('--'))) {
          assert.equal(serialize(parseInto(new Class(), toArgv(instance))), serialize(instance), JSON.stringify(argv));
          count('round trips');
        }
      }
    }
    expect([...outcomes].sort()).toEqual(['EarlyExit', 'UsageError', 'result']);
  },
);
