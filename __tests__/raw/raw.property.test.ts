// Fuzzes `argclass/raw`, checking each result against an invariant or a simple reference implementation.
import fc from 'fast-check';
import { UsageError, dialects } from 'argclass';
import { Args, Lexer, getopt, joinArgs, scan, splitArgs, type Syntax, type Token } from 'argclass/raw';
import { isLong } from '../properties/check-property.js';

const RUNS = isLong ? 200_000 : 1000;

/** Defines a test that `check` throws for none of the generated values. */
function fuzz<Value>(title: string, arbitrary: fc.Arbitrary<Value>, check: (value: Value) => void): void {
  const run = (): void => fc.assert(fc.property(arbitrary, check), { seed: 7, numRuns: RUNS });
  test(`${title} (${RUNS} runs)`, run, 1_800_000);
}

// Calls `expect` only on a mismatch, because it would otherwise take most of the long run's time.
function assertSame(actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toStrictEqual(expected);
}

/** Returns the result of `step`, or `!code` if it throws a well-formed `UsageError` about one of `count` arguments. */
function resultOrCode<Result>(count: number, step: () => Result): Result | `!${string}` {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    for (const { index } of error.problems) assertSame(index === undefined || (index >= 0 && index < count), true);
    // eslint-disable-next-line no-control-regex
    assertSame(/[\0-\t\v-\x1f\ud800-\udfff]/u.exec(error.message), null);
    return `!${error.problems[0].code}`;
  }
}

const PIECES = [...'---==abk5.e/:+ \n\0\x1b–é🚀\uFFFD', '--', '--', '\ud83d', '\ude80', 'out', '__proto__'];
const arg = fc
  .tuple(fc.constantFrom('', '-', '-', '--', '/'), fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 }))
  .map((parts) => parts.join(''));
