// Faults that the properties and fuzzers found, each in its smallest form. Those of `toArgv` are in its own tests.
import { Alias, Command, dialects, Flag, Opt, Param, parseInto, Positional, Subcommand, Unknown } from 'argclass';
import { duration } from 'argclass/types';
import { problemsOf, refusalOf } from './trials.js';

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
])('the secret does not show in the error for %j', (line, Class) => {
  const { message } = refusalOf(new Class(), line.split(' ')) as Error;
  expect(message).toContain('***');
  expect(message).not.toContain('esame');
});

test('no word is suggested that would leave a param short of values', () => {
  class Opts {
    @Param({ arity: 2 }) pair: string[] = [];
    @Flag() force = false;
  }
  const [problem] = problemsOf(new Opts(), ['--pair', '--force']);
  expect(problem).toMatchObject({ code: 'missing-value' });
  expect(problem).not.toHaveProperty('suggestions');
});

test('a control character in the default of @Opt is shown escaped', () => {
  class Opts {
    @Opt('jobs=\x1b[2J') jobs = 1;
  }
  expect(() => parseInto(new Opts(), [])).toThrow("not the default '\\x1b[2J'");
});

test("a default subcommand suggests its parent's option only where that could stand", () => {
  class Add {
    @Flag() force = false;
  }
  class Opts {
    @Flag() quiet = false;
    @Subcommand(Add, { default: true }) add?: Add;
  }
  expect(problemsOf(new Opts(), ['--quite'])[0]?.suggestions).toEqual(['--quiet']);
  expect(problemsOf(new Opts(), ['add', '--quite'])[0]).not.toHaveProperty('suggestions');
});

test('no subcommand is suggested past the only place where one may stand', () => {
  class Add {}
  @Command({ subcommandAt: 0 })
  class Opts {
    @Positional() file = '';
    @Subcommand(Add) add?: Add;
  }
  const [problem] = problemsOf(new Opts(), ['file', 'ad']);
  expect(problem).toMatchObject({ code: 'unknown-subcommand' });
  expect(problem).not.toHaveProperty('suggestions');
});

test("implies gives a tuple's reusable part a value, as it does a field of that type", () => {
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
  const { message = '' } = refusalOf(new Opts(), ['--token', '--sesame', '-k=1', 'dev']) ?? {};
  expect(message).toContain("'--token' needs a value");
  expect(message).not.toContain('sesame');
});
