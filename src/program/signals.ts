// @lazy-chunk messages
// Turns the process's signals into an `AbortSignal`, for as long as a run lasts.
import type { Signal } from '../declarations/settings.js';
import { throwSchemaError } from '../errors.js';
import { runStateOf, type Context, type RunState } from './context.js';
import { reportFailedWrite } from './failed-write.js';
import { currentProcess } from './process.js';
import { afterSignalCopies } from './signal-copies.js';

const SIGNAL_NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
type SignalName = keyof typeof SIGNAL_NUMBERS;
const SIGNAL_NAMES = Object.keys(SIGNAL_NUMBERS) as SignalName[];

/** How long the process waits to be killed by the signal that it sent itself. */
const KILL_TIMEOUT_MS = 200;
const MAX_TIMER_MS = 2 ** 31 - 1;

/** The controllers of the runs that are listening. Runs can nest, and only the last to finish may end the process. */
const controllers = new Set<AbortController>();
let removeListeners: () => void;
let firstSignal: SignalName | undefined;
/** Whether the same signal would still be a parent's copy of the first, and not a second Ctrl-C. */
let expectsCopies = false;

/** Ends the process with a signal, so that its parent sees the cause and a shell's loop stops. */
function exitWithSignal(process: NodeJS.Process, name: SignalName): Promise<never> {
  const exit = (): never => process.exit(128 + SIGNAL_NUMBERS[name]);
  // On Windows a process cannot end with a signal, and `kill` would give the exit code 1.
  if (process.platform === 'win32') exit();
  // Node restores the terminal by itself only if the signal has never had a listener.
  if (process.stdin.isRaw) process.stdin.setRawMode(false);
  process.removeAllListeners(name).kill(process.pid, name);
  // A container's first process survives a signal that it does not handle.
  return new Promise(() => setTimeout(exit, KILL_TIMEOUT_MS));
}

/** Waits until a pipe has taken the buffered output. */
function flush(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  return stream.writableLength ? new Promise((resolve) => stream.write('', resolve)) : undefined;
}

function abort(controller: AbortController, name: SignalName): void {
  controller.abort(new DOMException(`interrupted by ${name}`, 'AbortError'));
}

function handleFirstSignal(process: NodeJS.Process, name: SignalName): void {
  firstSignal = name;
  expectsCopies = true;
  afterSignalCopies(() => (expectsCopies = false));
  // The terminal is gone, and a hook that writes to it must still be able to finish.
  if (name === 'SIGHUP')
    for (const stream of [process.stdout, process.stderr])
      stream.off('error', reportFailedWrite).on('error', () => undefined);
  for (const controller of controllers) abort(controller, name);
}

function handleSignal(process: NodeJS.Process, name: SignalName): void {
  if (!firstSignal) handleFirstSignal(process, name);
  else if (name !== firstSignal || !expectsCopies) void exitWithSignal(process, name);
}

/** Listens for the signals, and returns the function that stops listening. */
function addListeners(process: NodeJS.Process): () => void {
  const listeners = SIGNAL_NAMES.map((name) => [name, () => handleSignal(process, name)] as const);
  for (const [name, listener] of listeners) process.on(name, listener);
  // A signal listener does not keep Node alive, and a hook may be waiting for nothing else.
  const keepAlive = setInterval(() => undefined, MAX_TIMER_MS);
  return () => {
    for (const [name, listener] of listeners) process.off(name, listener);
    clearInterval(keepAlive);
  };
}

/** Lets the process's signals abort `controller`, and returns the function to call when its run is over. */
function abortOnSignal(process: NodeJS.Process, controller: AbortController): RunState['release'] {
  if (firstSignal) abort(controller, firstSignal);
  if (!controllers.size) removeListeners = addListeners(process);
  controllers.add(controller);
  return async () => {
    controllers.delete(controller);
    if (controllers.size) return;
    if (!firstSignal) return removeListeners();
    await Promise.all([flush(process.stdout), flush(process.stderr)]);
    await exitWithSignal(process, firstSignal);
  };
}

/**
 * A signal that SIGINT, SIGTERM and SIGHUP abort, from now until `run` ends. The running hook is then awaited, the `after`
 * hooks are called, and the process ends with that signal. A second one ends it at once.
 */
export function signalOf(context: Context): Signal {
  if (typeof context !== 'object' || !context)
    throwSchemaError('signalOf', 'pass it the context that the hook was called with');
  const run = runStateOf(context);
  if (run?.signal) return run.signal;
  const controller = new AbortController();
  if (run && !run.thrown) {
    run.signal = controller.signal;
    if (currentProcess?.on && currentProcess.pid) run.release = abortOnSignal(currentProcess, controller);
  }
  return controller.signal;
}
