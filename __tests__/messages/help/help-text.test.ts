import { Alias, Command, Flag, Group, Param, Positional, Rest, SchemaError, Subcommand, helpText } from 'argclass';
import { parseIntoAsync, type Settings } from 'argclass';
import { earlyExit, parse, mockStream } from '../../support/parsing.js';

class Db {
  @Param({ description: 'Where it listens' }) host = 'localhost';
}

@Command({ description: 'Write a new note\n\nThe title must be new.', examples: ['notes add "Buy milk"'] })
class Add {
  @Flag({ description: 'Overwrite a note of the same title' }) @Alias('f') force = false;
  @Param({ choices: ['md', 'txt'] }) format = 'md';
  @Positional({ required: true, description: 'What the note is called' }) title!: string;
}

@Command({ name: 'notes', version: '1.0.0', description: 'Keep notes', epilog: 'Notes are plain files.' })
class Notes {
  @Flag({ count: true, global: true, description: 'Say more' }) @Alias('v') verbose = 0;
  @Param({ required: true, placeholder: 'dir', description: 'Where notes are kept' }) store!: string;
  @Param({ type: 'integer', min: 1, env: 'NOTES_JOBS' }) jobs = 4;
  @Flag({ hidden: true }) debug = false;
  @Group({ prefix: 'db', heading: 'Database' }) db = new Db();
  @Subcommand(Add) @Alias('a') add?: Add;
  @Subcommand(Add, { hidden: true }) draft?: Add;
}

describe('whole screens', () => {
  test('a root', () => {
    expect(earlyExit(Notes, '--help').text).toBe(`\
Keep notes

Usage: notes [options] --store <dir> [command]

Commands:
  add, a             Write a new note
  help               Show the help of a command
  version            Show the version

Options:
  -v, --verbose      Say more [repeatable]
      --store <dir>  Where notes are kept [required]
      --jobs <jobs>  [at least 1] [default: 4] [env: NOTES_JOBS]
  -h, --help         Show this help
  -V, --version      Show the version

Database:
  --db-host <host>   Where it listens [default: localhost]

Notes are plain files.
`);
  });

  test('a subcommand', () => {
    expect(earlyExit(Notes, 'add --help').text).toBe(`\
Write a new note

The title must be new.

Usage: notes add [options] <title>

Arguments:
  <title>                What the note is called [required]

Options:
  -f, --force            Overwrite a note of the same title
      --format <format>  [choices: md, txt] [default: md]
  -h, --help             Show this help

Global options:
  -v, --verbose          Say more [repeatable]

Examples:
  notes add "Buy milk"
`);
  });

  test('rows stack when narrow', () => {
    expect(helpText(new Notes(), { command: ['add'], width: 30 })).toContain(`\
Options:
  -f, --force
      Overwrite a note of the
      same title
  --format <format>
      [choices: md, txt]
      [default: md]
`);
  });
});

describe('rows', () => {
  class Tool {
    @Flag() cache = true;
    @Flag({ negatable: true }) tls?: boolean;
    @Flag() force = false;
    @Flag({ deprecated: 'use --force' }) yes = false;
    @Param({ implicit: 'always', placeholder: 'WHEN' }) color = 'auto';
    @Param({ arity: 2, placeholder: 'W H' }) size: string[] = [];
    @Param({ type: (text) => parseInt(text, 8), format: (mode: number) => mode.toString(8) }) mode = 0o644;
    @Param() since = new Date(2026, 2, 1);
    @Param({ name: false, env: 'TOOL_KEY', description: 'Signs requests' }) key = '';
    @Positional() files: string[] = [];
    @Rest() forward: string[] = [];
  }
  test.each([
    /--cache, --no-cache/,
    /--tls, --no-tls/,
    /--force\n/,
    /--yes +\[deprecated: use --force\]/,
    /--color\[=WHEN\] +\[default: auto\]/,
    /--size <W> <H>/,
    /--since <since> +\[default: 2026-03-01\]/,
    /--mode <mode> +\[default: 644\]/,
    /Environment:\n +TOOL_KEY +Signs requests/,
    /Usage: .* \[files\.\.\.\] \[-- forward\.\.\.\]/,
  ])('%s', (row) => expect(helpText(new Tool(), { width: 100 })).toMatch(row));

  test('what is hidden still works', () => {
    expect(parse(Notes, '--store s --debug draft t')).toMatchObject({ debug: true, draft: { title: 't' } });
  });

  test('usage replaces the usage line', () => {
    @Command({ usage: 'cp SOURCE TARGET' })
    class Copy extends Tool {}
    expect(helpText(new Copy())).toMatch(/^Usage: cp SOURCE TARGET\n/);
  });

  test("the program's name is the script's by default", () => {
    const argv = jest.replaceProperty(process, 'argv', ['/bin/node', '/app/bin/tidy']);
    const text = helpText(new Tool());
    argv.restore();
    expect(text).toMatch(/^Usage: tidy /);
  });
});

