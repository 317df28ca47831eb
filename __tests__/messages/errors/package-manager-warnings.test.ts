import { Alias, Flag, Param, Positional, Rest, type Environment } from 'argclass';
import { tipOf, warningsOf } from '../../support/parsing.js';

class Wipe {
  @Flag() @Alias('n') dryRun = false;
  @Flag() watch = true;
  @Param() cache = '';
  @Param() port = 0;
  @Positional() files: string[] = [];
}
class One {
  @Flag() dryRun = false;
  @Param(true) port = 0;
  @Positional() file = '';
}

describe('options that npm took', () => {
  const npm = { npm_lifecycle_event: 'wipe', npm_config_user_agent: 'npm/11.0.0', npm_config_cache: '/c' };

  test('are named in one line, with what to type', () => {
    expect(warningsOf(Wipe, 'a', { env: { ...npm, npm_config_dry_run: 'true', npm_config_watch: '' } })).toEqual([
      "npm took '--dry-run' and '--no-watch' for itself; to pass options on, put '--' before them: npm run wipe -- --dry-run --no-watch",
    ]);
  });

  test.each<[string, Environment]>([
    ['', npm],
    ['--dry-run', { ...npm, npm_config_dry_run: 'true' }],
    ['', { npm_config_dry_run: 'true' }],
    ['', { ...npm, npm_config_dry_run: 'true', npm_command: 'publish' }],
    ['', { ...npm, npm_config_dry_run: 'true', npm_config_user_agent: 'yarn/1.22.0' }],
  ])('row %# gives no warning', (commandLine, env) => expect(warningsOf(Wipe, commandLine, { env })).toEqual([]));

  test('become the tip when their values are left over', () => {
    expect(tipOf(One, 'a 80', { env: { ...npm, npm_config_port: 'true' } })).toContain('npm run wipe -- --port');
  });
});

describe("a '--' before options", () => {
  const pnpm = { npm_lifecycle_event: 'wipe', npm_config_user_agent: 'pnpm/9.15.9' };

  test('warns only where pnpm passed it on', () => {
    class Forward {
      @Flag() dryRun = false;
      @Rest() words: string[] = [];
    }
    expect(warningsOf(Wipe, '-- --port=1 a', { env: pnpm })).toEqual([
      expect.stringMatching(/^pnpm.*leave the '--' out$/),
    ]);
    expect(warningsOf(Wipe, '-- --port=1 a')).toEqual([]);
    expect(warningsOf(Wipe, '-- -x a', { env: pnpm })).toEqual([]);
    expect(warningsOf(Forward, '-- --dry-run', { env: pnpm })).toEqual([]);
  });

  test('is one problem on a command line that fails', () =>
    expect(tipOf(One, '-- --port 81 a')).toContain("leave the '--' out"));
});
