import { Alias, Command, Flag, Param, Positional, Subcommand, decorate } from 'argclass';
import { failure, rejects } from '../../support/parsing.js';

class Add {
  @Flag() @Alias('f') force = false;
  @Positional(true) title!: string;
}
class Empty {}

@Command({ name: 'notes' })
class Notes {
  @Flag({ global: true }) @Alias('v') verbose = false;
  @Param(true) store!: string;
  @Param({ type: 'integer', env: 'JOBS' }) jobs = 4;
  @Param() ratio = 1;
  @Param({ type: 'date' }) since?: Date;
  @Flag({ hidden: true }) debug = false;
  @Flag() color = false;
  @Flag() colon = false;
  @Subcommand(Add) add?: Add;
  @Subcommand(Empty) remote?: Empty;
  @Subcommand(Empty, { hidden: true }) purge?: Empty;
}

describe('all problems are reported at once, in argv order', () => {
  rejects(Notes, [
    ['--jobs x --bogus', [{ code: 'invalid-value', index: 1 }, 'unknown-option', 'missing-required']],
    ['--store s -z', [{ code: 'unknown-option', index: 2 }, 'invalid-value'], { env: { JOBS: 'x' } }],
    ['--store s --ratio x add a b', ['invalid-value', { code: 'unexpected-argument', index: 6 }]],
  ]);
});

describe('one error does not cause follow-on problems', () => {
  rejects(Notes, [
    ['--store s -vzq', 'unknown-option'],
    ['--store s --bogus value', 'unknown-option'],
    ['--store s --bogus=x value', ['unknown-option', 'unknown-subcommand']],
    ['--store s --bogus --jobs x', ['unknown-option', 'invalid-value']],
    ['--store s --bogus add', ['unknown-option', { code: 'missing-required', field: 'title' }]],
    ['--store s add --bogus title', 'unknown-option'],
    ['--store', 'missing-value'],
    ['--stroe db', 'unknown-option'],
    ['—store=db', 'lookalike-dash'],
    ['add t --store db', 'unknown-option'],
    ['remtoe --bogus x', 'unknown-subcommand'],
    ['--jobs x remtoe', ['invalid-value', 'unknown-subcommand']],
  ]);

  class Port {
    @Param({ type: 'integer', required: true }) port!: number;
  }
  rejects(Port, [['--port x', 'invalid-value']]);
});

describe('suggestions', () => {
  test.each([
    ['--jbos=1', ['--jobs']],
    ['--JOBS=1', ['--jobs']],
    ['--colo', ['--color', '--colon']],
    ['--colour', ['--color']],
    ['--no-colr', ['--no-color']],
    ['-verbose', ['--verbose']],
    ['--hlep', ['--help']],
    ['remtoe', ['remote']],
    ['--ratio 1,5', ['1.5']],
    ['--jobs 1,000', ['1000']],
    ['--since 03/01/2026', ['2026-03-01', '2026-01-03']],
    ['--zzzzzz', undefined],
    ['--debgu', undefined],
    ['pugre', undefined],
  ])('for %s are %j', (commandLine, suggestions) => {
    expect(failure(Notes, `--store s ${commandLine}`).problems.map((each) => each.suggestions)).toEqual([suggestions]);
  });
});

describe('tips', () => {
  test.each([
    ['add t --jobs 2', "put it before 'add'"],
    ['--force', "belongs to 'add'"],
    ['add -t', "put '--' before it"],
    ['--jobs --verbose', "write '--jobs=--verbose'"],
    ['add t --force true', "write '--force=true'"],
    ['--ratio 1,5', 'use a point'],
    ['zzzzzz', "choose 'add' or 'remote'"],
  ])('%s', (commandLine, tip) =>
    expect(failure(Notes, `--store s ${commandLine}`).message).toMatch(new RegExp(`tip: .*${tip}`)),
  );
});

