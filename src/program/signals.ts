// @lazy-chunk messages
// Turns the process's signals into an `AbortSignal`, for as long as a run lasts.
import type { Signal } from '../declarations/settings.js';
import { throwSchemaError } from '../errors.js';
import { runStateOf, type Context, type RunState } from './context.js';
import { reportFailedWrite } from './failed-write.js';
import { currentProcess } from './process.js';
import { environmentWithoutPrompt } from './settings.js';

const NUMBERS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
type SignalName = keyof typeof NUMBERS;
const NAMES = Object.keys(NUMBERS) as SignalName[];

/** How long a process waits for the signal that it sent itself. */
const GRACE_MS = 200;
/** How long after a Ctrl-C its copy from a package manager may come. */
const ECHO_MS = 100;
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** The runs that are listening. One may run inside another, and only the last to end may end the process. */
const listening = new Set<AbortController>();
let stopListening: () => void;
let received: SignalName | undefined;
let isEchoDue = false;

/** Ends the process by a signal, so that its parent sees the cause and a shell's loop stops. */
function endBy(host: NodeJS.Process, name: SignalName): Promise<never> {
  const exit = (): never => host.exit(128 + NUMBERS[name]);
  // Windows has no such ending, and would give the code 1.
  if (host.platform === 'win32') exit();
  // Node does this only while a signal has never had a listener.
  if (host.stdin.isRaw) host.stdin.setRawMode(false);
  host.removeAllListeners(name).kill(host.pid, name);
  // A container's first process outlives a signal that it does not handle.
  return new Promise(() => setTimeout(exit, GRACE_MS));
}

/** Waits for what a pipe has not yet taken. */
function drain(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  return stream.writableLength ? new Promise((resolve) => stream.write('', resolve)) : undefined;
}

function hear(host: NodeJS.Process, name: SignalName): void {
  if (isEchoDue && name === received) return void (isEchoDue = false);
  if (received) return void endBy(host, name);
  received = name;
  // The terminal sends Ctrl-C to npm too, which passes it on. A copy that came while a hook blocked is heard first.
  isEchoDue = name === 'SIGINT' && !!environmentWithoutPrompt(undefined).npm_lifecycle_event && !!host.stdin.isTTY;
  if (isEchoDue) setTimeout(() => setImmediate(() => (isEchoDue = false)), ECHO_MS);
  // The terminal is gone, and a hook that writes to it must still get to its end.
  if (name === 'SIGHUP')
    for (const stream of [host.stdout, host.stderr])
      stream.off('error', reportFailedWrite).on('error', () => undefined);
  for (const controller of listening) abort(controller, name);
}

function abort(controller: AbortController, name: SignalName): void {
  controller.abort(new DOMException(`interrupted by ${name}`, 'AbortError'));
}

/** Lets the process's signals abort `controller`, and gives the function that ends that. */
function listen(host: NodeJS.Process, controller: AbortController): RunState['release'] {
  if (received) abort(controller, received);
  if (!listening.size) {
    const listeners = NAMES.map((name) => [name, () => hear(host, name)] as const);
    for (const [name, listener] of listeners) host.on(name, listener);
    // A listener does not keep Node alive, and a hook may be waiting for nothing else.
    const timer = setInterval(() => undefined, LONGEST_DELAY_MS);
    stopListening = () => {
      for (const [name, listener] of listeners) host.off(name, listener);
      clearInterval(timer);
    };
  }
  listening.add(controller);
  return async () => {
    listening.delete(controller);
    if (listening.size) return;
    if (!received) return stopListening();
    await Promise.all([drain(host.stdout), drain(host.stderr)]);
    await endBy(host, received);
  };
}

/**
 * A signal that SIGINT, SIGTERM and SIGHUP abort, from now until `run` ends. The running hook is then awaited, the `after`
 * hooks are called, and the process ends by that signal. A second one ends it at once.
 */
export function signalOf(context: Context): Signal {
  if (typeof context !== 'object' || !context)
    throwSchemaError('signalOf', 'pass it the context that the hook was called with');
  const running = runStateOf(context);
  if (running?.signal) return running.signal;
  const controller = new AbortController();
  if (running && !running.thrown) {
    running.signal = controller.signal;
    if (currentProcess?.on && currentProcess.pid) running.release = listen(currentProcess, controller);
  }
  return controller.signal;
}
