import { resolve } from 'node:path';
import { Command, EarlyExit, Flag, Group, Param, SchemaError, Subcommand, UsageError } from 'argclass';
import { helpText, parseIntoAsync, sourceOf, toArgv, type Context, type Plugin } from 'argclass';
import { complete } from 'argclass/completion';
import { definePlugin, type PluginDefinition } from 'argclass/plugin';
import { prompts } from 'argclass/prompt';
import { splitArgs } from 'argclass/raw';
import { toSpec } from 'argclass/spec';
import { runCaptured } from 'argclass/testing';
import { trace, tracing } from 'argclass/trace';
import { earlyExit, expectSchemaError, failure, parse, thrown } from '../support/parsing.js';

type Hooks = Omit<PluginDefinition, 'name'>;

class Database {
  @Param() host = 'localhost';
}
class Up {
  run({ env, stdout }: Context): void {
    stdout.write(`${env.REGION} ${env.T_PORT}`);
  }
}
class Options {
  @Param({ type: 'integer' }) port = 80;
  @Param({ complete: (_, options) => [`port-${options.port}`] }) label = '';
  @Param() tag: string[] = ['initial'];
  @Param({ secret: true }) token = '';
  @Flag({ conflicts: ['csv'] }) json = false;
  @Flag() csv = false;
  @Group({ prefix: 'db' }) db = new Database();
  @Subcommand(Up) up?: Up;
}

function toolWith(...plugins: (Hooks | Plugin)[]): typeof Options {
  @Command({
    name: 'tool',
    envPrefix: 'T',
    plugins: plugins.map((each) => ('pluginName' in each ? each : definePlugin({ name: 'mine', ...each }))),
  })
  class Tool extends Options {}
  return Tool;
}

function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}

describe('args', () => {
  const fromVariable: Hooks = { args: (args, { env }) => [...splitArgs(env.OPTIONS ?? ''), ...args] };

  test('each plugin gets the result of the one before', () => {
    const append = (tag: string): Hooks => ({ args: (args) => [...args, '--tag', tag] });
    expect(parse(toolWith(append('a'), append('b')), []).tag).toEqual(['a', 'b']);
  });

  test('errors echo and count the result', () => {
    const { problems, message } = failure(toolWith(fromVariable), '--port x', { env: { OPTIONS: '--json' } });
    expect(problems).toMatchObject([{ code: 'invalid-value', index: 2 }]);
    expect(message).toContain('tool --json --port x');
  });

  test("a hook cannot change the caller's list", () => {
    const argv = ['--json'];
    expect(parse(toolWith({ args: (args) => (args.push('--port=1'), args) }), argv).port).toBe(1);
    expect(argv).toEqual(['--json']);
  });

  test('a UsageError from the hook is one custom problem, and help still works', () => {
    const settings = { env: { OPTIONS: '"open' } };
    const { problems } = failure(toolWith(fromVariable), [], settings);
    expect(problems).toEqual([{ code: 'custom', message: expect.stringMatching(/^(?!error).*quote/) }]);
    expect(earlyExit(toolWith(fromVariable), '--help', settings).kind).toBe('help');
  });

  test('traces show the result, also when the hook adds --trace-args', async () => {
    const Tool = toolWith(tracing(), fromVariable);
    const { steps } = await trace(new Tool(), [], { env: { OPTIONS: '--json' } });
    expect(steps).toMatchObject([{ field: 'json', index: 0 }]);
    expect(earlyExit(Tool, [], { env: { OPTIONS: '--json --trace-args' } }).text).toMatch(/argv\[0\] +flag +--json/);
  });
});

