// Random words and calls for `argclass/raw`, each checked against a rule or a plain model.
import fc from 'fast-check';
import { UsageError, dialects } from 'argclass';
import { Args, Lexer, getopt, joinArgs, scan, splitArgs, type Syntax, type Token } from 'argclass/raw';

const isLong = process.env.ARGCLASS_LONG === '1';
const RUNS = isLong ? 200_000 : 1000;

/** A test that `holds` throws for no generated value. */
function fuzz<Value>(title: string, arbitrary: fc.Arbitrary<Value>, holds: (value: Value) => void): void {
  const run = (): void => fc.assert(fc.property(arbitrary, holds), { seed: 7, numRuns: RUNS });
  test(`${title} (${RUNS} runs)`, run, 1_800_000);
}

// Far quicker than `expect`, which the long run would spend most of its time in.
function same(actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toStrictEqual(expected);
}

/** The result of `step`, or `!code` for a well-formed `UsageError` about one of `count` words. */
function outcomeOf<Result>(count: number, step: () => Result): Result | `!${string}` {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    for (const { index } of error.problems) same(index === undefined || (index >= 0 && index < count), true);
    // eslint-disable-next-line no-control-regex
    same(/[\0-\t\v-\x1f\ud800-\udfff]/u.exec(error.message), null);
    return `!${error.problems[0].code}`;
  }
}

const PIECES = [...'---==abk5.e/:+ \n\0\x1b–é🚀\uFFFD', '--', '--', '\ud83d', '\ude80', 'out', '__proto__'];
const word = fc
  .tuple(fc.constantFrom('', '-', '-', '--', '/'), fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 }))
  .map((parts) => parts.join(''));
const argv = fc.array(word, { maxLength: 6 });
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
    ([words, changes, calls]) => {
      const lexer = new Lexer(Object.freeze(words), changes);
      for (const call of calls) {
        const before = lexer.position;
        same(lexer.peek(), words[before]);
        outcomeOf(words.length, () => lexer[call]());
        same(lexer.position >= before, true);
      }
      let budget = words.join(' ').length + 2;
      const refuseNext = (): undefined => {
        const token = lexer.next();
        if (token) throw lexer.unexpected(token);
      };
      while (outcomeOf(words.length, refuseNext)) same(budget-- > 0, true);
      same([lexer.position, lexer.rest()], [words.length, []]);
    },
  );

  fuzz(
    'the tokens and attached values spell the line again',
    fc.tuple(argv, fc.infiniteStream(fc.boolean())),
    ([words, takesValue]) => {
      const lexer = new Lexer(words, { shortEquals: false, terminator: 'keep' });
      const spelt: string[] = [];
      for (const token of lexer) {
        const at = lexer.position - 1;
        if (token.kind === 'value') spelt[at] = token.value;
        else if (token.kind === 'long') {
          const value = lexer.optionalValue();
          spelt[at] = `--${token.name}${value === undefined ? '' : `=${value}`}`;
        } else {
          same([...token.name].length, 1);
          spelt[at] = (spelt[at] ?? '-') + token.name + ((takesValue.next().value && lexer.optionalValue()) || '');
        }
      }
      same(spelt, words);
    },
  );

  fuzz('with values for the same names, it agrees with scan', argv, (words) => {
    const params = ['a', 'out', '🚀'];
    const changes = { shortEquals: false, negativeNumbers: false };
    const byLexer = (): unknown => {
      const lexer = new Lexer(words, changes);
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
      const { options, positionals, rest } = scan(words, { params, syntax: changes });
      return [[...options], [...positionals, ...rest]];
    };
    same(outcomeOf(words.length, byLexer), outcomeOf(words.length, byScan));
  });
});

describe('scan and getopt', () => {
  fuzz(
    'any line and settings give a result or a UsageError',
    fc.tuple(argv, syntax, word),
    ([words, changes, text]) => {
      outcomeOf(words.length, () => scan(words, { params: ['a', 'out', '5'], commands: ['b'], syntax: changes }));
      const lenient = getopt(words, text);
      const strict = outcomeOf(words.length, () => getopt(words, text, { strict: true }));
      if (typeof strict === 'string') same(lenient.args.length > 0, true);
      else same([[...strict.options], strict.args], [[...lenient.options], lenient.args]);
    },
  );
});

