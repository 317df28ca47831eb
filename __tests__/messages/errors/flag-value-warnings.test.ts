import { Alias, Flag, Param, Positional } from 'argclass';
import { tipOf, warningsOf } from '../../support/parsing.js';

class Wipe {
  @Flag() @Alias('n') dryRun = false;
  @Flag() watch = true;
  @Param() cache = '';
  @Positional() files: string[] = [];
}
class One {
  @Flag() dryRun = false;
  @Param(true) port = 0;
  @Positional() file = '';
}

describe('true or false after a flag', () => {
  test.each([
    ['--dry-run false a', '--dry-run=false'],
    ['a -n True', '--dry-run=true'],
    ['--no-watch false', '--watch=true'],
  ])('%s says to write %s', (commandLine, fix) =>
    expect(warningsOf(Wipe, commandLine)).toEqual([expect.stringContaining(`write '${fix}'`)]),
  );

  test.each([
    '--dry-run=true false',
    '--cache false',
    '--dry-run -- false',
    '--dry-run a false',
    '--dry-run falsehood',
  ])('%s gives no warning', (commandLine) => expect(warningsOf(Wipe, commandLine)).toEqual([]));

  test('a command that is passed through gives no warning', () => {
    class Sudo {
      @Flag() n = false;
      @Positional({ passthrough: true }) command: string[] = [];
    }
    expect(warningsOf(Sudo, '-n true')).toEqual([]);
  });

  test('becomes the tip when it displaces a positional', () =>
    expect(tipOf(One, '--port 1 --dry-run false a')).toContain('--dry-run=false'));
});
