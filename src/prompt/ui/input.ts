// What both prompters need while they wait for standard input.
import type { PrompterOptions } from './prompter.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const STREAM_END_EVENTS = ['end', 'close', 'error'] as const;

/** How long the terminal must be silent before all earlier input counts as read. A long paste arrives in pieces. */
const QUIET_MS = 50;

/** Ctrl-C as it is read in raw mode, where it sends no signal. */
export const CTRL_C = '\x03';

/** One wait for input. */
export interface InputWait {
  /** Aborts when the wait is cancelled. */
  signal: AbortSignal;
  /** Cancels the wait, unless it is over. */
  cancel(): void;
  /** Adds a listener that is removed when the wait is over. It is called before the emitter's other listeners. */
  listen<Args extends unknown[]>(emitter: NodeJS.EventEmitter, event: string, listener: (...args: Args) => void): void;
}

/**
 * Runs `read`, and cancels it at the end of input or on a signal. `read` must then restore the terminal and resolve to
 * a symbol, as clack's prompts do.
 */
export async function waitForInput<Result>(
  { signal, output, createCancelError }: PrompterOptions,
  read: (wait: InputWait) => Promise<Result>,
): Promise<Exclude<Result, symbol>> {
  if (signal?.aborted || !process.stdin.readable) throw createCancelError();
  const controller = new AbortController();
  const cleanups: (() => void)[] = [];
  let isOver = false;
  let fatalSignal: NodeJS.Signals | undefined;
  const cancel = (): void => {
    if (!isOver) controller.abort();
  };
  const listen: InputWait['listen'] = (emitter, event, listener) => {
    emitter.prependListener(event, listener as () => void);
    cleanups.push(() => emitter.off(event, listener as () => void));
  };

  signal?.addEventListener('abort', cancel);
  cleanups.push(() => signal?.removeEventListener('abort', cancel));
  // A signal that would have ended the process still does, but only after the terminal is restored.
  for (const name of SIGNALS.filter((each) => !process.listenerCount(each))) {
    listen(process, name, () => {
      fatalSignal = name;
      cancel();
    });
  }
  for (const event of STREAM_END_EVENTS) listen(process.stdin, event, cancel);
  listen(output, 'error', cancel);

  try {
    const result = await read({ signal: controller.signal, cancel, listen });
    if (typeof result === 'symbol') throw createCancelError();
    return result as Exclude<Result, symbol>;
  } finally {
    isOver = true;
    for (const cleanup of cleanups) cleanup();
    if (fatalSignal) process.kill(process.pid, fatalSignal);
  }
}

/** Lets standard input flow until `start` calls `finish`, or the wait is cancelled. */
export function readInput<Result>(
  { signal }: InputWait,
  isRaw: boolean,
  start: (finish: (result: Result) => void) => void,
): Promise<Result | symbol> {
  return new Promise<Result | symbol>((resolve) => {
    signal.addEventListener('abort', () => resolve(Symbol('cancelled')));
    process.stdin.setRawMode(isRaw).resume();
    start(resolve);
  }).finally(() => process.stdin.pause().setRawMode(false));
}

/** Reads and drops what has been typed. Node has no `tcflush`, and only raw mode hands over an unfinished line. */
export async function drainInput(options: PrompterOptions): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await waitForInput(options, (wait) =>
    readInput<undefined>(wait, true, (finish) => {
      const waitForSilence = (): void => {
        clearTimeout(timer);
        // On a busy machine a timer can fire before the input is read. An immediate runs after that.
        const thisTimer = setTimeout(() => setImmediate(() => timer === thisTimer && finish(undefined)), QUIET_MS);
        timer = thisTimer;
      };
      wait.listen(process.stdin, 'data', (chunk: Buffer | string) =>
        chunk.includes(CTRL_C) ? wait.cancel() : waitForSilence(),
      );
      waitForSilence();
    }),
  );
}
