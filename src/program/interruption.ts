// @lazy-chunk messages
// Stops a run whose signal has aborted.
import type { ParseState } from '../engine/parse-state.js';
import { secretMaskerOf } from '../messages/index.js';
import type { RunState } from './context.js';
import { print } from './print.js';
import { currentProcess } from './process.js';
import { reportThrown } from './report.js';

/** A chain of `cause`s may be circular. */
const MAX_CAUSES = 16;

/** How long a run waits for its own signal, after one has ended a child process. */
const SIGNAL_DELAY_MS = 200;

/** Node delivers a signal only in the poll phase of its event loop. Two immediates always have one between them. */
async function receivePendingSignals({ release }: RunState): Promise<void> {
  // Without `release`, the run does not listen to the process.
  if (release) await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

/** Whether an error, or one in its chain of `cause`s, passes `test`. */
function someCause(thrown: unknown, test: (error: unknown) => boolean): boolean {
  let error = thrown;
  for (let depth = 0; depth < MAX_CAUSES; depth++) {
    if (test(error)) return true;
    error = (Object(error) as Error).cause;
  }
  return false;
}

function isInterruptedChild(error: unknown): boolean {
  return /^SIG(INT|TERM|HUP)$/.test(String((Object(error) as { signal?: unknown }).signal));
}

/** Whether an error only reports the abort, or a child process that the same Ctrl-C ended. */
function isCausedByAbort(thrown: unknown, reason: unknown): boolean {
  return someCause(
    thrown,
    (error) => error === reason || (Object(error) as Error).name === 'AbortError' || isInterruptedChild(error),
  );
}

/** On a busy machine, the Ctrl-C that ended a child process can reach Node after the child's error has. */
async function awaitDelayedSignal({ signal, release, thrown = [] }: RunState): Promise<void> {
  if (!release || signal?.aborted || !thrown.some((error) => someCause(error, isInterruptedChild))) return;
  await new Promise((resolve) => {
    setTimeout(resolve, SIGNAL_DELAY_MS);
    signal?.addEventListener('abort', resolve);
  });
}

/** Prints an error, even one that `run` would normally rethrow: the process ends before anything could catch it. */
function printError(error: unknown, state: ParseState): void {
  const { settings = {} } = state;
  try {
    reportThrown(error, state, settings);
  } catch (bug) {
    const text = currentProcess?.getBuiltinModule?.('node:util').inspect(bug) ?? String(bug);
    print('stderr', `${secretMaskerOf(state)(text)}\n`, settings);
  }
}

/** Called before a hook of a run that has a signal. It throws the signal's reason if that has aborted. */
export async function throwIfInterrupted(run: RunState): Promise<void> {
  await receivePendingSignals(run);
  if (run.signal?.aborted) throw run.signal.reason;
}

/** Called after the last hook. It returns whether the run was interrupted, or ends the process if a real signal did it. */
export async function finishInterruptibleRun(run: RunState, state: ParseState): Promise<boolean> {
  await awaitDelayedSignal(run);
  await receivePendingSignals(run);
  const { aborted, reason } = run.signal as AbortSignal;
  try {
    const errors = aborted ? run.thrown?.filter((error) => !isCausedByAbort(error, reason)) : undefined;
    if (errors?.length) printError(errors[0], state);
  } finally {
    await run.release?.();
  }
  return aborted;
}
