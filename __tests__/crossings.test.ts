// Where aliases, negations, rules and types meet shared options, default subcommands, syntaxes and `toArgv`.
import {
  Alias,
  Command,
  Flag,
  Param,
  Positional,
  Subcommand,
  helpText,
  sourceOf,
  toArgv,
  type Rule,
  type Settings,
} from 'argclass';
import { duration, json } from 'argclass/types';
import { accepts, failure, parse, rejects } from './support/parsing.js';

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

  test.each(['--port 1 build', '--port 1 build site', '--port=1 build', 'build --port 1'])('%s is one slip', (line) => {
    const { problems, message } = failure(Site, line);
    expect(problems).toMatchObject([{ code: 'unknown-option' }]);
    expect(message).toContain("'--port' belongs to the default command, not to 'build'");
  });
  test('a hidden option is not told of', () => expect(failure(Site, '--trace build').message).not.toContain('belongs'));
  rejects(Site, [['build --open x', ['unknown-option', 'invalid-value']]]);
  rejects(Rooted, [['--port x dev', 'unknown-option']]);
});

describe('marked aliases', () => {
  class Remove {
    @Flag() all = false;
  }
  @Command({ syntax: { looseNames: true, abbreviations: true, subcommandAbbreviations: true } })
  class Tool {
    @Param() @Alias('old-net', { deprecated: true, hidden: false }) @Alias('lan', { deprecated: true }) network = '';
    @Flag() @Alias('C', 'plain', { negates: true }) color = true;
    @Flag() @Alias('loud', { negates: true, deprecated: true }) q = true;
    @Param({ arity: 'optional', negatable: true }) @Alias('O', { negates: true }) open?: string | boolean;
    @Subcommand(Remove) @Alias('erase', { deprecated: 'use rm', hidden: false }) rm?: Remove;
  }
  const erase = "the command 'erase' is deprecated: use rm";

  test('help notes the deprecated ones that it shows', () => {
    expect(helpText(new Tool(), { width: 100 }).match(/\[[^[]*deprecated.*\]/g)).toEqual([
      '[erase is deprecated: use rm]',
      '[--old-net is deprecated]',
    ]);
  });
  test.each<[string, Settings, string[]]>([
    ['era', {}, [erase]],
    ['r', {}, []],
    ['--loud', {}, ["'--loud' is deprecated"]],
    ['', { config: { oldNet: 'a' } }, ["the config key 'old-net' is deprecated: use 'network'"]],
    ['', { config: { NETWORK: 'a' } }, []],
    ['rm', { config: { erase: { all: true } } }, ["the config key 'erase' is deprecated: use rm"]],
  ])('%j with %j warns %j', (line, settings, expected) => {
    const warnings: string[] = [];
    parse(Tool, line, { ...settings, warn: (text) => warnings.push(text) });
    expect(warnings).toEqual(expected);
  });
  accepts(Tool, [
    ['-OC', { open: false, color: false }],
    ['--noOp', { open: false }],
    ['--no-open --open a', { open: 'a' }, { syntax: { repeats: 'error' } }],
  ]);
  rejects(Tool, [
    ['--plain=x', { code: 'unexpected-value', field: 'color' }],
    ['-C=true', { code: 'unexpected-value', field: 'color' }],
    ['-O=x', { code: 'unexpected-value', field: 'open' }],
    ['--open a --open b', 'repeated-option', { syntax: { repeats: 'error' } }],
  ]);
});

describe('standalone and implies on a shared option', () => {
  class Base {
    @Param({ global: true }) level = 'info';
    @Flag({ global: true, standalone: true }) list = false;
    @Flag() timed = false;
    @Flag({ global: true, implies: { level: 'debug', timed: true } }) debug = false;
  }
  class Push extends Base {
    @Flag({ implies: { level: 'quiet' } }) ci = false;
    @Flag({ implies: { debug: true } }) slow = false;
    @Positional(true) remote = '';
  }
  class Ship extends Base {
    @Flag({ conflicts: ['level'] }) mute = false;
    @Subcommand(Push) push?: Push;
  }
  const both = (fields: object) => ({ ...fields, push: fields });

  accepts(Ship, [
    ['--list push', both({ list: true })],
    ['push --list', both({ list: true })],
    ['--debug push a', both({ level: 'debug', timed: true })],
    ['push a --slow', both({ debug: true, level: 'debug', timed: true })],
    ['--debug push a --ci', both({ level: 'quiet' })],
    ['push a --ci --debug', both({ level: 'debug' })],
    ['push a --ci', both({ level: 'quiet' }), { config: { debug: true } }],
    ['push a --slow', both({ level: 'debug' }), { config: { push: { ci: true } } }],
  ]);
  test('a broken rule names what implied the option in another command', () => {
    expect(failure(Ship, '--mute push a --ci').message).toContain("'--level' (implied by '--ci')");
    expect(sourceOf(parse(Ship, 'push a --ci'), 'level')).toEqual({ from: 'default', impliedBy: 'ci' });
  });
});

describe('equals', () => {
  class Fields {
    @Param({ arity: 'optional', negatable: true }) open?: string | boolean;
    @Param({ secret: true }) key = '';
    @Param({ type: duration }) wait = 0;
    @Param({ type: (text: string) => ({ text }) }) own?: { text: string };
    @Param({ negatable: true }) tag = ['a'];
    @Param() only = new Set<string>();
    @Param() define = new Map<string, string>();
  }
  const ruled = (rule: Rule) => {
    @Command({ rules: [rule as never] })
    class Ruled extends Fields {}
    return Ruled;
  };

  test.each<[[string, unknown], string, string]>([
    [['open', false], '--no-open', '--no-open --open'],
    [['open', true], '--open', '--open true'],
    [['key', 'sesame'], '--key sesame', '--key other'],
    [['wait', '1m'], '--wait 60s', '--wait 1s'],
    [['wait', 1000], '--wait 1s', ''],
    [['own', { text: 'a' }], '--own a', '--own b'],
    [['tag', 'a'], '', '--no-tag'],
    [['tag', ['a', 'b']], '--tag a --tag b', '--tag b --tag a'],
    [['only', new Set(['a', 'b'])], '--only b --only a', '--only a --only b --only c'],
    [['define', { a: '1', b: '2' }], '--define b=2 --define a=1', '--define b=1 --define a=2'],
  ])('%j holds for %j, and not for %j', (equals, good, bad) => {
    const Ruled = ruled({ equals });
    expect(() => parse(Ruled, good)).not.toThrow();
    const { problems, message } = failure(Ruled, bad);
    expect(problems).toMatchObject([{ code: 'broken-rule' }]);
    expect(message).not.toMatch(/sesame|other/);
  });
});

describe('values that come back through toArgv', () => {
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
  ])('%j', (line) => {
    const values = parse(Values, line);
    expect(parse(Values, toArgv(values))).toEqual(values);
  });
  test('null and unset are one where the field starts as null', () => {
    expect(toArgv(Object.assign(new Values(), { none: undefined, own: undefined }))).toEqual([]);
  });
  test('a variable holds a list of tuples between commas', () => {
    expect(parse(Values, '', { env: { SIZES: '3x4, 5x6' } }).sizes.join(' ')).toBe('3,4 5,6');
  });
});
