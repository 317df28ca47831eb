import { Alias, Command, Flag, Param, Positional, SchemaError, Subcommand, toArgv } from 'argclass';
import { commandOf, parseInto, parseIntoAsync } from 'argclass';
import { prompts } from 'argclass/prompt';
import { accepts, earlyExit, expectSchemaError, failure, parse, rejects } from '../../support/parsing.js';

class Add {
  @Flag() @Alias('f') force = false;
  @Positional(true) title!: string;
}

class SetUrl {
  @Param() limit = 1;
  @Positional() url?: string;
}

@Command({ subcommandRequired: true })
class Remote {
  @Subcommand(SetUrl) setUrl?: SetUrl;
}

class Notes {
  @Flag({ count: true, global: true }) @Alias('v') verbose = 0;
  @Param({ global: true }) @Alias('l') limit = 10;
  @Param() name?: string;
  @Subcommand(Add) @Alias('a') add?: Add;
  @Subcommand(() => Remote, { name: 'origin' }) remote?: Remote;
}

describe('selecting a subcommand', () => {
  accepts(Notes, [
    ['', { add: undefined, remote: undefined }],
    ['add -f t', { add: { force: true, title: 't' }, remote: undefined }],
    ['a t', { add: expect.any(Add) }],
    ['--name add a add', { name: 'add', add: { title: 'add' } }],
    ['add origin', { add: { title: 'origin' }, remote: undefined }],
    ['origin set-url u', { remote: { setUrl: { url: 'u' } } }],
    ['add -- -t', { add: { title: '-t' } }],
  ]);
  rejects(Notes, [
    ['add t --name=x', 'unknown-option'],
    ['-f add t', 'unknown-option'],
    ['add', { code: 'missing-required', field: 'title' }],
    ['origin', 'missing-subcommand'],
    ['remote', 'unknown-subcommand'],
    ['constructor', 'unknown-subcommand'],
    ['-- add', 'unexpected-argument'],
  ]);

  test('commandOf gives the names, not the aliases typed', () => {
    expect(commandOf(parse(Notes, ''))).toEqual([]);
    expect(commandOf(parse(Notes, 'a t'))).toEqual(['add']);
    expect(commandOf(parse(Notes, 'origin set-url'))).toEqual(['origin', 'set-url']);
  });

  test('a second parse of one instance clears the earlier subcommand', () => {
    expect(parseInto(parse(Notes, 'add t'), 'origin set-url').add).toBeUndefined();
  });

  test('settings.create builds only the selected subcommands', () => {
    const create = jest.fn((Class: new () => object) => Object.assign(new Class(), { isInjected: true }));
    expect(parse(Notes, 'origin set-url', { create }).remote).toMatchObject({ setUrl: { isInjected: true } });
    expect(create.mock.calls).toEqual([[Remote], [SetUrl]]);
  });
});

describe('global options', () => {
  accepts(Notes, [
    ['-v add -vf t -v', { verbose: 3, add: { force: true } }],
    ['origin --limit 2 set-url -v', { limit: 2, verbose: 1, remote: { setUrl: { limit: 1 } } }],
    ['origin set-url --limit 5', { limit: 10, remote: { setUrl: { limit: 5 } } }],
    ['origin set-url -l 5', { limit: 5, remote: { setUrl: { limit: 1 } } }],
  ]);

  test('are stored only where declared', () => {
    expect(parse(Notes, 'add t -v').add).not.toHaveProperty('verbose');
  });

  class Tool {
    @Param({ required: true, global: true }) store!: string;
    @Subcommand(Add) add?: Add;
  }
  accepts(Tool, [['add t --store s', { store: 's' }]]);
  rejects(Tool, [['add', ['missing-required', 'missing-required']]]);
});

describe('the default subcommand', () => {
  class Serve {
    @Param() port = 80;
    @Positional() root?: string;
  }
  class Site {
    @Flag() @Alias('q') quiet = false;
    @Subcommand(Serve, { default: true }) serve?: Serve;
    @Subcommand(Add) add?: Add;
  }
  accepts(Site, [
    ['', { serve: { port: 80 } }],
    ['-q --port 1 www', { quiet: true, serve: { port: 1, root: 'www' } }],
    ['www', { serve: { root: 'www' } }],
    ['serve add', { serve: { root: 'add' }, add: undefined }],
    ['--port 1 add', { serve: { root: 'add' }, add: undefined }],
    ['add t', { serve: undefined }],
  ]);
  rejects(Site, [
    ['www -q', 'unknown-option'],
    ['--quite', { code: 'unknown-option', suggestions: ['--quiet'] }],
  ]);

  test('counts as selected', () => expect(commandOf(parse(Site, ''))).toEqual(['serve']));
  test('leaves --help to its parent', () => expect(earlyExit(Site, '--help').text).toContain('Commands:'));
});

