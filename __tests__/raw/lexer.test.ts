import { z } from 'zod';
import { SchemaError, UsageError, dialects } from 'argclass';
import { Lexer, type Syntax, type Token } from 'argclass/raw';
import { errorOf, problemsOf } from './problems.js';

type Step = 'next' | 'value' | 'optionalValue' | 'values' | 'rest' | 'peek' | 'position';
type Case = [commandLine: string, steps: string, results: unknown[], syntax?: Partial<Syntax>];

const show = (token: Token | undefined): string | undefined =>
  token && (token.kind === 'value' ? token.value : `${token.kind}:${token.name}`);

/** Makes the named calls on one lexer; a problem shows as `!code`. */
function check(...[commandLine, steps, results, syntax]: Case): void {
  const lexer = new Lexer(commandLine, syntax);
  const actual = (steps.split(' ') as Step[]).map((step) => {
    try {
      return step === 'next' ? show(lexer.next()) : step === 'position' ? lexer.position : lexer[step]();
    } catch (error) {
      if (error instanceof UsageError) return `!${error.problems[0].code}`;
      throw error;
    }
  });
  expect(actual).toEqual(results);
}

function cases(title: string, all: Case[]): void {
  describe(title, () => {
    for (const each of all) test(`${each[0]} | ${each[1]} ${JSON.stringify(each[3]) ?? ''}`, () => check(...each));
  });
}

/** A lexer that has read its first token. */
function started(commandLine: string, syntax?: Partial<Syntax>): Lexer {
  const lexer = new Lexer(commandLine, syntax);
  lexer.next();
  return lexer;
}

cases('next', [
  ['-j 4 in - -- -zz', 'next value next next next next', ['short:j', '4', 'in', '-', '-zz', undefined]],
  ["'' -5 ---x", 'next next next', ['', 'short:5', 'long:-x']],
  ['-- -- --a', 'next next next next', ['--', '--a', undefined, undefined]],
  ['--mode=a=b x', 'next next next', ['long:mode', '!unexpected-value', 'x']],
  ['-k=v', 'next next next', ['short:k', '!unexpected-value', undefined]],
  ['-k= --a=', 'next next next next', ['short:k', '!unexpected-value', 'long:a', '!unexpected-value']],
  ['-= --=x', 'next next value', ['short:=', 'long:', 'x']],
  ['-🚀\ud83dé', 'next next next', ['short:🚀', 'short:\ud83d', 'short:é']],
]);

cases('value', [
  ['-kofile', 'next next value next', ['short:k', 'short:o', 'file', undefined]],
  ['-o -- -w', 'next value next', ['short:o', '--', 'short:w']],
  ['-o', 'next value next', ['short:o', '!missing-value', undefined]],
  ['-🚀go --ñ=5', 'next value next value', ['short:🚀', 'go', 'long:ñ', '5']],
  ['-o=v -o= -o==v', 'next value next value next value', ['short:o', 'v', 'short:o', '', 'short:o', '=v']],
  ['--at=1 -2', 'next value value value', ['long:at', '1', '-2', '!missing-value']],
  ['-a', 'value value', ['-a', '!missing-value']],
]);

cases('optionalValue', [
  ['--color auto', 'next optionalValue next', ['long:color', undefined, 'auto']],
  [
    '--color= -cx',
    'next optionalValue next optionalValue optionalValue',
    ['long:color', '', 'short:c', 'x', undefined],
  ],
]);

cases('values', [
  ['-px - y -k', 'next values next', ['short:p', ['x', '-', 'y'], 'short:k']],
  ['--pick=x y', 'next values next', ['long:pick', ['x'], 'y']],
  ['-p=x y', 'next values next', ['short:p', ['x'], 'y']],
  ['-p -- x', 'next values next', ['short:p', '!missing-value', 'x']],
  ['-p a -5', 'next values next', ['short:p', ['a'], 'short:5']],
  ['-p -k', 'next values next', ['short:p', '!missing-value', 'short:k']],
  ['-- a -b', 'next values', ['a', ['-b']]],
]);

cases('rest, peek and position', [
  ['lint --fix -- -a=b', 'next peek rest next', ['lint', '--fix', ['--fix', '--', '-a=b'], undefined]],
  ['-kw x', 'next rest rest', ['short:k', '!unexpected-value', ['x']]],
  ['--k=v x', 'next rest rest', ['long:k', '!unexpected-value', ['x']]],
  ['-ab c', 'next peek next', ['short:a', 'c', 'short:b']],
  ['-ab -cv', 'position next next position next value position', [0, 'short:a', 'short:b', 1, 'short:c', 'v', 2]],
  ['-d v -- w', 'next value position next position peek', ['short:d', 'v', 2, 'w', 4, undefined]],
]);

