import {
  Alias,
  Command,
  dialects,
  Flag,
  Group,
  Opt,
  Param,
  parseInto,
  parseIntoAsync,
  Positional,
  Rest,
  SchemaError,
  Subcommand,
  toArgv,
  Unknown,
  type Syntax,
} from 'argclass';
import { argFiles } from 'argclass/files';
import { json } from 'argclass/types';
import { parse } from '../support/parsing.js';

/** Parses a command line and returns `toArgv` of the result, after checking that it parses to the same values. */
function roundTrip(Class: new () => object, commandLine: string | string[]): string[] {
  const instance = parseInto(new Class(), commandLine, { env: {} });
  const args = toArgv(instance);
  expect(parseInto(new Class(), args, { env: {} })).toEqual(instance);
  return args;
}

describe('options', () => {
  class Db {
    @Param() host = 'localhost';
  }
  class Opts {
    @Flag() @Alias('f') force = false;
    @Flag() color = true;
    @Flag({ count: true }) @Alias('v') verbose = 0;
    @Flag({ toggle: true }) mirror = true;
    @Param({ type: 'number' }) @Alias('r') ratio = 1;
    @Param({ type: 'date' }) since?: Date;
    @Param({ type: 'string', secret: true }) token?: string;
    @Param() tag: string[] = [];
    @Param({ type: 'integer' }) @Alias('D') define = new Map<string, number>();
    @Param({ type: 'string', implicit: 'always' }) pager?: string;
    @Opt('j=4', { type: 'integer' }) jobs!: number;
    @Group({ prefix: 'db' }) db = new Db();
  }

  test.each([
    ['', []],
    ['--ratio 1 -j4 --color --db-host localhost', []],
    ['-f --color=off --mirror', ['--force', '--no-color', '--mirror']],
    ['-vv', ['--verbose', '--verbose']],
    ['--verbose=500', ['--verbose=500']],
    ['-r -0 -j 8', ['--ratio=-0', '-j=8']],
    ['-r 1e21', ['--ratio=1e+21']],
    ['--since 2026-02-28', ['--since=2026-02-28']],
    ['--token sesame', ['--token=sesame']],
    ['--tag=--help --tag ""', ['--tag=--help', '--tag=']],
    ['-Db=1 -Da=2 -Db=3', ['--define=b=3', '--define=a=2']],
    ['--pager', ['--pager=always']],
    ['--db-host far', ['--db-host=far']],
  ])('%j gives %j', (commandLine, args) => expect(roundTrip(Opts, commandLine)).toEqual(args));

  test('works on an instance that was never parsed', () => {
    expect(toArgv(new Opts())).toEqual([]);
    expect(toArgv(Object.assign(new Opts(), { force: true, tag: ['a'] }))).toEqual(['--force', '--tag=a']);
  });

  test('a value from an environment variable is written as arguments', () => {
    class Job {
      @Param({ env: 'QUEUE' }) queue = 'main';
    }
    expect(toArgv(parseInto(new Job(), [], { env: { QUEUE: 'slow' } }))).toEqual(['--queue=slow']);
  });

  test('a default is written where it is required, or a rule needs it', () => {
    @Command({ rules: [{ oneOf: ['port', 'socket'] }] })
    class Serve {
      @Param(true) host = 'localhost';
      @Param() port = 80;
      @Param() socket = '';
    }
    expect(roundTrip(Serve, '--port 80 --host localhost')).toEqual(['--host=localhost', '--port=80']);
  });
});

test.each<[string, Partial<Syntax>, string[]]>([
  ['gnu', dialects.gnu, ['--force', '--out=x', '-j8']],
  ['cliargs', dialects.cliargs, ['--force', '--out=x', '-j=8']],
  ['singleDash', dialects.singleDash, ['-force', '-out=x', '-j=8']],
  ['windows', dialects.windows, ['/force', '/out:x', '/j:8']],
  [
    'no joined values',
    { longValue: 'next', shortValue: 'none', shortEquals: false },
    ['--force', '--out', 'x', '-j', '8'],
  ],
  ['no long prefix', { longPrefix: false, assignments: true }, ['-f', 'out=x', '-j=8']],
])('options are spelled in the syntax of the command: %s', (_, syntax, args) => {
  @Command({ syntax })
  class Opts {
    @Flag() @Alias('f') force = false;
    @Param() out = '';
    @Param() j = 1;
  }
  expect(roundTrip(Opts, args)).toEqual(args);
});

