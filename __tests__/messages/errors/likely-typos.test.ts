import { Alias, Flag, Param, Positional, Rest, Subcommand, type Environment } from 'argclass';
import { earlyExit, failure, parse, rejects } from '../../support/parsing.js';

function warningsOf(Class: new () => object, line: string, env: Environment = {}): string[] {
  const warnings: string[] = [];
  parse(Class, line, { env, warn: (message) => warnings.push(message) });
  return warnings;
}

function onlyProblem(Class: new () => object, line: string, env: Environment = {}): string {
  const { problems, message } = failure(Class, line, { env });
  expect(problems).toHaveLength(1);
  return /tip: (.*)/.exec(message)?.[1] ?? '';
}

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

describe('true or false after a flag', () => {
  test.each([
    ['--dry-run false a', '--dry-run=false'],
    ['a -n True', '--dry-run=true'],
    ['--no-watch false', '--watch=true'],
  ])('%s says to write %s', (line, mend) =>
    expect(warningsOf(Wipe, line)).toEqual([expect.stringContaining(`write '${mend}'`)]),
  );

  test.each([
    '--dry-run=true false',
    '--cache false',
    '--dry-run -- false',
    '--dry-run a false',
    '--dry-run falsehood',
  ])('%s is meant', (line) => expect(warningsOf(Wipe, line)).toEqual([]));

  test('a command that is passed through is meant', () => {
    class Sudo {
      @Flag() n = false;
      @Positional({ passthrough: true }) command: string[] = [];
    }
    expect(warningsOf(Sudo, '-n true')).toEqual([]);
  });

  test('is the tip where it pushes another word out', () =>
    expect(onlyProblem(One, '--port 1 --dry-run false a')).toContain('--dry-run=false'));
});

describe('options that npm took', () => {
  const npm = { npm_lifecycle_event: 'wipe', npm_config_user_agent: 'npm/11.0.0', npm_config_cache: '/c' };

  test('are named in one line, with what to type', () => {
    expect(warningsOf(Wipe, 'a', { ...npm, npm_config_dry_run: 'true', npm_config_watch: '' })).toEqual([
      "npm took '--dry-run' and '--no-watch' for itself; to pass options on, put '--' before them: npm run wipe -- --dry-run --no-watch",
    ]);
  });

  test.each<[string, Environment]>([
    ['', npm],
    ['--dry-run', { ...npm, npm_config_dry_run: 'true' }],
    ['', { npm_config_dry_run: 'true' }],
    ['', { ...npm, npm_config_dry_run: 'true', npm_command: 'publish' }],
    ['', { ...npm, npm_config_dry_run: 'true', npm_config_user_agent: 'yarn/1.22.0' }],
  ])('row %# is no slip', (line, env) => expect(warningsOf(Wipe, line, env)).toEqual([]));

  test('are the tip where their values are left over', () => {
    expect(onlyProblem(One, 'a 80', { ...npm, npm_config_port: 'true' })).toContain('npm run wipe -- --port');
  });
});

describe("a '--' before options", () => {
  const pnpm = { npm_lifecycle_event: 'wipe', npm_config_user_agent: 'pnpm/9.15.9' };

  test('warns only where pnpm passed it on', () => {
    class Forward {
      @Flag() dryRun = false;
      @Rest() words: string[] = [];
    }
    expect(warningsOf(Wipe, '-- --port=1 a', pnpm)).toEqual([expect.stringMatching(/^pnpm.*leave the '--' out$/)]);
    expect(warningsOf(Wipe, '-- --port=1 a')).toEqual([]);
    expect(warningsOf(Wipe, '-- -x a', pnpm)).toEqual([]);
    expect(warningsOf(Forward, '-- --dry-run', pnpm)).toEqual([]);
  });

  test('is one problem on a line that fails', () =>
    expect(onlyProblem(One, '-- --port 81 a')).toContain("leave the '--' out"));
});

describe('subcommands', () => {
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

  test("a sibling's name among the default one's words warns, unless that one is named", () => {
    expect(warningsOf(Site, '--port 1 preview')).toEqual([
      "'preview' is read as an argument of 'dev'; to run that command, put it first",
    ]);
    expect(['dev preview', '-- preview', '--port 1 -- preview'].flatMap((line) => warningsOf(Site, line))).toEqual([]);
    expect(onlyProblem(Site, '--port 1 preview --strict a')).toContain('put it first');
  });

  test('a nested one at the root, and its key at the top of config, get a tip', () => {
    expect(onlyProblem(Dock, 'prune')).toBe("did you mean 'image prune'?");
    expect(failure(Dock, '', { config: { strict: true } }).message).toContain("under the key 'image.prune'");
  });

  test('help is the help of one that has no place for the word', () => {
    expect(earlyExit(Dock, 'image prune help').text).toContain('--strict');
    expect(earlyExit(Dock, 'up here help').text).toContain('--port');
    expect(parse(Dock, 'up help').up?.root).toBe('help');
  });
  rejects(Dock, [['image prune -- help', 'unexpected-argument']]);
});
