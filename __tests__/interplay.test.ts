// Where two features meet.
import { Alias, Command, Flag, Param, Positional, Rest, Subcommand, Unknown } from 'argclass';
import { commandOf, dialects, helpText, parseInto, sourceOf, toArgv, SchemaError, UsageError } from 'argclass';
import { accepts, earlyExit, failure, parse, rejects } from './support/parsing.js';

describe('clusters', () => {
  class Pack {
    @Flag() @Alias('z') zip = false;
    @Param({ required: true, type: 'string' }) @Alias('f') file!: string;
    @Param({ secret: true }) @Alias('t') token = '';
    @Positional() paths: string[] = [];
  }

  rejects(Pack, [['-zqf out', 'unknown-option']]);

  test.each(['-qt', '-zqt', '-qtz'])('%s hides the secret after it', (word) => {
    const syntaxes = word.endsWith('t') ? [{}, dialects.clargs, dialects.cliargs] : [dialects.clargs];
    for (const syntax of syntaxes) expect(failure(Pack, [word, 'sesame'], { syntax }).message).not.toContain('sesame');
  });

  test('help wins over a stacked param that lacks its value', () => {
    expect(earlyExit(Pack, '-fh', { syntax: dialects.clargs }).kind).toBe('help');
  });

  class Open {
    @Param() @Alias('f') file = '';
  }
  rejects(Open, [['\u2013fout', { code: 'lookalike-dash', suggestions: ['-fout'] }]]);
});

describe('a default subcommand', () => {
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

  test.each(['www --version', '--bogus -V'])('leaves --version working in %s', (line) => {
    expect(earlyExit(Site, line).text).toBe('site 2.0\n');
  });

  test('is named in a tip only if it was typed', () => {
    expect(failure(Site, '--port 1 --debug').message).toContain("put it before the words for 'serve'");
    expect(failure(Site, 'serve --debug').message).toContain("put it before 'serve'");
  });

  test('points to the command that its first word may be', () => {
    expect(failure(Site, 'biuld a').message).toContain("tip: did you mean the command 'build'?");
  });
});

describe('negations', () => {
  class Paint {
    @Flag({ negatable: true }) color?: boolean;
    @Flag() notes = false;
    @Flag({ negatable: false }) open = false;
  }
  rejects(Paint, [['--no', 'ambiguous-option', { syntax: dialects.gnu }]]);
  accepts(Paint, [['--no-c --not', { color: false, notes: true }, { syntax: dialects.gnu }]]);

  test('one that is not accepted does not suggest its opposite', () => {
    expect(failure(Paint, '--no-open').problems[0]?.suggestions).toBeUndefined();
  });
});

describe('the terminator', () => {
  @Command({ syntax: dialects.posix })
  class Ssh {
    @Positional() host = '';
    @Positional({ passthrough: true }) command: string[] = [];
  }
  accepts(Ssh, [['host -- ls -- a', { command: ['ls', '--', 'a'] }]]);

  @Command({ syntax: { terminator: 'keep' } })
  class Forward {
    @Rest() words: string[] = [];
  }
  accepts(Forward, [['-- b', { words: ['b'] }]]);

  @Command({ subcommandRequired: true })
  class Root {
    @Subcommand(Forward) add?: Forward;
  }
  rejects(Root, [['-- add', 'unexpected-argument']]);
});

describe('sources', () => {
  let seen: unknown;
  @Command({ validate: (tool: Tool) => ((seen = sourceOf(tool, 'home')), tool.home !== 'bad') })
  class Tool {
    @Param({ env: 'PLACE' }) home = 'here';
    @Param({ deprecated: true }) old = '';
    @Flag() dryRun = false;
    @Unknown() extra: string[] = [];
  }

  test('are known inside validate, and forgotten if it rejects', () => {
    const tool = new Tool();
    expect(() => parseInto(tool, '--home bad')).toThrow(UsageError);
    expect([seen, sourceOf(tool, 'home')]).toEqual([{ from: 'argv', index: 0 }, { from: 'default' }]);
  });

  test("a second parse does not make a variable's value the default in help", () => {
    const tool = parseInto(parse(Tool, '', { env: { PLACE: 'elsewhere' } }), '', { env: {} });
    expect(helpText(tool)).toContain('[default: here]');
  });

  test('that of unknown options is the last of them', () => {
    expect(sourceOf(parse(Tool, '--x --dry-run --y'), 'extra')).toEqual({ from: 'argv', index: 2 });
  });

  test('a warn that throws leaves the instance untouched', () => {
    const tool = new Tool();
    const warn = (message: string): never => {
      throw new Error(message);
    };
    expect(() => parseInto(tool, '--old x', { warn })).toThrow('deprecated');
    expect(tool).toEqual(new Tool());
  });

  rejects(Tool, [
    ['', { code: 'unknown-option', suggestions: ['dry-run'] }, { config: { 'dry-rn': true } }],
    ['', { code: 'unknown-option', suggestions: ['dryRun'] }, { config: { dryRn: true } }],
  ]);
});

describe('values', () => {
  class Count {
    @Param({ type: parseFloat }) ratio = 1;
    @Positional({ required: true, type: 'integer', choices: [1, 2] }) level!: 1 | 2;
  }
  rejects(Count, [
    ['1 --ratio x', 'invalid-value'],
    ['--ratoi 0.5 1', 'unknown-option'],
  ]);

  test('a missing field lists its choices', () => expect(failure(Count, '').message).toContain('tip: give 1 or 2'));
});

describe('toArgv', () => {
  test('says a default that a rule needs, though no parse gave it', () => {
    @Command({ rules: [{ anyOf: ['mode'] }] })
    class Ruled {
      @Param() mode = 'x';
    }
    expect(toArgv(new Ruled())).toEqual(['--mode=x']);
  });

  test('rejects a class that it cannot make', () => {
    class Injected {
      @Param() name: string;
      constructor(user: { name: string }) {
        this.name = user.name;
      }
    }
    expect(() => toArgv(new Injected({ name: 'a' }))).toThrow(SchemaError);
  });
});

test('commandOf rejects an instance that holds itself', () => {
  class Loop {
    @Subcommand(() => Loop) again?: object;
  }
  const loop = new Loop();
  loop.again = loop;
  expect(() => commandOf(loop)).toThrow('holds itself');
});

// Only standard decorators are applied to accessors first.
(LEGACY_DECORATORS ? test.skip : test)('a bare positional beside an accessor is refused, not misplaced', () => {
  class Copy {
    @Positional from = '';
    @Positional() accessor to = '';
  }
  expect(() => parse(Copy, 'a b')).toThrow('Copy.from: beside an accessor');
});
