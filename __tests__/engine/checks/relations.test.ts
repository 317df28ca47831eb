import { Command, Flag, Group, Param, Positional, Subcommand, parseIntoAsync, sourceOf, toArgv } from 'argclass';
import { accepts, expectSchemaError, parse, rejects } from '../../support/parsing.js';

const survives = (Class: new () => object, lines: string[]): void =>
  test.each(lines)('toArgv says %s again', (line) => {
    const first = parse(Class, line);
    expect(parse(Class, toArgv(first))).toEqual(first);
  });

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
  survives(Tool, ['--licence', 'login --user a']);

  test('no default subcommand starts for it', () => {
    class Site {
      @Flag({ standalone: true }) licence = false;
      @Subcommand(Login, { default: true }) login?: Login;
    }
    expect(parse(Site, '--licence').login).toBeUndefined();
  });
});

describe('a conflict excuses a required field', () => {
  class Tool {
    @Flag({ conflicts: ['input'] }) list = false;
    @Flag() all = false;
    @Param({ required: true, conflicts: ['all'] }) input!: string;
  }
  accepts(Tool, [
    ['--list', { list: true }],
    ['--all', { all: true }],
  ]);
  rejects(Tool, [
    ['--no-list', 'missing-required'],
    ['--list --input a', 'broken-rule'],
  ]);
  survives(Tool, ['--list']);
});

describe('implies', () => {
  class Logs {
    @Flag({ implies: { level: 'all', tags: ['x'] } }) debug = false;
    @Param({ env: 'LEVEL', required: true }) level!: string;
    @Param() tags: string[] = [];
  }
  class Tool {
    @Flag({ implies: { debug: true }, env: 'DEV' }) dev = false;
    @Flag({ implies: { level: 'all' } }) debug = false;
    @Flag({ implies: { level: 'none' } }) silent = false;
    @Flag({ conflicts: ['debug'] }) fast = false;
    @Param({ env: 'L', choices: ['none', 'few', 'all'] }) level = 'few';
  }
  accepts(Tool, [
    ['--dev', { debug: true, level: 'all' }],
    ['--dev --no-debug', { debug: false, level: 'few' }],
    ['--debug', { level: 'none' }, { env: { L: 'none' } }],
    ['--debug --silent', { level: 'none' }],
    ['--silent --debug', { level: 'all' }],
  ]);
  rejects(Tool, [
    [
      '--dev --fast',
      { code: 'broken-rule', message: "'--fast' and '--debug' (implied by '--dev') cannot be used together" },
    ],
  ]);
  survives(Tool, ['--dev', '--dev --no-debug', '--debug --level few']);

  test('sourceOf names the field that implied it', () => {
    expect(sourceOf(parse(Tool, '--dev'), 'level')).toEqual({ from: 'default', impliedBy: 'debug' });
  });

  test('what a variable implies gives way to a word, with all that it implies in turn', () => {
    expect(parse(Tool, '--fast', { env: { DEV: '1' } })).toMatchObject({ fast: true, debug: false, level: 'few' });
  });

  test('satisfies required, works in a group, and gives each instance its own list', () => {
    class Outer {
      @Group({ prefix: 'log' }) log = new Logs();
    }
    parse(Outer, '--log-debug').log.tags.push('changed');
    expect(parse(Outer, '--log-debug').log).toEqual({ debug: true, level: 'all', tags: ['x'] });
  });

  test('names a value that the field can hold', () => {
    class Wrong {
      @Flag({ implies: { level: 'loud' } }) debug = false;
      @Param({ choices: ['few', 'all'] }) level = 'few';
    }
    expectSchemaError(Wrong, 'Wrong.debug', 'few or all');
  });
});

describe('rules on values', () => {
  @Command({
    rules: [
      { if: { equals: ['mode', 'prod'] }, then: 'key' },
      { if: { equals: ['tag', 'tls'] }, then: { not: { equals: ['port', 80] } } },
      { if: { not: 'key' }, then: { equals: ['port', 80] } },
    ],
  })
  class Tool {
    @Param() mode = 'prod';
    @Param({ type: 'string' }) key?: string;
    @Param() port = 80;
    @Param() tag: string[] = [];
  }
  accepts(Tool, [
    ['--mode dev', { mode: 'dev' }],
    ['--key k --tag tls --port 443', { port: 443 }],
  ]);
  rejects(Tool, [
    ['', { code: 'broken-rule', message: "'--key' is required when '--mode' is 'prod'" }],
    [
      '--key k --tag a --tag tls',
      { code: 'broken-rule', message: "'--port' set to '80' is not allowed when '--tag' is 'tls'" },
    ],
    ['--mode dev --port 1', { code: 'broken-rule', message: "'--port' must be '80' when '--key' is not given" }],
  ]);
});

describe('a default subcommand that yields', () => {
  class Dev {
    @Param() port = 0;
    @Param({ arity: 'optional' }) open?: string | boolean;
    @Positional({ type: 'string' }) root?: string;
  }
  class Build {
    @Param() port = 0;
    @Param() minify = '';
  }
  class Site {
    @Flag({ count: true, global: true }) v = 0;
    @Subcommand(Dev, { default: true, yields: true }) dev?: Dev;
    @Subcommand(Build) build?: Build;
  }
  accepts(Site, [
    ['--port 1 build', { dev: undefined, build: { port: 1 } }],
    ['-v --port=1 -v build -v', { v: 3, build: { port: 1 } }],
    ['--minify build build', { build: { minify: 'build' } }],
    ['--port 1 dev build', { dev: { port: 1, root: 'build' } }],
    ['--open build', { dev: { open: 'build' } }],
    ['--port 1 -- build', { dev: { root: 'build' } }],
  ]);
  rejects(Site, [
    ['--port x build', { code: 'invalid-value', index: 1 }],
    ['--port 1 site build', { code: 'unexpected-argument', index: 3 }],
    ['--prot 1 build', { code: 'unknown-option', index: 0, suggestions: ['--port'] }],
  ]);

  describe('counts the words that an option takes as the parse does', () => {
    class Serve extends Dev {
      @Flag() watch = false;
      @Flag({ count: true }) debug = 0;
    }
    class Pack extends Serve {}
    class Tool {
      @Subcommand(Serve, { default: true, yields: true }) serve?: Serve;
      @Subcommand(Pack) pack?: Pack;
    }
    const spaced = { syntax: { spacedFlagValues: true } };
    accepts(Tool, [
      ['--open pack', { pack: { open: true, root: undefined } }, { syntax: { longValue: 'joined' } }],
      ['--watch false pack', { pack: { watch: false, root: undefined } }, spaced],
    ]);
    rejects(Tool, [['--debug true pack', { code: 'unexpected-argument', index: 2 }, spaced]]);
  });

  test('sources keep their places in argv', () => {
    const site = parse(Site, '--port 1 build');
    expect([sourceOf(site, 'build'), sourceOf(site.build as Build, 'port')]).toEqual([
      { from: 'argv', index: 2 },
      { from: 'argv', index: 0 },
    ]);
  });

  test('works among lazy subcommands', async () => {
    class Lazy {
      @Subcommand(async () => Dev, { default: true, yields: true }) dev?: Dev;
      @Subcommand(async () => Build) build?: Build;
    }
    expect(await parseIntoAsync(new Lazy(), '--minify x build')).toMatchObject({ build: { minify: 'x' } });
    expect(await parseIntoAsync(new Lazy(), '--open build')).toMatchObject({ dev: { open: 'build' } });
  });
});
