import { Command, Flag, Param, Positional, Subcommand } from 'argclass';
import { earlyExit, failure, parse, rejects, tipOf, warningsOf } from '../../support/parsing.js';

describe('an option on the wrong side of a subcommand', () => {
  class Dev {
    @Param() port = 80;
    @Flag() open = false;
    @Flag({ hidden: true }) trace = false;
  }
  class Build {
    @Positional({ choices: ['site'] }) target?: 'site';
  }
  class Site {
    @Subcommand(Dev, { default: true, yields: true }) dev?: Dev;
    @Subcommand(Build) build?: Build;
  }
  class Rooted {
    @Positional() depth = 0;
    @Subcommand(Dev) dev?: Dev;
  }

  test.each(['--port 1 build', '--port 1 build site', '--port=1 build', 'build --port 1'])(
    '%s is one problem',
    (commandLine) => {
      const { problems, message } = failure(Site, commandLine);
      expect(problems).toMatchObject([{ code: 'unknown-option' }]);
      expect(message).toContain("'--port' belongs to the default command, not to 'build'");
    },
  );
  test('a hidden option is not mentioned', () =>
    expect(failure(Site, '--trace build').message).not.toContain('belongs'));
  rejects(Site, [['build --open x', ['unknown-option', 'invalid-value']]]);
  rejects(Rooted, [['--port x dev', 'unknown-option']]);
});

describe('errors under a default subcommand', () => {
  class Serve {
    @Param() port = 80;
    @Positional() root = '.';
  }
  @Command({ name: 'site', version: '2.0' })
  class Site {
    @Flag() debug = false;
    @Subcommand(Serve, { default: true }) serve?: Serve;
    @Subcommand(Serve) build?: Serve;
  }

  test.each(['www --version', '--bogus -V'])('--version still works in %s', (commandLine) => {
    expect(earlyExit(Site, commandLine).text).toBe('site 2.0\n');
  });

  test('the tip depends on whether the subcommand was typed', () => {
    expect(failure(Site, '--port 1 --debug').message).toContain("put it before the arguments for 'serve'");
    expect(failure(Site, 'serve --debug').message).toContain("put it before 'serve'");
  });

  test('suggests the command that the first argument may be a typo of', () => {
    expect(failure(Site, 'biuld a').message).toContain("tip: did you mean the command 'build'?");
  });
});

describe('a subcommand in the wrong place', () => {
  class Dev {
    @Param() port = 0;
    @Positional() root = '.';
  }
  class Preview {
    @Flag() strict = false;
  }
  class Image {
    @Subcommand(Preview) prune?: Preview;
  }
  class Site {
    @Subcommand(Dev, { default: true }) dev?: Dev;
    @Subcommand(Preview) preview?: Preview;
  }
  class Dock {
    @Subcommand(Image) image?: Image;
    @Subcommand(Dev) up?: Dev;
  }

  test("a subcommand's name among the default subcommand's arguments warns, unless the default was named", () => {
    expect(warningsOf(Site, '--port 1 preview')).toEqual([
      "'preview' is read as an argument of 'dev'; to run that command, put it first",
    ]);
    expect(
      ['dev preview', '-- preview', '--port 1 -- preview'].flatMap((commandLine) => warningsOf(Site, commandLine)),
    ).toEqual([]);
    expect(tipOf(Site, '--port 1 preview --strict a')).toContain('put it first');
  });

  test('a nested subcommand typed at the root, or its key at the top of the config, gets a tip', () => {
    expect(tipOf(Dock, 'prune')).toBe("did you mean 'image prune'?");
    expect(failure(Dock, '', { config: { strict: true } }).message).toContain("under the key 'image.prune'");
  });

  test("a trailing 'help' shows help if no positional can take it", () => {
    expect(earlyExit(Dock, 'image prune help').text).toContain('--strict');
    expect(earlyExit(Dock, 'up here help').text).toContain('--port');
    expect(parse(Dock, 'up help').up?.root).toBe('help');
  });
  rejects(Dock, [['image prune -- help', 'unexpected-argument']]);
});