describe('env', () => {
  const Tool = toolWith(
    { config: () => ({ config: { port: 4, label: 'config', db: { host: 'config' } } }) },
    { env: () => ({ T_PORT: '2', T_LABEL: 'first', REGION: 'eu' }) },
    { env: ({ env }) => ({ T_LABEL: 'second', T_DB_HOST: `${env.REGION}.example`, UNSET: undefined }) },
  );

  test('ranks below the real environment, in plugin order, and above config', () => {
    const options = parse(Tool, [], { env: { T_PORT: '1' } });
    expect(options).toMatchObject({ port: 1, label: 'first', db: { host: 'eu.example' } });
    expect(sourceOf(options, 'label')).toEqual({ from: 'env', name: 'T_LABEL' });
  });

  test('run hooks see the variables, and the real environment is not changed', async () => {
    const env = Object.freeze({ T_PORT: '1' });
    expect((await runCaptured(new Tool(), 'up', { env })).stdout).toBe('eu 1');
    await parseIntoAsync(new Tool(), []);
    expect(process.env.REGION).toBeUndefined();
  });

  test('an empty real variable counts as unset', async () => {
    expect(parse(Tool, [], { env: { T_PORT: '' } }).port).toBe(2);
    expect((await runCaptured(new Tool(), 'up', { env: { T_PORT: '' } })).stdout).toBe('eu 2');
  });

  test('a real variable wins a conflict with one from a hook', () => {
    const options = parse(toolWith({ env: () => ({ T_JSON: '1' }) }), [], { env: { T_CSV: '1' } });
    expect(options).toMatchObject({ json: false, csv: true });
  });
});

describe('config', () => {
  test('the earlier entry wins, key by key and in a conflict', () => {
    const first = { config: { port: 1, csv: true }, filepath: '/project.js' };
    const Tool = toolWith({ config: () => [first, null, { config: { port: 2, label: 'user', json: true } }] });
    const options = parse(Tool, [], { config: { label: 'settings' } });
    expect(options).toMatchObject({ port: 1, label: 'user', csv: true, json: false });
    expect(sourceOf(options, 'port')).toEqual({ from: 'config', path: '/project.js' });
  });

  test('config that is not an object is a problem in that file', () => {
    const Tool = toolWith({ config: () => ({ config: 'text', filepath: '/rc' }) });
    expect(failure(Tool, []).problems).toMatchObject([{ message: '/rc: the config takes an object of options' }]);
  });

  test('the context has the chosen commands, the directory and the values so far', () => {
    let seen: unknown;
    const Tool = toolWith({
      config({ command, cwd, get }) {
        (get('tag') as string[]).push('changed');
        seen = [command, cwd, get('port'), get('db.host'), get('json')];
      },
    });
    expect(parse(Tool, '--db-host a up', { env: { T_PORT: '7' }, cwd: 'sub' }).tag).toEqual(['initial']);
    expect(seen).toEqual([['up'], resolve('sub'), 7, 'a', false]);
    failure(Tool, '--port x');
    expect(seen).toEqual([[], process.cwd(), 80, 'localhost', false]);
  });

  test('a field that a hook sets is not asked for', async () => {
    @Command({ plugins: [prompts(), definePlugin({ name: 'rc', config: async () => ({ config: { user: 'rc' } }) })] })
    class Login {
      @Param({ required: true }) user: string = '';
    }
    expect((await parseIntoAsync(new Login(), [], { answers: { user: 'typed' } })).user).toBe('rc');
  });
});

describe('a hook that returns a promise', () => {
  const Tool = toolWith({
    env: async () => ({ T_PORT: '5' }),
    config: async ({ get }) => ({ config: { label: `port ${get('port')}` } }),
  });

  test('is awaited by parseIntoAsync and by Tab', async () => {
    expect(await parseIntoAsync(new Tool(), [], { env: {} })).toMatchObject({ port: 5, label: 'port 5' });
    expect(await complete(new Tool(), ['--label', ''], { env: {} })).toEqual([{ value: 'port-5' }]);
  });

  test('is a SchemaError under parseInto, even if it rejects', () => {
    const Rejecting = toolWith({ config: () => Promise.reject(new Error('late')) });
    expectSchemaError(Rejecting, "plugin 'mine'", /config returned a promise; use run\(\)/);
  });

  test('gives a custom problem if it rejects', async () => {
    const Rejecting = toolWith({ env: () => Promise.reject(new Error('sealed')) });
    await expect(parseIntoAsync(new Rejecting(), [])).rejects.toMatchObject({
      problems: [{ code: 'custom', message: 'sealed' }],
    });
  });
});

