import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  Alias,
  Command,
  EarlyExit,
  Flag,
  Group,
  Param,
  Positional,
  Rest,
  SchemaError,
  Subcommand,
  Unknown,
  dialects,
  helpText,
  parseInto,
  type Settings,
} from 'argclass';
import { complete, completion } from 'argclass/completion';
import { argFiles } from 'argclass/files';
import { runCaptured } from 'argclass/testing';

/** Returns the candidates for a command line that is split at spaces. A trailing space starts a new word. */
const candidatesFor = async (instance: object, commandLine: string, settings?: Settings): Promise<string[]> =>
  (await complete(instance, commandLine.split(' '), settings)).map(({ value }) => value);

@Command({ description: 'Write a note\nAt length.' })
class Add {
  @Flag({ description: 'Overwrite' }) @Alias('f') force = false;
  @Param({ choices: ['home', 'work', 'wine'], separator: ',' }) @Alias('t') tag: string[] = [];
  @Positional({ choices: ['todo', 'idea', '--odd'] }) kind = 'todo';
}

class List {
  @Flag() all = false;
}

@Command({ name: 'notes', version: '1.0.0', plugins: [completion()] })
class Notes {
  @Flag({ count: true, global: true }) @Alias('v') verbose = 0;
  @Flag() color = true;
  @Flag() @Alias('q') quiet = false;
  @Flag({ hidden: true }) @Alias('D') debug = false;
  @Param({ choices: ['careful', 'casual', 'fast'], description: 'How to work' }) @Alias('m') mode = 'fast';
  @Param({ choices: ['hunter2', 'swordfish'], secret: true }) password = 'hunter2';
  @Param({ name: false, env: 'NOTES_LEVEL' }) level = 1;
  @Subcommand(Add) @Alias('new') add?: Add;
  @Subcommand(List, { deprecated: true, description: 'List notes' }) list?: List;
  @Subcommand(List, { hidden: true }) audit?: List;
}

describe('names and choices', () => {
  test.each<[string, string[]]>([
    ['', ['add', 'list', 'help', 'version']],
    ['a', ['add']],
    ['n', ['new']],
    ['--c', ['--color', '--completion']],
    ['--d', []],
    ['--l', []],
    [
      '--',
      ['--verbose', '--color', '--quiet', '--mode', '--password', '--no-color', '--completion', '--help', '--version'],
    ],
    ['--no', ['--no-color', '--no-quiet']],
    ['--no-q', ['--no-quiet']],
    ['--mode ', ['careful', 'casual', 'fast']],
    ['--mode ca', ['careful', 'casual']],
    ['--mode --', []],
    ['--mode=ca', ['--mode=careful', '--mode=casual']],
    ['--mode fast ', ['add', 'list', 'help', 'version']],
    ['--mode add l', ['list']],
    ['-m f', ['fast']],
    ['-mf', ['-mfast']],
    ['-m=f', ['-m=fast']],
    ['-vqmf', ['-vqmfast']],
    ['-vqm f', ['fast']],
    ['-vq', ['-vq']],
    ['-vD', []],
    ['-vz', []],
    ['--quiet=', ['--quiet=true', '--quiet=false']],
    ['--no-quiet=', []],
    ['--verbose=', []],
    ['--help=', []],
    ['--password ', []],
    ['--password=h', []],
    ['--completion ', ['bash', 'zsh', 'fish', 'nushell', 'powershell']],
    ['--completion=z', ['--completion=zsh']],
    ['--help a', ['add']],
    ['--nonsense a', ['add']],
    ['add ', ['todo', 'idea']],
    ['new i', ['idea']],
    ['add -', ['--verbose', '--force', '--tag', '-v', '-f', '-t', '--help', '-h']],
    ['add --m', []],
    ['add --tag w', ['work', 'wine']],
    ['add --tag=work,', ['--tag=work,home', '--tag=work,wine']],
    ['add -t home,wo', ['home,work']],
    ['add -- -', ['--odd']],
    ['add todo -- ', []],
    ['list ', ['--verbose', '--all', '-v', '--help', '-h']],
    ['audit --a', ['--all']],
    ['help ', ['add', 'list']],
    ['help add ', []],
    ['-- a', []],
    ['nonsense --', []],
  ])('notes %s<Tab>', async (commandLine, expected) => {
    expect(await candidatesFor(new Notes(), commandLine)).toEqual(expected);
  });

  test('an empty list of words is treated as one empty word', async () => {
    expect(await complete(new Notes(), [])).toEqual(await complete(new Notes(), ['']));
  });

  test('a description is the first line of the one in help', async () => {
    expect(await complete(new Notes(), [''])).toStrictEqual([
      { value: 'add', description: 'Write a note' },
      { value: 'list', description: 'List notes (deprecated)' },
      { value: 'help', description: 'Show the help of a command' },
      { value: 'version', description: 'Show the version' },
    ]);
    expect(await complete(new Notes(), ['--mo'])).toStrictEqual([{ value: '--mode', description: 'How to work' }]);
    expect(await complete(new Notes(), ['--q'])).toStrictEqual([{ value: '--quiet' }]);
  });
});

