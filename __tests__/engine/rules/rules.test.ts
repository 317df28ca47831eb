import { Command, Flag, Group, Param, Subcommand, UsageError, parseInto, sourceOf, type Rule } from 'argclass';
import { accepts, failure, parse, rejects, roundTrips, thrown } from '../../support/parsing.js';

class Letters {
  @Flag() a = false;
  @Flag() b = false;
  @Flag({ env: 'CEE' }) c = false;
  @Param() o = 'x';
}

/** Tests one rule. `invalid` maps each command line that violates it to the expected message. */
function describeRule(rule: Rule<keyof Letters>, valid: string[], invalid: Record<string, string>): void {
  describe(JSON.stringify(rule), () => {
    @Command({ rules: [rule] })
    class Ruled extends Letters {}
    test.each(valid)('passes for %j', (commandLine) => expect(() => parse(Ruled, commandLine)).not.toThrow());
    rejects(
      Ruled,
      Object.entries(invalid).map(([commandLine, message]) => [commandLine, { code: 'broken-rule', message }]),
    );
  });
}

describeRule({ allOf: ['a', 'b'] }, ['-ab'], { '': "'-a' and '-b' are required", '-a': "'-b' is required" });
describeRule({ anyOf: ['a', 'o'] }, ['-a', '-o x', '-ao='], {
  '': "give at least one of '-a' or '-o'",
  '-a=false': "give at least one of '-a' or '-o'",
});
describeRule({ oneOf: ['a', 'b', 'c'] }, ['-b'], {
  '': "give one of '-a', '-b' or '-c'",
  '-ac': "'-a' and '-c' cannot be used together",
  '-abc': "'-a', '-b' and '-c' cannot be used together",
});
describeRule({ atMostOneOf: ['a', 'o'] }, ['', '-aa', '-o y'], { '-a -o x': "'-a' and '-o' cannot be used together" });
describeRule({ allOrNoneOf: ['a', 'b'] }, ['', '-ab'], { '-b': "'-b' cannot be used without '-a'" });
describeRule({ not: { allOf: ['a', 'b'] } }, ['', '-a'], { '-ab': "'-a' and '-b' cannot be used together" });
describeRule({ anyOf: [{ allOf: ['a', 'b'] }, 'c'] }, ['-ab', '-c', '-abc'], {
  '-a': "give at least one of ('-a' and '-b') or '-c'",
});

describeRule({ anyOf: [{ oneOf: ['a', 'b'] }, { not: 'c' }] }, ['', '-ac', '-ab'], {
  '-abc': "give at least one of (exactly one of '-a' and '-b') or no '-c'",
});

describe('requires and conflicts', () => {
  class Tool extends Letters {
    @Flag({ requires: ['c'], conflicts: ['a'] }) x = false;
  }
  accepts(Tool, [
    ['-xc', { x: true }],
    ['-ca', { x: false }],
    ['-x', { c: true }, { env: { CEE: '1' } }],
    ['-x', { c: true }, { config: { c: true } }],
    ['-x=false -a', { x: false }],
  ]);
  rejects(Tool, [
    ['-x', { code: 'broken-rule', field: 'x', message: "'-x' cannot be used without '-c'" }],
    ['-x', 'broken-rule', { env: { CEE: 'no' } }],
    ['-xca', { code: 'broken-rule', message: "'-x' and '-a' cannot be used together" }],
    ['-xa', ['broken-rule', 'broken-rule']],
    ['-x --bogus', 'unknown-option'],
  ]);
});

describe('a source with higher precedence overrides a conflicting one', () => {
  class Formats {
    @Flag({ env: 'JSON' }) json = false;
    @Param({ env: 'TABLE' }) table = 'plain';
  }
  class Conflicting extends Formats {
    @Flag({ env: 'JSON', conflicts: ['table'] }) override json = false;
  }
  @Command({ rules: [{ oneOf: ['json', 'table'] }] })
  class OneOf extends Formats {}
  @Command({ rules: [{ atMostOneOf: ['json', 'table'] }] })
  class AtMostOneOf extends Formats {}

  describe.each([
    ['conflicts', Conflicting],
    ['oneOf', OneOf],
    ['atMostOneOf', AtMostOneOf],
  ])('in %s', (_, Class) => {
    accepts(Class, [
      ['--table wide', { json: false, table: 'wide' }, { env: { JSON: '1' } }],
      ['', { json: true, table: 'plain' }, { env: { JSON: '1' }, config: { table: 'wide' } }],
    ]);
    rejects(Class, [
      ['', { code: 'broken-rule', message: expect.stringMatching(/JSON.*TABLE/) }, { env: { JSON: '1', TABLE: 'a' } }],
    ]);
    test("the overridden field's source is the default", () => {
      expect(sourceOf(parse(Class, '--table wide', { env: { JSON: '1' } }), 'json')).toEqual({ from: 'default' });
    });
  });

  describe('but not in a nested rule', () => {
    @Command({ rules: [{ allOf: [{ oneOf: ['json', 'table'] }] }] })
    class Nested extends Formats {}
    rejects(Nested, [['--table wide', 'broken-rule', { env: { JSON: '1' } }]]);
  });
});

describe('a subcommand counts as given when it is selected', () => {
  @Command({ rules: [{ atMostOneOf: ['all', 'show'] }] })
  class Tool {
    @Flag() all = false;
    @Subcommand(Letters) show?: Letters;
  }
  accepts(Tool, [['show', { all: false }]]);
  rejects(Tool, [['--all show', 'broken-rule']]);
});

