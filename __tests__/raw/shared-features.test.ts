// The syntax keys and types that `argclass/raw` shares with classes either work or are rejected.
import { SchemaError } from 'argclass';
import { Args, Lexer, scan } from 'argclass/raw';
import { bytes, duration } from 'argclass/types';
import { errorOf } from './problems.js';

test('a reusable type converts, is told which argument it reads, and gives its tip', () => {
  const args = new Args('--size 4k --wait 2s x 30');
  const numbers: number[] = [args.value('size', bytes), args.value('wait', duration())];
  expect(numbers).toEqual([4096, 2000]);
  expect(args.free({ parse: (_: string, source: object) => source })).toEqual({ from: 'argv', index: 4 });
  expect(errorOf(() => args.free(duration)).message).toMatch(/takes a duration, not '30'\n {2}tip: add a unit/);
});

test('scan gives a flag a true or false that follows it', () => {
  const { options, positionals } = scan('--raw false -ab true --keep 1 --on=x true', {
    syntax: { spacedFlagValues: true },
  });
  expect(Object.fromEntries(options)).toEqual({ raw: ['false'], a: [], b: ['true'], keep: [], on: ['x'] });
  expect(positionals).toEqual(['1', 'true']);
});

test.each([
  () => scan([], { syntax: { looseNames: true } }),
  () => new Lexer([], { looseNames: true }),
  () => new Lexer([], { spacedFlagValues: true }),
  // @ts-expect-error A tuple takes several arguments.
  () => new Args('a').free(['string', 'integer']),
])('what needs declarations is a SchemaError: %#', (call) => {
  expect(call).toThrow(SchemaError);
});