describe('dialects', () => {
  class Tool {
    @Flag() @Alias('k') keep = false;
    @Param({ choices: ['fast', '-k', '9'] }) @Alias('m') mode = 'fast';
    @Param({ choices: ['left', 'right'] }) @Alias('s') side = 'left';
    @Positional({ choices: ['one', 'two'] }) words: string[] = [];
  }

  test.each<[string, Settings['syntax'], string[]]>([
    ['--mode ', {}, ['fast', '9']],
    ['--mode ', dialects.gnu, ['fast', '-k', '9']],
    ['--mo f', dialects.gnu, ['fast']],
    ['--mo=f', dialects.gnu, ['--mo=fast']],
    ['--no', dialects.gnu, []],
    ['--keep=', dialects.gnu, []],
    ['-m=', dialects.gnu, []],
    ['one --k', dialects.gnu, ['--keep']],
    ['one --k', dialects.posix, []],
    ['-ms ', dialects.clargs, ['fast', '-k', '9']],
    ['-ms fast ', dialects.clargs, ['left', 'right']],
    ['-km9', dialects.clargs, ['-km9']],
    ['-mf', dialects.clargs, []],
    ['--k', dialects.clargs, ['--keep', '--k']],
    ['--mode fast --m', dialects.cliargs, []],
    ['-mo', dialects.singleDash, ['-mode']],
    ['--mo', dialects.singleDash, ['--mode']],
    ['-mode=f', dialects.singleDash, ['-mode=fast']],
    ['/s', dialects.windows, ['/side', '/s']],
    ['/side:r', dialects.windows, ['/side:right']],
    ['/side r', dialects.windows, ['right']],
    ['--s', dialects.windows, []],
    ['--si', { longValue: 'joined' }, ['--side=']],
    ['--side ', { longValue: 'joined' }, ['one', 'two']],
    ['--side=', { longValue: 'next' }, []],
    ['si', { assignments: true }, ['side=']],
    ['side=r', { assignments: true }, ['side=right']],
    ['si', { assignments: true, longPrefix: false, shortPrefix: false }, ['side=']],
    ['-- --k', { terminator: false }, ['--keep']],
  ])('%s<Tab> (%#)', async (commandLine, syntax, expected) => {
    expect(await candidatesFor(new Tool(), commandLine, { syntax })).toEqual(expected);
  });

  test('the parser accepts every candidate', async () => {
    const word = fc.constantFrom('-k', '--mode', '-m', '-s', '-ms', 'fast', 'left', 'one', '--', '/side', '-side');
    const last = fc.constantFrom('', '-', '--', '/', '-m', '-kmf', '-km', '--mode=', '-m=', '/mode:', '--keep=', 'o');
    const syntax = fc.constantFrom({}, ...Object.values(dialects));
    const problemMessages = (words: string[], settings: Settings): string[] => {
      try {
        parseInto(new Tool(), words, settings);
      } catch (error) {
        const { problems = [] } = error as { problems?: { code: string; message: string }[] };
        return problems.filter(({ code }) => code !== 'missing-value').map(({ message }) => message);
      }
      return [];
    };
    let checked = 0;
    const property = fc.asyncProperty(fc.array(word, { maxLength: 2 }), last, syntax, async (before, last, syntax) => {
      fc.pre(!problemMessages(before, { syntax }).length);
      for (const { value } of await complete(new Tool(), [...before, last], { syntax })) {
        expect([value, ...problemMessages([...before, value], { syntax })]).toEqual([value]);
        checked++;
      }
    });
    await fc.assert(property, { seed: 9, numRuns: 600 });
    expect(checked).toBeGreaterThan(300);
  });
});

