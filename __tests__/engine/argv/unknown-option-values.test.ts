import { Alias, Command, Flag, Param, Positional, Subcommand, Unknown, dialects, toArgv } from 'argclass';
import { accepts, parse } from '../../support/parsing.js';

@Command({})
class Build {}

class Wrapper {
  @Flag() @Alias('k') keep = false;
  @Unknown({ values: true }) extra: string[] = [];
  @Positional() files: string[] = [];
  @Subcommand(Build) build?: Build;
}

describe('@Unknown({ values: true })', () => {
  accepts(Wrapper, [
    ['a --depth 3 b', { extra: ['--depth', '3'], files: ['a', 'b'] }],
    ['--width=2 b', { extra: ['--width=2'], files: ['b'] }],
    ['--width= b', { extra: ['--width='], files: ['b'] }],
    ['--deep --keep', { extra: ['--deep'], keep: true }],
    ['--deep - a', { extra: ['--deep'], files: ['-', 'a'] }],
    ['--deep -- a', { extra: ['--deep'], files: ['a'] }],
    ['--deep build', { extra: ['--deep'], build: {} }],
    [['--name', ''], { extra: ['--name', ''], files: [] }],
    ['-kz 3', { extra: ['-z', '3'], keep: true }],
    ['-z3 a', { extra: ['-z3'], files: ['a'] }],
    ['/deep /keep /depth 3', { extra: ['/deep', '/depth', '3'], keep: true }, { syntax: dialects.windows }],
  ]);

  test('toArgv keeps a positional from becoming a value', () => {
    const argv = toArgv(parse(Wrapper, 'a --deep'));
    expect(parse(Wrapper, argv)).toMatchObject({ extra: ['--deep'], files: ['a'] });
  });

  test('a default subcommand that yields skips the values too', () => {
    class Dev {
      @Param() port = 0;
      @Unknown({ values: true }) extra: string[] = [];
    }
    class Tool {
      @Subcommand(Dev, { default: true, yields: true }) dev?: Dev;
      @Subcommand(Dev) preview?: Dev;
    }
    expect(parse(Tool, '--depth 3 preview').preview?.extra).toEqual(['--depth', '3']);
  });
});
