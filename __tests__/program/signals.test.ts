import { SchemaError, Subcommand, UsageError, run, signalOf, type Context } from 'argclass';
import { runCaptured } from 'argclass/testing';

type Hook = (context: Context) => unknown;

/** A command and its subcommand, which note each hook and then do what `hooks` says. */
function jobWith(hooks: Record<string, Hook>) {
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
    const { job, log } = jobWith({ [name]: () => stop.abort() });
    expect(await runCaptured(job, [], { signal: stop.signal })).toEqual({ exitCode: 130, stdout: '', stderr: '' });
    expect(log).toEqual(expected);
  });

  test('aborted from the start, lets no hook start', async () => {
    const { job, log } = jobWith({});
    expect(await runCaptured(job, [], { signal: AbortSignal.abort() })).toMatchObject({ exitCode: 130 });
    expect(log).toEqual([]);
  });

  test.each<[string, (reason: unknown) => unknown, RegExp]>([
    ['the reason', (reason) => reason, /^$/],
    ['an error that it caused', (cause) => new Error('no download', { cause }), /^$/],
    ['bad input', () => new UsageError('no such task'), /^error: no such task\n/],
    ['a bug', () => new TypeError('oops'), /^TypeError: oops\n/],
  ])('where after throws %s, prints only what is news', async (_, errorOf, stderr) => {
    const stop = new AbortController();
    const { job } = jobWith({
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

  test("an abort of the hook's own is an error like any other", async () => {
    const { job } = jobWith({ run: () => AbortSignal.abort().throwIfAborted() });
    await expect(runCaptured(job, [])).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('signalOf', () => {
  const listeners = (): number => process.listenerCount('SIGTERM');
  afterEach(() => (process.exitCode = undefined));

  test('gives every hook one signal, and listens from its first call until run ends, even by a throw', async () => {
    const idle = listeners();
    const signals = new Set<AbortSignal>();
    const counts: number[] = [];
    const ask: Hook = (context) => counts.push(signals.add(signalOf({ ...context })) && listeners() - idle);
    const { job } = jobWith({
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
    const captured = jobWith({ run: (context) => signalOf(context) && listeners() - idle });
    expect(await runCaptured(captured.job, [])).toMatchObject({ exitCode: 0 });
    const kept: Context[] = [];
    await run(jobWith({ before: (context) => kept.push(context) }).job, []);
    expect([kept[0], {}].map((context) => signalOf(context as Context).aborted)).toEqual([false, false]);
    expect(listeners()).toBe(idle);
  });

  test('needs a context', () => {
    expect(() => signalOf(undefined as never)).toThrow(SchemaError);
  });
});
