// Calls `before`, `run` and `after` on the chosen instances.
import type { Settings } from '../declarations/settings.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { throwCallError } from '../schema-errors.js';
import type { FieldHolder } from '../table/field.js';
import { RUNNING, summarizeParse, type Context, type RunState } from './context.js';
import { finishInterruptibleRun, throwIfInterrupted } from './interruption.js';
import { environmentWithPlugins } from './settings.js';
import { guardedStream } from './streams.js';

type Hook = (context: Context) => unknown;
type HookName = 'before' | 'run' | 'after';

/** The exit code of a process that Ctrl-C has ended. */
const INTERRUPTED_EXIT_CODE = 130;

/** A decorated field is never a hook, so a subcommand can be named `run`. */
function hookOf({ scope, instance }: CommandState, name: HookName): Hook | undefined {
  const method = scope.table.members.has(name) ? undefined : (instance as FieldHolder)[name];
  return typeof method === 'function' ? (method as Hook).bind(instance) : undefined;
}

/** The command whose `run` is called: the deepest or, if that has neither `run` nor subcommands, its nearest ancestor with one. */
export function runnerOf(commands: readonly CommandState[]): CommandState | undefined {
  const candidates = commands.at(-1)?.scope.subcommands ? commands.slice(-1) : commands;
  return candidates.findLast((command) => hookOf(command, 'run'));
}

/** Calls the hooks in order, and returns what `run` returned. If several throw, the first error is rethrown. */
export async function callHooks(state: ParseState, runner: CommandState, settings: Settings): Promise<unknown> {
  const { commands } = state;
  const running: RunState = { walk: summarizeParse(state), signal: settings.signal };
  const shared = {
    [RUNNING]: running,
    stdout: guardedStream('stdout', settings),
    stderr: guardedStream('stderr', settings),
    env: environmentWithPlugins(state),
  };
  const call = (command: CommandState, name: HookName): unknown =>
    hookOf(command, name)?.({ ...shared, parent: createParentFinder(commands, command) });

  const entered: CommandState[] = [];
  const thrown: unknown[] = [];
  let result: unknown;
  try {
    for (const command of commands) {
      if (running.signal) await throwIfInterrupted(running);
      entered.unshift(command);
      await call(command, 'before');
    }
    if (running.signal) await throwIfInterrupted(running);
    result = await call(runner, 'run');
  } catch (error) {
    thrown.push(error);
  }
  for (const command of entered) {
    try {
      await call(command, 'after');
    } catch (error) {
      thrown.push(error);
    }
  }
  running.thrown = thrown;
  if (running.signal && (await finishInterruptibleRun(running, state))) return INTERRUPTED_EXIT_CODE;
  if (thrown.length) throw thrown[0];
  return result;
}

/** Creates `context.parent`. It searches a command's ancestors, the nearest first, and then the command and those below it. */
function createParentFinder(commands: readonly CommandState[], command: CommandState): Context['parent'] {
  const depth = commands.indexOf(command);
  const instances = [...commands.slice(0, depth).reverse(), ...commands.slice(depth)].map(({ instance }) => instance);
  return <Instance>(Class: abstract new (...parts: never[]) => Instance): Instance =>
    (instances.find((instance) => instance instanceof Class) as Instance | undefined) ??
    throwCallError(command.scope.table.className, 'noParent', Class.name);
}