describe('values', () => {
  class Tool {
    @Param({ arity: 2, choices: ['a', 'b'] }) pair: string[] = [];
    @Param({ arity: { min: 1, max: 2 }, choices: ['x', 'y'] }) some: string[] = [];
    @Param({ arity: 'rest', choices: ['--all', 'z'] }) exec: string[] = [];
    @Param({ implicit: 'always', choices: ['always', 'never'] }) color = 'never';
    @Param({ type: 'boolean' }) cache = true;
    @Param({ choices: [1, 10, 2] }) size = 1;
    @Param({ choices: ['on', 'off'] }) set = new Map<string, string>();
    @Positional({ choices: ['here'] }) place = 'here';
    @Subcommand(List) list?: List;
  }

  test.each<[string, string[]]>([
    ['--pair a ', ['a', 'b']],
    ['--pair a b ', ['list', 'help', 'here']],
    ['--some x ', ['x', 'y', 'list', 'help']],
    ['--some x --pa', ['--pair']],
    ['--exec z --', ['--all']],
    ['--color ', ['list', 'help', 'here']],
    ['--color=', ['--color=always', '--color=never']],
    ['--cache ', ['true', 'false']],
    ['--size 1', ['1', '10']],
    ['--set ', []],
    ['--set=wifi=o', ['--set=wifi=on', '--set=wifi=off']],
  ])('%s<Tab>', async (commandLine, expected) => {
    expect(await candidatesFor(new Tool(), commandLine)).toEqual(expected);
  });

  test('after a list has begun, the word may also be the positional after it', async () => {
    class Copy {
      @Positional({ required: true, multiple: true, choices: ['source'] }) sources!: string[];
      @Positional({ required: true, choices: ['target'] }) target!: string;
    }
    expect(await candidatesFor(new Copy(), '')).toEqual(['source']);
    expect(await candidatesFor(new Copy(), 'source ')).toEqual(['source', 'target']);
  });

  test("arguments for another program are not completed with this program's options", async () => {
    class Wrapper {
      @Flag() quiet = false;
      @Positional({ passthrough: true, complete: () => ['make', '--quick'] }) command: string[] = [];
    }
    class Runner {
      @Flag() quiet = false;
      @Positional({ choices: ['test'] }) script = 'test';
      @Rest() rest: string[] = [];
    }
    expect(await candidatesFor(new Wrapper(), '--q')).toEqual(['--quiet']);
    expect(await candidatesFor(new Wrapper(), 'm')).toEqual(['make']);
    expect(await candidatesFor(new Wrapper(), 'make --q')).toEqual(['--quick']);
    expect(await candidatesFor(new Runner(), '-- ')).toEqual([]);
  });
});

describe('subcommands', () => {
  test('a default subcommand adds candidates for words that its parent does not take', async () => {
    class Tool {
      @Flag() fast = false;
      @Param({ choices: ['own'] }) tag = 'own';
      @Subcommand(Add, { default: true }) add?: Add;
    }
    expect(await candidatesFor(new Tool(), '')).toEqual(['add', 'help', 'todo', 'idea']);
    expect(await candidatesFor(new Tool(), '--f')).toEqual(['--fast', '--force']);
    expect(await candidatesFor(new Tool(), '--tag=')).toEqual(['--tag=own']);
    expect(await candidatesFor(new Tool(), '-th')).toEqual(['-thome']);
    expect(await candidatesFor(new Tool(), 'todo --f')).toEqual(['--force']);
  });

  test("a parent that collects unknown options offers none of the default subcommand's", async () => {
    class Tool {
      @Unknown() others: string[] = [];
      @Subcommand(Add, { default: true }) add?: Add;
    }
    expect(await candidatesFor(new Tool(), '--f')).toEqual([]);
  });

  test('they are offered only at subcommandAt', async () => {
    @Command({ subcommandAt: 1, subcommandRequired: true })
    class Tool {
      @Positional({ choices: ['host'] }) hosts: string[] = [];
      @Subcommand(List) list?: List;
    }
    expect(await candidatesFor(new Tool(), '')).toEqual(['host']);
    expect(await candidatesFor(new Tool(), 'host ')).toEqual(['list', 'help']);
  });

  test('only the selected lazy subcommand is loaded', async () => {
    const loaded: string[] = [];
    class Tool {
      @Subcommand(async () => (loaded.push('add'), Add), { description: 'Lazy' }) add?: Add;
      @Subcommand(async () => (loaded.push('list'), List)) list?: List;
    }
    expect(await complete(new Tool(), ['a'])).toEqual([{ value: 'add', description: 'Lazy' }]);
    expect(await candidatesFor(new Tool(), 'help ')).toEqual(['add', 'list']);
    expect(loaded).toEqual([]);
    expect(await candidatesFor(new Tool(), 'add --f')).toEqual(['--force']);
    expect(loaded).toEqual(['add']);
  });

  test('an invalid class rejects with a SchemaError', async () => {
    class Broken {
      @Flag() @Alias('x') one = false;
      @Flag() @Alias('x') two = false;
    }
    await expect(complete(new Broken(), [''])).rejects.toThrow(SchemaError);
  });
});