describe('arity', () => {
  class Opts {
    @Param({ arity: { min: 2, max: 3 } }) @Alias('r') range: string[] = [];
    @Param({ arity: 2, separator: ',' }) pair: string[] = [];
    @Param({ arity: 2 }) set = new Map<string, string>();
    @Param({ arity: { min: 0 } }) only: string[] = ['all'];
    @Param({ arity: 'rest' }) exec: string[] = [];
    @Positional() files: string[] = [];
  }

  test.each([
    ['--range a b --range -z d e', ['--range=a', 'b', '--range', '-z', 'd', 'e']],
    ['--range=--x b --range c d e', ['--range=--x', 'b', '--range', 'c', 'd', 'e']],
    ['-r--x b c', ['-r--x', 'b', 'c']],
    ['--pair a,b c', ['--pair=a,b', 'c']],
    ['--pair a b,--x', ['--pair=a', 'b,--x']],
    ['--set k=1 k=2', ['--set=k=2', 'k=2']],
    ['--only -- file', ['file', '--only']],
    ['file --exec rm -- -f', ['--exec=rm', '--exec=--', '--exec=-f', 'file']],
  ])('%j gives %j', (commandLine, args) => expect(roundTrip(Opts, commandLine)).toEqual(args));
});

describe('positionals and subcommands', () => {
  class Add {
    @Flag() force = false;
    @Positional() first = 'x';
    @Positional() second = 'y';
    @Rest() rest: string[] = [];
  }
  class Opts {
    @Unknown() unknown: string[] = [];
    @Positional() files: string[] = [];
    @Subcommand(Add) add?: Add;
  }

  test.each([
    ['a add --force', ['a', 'add', '--force']],
    ['add x z', ['add', 'x', 'z']],
    ['add x y', ['add']],
    ['add -- -k', ['add', '--', '-k']],
    ['a -- add -k', ['--', 'a', 'add', '-k']],
    ['a --what=ever', ['--what=ever', 'a']],
  ])('%j gives %j', (commandLine, args) => expect(roundTrip(Opts, commandLine)).toEqual(args));

  test('a default subcommand is named only if it has arguments and naming it is possible', () => {
    class Tool {
      @Positional() place = '';
      @Subcommand(Add, { default: true }) add?: Add;
    }
    expect(roundTrip(Tool, '')).toEqual([]);
    expect(roundTrip(Tool, '--force')).toEqual(['add', '--force']);
    expect(roundTrip(Tool, '-- -k a')).toEqual(['--', '-k', 'a']);
  });

  test('the positionals before subcommandAt are filled, even with defaults', () => {
    @Command({ subcommandAt: 1 })
    class Tool {
      @Positional({ separator: ',' }) hosts: string[] = ['a', 'b'];
      @Subcommand(Add) add?: Add;
    }
    expect(toArgv(Object.assign(new Tool(), { add: new Add() }))).toEqual(['a,b', 'add']);
  });

  test('a global option that takes all remaining arguments goes last', () => {
    @Command({ syntax: { longValue: 'next' } })
    class Tool {
      @Param({ arity: 'rest', global: true }) exec: string[] = [];
      @Subcommand(Add) add?: Add;
    }
    expect(roundTrip(Tool, 'add --force --exec a b')).toEqual(['add', '--force', '--exec', 'a', 'b']);
  });

  test('a lazy subcommand is not loaded again', async () => {
    const load = jest.fn(() => Promise.resolve(Add));
    class Tool {
      @Subcommand(load) add?: Add;
    }
    const tool = await parseIntoAsync(new Tool(), 'add --force');
    load.mockClear();
    expect(toArgv(tool)).toEqual(['add', '--force']);
    expect(load).not.toHaveBeenCalled();
  });

  test('a value that starts with @ is not read back as an argument file', () => {
    @Command({ plugins: [argFiles()] })
    class Tool {
      @Param() to = '';
      @Positional() words: string[] = [];
    }
    expect(roundTrip(Tool, '--to @home @@ann')).toEqual(['--to=@home', '@@ann']);
    expect(roundTrip(Tool, '-- @ann -k')).toEqual(['--', '@ann', '-k']);
  });
});