describe('a hook that throws', () => {
  test('is reported beside other problems, in place of missing options', () => {
    @Command({ plugins: [definePlugin({ name: 'vault', config: throwing(new Error('sealed\x1b[2J')) })] })
    class Tool {
      @Param({ required: true }) user: string = '';
    }
    const { problems, message } = failure(Tool, '--bogus');
    expect(problems.map(({ code }) => code)).toEqual(['unknown-option', 'custom']);
    expect(message).not.toContain('\x1b');
  });

  test.each(['args', 'env', 'config'])('in %s shows no secret, even one that was overridden', (hook) => {
    const Tool = toolWith({ [hook]: throwing(new Error('neither zq81xw7k nor mv55jh3p')) });
    const { message } = failure(Tool, '--token zq81xw7k', { env: { T_TOKEN: 'mv55jh3p' } });
    expect(message).toContain('neither *** nor ***');
  });

  test('is named if the error has no message', () => {
    expect(failure(toolWith({ env: throwing(undefined) }), []).problems[0].message).toBe("the plugin 'mine' failed");
  });

  test('passes on an EarlyExit', () => {
    expect(earlyExit(toolWith({ args: throwing(new EarlyExit('version', '1\n')) }), []).text).toBe('1\n');
  });
});

test('hooks are called only where they can matter', async () => {
  const calls: string[] = [];
  const Tool = toolWith({
    args: (args) => (calls.push('args'), args),
    env: () => void calls.push('env'),
    config: () => void calls.push('config'),
  });
  helpText(new Tool());
  await toSpec(new Tool());
  expect(toArgv(Object.assign(new Tool(), { port: 1 }))).toEqual(['--port=1']);
  await complete(new Tool(), ['--p']);
  expect(calls).toEqual([]);
  earlyExit(Tool, '--help');
  thrown(UsageError, () => parse(Tool, 'down'));
  expect(calls.splice(0)).toEqual(['args', 'args']);
  await complete(new Tool(), ['--label', '']);
  expect(calls).toEqual(['env', 'config']);
});

describe('schema errors', () => {
  test.each<[unknown, RegExp]>([
    [undefined, /an object/],
    [{}, /needs a name/],
    [{ name: 'x', confg() {} }, /no option 'confg'/],
    [{ name: 'x', env: {} }, /env must be a function/],
  ])('the definition %j', (definition, pattern) => {
    expect(thrown(SchemaError, () => definePlugin(definition as never)).message).toMatch(pattern);
  });

  test.each<[string, unknown, RegExp]>([
    ['args', undefined, /list of strings/],
    ['args', '--json', /list of strings/],
    ['args', ['--port', 1], /list of strings/],
    ['args', Promise.resolve([]), /make it synchronous/],
    ['env', ['A=1'], /object of variables/],
    ['env', { T_PORT: 1 }, /T_PORT a value that is not a string/],
    ['config', { port: 1 }, /\{ config, filepath\? \}/],
    ['config', { config: {}, filepath: 1 }, /filepath/],
  ])('%s returns %j', (hook, result, pattern) => {
    expectSchemaError(toolWith({ [hook]: () => result }), "plugin 'mine'", pattern);
  });

  test('get names no field', () => {
    const Tool = toolWith({ env: ({ get }) => void get('prot') });
    expectSchemaError(Tool, "plugin 'mine'", /get\('prot'\) names no field.*port/);
  });

  test('a plugin of the first releases, which has no API version', () => {
    const released = { pluginName: 'configFile', config: throwing(new Error('called')) };
    expectSchemaError(toolWith(released), "plugin 'configFile'", /not made by this version of argclass/);
  });
});
