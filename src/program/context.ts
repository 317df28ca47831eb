// What a hook is handed, and the run behind it.
import type { Environment, Output } from '../declarations/settings.js';
import type { ParseState } from '../engine/parse-state.js';

/** What `before`, `run` and `after` are called with. */
export interface Context {
  /** The nearest chosen instance of a class. */
  parent<Instance extends object>(Class: abstract new (...parts: never[]) => Instance): Instance;
  stdout: Output;
  stderr: Output;
  env: Environment;
}

/** One call of `run`, from its first hook to its last. */
export interface RunState {
  walk: ParseState;
  /** `settings.signal`, or the one that `signalOf` made. */
  signal: AbortSignal | undefined;
  /** Stops listening to the process, and ends it if one of its signals came. */
  release?(): Promise<void>;
  /** What its hooks threw; set once the last has ended. */
  thrown?: readonly unknown[];
}

/** Where a context holds its run, for every copy of the package. */
const RUNNING = Symbol.for('argclass.running');

/** The run behind a context; none if a test made the context itself. */
export function runStateOf(context: Context): RunState | undefined {
  return (context as { [RUNNING]?: RunState })[RUNNING];
}
