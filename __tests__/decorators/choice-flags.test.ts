import { Alias, Command, Flag, Group, Param, Positional, Subcommand } from 'argclass';
import { decorate, helpText, parseInto, parseIntoAsync, sourceOf, toArgv } from 'argclass';
import { complete } from 'argclass/completion';
import { manPage, markdown } from 'argclass/docs';
import { argFiles } from 'argclass/files';
import { prompts } from 'argclass/prompt';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import { runCaptured } from 'argclass/testing';
import { trace } from 'argclass/trace';
import { path } from 'argclass/types';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { accepts, expectSchemaError, failure, parse, rejects, roundTrips } from '../support/parsing.js';
import { tipOf, warningsOf } from '../support/parsing.js';

enum Volume {
  Quiet,
  VeryLoud,
}

@Command({ name: 'tool' })
class Tool {
  @Flag({
    description: 'Output format.',
    env: 'FORMAT',
    choices: ['table', { value: 'json', description: 'For programs' }, 'csv', { value: 'tsv', hidden: true }],
  })
  @Alias('j', { value: 'json' })
  @Alias('js', { value: 'json', deprecated: true })
  format = 'table';
  @Flag({ choices: Volume }) volume?: Volume;
  @Param({ type: 'integer', max: 9 }) @Alias('best', '9', { value: 9 }) @Alias('fast', { value: 1 }) level = 6;
  @Param() @Alias('all', { value: ['a', 'b'] }) tag: string[] = [];
  @Flag() @Alias('k') keep = false;
  @Positional() files: string[] = [];
}

/** A class with one field, `x`. The casts get invalid combinations past the compile-time checks. */
function classWith(initial: unknown, ...decorators: unknown[]): new () => { x: unknown } {
  class One {
    x = initial;
  }
  return decorate(One, { x: decorators as never });
}

