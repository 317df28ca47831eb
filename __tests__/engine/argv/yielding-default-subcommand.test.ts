import { Flag, Param, Positional, Subcommand, parseIntoAsync, sourceOf } from 'argclass';
import { accepts, parse, rejects } from '../../support/parsing.js';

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

  describe('skips as many option values as the parser would', () => {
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

  test('sources keep their indexes in argv', () => {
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
