// Calls `before`, `run` and `after` on the chosen instances.
import type { Settings } from '../declarations/settings.js';
import type { Level, Walk } from '../engine/walk.js';
import { refuseCall } from '../mistakes.js';
import type { Holder } from '../table/table.js';
import type { Context, Running } from './context.js';
import { heedSignal } from './interruption.js';
import { environmentOf } from './settings.js';
import { guardedStream } from './streams.js';

type Hook = (context: Context) => unknown;

function hookOf({ scope, instance }: Level, name: 'before' | 'run' | 'after'): Hook | undefined {
  const method = scope.table.members.has(name) ? undefined : (instance as Holder)[name];
  return typeof method === 'function' ? (method as Hook).bind(instance) : undefined;
}

/** The command whose `run` serves the line: the deepest, or for a leaf without one its nearest ancestor that has one. */
export function runnerOf(levels: readonly Level[]): Level | undefined {
  const candidates = levels.at(-1)?.scope.subcommands ? levels.slice(-1) : levels;
  return candidates.findLast((level) => hookOf(level, 'run'));
}

/** Calls the hooks in order, and gives what `run` returned. The first throw is the one that is passed on. */
export async function callHooks(walk: Walk, runner: Level, settings: Settings): Promise<unknown> {
  const { levels } = walk;
  const running: Running = { walk, signal: settings.signal };
  const shared = {
    // For `runningOf`, which the root does not hold.
    [Symbol.for('argclass.running')]: running,
    stdout: guardedStream('stdout', settings),
    stderr: guardedStream('stderr', settings),
    env: environmentOf(settings),
  };
  const call = (level: Level, name: 'before' | 'run' | 'after'): unknown => {
    const depth = levels.indexOf(level);
    const nearestFirst = [...levels.slice(0, depth).reverse(), ...levels.slice(depth)].map(({ instance }) => instance);
    const parent = <Instance>(Class: abstract new (...parts: never[]) => Instance): Instance =>
      (nearestFirst.find((instance) => instance instanceof Class) as Instance | undefined) ??
      refuseCall(level.scope.table.className, 'noParent', Class.name);
    return hookOf(level, name)?.({ ...shared, parent });
  };

  const entered: Level[] = [];
  const thrown: unknown[] = [];
  let result: unknown;
  try {
    for (const level of levels) {
      if (running.signal) await heedSignal(running);
      entered.unshift(level);
      await call(level, 'before');
    }
    if (running.signal) await heedSignal(running);
    result = await call(runner, 'run');
  } catch (error) {
    thrown.push(error);
  }
  for (const level of entered) {
    try {
      await call(level, 'after');
    } catch (error) {
      thrown.push(error);
    }
  }
  running.thrown = thrown;
  if (running.signal && (await heedSignal(running))) return 130;
  if (thrown.length) throw thrown[0];
  return result;
}