cases('syntax', [
  ['-o=v', 'next value', ['short:o', '=v'], { shortEquals: false }],
  ['-k=', 'next next', ['short:k', 'short:='], dialects.gnu],
  ['-k a -w --', 'next next next next', ['short:k', 'a', '-w', '--'], dialects.posix],
  ['-io a b', 'next value next value', ['short:i', 'a', 'short:o', 'b'], dialects.clargs],
  ['-oj8 a', 'next optionalValue next value', ['short:o', undefined, 'short:j', '8'], dialects.clargs],
  ['-ofile x', 'next value next', ['short:o', '!missing-value', 'x'], dialects.cliargs],
  ['caf\uFFFD x', 'next next', ['!invalid-unicode', 'x'], dialects.cliargs],
  ['-out a -k --in=b', 'next value next next value', ['long:out', 'a', 'short:k', 'long:in', 'b'], dialects.singleDash],
  ['/out:C:/a /k:1 -x', 'next value next value next', ['long:out', 'C:/a', 'short:k', '1', '-x'], dialects.windows],
  ['-kw -ofile', 'next next next value', ['short:k', '!unexpected-value', 'short:o', 'file'], { clusters: false }],
  ['--out a', 'next value next', ['long:out', '!missing-value', 'a'], { longValue: 'joined' }],
  ['--out=a b', 'next value next', ['long:out', '!unexpected-value', 'b'], { longValue: 'next' }],
  ['-- -k', 'next next', ['--', '-k'], { terminator: 'keep' }],
  ['-- -k', 'next next', ['--', 'short:k'], { terminator: false }],
  ['-5', 'next', ['short:5'], { negativeNumbers: true }],
  ['+p -a +k', 'next values next', ['short:p', ['-a'], 'short:k'], { shortPrefix: '+' }],
]);

test('iteration gives plain tokens, and continues after a break', () => {
  const lexer = new Lexer('-a --bc d');
  const [first] = lexer;
  expect([first, ...lexer]).toStrictEqual([
    { kind: 'short', name: 'a' },
    { kind: 'long', name: 'bc' },
    { kind: 'value', value: 'd' },
  ]);
});

test('a later change to argv does not reach the lexer', () => {
  const argv = ['a'];
  const lexer = new Lexer(argv);
  argv.push('b');
  expect(lexer.rest()).toEqual(['a']);
});

describe('types', () => {
  test('names, constructors, functions and schemas all convert', () => {
    expect(started('-j -25').value('integer')).toBe(-25);
    expect(started('-j7').optionalValue(BigInt)).toBe(7n);
    expect(started('-p 1 2').values(z.coerce.number())).toEqual([1, 2]);
    expect(started('-p a,b').value((text) => text.split(','))).toEqual(['a', 'b']);
  });

  test('an invalid value names its option and argument, and the lexer continues', () => {
    const lexer = started('--ratio 1 1,5 -k');
    const { message, problems } = errorOf(() => lexer.values('number'));
    expect(message).toBe("error: '--ratio' takes a number, not '1,5'\n  tip: use a point for decimals: 1.5\n");
    expect(problems).toMatchObject([{ code: 'invalid-value', index: 2, suggestions: ['1.5'] }]);
    expect(show(lexer.next())).toBe('short:k');
  });
});

describe('unexpected', () => {
  test('it finds the argument of each token, even an earlier one', () => {
    const lexer = new Lexer('--x -ab file');
    expect([...lexer].flatMap((token) => lexer.unexpected(token).problems)).toEqual([
      { code: 'unknown-option', message: "unknown option '--x'", index: 0 },
      { code: 'unknown-option', message: "unknown option '-a'", index: 1 },
      { code: 'unknown-option', message: "unknown option '-b'", index: 1 },
      { code: 'unexpected-argument', message: "unexpected argument 'file'", index: 2 },
    ]);
  });

  test('it spells the option as typed, and a copied token in the syntax', () => {
    const lexer = new Lexer('a --xy', dialects.singleDash);
    const [, token] = lexer;
    expect(lexer.unexpected(token).message).toBe("error: unknown option '--xy'\n");
    expect(lexer.unexpected({ ...token }).problems).toMatchObject([{ message: "unknown option '-xy'", index: 1 }]);
  });

  test('the end of the command line is a missing argument', () => {
    expect(new Lexer([]).unexpected(undefined).problems[0].code).toBe('missing-required');
  });

  test("a user's text is escaped and truncated", () => {
    const lexer = new Lexer([`--\x1b[2J${'x'.repeat(5000)}`]);
    expect(lexer.unexpected(lexer.next()).message).toMatch(/^error: unknown option '--\\x1b\[2Jx{1,200}…'\n$/);
  });
});

test('a missing or unread value names its option and argument', () => {
  const lexer = started('a -ko');
  lexer.next();
  lexer.next();
  expect(errorOf(() => lexer.value()).problems).toEqual([
    { code: 'missing-value', message: "'-o' needs a value", index: 1 },
  ]);
  expect(errorOf(() => started('--key=hunter2').next()).message).toBe("error: '--key' takes no value\n");
  expect(problemsOf(() => new Lexer('a "b'))).toEqual(['unclosed-quote@1']);
});

test('misuse of the API throws a SchemaError, and consumes no argument', () => {
  expect(() => new Lexer([1] as never)).toThrow(SchemaError);
  expect(() => new Lexer([], { cluster: true } as never)).toThrow("Lexer: syntax has no key 'cluster'");
  const lexer = started('-j 4');
  expect(() => lexer.value('int' as never)).toThrow(/^Lexer.value: type must be .*integer/);
  expect(lexer.value()).toBe('4');
  expect(() => started('-j 4').value(async (text) => text)).toThrow(SchemaError);
});
