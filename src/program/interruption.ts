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

/** Node delivers a signal only in the poll phase of its event loop. Two immediates always have one between them. */
async function receivePendingSignals({ release }: RunState): Promise<void> {
  // Without `release`, the run does not listen to the process.
  if (release) await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

/** Whether an error only reports the abort, or a child process that the same Ctrl-C ended. */
function isCausedByAbort(thrown: unknown, reason: unknown): boolean {
  let error = thrown;
  for (let depth = 0; depth < MAX_CAUSES; depth++) {
    const { name, signal, cause } = Object(error) as Record<string, unknown>;
    if (error === reason || name === 'AbortError' || /^SIG(INT|TERM|HUP)$/.test(String(signal))) return true;
    error = cause;
  }
  return false;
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
