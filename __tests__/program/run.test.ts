import { Command, Flag, Param, SchemaError, Subcommand, UsageError, run, type Context } from 'argclass';
import { mockStream } from '../support/parsing.js';

let log: string[];
let hookActions: Partial<Record<string, (context: Context) => unknown>>;

/** Logs a hook after a pause, so that a hook that is not awaited is logged out of order. */
async function step(name: string, context: Context): Promise<unknown> {
  await new Promise(setImmediate);
  log.push(name);
  return hookActions[name]?.(context);
}

class Job {
  @Flag({ deprecated: 'use --new' }) old = false;
  before = (context: Context) => step('job.before', context);
  run = (context: Context) => step('job.run', context);
  after = (context: Context) => step('job.after', context);
}

class Leaf {}

class Remote {
  @Subcommand(Leaf) list?: Leaf;
}

class Cache {
  @Subcommand(Leaf) clear?: Leaf;
  @Subcommand(Remote) remote?: Remote;
  run(context: Context) {
    return step('cache.run', context);
  }
}

@Command({ name: 'tool', version: '1.2.3' })
class Root {
  @Param() name = '';
  @Subcommand(Job) run?: Job;
  @Subcommand(Remote) remote?: Remote;
  @Subcommand(Cache) cache?: Cache;
  @Subcommand(async () => Job) lazy?: Job;
  before(context: Context) {
    return step('root.before', context);
  }
  after(context: Context) {
    return step('root.after', context);
  }
}

async function outcomeOf(commandLine: string, root: object = new Root()) {
  const [stdout, stderr] = [mockStream(), mockStream()];
  const code = await run(root, commandLine, { env: { HOME: '/home/me' }, stdout, stderr });
  expect(process.exitCode).toBe(code);
  return { code, stdout: stdout.text, stderr: stderr.text };
}

const throwing = (error: unknown) => () => Promise.reject(error);

beforeEach(() => {
  log = [];
  hookActions = {};
});

describe('hooks', () => {
  test.each(['run', 'lazy'])('are awaited from the root to the subcommand and back for %s', async (commandLine) => {
    expect(await outcomeOf(commandLine)).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(log).toEqual(['root.before', 'job.before', 'job.run', 'job.after', 'root.after']);
  });

  test.each([
    ['root.before', ['root.before', 'root.after']],
    ['job.before', ['root.before', 'job.before', 'job.after', 'root.after']],
    ['job.run', ['root.before', 'job.before', 'job.run', 'job.after', 'root.after']],
    ['job.after', ['root.before', 'job.before', 'job.run', 'job.after', 'root.after']],
  ])('after a throw in %s, after is called on each command that was entered', async (hook, expected) => {
    hookActions[hook] = throwing(new TypeError('a bug'));
    await expect(outcomeOf('run')).rejects.toThrow(TypeError);
    expect(log).toEqual(expected);
  });

  test('the first error is the one rethrown', async () => {
    hookActions = { 'job.run': throwing(new Error('first')), 'root.after': throwing(new Error('second')) };
    await expect(outcomeOf('run')).rejects.toThrow('first');
  });

  test.each(['cache', 'cache clear', 'cache remote list'])(
    '%s falls back to the nearest run hook',
    async (commandLine) => {
      await outcomeOf(commandLine);
      expect(log).toEqual(['root.before', 'cache.run', 'root.after']);
    },
  );

  test.each(['', 'remote', 'remote list', 'cache remote'])(
    '%j has no run hook, and prints its help',
    async (commandLine) => {
      const usage = expect.stringContaining(`Usage: ${`tool ${commandLine}`.trim()} [options]`);
      expect(await outcomeOf(commandLine)).toEqual({ code: 2, stdout: '', stderr: usage });
      expect(log).toEqual([]);
    },
  );

  test('a declared field is not a hook, even if its value is a function', async () => {
    const hook = jest.fn();
    class Tool {
      @Param({ type: () => hook }) before?: () => void;
      run = () => 5;
    }
    expect((await outcomeOf('--before x', new Tool())).code).toBe(5);
    expect(hook).not.toHaveBeenCalled();
  });
});

describe('the context', () => {
  test('has the parents, the streams and the environment', async () => {
    hookActions['job.run'] = (context) => {
      context.stdout.write(context.parent(Root).name);
      context.stderr.write(`${context.env.HOME}`);
    };
    expect(await outcomeOf('--name n run')).toEqual({ code: 0, stdout: 'n', stderr: '/home/me' });
  });

  test('rejects a parent that was not selected', async () => {
    hookActions['job.run'] = (context) => context.parent(Remote);
    await expect(outcomeOf('run')).rejects.toThrow(SchemaError);
  });
});

describe('the exit code', () => {
  test.each([
    [3, 3],
    [255, 255],
    [undefined, 0],
    ['3', 0],
  ])('when run returns %p is %d', async (result, code) => {
    hookActions['job.run'] = () => result;
    expect((await outcomeOf('run')).code).toBe(code);
  });

  test.each([-1, 256, 1.5, NaN])('cannot be %d', async (result) => {
    hookActions['job.run'] = () => result;
    await expect(outcomeOf('run')).rejects.toThrow(/0 to 255/);
  });

  test('that a hook set itself is kept', async () => {
    hookActions['job.run'] = () => {
      process.exitCode = 4;
    };
    expect((await outcomeOf('run')).code).toBe(4);
  });
});

describe('what is printed', () => {
  test.each([
    ['--version', { code: 0, stdout: 'tool 1.2.3\n', stderr: '' }],
    ['run --help', { code: 0, stdout: expect.stringMatching(/^Usage: tool run/), stderr: '' }],
    ['run --bogus', { code: 2, stdout: '', stderr: expect.stringMatching(/^error: unknown option/) }],
    ["run 'open", { code: 2, stdout: '', stderr: expect.stringMatching(/^error: .*quote/) }],
  ])('for %s, with no hook called', async (commandLine, expected) => {
    expect(await outcomeOf(commandLine)).toEqual(expected);
    expect(log).toEqual([]);
  });

  test('for a deprecated option', async () => {
    const stderr = "warning: '--old' is deprecated: use --new\n";
    expect(await outcomeOf('run --old')).toEqual({ code: 0, stdout: '', stderr });
  });

  test('for a thrown UsageError', async () => {
    hookActions['job.run'] = throwing(new UsageError('no such job'));
    const stderr = "error: no such job\n\nUsage: tool run [options]\nTry 'tool run --help' for more.\n";
    expect(await outcomeOf('run')).toEqual({ code: 2, stdout: '', stderr });
  });

  test('for another error with an exitCode', async () => {
    hookActions['job.run'] = throwing(Object.assign(new Error('disk full'), { exitCode: 7 }));
    expect(await outcomeOf('run')).toEqual({ code: 7, stdout: '', stderr: 'error: disk full\n' });
  });

  test('is dropped when the pipe is closed', async () => {
    const write = () => {
      throw Object.assign(new Error('write EPIPE'), { code: 'EPIPE' });
    };
    expect(await run(new Root(), '--help', { stdout: { write } })).toBe(0);
  });
});

test.each([256, -1, 1.5])('a thrown exitCode of %d, which no process can have, gives 1', async (exitCode) => {
  hookActions['job.run'] = throwing(Object.assign(new Error('failed'), { exitCode }));
  expect((await outcomeOf('run')).code).toBe(1);
});