describe('a flag with choices', () => {
  accepts(Tool, [
    ['', { format: 'table', volume: undefined }],
    ['--json a', { format: 'json', files: ['a'] }],
    ['--json --csv', { format: 'csv' }],
    ['-jk', { format: 'json', keep: true }],
    ['--tsv --quiet', { format: 'tsv', volume: Volume.Quiet }],
    ['--very-loud', { volume: Volume.VeryLoud }],
    ['', { format: 'csv' }, { env: { FORMAT: 'csv' } }],
    ['--table', { format: 'table' }, { env: { FORMAT: 'csv' } }],
    ['', { volume: Volume.VeryLoud }, { config: { volume: 'very-loud' } }],
    ['--j', { format: 'json' }, { syntax: { abbreviations: true } }],
    ['--json true', { format: 'json', files: ['true'] }, { syntax: { spacedFlagValues: true } }],
    ['json=1', { format: 'table', files: ['json=1'] }, { syntax: { assignments: true } }],
  ]);
  rejects(Tool, [
    ['--format=json', 'unknown-option'],
    ['--no-json', 'unknown-option'],
    ['--json=true', { code: 'unexpected-value', message: "'--json' takes no value" }],
    ['--jsno', { code: 'unknown-option', suggestions: ['--json'] }],
    ['', 'invalid-value', { env: { FORMAT: 'xml' } }],
    ['', 'unknown-option', { config: { json: true } }],
    ['--t', 'ambiguous-option', { syntax: { abbreviations: true } }],
    [
      '--json --csv',
      { code: 'repeated-option', message: "only one of '--table', '--json' and '--csv' can be given, and only once" },
      { syntax: { repeats: 'error' } },
    ],
  ]);
  roundTrips(Tool, ['--csv a', '--tsv --quiet', '--best --all']);

  test("the field's name as an option gets a tip with the flags", () => {
    expect(tipOf(Tool, '--format json')).toContain("use '--table', '--json' or '--csv'");
  });

  test('a deprecated alias names the flag to use instead', () => {
    expect(warningsOf(Tool, '--js')).toEqual(["'--js' is deprecated: use '--json'"]);
  });

  test('toArgv writes the flag, and sourceOf finds it', () => {
    const tool = parse(Tool, '-k -j --best');
    expect(toArgv(tool)).toEqual(['--json', '--level=9', '--keep']);
    expect(sourceOf(tool, 'format')).toEqual({ from: 'argv', index: 1 });
  });

  test('a required one is named by its flags', () => {
    class Archive {
      @Flag({ required: true, choices: ['create', 'extract'] }) mode!: string;
    }
    expect(failure(Archive, '').problems[0].message).toBe("missing '--create' or '--extract'");
    expect(helpText(new Archive())).toMatch(/\(--create \| --extract\)[^]*required: --create or --extract/);
  });

  test('rules name the flag that was chosen', () => {
    @Command({ rules: [{ if: { equals: ['format', 'csv'] }, then: 'header' }] })
    class Report {
      @Flag({ choices: ['json', 'csv'] }) format?: string;
      @Flag({ conflicts: ['format'] }) silent = false;
      @Flag({ implies: { format: 'json' } }) ci = false;
      @Param() header?: string;
    }
    expect(failure(Report, '--json --silent').message).toMatch(/'--silent' and '--json' cannot be used together/);
    expect(failure(Report, '--csv').message).toContain("'--header' is required when '--csv' is chosen");
    expect(parse(Report, '--ci').format).toBe('json');
  });

  test('validate is asked only about the flag that is used, and may be asynchronous', async () => {
    class Render {
      @Flag({ choices: ['cpu', 'gpu'], validate: (value) => value === 'cpu' || 'no GPU found' }) device = 'cpu';
      @Param({ validate: async (value) => value !== 'eu' || 'closed' }) @Alias('eu', { value: 'eu' }) region = '';
    }
    expect(parse(Render, '--cpu').device).toBe('cpu');
    expect(failure(Render, '--gpu').problems[0].message).toBe("invalid value 'gpu' for '--gpu': no GPU found");
    await expect(parseIntoAsync(new Render(), ['--eu'])).rejects.toThrow('closed');
  });

  test("a group's prefix goes before each flag, and a choice keeps its only name even if that is short", () => {
    class Net {
      @Flag({ choices: [4, 6] }) family?: number;
      @Flag({ choices: ['tcp', 'udp'] }) @Alias('u', { value: 'udp' }) protocol = 'tcp';
    }
    class Server {
      @Group({ prefix: 'net' }) net = new Net();
    }
    expect(parse(Net, '-6u')).toMatchObject({ family: 6, protocol: 'udp' });
    expect(parse(Server, '--net-6 --net-udp').net).toMatchObject({ family: 6, protocol: 'udp' });
    expect(failure(Server, '--net-u').problems[0].code).toBe('unknown-option');
  });

  test('a global one works after a subcommand, and is shared with one that inherits it', () => {
    class Common {
      @Flag({ choices: ['json', 'csv'], global: true }) format = 'csv';
    }
    class List extends Common {}
    class Add {
      @Flag({ choices: ['draft', 'final'] }) stage = 'draft';
    }
    class Root extends Common {
      @Subcommand(List) list?: List;
      @Subcommand(Add) add?: Add;
    }
    expect(parse(Root, 'add --json').format).toBe('json');
    expect(parse(Root, '--json list')).toMatchObject({ format: 'json', list: { format: 'json' } });
    expect(helpText(new Root(), { command: ['add'] })).toMatch(/Global options:\n +--json/);
    expect(tipOf(Root, '--final add')).toContain("'add'");
  });

  test('a prompt takes one of the choices', async () => {
    @Command({ plugins: [prompts()] })
    class Archive {
      @Flag({ required: true, choices: ['create', 'extract'] }) mode!: string;
      run() {}
    }
    const archive = new Archive();
    await runCaptured(archive, [], { answers: { mode: 'extract' } });
    expect(archive.mode).toBe('extract');
  });

  test('an argument file takes it on a line of its own', () => {
    @Command({ plugins: [argFiles()] })
    class Reader extends Tool {}
    const directory = mkdtempSync(join(tmpdir(), 'argclass-'));
    try {
      writeFileSync(join(directory, 'good'), '--csv\n--best\nfile\n');
      writeFileSync(join(directory, 'bad'), '--best 3\n');
      expect(parse(Reader, [`@${directory}/good`])).toMatchObject({ format: 'csv', level: 9, files: ['file'] });
      expect(failure(Reader, [`@${directory}/bad`]).problems[0].code).toBe('unexpected-value');
    } finally {
      rmSync(directory, { recursive: true });
    }
  });
});

