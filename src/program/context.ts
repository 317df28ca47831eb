// The argument of `before`, `run` and `after`, and the state of the run behind it.
import type { Environment, Output, Settings } from '../declarations/settings.js';
import type { ParseState } from '../engine/parse-state.js';
import type { Scope } from '../table/scope.js';

/** What `before`, `run` and `after` are called with. */
export interface Context {
  /** The nearest chosen instance of a class. */
  parent<Instance extends object>(Class: abstract new (...parts: never[]) => Instance): Instance;
  stdout: Output;
  stderr: Output;
  env: Environment;
}

/** What `confirm` needs to know about the parse. As a part of `RunState`, its property names must not change. */
export interface ParseSummary {
  settings: Settings | undefined;
  pluginFlags: ReadonlySet<string> | undefined;
  /** The deepest chosen command. */
  level: { scope: Pick<Scope, 'syntax' | 'path'> };
}

/**
 * One call of `run`, from its first hook to its last. A hook may pass its context to `confirm` or `signalOf` from
 * another version of this package, so the property names must not change.
 */
export interface RunState {
  /** The parse that chose the commands. */
  walk: ParseSummary;
  /** `settings.signal`, or the one that `signalOf` made. */
  signal: AbortSignal | undefined;
  /** Stops listening to the process, and ends it if one of its signals came. */
  release?(): Promise<void>;
  /** What its hooks threw. It is set once the last one has ended. */
  thrown?: readonly unknown[];
}

/** The key under which a context has its `RunState`, for every copy of the package. */
export const RUNNING = Symbol.for('argclass.running');

/** Picks the parts of a parse that prompts need. */
export function summarizeParse({ settings, pluginFlags, command }: ParseState): ParseSummary {
  const { syntax, path } = command.scope;
  return { settings, pluginFlags, level: { scope: { syntax, path } } };
}

/** The run behind a context. There is none if a test made the context itself. */
export function runStateOf(context: Context): RunState | undefined {
  return (context as { [RUNNING]?: RunState })[RUNNING];
}
