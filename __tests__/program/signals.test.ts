import { SchemaError, Subcommand, UsageError, run, signalOf, type Context } from 'argclass';
import { runCaptured } from 'argclass/testing';

type Hook = (context: Context) => unknown;

/** Creates a command with a subcommand. Each hook logs its name, then calls its entry in `hooks`. */
function createJob(hooks: Record<string, Hook>) {
  const log: string[] = [];
  const hook = (name: string) => (context: Context) => {
    log.push(name);
    return hooks[name]?.(context);
  };
  class Step {
    before = hook('step.before');
    run = hook('run');
    after = hook('step.after');
  }
  class Job {
    @Subcommand(Step, { default: true }) step?: Step;
    before = hook('before');
    after = hook('after');
  }
  return { job: new Job(), log };
}

describe('settings.signal', () => {
  test.each([
    ['before', ['before', 'after']],
    ['step.before', ['before', 'step.before', 'step.after', 'after']],
    ['run', ['before', 'step.before', 'run', 'step.after', 'after']],
    ['after', ['before', 'step.before', 'run', 'step.after', 'after']],
  ])('aborted during %s, gives 130 after the after hooks', async (name, expected) => {
    const stop = new AbortController();
    const { job, log } = createJob({ [name]: () => stop.abort() });
    expect(await runCaptured(job, [], { signal: stop.signal })).toEqual({ exitCode: 130, stdout: '', stderr: '' });
    expect(log).toEqual(expected);
  });

  test('aborted from the start, lets no hook start', async () => {
    const { job, log } = createJob({});
    expect(await runCaptured(job, [], { signal: AbortSignal.abort() })).toMatchObject({ exitCode: 130 });
    expect(log).toEqual([]);
  });

  test.each<[string, (reason: unknown) => unknown, RegExp]>([
    ['the reason', (reason) => reason, /^$/],
    ['an error that it caused', (cause) => new Error('no download', { cause }), /^$/],
    ['bad input', () => new UsageError('no such task'), /^error: no such task\n/],
    ['a bug', () => new TypeError('oops'), /^TypeError: oops\n/],
  ])('when after throws %s, prints it only if the abort did not cause it', async (_, errorOf, stderr) => {
    const stop = new AbortController();
    const { job } = createJob({
      run(context) {
        stop.abort('enough');
        signalOf(context).throwIfAborted();
      },
      after: () => Promise.reject(errorOf(stop.signal.reason)),
    });
    expect(await runCaptured(job, [], { signal: stop.signal })).toMatchObject({
      exitCode: 130,
      stderr: expect.stringMatching(stderr),
    });
  });

  test("an abort of the hook's own signal is an error like any other", async () => {
    const { job } = createJob({ run: () => AbortSignal.abort().throwIfAborted() });
    await expect(runCaptured(job, [])).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('signalOf', () => {
  const listeners = (): number => process.listenerCount('SIGTERM');

  test('gives every hook one signal, and listens from its first call until run ends, even by a throw', async () => {
    const idle = listeners();
    const signals = new Set<AbortSignal>();
    const counts: number[] = [];
    const ask: Hook = (context) => {
      signals.add(signalOf({ ...context }));
      counts.push(listeners() - idle);
    };
    const { job } = createJob({
      before: () => counts.push(listeners() - idle),
      'step.before': ask,
      run: () => Promise.reject(new Error('oops')),
      after: ask,
    });
    await expect(run(job, [])).rejects.toThrow('oops');
    expect([signals.size, counts, listeners()]).toEqual([1, [0, 1, 1], idle]);
  });

  test('does not listen under runCaptured, after the run, or for a context that a test made', async () => {
    const idle = listeners();
    const captured = createJob({ run: (context) => signalOf(context) && listeners() - idle });
    expect(await runCaptured(captured.job, [])).toMatchObject({ exitCode: 0 });
    const kept: Context[] = [];
    await run(createJob({ before: (context) => kept.push(context) }).job, []);
    expect([kept[0], {}].map((context) => signalOf(context as Context).aborted)).toEqual([false, false]);
    expect(listeners()).toBe(idle);
  });

  test('needs a context', () => {
    expect(() => signalOf(undefined as never)).toThrow(SchemaError);
  });
});
