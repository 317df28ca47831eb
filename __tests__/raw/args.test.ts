import { SchemaError } from 'argclass';
import { Args } from 'argclass/raw';
import { errorOf, problemsOf } from './problems.js';

test('a whole command line, read one query at a time', () => {
  const args = new Args('build -vv --jobs=8 a --odd');
  expect(args.subcommand()).toBe('build');
  expect(args.value(['j', 'jobs'], 'integer')).toBe(8);
  expect([args.has('v'), args.flag('v'), args.flag(['v', 'verbose']), args.flag('v')]).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(args.free()).toBe('a');
  expect(args.finish()).toEqual(['--odd']);
  expect(args.finish()).toEqual([]);
});

describe('values', () => {
  test.each(['--key v', '--key=v', '-k v', '-kv', '-k=v', '--k v', '--k=v'])('%s', (commandLine) => {
    const args = new Args(commandLine);
    expect([args.value(['-k', '--key']), args.finish()]).toEqual(['v', []]);
  });

  test.each(['--value', '-', '--', ''])('the next argument is taken, even %j', (arg) => {
    expect(new Args(['--key', arg]).value('key')).toBe(arg);
  });

  test('each occurrence is returned once, in argv order', () => {
    const args = new Args('--tag a -t b -tc -t -t --tag=');
    expect(args.value(['t', 'tag'])).toBe('a');
    expect(args.allValues(['t', 'tag'])).toEqual(['b', 'c', '-t', '']);
    expect([args.allValues('t'), args.valueIfGiven('tag')]).toEqual([[], undefined]);
  });

  test('a name matches whole, and not inside the value of another', () => {
    const args = new Args('--keys=1 -ofile');
    expect([args.valueIfGiven('key'), args.valueIfGiven('f')]).toEqual([undefined, undefined]);
    expect([args.value('o'), args.flag('f'), args.has('i')]).toEqual(['file', false, false]);
  });

  test('a param behind flags is found once they are taken, and keeps its place in the order', () => {
    const args = new Args('-qj1 -vj2 -j3 -vqj 4');
    while (args.flag('v'));
    while (args.flag('q'));
    expect(args.allValues('j', 'integer')).toEqual([1, 2, 3, 4]);
  });

  test('a missing value is not taken from a later argument', () => {
    const args = new Args('--out --jobs 4 file');
    args.value('jobs');
    expect(problemsOf(() => args.value('out'))).toEqual(['missing-value@0']);
    expect(args.finish()).toEqual(['--out', 'file']);
  });
});

describe('flags', () => {
  test('what is left of a cluster is still an argument', () => {
    const args = new Args('-a🚀bc=1');
    expect([args.flag('🚀'), args.flag('c'), args.flag('1')]).toEqual([true, false, false]);
    expect(args.finish()).toEqual(['-abc=1']);
  });

  test('one with a value is seen, and left for finish', () => {
    const args = new Args('--force=no');
    expect([args.has('force'), args.flag('force'), args.finish()]).toEqual([true, false, ['--force=no']]);
  });

  test('the exponent of a number is no flag', () => {
    const args = new Args('-1e5 -46');
    expect([args.flag('e'), args.flag('6'), args.free('number')]).toEqual([false, true, -100_000]);
  });
});

describe('free arguments', () => {
  test('subcommands nest, and stop at a dash', () => {
    const args = new Args('remote add -f name');
    expect([args.subcommand(), args.subcommand(), args.subcommand()]).toEqual(['remote', 'add', undefined]);
    expect([args.free(), args.freeIfGiven(), args.freeIfGiven()]).toEqual(['-f', 'name', undefined]);
  });

  test('after -- there is no option and no subcommand', () => {
    const args = new Args('-- go -k --out=x --');
    expect([args.subcommand(), args.has('k'), args.flag('k')]).toEqual([undefined, false, false]);
    expect([args.free(), args.valueIfGiven('out')]).toEqual(['go', undefined]);
    expect(args.finish()).toEqual(['-k', '--out=x', '--']);
  });

  test('a -- taken as a value ends nothing', () => {
    const args = new Args('-s -- -k -- -k');
    expect([args.value('s'), args.flag('k'), args.flag('k'), args.finish()]).toEqual(['--', true, false, ['-k']]);
  });
});

test.each<[string, (args: Args) => unknown, string, string]>([
  ['', (args) => args.value(['o', 'out']), 'missing-required', "missing '--out'"],
  ['', (args) => args.value('🚀'), 'missing-required', "missing '-🚀'"],
  ['--', (args) => args.free(), 'missing-required', 'missing an argument'],
  ['a --out', (args) => args.valueIfGiven('out'), 'missing-value@1', "'--out' needs a value"],
  ['-j1 -j x', (args) => args.allValues('j', 'integer'), 'invalid-value@2', "'-j' takes a whole number, not 'x'"],
  ['-- x', (args) => args.free('number'), 'invalid-value@1', "argument 2 takes a number, not 'x'"],
])('%j is rejected: %#', (commandLine, ask, problem, message) => {
  expect(problemsOf(() => ask(new Args(commandLine)))).toEqual([problem]);
  expect(errorOf(() => ask(new Args(commandLine))).message).toBe(`error: ${message}\n`);
});

test.each<[string, (args: Args) => unknown, (args: Args) => unknown, unknown]>([
  ['--size q', (args) => args.value('size', 'integer'), (args) => args.value('size'), 'q'],
  ['a -sq', (args) => args.valueIfGiven('s', 'integer'), (args) => args.flag('q'), true],
  ['-j1 -j -v -j x', (args) => args.allValues('j', 'bigint'), (args) => args.allValues('j'), ['1', '-v', 'x']],
  ['--color', (args) => args.value('color'), (args) => args.flag('color'), true],
  ['x 1', (args) => args.free('number'), (args) => args.subcommand(), 'x'],
  ['-- x', (args) => args.freeIfGiven('number'), (args) => args.free(), 'x'],
  ['-n -- -v', (args) => args.value('n', 'number'), (args) => args.has('v'), false],
])('a failed query about %j consumes no argument', (commandLine, rejected, next, answer) => {
  const [asked, left] = [new Args(commandLine), new Args(commandLine)];
  for (const args of [asked, left]) errorOf(() => rejected(args));
  expect(next(asked)).toEqual(answer);
  expect(left.finish()).toEqual(new Args(commandLine).finish());
});

test('a flag that was picked out of a cluster stays taken after an error', () => {
  const args = new Args('-vjx');
  args.flag('v');
  errorOf(() => args.value('j', 'integer'));
  expect([args.flag('v'), args.finish()]).toEqual([false, ['-jx']]);
});

test('misuse of the API throws a SchemaError, and consumes no argument', () => {
  const args = new Args(Object.freeze(['-j4']));
  for (const names of [[], '', '--', undefined, [5]]) expect(() => args.flag(names as never)).toThrow(SchemaError);
  expect(() => args.value('j', 'int' as never)).toThrow(SchemaError);
  expect(() => args.valueIfGiven('absent', 'int' as never)).toThrow(SchemaError);
  expect(args.finish()).toEqual(['-j4']);
});