describe('an alias with a value', () => {
  accepts(Tool, [
    ['--best a', { level: 9, files: ['a'] }],
    ['--best --level 2', { level: 2 }],
    ['--level 2 -9k', { level: 9, keep: true }],
    ['--tag x --all --tag y', { tag: ['x', 'a', 'b', 'y'] }],
  ]);
  rejects(Tool, [
    ['--best=3', 'unexpected-value'],
    ['', 'unknown-option', { config: { best: 3 } }],
    ['--best --level 2', 'repeated-option', { syntax: { repeats: 'error' } }],
  ]);

  test('it can fill a map, a set, a tuple or a custom type, and instances share nothing', () => {
    class Shapes {
      @Param() @Alias('debug', { value: { DEBUG: '1' } }) define = new Map<string, string>();
      @Param() @Alias('web', { value: 'http' }) use = new Set<string>();
      @Param({ type: ['integer', 'integer'] }) @Alias('hd', { value: [1280, 720] }) size: [number, number] = [1, 1];
      @Param({ type: (text) => text.length }) @Alias('ten', { value: 10 }) lengths: number[] = [];
    }
    parse(Shapes, '--hd').size[0] = 0;
    expect({ ...parse(Shapes, '--define A=b --debug --web --web --hd --ten --lengths abc') }).toEqual({
      define: new Map(Object.entries({ A: 'b', DEBUG: '1' })),
      use: new Set(['http']),
      size: [1280, 720],
      lengths: [10, 3],
    });
  });

  test("a secret's value shows nowhere", async () => {
    class Login {
      @Param({ secret: true }) @Alias('guest', { value: 'sesame' }) token?: string;
    }
    expect(parse(Login, '--guest').token).toBe('sesame');
    const spec = await toSpec(new Login());
    const shown = [
      helpText(new Login()),
      spec,
      await complete(new Login(), ['--g']),
      await trace(new Login(), ['--guest']),
    ];
    expect(JSON.stringify(shown)).not.toContain('sesame');
    expect(failure(Login, '--guest=sesame').message).not.toContain('sesame');
    expect(await toSpec(new (fromSpec(spec))())).toEqual(spec);
  });
});

describe('where they show', () => {
  test('help has a row for each value', () => {
    const rows = helpText(new Tool(), { width: 100 })
      .split('\n')
      .map((line) => line.trim().replace(/  +/, ' | '));
    expect(rows.slice(rows.indexOf('Options:') + 1, rows.indexOf('-k, --keep'))).toEqual([
      '--table | Output format: table [default] [env: FORMAT=table]',
      '-j, --json | For programs [env: FORMAT=json]',
      '--csv | Output format: csv [env: FORMAT=csv]',
      '--quiet | Set volume to quiet',
      '--very-loud | Set volume to very-loud',
      '--level <level> | [at most 9] [default: 6]',
      '-9, --best | Set --level to 9',
      '--fast | Set --level to 1',
      '--tag <tag> | [repeatable]',
      '--all | Add a, b to --tag',
    ]);
  });

  test('completion describes each, and offers no value for one', async () => {
    expect(await complete(new Tool(), ['--j'])).toEqual([{ value: '--json', description: 'For programs' }]);
    expect(await complete(new Tool(), ['--b'])).toEqual([{ value: '--best', description: 'Set --level to 9' }]);
    expect(await complete(new Tool(), ['--json='])).toEqual([]);
  });

  test('a trace has the name and the value that it gave', async () => {
    const { steps } = await trace(new Tool(), ['-j', '--all']);
    expect(steps).toMatchObject([
      { kind: 'flag', name: '-j', field: 'format', value: 'json' },
      { kind: 'param', name: '--all', field: 'tag', value: ['a', 'b'] },
    ]);
  });

  test('a class from the spec has the same help and parses alike, and the manuals list the names', async () => {
    const spec = await toSpec(new Tool());
    const Copy = fromSpec(JSON.parse(JSON.stringify(spec)));
    const argv = ['-j', '--very-loud', '--fast', '--all'];
    expect(helpText(new Copy())).toBe(helpText(new Tool()));
    expect({ ...parseInto(new Copy(), argv) }).toEqual({ ...parse(Tool, argv) });
    expect(markdown(spec)).toMatch(/`-j`, `--json`[^]*For programs/);
    expect(manPage(spec)).toMatch(/best[^]*to 9/);
  });

  test('diffSpecs reports a changed value and a removed choice as breaking', async () => {
    const diff = async (before: unknown[], after: unknown[]) =>
      diffSpecs(await toSpec(new (classWith('a', ...before))()), await toSpec(new (classWith('a', ...after))()));
    expect(await diff([Param(), Alias('b', { value: 'b' })], [Param(), Alias('b', { value: 'c' })])).toMatchObject([
      { breaking: true, message: expect.stringMatching(/'-b' now gives .*c.* instead of .*b/) },
    ]);
    expect(await diff([Param(), Alias('b')], [Param(), Alias('b', { value: 'c' })])).toMatchObject([
      { breaking: true },
    ]);
    expect(await diff([Flag({ choices: ['a', 'bb'] })], [Flag({ choices: ['a'] })])).toContainEqual(
      expect.objectContaining({ breaking: true, message: expect.stringContaining("'--bb' was removed") }),
    );
  });
});

