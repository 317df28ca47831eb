import { Alias, Command, Flag, Param, Subcommand, helpText, type Settings } from 'argclass';
import { accepts, expectSchemaError, failure, parse, rejects, warningsOf } from '../support/parsing.js';

describe('hidden, deprecated and negating aliases', () => {
  @Command()
  class Remove {}
  class Tool {
    @Param() @Alias('n') @Alias('net', { hidden: true }) @Alias('link', { deprecated: true }) network = '';
    @Flag() @Alias('C', 'plain', { negates: true }) cheese = true;
    @Param({ negatable: true }) @Alias('T', { negates: true }) tag = ['a'];
    @Subcommand(Remove) @Alias('del', { deprecated: 'use remove' }) remove?: Remove;
  }
  accepts(Tool, [
    ['--net a -C', { network: 'a', cheese: false }],
    ['-TCn a', { network: 'a', cheese: false, tag: [] }],
    ['--plain --cheese', { cheese: true }],
    ['', { network: 'a' }, { config: { net: 'a' } }],
    ['del', { remove: {} }],
  ]);
  rejects(Tool, [
    ['--no-plain', 'unknown-option'],
    ['--plain=true', 'unexpected-value'],
    ['', 'unknown-option', { config: { plain: true } }],
  ]);

  test('hidden and deprecated aliases are never shown or suggested', () => {
    const shown = [
      helpText(new Tool()),
      ...['--lnk a', '--nett a', 'dell'].map((commandLine) => failure(Tool, commandLine).message),
    ];
    expect(shown.join()).not.toMatch(/--net\b|--link|\bdel\b/);
    expect(shown[0]).toContain('--cheese, -C, --plain, --no-cheese');
  });

  test('a deprecated alias warns once, and names its replacement', () => {
    expect(warningsOf(Tool, '--link a --link b del')).toEqual([
      "'--link' is deprecated: use '--network'",
      "the command 'del' is deprecated: use remove",
    ]);
    expect(warningsOf(Tool, '', { config: { link: 'a' } })).toEqual([
      "the config key 'link' is deprecated: use 'network'",
    ]);
    expect(warningsOf(Tool, '--net a')).toEqual([]);
  });

  test('only what can be negated has a negating alias', () => {
    class Plain {
      @Param() @Alias('O', { negates: true }) out = '';
    }
    expectSchemaError(Plain, 'Plain.out', 'negatable: true');
  });
});

describe('aliases with abbreviations and loose names', () => {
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

  test('help marks the deprecated aliases that it shows', () => {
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
  ])('%j with %j warns %j', (commandLine, settings, expected) => {
    const warnings: string[] = [];
    parse(Tool, commandLine, { ...settings, warn: (text) => warnings.push(text) });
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
