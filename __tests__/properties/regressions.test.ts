// Bugs that the property tests and fuzzers found, each reduced to a minimal case. Those in `toArgv` are with its tests.
import { Alias, Command, dialects, Flag, Opt, Param, parseInto, Positional, Subcommand, Unknown } from 'argclass';
import { duration } from 'argclass/types';
import { findProblems, tryParse } from './parse-results.js';

class Login {
  @Param({ secret: true }) @Alias('t') token = '';
  @Param({ type: 'integer' }) jobs = 1;
  @Flag() @Alias('k') keep = false;
}

class Forwarding extends Login {
  @Unknown() unknown: string[] = [];
}

@Command({ syntax: dialects.windows })
class OnWindows extends Login {}

class WithCommands extends Login {
  @Subcommand(Login) again?: Login;
}

test.each<[string, new () => object]>([
  ['--token = sesame', Login],
  ['\u2014toke sesame', Login],
  ['\u2013toke=sesame', Login],
  ['toke=sesame', Login],
  ['-toke sesame', Login],
  ['-- --toke sesame', Login],
  ['-- -ktsesame', Login],
  ['-- --tokensesame', Login],
  ['--jobs -toke=sesame', Login],
  ['--toke sesame', Forwarding],
  ['/tsesame', OnWindows],
  ['--toke=sesame help nothing', WithCommands],
])('the secret does not appear in the error for %j', (commandLine, Class) => {
  const { message } = tryParse(new Class(), commandLine.split(' ')) as Error;
  expect(message).toContain('***');
  expect(message).not.toContain('esame');
});

test('nothing is suggested that would leave a param with too few values', () => {
  class Opts {
    @Param({ arity: 2 }) pair: string[] = [];
    @Flag() force = false;
  }
  const [problem] = findProblems(new Opts(), ['--pair', '--force']);
  expect(problem).toMatchObject({ code: 'missing-value' });
  expect(problem).not.toHaveProperty('suggestions');
});

test('a control character in the default of @Opt is shown escaped', () => {
  class Opts {
    @Opt('jobs=\x1b[2J') jobs = 1;
  }
  expect(() => parseInto(new Opts(), [])).toThrow("not the default '\\x1b[2J'");
});

test("a default subcommand suggests its parent's option only where that option is allowed", () => {
  class Add {
    @Flag() force = false;
  }
  class Opts {
    @Flag() quiet = false;
    @Subcommand(Add, { default: true }) add?: Add;
  }
  expect(findProblems(new Opts(), ['--quite'])[0]?.suggestions).toEqual(['--quiet']);
  expect(findProblems(new Opts(), ['add', '--quite'])[0]).not.toHaveProperty('suggestions');
});

test('no subcommand is suggested after the position that subcommandAt allows', () => {
  class Add {}
  @Command({ subcommandAt: 0 })
  class Opts {
    @Positional() file = '';
    @Subcommand(Add) add?: Add;
  }
  const [problem] = findProblems(new Opts(), ['file', 'ad']);
  expect(problem).toMatchObject({ code: 'unknown-subcommand' });
  expect(problem).not.toHaveProperty('suggestions');
});

test('implies sets a tuple element of a reusable type, as it does a field of that type', () => {
  class Opts {
    @Param({ type: [duration, 'integer'] }) retry?: [number, number];
    @Flag({ implies: { retry: [90_000, 3] } }) patient = false;
  }
  expect(parseInto(new Opts(), ['--patient']).retry).toEqual([90_000, 3]);
});

test("a secret stays hidden when a subcommand's name is moved between it and its option", () => {
  class Dev {}
  class Opts {
    @Param({ secret: true }) token = '';
    @Subcommand(Dev, { default: true, yields: true }) dev?: Dev;
  }
  const { message = '' } = tryParse(new Opts(), ['--token', '--sesame', '-k=1', 'dev']) ?? {};
  expect(message).toContain("'--token' needs a value");
  expect(message).not.toContain('sesame');
});
