import { Command, Flag, Param, Unknown, UsageError, helpText, parseInto, sourceOf } from 'argclass';
import { parse } from '../../support/parsing.js';

describe('the sources of values', () => {
  let seen: unknown;
  @Command({
    validate(tool: Tool) {
      seen = sourceOf(tool, 'home');
      return tool.home !== 'bad';
    },
  })
  class Tool {
    @Param({ env: 'PLACE' }) home = 'here';
    @Param({ deprecated: true }) old = '';
    @Flag() dryRun = false;
    @Unknown() extra: string[] = [];
  }

  test('are known inside validate, and discarded if it rejects', () => {
    const tool = new Tool();
    expect(() => parseInto(tool, '--home bad')).toThrow(UsageError);
    expect([seen, sourceOf(tool, 'home')]).toEqual([{ from: 'argv', index: 0 }, { from: 'default' }]);
  });

  test("a second parse does not make an environment variable's value the default in help", () => {
    const tool = parseInto(parse(Tool, '', { env: { PLACE: 'elsewhere' } }), '', { env: {} });
    expect(helpText(tool)).toContain('[default: here]');
  });

  test('the source of unknown options is the last of them', () => {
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
});