describe('custom types', () => {
  test('format shows a change that is private to the value', () => {
    class Money {
      readonly #cents: number;
      constructor(cents: number) {
        this.#cents = cents;
      }
      static text = (money: Money): string => String(money.#cents);
    }
    class Opts {
      @Param({ type: (text) => new Money(Number(text)), format: Money.text }) price = new Money(1);
    }
    expect(roundTrip(Opts, '--price 250')).toEqual(['--price=250']);
    expect(roundTrip(Opts, '--price 1')).toEqual([]);
  });

  test('a value may contain itself', () => {
    const ring = (name: string): { name: string } => {
      const node = { name, next: {} };
      node.next = node;
      return node;
    };
    class Opts {
      @Param({ type: ring, format: ({ name }) => name }) node = ring('a');
    }
    expect(roundTrip(Opts, '--node b')).toEqual(['--node=b']);
  });
});

describe('a value that no arguments can express is a SchemaError that names the field', () => {
  class Add {
    @Flag() force = false;
  }
  class Opts {
    @Param({ name: false, secret: true }) token = '';
    @Param({ type: 'integer', max: 9 }) jobs = 1;
    @Param() tag: string[] = ['a'];
    @Param({ separator: ',' }) column: string[] = [];
    @Param({ type: (text) => text.split(':').map(Number), multiple: false }) range = [0, 1];
    @Subcommand(Add) add?: Add;
    @Subcommand(Add) copy?: Add;
  }

  test.each<[Partial<Opts>, RegExp]>([
    [{ token: 'sesame' }, /^Opts\.token: its value cannot be written as arguments(?!.*sesame)/],
    [{ jobs: 10 }, /^Opts\.jobs: /],
    [{ jobs: NaN }, /^Opts\.jobs: /],
    [{ jobs: undefined }, /^Opts\.jobs: /],
    [{ tag: [] }, /^Opts\.tag: /],
    [{ column: ['a,b'] }, /^Opts\.column: /],
    [{ range: [1, 2] }, /^Opts\.range: .*add format/],
    [{ add: new Add(), copy: new Add() }, /^Opts\.copy: Opts\.add is chosen too/],
  ])('%j', (values, message) => {
    const write = (): string[] => toArgv(Object.assign(new Opts(), values));
    expect(write).toThrow(SchemaError);
    expect(write).toThrow(message);
  });
});

test('a list may be longer than the call stack', () => {
  class Opts {
    @Param() tag: string[] = [];
    @Positional() files: string[] = [];
  }
  const args = Array<string>(150_000).fill('x');
  expect(toArgv(Object.assign(new Opts(), { tag: args, files: args }))).toHaveLength(300_000);
});

test('two selected subcommands are a SchemaError', () => {
  class Add {}
  class Tool {
    @Subcommand(Add) add?: Add;
    @Subcommand(Add) remove?: Add;
  }
  expect(() => toArgv(Object.assign(new Tool(), { add: new Add(), remove: new Add() }))).toThrow(SchemaError);
});

test('a standalone option or subcommand is written even if it changes no value, because it skips validate', () => {
  class Login {}
  @Command({ validate: () => 'no token' })
  class Opts {
    @Param({ standalone: true }) explain = 'all';
    @Subcommand(Login, { default: true, standalone: true }) login?: Login;
  }
  expect(toArgv(parseInto(new Opts(), ['--explain', 'all']))).toEqual(
    expect.arrayContaining([expect.stringContaining('--explain')]),
  );
  expect(toArgv(parseInto(new Opts(), ['login']))).toEqual(['login']);
});

test('a hidden alias is written where no other name can be typed', () => {
  @Command({ syntax: { longPrefix: false } })
  class Opts {
    @Param() @Alias('o', { hidden: true }) out = '';
  }
  expect(toArgv(parseInto(new Opts(), ['-o', 'x']))).toEqual(['-o=x']);
});

describe('values that survive a round trip', () => {
  class Values {
    @Param({ type: json() }) data: unknown;
    @Param({ type: json() }) meta: unknown = { a: 1 };
    @Param({ type: json() }) none: unknown = null;
    @Param({ type: (text: string) => ({ text }), format: ({ text }) => text }) own: { text: string } | null = null;
    @Param({ arity: 2 }) pair = new Set<string>();
    @Param({ arity: 2, separator: ',' }) cells: string[] = ['x'];
    @Param({ type: ['integer', 'integer'], separator: 'x', env: 'SIZES' }) sizes: [number, number][] = [];
    @Positional({ type: json() }) body: unknown;
  }

  test.each([
    '',
    '--data null',
    '--meta null',
    'null',
    '--pair 1 1',
    '--pair 1 2 --pair 2 3',
    '--cells a, b,',
    "--cells a ''",
    "--cells ,a ''",
    "--cells '' ''",
  ])('%j', (commandLine) => {
    const values = parse(Values, commandLine);
    expect(parse(Values, toArgv(values))).toEqual(values);
  });
  test('null and undefined are equivalent where the field starts as null', () => {
    expect(toArgv(Object.assign(new Values(), { none: undefined, own: undefined }))).toEqual([]);
  });
  test('an environment variable separates a list of tuples with commas', () => {
    expect(parse(Values, '', { env: { SIZES: '3x4, 5x6' } }).sizes.join(' ')).toBe('3,4 5,6');
  });
});

describe('an instance that was not parsed', () => {
  test('gets a default written if a rule needs it', () => {
    @Command({ rules: [{ anyOf: ['mode'] }] })
    class Ruled {
      @Param() mode = 'x';
    }
    expect(toArgv(new Ruled())).toEqual(['--mode=x']);
  });

  test('is rejected if its class cannot be constructed without arguments', () => {
    class Injected {
      @Param() name: string;
      constructor(user: { name: string }) {
        this.name = user.name;
      }
    }
    expect(() => toArgv(new Injected({ name: 'a' }))).toThrow(SchemaError);
  });
});