describe('validate on the command', () => {
  const validate = jest.fn((range: Range): boolean | string => range.low <= range.high || 'low is above high');
  @Command({ validate })
  class Range {
    @Param() low = 0;
    @Param() high = 5;
  }
  beforeEach(() => validate.mockClear());

  test('gets the filled instance itself', () => {
    const range = parse(Range, '--low 5');
    expect(validate.mock.calls[0]?.[0]).toBe(range);
  });

  rejects(Range, [['--low 6', { code: 'broken-rule', message: 'low is above high' }]]);

  test('also rejects by returning false or throwing', () => {
    validate.mockReturnValueOnce(false).mockImplementationOnce(() => {
      throw new Error('not today');
    });
    expect(failure(Range, '').problems).toMatchObject([{ code: 'broken-rule' }]);
    expect(failure(Range, '').problems).toMatchObject([{ code: 'broken-rule', message: 'not today' }]);
  });

  test('is not called on input with another problem', () => {
    failure(Range, '--low 6 --bogus');
    expect(validate).not.toHaveBeenCalled();
  });
});

describe('a group counts as given when any of its fields is', () => {
  @Command({ rules: [{ oneOf: ['all', 'some'] }] })
  class Tool {
    @Flag() all = false;
    @Group() some = new Letters();
  }
  accepts(Tool, [['-bc', { some: { b: true } }]]);
  rejects(Tool, [
    ['--all -b', 'broken-rule'],
    ['', 'broken-rule'],
  ]);
});

describe('a field that is overridden is neither checked nor missing', () => {
  class Tool {
    @Param({ type: 'url', required: true, env: 'URL' }) url?: URL;
    @Flag({ conflicts: ['url'] }) offline = false;
  }
  accepts(Tool, [
    ['--offline', { offline: true, url: undefined }, { env: { URL: 'https://example.org' } }],
    ['--offline', { offline: true, url: undefined }, { env: { URL: 'junk' } }],
    ['--offline', { offline: true, url: undefined }, { config: { url: 5 } }],
  ]);
  rejects(Tool, [['', 'invalid-value', { env: { URL: 'junk' } }]]);
});

describe("a subcommand's rules and validate", () => {
  @Command({ rules: ['a'], validate: (letters: Letters) => !letters.b })
  class Show extends Letters {}
  class Tool {
    @Subcommand(Show) show?: Show;
  }
  accepts(Tool, [['', { show: undefined }]]);
  rejects(Tool, [
    ['show', 'broken-rule'],
    ['show -ab', 'broken-rule'],
  ]);
});

describe('the message for a nested rule', () => {
  describeRule({ not: { anyOf: ['a', 'b'] } }, ['-c'], { '-a': "'-a' cannot be used" });
  describeRule({ not: { oneOf: ['a', 'b'] } }, ['', '-ab'], { '-a': "exactly one of '-a' and '-b' is not allowed" });
  describeRule({ allOrNoneOf: ['c', { anyOf: ['a', 'b'] }] }, ['-cb'], {
    '-c': "'-c' cannot be used without ('-a' or '-b')",
  });
});

describe('a conflict between sources', () => {
  class Formats {
    @Flag({ conflicts: ['json'] }) table = false;
    @Flag({ env: 'JSON', conflicts: ['pretty'] }) json = false;
    @Flag() pretty = false;
  }
  // The environment variable is itself overridden, so it overrides nothing.
  accepts(Formats, [
    ['--table', { table: true, json: false, pretty: true }, { env: { JSON: '1' }, config: { pretty: true } }],
  ]);
});

describe('a field without a name is called by its environment variable', () => {
  class Remote {
    @Flag({ requires: ['url'] }) sync = false;
    @Param({ name: false, env: 'ADDRESS' }) url = '';
  }
  const message = "'--sync' cannot be used without ADDRESS";
  rejects(Remote, [['--sync', { code: 'broken-rule', message }]]);
});

describe('the rules of a group within a group', () => {
  class Tls {
    @Flag({ requires: ['key'] }) cert = false;
    @Flag() key = false;
  }
  class Db {
    @Flag() pool = false;
    @Group() tls = new Tls();
  }
  class Server {
    @Flag() quiet = false;
    @Group() db = new Db();
  }
  accepts(Server, [['--pool', { db: { pool: true } }]]);
  rejects(Server, [['--quiet --cert', { code: 'broken-rule', field: expect.stringContaining('cert'), index: 1 }]]);
});

describe("when the command's validate rejects", () => {
  class Add {}
  @Command({ validate: (tool: Tool) => tool.jobs < 9 })
  class Tool {
    @Param() jobs = 1;
    @Param({ type: 'string' }) out?: string;
    @Subcommand(Add) add?: Add;
  }
  const parseAndFail = (tool: Tool, commandLine: string) => thrown(UsageError, () => parseInto(tool, commandLine));

  test('the subcommand and newly added properties are rolled back', () => {
    const tool = new Tool();
    delete tool.out;
    parseAndFail(tool, '--jobs 9 --out a add');
    expect(tool.add).toBeUndefined();
    expect(tool).not.toHaveProperty('out');
  });

  test('the sources of the previous parse are kept', () => {
    const tool = parse(Tool, '--jobs 2');
    parseAndFail(tool, '--out a --jobs 9');
    expect(sourceOf(tool, 'jobs')).toEqual({ from: 'argv', index: 0 });
    expect(sourceOf(tool, 'out')).toEqual({ from: 'default' });
  });
});

describe('a violated rule points at the last argument involved', () => {
  @Command({ rules: [{ atMostOneOf: ['a', 'b', 'c'] }] })
  class Ruled extends Letters {}
  rejects(Ruled, [['-b -c -a -o x', { code: 'broken-rule', index: 2 }]]);
});

describe('a required field may be left out when a conflicting one is given', () => {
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
  roundTrips(Tool, ['--list']);
});