describe('schema errors', () => {
  const flag = Flag as (options?: object) => unknown;
  const choices = ['aa', 'bb'];
  test.each<[string, unknown, ...unknown[]]>([
    ['cannot have count', 'aa', flag({ choices, count: true })],
    ['cannot have toggle', 'aa', flag({ choices, toggle: true })],
    ['cannot have negatable', 'aa', flag({ choices, negatable: true })],
    ['remove name', 'aa', flag({ choices, name: 'y' })],
    ['is set to one of them', false, flag({ choices })],
    ['is set to one of them', [], flag({ choices })],
    ['one or more', 'aa', flag({ choices: [] })],
    ["cannot be a flag's name", 'aa', flag({ choices: ['a b'] })],
    ["write @Alias('y', { value: ... })", 'aa', flag({ choices }), Alias('y')],
    ["write @Alias('y', { value: ... })", 'aa', flag({ choices }), Alias('y', { hidden: true })],
    ['which takes aa or bb', 'aa', flag({ choices }), Alias('y', { value: 'cc' })],
    ['is taken', 'aa', flag({ choices }), Alias('aa', { value: 'bb' })],
    ['only the alias of a param', false, flag(), Alias('y', { value: true })],
    ['at most 9', 1, Param({ max: 9 }), Alias('y', { value: 10 })],
    ['at most 9', 1, Param({ type: Number.parseFloat, max: 9 }), Alias('y', { value: 10 })],
    ['(odd)', 2, Param({ validate: () => 'odd' }), Alias('y', { value: 1 })],
    ['both value and negates', 1, Param(), Alias('y', { value: 1, negates: true })],
    ['use negates: true', [], Param(), Alias('y', { value: [] })],
  ])('%s', (text, initial, ...decorators) => expectSchemaError(classWith(initial, ...decorators), 'One.x', text));
});

describe('an alias that gives a path', () => {
  const type = path({ exists: true });
  class Tool {
    @Param({ type }) @Alias('gone', { value: 'gone.txt' }) @Alias('home', { value: '~' }) input?: string;
    @Param({ type }) @Alias('both', { value: ['~', 'alias.test.ts'] }) include: string[] = [];
    @Param({ type: ['string', type] }) @Alias('mount-home', { value: ['home', '~'] }) mount?: [string, string];
  }
  const settings = { cwd: __dirname, env: { HOME: __dirname, USERPROFILE: __dirname } };
  accepts(Tool, [
    ['', { input: undefined }],
    ['--home', { input: __dirname }, settings],
    ['--both', { include: [__dirname, 'alias.test.ts'] }, settings],
    ['--mount-home', { mount: ['home', __dirname] }, settings],
  ]);
  rejects(Tool, [['--gone', { code: 'invalid-value', field: 'input' }, settings]]);
  test('is shown in help as it was written', () => expect(helpText(new Tool())).toContain('Set --input to ~'));
});

describe('messages about a flag with choices', () => {
  class Tool {
    @Flag({ choices: ['json', { value: 'xml', hidden: true }], conflicts: ['quiet'] }) format?: string;
    @Flag() quiet = false;
  }
  test('name a hidden choice that was used', () => {
    expect(failure(Tool, '--xml --quiet').message).toContain("'--xml' and '--quiet' cannot be used together");
  });
  test('name the key to use when config has the name of a flag, unless that is hidden', () => {
    expect(failure(Tool, '', { config: { json: true } }).message).toContain("tip: set 'format' to json instead");
    expect(failure(Tool, '', { config: { xml: true } }).message).not.toContain('format');
  });
});

test('a broken rule names the flag of an enum member that the rule gives as text', () => {
  const Tool = decorate(
    class {
      level = 0;
    },
    { level: Flag({ choices: { Quiet: 0, Loud: 1 } }), log: Param({ type: 'string' }) } as never,
    { rules: [{ if: { equals: ['level', 'quiet'] }, then: 'log' }] } as never,
  );
  expect(failure(Tool, '').problems[0]?.message).toBe("'--log' is required when '--quiet' is chosen");
});