describe('position among positionals', () => {
  class Push {
    @Positional() refs: string[] = [];
  }

  describe('at any position', () => {
    @Command({ syntax: { subcommandAbbreviations: true } })
    class Multi {
      @Positional() repos: string[] = [];
      @Subcommand(Push) pushAll?: Push;
    }
    accepts(Multi, [
      ['a b push-all c', { repos: ['a', 'b'], pushAll: { refs: ['c'] } }],
      ['push-a', { repos: ['push-a'], pushAll: undefined }],
    ]);
  });

  describe('subcommandAt', () => {
    @Command({ subcommandAt: 1, subcommandRequired: true, syntax: { subcommandAbbreviations: true } })
    class Single {
      @Positional() repo?: string;
      @Subcommand(Push) pushAll?: Push;
      @Subcommand(Push) pushOne?: Push;
    }
    accepts(Single, [['push-one push-a x', { repo: 'push-one', pushOne: undefined, pushAll: { refs: ['x'] } }]]);
    rejects(Single, [
      ['r push', { code: 'ambiguous-subcommand', index: 1, suggestions: ['push-all', 'push-one'] }],
      ['r pull', 'unknown-subcommand'],
      ['r', 'missing-subcommand'],
    ]);
  });

  accepts(Notes, [['or set', { remote: { setUrl: { limit: 1 } } }, { syntax: { subcommandAbbreviations: true } }]]);
  rejects(Notes, [['or', 'unknown-subcommand']]);
});

describe('a class that contains itself', () => {
  class Step {
    @Flag() x = false;
    @Subcommand(() => Step) next?: Step;
  }
  accepts(Step, [['next next -x', { x: false, next: { x: false, next: { x: true, next: undefined } } }]]);

  test('gives a UsageError, not a stack overflow, for endless nesting', () => {
    expect(failure(Step, Array<string>(20_000).fill('next')).problems).toMatchObject([{ code: 'unexpected-argument' }]);
  });

  test('cannot be its own default', () => {
    class Loop {
      @Subcommand(() => Loop, { default: true }) again?: Loop;
    }
    expectSchemaError(Loop, 'Loop.again', 'default');
  });
});

describe('lazy subcommands', () => {
  const load = jest.fn(async () => Add);
  class Tool {
    @Subcommand(() => load(), { description: 'Write a note' }) add?: Add;
    @Subcommand(Remote) remote?: Remote;
  }
  beforeEach(() => load.mockClear());

  test('load when selected', async () => {
    expect((await parseIntoAsync(new Tool(), 'add -f t')).add).toMatchObject({ force: true, title: 't' });
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('load for their own help', async () => {
    await expect(parseIntoAsync(new Tool(), 'help add')).rejects.toThrow('--force');
  });

  test("stay unloaded for a sibling, an error or their parent's help", async () => {
    await parseIntoAsync(new Tool(), 'remote set-url');
    await expect(parseIntoAsync(new Tool(), '--force')).rejects.toThrow('unknown option');
    await expect(parseIntoAsync(new Tool(), '--help')).rejects.toThrow(/add +Write a note/);
    expect(load).not.toHaveBeenCalled();
  });

  test('are a SchemaError under parseInto', () => expectSchemaError(Tool, 'Tool.add', 'parseIntoAsync', 'add t'));

  test('pass on a failure to load', async () => {
    load.mockRejectedValueOnce(new Error('no such module'));
    await expect(parseIntoAsync(new Tool(), 'add t')).rejects.toThrow('no such module');
  });

  test('must give a class', async () => {
    load.mockResolvedValueOnce({ Add } as never);
    await expect(parseIntoAsync(new Tool(), 'add t')).rejects.toThrow(SchemaError);
  });
});

test('commandOf rejects an instance that contains itself', () => {
  class Loop {
    @Subcommand(() => Loop) again?: object;
  }
  const loop = new Loop();
  loop.again = loop;
  expect(() => commandOf(loop)).toThrow('contains itself');
});

describe('syntax options across a subcommand boundary', () => {
  class Tool {
    @Flag() @Alias('k') keep = false;
    @Positional() files: string[] = [];
  }
  class Parent {
    @Subcommand(Tool, { default: true }) tool?: Tool;
  }
  accepts(Parent, [['-- -k', { tool: { keep: false, files: ['-k'] } }]]);

  class Placed {
    @Positional() place = '';
    @Subcommand(Tool) tool?: Tool;
  }
  accepts(Placed, [['here tool -k', { tool: { keep: true } }, { syntax: { interleave: false } }]]);
  rejects(Placed, [
    ['here tool \uFFFD', { code: 'invalid-unicode', index: 2 }, { syntax: { invalidUnicode: 'error' } }],
  ]);
});

describe('a subcommand in the place of required positionals', () => {
  class Init {
    @Flag() force = false;
  }
  @Command({ subcommandAt: 1, plugins: [prompts()] })
  class Tool {
    @Positional({ required: true, type: 'string' }) repo!: string;
    @Positional({ required: true, type: 'string' }) file!: string;
    @Positional(true) more: string[] = [];
    @Subcommand(Init) init?: Init;
  }

  accepts(Tool, [
    ['r init --force', { repo: 'r', more: [], init: { force: true } }],
    ['r a b', { repo: 'r', file: 'a', more: ['b'] }],
    ['init a init', { repo: 'init', file: 'a', more: ['init'] }],
  ]);
  rejects(Tool, [['r a', { code: 'missing-required', field: 'more' }]]);

  test('they are not prompted for', async () => {
    const tool = await parseIntoAsync(new Tool(), 'r init', { answers: { file: 'a', more: ['b'] } });
    expect([tool.file, tool.more]).toEqual([undefined, []]);
  });

  test('toArgv leaves them out', () => {
    expect(toArgv(parse(Tool, 'r init --force'))).toEqual(['r', 'init', '--force']);
  });
});
