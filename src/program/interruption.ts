// @lazy-chunk messages
// What becomes of a run whose signal aborts.
import type { ParseState } from '../engine/parse-state.js';
import { secretMaskerOf } from '../messages/index.js';
import type { RunState } from './context.js';
import { print } from './print.js';
import { currentProcess } from './process.js';
import { reportThrown } from './report.js';

const MOST_CAUSES = 16;

/** Node hands over a signal only between two turns of its loop, and a synchronous hook allows none. */
async function catchUp({ release }: RunState): Promise<void> {
  for (let turns = release ? 2 : 0; turns--;) await new Promise((resolve) => setImmediate(resolve));
}

/** Whether an error tells only of the abort, or of a child process that the same Ctrl-C ended. */
function isAbort(thrown: unknown, reason: unknown): boolean {
  for (let error = thrown, causes = 0; causes < MOST_CAUSES; causes++) {
    const { name, signal, cause } = Object(error) as Record<string, unknown>;
    if (error === reason || name === 'AbortError' || /^SIG(INT|TERM|HUP)$/.test(String(signal))) return true;
    error = cause;
  }
  return false;
}

/** Prints an error, even one that `run` would throw: nothing is left to catch it. */
function report(error: unknown, state: ParseState): void {
  const { settings = {} } = state;
  try {
    reportThrown(error, state, settings);
  } catch (bug) {
    const text = currentProcess?.getBuiltinModule?.('node:util').inspect(bug) ?? String(bug);
    print('stderr', `${secretMaskerOf(state)(text)}\n`, settings);
  }
}

/**
 * Before a hook, throws the abort if there is one. After the last, returns whether there was, unless that ends the process.
 * It is one function, since each costs the root a stand-in.
 */
export async function heedSignal(running: RunState): Promise<boolean> {
  await catchUp(running);
  const { aborted, reason } = running.signal as AbortSignal;
  const { thrown } = running;
  if (!thrown && aborted) throw reason;
  if (!thrown) return false;
  try {
    const faults = aborted ? thrown.filter((error) => !isAbort(error, reason)) : [];
    if (faults.length) report(faults[0], running.walk);
  } finally {
    await running.release?.();
  }
  return aborted;
}