describe('completers', () => {
  class Db {
    @Param() host = 'localhost';
    @Param({ complete: (_, db: Db) => [`${db.host}-table`] }) table = '';
  }

  class Deploy {
    #suffix = '!';
    @Param({ env: 'REGION' }) region = 'eu';
    @Param() jobs = 4;
    @Flag({ count: true }) @Alias('v') verbose = 0;
    @Param({ global: true, complete: async (prefix, soFar: Deploy) => [prefix + soFar.summary()] }) host = '';
    @Param({ complete: () => ['pear', { value: 'plum\t\n', description: 'Sweet\nfruit' }, 'fig'] }) fruit = '';
    @Param({ complete: (prefix) => (prefix.includes('=') ? [`${prefix}1`] : ['cpu=']) }) set = new Map<
      string,
      string
    >();
    @Param({ complete: () => Promise.reject(new Error('offline')) }) broken = '';
    @Group({ prefix: 'db' }) db = new Db();
    @Subcommand(List) list?: List;

    summary(): string {
      return [this.region, this.jobs, this.verbose, this.list?.all].join() + this.#suffix;
    }
  }

  test('what they return is filtered by the prefix, and otherwise kept exactly', async () => {
    expect(await complete(new Deploy(), ['--fruit', 'p'])).toStrictEqual([
      { value: 'pear' },
      { value: 'plum\t\n', description: 'Sweet\nfruit' },
    ]);
  });

  test.each<[string, Settings, string]>([
    ['--host ', {}, 'eu,4,0,!'],
    ['--region us -vv --jobs 2 --host=x', {}, '--host=xus,2,2,!'],
    ['--jobs many --host ', {}, 'eu,4,0,!'],
    ['--host ', { env: { REGION: 'ap' }, config: { jobs: 8 } }, 'ap,8,0,!'],
    ['list --all --host ', {}, 'eu,4,0,true!'],
    ['--db-host far --db-table ', {}, 'far-table'],
    ['--set ', {}, 'cpu='],
    ['--set cpu=', {}, 'cpu=1'],
  ])('they see the options so far: %s<Tab>', async (commandLine, settings, expected) => {
    expect(await candidatesFor(new Deploy(), commandLine, { env: {}, ...settings })).toEqual([expected]);
  });

  test('the instance stays untouched, even while two completers are pending', async () => {
    const deploy = new Deploy();
    const commandLines = ['-v --db-host far list --host ', '--jobs 1 --host '];
    const values = await Promise.all(
      commandLines.map((commandLine) => candidatesFor(deploy, commandLine, { env: {} })),
    );
    expect(values).toEqual([['eu,4,1,false!'], ['eu,1,0,!']]);
    expect(deploy).toStrictEqual(new Deploy());
  });

  test('a completer that fails offers nothing, and the reason goes to warn', async () => {
    const warn = jest.fn();
    expect(await candidatesFor(new Deploy(), '--broken ', { warn })).toEqual([]);
    expect(warn.mock.calls).toEqual([['the completer of Deploy.broken failed: offline']]);
  });
});

