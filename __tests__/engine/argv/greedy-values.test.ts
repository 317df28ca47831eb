import { Alias, Command, Flag, Param, toArgv } from 'argclass';
import { complete } from 'argclass/completion';
import { accepts, expectSchemaError, parse, rejects } from '../../support/parsing.js';

class Runner {
  @Param({ greedyValues: true }) @Alias('n') nodeOption: string[] = [];
  @Param({ greedyValues: true, arity: { min: 1, max: 2 } }) pair: string[] = [];
  @Param({ greedyValues: true, choices: ['--fast', '--slow'] }) mode?: string;
  @Param() out = '';
  @Flag() fast = false;
}

describe('greedyValues on one param', () => {
  accepts(Runner, [
    ['--node-option --fast -n --inspect', { nodeOption: ['--fast', '--inspect'], fast: false }],
    ['-n -- -n --help', { nodeOption: ['--', '--help'] }],
    // Only the values that it needs are taken greedily.
    ['--pair --fast --fast', { pair: ['--fast'], fast: true }],
  ]);
  rejects(Runner, [
    ['--out --fast', 'missing-value'],
    ['--node-option', 'missing-value'],
  ]);

  test('false wins over the syntax', () => {
    @Command({ syntax: { greedyValues: true } })
    class Careful {
      @Param({ greedyValues: false }) out = '';
      @Param() name = '';
      @Flag() fast = false;
    }
    expect(parse(Careful, '--name --fast')).toMatchObject({ name: '--fast', fast: false });
    expect(() => parse(Careful, '--out --fast')).toThrow("'--out' needs a value");
  });

  test('toArgv can write its value as the next argument', () => {
    const settings = { syntax: { longValue: 'next', shortValue: 'none', shortEquals: false } } as const;
    @Command(settings)
    class Spaced extends Runner {}
    expect(toArgv(parse(Spaced, '--node-option --fast'))).toEqual(['--node-option', '--fast']);
  });

  test('Tab offers its values and no options', async () => {
    const candidates = await complete(new Runner(), ['--mode', '--']);
    expect(candidates.map(({ value }) => value)).toEqual(['--fast', '--slow']);
  });

  test.each([{ arity: 'optional' }, { arity: 'rest' }, { implicit: 'x' }, { arity: { min: 0 } }])(
    'is an error with %j',
    (options) => {
      class Wrong {
        @Param({ greedyValues: true, type: 'string', ...(options as object) }) out: never = undefined as never;
      }
      expectSchemaError(Wrong, 'Wrong.out', /greedyValues.*remove/);
    },
  );
});
