import { Command, Flag, Param, Subcommand } from 'argclass';
import { accepts, parse, rejects, roundTrips } from '../../support/parsing.js';

describe('standalone', () => {
  class Login {
    @Param(true) user!: string;
  }
  @Command()
  class Get {}
  @Command({ subcommandRequired: true, rules: [{ anyOf: ['token', 'jobs'] }], validate: (tool) => !!tool.token })
  class Tool {
    @Param(true) token!: string;
    @Param({ type: 'integer' }) jobs?: number;
    @Flag({ standalone: true, env: 'LICENCE', conflicts: ['quiet'] }) licence = false;
    @Flag() quiet = false;
    @Subcommand(Login, { standalone: true }) login?: Login;
    @Subcommand(Get) get?: Get;
  }
  accepts(Tool, [
    ['--licence', { licence: true }],
    ['login --user a', { login: { user: 'a' } }],
  ]);
  rejects(Tool, [
    ['login', { code: 'missing-required', field: 'user' }],
    ['get', 'missing-required'],
    ['--no-licence get', 'missing-required'],
    ['get', 'missing-required', { env: { LICENCE: '1' } }],
    ['--licence --jobs x', 'invalid-value'],
    ['--licence --quiet', 'broken-rule'],
  ]);
  roundTrips(Tool, ['--licence', 'login --user a']);

  test('does not select the default subcommand', () => {
    class Site {
      @Flag({ standalone: true }) licence = false;
      @Subcommand(Login, { default: true }) login?: Login;
    }
    expect(parse(Site, '--licence').login).toBeUndefined();
  });
});