const argv = fc.array(arg, { maxLength: 6 });
const syntax: fc.Arbitrary<Partial<Syntax>> = fc.oneof(
  fc.constantFrom({}, ...Object.values(dialects)),
  fc.record(
    {
      longPrefix: fc.constantFrom<Syntax['longPrefix']>('--', '-', '/', '++', ['--', '-'], false),
      shortPrefix: fc.constantFrom<Syntax['shortPrefix']>('-', '+', '/', '--', '🚀', false),
      separator: fc.constantFrom('=', ':', '==', '-', ' '),
      longValue: fc.constantFrom('either', 'joined', 'next'),
      shortValue: fc.constantFrom('rest', 'non-letter', 'none'),
      terminator: fc.constantFrom('drop', 'keep', false),
      invalidUnicode: fc.constantFrom('keep', 'error'),
      clusters: fc.boolean(),
      shortEquals: fc.boolean(),
      stacking: fc.boolean(),
      assignments: fc.boolean(),
      negativeNumbers: fc.boolean(),
      interleave: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
);

describe('Lexer', () => {
  const steps = fc.array(fc.constantFrom('next', 'next', 'next', 'value', 'optionalValue', 'values', 'rest', 'peek'));

  fuzz(
    'in any syntax, any calls give a result or a UsageError, never go back, and reach the end',
    fc.tuple(argv, syntax, steps),
    ([args, changes, calls]) => {
      const lexer = new Lexer(Object.freeze(args), changes);
      for (const call of calls) {
        const before = lexer.position;
        assertSame(lexer.peek(), args[before]);
        resultOrCode(args.length, () => lexer[call]());
        assertSame(lexer.position >= before, true);
      }
      let budget = args.join(' ').length + 2;
      const rejectNext = (): undefined => {
        const token = lexer.next();
        if (token) throw lexer.unexpected(token);
      };
      while (resultOrCode(args.length, rejectNext)) assertSame(budget-- > 0, true);
      assertSame([lexer.position, lexer.rest()], [args.length, []]);
    },
  );

  fuzz(
    'the tokens and attached values reproduce the command line',
    fc.tuple(argv, fc.infiniteStream(fc.boolean())),
    ([args, takesValue]) => {
      const lexer = new Lexer(args, { shortEquals: false, terminator: 'keep' });
      const rebuilt: string[] = [];
      for (const token of lexer) {
        const index = lexer.position - 1;
        if (token.kind === 'value') rebuilt[index] = token.value;
        else if (token.kind === 'long') {
          const value = lexer.optionalValue();
          rebuilt[index] = `--${token.name}${value === undefined ? '' : `=${value}`}`;
        } else {
          assertSame([...token.name].length, 1);
          rebuilt[index] =
            (rebuilt[index] ?? '-') + token.name + ((takesValue.next().value && lexer.optionalValue()) || '');
        }
      }
      assertSame(rebuilt, args);
    },
  );

  fuzz('with values for the same names, it agrees with scan', argv, (args) => {
    const params = ['a', 'out', '🚀'];
    const changes = { shortEquals: false, negativeNumbers: false };
    const byLexer = (): unknown => {
      const lexer = new Lexer(args, changes);
      const options = new Map<string, string[]>();
      const others: string[] = [];
      const valueOf = ({ kind, name }: Token & { name: string }): string | undefined =>
        params.includes(name) ? lexer.value() : kind === 'long' ? lexer.optionalValue() : undefined;
      for (const token of lexer) {
        if (token.kind === 'value') others.push(token.value);
        else options.set(token.name, (options.get(token.name) ?? []).concat(valueOf(token) ?? []));
      }
      return [[...options], others];
    };
    const byScan = (): unknown => {
      const { options, positionals, rest } = scan(args, { params, syntax: changes });
      return [[...options], [...positionals, ...rest]];
    };
    assertSame(resultOrCode(args.length, byLexer), resultOrCode(args.length, byScan));
  });
});

describe('scan and getopt', () => {
  fuzz(
    'any command line and settings give a result or a UsageError',
    fc.tuple(argv, syntax, arg),
    ([args, changes, text]) => {
      resultOrCode(args.length, () => scan(args, { params: ['a', 'out', '5'], commands: ['b'], syntax: changes }));
      const lenient = getopt(args, text);
      const strict = resultOrCode(args.length, () => getopt(args, text, { strict: true }));
      if (typeof strict === 'string') assertSame(lenient.args.length > 0, true);
      else assertSame([[...strict.options], strict.args], [[...lenient.options], lenient.args]);
    },
  );
});

/** A naive reference implementation of `Args`: every query searches the arguments and removes what it finds. */
class ReferenceArgs {
  readonly #remaining: (string | undefined)[];
  constructor(readonly args: string[]) {
    this.#remaining = [...args];
  }
  get #end(): number {
    return [...this.#remaining, '--'].indexOf('--');
  }
  #find(pattern: RegExp): [index: number, match: string[]] | undefined {
    const index = this.#remaining.slice(0, this.#end).findIndex((each) => pattern.test(each ?? ''));
    return index < 0 ? undefined : [index, pattern.exec(this.#remaining[index] as string) as string[]];
  }
  has(name: string): boolean {
    return !!this.#find(new RegExp(`^--${name}(=|$)|^-\\w*${name}`));
  }
  flag(name: string): boolean {
    const [index, match] = this.#find(new RegExp(`^--${name}$|^(-\\w*?)${name}(?!=)(.*)`)) ?? [];
    if (index === undefined || !match) return false;
    const remaining = (match[1] ?? '-') + (match[2] ?? '');
    this.#remaining[index] = remaining === '-' ? undefined : remaining;
    return true;
  }
  valueIfGiven(name: string): string | undefined {
    const [index, match] = this.#find(new RegExp(`^--${name}(?:=(.*))?$|^-${name}(?:=(.*)|(.+))?$`)) ?? [];
    if (index === undefined || !match) return undefined;
    const attached = match[1] ?? match[2] ?? match[3];
    const next = this.#remaining[index + 1];
    // A query that fails consumes nothing.
    if (attached === undefined && (next === undefined || next !== this.args[index + 1])) return '!missing-value';
    this.#remaining[index] = undefined;
    if (attached === undefined) this.#remaining[index + 1] = undefined;
    return attached ?? next;
  }
  freeIfGiven(): string | undefined {
    const index = this.#remaining.findIndex((each, index) => each !== undefined && index !== this.#end);
    return index < 0 ? undefined : this.#remaining.splice(index, 1, undefined)[0];
  }
}

describe('Args', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'abc'), minLength: 1, maxLength: 3 });
  const option = fc.tuple(fc.constantFrom('-', '-', '--'), letters, fc.constantFrom('', '', '', '=', '=a'));
  const commandLine = fc.array(
    fc.oneof({ weight: 3, arbitrary: option.map((parts) => parts.join('')) }, fc.constantFrom('a', 'x', '', '-', '--')),
  );
  const queries = fc.array(
    fc.tuple(fc.constantFrom('has', 'flag', 'flag', 'valueIfGiven', 'freeIfGiven'), fc.constantFrom(...'abc')),
    { maxLength: 20, size: 'max' },
  );

  fuzz(
    'it agrees with the reference implementation for any order of queries',
    fc.tuple(commandLine, queries),
    ([args, calls]) => {
      const actual = new Args(args);
      const model = new ReferenceArgs(args);
      for (const [method, name] of calls) {
        const query = (subject: Args | ReferenceArgs): unknown =>
          method === 'freeIfGiven' ? subject.freeIfGiven() : subject[method](name);
        const answer = resultOrCode(args.length, () => query(actual));
        assertSame(answer, query(model));
      }
      const remaining = args.flatMap(() => model.freeIfGiven() ?? []);
      assertSame(actual.finish(), remaining);
    },
  );
});

describe('splitArgs', () => {
  const unit = fc.constantFrom(...` \t\n\r''""\\\\ab$#=\0🚀`, '\ud83d', '\\\n');
  const text = fc.oneof(fc.string({ unit, maxLength: 20, size: 'max' }), fc.string({ unit: 'binary' }));

  /** A reference implementation of the shell's quoting rules, which reads one character at a time. */
  function referenceSplit(input: string): string[] | '!unclosed-quote' {
    const args: string[] = [];
    let isInArg = false;
    let quote = '';
    const add = (part: string): void => {
      args.push((isInArg ? args.pop() : '') + part);
      isInArg = true;
    };
    for (let index = 0; index < input.length; index++) {
      const [character, next] = [input[index], input[index + 1]];
      if (character === '\\' && next && (!quote || (quote === '"' && '"\\$`\n'.includes(next)))) {
        index++;
        if (next !== '\n') add(next);
      } else if (character === quote) quote = '';
      else if (!quote && `'"`.includes(character)) {
        quote = character;
        add('');
      } else if (!quote && ' \t\n'.includes(character)) isInArg = false;
      else add(character);
    }
    return quote ? '!unclosed-quote' : args;
  }

  fuzz('any text gives the same arguments as the reference implementation, or unclosed-quote', text, (input) => {
    const args = resultOrCode(input.length, () => splitArgs(input));
    assertSame(args, referenceSplit(input));
  });

  fuzz('it undoes joinArgs', fc.array(text), (args) => assertSame(splitArgs(joinArgs(args)), args));
});