describe('paths', () => {
  class Tool {
    @Param({ complete: 'file', separator: ',' }) files: string[] = [];
    @Param({ complete: 'directory' }) @Alias('C') into = '';
    @Param() title = '';
  }

  let directory: string;
  beforeAll(() => {
    directory = mkdtempSync(join(tmpdir(), 'argclass-'));
    mkdirSync(join(directory, 'src'));
    for (const name of ['some notes.txt', '.hidden', 'src/a.ts']) writeFileSync(join(directory, name), '');
    symlinkSync('src', join(directory, 'link'));
    symlinkSync('nowhere', join(directory, 'dead'));
  });
  afterAll(() => rmSync(directory, { recursive: true }));

  test.each<[string, string[]]>([
    ['--files */', ['*/dead', '*/link/', '*/some notes.txt', '*/src/']],
    ['--files */.h', ['*/.hidden']],
    ['--files */src/', ['*/src/a.ts']],
    ['--files=x,*/so', ['--files=x,*/some notes.txt']],
    ['--files */missing/', []],
    ['--into */', ['*/link/', '*/src/']],
    ['-C*/s', ['-C*/src/']],
    ['--title */', []],
  ])('%s<Tab>', async (commandLine, expected) => {
    const words = commandLine.split(' ').map((word) => word.replace('*', directory));
    const candidates = await complete(new Tool(), words);
    expect(candidates.map(({ value }) => value.replace(directory, '*'))).toEqual(expected);
  });

  test('with argument files, @ starts a path, and earlier files are read', async () => {
    @Command({ plugins: [argFiles()] })
    class Install {
      @Param({ choices: ['@next'] }) tag = '@next';
      @Positional({ choices: ['@scope/name'] }) name = '@scope/name';
      @Subcommand(List) list?: List;
    }
    writeFileSync(join(directory, '.list'), 'list\n');
    const values = async (...words: string[]): Promise<string[]> =>
      (await complete(new Install(), words)).map(({ value }) => value);
    expect(await values(`@${directory}/so`)).toEqual([`@${directory}/some notes.txt`]);
    expect(await values(`@${directory}/.list`, '--a')).toEqual(['--all']);
    expect(await values('--tag', '@')).toEqual(['@next']);
    expect(await values('')).toEqual(['list', 'help', '@@scope/name']);
    expect(await values('@@s')).toEqual(['@@scope/name']);
    expect(await values('--', '@')).toEqual(['@scope/name']);
  });
});

describe('the plugin', () => {
  const REQUEST = '--argclass-tab-request';
  const ran = jest.fn();

  @Command({ name: 'tool', plugins: [completion()] })
  class Tool {
    @Param({ required: true, complete: () => ['now'] }) sync!: string;
    @Param({ complete: async () => ['later'] }) async = '';
    @Param({ complete: () => Promise.reject(new Error('offline')) }) broken = '';
    @Subcommand(async () => Add) add?: Add;
    @Subcommand(() => Promise.reject<typeof Add>(new Error('no module'))) gone?: Add;
    before = ran;
    run = ran;
  }

  const completionOutput = (words: string[]): string => {
    try {
      parseInto(new Tool(), words);
    } catch (error) {
      if (error instanceof EarlyExit && error.kind === 'completion') return error.text;
      throw error;
    }
    throw new Error('the parse did not exit early');
  };

  test.each(['bash', 'zsh', 'fish', 'nushell', 'powershell'])('--completion %s wins over a missing option', (shell) => {
    expect(completionOutput(['--completion', shell])).toContain(REQUEST);
  });

  test('it shows in help, and rejects another shell', async () => {
    expect(helpText(new Tool())).toContain('--completion <shell>');
    const { exitCode, stderr } = await runCaptured(new Tool(), '--completion csh');
    expect(exitCode).toBe(2);
    expect(stderr).toContain('bash, zsh, fish, nushell or powershell');
  });

  test('a request is answered, and no command runs', async () => {
    expect(await runCaptured(new Tool(), [REQUEST, 'fish', '--sync', 'x', '--async', ''])).toEqual({
      exitCode: 0,
      stdout: '\n<argclass-reply>\nnone\nlater\t\n</argclass-reply>\n',
      stderr: '',
    });
    expect(ran).not.toHaveBeenCalled();
  });

  test('parseInto answers what needs no promise, and offers nothing for the rest', () => {
    expect(completionOutput([REQUEST, 'fish', '--sync', ''])).toContain('now');
    expect(completionOutput([REQUEST, 'fish', '--async', ''])).toBe('\n<argclass-reply>\nnone\n</argclass-reply>\n');
    expect(completionOutput([REQUEST, 'fish', '--broken', ''])).toBe('\n<argclass-reply>\nnone\n</argclass-reply>\n');
    expect(completionOutput([REQUEST, 'fish', 'add', '--'])).toBe('');
    expect(completionOutput([REQUEST, 'fish', 'gone', '--'])).toBe('');
  });

  test('a subcommand that does not load gives no reply', async () => {
    expect(await runCaptured(new Tool(), [REQUEST, 'fish', 'gone', ''])).toEqual({
      exitCode: 0,
      stdout: '',
      stderr: 'warning: completion failed: no module\n',
    });
  });

  test.each([[REQUEST], [REQUEST, 'constructor'], ['--sync', 'x', REQUEST, 'fish', '']])(
    'only the first two words make a request: %s',
    async (...words) => {
      const { exitCode, stderr } = await runCaptured(new Tool(), words);
      expect(exitCode).toBe(2);
      expect(stderr).toContain(`unknown option '${REQUEST}'`);
    },
  );
});
