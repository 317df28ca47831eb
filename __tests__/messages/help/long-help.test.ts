import { Command, Flag, Param, Positional, Subcommand, helpText, type HelpPage } from 'argclass';
import { earlyExit } from '../../support/parsing.js';

describe('short and long help', () => {
  @Command({ name: 'pack', description: 'Pack files', details: 'All about it.' })
  class Pack {
    @Param({ description: 'Where to write', details: 'It is replaced whole.', defaultText: 'the home folder' })
    out = '/home/someone';
    @Param({ defaultText: false }) inputFileTarget = 'web';
  }

  test('--help shows the details', () => {
    expect(earlyExit(Pack, '--help', { width: 90 }).text).toBe(`\
Pack files

All about it.

Usage: pack [options]

Options:
      --out <out>                   Where to write [default: the home folder]
                                    It is replaced whole.
      --input-file-target <target>
  -h, --help                        Show this help
`);
  });

  test('-h leaves them out, and points to --help', () => {
    const { text } = earlyExit(Pack, '-h', { width: 80 });
    expect(text).not.toMatch(/All about|replaced/);
    expect(text).toMatch(/\n\nTry 'pack --help' for more\.\n$/);
    expect(helpText(new Pack(), { short: true, width: 80 })).toBe(text);
  });

  test('-h shows the full help if there are no details, or if there is no --help', () => {
    class Plain {
      @Flag() force = false;
    }
    @Command({ helpNames: ['h'], details: 'All about it.' })
    class ShortHelpOnly {}
    expect(earlyExit(Plain, '-h').text).toBe(earlyExit(Plain, '--help').text);
    expect(earlyExit(ShortHelpOnly, '-h').text).toContain('All about it.');
  });
});

describe('editHelp', () => {
  const pages: HelpPage[] = [];
  @Command()
  class Go {}
  @Command({ editHelp: () => 'as it is' })
  class Own {}
  @Command({
    name: 'tool',
    editHelp(page) {
      pages.push(page);
      return { ...page, epilog: page.command.join() };
    },
  })
  class Tool {
    @Subcommand(Go) go?: Go;
    @Subcommand(Own) own?: Own;
  }

  test('gets the page of each subcommand as plain data', () => {
    expect(earlyExit(Tool, 'go --help').text).toMatch(/\n\ngo\n$/);
    const rows = [{ names: ['-h', '--help'], value: '', description: 'Show this help', notes: [] }];
    expect(pages).toEqual([
      { command: ['go'], usage: 'tool go [options]', sections: [{ heading: 'Options', rows }], examples: [] },
    ]);
  });

  test("a subcommand's own wins, and a string is printed as it is", () => {
    expect(earlyExit(Tool, 'help own').text).toBe('as it is');
  });
});

describe('a default subcommand', () => {
  class Dev {
    @Param({ description: 'Where to listen' }) port = 80;
    @Positional() root = '.';
  }

  test("is described in its parent's help, and custom headings come before the built-in commands", () => {
    class Site {
      @Subcommand(() => Dev, { default: true, heading: 'Work' }) dev?: Dev;
    }
    expect(helpText(new Site())).toMatch(
      /Work:\n.*\n\nCommands:\n {2}help[^]*Arguments of 'dev':\n {2}\[root\][^]*Options of 'dev':\n {2}--port <port> +Where to listen \[default: 80\]/,
    );
  });

  test("is not loaded just for its parent's help", () => {
    const load = jest.fn(async () => Dev);
    class Site {
      @Subcommand(() => load(), { default: true }) dev?: Dev;
    }
    expect(helpText(new Site())).not.toContain('--port');
    expect(load).not.toHaveBeenCalled();
  });
});