/** `Args` the slow and obvious way: every question searches the line, and edits it. */
class PlainArgs {
  readonly #left: (string | undefined)[];
  constructor(readonly words: string[]) {
    this.#left = [...words];
  }
  get #end(): number {
    return [...this.#left, '--'].indexOf('--');
  }
  #find(pattern: RegExp): [at: number, match: string[]] | undefined {
    const at = this.#left.slice(0, this.#end).findIndex((each) => pattern.test(each ?? ''));
    return at < 0 ? undefined : [at, pattern.exec(this.#left[at] as string) as string[]];
  }
  has(name: string): boolean {
    return !!this.#find(new RegExp(`^--${name}(=|$)|^-\\w*${name}`));
  }
  flag(name: string): boolean {
    const [at, match] = this.#find(new RegExp(`^--${name}$|^(-\\w*?)${name}(?!=)(.*)`)) ?? [];
    if (at === undefined || !match) return false;
    const left = (match[1] ?? '-') + (match[2] ?? '');
    this.#left[at] = left === '-' ? undefined : left;
    return true;
  }
  valueIfGiven(name: string): string | undefined {
    const [at, match] = this.#find(new RegExp(`^--${name}(?:=(.*))?$|^-${name}(?:=(.*)|(.+))?$`)) ?? [];
    if (at === undefined || !match) return undefined;
    const attached = match[1] ?? match[2] ?? match[3];
    const next = this.#left[at + 1];
    // A question that is refused takes nothing.
    if (attached === undefined && (next === undefined || next !== this.words[at + 1])) return '!missing-value';
    this.#left[at] = undefined;
    if (attached === undefined) this.#left[at + 1] = undefined;
    return attached ?? next;
  }
  freeIfGiven(): string | undefined {
    const at = this.#left.findIndex((each, index) => each !== undefined && index !== this.#end);
    return at < 0 ? undefined : this.#left.splice(at, 1, undefined)[0];
  }
}

describe('Args', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'abc'), minLength: 1, maxLength: 3 });
  const option = fc.tuple(fc.constantFrom('-', '-', '--'), letters, fc.constantFrom('', '', '', '=', '=a'));
  const line = fc.array(
    fc.oneof({ weight: 3, arbitrary: option.map((parts) => parts.join('')) }, fc.constantFrom('a', 'x', '', '-', '--')),
  );
  const questions = fc.array(
    fc.tuple(fc.constantFrom('has', 'flag', 'flag', 'valueIfGiven', 'freeIfGiven'), fc.constantFrom(...'abc')),
    { maxLength: 20, size: 'max' },
  );

  fuzz('in any order of questions, it answers as a plain search does', fc.tuple(line, questions), ([words, asked]) => {
    const args = new Args(words);
    const model = new PlainArgs(words);
    for (const [method, name] of asked) {
      const ask = (subject: Args | PlainArgs): unknown =>
        method === 'freeIfGiven' ? subject.freeIfGiven() : subject[method](name);
      const answer = outcomeOf(words.length, () => ask(args));
      same(answer, ask(model));
    }
    const left = words.flatMap(() => model.freeIfGiven() ?? []);
    same(args.finish(), left);
  });
});

describe('splitArgs', () => {
  const unit = fc.constantFrom(...` \t\n\r''""\\\\ab$#=\0🚀`, '\ud83d', '\\\n');
  const text = fc.oneof(fc.string({ unit, maxLength: 20, size: 'max' }), fc.string({ unit: 'binary' }));

  /** The shell's quoting rules, one character at a time. */
  function plainSplit(line: string): string[] | '!unclosed-quote' {
    const words: string[] = [];
    let isInWord = false;
    let quote = '';
    const add = (part: string): void => {
      words.push((isInWord ? words.pop() : '') + part);
      isInWord = true;
    };
    for (let at = 0; at < line.length; at++) {
      const [character, next] = [line[at], line[at + 1]];
      if (character === '\\' && next && (!quote || (quote === '"' && '"\\$`\n'.includes(next)))) {
        if (line[++at] !== '\n') add(next);
      } else if (character === quote) quote = '';
      else if (!quote && `'"`.includes(character)) {
        quote = character;
        add('');
      } else if (!quote && ' \t\n'.includes(character)) isInWord = false;
      else add(character);
    }
    return quote ? '!unclosed-quote' : words;
  }

  fuzz('any text gives the words that the rules give, or unclosed-quote', text, (line) => {
    const words = outcomeOf(line.length, () => splitArgs(line));
    same(words, plainSplit(line));
  });

  fuzz('it undoes joinArgs', fc.array(text), (words) => same(splitArgs(joinArgs(words)), words));
});