describe('width', () => {
  const withDescription = (description: string) => {
    @Command({ name: 't', description })
    class Tool {}
    return Tool;
  };
  const firstLine = (description: string, settings: Settings) =>
    earlyExit(withDescription(description), '-h', settings).text.split('\n')[0];

  test.each<[Settings, number]>([
    [{}, 80],
    [{ env: { COLUMNS: '50' } }, 50],
    [{ env: { COLUMNS: 'wide' } }, 80],
    [{ env: { COLUMNS: '50' }, stdout: mockStream({ isTTY: true, columns: 60 }), color: false }, 60],
    [{ stdout: mockStream({ isTTY: true, columns: 160 }), color: false }, 100],
    [{ width: 120 }, 120],
  ])('%j gives %d columns', (settings, width) => {
    expect(firstLine('a '.repeat(100), { stdout: mockStream(), ...settings })).toHaveLength(width - 1);
  });

  test.each([
    ['CJK', '日本', 4],
    ['emoji', '🚀🚀', 4],
    ['joined emoji', '👩‍👩‍👧', 7],
    ['combining marks', 'e\u0301e\u0301', 7],
    ['colour codes', '\u001b[1mab\u001b[22m', 7],
  ])('%s are measured by display width', (_, word, count) => {
    expect(firstLine(`${word} `.repeat(20), { width: 20, color: true })?.split(' ')).toHaveLength(count);
  });

  test.each([20, 30, 45, 60])('no line is wider than %d', (width) => {
    const lines = helpText(new Notes(), { width }).split('\n');
    expect(lines.filter((line) => line.length > width)).toEqual([]);
  });
});

describe('colour', () => {
  test.each<[boolean, Settings, boolean]>([
    [true, {}, true],
    [false, {}, false],
    [true, { env: { NO_COLOR: '1' } }, false],
    [true, { env: { NO_COLOR: '' } }, true],
    [true, { env: { TERM: 'dumb' } }, false],
    [true, { env: { FORCE_COLOR: '0' } }, false],
    [false, { env: { FORCE_COLOR: '1' } }, true],
    [true, { color: false }, false],
    [false, { color: true, env: { NO_COLOR: '1' } }, true],
  ])('terminal: %p, %j: %p', (isTTY, settings, hasColour) => {
    expect(earlyExit(Notes, '-h', { stdout: mockStream({ isTTY }), ...settings }).text.includes('\u001b[')).toBe(
      hasColour,
    );
  });
});

describe('helpText', () => {
  test('is what --help prints', () => {
    expect(helpText(new Notes(), { command: ['add'], width: 80 })).toBe(earlyExit(Notes, 'add -h').text);
  });

  test('keeps inside its margins', () => {
    const plain = helpText(new Notes(), { width: 50 });
    expect(helpText(new Notes(), { width: 60, margins: [4, 6] })).toBe(plain.replace(/^(?=.)/gm, '    '));
  });

  test('has colour when asked', () => expect(helpText(new Notes(), { color: true })).toContain('\u001b['));

  test('shows defaults, not what was parsed', () => {
    expect(helpText(parse(Notes, '--store s --jobs 9'))).toContain('default: 4');
  });

  test('rejects a subcommand path that does not exist', () => {
    expect(() => helpText(new Notes(), { command: ['nothing'] })).toThrow(SchemaError);
  });
});

test('helpText reaches a lazy subcommand once a parse has filled it', async () => {
  class Tool {
    @Subcommand(async () => Add) add?: Add;
  }
  expect(() => helpText(new Tool(), { command: ['add'] })).toThrow(SchemaError);
  expect(helpText(await parseIntoAsync(new Tool(), 'add t'), { command: ['add'] })).toContain('--force');
});

describe('a row', () => {
  @Command({ name: 'tool', examples: 'tool --jobs 2' })
  class Tool {
    @Param({ min: 1, max: 8 }) jobs = 4;
    @Param({ max: 9 }) level = 4;
    @Param({ implicit: 'on', placeholder: 'when' }) c = '';
    @Param({ arity: { min: 0 }, placeholder: 'tag' }) tags: string[] = [];
    @Param({ name: '', placeholder: 'n' }) lines = 10;
    @Param({ type: 'date' }) since = new Date('2026-03-01T10:20:30Z');
  }
  test.each([
    '1 to 8',
    'at most 9',
    '-c[=when]',
    '--tags [tag...]',
    ' -<n>',
    '2026-03-01T10:20:30.000Z',
    'tool --jobs 2',
  ])('shows %s', (text) => expect(helpText(new Tool(), { width: 100 })).toContain(text));

  test('joins a value to its name as the syntax does', () => {
    const { text } = earlyExit(Tool, '--help', { syntax: { longValue: 'joined', shortEquals: false } });
    expect(text).toMatch(/--jobs=<[^]*-c\[when\]/);
  });
});

test('helpText takes the subcommand path as one string too', () => {
  class Add {}
  class Remote {
    @Subcommand(Add) add?: Add;
  }
  @Command({ name: 'git' })
  class Git {
    @Subcommand(Remote) remote?: Remote;
  }
  expect(helpText(new Git(), { command: 'remote add' })).toContain('Usage: git remote add');
});

test('help works when reading the environment is not permitted', () => {
  @Command({ name: 'tool' })
  class Tool {}
  const env = {
    get COLUMNS(): string {
      throw new Error('not permitted');
    },
  };
  expect(earlyExit(Tool, '--help', { env }).text).toContain('Usage: tool');
});

test('a URL in help is not broken if it fits on a line', () => {
  const url = `https://example.org/${'long-path/'.repeat(5)}`;
  class Documented {
    @Param({ description: `${url} says more` }) timestampStyle = '';
  }
  const lines = helpText(new Documented(), { width: 80 }).split('\n');
  expect(lines.filter((line) => line.includes(url))).toHaveLength(1);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
});