describe('the printed text', () => {
  test('has each problem with its position and tip, then the usage', () => {
    expect(failure(Notes, '--stroe db --jobs many add').message).toBe(`\
error: unknown option '--stroe'
  notes --stroe db --jobs many add
        ^^^^^^^
  tip: did you mean '--store'?
error: '--jobs' takes a whole number, not 'many'
  notes --stroe db --jobs many add
                          ^^^^
error: missing <title>

Usage: notes add [options] <title>
Try 'notes add --help' for more.
`);
  });

  test('aligns the caret by display width', () => {
    const [, echo = '', caret = ''] = failure(Notes, '--store 日本語 -z').message.split('\n');
    expect(caret.indexOf('^')).toBe(echo.indexOf('-z') + 3);
  });

  test('truncates a long command line around the caret', () => {
    const long = 'x'.repeat(200);
    const [, echo = '', caret = ''] = failure(Notes, `--store ${long} -z add ${long}`, { width: 40 }).message.split(
      '\n',
    );
    expect(echo.length).toBeLessThanOrEqual(40);
    expect(echo.slice(caret.indexOf('^'), caret.length)).toBe('-z');
  });

  test.each(['\u001b[2J', '\r', '\n', '\u0007', '\u009b', '\u202e'])('escapes %j', (control) => {
    const { message } = failure(Notes, ['--store', `a${control}b`, `--x${control}y`]);
    expect(message).not.toContain(`a${control}b`);
    expect(message).not.toContain(`x${control}y`);
  });

  test('has at most 10 problems, and counts the others', () => {
    const { problems, message } = failure(Notes, ['--store=s', ...Array<string>(13).fill('-z')]);
    expect(problems).toHaveLength(13);
    expect(message.match(/^error:/gm)).toHaveLength(10);
    expect(message).toContain('3 more');
  });
});

describe('a positional displaced by the value of a mistyped param is not reported', () => {
  class Copy {
    @Param() store = '';
    @Flag() force = false;
    @Positional() file = '';
  }
  rejects(Copy, [
    ['--stroe db a', 'unknown-option'],
    ['--stroe db a b', ['unknown-option', { code: 'unexpected-argument', index: 3 }]],
    ['--stroe=db a b', ['unknown-option', 'unexpected-argument']],
    ['--froce a b', ['unknown-option', 'unexpected-argument']],
  ]);
});

test('a fraction for a whole number gets a tip', () => {
  expect(failure(Notes, '--store s --jobs 1,5').message).toContain('tip: write digits alone');
  expect(failure(Notes, '--store s --jobs 1,000').problems[0]?.suggestions).toEqual(['1000']);
});

test('a narrow usage keeps each option beside its placeholder, and breaks a long name at a hyphen', () => {
  @Command({ name: 'proxy' })
  class Proxy {
    @Param(true) listen!: string;
    @Param({ required: true, placeholder: 'n' }) maxConnectionsPerUpstreamHost!: string;
  }
  const usage = 'Usage: proxy [options]\n  --listen <listen> --max-\n  connections-per-upstream-\n  host <n>\n';
  expect(failure(Proxy, '', { width: 30 }).message).toContain(usage);
});

describe('the tip', () => {
  class Empty {}
  class Tool {
    @Flag() force = false;
    @Param({ implicit: 'always' }) color = '';
    @Param({ type: 'number' }) ratio = 0;
    @Param({ type: 'date' }) since?: Date;
    @Positional() file = '';
  }
  test.each([
    ['a --color never', "write '--color=never'"],
    ['--ratio \u22125', 'use a hyphen as the minus sign'],
    ['--since 2026/3/1', 'write year-month-day: 2026-03-01\n'],
  ])('for %s', (commandLine, tip) => expect(failure(Tool, commandLine).message).toContain(tip));

  test('for an option after the positionals have begun', () => {
    expect(failure(Tool, 'a --force', { syntax: { interleave: false } }).message).toContain('options go before');
  });

  test('for a subcommand at the wrong position', () => {
    @Command({ subcommandAt: 1 })
    class Placed extends Tool {
      @Positional() other = '';
      @Subcommand(Empty) add?: Empty;
    }
    expect(failure(Placed, 'a b add').message).toContain('the command goes after 1 argument');
  });

  test('lists a dozen subcommands or choices, and counts the others', () => {
    const names = [...'abcdefghijklmn'];
    const Many = decorate(class {}, {
      ...Object.fromEntries(names.map((name) => [name, Subcommand(Empty)])),
      pick: Param({ choices: names }),
    } as never);
    expect(failure(Many, 'nothing').message).toContain("'k', 'l' or 2 more");
    expect(failure(Many, '--pick nothing').message).toContain('k, l or 2 more');
  });
});

describe('a required positional with choices, next to a param', () => {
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
